// SPDX-License-Identifier: GPL-2.0
/*
 * The one loop that keeps lines and gauges up to date. It steps each source that is due, gives
 * the sections of a line their turns, and draws what has changed. "show", "sensor", "clock" and
 * "run" only set up a panel for it.
 */

#include <errno.h>
#include <sys/param.h>
#include <sys/wait.h>

#include "lib/file.h"
#include "lib/stop.h"
#include "panel.h"

/* A turn that starts later than this, as after a suspend, is timed from now, not by schedule. */
#define BEAT_MS		100
/* An alert's blinking is renewed this often, as after "vklcd blink off". */
#define REBLINK_MS	1000

/* A line or a gauge, and the section whose turn it is there */
struct stage {
	struct owner owner;
	struct section *section;
	/* The highest of its sections' ranks */
	enum rank rank;
	/* When to renew its blinking, or NEVER */
	long long blink_ms;
	/* When the section's turn ends, if another one is due */
	long long turn_end_ms;
	/* Nothing is drawn in this turn yet; and its end was moved to let its text scroll by. */
	bool turn_is_new, turn_is_stretched;
};

static struct panel *panel;
static struct stage *stage;
static int stages;
/* When to look at the hours again; 0 at first */
static long long next_minute_ms;

/* Returns the stage's next section of its rank, in a circle. It may be the current one. */
static struct section *next_section(const struct stage *stage)
{
	struct section *section = stage->section;

	do {
		if (++section == panel->section + panel->sections)
			section = panel->section;
	} while (section->rank != stage->rank ||
		 !same_address(&section->address, &stage->owner.address));
	return section;
}

static void start_turn(struct stage *stage, struct section *section, long long now_ms)
{
	stage->turn_is_new = section != stage->section || next_section(stage) != section;
	stage->section = section;
	stage->turn_end_ms = now_ms + section->turn_ms;
	stage->turn_is_stretched = false;
	stage->owner.due_ms = now_ms;
}

static void create_stages(void)
{
	stage = must(calloc(panel->sections, sizeof(*stage)));
	for (int i = 0; i < panel->sections; i++) {
		struct section *section = &panel->section[i];
		int found = 0;

		while (found < stages &&
		       !same_address(&stage[found].owner.address, &section->address))
			found++;
		if (found == stages) {
			stage[stages++] = (struct stage){ .section = section, .blink_ms = NEVER };
			owner_start(&stage[found].owner, &section->address);
		}
		/* This ends any blinking that a killed panel has left here. */
		if (section->style.is_alert)
			owner_blink(&stage[found].owner, false);
	}
}

static const char *clear_stages(void)
{
	int error = 0;

	for (int i = 0; i < stages; i++)
		error = place_clear(&stage[i].owner.place) ?: error;
	for (int i = 0; i < stages; i++) {
		owner_end_blinking(&stage[i].owner);
		write_text(stage[i].owner.address.display->dir, "sync", "1");
	}
	return error && error != ENODEV ? "cannot clear the display" : NULL;
}

/* Blanks the lines and gauges and stops the sources' children. The main loop can resume later. */
static void blank_and_pause(void)
{
	const char *problem;
	bool has_drawn = false;

	for (int i = 0; i < stages; i++) {
		has_drawn |= stage[i].owner.has_drawn;
		stage[i].owner.due_ms = 0;
	}
	problem = has_drawn ? clear_stages() : NULL;
	for (int i = 0; i < panel->sections; i++)
		section_pause(&panel->section[i]);
	/* Reap any child that was stuck at an earlier pause and has exited since. */
	while (waitpid(-1, NULL, WNOHANG) > 0)
		continue;
	if (problem)
		note("%s", problem);
}

static void end_panel(void)
{
	guardian_stop();
	while (stages)
		owner_end(&stage[--stages].owner);
	free(stage);
	panel_clear(panel);
}

