/* SPDX-License-Identifier: GPL-2.0 */

#ifndef VKLCD_KERNEL_PROPERTY_H
#define VKLCD_KERNEL_PROPERTY_H

#include <errno.h>
#include <linux/device.h>

#define dev_fwnode(dev)			((dev)->node)
#define fwnode_handle_get(node)		(node)
#define fwnode_handle_put(node)		((void)(node))
#define fwnode_get_name(node)		((node)->name)
#define fwnode_device_is_available	tree_is_enabled
#define fwnode_property_present(node, name)	(!!tree_property(node, name))

/* glass/kernel-calls.c has the functions. */
struct tree_node *fwnode_get_next_available_child_node(const struct tree_node *parent,
						       struct tree_node *child);
struct tree_node *device_get_named_child_node(const struct device *dev, const char *name);
int fwnode_property_count_u8(const struct tree_node *node, const char *name);
int fwnode_property_count_u32(const struct tree_node *node, const char *name);
int fwnode_property_read_u32_array(const struct tree_node *node, const char *name, u32 *cells,
				   size_t count);
int fwnode_property_read_string_array(const struct tree_node *node, const char *name,
				      const char **strings, size_t room);

#define fwnode_property_read_u32(node, name, cell) \
	fwnode_property_read_u32_array(node, name, cell, 1)
#define fwnode_property_string_array_count(node, name) \
	fwnode_property_read_string_array(node, name, NULL, 0)
#define device_property_present(dev, name)	fwnode_property_present(dev_fwnode(dev), name)
#define device_property_count_u8(dev, name)	fwnode_property_count_u8(dev_fwnode(dev), name)
#define device_property_count_u32(dev, name)	fwnode_property_count_u32(dev_fwnode(dev), name)
#define device_property_read_u32(dev, name, cell) \
	fwnode_property_read_u32(dev_fwnode(dev), name, cell)
#define device_property_read_string_array(dev, name, strings, room) \
	fwnode_property_read_string_array(dev_fwnode(dev), name, strings, room)
#define device_property_string_array_count(dev, name) \
	fwnode_property_string_array_count(dev_fwnode(dev), name)
#define device_property_read_string(dev, name, string) \
	(device_property_read_string_array(dev, name, string, 1) < 0 ? -EINVAL : 0)

#define fwnode_for_each_available_child_node(parent, child) \
	for (child = NULL; (child = fwnode_get_next_available_child_node(parent, child));)
#define device_for_each_child_node(dev, child) \
	fwnode_for_each_available_child_node(dev_fwnode(dev), child)

#endif
