// SPDX-License-Identifier: GPL-2.0
/* The report on which of the driver's inferences (chips.rst) hold on a real chip */

#include <string.h>
#include <sys/utsname.h>

#include "diagnosis.h"
#include "dt/tree.h"
#include "lib/file.h"

#define MAX_LOG_LINES	20
/* The properties whose text is the user's own, and so may name a person or a host */
#define PRIVATE		"label|default-message"

static const char *const statements[INFERENCES] = {
	[TEXT_READS] = "Text reads as it was written",
	[EVERY_COM] = "Every COM lights",
	[PARTIAL_UPDATE] = "A partial update leaves the rest alone",
	[QUIET_REFRESH] = "A refresh cannot be seen",
	[STEADY_BLINK] = "A refresh does not restart the chip's blinking",
	[TONE_STARTS] = "The driver's commands start the tone",
	[TONE_STOPS] = "TONE OFF stops the tone",
	[PITCH_IS_SILENT] = "The pitch alone is silent, so 0x09 is TONE ON",
	[SQUARE_WAVE] = "The time base is a square wave",
	[STEADY_TICK] = "Repeated commands do not disturb the time base",
	[FEEDING_WORKS] = "0x0d and 0x0f feed the watchdog",
	[EXPIRY_HOLDS] = "An expired watchdog holds /IRQ low",
	[CLEARING_RELEASES] = "0x0d and 0x0f release /IRQ after an expiry",
};

/* What came of each; NULL for "not tested" */
static char *results[INFERENCES];

bool rests_on(const struct diagnosis *diagnosis, enum inference inference)
{
	if (inference == STEADY_BLINK)
		return diagnosis->chip.first_address;
	if (inference == PITCH_IS_SILENT)
		return starts_with(diagnosis->chip.name ?: "", "vk0256");
	return inference < TONE_STARTS || diagnosis->chip.has_extras;
}

/* @seen, which may be NULL, says what happened. */
void report_verdict(enum inference inference, bool held, const char *seen)
{
	results[inference] = format("%s%s%s", held ? "confirmed" : "**did not hold**",
				    seen ? ": " : "", seen ?: "");
}

/* Gives the @reason to those from @first to @last that have no result yet. */
void report_untested(enum inference first, enum inference last, const char *reason)
{
	for (enum inference i = first; i <= last; i++)
		results[i] = results[i] ?: format("not tested: %s", reason);
}

/* Prints @text as a code block, in which Markdown gives no character a meaning. */
static void print_quoted(FILE *out, const char *text)
{
	print_escaped_lines(out, "    ", matches_regex(text, PRIVATE) ? "(left out)" : text);
}

static void print_system(FILE *out, const struct diagnosis *diagnosis)
{
	char *modules __free(text) = system_path("/sys/module");
	char *driver __free(text) = read_text(modules, "vklcd_core/version");
	struct utsname kernel;

	uname(&kernel);
	fputs("## System\n\n", out);
	print_escaped_line(out, "    command  %s", VERSION);
	print_escaped_line(out, "    driver   %s", driver ?: "?");
	print_escaped_line(out, "    kernel   %s %s", kernel.release, kernel.machine);
	print_escaped_line(out, "    board    %s", tree_string(running_tree(), "model") ?: "?");
	for (int i = 0; i < BUS_WIRES && diagnosis->wire[i].controller; i++) {
		char *gpio __free(text) = describe_gpio(&diagnosis->wire[i]);

		print_escaped_line(out, "    %-8s %s, %s", diagnosis->wire[i].signal, gpio,
				   wire_state_names[diagnosis->state[i]]);
	}
}

/* The glass's map is left out, since it is long and has the names of icons. */
static void print_node(FILE *out, const struct tree_node *node)
{
	fputs("\n## Node\n\n", out);
	for_each_property(property, node) {
		char *line __free(text) = format("%s", property->name);
		const char *value = property->value;
		bool is_text = *value >= ' ' && !value[property->size - 1];

		if (matches_regex(property->name, PRIVATE "|^name$|phandle"))
			continue;
		for (size_t at = 0; is_text && at < property->size; at += strlen(value + at) + 1)
			append(&line, " \"%s\"", value + at);
		for (size_t i = 0; !is_text && i < property->size / sizeof(uint32_t); i++)
			append(&line, " %u", tree_cell(property, i));
		print_escaped_line(out, "    %s", line);
	}
}

static void print_log(FILE *out, const struct node_device *device)
{
	char **messages __free(list) = kernel_messages(device);
	int count = 0;

	while (messages && messages[count])
		count++;
	fprintf(out, "\n## The driver's log\n\n%s",
		count ? "" : messages ? "It is empty.\n" : "Only root can read it.\n");
	for (int i = count > MAX_LOG_LINES ? count - MAX_LOG_LINES : 0; i < count; i++)
		print_quoted(out, messages[i]);
}

/* The caller frees the result. */
char *report_as_markdown(const struct diagnosis *diagnosis)
{
	char *text = NULL;
	size_t size;
	FILE *out = must(open_memstream(&text, &size));

	fprintf(out, "# vklcd report: %s, %s\n\n", diagnosis->chip.name ?: "no chip",
		diagnosis->device.driver ?: "no driver");
	print_system(out, diagnosis);

	fprintf(out, "\n## Findings\n\n%s", diagnosis->problems.count ? "" : "No fault found.\n\n");
	for (int i = 0; i < diagnosis->problems.count; i++)
		print_quoted(out, diagnosis->problems.item[i]);
	for (int i = 0; i < diagnosis->notes.count; i++)
		print_quoted(out, diagnosis->notes.item[i]);

	fputs("\n## Inferences\n\n| Inference | Result |\n|---|---|\n", out);
	for (enum inference i = 0; i < INFERENCES; i++)
		if (rests_on(diagnosis, i))
			fprintf(out, "| %s | %s |\n", statements[i], results[i] ?: "not tested");
	fputs("| All else that the manual's chips.rst infers | not tested |\n", out);

	if (diagnosis->node) {
		print_node(out, diagnosis->node);
		print_log(out, &diagnosis->device);
	}
	fclose(out);
	return text;
}
