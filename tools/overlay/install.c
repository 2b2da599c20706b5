// SPDX-License-Identifier: GPL-2.0
/* Compiling an overlay, and handing it to Armbian or to a Raspberry Pi's install-overlays */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "dt/tree.h"
#include "dts.h"
#include "lib/file.h"
#include "lib/program.h"
#include "overlay.h"

#define INSTALLER	PREFIX "/libexec/vklcd/install-overlays"

static bool run_installer(const char *verb, const char *operand)
{
	struct program installer = {
		.argv = (const char *[]){ INSTALLER, verb, operand, NULL },
		.remedy = "it comes with 'sudo make install'",
	};

	return !run_program(&installer);
}

static char *compiled_name(const char *output)
{
	const char *name = base_name(output);
	int length = strlen(name) - (ends_with(name, ".dts") ? strlen(".dts") : 0);

	return format("%.*s.dtbo", length, name);
}

/* Exits if the overlay could not be installed. @replace allows overwriting an earlier one. */
void install_check(const char *output, bool replace)
{
	size_t size;
	/* Compiling an empty tree, in a folder that anyone may enter, shows that dtc is there. */
	char *trial __free(text) = compile_source("/", "/ { };", &size);
	char *name __free(text) = compiled_name(output);

	if (trial && (is_armbian() ? armbian_check(name, replace) :
		      run_installer(replace ? "check-file" : "check-new-file", name)))
		return;
	if (pi_is_another_board() && !is_armbian())
		note("--install is for a Raspberry Pi or Armbian; %s",
		     "leave it out, and see boards.rst");
	die("cannot install %s; nothing was changed", name);
}

/* The installer takes the overlay as a file that has the overlay's name. */
static bool add_on_pi(const char *name, const char *blob, size_t size)
{
	char *folder __free(text) = format("%s/vklcd.XXXXXX", getenv("TMPDIR") ?: "/tmp");
	int error = mkdtemp(folder) ? 0 : errno;

	char *dtbo __free(text) = format("%s/%s", folder, name);
	bool added;

	error = error ?: try_replace_file(dtbo, blob, size);
	if (error)
		note("cannot make %s: %s", dtbo, strerror(error));
	added = !error && run_installer("add-file", dtbo);
	unlink(dtbo);
	rmdir(folder);
	return added;
}

/* Installs the overlay, and writes its source to @output only if that succeeds. */
void install_overlay(const char *output, const char *source, bool replace)
{
	char *draft __free(text) = format("%s.XXXXXX", output);
	char *name __free(text) = compiled_name(output), *blob __free(text) = NULL;
	size_t size;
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
	blob = compile_source(output, source, &size);
	if (!blob || !(is_armbian() ? armbian_add(name, blob, size) :
					    add_on_pi(name, blob, size))) {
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

/* Armbian's own command takes no other suffix. */
static bool suits_armbian_add_overlay(const char *output)
{
	return is_armbian() && !armbian_script_without_overlays() && ends_with(output, ".dts");
}

/* Exits if the printed steps would put the overlay's name into a line that cannot take it. */
void check_install_steps(const char *output)
{
	char *name __free(text) = compiled_name(output);
	bool armbian = suits_armbian_add_overlay(output);
	/* What U-Boot's shell acts on, and what separates the parts of a dtoverlay= line */
	const char *marks = armbian ? "#;&|$\\\"" : "#,:=";

	if ((armbian || !pi_is_another_board()) &&
	    (strpbrk(name, marks) || strpbrk(name, WHITE_SPACE) || !strcmp(name, ".dtbo")))
		die("'%s' cannot be named in %s; give --output a name without blanks or any of %s",
		    name, armbian ? "armbianEnv.txt" : "config.txt", marks);
}

/* Prints the commands that install the overlay without --install. */
void print_install_steps(const char *output)
{
	char *name __free(text) = compiled_name(output);
	char *source __free(text) = shell_quote(output), *dtbo __free(text) = shell_quote(name);

	if (suits_armbian_add_overlay(output)) {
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
