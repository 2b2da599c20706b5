// SPDX-License-Identifier: GPL-2.0
/* The command line of a subcommand */

#include <ctype.h>
#include <getopt.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "log.h"
#include "options.h"

static const struct option_spec common[] = {
	{ 'd', "display", "NAME", "the display, if there are several" },
	{ 'h', "help", NULL, "show this help" },
};

#define ALL_OPTIONS	(MAX_OPTIONS + ARRAY_SIZE(common))

void usage_error(const struct command *command, const char *message, ...)
{
	va_list args;

	va_start(args, message);
	vnote(message, args);
	va_end(args);
	fprintf(stderr, "Try 'vklcd %s%s--help'.\n", command ? command->name : "",
		command ? " " : "");
	exit(EXIT_USAGE);
}

/* The command's own options, then the common ones; NULL after the last */
static const struct option_spec *nth_option(const struct command *command, int index)
{
	int own = 0;

	while (own < MAX_OPTIONS && command->options[own].name)
		own++;
	if (index < own)
		return &command->options[index];
	return index - own < ARRAY_SIZE(common) ? &common[index - own] : NULL;
}

static int option_index(const struct command *command, char letter)
{
	int index = 0;

	while (command->options[index].letter != letter)
		index++;
	return index;
}

void print_command_help(const struct command *command)
{
	const struct option_spec *spec;

	printf("Usage: vklcd %s [OPTION]...%s%s\n%s.\n", command->name,
	       command->operands ? " " : "", command->operands ?: "", command->summary);
	if (command->details)
		printf("\n%s", command->details);
	putchar('\n');
	for (int i = 0; (spec = nth_option(command, i)); i++) {
		char *form __free(text) = format("%s %s", spec->name, spec->value ?: "");

		printf("  -%c, --%-16s %s\n", spec->letter, form, spec->help);
	}
}

/* An option needs a letter after its dashes, since "-9.96" and "--.-" are text to show. */
static bool is_option(const char *word)
{
	return word[0] == '-' && isalpha((unsigned char)word[word[1] == '-' ? 2 : 1]);
}

static void handle_option(struct arguments *args, int letter, const char *word)
{
	switch (letter) {
	case '?':
		usage_error(args->command, "unknown option '%s'", word);
	case ':':
		usage_error(args->command, "'%s' needs a value", word);
	case 'h':
		print_command_help(args->command);
		exit(EXIT_SUCCESS);
	case 'd':
		args->display = optarg;
		break;
	default:
		args->option[option_index(args->command, letter)] = optarg ?: "";
		args->given = must(reallocarray(args->given, args->options_given + 1,
						sizeof(*args->given)));
		args->given[args->options_given++] = (struct given_option){ letter, optarg ?: "" };
	}
}

/* argv[0] is the command's name. The operands are gathered at the front of argv. */
void parse_arguments(struct arguments *args, int argc, char **argv)
{
	struct option longs[ALL_OPTIONS + 1] = {};
	char shorts[2 * ALL_OPTIONS + 3] = "+:";
	const struct option_spec *spec;
	bool options_ended = false;

	for (int i = 0; (spec = nth_option(args->command, i)); i++) {
		longs[i] = (struct option){ spec->name, !!spec->value, NULL, spec->letter };
		shorts[strlen(shorts)] = spec->letter;
		if (spec->value)
			shorts[strlen(shorts)] = ':';
	}

	args->operand = argv;
	while (optind < argc) {
		char *word = argv[optind];

		if (!options_ended && is_option(word)) {
			handle_option(args, getopt_long(argc, argv, shorts, longs, NULL), word);
			continue;
		}
		optind++;
		if (!options_ended && !strcmp(word, "--"))
			options_ended = true;
		else if (args->operands == args->command->most_operands)
			usage_error(args->command, "'%s' is one argument too many", word);
		else
			args->operand[args->operands++] = word;
	}
}

const char *option(const struct arguments *args, char letter)
{
	return args->option[option_index(args->command, letter)];
}

/* Returns each value of a repeated option in turn, and then NULL. *@at starts at 0. */
const char *next_option(const struct arguments *args, char letter, int *at)
{
	while (*at < args->options_given)
		if (args->given[(*at)++].letter == letter)
			return args->given[*at - 1].value;
	return NULL;
}

const char *option_name(const struct arguments *args, char letter)
{
	return args->command->options[option_index(args->command, letter)].name;
}

int parse_number(const struct arguments *args, const char *what, const char *text, int least,
		 int most)
{
	const char *rest = text;
	int number;

	if (!take_number(&rest, &number) || *rest || number < least || number > most)
		usage_error(args->command, "%s must be a number from %d to %d, not '%s'", what,
			    least, most, text);
	return number;
}

int number_option(const struct arguments *args, char letter, int fallback, int least, int most)
{
	char *name __free(text) = format("--%s", option_name(args, letter));
	const char *value = option(args, letter);

	return value ? parse_number(args, name, value, least, most) : fallback;
}
