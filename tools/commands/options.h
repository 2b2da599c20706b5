/* SPDX-License-Identifier: GPL-2.0 */
/* The command line of a subcommand */
#ifndef VKLCD_COMMANDS_OPTIONS_H
#define VKLCD_COMMANDS_OPTIONS_H

#include "lib/macros.h"

#define MAX_OPTIONS	24
/* The exit status for a wrong command line or file, which trying again cannot mend */
#define EXIT_USAGE	2

struct option_spec {
	char letter;
	const char *name;
	/* What --help calls the value; NULL if the option takes none */
	const char *value;
	const char *help;

	/* Exactly one of these points to where the value goes. A repeat replaces it, and warns. */
	bool *flag;
	const char **text;
	int *seconds_as_ms;
	int *number, min, max;
	/* Every value in the order given, and then NULL */
	const char ***all_texts;

	/* The options of which one must be given too, as in "--table or --font"; or NULL */
	const char *needs;
};

struct arguments {
	/* From --display, or else the very string of VKLCD_DISPLAY, or else NULL */
	const char *display;
	char **operand;
	int operands;
};

struct command {
	const char *name;
	const char *operands;
	int max_operands;
	const char *summary;
	const char *details;
	struct option_spec options[MAX_OPTIONS];
	int (*run)(const struct arguments *args);
};

__noreturn __printf(1, 2) void usage_error(const char *message, ...);
void check_option_value(const char *name, const char *text, const char *complaint);
int parse_number(const char *what, const char *text, int min, int max);
void replace_value(const char *name, const char **value, const char *text);
void print_command_help(const struct command *command);
void parse_arguments(const struct command *command, struct arguments *args, int argc, char **argv);

#endif
