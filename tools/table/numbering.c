// SPDX-License-Identifier: GPL-2.0
/* From the table's numbers for pins and COMs to the chip's */

#include <string.h>

#include "edges.h"
#include "lib/macros.h"

static void renumber_from(struct edge_reading *reading, int first)
{
	reading->chip.count = reading->table.count;
	for (int i = 0; i < reading->table.count; i++)
		reading->chip.number[i] = reading->table.number[i] - first;
}

/* Returns the index of the first number that the chip lacks, or -1. */
static int find_unavailable(const struct edge_reading *reading, uint64_t available)
{
	for (int i = 0; i < reading->chip.count; i++)
		if ((unsigned int)reading->chip.number[i] >= MAX_SEGS ||
		    !(available >> reading->chip.number[i] & 1))
			return i;
	return -1;
}

static bool fits_from(struct edge_reading *reading, int first, uint64_t available)
{
	renumber_from(reading, first);
	return find_unavailable(reading, available) < 0;
}

/* @name is "SEG" or "COM", and @option is the same as the options spell it. */
static bool map_edge_to_chip(const struct edge_wiring *wiring, struct edge_reading *reading,
			     const char *name, const char *option, struct report *report)
{
	char *numbers __free(text) = number_list_text(&reading->table);
	char *available __free(text) = set_bits_text(wiring->available);
	int misfit;

	if (wiring->list.count) {
		if (wiring->list.count != reading->table.count)
			return report_error(report, "--%ss has %d numbers, for the table's %d (%s)",
					    option, wiring->list.count, reading->table.count,
					    numbers);
		reading->chip = wiring->list;
	} else if (wiring->first != NOT_GIVEN) {
		renumber_from(reading, wiring->first);
	} else if (reading->table.number[0] != 1 || !fits_from(reading, 1, wiring->available)) {
		renumber_from(reading, 0);
	} else if (fits_from(reading, 0, wiring->available)) {
		return report_error(report,
				    "the table's %ss (%s) may count from 0 or from 1; give --first-%s 1 if its %s1 is the chip's %s0, or else --first-%s 0",
				    name, numbers, option, name, name, option);
	} else {
		renumber_from(reading, 1);
	}

	misfit = find_unavailable(reading, wiring->available);
	if (misfit < 0)
		return true;
	return report_error(report,
			    "the table's %d would be %s%d, but the display has only %s %s; see --%ss and --first-%s",
			    reading->table.number[misfit], name, reading->chip.number[misfit], name,
			    available, option, option);
}

bool map_coms_to_chip(const struct table *table, const struct edge_wiring *wiring,
		      struct edge_reading *reading, struct report *report)
{
	reading->table.count = 0;
	for (int com = 0; com < TABLE_COMS; com++)
		if (table->has_com[com])
			reading->table.number[reading->table.count++] = com;
	if (reading->table.count > __builtin_popcountll(wiring->available))
		return report_error(report, "the table has %d COMs, and the display only %d; %s",
				    reading->table.count, __builtin_popcountll(wiring->available),
				    reading->table.count <= 4 ? "see vinka,commons" :
				    "a chip such as the vk0256 or ht1622 has eight");
	return map_edge_to_chip(wiring, reading, "COM", "com", report);
}

static void list_pins(const struct table *table, bool with_unused, struct number_list *list)
{
	list->count = 0;
	for (int pin = 0; pin < TABLE_NUMBERS; pin++) {
		bool wanted = with_unused && table->has_pin[pin] && !table->is_com_pin[pin];

		for (int com = 0; com < TABLE_COMS; com++)
			wanted |= !!table->at[pin][com].text;
		if (wanted)
			list->number[list->count++] = pin;
	}
}

/* Whether the numbers are the glass's pins, which count from 1 and include COMs, and not SEGs */
static bool lists_pins_of_glass(const struct table *table)
{
	if (table->has_pin[0] || table->pin_kind == LABEL_SEG)
		return false;
	return table->pin_kind == LABEL_PIN ||
	       memchr(table->is_com_pin, true, sizeof(table->is_com_pin));
}

bool map_pins_to_chip(const struct table *table, const struct edge_wiring *wiring,
		      struct edge_reading *reading, struct report *report)
{
	char *pins __free(text) = NULL;
	struct edge_wiring known = *wiring;
	struct number_list all;

	list_pins(table, true, &all);
	list_pins(table, false, &reading->table);
	if (!reading->table.count)
		return report_error(report, "every cell of the table is empty");

	/* --segs may have a number for each unused pin too. */
	if (known.list.count == all.count)
		reading->table = all;
	if (known.list.count || known.first != NOT_GIVEN)
		return map_edge_to_chip(&known, reading, "SEG", "seg", report);

	pins = number_list_text(&reading->table);
	if (lists_pins_of_glass(table))
		return report_error(report,
				    "the table has the glass's pins (%s), not the chip's SEGs; give the SEG of each with --segs, as in --segs 0-%d",
				    pins, reading->table.count - 1);
	/* An empty row for SEG0 or SEG1 still shows whether the table counts from 0 or 1. */
	if (table->has_pin[0])
		known.first = 0;
	else if (table->has_pin[1] && reading->table.number[0] != 1)
		reading->table = all;
	return map_edge_to_chip(&known, reading, "SEG", "seg", report);
}

void set_crossing_pixels(struct table *table, const struct edge_reading *pins,
			 const struct edge_reading *coms)
{
	for (int i = 0; i < pins->table.count; i++)
		for (int j = 0; j < coms->table.count; j++)
			table->at[pins->table.number[i]][coms->table.number[j]].pixel =
				PIXEL(pins->chip.number[i], coms->chip.number[j]);
}
