/* SPDX-License-Identifier: GPL-2.0 */
/* The command line of a subcommand */
#ifndef VKLCD_LIB_OPTIONS_H
#define VKLCD_LIB_OPTIONS_H

#include "macros.h"

#define MAX_OPTIONS	20
/* The exit status for a wrong command line, which trying again cannot mend */
#define EXIT_USAGE	2

struct option_spec {
	char letter;
	const char *name;
	/* What --help calls the value; NULL if it takes none */
	const char *value;
	const char *help;
};

struct given_option {
	char letter;
	const char *value;
};

struct arguments {
	const struct command *command;
	/* NULL unless a display was named */
	const char *display;
	/* In the order of the command's options: NULL if absent, "" if it has no value */
	const char *option[MAX_OPTIONS];
	/* The same in the order given, with every value of an option that is repeated */
	struct given_option *given;
	int options_given;
	char **operand;
	int operands;
};

struct command {
	const char *name;
	const char *operands;
	int most_operands;
	const char *summary;
	const char *details;
	struct option_spec options[MAX_OPTIONS];
	int (*run)(const struct arguments *args);
};

__noreturn __printf(2, 3) void usage_error(const struct command *command, const char *message, ...);
void print_command_help(const struct command *command);
void parse_arguments(struct arguments *args, int argc, char **argv);
const char *option(const struct arguments *args, char letter);
const char *next_option(const struct arguments *args, char letter, int *at);
const char *option_name(const struct arguments *args, char letter);
int number_option(const struct arguments *args, char letter, int fallback, int least, int most);
int parse_number(const struct arguments *args, const char *what, const char *text, int least,
		 int most);

#endif
