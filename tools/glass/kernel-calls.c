// SPDX-License-Identifier: GPL-2.0
/* The kernel's calls that the driver's reader of glass maps makes, on a tree in memory */

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "lib/str.h"
#include "linux/property.h"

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

int keep_first_message(char **kept, int result, const char *pattern, ...)
{
	va_list args;
	size_t size;
	FILE *out;

	if (*kept)
		return result;
	out = must(open_memstream(kept, &size));
	va_start(args, pattern);
	print_kernel_format(out, pattern, &args);
	va_end(args);
	fclose(out);
	return result;
}

void *devm_kcalloc(struct device *dev, size_t count, size_t size, int flags)
{
	(void)flags;
	dev->block = must(reallocarray(dev->block, dev->blocks + 1, sizeof(*dev->block)));
	return dev->block[dev->blocks++] = must(calloc(count ?: 1, size));
}

void devres_release_all(struct device *dev)
{
	while (dev->blocks)
		free(dev->block[--dev->blocks]);
	free(dev->block);
	free(dev->error);
	free(dev->warning);
}

struct tree_node *fwnode_get_next_available_child_node(const struct tree_node *parent,
						       struct tree_node *child)
{
	struct tree_node *next = child ? child->next : parent->children;

	while (next && !tree_is_enabled(next))
		next = next->next;
	return next;
}

/* A node's unit address is no part of its name. */
struct tree_node *device_get_named_child_node(const struct device *dev, const char *name)
{
	struct tree_node *child;

	device_for_each_child_node(dev, child)
		if (starts_with(child->name, name) && strcspn(child->name, "@") == strlen(name))
			break;
	return child;
}

int fwnode_property_count_u8(const struct tree_node *node, const char *name)
{
	const struct tree_property *property = tree_property(node, name);

	return property ? (int)property->size : -EINVAL;
}

int fwnode_property_count_u32(const struct tree_node *node, const char *name)
{
	int bytes = fwnode_property_count_u8(node, name);

	return bytes < 0 || bytes % sizeof(u32) ? -EINVAL : bytes / (int)sizeof(u32);
}

int fwnode_property_read_u32_array(const struct tree_node *node, const char *name, u32 *cells,
				   size_t count)
{
	const struct tree_property *property = tree_property(node, name);

	if (!property || property->size < count * sizeof(u32))
		return -EINVAL;
	for (size_t i = 0; i < count; i++)
		cells[i] = tree_cell(property, i);
	return 0;
}

/* Returns how many strings were read; with no @strings, how many there are. */
int fwnode_property_read_string_array(const struct tree_node *node, const char *name,
				      const char **strings, size_t room)
{
	const struct tree_property *property = tree_property(node, name);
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
