/* SPDX-License-Identifier: GPL-2.0 */
/* Finding a display under /sys/class/vklcd, and reading and writing its attributes */
#ifndef VKLCD_DISPLAY_DISPLAY_H
#define VKLCD_DISPLAY_DISPLAY_H

#include "dt/tree.h"
#include "glass/glass.h"
#include "glass/layout.h"
#include "lib/macros.h"
#include "lib/ranges.h"

struct display {
	char *name;
	char *dir;
	/* Its device-tree node, without the nodes above that; NULL if it has none */
	struct tree_node *node;
	/* A bit for each SEG that has a pin */
	uint64_t segs;
	int commons;
	struct glass glass;
	/* The displays that have been read form a list. */
	struct display *next;
};

/* These never exit, so a command can use them while its display is unbound. */
char **display_names(void);
const struct display *display_find(const char *name);
char *line_attribute(int line, const char *name);
char *icon_attribute(const struct icon *icon, const char *name);
char *read_message(const char *dir, const char *name);
int display_read_image(const struct display *display, const char *attribute, struct image *image);
int display_write_image(const struct display *display, const char *attribute,
			const struct image *image);
struct layout *display_layout(const struct display *display, int line);
int display_scroll_step_ms(const struct display *display, int line);
bool display_may_write(const struct display *display);
bool display_is_upside_down(const struct display *display);
char *display_check_line(const struct display *display, int line);
char *display_trigger(const struct display *display, const struct icon *icon);

/* These exit with a message if they fail. */
__noreturn void refuse_display_choice(char **names, int count, const char *wanted);
const struct display *display_open(const char *name);
char *display_get(const struct display *display, const char *attribute);
int display_get_number(const struct display *display, const char *attribute);
void display_get_image(const struct display *display, const char *attribute, struct image *image);
const char *display_get_lit(const struct display *display, struct image *image);
void display_check_write(const struct display *display, const char *attribute, int error);
void display_set(const struct display *display, const char *attribute, const char *value);
void display_set_number(const struct display *display, const char *attribute, int value);
void display_set_image(const struct display *display, const char *attribute,
		       const struct image *image);
void display_sync(const struct display *display);
void display_require_access(const struct display *display);
void display_require_glass(const struct display *display);
void display_require_line(const struct display *display, int line);
char *display_message(const struct display *display, int line);
const struct icon *display_find_icon(const struct display *display, const char *name);
void display_end_trigger(const struct display *display, const struct icon *icon);

#endif
