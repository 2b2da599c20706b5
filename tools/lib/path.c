// SPDX-License-Identifier: GPL-2.0
/* Paths, and the names in a folder */

#include <dirent.h>
#include <string.h>
#include <unistd.h>

#include "path.h"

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

/* The folder that @path is in, for free() */
char *folder_of(const char *path)
{
	return format("%.*s.", (int)(base_name(path) - path), path);
}

bool exists(const char *dir, const char *name)
{
	char *path __free(text) = format("%s/%s", dir, name);

	return !access(path, F_OK);
}

/* Where a link leads, or NULL */
char *resolve(const char *dir, const char *name)
{
	char *path __free(text) = format("%s/%s", dir, name);

	return realpath(path, NULL);
}

static char **list_entries(const char *dir, int (*filter)(const struct dirent *entry))
{
	struct dirent **entries;
	int count = scandir(dir, &entries, filter, versionsort);
	char **list = must(calloc(count + 2, sizeof(*list)));
	char **next = list;

	for (int i = 0; i < count; i++) {
		const char *name = entries[i]->d_name;

		if (strcmp(name, ".") && strcmp(name, ".."))
			*next++ = must(strdup(name));
		free(entries[i]);
	}
	if (count >= 0)
		free(entries);
	return list;
}

/* Sorted names, ending with NULL. A missing directory is an empty one. */
char **list_dir(const char *dir)
{
	return list_entries(dir, NULL);
}

static int is_directory(const struct dirent *entry)
{
	return entry->d_type == DT_DIR;
}

char **list_subdirs(const char *dir)
{
	return list_entries(dir, is_directory);
}
