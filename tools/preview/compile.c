// SPDX-License-Identifier: GPL-2.0
/* Compiling device-tree source with dtc, and with cpp if it needs that */

#include <errno.h>
#include <glob.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "blob.h"
#include "compile.h"
#include "lib/file.h"
#include "lib/pattern.h"

/* A source can include an endless file, and dtc is slow on one with very many nodes. */
#define MOST_CPU_SECONDS	2
#define MOST_SECONDS		10
#define MOST_MEMORY_BYTES	(512 * 1024 * 1024)

#define MOST_FOLDERS		6
#define MOST_ARGUMENTS		(8 + 2 * MOST_FOLDERS)
#define NOT_INSTALLED		127

struct job {
	const char *path;
	/* Where included files are looked for; the list ends with NULL. */
	char **folders;
};

/* Returns the kernel tree or headers that @path lies in, or else the newest installed; or NULL. */
static char *find_kernel(const char *path)
{
	char *folder = realpath(path, NULL), *slash;
	glob_t headers = {};

	while (folder && (slash = strrchr(folder, '/'))) {
		char *sign __free(text) = NULL;

		*slash = '\0';
		sign = format("%s/include/dt-bindings/gpio", folder);
		if (!access(sign, F_OK))
			return folder;
	}
	free(folder);
	folder = NULL;
	if (!glob("/usr/src/linux-headers-*/include/dt-bindings/gpio", 0, NULL, &headers))
		folder = format("%s/../../..", headers.gl_pathv[headers.gl_pathc - 1]);
	globfree(&headers);
	return folder;
}

/* The source's own folder, the project's (installed, or around the build), and a kernel's */
static char **find_folders(const char *path)
{
	char *program __free(text) = realpath("/proc/self/exe", NULL);
	char *beside __free(text) = folder_of(program ?: "");
	char *kernel __free(text) = find_kernel(path);
	char **folders = must(calloc(MOST_FOLDERS + 1, sizeof(*folders))), **next = folders;

	*next++ = format(".");
	*next++ = format("%s/../share/vklcd", beside);
	*next++ = format("%s/../..", beside);
	if (kernel) {
		*next++ = format("%s/include", kernel);
		*next++ = format("%s/scripts/dtc/include-prefixes", kernel);
	}
	return folders;
}

static int new_file(void)
{
	int fd = memfd_create("source", MFD_CLOEXEC);

	if (fd < 0)
		die("cannot make a file in memory: %s", strerror(errno));
	return fd;
}

static void set_limit(int resource, rlim_t most)
{
	setrlimit(resource, &(struct rlimit){ most, most });
}

/* Both programs look for what their standard input includes in the working directory first. */
static __noreturn void run_filter(const struct job *job, const char **argv, int input, int output)
{
	if (chdir(folder_of(job->path)))
		_exit(EXIT_FAILURE);
	dup2(input, STDIN_FILENO);
	dup2(output, STDOUT_FILENO);
	set_limit(RLIMIT_CORE, 0);
	set_limit(RLIMIT_CPU, MOST_CPU_SECONDS);
	set_limit(RLIMIT_AS, MOST_MEMORY_BYTES);
	alarm(MOST_SECONDS);
	execvp(argv[0], (char **)argv);
	_exit(NOT_INSTALLED);
}

/* Returns a file with the output, and closes @input. The program itself says what is wrong. */
static int filter(const struct job *job, const char *const *command, const char *folder_option,
		  const char *package, int input)
{
	const char *argv[MOST_ARGUMENTS] = {}, **next = argv;
	int output = new_file(), status;
	pid_t child;

	while (*command)
		*next++ = *command++;
	for (char **folder = job->folders; *folder; folder++) {
		*next++ = folder_option;
		*next++ = *folder;
	}
	*next = "-";

	lseek(input, 0, SEEK_SET);
	signal(SIGCHLD, SIG_DFL);
	child = fork();
	if (!child)
		run_filter(job, argv, input, output);
	if (child < 0 || waitpid(child, &status, 0) < 0)
		die("cannot run %s: %s", argv[0], strerror(errno));
	close(input);

	if (WIFSIGNALED(status) || lseek(output, 0, SEEK_END) > 4 * MOST_TREE_BYTES)
		die("%s: it is too large for %s, or includes a file without end", job->path,
		    argv[0]);
	if (WEXITSTATUS(status) == NOT_INSTALLED)
		die("cannot run %s; it is in the package %s", argv[0], package);
	if (WEXITSTATUS(status))
		die("%s: %s cannot compile it", job->path, argv[0]);
	return output;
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

/* A line marker makes both programs name the user's file and row in their errors. */
static void put_source(int fd, const char *path, const char *source)
{
	dprintf(fd, "#line 1 \"");
	for (; *path; path++)
		dprintf(fd, "%c", strchr("\"\\\n", *path) ? '?' : *path);
	dprintf(fd, "\"\n%s\n", source);
}

/*
 * Returns the compiled tree, for free(), or exits. A source without /dts-v1/ is a part of one:
 * whole nodes at the top level, or else just what stands inside a display's node.
 */
char *compile_source(const char *path, const char *source, size_t *size)
{
	static const char *const cpp[] = {
		"cpp", "-nostdinc", "-undef", "-D__DTS__", "-xassembler-with-cpp", NULL
	};
	static const char *const dtc[] = { "dtc", "-q", "-Idts", "-Odtb", NULL };

	char **folders __free(list) = find_folders(path);
	char *name __free(text) = NULL, *blob;
	bool is_whole = matches_regex(source, "^[ \t]*/dts-v1/");
	bool is_body = !is_whole && !starts_with_whole_node(source);
	struct job job = { path, folders };
	int fd = new_file();

	dprintf(fd, "%s%s", is_whole ? "" : "/dts-v1/;\n/plugin/;\n",
		is_body ? "/ { display {\n" : "");
	put_source(fd, path, source);
	dprintf(fd, "%s", is_body ? "}; };\n" : "");

	if (matches_regex(source, "^[ \t]*#[ \t]*(include|define|if|ifdef|ifndef)[ \t<\"]"))
		fd = filter(&job, cpp, "-I", "cpp", fd);
	fd = filter(&job, dtc, "-i", "device-tree-compiler", fd);

	name = format("%d", fd);
	blob = read_bytes("/proc/self/fd", name, size);
	if (!blob)
		die("cannot read what dtc has written: %s", strerror(errno));
	close(fd);
	return blob;
}
