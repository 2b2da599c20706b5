/* SPDX-License-Identifier: GPL-2.0 */
/* A line, a gauge or the whole glass as something that commands own and borrow */
#ifndef VKLCD_DISPLAY_PLACE_H
#define VKLCD_DISPLAY_PLACE_H

#include "display.h"

struct place {
	const struct display *display;
	/* -1 for a gauge */
	int line;
	/* The folder of the line or of the LED */
	char *dir;
	/* Its attribute that says what it shows, and the value that makes it dark */
	const char *attribute;
	const char *dark;
	struct last_write *last;
};

void *shared_memory(size_t size);
struct place place_new(const struct display *display, int line, const char *led);
struct place whole_glass_place(const struct display *display);
void place_free(struct place *place);

int place_write(const struct place *place, const char *value);
bool place_has_own_write(const struct place *place, const struct image *before);
bool place_is_dark(const struct place *place);

int place_claim(const struct place *place);
bool place_claim_holds(const struct place *place, int claim);
int place_lock_for_write(const struct place *place);
int place_clear(const struct place *place);

bool place_has_owner(const struct place *place);
int place_borrow(const struct place *place);
int show_alert(const struct display *display, int line, const char *text, int ms);

void take_over_display(const struct display *display);

/* Its steps, for a command that borrows several displays, or borrows more than once */
void borrow_display(const struct display *display, bool every_setting);
void guard_borrowed_displays(void (*rebind)(void));
void show_only_ram(const struct display *display);
const char *give_back_displays(void);

#endif
