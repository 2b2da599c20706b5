// SPDX-License-Identifier: GPL-2.0
/*
 * The one loop that keeps lines and gauges up to date. It steps each source that is due, gives
 * the sections of a line their turns, and draws what has changed. "show", "sensor", "clock" and
 * "run" only set up a panel for it.
 */

#include <errno.h>
#include <sys/param.h>
#include <sys/wait.h>

#include "engine.h"
#include "lib/file.h"
#include "lib/guardian.h"
#include "lib/stop.h"
#include "log-once.h"
#include "present.h"
#include "wake.h"

/* A turn that starts later than this, as after a suspend, is timed from now, not by schedule. */
#define BEAT_MS		100

/* A line or a gauge, and the section whose turn it is there */
struct stage {
	struct owner owner;
	struct section *section;
	/* When the section's turn ends; NEVER if no other section shares the stage */
	long long turn_end_ms;
	/* Nothing is drawn in this turn yet; and its end was moved to let its text scroll by. */
	bool turn_is_new, turn_is_stretched;
};

static struct panel *panel;
static struct stage *stage;
static int stages;

/* Returns the next section, in a circle, for the stage's line. It may be the current one. */
static struct section *next_section(const struct stage *stage)
{
	struct section *section = stage->section;

	do {
		if (++section == panel->section + panel->sections)
			section = panel->section;
	} while (!same_address(&section->address, &stage->owner.address));
	return section;
}

static void start_turn(struct stage *stage, struct section *section, long long now_ms)
{
	stage->section = section;
	stage->turn_end_ms = next_section(stage) == section ? NEVER : now_ms + section->turn_ms;
	stage->turn_is_new = stage->turn_end_ms != NEVER;
	stage->turn_is_stretched = false;
	stage->owner.due_ms = now_ms;
}

static void create_stages(long long now_ms)
{
	stage = must(calloc(panel->sections, sizeof(*stage)));
	for (int i = 0; i < panel->sections; i++) {
		struct section *section = &panel->section[i];
		int found = 0;

		while (found < stages &&
		       !same_address(&stage[found].owner.address, &section->address))
			found++;
		if (found < stages)
			continue;
		owner_start(&stage[stages].owner, &section->address);
		start_turn(&stage[stages++], section, now_ms);
	}
}

static const char *clear_stages(void)
{
	int error = 0;

	for (int i = 0; i < stages; i++)
		error = place_clear(&stage[i].owner.place) ?: error;
	for (int i = 0; i < stages; i++)
		write_text(stage[i].owner.address.display->dir, "sync", "1");
	return error && error != ENODEV ? "cannot clear the display" : NULL;
}

static bool has_drawn(void)
{
	for (int i = 0; i < stages; i++)
		if (stage[i].owner.has_drawn)
			return true;
	return false;
}

/* Blanks the lines and gauges and stops the sources' children. The main loop can resume later. */
static void blank_and_pause(void)
{
	const char *problem = has_drawn() ? clear_stages() : NULL;

	for (int i = 0; i < panel->sections; i++)
		if (panel->section[i].source->pause)
			panel->section[i].source->pause(panel->section[i].source);
	/* Reap any child that was stuck at an earlier pause and has exited since. */
	while (waitpid(-1, NULL, WNOHANG) > 0)
		continue;
	for (int i = 0; i < stages; i++)
		stage[i].owner.due_ms = 0;
	if (problem)
		note("%s", problem);
}

static void destroy_stages(void)
{
	guardian_stop();
	while (stages)
		owner_end(&stage[--stages].owner);
	free(stage);
}

static void step_source(struct section *section, bool readable, long long now_ms)
{
	struct source *source = section->source;

	if ((!readable && now_ms < source->due_ms) || !source->step(source, now_ms, readable))
		return;
	if (source->reading.problem.code && !source->ends_as_requested)
		log_problem_once(section, &source->reading.problem, now_ms);
	for (int i = 0; i < stages; i++)
		if (stage[i].section == section)
			stage[i].owner.due_ms = now_ms;
}

