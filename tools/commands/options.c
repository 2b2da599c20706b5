// SPDX-License-Identifier: GPL-2.0
/* The command line of a subcommand */

#include <ctype.h>
#include <getopt.h>
#include <stdio.h>
#include <string.h>

#include "lib/log.h"
#include "live/style.h"
#include "options.h"

static const struct option_spec common[] = {
	{ 'd', "display", "NAME", .help = "the display, if there are several" },
	{ 'h', "help", .help = "show this help" },
};

#define ALL_OPTIONS	(MAX_OPTIONS + ARRAY_SIZE(common))

/* NULL until the command line has named a command */
static const struct command *chosen;

void usage_error(const char *message, ...)
{
	va_list args;

	va_start(args, message);
	vnote(message, args);
	va_end(args);
	fprintf(stderr, "Try 'vklcd %s%s--help'.\n", chosen ? chosen->name : "", chosen ? " " : "");
	exit(EXIT_USAGE);
}

/* Exits if a parser of the option's @text has returned a @complaint, such as "must be...". */
void check_option_value(const char *name, const char *text, const char *complaint)
{
	if (complaint)
		usage_error("--%s %s, not '%.70s'", name, complaint, text);
}

int parse_number(const char *what, const char *text, int min, int max)
{
	const char *rest = text;
	int number;

	if (!scan_number(&rest, &number) || *rest || number < min || number > max)
		usage_error("%s must be a number from %d to %d, not '%s'", what, min, max, text);
	return number;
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

/* A repeat is no error: a service's own --line comes before the options that its user adds. */
void replace_value(const char *name, const char **value, const char *text)
{
	if (*value && *value != getenv("VKLCD_DISPLAY") && strcmp(*value, text))
		note("--%s is given twice; '%.70s' replaces '%.70s'", name, text, *value);
	*value = text;
}

/* Keeps the option's value in @given, which has an entry for each of the command's options. */
static void record_option(int letter, const char *word, struct arguments *args, const char **given)
{
	const struct option_spec *spec = chosen->options;
	const char **all;
	int count = 0;

	switch (letter) {
	case '?':
		usage_error("unknown option '%s'", word);
	case ':':
		usage_error("'%s' needs a value", word);
	case 'h':
		print_command_help(chosen);
		exit(EXIT_SUCCESS);
	case 'd':
		replace_value("display", &args->display, optarg);
		return;
	}
	while (spec->letter != letter)
		spec++;
	if (!spec->all_texts) {
		replace_value(spec->name, &given[spec - chosen->options], optarg ?: "");
		return;
	}
	given[spec - chosen->options] = optarg;
	for (all = *spec->all_texts; all && all[count];)
		count++;
	*spec->all_texts = must(reallocarray(all, count + 2, sizeof(*all)));
	memcpy(*spec->all_texts + count, (const char *[]){ optarg, NULL }, 2 * sizeof(*all));
}

static void check_needed_option(const struct option_spec *spec, const char **given)
{
	for (int i = 0; i < MAX_OPTIONS; i++) {
		const char *found = given[i] ? strstr(spec->needs, chosen->options[i].name) : NULL;

		if (found && found[-1] == '-')
			return;
	}
	usage_error("--%s goes only with %s", spec->name, spec->needs);
}

static void store_option(const struct option_spec *spec, const char *text)
{
	char *title __free(text) = format("--%s", spec->name);

	if (spec->flag)
		*spec->flag = true;
	else if (spec->text)
		*spec->text = text;
	else if (spec->number)
		*spec->number = parse_number(title, text, spec->min, spec->max);
	else if (spec->seconds_as_ms)
		check_option_value(spec->name, text, parse_seconds(text, spec->seconds_as_ms));
}

/* argv[0] is the command's name. The operands are gathered at the front of argv. */
void parse_arguments(const struct command *command, struct arguments *args, int argc, char **argv)
{
	struct option longs[ALL_OPTIONS + 1] = {};
	char shorts[2 * ALL_OPTIONS + 3] = "+:";
	const char *given[MAX_OPTIONS] = {};
	const struct option_spec *spec;
	bool options_ended = false;

	chosen = command;
	for (int i = 0; (spec = nth_option(command, i)); i++) {
		longs[i] = (struct option){ spec->name, !!spec->value, NULL, spec->letter };
		shorts[strlen(shorts)] = spec->letter;
		if (spec->value)
			shorts[strlen(shorts)] = ':';
	}

	args->operand = argv;
	while (optind < argc) {
		char *word = argv[optind];

		if (!options_ended && is_option(word)) {
			record_option(getopt_long(argc, argv, shorts, longs, NULL), word, args,
				      given);
			continue;
		}
		optind++;
		if (!options_ended && !strcmp(word, "--"))
			options_ended = true;
		else if (args->operands == command->max_operands)
			usage_error("'%s' is one argument too many", word);
		else
			args->operand[args->operands++] = word;
	}

	for (int i = 0; i < MAX_OPTIONS; i++) {
		if (given[i] && command->options[i].needs)
			check_needed_option(&command->options[i], given);
		if (given[i])
			store_option(&command->options[i], given[i]);
	}
}
