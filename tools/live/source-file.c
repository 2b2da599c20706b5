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

static void read_only_match(const char *pattern, const struct style *style, struct reading *reading)
{
	glob_t matches = {};

	glob(pattern, 0, NULL, &matches);
	reading->is_absent = !matches.gl_pathc;
	if (reading->is_absent)
		set_problem(&reading->problem, "no file matches %s", pattern);
	else if (matches.gl_pathc > 1)
		set_problem(&reading->problem,
			    "%s matches %zu files, such as %s; it must match one", pattern,
			    matches.gl_pathc, matches.gl_pathv[0]);
	else
		sensor_read(matches.gl_pathv[0], style, reading);
	globfree(&matches);
}

/* An empty @path is the CPU's temperature. */
void file_reader(const char *path, const struct style *style, struct reading *reading)
{
	char *cpu __free(text) = *path ? NULL : find_cpu_temperature();

	reading->is_absent = !*path && !cpu;
	if (reading->is_absent)
		set_problem(&reading->problem,
			    "found no temperature of the CPU; name a sensor's file");
	else if (strpbrk(path, "*?[") && access(path, F_OK))
		read_only_match(path, style, reading);
	else
		sensor_read(cpu ?: path, style, reading);
}