static void write_reading(struct stage *stage, long long now_ms)
{
	struct presentation out __free(presentation) = {};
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
	log_warning_once(section, &out.warning);
	if (!reading->problem.code)
		log_problem_once(section, &out.problem, now_ms);
}

static bool is_failure(int error)
{
	return error && error != EWOULDBLOCK;
}

/* Draws the stage's reading. Before the first one arrives, the old content is left alone. */
static void draw_stage(struct stage *stage, long long now_ms)
{
	bool has_reading = stage->section->source->has_reading;
	struct owner *owner = &stage->owner;
	bool was_failing = is_failure(owner->error);

	if (!has_reading && !owner->has_drawn) {
		owner->due_ms = NEVER;
		return;
	}

	guardian_start(clear_stages);
	if (owner_begin_write(owner, now_ms)) {
		if (has_reading)
			write_reading(stage, now_ms);
		else
			owner_write(owner, owner->place.dark, false, now_ms);
	}

	if (is_failure(owner->error) && panel->exits_on_error)
		display_write_failed(owner->address.display, owner->place.attribute, owner->error);
	if (!owner->error || (is_failure(owner->error) && !was_failing))
		log_display_error(owner->address.display, owner->error);
}

/* Waits until anything is due, and steps the sources. */
static void wait_and_step(void)
{
	struct pollfd files[WAKE_FILES + panel->sections], *sources = files + WAKE_FILES;
	long long now_ms = uptime_ms(), due_ms = NEVER;
	struct events events;

	wake_discard_writes();
	for (int i = 0; i < stages; i++) {
		owner_check(&stage[i].owner, false, now_ms);
		due_ms = MIN(due_ms, MIN(stage[i].owner.due_ms, stage[i].turn_end_ms));
	}
	for (int i = 0; i < panel->sections; i++) {
		sources[i] = (struct pollfd){ panel->section[i].source->fd, POLLIN, 0 };
		due_ms = MIN(due_ms, panel->section[i].source->due_ms);
	}

	events = wake_wait(files, WAKE_FILES + panel->sections, due_ms);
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

static void draw_stages(void)
{
	for (int i = 0; i < stages; i++) {
		long long now_ms = uptime_ms();
		long long late_ms = now_ms - stage[i].turn_end_ms;
		bool is_borrowed = stage[i].owner.error == EWOULDBLOCK;

		/* Turns start on schedule, without drift, so they share wake-ups with sources. */
		if (late_ms >= 0)
			start_turn(&stage[i],
				   is_borrowed ? stage[i].section : next_section(&stage[i]),
				   late_ms < BEAT_MS ? stage[i].turn_end_ms : now_ms);
		if (now_ms >= stage[i].owner.due_ms)
			draw_stage(&stage[i], now_ms);
	}
}

/* Only a panel of one section has a source that ends. Its last reading stays on the glass. */
static bool is_finished(int *status)
{
	static long long give_up_ms = NEVER;
	const struct section *section = stage->section;
	const struct owner *owner = &stage->owner;

	if (!section->source->has_ended)
		return false;
	if (is_failure(owner->error))
		give_up_ms = MIN(give_up_ms, uptime_ms() + GRACE_MS);
	else
		give_up_ms = NEVER;

	if (owner->error || (section->has_problem && !section->source->ends_as_requested))
		*status = EXIT_FAILURE;
	else
		*status = EXIT_SUCCESS;
	return owner->due_ms == NEVER || uptime_ms() >= give_up_ms;
}

static void reload_panel(void)
{
	struct panel next = { .reload = panel->reload };

	if (!panel->reload(&next)) {
		note("carrying on with the file as it was");
		return;
	}
	blank_and_pause();
	destroy_stages();
	panel_clear(panel);
	*panel = next;
	create_stages(uptime_ms());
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
	create_stages(uptime_ms());

	do {
		wait_and_step();
		if (signal_exit_status()) {
			blank_and_pause();
			status = EXIT_SUCCESS;
			break;
		}
		if (consume_reload_signal())
			reload_panel();
		draw_stages();
	} while (!is_finished(&status));

	destroy_stages();
	panel_clear(panel);
	return status;
}
