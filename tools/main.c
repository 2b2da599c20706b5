// SPDX-License-Identifier: GPL-2.0
/* vklcd: use segment LCDs from the command line */

#include <errno.h>
#include <fcntl.h>
#include <locale.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "commands/commands.h"
#include "lib/log.h"

static const struct command *const commands[] = {
	&list_command, &info_command, &show_command, &sensor_command, &run_command, &icon_command,
	&blink_command, &beep_command, &clock_command, &test_command, &doctor_command,
	&view_command, &preview_command, &map_command,
};

static void print_help(void)
{
	puts("Usage: vklcd [-d NAME] COMMAND [ARGUMENT]...\n"
	     "Use a segment LCD that the vklcd driver runs.\n");
	for (int i = 0; i < ARRAY_SIZE(commands); i++)
		printf("  %-7s %s\n", commands[i]->name, commands[i]->summary);
	puts("\n"
	     "  -d, --display NAME  the display, if there are several\n"
	     "  -h, --help          show this help\n"
	     "  -V, --version       show the version\n"
	     "\n"
	     "'vklcd help COMMAND' tells more about a command.");
}

static const struct command *find_command(const char *name)
{
	for (int i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(commands[i]->name, name))
			return commands[i];
	usage_error("unknown %s '%s'", name[0] == '-' ? "option" : "command", name);
}

static bool is_either(const char *word, const char *letter, const char *name)
{
	return !strcmp(word, letter) || !strcmp(word, name);
}

static int run_command_line(int argc, char **argv)
{
	const char *preset = getenv("VKLCD_DISPLAY");
	struct arguments args = { .display = preset && *preset ? preset : NULL };
	const struct command *command;
	int at;

	for (at = 1; at < argc; at++) {
		if (is_either(argv[at], "-h", "--help") || !strcmp(argv[at], "help")) {
			if (at + 1 < argc && argv[at + 1][0] != '-' && strcmp(argv[at + 1], "help"))
				print_command_help(find_command(argv[at + 1]));
			else
				print_help();
			return EXIT_SUCCESS;
		}
		if (is_either(argv[at], "-V", "--version")) {
			puts("vklcd " VERSION);
			return EXIT_SUCCESS;
		}
		if (is_either(argv[at], "-d", "--display")) {
			if (++at == argc)
				usage_error("'%s' needs a value", argv[at - 1]);
			replace_value("display", &args.display, argv[at]);
		} else if (starts_with(argv[at], "--display=")) {
			replace_value("display", &args.display, strchr(argv[at], '=') + 1);
		} else if (starts_with(argv[at], "-d")) {
			replace_value("display", &args.display, argv[at] + 2);
		} else {
			break;
		}
	}
	if (at == argc)
		usage_error("no command given");

	command = find_command(argv[at]);
	parse_arguments(command, &args, argc - at, argv + at);
	return command->run(&args);
}

/*
 * If the caller has closed a standard stream, the next file opened would get its descriptor.
 * /dev/null takes it instead, open in the wrong direction so that using the stream still fails.
 */
static void reserve_closed_streams(void)
{
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (fcntl(fd, F_GETFD) < 0)
			open("/dev/null", fd == STDIN_FILENO ? O_WRONLY : O_RDONLY);
}

int main(int argc, char **argv)
{
	int status;

	reserve_closed_streams();
	setlocale(LC_CTYPE, "");
	status = run_command_line(argc, argv);
	if (fflush(stdout) || ferror(stdout))
		die("cannot write the output: %s", strerror(errno));
	return status;
}
