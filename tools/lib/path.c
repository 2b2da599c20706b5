// SPDX-License-Identifier: GPL-2.0
/* Paths, and the names in a folder */

#include <dirent.h>
#include <string.h>
#include <unistd.h>

#include "file.h"

/* Returns @path below $VKLCD_ROOT, which the tests set to a mock of the system. */
char *system_path(const char *path)
{
	return format("%s%s", getenv("VKLCD_ROOT") ?: "", path);
}

const char *base_name(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? slash + 1 : path;
}

/* The folder that @path is in, to be freed */
char *folder_of(const char *path)
{
	return format("%.*s.", (int)(base_name(path) - path), path);
}

bool exists(const char *dir, const char *name)
{
	char *path __free(text) = format("%s/%s", dir, name);

	return !access(path, F_OK);
}

/* Returns the real path of @name in @dir, to be freed; or NULL. */
char *resolve_link(const char *dir, const char *name)
{
	char *path __free(text) = format("%s/%s", dir, name);

	return realpath(path, NULL);
}

static int is_not_dots(const struct dirent *entry)
{
	return strcmp(entry->d_name, ".") && strcmp(entry->d_name, "..");
}

/* Returns the sorted names and then NULL, for free_list(). A missing folder counts as empty. */
char **list_dir(const char *dir)
{
	struct dirent **entries = NULL;
	int count = scandir(dir, &entries, is_not_dots, versionsort);
	char **list = must(calloc(count + 2, sizeof(*list)));

	for (int i = 0; i < count; i++) {
		list[i] = must(strdup(entries[i]->d_name));
		free(entries[i]);
	}
	free(entries);
	return list;
}