static void step_source(struct section *section, bool readable, long long now_ms)
{
	struct source *source = section->source;

	if (section->is_off_hours || (!readable && now_ms < source->due_ms) ||
	    !source->step(source, now_ms, readable))
		return;
	section_take_reading(section, now_ms);
	if (source->reading.problem.kind && !source->ends_as_requested)
		log_once(section->name, &section->problems, &source->reading.problem, now_ms);
	for (int i = 0; i < stages; i++)
		if (stage[i].section == section && stage[i].rank)
			stage[i].owner.due_ms = now_ms;
}

static void write_reading(struct stage *stage, long long now_ms)
{
	struct presentation out = {};
	struct section *section = stage->section;
	const struct reading *reading = &section->source->reading;
	struct owner *owner = &stage->owner;

	if (*owner->address.led)
		present_on_gauge(reading, &section->style, icon_levels(owner_icon(owner)), &out);
	else
		present_on_line(reading, &section->style, owner->address.display,
				owner->address.line, &out);
	/* Text that a borrower has cut short starts over, and again has the time to scroll by. */
	if (out.scroll_ms && owner->is_lit && place_is_dark(&owner->place))
		stage->turn_is_stretched = false;
	owner_write(owner, out.value, stage->turn_is_new && out.scroll_ms, now_ms);
	stage->turn_is_new = false;

	if (out.scroll_ms && !stage->turn_is_stretched) {
		stage->turn_end_ms = MAX(stage->turn_end_ms, now_ms + out.scroll_ms);
		stage->turn_is_stretched = true;
	}
	if (out.warning.kind)
		log_once(section->name, &section->warnings, &out.warning, now_ms);
	if (!reading->problem.kind)
		log_once(section->name, &section->problems, &out.problem, now_ms);
}

static bool is_failure(int error)
{
	return error && error != EWOULDBLOCK;
}

/* Draws the stage's reading. Before the first one arrives, the old content is left alone. */
static void draw_stage(struct stage *stage, long long now_ms)
{
	bool has_reading = stage->rank && stage->section->source->has_reading;
	struct owner *owner = &stage->owner;
	bool was_failing = is_failure(owner->error);

	if (stage->rank && !has_reading && !owner->has_drawn) {
		owner->due_ms = NEVER;
		return;
	}

	guardian_start(clear_stages);
	if (has_reading && owner_begin_write(owner, now_ms))
		write_reading(stage, now_ms);
	else if (!has_reading && owner_begin_write(owner, now_ms))
		owner_write(owner, owner->place.dark, false, now_ms);

	if (is_failure(owner->error) && panel->exits_on_error)
		display_check_write(owner->address.display, owner->place.attribute, owner->error);
	if (!owner->error || (is_failure(owner->error) && !was_failing))
		log_display_error(owner->address.display, owner->error);
}

/* Waits until anything is due, and steps the sources. */
static void wait_and_step(void)
{
	struct pollfd files[WAKE_FILES + panel->sections], *sources = files + WAKE_FILES;
	long long now_ms = uptime_ms(), due_ms = next_minute_ms;
	struct events events;

	wake_discard_writes();
	for (int i = 0; i < stages; i++) {
		owner_check(&stage[i].owner, false, now_ms);
		due_ms = MIN(due_ms, MIN(stage[i].owner.due_ms, stage[i].blink_ms));
		if (stage[i].rank && next_section(&stage[i]) != stage[i].section)
			due_ms = MIN(due_ms, stage[i].turn_end_ms);
	}
	for (int i = 0; i < panel->sections; i++) {
		const struct section *section = &panel->section[i];

		sources[i] = (struct pollfd){ section->source->fd, POLLIN, 0 };
		if (!section->is_off_hours)
			due_ms = MIN(due_ms, section->source->due_ms);
		if (section->rank && section->release_ms)
			due_ms = MIN(due_ms, section->release_ms);
	}

	events = wake_wait(files, WAKE_FILES + panel->sections, due_ms);
	next_minute_ms = panel_follow_hours(panel);
	now_ms = uptime_ms();
	for (int i = 0; i < stages && events.devices_changed; i++)
		owner_check(&stage[i].owner, true, now_ms);
	for (int i = 0; i < panel->sections && !signal_exit_status(); i++) {
		struct source *source = panel->section[i].source;

		if (events.clock_was_set && source->follows_clock)
			source->due_ms = now_ms;
		/* A source that was paused during the wait has closed its file. */
		step_source(&panel->section[i], sources[i].revents && source->fd >= 0, now_ms);
	}
}

