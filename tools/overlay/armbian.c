// SPDX-License-Identifier: GPL-2.0
/*
 * Installing an overlay where Armbian's boot script finds it: in /boot/overlay-user, and by name
 * in the row "user_overlays=" of armbianEnv.txt. U-Boot reads that file with "env import -t".
 */

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "glass/chips.h"
#include "lib/file.h"
#include "overlay.h"

#define SETTINGS	"armbianEnv.txt"
#define FOLDER		"overlay-user"
#define KEY		"user_overlays"
#define SUFFIX		".dtbo"

static const char *boot_dir(void)
{
	static char *folder;

	folder = folder ?: system_path("/boot");
	return folder;
}

/* False on a Raspberry Pi, where the firmware loads the overlays even under Armbian. */
bool is_armbian(void)
{
	return exists(boot_dir(), SETTINGS) && !exists(boot_dir(), "firmware/config.txt") &&
	       !exists(boot_dir(), "config.txt");
}

static bool describes_a_display(const char *overlay, size_t size)
{
	struct chip chip;

	for (int i = 0; chip_at(i, &chip); i++)
		if (memmem(overlay, size, chip.compatible, strlen(chip.compatible) + 1))
			return true;
	return false;
}

/* Returns the boot script that U-Boot would use, if it ignores user_overlays; otherwise NULL. */
const char *armbian_script_without_overlays(void)
{
	static const char *const names[] = { "extlinux/extlinux.conf", "boot.scr", "boot.ini" };
	size_t size;

	for (int i = 0; i < ARRAY_SIZE(names); i++) {
		char *script __free(text) = read_bytes(boot_dir(), names[i], &size);

		if (script)
			return memmem(script, size, KEY, strlen(KEY)) ? NULL : names[i];
	}
	return NULL;
}

bool armbian_check(const char *name, bool replace)
{
	char *folder __free(text) = format("%s/" FOLDER, boot_dir());
	char *settings __free(text) = NULL, *old __free(text) = NULL;
	const char *script = armbian_script_without_overlays();
	size_t size, settings_size;

	settings = read_bytes(boot_dir(), SETTINGS, &settings_size);
	old = read_bytes(folder, name, &size);
	/* The overlay's name must be safe as one word of a command in U-Boot's boot script. */
	if (!has_only_alnum_or(name, "_.+-") || !isalnum(*name))
		note("%s: the name may have only letters, digits and _.+-", name);
	else if (access(boot_dir(), W_OK) || (exists(boot_dir(), FOLDER) && access(folder, W_OK)))
		note("cannot write in %s: %s%s", boot_dir(), strerror(errno),
		     errno == EACCES ? "; use sudo" : "");
	else if (script)
		note("%s/%s does not load " KEY "; boards.rst has another way", boot_dir(), script);
	/* U-Boot stops at a NUL, and joins a row that ends in a backslash to the next. */
	else if (!settings || strlen(settings) < settings_size || matches_regex(settings, "\\\\$"))
		note("%s/" SETTINGS " is damaged, or has a row that ends in a backslash",
		     boot_dir());
	else if (old && !describes_a_display(old, size))
		note("%s/%s exists, and is no display's; choose another --output", folder, name);
	else if (old && !replace)
		note("%s is installed already; choose another --output, or use --force", name);
	else
		return true;
	return false;
}

/* Where the list of overlays starts, or NULL. Of several rows, the last one counts. */
static const char *find_user_overlays(const char *settings)
{
	const char *list = NULL;

	for (const char *row = settings; *row; row += strcspn(row, "\n")) {
		row += strspn(row, " \t\n");
		if (starts_with(row, KEY "="))
			list = row + strlen(KEY "=");
	}
	return list;
}

/* Adds @word to user_overlays. A CR after it is dropped, as U-Boot would take it into the name. */
static char *with_overlay_listed(const char *settings, const char *word)
{
	char *row __free(text) = NULL, *words __free(text) = NULL;
	const char *start = find_user_overlays(settings), *list, *after;

	if (!start)
		return format("%s%s" KEY "=%s\n", settings,
			      *settings && !ends_with(settings, "\n") ? "\n" : "", word);
	after = start + strcspn(start, "\n");
	row = must(strndup(start, after - start));
	list = trim(row);
	words = must(strdup(list));
	for (const char *listed = strtok(words, " \t"); listed; listed = strtok(NULL, " \t"))
		if (!strcmp(listed, word))
			word = "";
	return format("%.*s%s%s%s%s", (int)(start - settings), settings, list,
		      *list && *word ? " " : "", word, *after ? after : "\n");
}

static bool save_file(const char *path, const char *bytes, size_t size)
{
	int error = try_replace_file(path, bytes, size);

	if (error)
		note("cannot write %s: %s", path, strerror(error));
	return !error;
}

static bool add_to_user_overlays(const char *name)
{
	char *word __free(text) = must(strndup(name, strlen(name) - strlen(SUFFIX)));
	char *old __free(text) = NULL, *new __free(text) = NULL;
	char *path __free(text) = resolve_link(boot_dir(), SETTINGS);
	const char *list;
	size_t size;

	old = read_bytes(boot_dir(), SETTINGS, &size);
	if (!old || !path) {
		note("cannot read %s/" SETTINGS ": %s", boot_dir(), strerror(errno));
		return false;
	}
	new = with_overlay_listed(old, word);
	if (strcmp(old, new) && !save_file(path, new, strlen(new)))
		return false;

	list = find_user_overlays(new);
	print_escaped_line(stdout, "Copied to %s/" FOLDER "/%s.", boot_dir(), name);
	print_escaped_line(stdout, "%s now has:", path);
	print_escaped_line(stdout, "  " KEY "=%.*s", (int)strcspn(list, "\n"), list);
	if (strcspn(list, "\n") > strlen(word))
		puts("If another of those describes only this display, take it out of that row.");
	puts("Then reboot.");
	return true;
}

/* Installs the compiled @overlay. If that fails, /boot is as it was. */
bool armbian_add(const char *name, const char *overlay, size_t size)
{
	char *place __free(text) = format("%s/" FOLDER, boot_dir()), *old __free(text) = NULL;
	char *path __free(text) = format("%s/%s", place, name);
	bool made_place = !mkdir(place, 0755);
	size_t old_size;

	old = read_bytes(place, name, &old_size);
	if (save_file(path, overlay, size) && add_to_user_overlays(name))
		return true;
	if (old)
		try_replace_file(path, old, old_size);
	else
		unlink(path);
	if (made_place)
		rmdir(place);
	return false;
}
