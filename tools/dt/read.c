// SPDX-License-Identifier: GPL-2.0
/* Reading a device tree into memory, from sysfs or from a blob that dtc has compiled */

#include <errno.h>
#include <libfdt.h>
#include <limits.h>

#include "lib/file.h"
#include "tree.h"

#define SYSFS_ROOT	"/firmware/devicetree/base"
/* This limit also bounds the depth of the recursion, and the memory that paths take. */
#define MAX_PATH_BYTES	1024

/* In sysfs, a node is a folder and a property is a file. */
static struct tree_node *read_folder(struct tree_node *node, const char *sysfs)
{
	char *folder __free(text) = format("%s" SYSFS_ROOT "%s", sysfs, node->path);
	char **names __free(list) = list_dir(folder);

	for (char **name = names; *name; name++) {
		size_t size;

		char *value __free(text) = read_bytes(folder, *name, &size);

		if (value)
			tree_add_property(node, *name, value, size);
		else if (errno == EISDIR)
			read_folder(tree_add_node(node, *name), sysfs);
	}
	return node;
}

/* Returns the running tree from @path down, for free_tree(); NULL if the machine has no tree. */
struct tree_node *tree_from_sysfs(const char *path)
{
	char *sysfs __free(text) = system_path("/sys");

	return exists(sysfs, SYSFS_ROOT) ? read_folder(tree_add_node(NULL, path), sysfs) : NULL;
}

/* Returns the whole running tree as it was at the first call, or NULL if there is none. */
const struct tree_node *running_tree(void)
{
	static struct tree_node *root;

	root = root ?: tree_from_sysfs("/");
	return root;
}

/* Returns the path of the node of a device in sysfs, or NULL. The caller frees it. */
char *device_node_path(const char *device)
{
	char *folder __free(text) = resolve_link(device, "of_node");
	const char *root = strstr(folder ?: "", SYSFS_ROOT "/");

	return root ? must(strdup(root + strlen(SYSFS_ROOT))) : NULL;
}

bool is_blob(const void *bytes, size_t size)
{
	return size >= sizeof(fdt32_t) && fdt_magic(bytes) == FDT_MAGIC;
}

/* Returns 0, or a negative error code of libfdt. */
static int read_blob_node(const void *blob, int offset, struct tree_node *node)
{
	int property, child, error;

	fdt_for_each_property_offset(property, blob, offset) {
		const char *name;
		int size;
		const void *value = fdt_getprop_by_offset(blob, property, &name, &size);

		if (!value || strnlen(name, NAME_MAX) == NAME_MAX)
			return -FDT_ERR_BADSTRUCTURE;
		tree_add_property(node, name, value, size);
	}
	fdt_for_each_subnode(child, blob, offset) {
		const char *name = fdt_get_name(blob, child, NULL);

		if (!name || strlen(node->path) + strlen(name) >= MAX_PATH_BYTES)
			return -FDT_ERR_BADPATH;
		error = read_blob_node(blob, child, tree_add_node(node, name));
		if (error)
			return error;
	}
	return 0;
}

/* @blob may be anything. Returns a tree for free_tree(); or NULL, with *@problem to be freed. */
struct tree_node *tree_from_blob(const void *blob, size_t size, char **problem)
{
	struct tree_node *root = tree_add_node(NULL, "/");
	int error;

	if (size < sizeof(struct fdt_header))
		error = -FDT_ERR_TRUNCATED;
	/* Before version 16 a node's name is a path, and libfdt crashes if the root's is not. */
	else if (fdt_version(blob) < 16)
		error = -FDT_ERR_BADVERSION;
	else
		error = fdt_check_full(blob, size) ?: read_blob_node(blob, 0, root);
	if (error) {
		*problem = format("it is a damaged device tree: %s", fdt_strerror(error));
		free_tree(&root);
	}
	return root;
}