static void choose_section(struct stage *stage, long long now_ms)
{
	long long late_ms = now_ms - stage->turn_end_ms;
	bool was_dark = !stage->rank;

	stage->rank = NOT_DUE;
	for (struct section *at = panel->section; at < panel->section + panel->sections; at++) {
		if (!same_address(&at->address, &stage->owner.address))
			continue;
		at->rank = section_rank(at, now_ms);
		stage->rank = MAX(stage->rank, at->rank);
	}

	if (stage->section->rank != stage->rank)
		start_turn(stage, next_section(stage), now_ms);
	else if (was_dark != !stage->rank)
		start_turn(stage, stage->section, now_ms);
	/* Turns start on schedule, without drift, so they share wake-ups with sources. */
	else if (stage->rank && late_ms >= 0 && next_section(stage) != stage->section)
		start_turn(stage,
			   stage->owner.error == EWOULDBLOCK ? stage->section : next_section(stage),
			   late_ms < BEAT_MS ? stage->turn_end_ms : now_ms);
}

static void update_stage(struct stage *stage, long long now_ms)
{
	bool blinks;

	choose_section(stage, now_ms);
	if (now_ms >= stage->owner.due_ms)
		draw_stage(stage, now_ms);
	blinks = stage->rank && stage->section->style.is_alert && stage->owner.is_lit &&
		 !stage->owner.error;
	if (blinks || stage->blink_ms != NEVER)
		stage->blink_ms = owner_blink(&stage->owner, blinks) && !blinks ?
				  NEVER : now_ms + REBLINK_MS;
}

/* Only a panel of one section has a source that ends. Its last reading stays on the glass. */
static bool is_finished(int *status)
{
	static long long give_up_ms = NEVER;
	const struct section *section = stage->section;
	const struct owner *owner = &stage->owner;
	bool has_failed = section->problems.has_problem && !section->source->ends_as_requested;

	if (!section->source->has_ended)
		return false;
	give_up_ms = is_failure(owner->error) ? MIN(give_up_ms, uptime_ms() + GRACE_MS) : NEVER;
	*status = owner->error || has_failed ? EXIT_FAILURE : EXIT_SUCCESS;
	return owner->due_ms == NEVER || uptime_ms() >= give_up_ms;
}

static void reload_panel(void)
{
	struct panel next = { .reload = panel->reload };

	if (panel->reload(&next) != PANEL_READ) {
		note("carrying on with the file as it was");
		return;
	}
	blank_and_pause();
	end_panel();
	*panel = next;
	create_stages();
}

/*
 * Runs until the source ends, and returns the exit status for its last reading. A signal leaves
 * the glass dark instead, and gives EXIT_SUCCESS; signal_exit_status() tells which signal it was.
 */
int engine_run(struct panel *shown)
{
	int status;

	panel = shown;
	for (int i = 0; i < panel->sections; i++)
		display_require_access(panel->section[i].address.display);
	catch_stop_signals();
	set_suspend_hook(blank_and_pause);
	create_stages();

	do {
		wait_and_step();
		if (signal_exit_status()) {
			blank_and_pause();
			status = EXIT_SUCCESS;
			break;
		}
		if (consume_reload_signal())
			reload_panel();
		for (int i = 0; i < stages; i++)
			update_stage(&stage[i], uptime_ms());
	} while (!is_finished(&status));

	end_panel();
	return status;
}
