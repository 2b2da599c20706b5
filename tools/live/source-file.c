// SPDX-License-Identifier: GPL-2.0
/* The source that is a file. It is looked up anew each time, since a sensor may come and go. */

#include <glob.h>
#include <string.h>
#include <unistd.h>

#include "lib/file.h"
#include "source.h"

/* Thermal zones and hwmon chips are numbered in probe order, so the CPU's is found by name. */
static char *find_cpu_temperature(void)
{
	/* The last resort is a board's only zone, whatever it is called. */
	static const struct {
		const char *folders, *label, *names, *file;
	} sources[] = {
		{ "thermal/thermal_zone*", "type", "cpu|^x86_pkg_temp$", "temp" },
		{ "hwmon/hwmon*", "name", "^cpu|^(coretemp|k10temp)$", "temp1_input" },
		{ "thermal/thermal_zone*", "type", "^soc|^package", "temp" },
		{ "thermal/thermal_zone*", "type", NULL, "temp" },
	};
	char *class __free(text) = system_path("/sys/class"), *found = NULL;

	for (int i = 0; !found && i < ARRAY_SIZE(sources); i++) {
		char *pattern __free(text) = format("%s/%s", class, sources[i].folders);
		glob_t folders = {};

		glob(pattern, 0, NULL, &folders);
		for (size_t j = 0; !found && j < folders.gl_pathc; j++) {
			char *name __free(text) = read_text(folders.gl_pathv[j], sources[i].label);

			if (!sources[i].names ? folders.gl_pathc == 1 :
			    name && matches_regex(to_lower_case(name), sources[i].names))
				found = format("%s/%s", folders.gl_pathv[j], sources[i].file);
		}
		globfree(&folders);
	}
	return found;
}

/* Returns the only file that @pattern matches, to be freed; or NULL, with a problem set. */
static char *find_only_match(const char *pattern, struct reading *reading)
{
	glob_t matches = {};
	char *found = NULL;

	glob(pattern, 0, NULL, &matches);
	if (matches.gl_pathc == 1)
		found = must(strdup(matches.gl_pathv[0]));
	else if (matches.gl_pathc)
		set_problem(&reading->problem, SEVERAL_FILES_MATCH,
			    "%s matches %zu files, such as %s; it must match one", pattern,
			    matches.gl_pathc, matches.gl_pathv[0]);
	else
		set_problem(&reading->problem, NO_FILE_MATCHES, "no file matches %s", pattern);
	globfree(&matches);
	return found;
}

static void read_file(const char *path, const struct style *style, struct reading *reading)
{
	char *found __free(text) = NULL;

	if (!*path) {
		found = find_cpu_temperature();
		if (!found)
			set_problem(&reading->problem, NO_FILE_MATCHES,
				    "found no temperature of the CPU; %s", "name a sensor's file");
	} else if (strpbrk(path, "*?[") && access(path, F_OK)) {
		found = find_only_match(path, reading);
	}
	if (!reading->problem.code)
		sensor_read(found ?: path, style, reading);
	reading->is_absent |= reading->problem.code == NO_FILE_MATCHES;
}

struct source *file_source(const char *path, struct polling polling)
{
	return polled_source(read_file, path ?: "", polling);
}
