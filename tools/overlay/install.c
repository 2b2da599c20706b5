// SPDX-License-Identifier: GPL-2.0
/* Compiling an overlay, and handing it to Armbian or to a Raspberry Pi's install-overlays */

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "armbian.h"
#include "install.h"
#include "lib/file.h"
#include "lib/terminal.h"
#include "pi.h"

#ifndef PREFIX
#define PREFIX	"/usr/local"
#endif

#define INSTALLER	PREFIX "/libexec/vklcd/install-overlays"

/* Returns whether the program succeeded. No shell is involved, so any name is safe. */
static bool run_program(const char *const argv[], bool quietly, const char *remedy)
{
	posix_spawn_file_actions_t actions;
	int error, status;
	pid_t child;

	fflush(stdout);
	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
	if (quietly)
		posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
	error = posix_spawnp(&child, argv[0], &actions, NULL, (char **)argv, environ);
	posix_spawn_file_actions_destroy(&actions);
	if (error) {
		note("cannot run %s: %s; %s", argv[0], strerror(error), remedy);
		return false;
	}
	while (waitpid(child, &status, 0) < 0)
		if (errno != EINTR)
			return false;
	return WIFEXITED(status) && !WEXITSTATUS(status);
}

static bool run_dtc(const char *const argv[])
{
	return run_program(argv, true, "it is in the package device-tree-compiler");
}

static bool run_installer(const char *verb, const char *operand)
{
	return run_program((const char *[]){ INSTALLER, verb, operand, NULL }, false,
			   "it comes with 'sudo make install'");
}

static char *compiled_name(const char *output)
{
	const char *name = base_name(output);
	int length = strlen(name) - (ends_with(name, ".dts") ? strlen(".dts") : 0);

	return format("%.*s.dtbo", length, name);
}

/* Exits if the overlay could not be installed. With @replace, an earlier one may give way. */
void install_check(const char *output, bool replace)
{
	char *name __free(text) = compiled_name(output);

	if (run_dtc((const char *[]){ "dtc", "--version", NULL }) &&
	    (armbian_is_found() ? armbian_check(name, replace) :
				  run_installer(replace ? "check-file" : "check-new-file", name)))
		return;
	if (pi_is_another_board() && !armbian_is_found())
		note("--install is for a Raspberry Pi or Armbian; %s",
		     "leave it out, and see boards.rst");
	die("cannot install %s; nothing was changed", name);
}

static bool compile_and_add(const char *dts, const char *name)
{
	char *folder __free(text) = format("%s/vklcd.XXXXXX", getenv("TMPDIR") ?: "/tmp");
	char *dtbo __free(text) = NULL;
	bool added;

	if (!mkdtemp(folder)) {
		note("cannot make %s: %s", folder, strerror(errno));
		return false;
	}
	dtbo = format("%s/%s", folder, name);
	added = run_dtc((const char *[]){ "dtc", "-q", "-Idts", "-o", dtbo, "--", dts, NULL }) &&
		(armbian_is_found() ? armbian_add(folder, name) : run_installer("add-file", dtbo));
	unlink(dtbo);
	rmdir(folder);
	return added;
}

/* Also writes @output, which gets its name only once the overlay is installed. */
void install_overlay(const char *output, const char *source, bool replace)
{
	char *draft __free(text) = format("%s.XXXXXX", output);
	char *name __free(text) = compiled_name(output);
	int fd;

	/* The boot partition may have changed while the questions were answered. */
	install_check(output, replace);
	fd = mkstemp(draft);
	if (fd < 0)
		die("cannot write %s: %s", output, strerror(errno));
	/* mkstemp() only picks the name. Its file would stay behind if replace_file() exits. */
	close(fd);
	unlink(draft);
	replace_file(draft, source);
	if (!compile_and_add(draft, name)) {
		unlink(draft);
		die("cannot install %s; nothing was changed", name);
	}
	if (rename(draft, output))
		die("cannot rename %s to %s: %s", draft, output, strerror(errno));
}

/* Returns @text as one word for a shell. The caller frees it. */
static char *shell_quote(const char *text)
{
	char *word __free(text) = NULL;

	if (has_only_alnum_or(text, "./_-"))
		return must(strdup(text));
	for (; *text; text++)
		append(&word, *text == '\'' ? "'\\%c'" : "%c", *text);
	return format("'%s'", word);
}

/* Prints the commands that install the overlay without --install. */
void install_explain(const char *output)
{
	char *name __free(text) = compiled_name(output);
	char *source __free(text) = shell_quote(output), *dtbo __free(text) = shell_quote(name);

	/* Armbian's own command takes no other suffix. */
	if (armbian_is_found() && !armbian_script_without_overlays() && ends_with(output, ".dts")) {
		puts("On Armbian, --install does this step for you:");
		print_escaped_line(stdout, "  sudo armbian-add-overlay %s", source);
		puts("Then take the display's old overlay out of armbianEnv.txt, and reboot.");
	} else if (pi_is_another_board()) {
		puts("Merge it into the tree that the board boots with (boards.rst), and reboot:");
		print_escaped_line(stdout, "  dtc -q -o %s %s", dtbo, source);
		print_escaped_line(stdout, "  fdtoverlay -i BOARD.dtb -o BOARD-lcd.dtb %s", dtbo);
	} else {
		puts("On a Raspberry Pi, --install does these two steps for you:");
		print_escaped_line(stdout, "  dtc -q -o %s %s", dtbo, source);
		print_escaped_line(stdout, "  sudo " INSTALLER " add-file %s", dtbo);
		puts("Then replace the display's line in config.txt with");
		print_escaped_line(stdout, "  dtoverlay=%.*s", (int)(strrchr(name, '.') - name),
				   name);
		puts("and reboot. For another board, see boards.rst.");
	}
}
