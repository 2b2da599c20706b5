// SPDX-License-Identifier: GPL-2.0
/* The kernel's calls that the driver's reader of glass maps makes, on a tree in memory */

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "lib/str.h"
#include "linux/property.h"

static const struct tree_node *node_of(const struct fwnode_handle *handle)
{
	return (const struct tree_node *)handle;
}

static void print_kernel_format(FILE *out, const char *pattern, va_list *args)
{
	for (; *pattern && *pattern != '\n'; pattern++) {
		if (*pattern != '%') {
			fputc(*pattern, out);
		} else if (starts_with(++pattern, "pfw")) {
			fputs(va_arg(*args, struct tree_node *)->path, out);
			pattern += strlen("fw");
		} else if (starts_with(pattern, "pV")) {
			const struct va_format *inner = va_arg(*args, struct va_format *);

			print_kernel_format(out, inner->fmt, inner->va);
			pattern += strlen("V");
		} else if (*pattern == 's') {
			fputs(va_arg(*args, const char *), out);
		} else {
			fprintf(out, *pattern == 'd' ? "%d" : "%u", va_arg(*args, int));
		}
	}
}

static void keep_first_message(char **kept, const char *pattern, va_list *args)
{
	size_t size;
	FILE *out;

	if (*kept)
		return;
	out = must(open_memstream(kept, &size));
	print_kernel_format(out, pattern, args);
	fclose(out);
}

int dev_err_probe(struct device *dev, int error, const char *pattern, ...)
{
	va_list args;

	va_start(args, pattern);
	keep_first_message(&dev->error, pattern, &args);
	va_end(args);
	return error;
}

void dev_warn(struct device *dev, const char *pattern, ...)
{
	va_list args;

	va_start(args, pattern);
	keep_first_message(&dev->warning, pattern, &args);
	va_end(args);
}

void *devm_kcalloc(struct device *dev, size_t count, size_t size, int flags)
{
	void **link = must(malloc(2 * sizeof(*link)));

	(void)flags;
	link[0] = dev->allocations;
	link[1] = must(calloc(count ?: 1, size));
	dev->allocations = link;
	return link[1];
}

void devres_release_all(struct device *dev)
{
	while (dev->allocations) {
		void **link = dev->allocations;

		dev->allocations = link[0];
		free(link[1]);
		free(link);
	}
	free(dev->error);
	free(dev->warning);
}

const char *fwnode_get_name(const struct fwnode_handle *handle)
{
	return node_of(handle)->name;
}

bool fwnode_device_is_available(const struct fwnode_handle *handle)
{
	return tree_is_enabled(node_of(handle));
}

struct fwnode_handle *fwnode_get_next_available_child_node(const struct fwnode_handle *parent,
							   struct fwnode_handle *child)
{
	struct tree_node *next = child ? node_of(child)->next : node_of(parent)->children;

	while (next && !tree_is_enabled(next))
		next = next->next;
	return (struct fwnode_handle *)next;
}

/* A node's unit address is no part of its name. */
struct fwnode_handle *device_get_named_child_node(const struct device *dev, const char *name)
{
	struct fwnode_handle *child;

	device_for_each_child_node(dev, child) {
		const char *own = fwnode_get_name(child);

		if (starts_with(own, name) && strcspn(own, "@") == strlen(name))
			break;
	}
	return child;
}

bool fwnode_property_present(const struct fwnode_handle *handle, const char *name)
{
	return tree_property(node_of(handle), name);
}

int fwnode_property_count_u8(const struct fwnode_handle *handle, const char *name)
{
	const struct tree_property *property = tree_property(node_of(handle), name);

	return property ? (int)property->size : -EINVAL;
}

int fwnode_property_count_u32(const struct fwnode_handle *handle, const char *name)
{
	int bytes = fwnode_property_count_u8(handle, name);

	return bytes < 0 || bytes % sizeof(u32) ? -EINVAL : bytes / (int)sizeof(u32);
}

int fwnode_property_read_u32_array(const struct fwnode_handle *handle, const char *name, u32 *cells,
				   size_t count)
{
	const struct tree_property *property = tree_property(node_of(handle), name);

	if (!property || property->size < count * sizeof(u32))
		return -EINVAL;
	for (size_t i = 0; i < count; i++)
		cells[i] = tree_cell(property, i);
	return 0;
}

/* Returns how many strings were read; with no @strings, how many there are. */
int fwnode_property_read_string_array(const struct fwnode_handle *handle, const char *name,
				      const char **strings, size_t room)
{
	const struct tree_property *property = tree_property(node_of(handle), name);
	size_t count = 0;

	if (!property || !property->size || property->value[property->size - 1])
		return -EINVAL;
	for (size_t at = 0; at < property->size && (!strings || count < room); count++) {
		if (strings)
			strings[count] = property->value + at;
		at += strlen(property->value + at) + 1;
	}
	return count;
}
