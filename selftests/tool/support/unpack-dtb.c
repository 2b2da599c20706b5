// SPDX-License-Identifier: GPL-2.0
/* unpack-dtb FILE DIR: lay a device tree out as /sys/firmware/devicetree/base does */

#include <err.h>
#include <libfdt.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

/* The type aligns the buffer to 8 bytes, as libfdt requires. */
static long long tree[1 << 17];

static void write_property(const char *name, const void *value, size_t size)
{
	FILE *file = fopen(name, "w");

	if (!file || fwrite(value, 1, size, file) != size || fclose(file))
		err(1, "%s", name);
}

static void unpack(int node, const char *dir)
{
	int offset;

	if (mkdir(dir, 0755) || chdir(dir))
		err(1, "%s", dir);
	write_property("name", dir, strlen(dir) + 1);
	fdt_for_each_property_offset(offset, tree, node) {
		const char *name;
		int size;
		const void *value = fdt_getprop_by_offset(tree, offset, &name, &size);

		write_property(name, value, size);
	}
	fdt_for_each_subnode(offset, tree, node)
		unpack(offset, fdt_get_name(tree, offset, NULL));
	if (chdir(".."))
		err(1, "..");
}

int main(int argc, char **argv)
{
	FILE *file = argc == 3 ? fopen(argv[1], "r") : NULL;

	if (!file || fdt_check_full(tree, fread(tree, 1, sizeof(tree), file)))
		errx(1, "usage: unpack-dtb FILE DIR");
	unpack(0, argv[2]);
	return 0;
}
