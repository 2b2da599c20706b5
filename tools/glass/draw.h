/* SPDX-License-Identifier: GPL-2.0 */
/* A glass on standard output: as characters, as SVG, or with its settings as a report */
#ifndef VKLCD_GLASS_DRAW_H
#define VKLCD_GLASS_DRAW_H

#include "glass.h"
#include "layout.h"

void draw_glass_as_text(const struct glass *glass, const struct image *image);
void draw_numbered_digits(const struct glass *glass, const struct image *image);
void print_irregular_digits(const struct glass *glass, const char *indent);
void draw_pixels_as_text(const struct image *image, int segs, int commons);
void draw_glass_as_svg(const struct glass *glass, const struct image *image, const char *title);

/* unit-icons.c */
#define MAX_LINE_UNITS	32

struct line_unit {
	const char *text;
	struct image pixels;
	/* The unit is lit, and not merely as a part of a larger lit unit, as W is of kW. */
	bool is_seen;
};

int line_units(const struct glass *glass, int line, const struct image *image, const char *message,
	       struct line_unit units[MAX_LINE_UNITS]);
void choose_labelled_icons(const struct glass *glass, const struct image *image, int units_drawn,
			   bool *is_named);

#define MAX_SETTINGS	24

struct line_state {
	char *message;
	/* The text that the lit pixels read as */
	char *shown;
	/* The lit pixels show the message: nothing has drawn over it or turned it off. */
	bool has_message;
	bool scrolls;
};

/* The caller sets @glass and zeroes the rest. */
struct snapshot {
	const struct glass *glass;
	struct image ram;
	int settings;
	struct {
		const char *name;
		char *value;
		bool is_number;
	} setting[MAX_SETTINGS];
	struct line_state line[MAX_LINES];
};

void free_snapshot(struct snapshot *snapshot);
/* These two take ownership of @value and @message. A NULL @value adds no setting. */
void snapshot_add_setting(struct snapshot *snapshot, const char *name, char *value,
			  bool is_number);
void snapshot_set_line(struct snapshot *snapshot, int line, const struct layout *layout,
		       char *message, const struct image *lit);

void snapshot_print_json(const struct snapshot *snapshot);
void snapshot_print_text(const struct snapshot *snapshot);

#endif
