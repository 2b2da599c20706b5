// SPDX-License-Identifier: GPL-2.0
/* Compiling device-tree source with dtc, and with cpp if it needs that */

#include <errno.h>
#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lib/file.h"
#include "lib/program.h"
#include "tree.h"

/* What shows that a folder is a kernel's tree, or its headers */
#define KERNEL_SIGN		"include/dt-bindings/gpio"
#define MAX_FOLDERS		6
#define MAX_ARGUMENTS		(8 + 2 * MAX_FOLDERS)

/* Returns the kernel tree that contains @path, or else the newest installed headers; or NULL. */
static char *find_kernel_headers(const char *path)
{
	char *pattern __free(text) = system_path("/usr/src/linux-headers-*/" KERNEL_SIGN);
	char *folder = realpath(path, NULL), *slash;
	const char *newest = "";
	glob_t headers = {};

	while (folder && (slash = strrchr(folder, '/'))) {
		*slash = '\0';
		if (exists(folder, KERNEL_SIGN))
			return folder;
	}
	free(folder);
	if (!glob(pattern, 0, NULL, &headers))
		for (size_t i = 0; i < headers.gl_pathc; i++)
			if (strverscmp(headers.gl_pathv[i], newest) > 0)
				newest = headers.gl_pathv[i];
	folder = *newest ? format("%s/../../..", newest) : NULL;
	globfree(&headers);
	return folder;
}

/* Returns the include path: the source's folder, vklcd's (installed or built), and a kernel's. */
static char **find_include_folders(const char *path)
{
	char *program __free(text) = realpath("/proc/self/exe", NULL);
	char *beside __free(text) = folder_of(program ?: "");
	char *kernel __free(text) = find_kernel_headers(path);
	char **folders = must(calloc(MAX_FOLDERS + 1, sizeof(*folders))), **next = folders;

	*next++ = format(".");
	*next++ = format("%s/../share/vklcd", beside);
	*next++ = format("%s/../..", beside);
	if (kernel) {
		*next++ = format("%s/include", kernel);
		*next++ = format("%s/scripts/dtc/include-prefixes", kernel);
	}
	return folders;
}

static int create_memfd(void)
{
	int fd = memfd_create("source", MFD_CLOEXEC);

	if (fd < 0)
		die("cannot make a file in memory: %s", strerror(errno));
	return fd;
}

/*
 * Runs cpp or dtc on the file @input, and closes that. Returns a file with the output, or -1 after
 * a message. Both programs look for included files in their working directory first. They are
 * limited, since a source can include an endless file, and dtc is slow on very many nodes.
 */
static int run_compiler(const char *path, const char *const *command, const char *folder_option,
			const char *remedy, int input)
{
	char **folders __free(list) = find_include_folders(path);
	char *own_folder __free(text) = folder_of(path);
	const char *argv[MAX_ARGUMENTS] = {}, **next = argv;
	int output = create_memfd(), status;

	while (*command)
		*next++ = *command++;
	for (char **folder = folders; *folder; folder++) {
		*next++ = folder_option;
		*next++ = *folder;
	}
	*next = "-";

	lseek(input, 0, SEEK_SET);
	status = run_program(&(struct program){ argv, remedy, input, output, own_folder, true });
	close(input);

	if ((status > 0 && WIFSIGNALED(status)) || lseek(output, 0, SEEK_END) > 4 * MAX_BLOB_BYTES)
		note("%s: it is too large for %s, or includes a file without end", path, argv[0]);
	else if (status > 0)
		note("%s: %s cannot compile it", path, argv[0]);
	else if (!status)
		return output;
	close(output);
	return -1;
}

/* Whether the first thing after comments and included files is a node at the top level */
static bool starts_with_whole_node(const char *source)
{
	for (;;) {
		source += strspn(source, " \t\r\n");
		if (starts_with(source, "/*"))
			source = (strstr(source + 2, "*/") ?: "*/") + 2;
		else if (*source == '#' || starts_with(source, "//") ||
			 starts_with(source, "/include/"))
			source += strcspn(source, "\n");
		else
			return *source == '&' ||
			       (*source == '/' && source[1 + strspn(source + 1, " \t\r\n")] == '{');
	}
}

/*
 * Returns the blob, which the caller frees; or NULL after a message. A source without /dts-v1/ is a
 * part of an overlay: whole nodes at the top level, or else the inside of a display's node.
 */
char *compile_source(const char *path, const char *source, size_t *size)
{
	static const char *const cpp[] = {
		"cpp", "-nostdinc", "-undef", "-D__DTS__", "-xassembler-with-cpp", NULL
	};
	static const char *const dtc[] = { "dtc", "-q", "-Idts", "-Odtb", NULL };

	char *name __free(text) = NULL, *blob;
	bool is_whole = matches_regex(source, "^[ \t]*/dts-v1/");
	bool is_body = !is_whole && !starts_with_whole_node(source);
	int fd = create_memfd();

	dprintf(fd, "%s%s", is_whole ? "" : "/dts-v1/;\n/plugin/;\n",
		is_body ? "/ { display {\n" : "");
	/* The #line marker makes cpp and dtc name the user's file and line in their errors. */
	dprintf(fd, "#line 1 \"");
	for (const char *at = path; *at; at++)
		dprintf(fd, "%c", strchr("\"\\\n", *at) ? '?' : *at);
	dprintf(fd, "\"\n%s\n%s", source, is_body ? "}; };\n" : "");

	if (matches_regex(source, "^[ \t]*#[ \t]*(include|define|if|ifdef|ifndef)[ \t<\"]"))
		fd = run_compiler(path, cpp, "-I", "it is in the package cpp", fd);
	if (fd >= 0)
		fd = run_compiler(path, dtc, "-i", "it is in the package device-tree-compiler", fd);
	if (fd < 0)
		return NULL;

	name = format("%d", fd);
	blob = read_bytes("/proc/self/fd", name, size);
	if (!blob)
		die("cannot read what dtc has written: %s", strerror(errno));
	close(fd);
	return blob;
}
