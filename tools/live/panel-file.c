// SPDX-License-Identifier: GPL-2.0
/*
 * Reading a panel from its file. All rows are checked first, and then whether the displays have
 * what the sections ask for, so that a faulty file is told apart from a display that is late.
 */

#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "lib/file.h"
#include "lib/input.h"
#include "panel.h"

#define MAX_FILE_BYTES		(64 * 1024)
#define DEFAULT_TURN_MS		5000
#define BIT(key)		(1U << (key))

/* The keys that name a source come first, up to KEY_TEXT; the conditions last, from KEY_WHEN. */
enum key {
	KEY_FILE, KEY_COMMAND, KEY_CLOCK, KEY_TEXT,
	KEY_DISPLAY, KEY_LINE, KEY_ICON, KEY_INTERVAL, KEY_SCALE, KEY_UNIT, KEY_RANGE, KEY_FOR,
	KEY_DECIMALS, KEY_LABEL, KEY_FIELD, KEY_RATE, KEY_WHEN, KEY_HOURS, KEY_ALERT, KEYS
};

static const char *const key_names[KEYS] = {
	"file", "command", "clock", "text",
	"display", "line", "icon", "interval", "scale", "unit", "range", "for",
	"decimals", "label", "field", "rate", "when", "hours", "alert",
};

/* Keys that cannot stand in one section, and why not */
static const struct clash {
	enum key one;
	unsigned int others;
	const char *why;
} clashes[] = {
	{ KEY_LINE, BIT(KEY_ICON), "a section goes to one place" },
	{ KEY_CLOCK, BIT(KEY_ICON), "a gauge cannot show the time" },
	{ KEY_CLOCK, BIT(KEY_INTERVAL), "a clock is always up to date" },
	{ KEY_CLOCK, BIT(KEY_SCALE) | BIT(KEY_UNIT) | BIT(KEY_DECIMALS) | BIT(KEY_LABEL) |
		     BIT(KEY_RATE), "the time is no number" },
	{ KEY_TEXT, BIT(KEY_INTERVAL) | BIT(KEY_RATE), "a text does not change" },
};

/* A section's keys as the file has them. The row of an absent key is 0. */
struct draft {
	const char *name;
	int first_row;
	enum key source;
	const char *value[KEYS];
	int row[KEYS];
	int interval_ms;
	bool has_condition;
};

static struct reader {
	const char *path;
	struct panel *panel;
	/* One for each section of the panel */
	struct draft draft[MAX_SECTIONS];
	bool lacks_display, has_conditions, tries_files;
} reader;

/* Prints an error for @row. Returns false, so that a caller can report and fail at once. */
static __printf(2, 3) bool reject_row(int row, const char *why, ...)
{
	char message[PROBLEM_SIZE];
	va_list args;

	va_start(args, why);
	vsnprintf(message, sizeof(message), why, args);
	va_end(args);
	note("%s: row %d: %s", reader.path, row, message);
	return false;
}

/* Suggests the key that an unknown one likely means: a synonym, or one that is spelt alike. */
static bool reject_key(const struct ini *ini)
{
	static const char *const synonyms[][2] = {
		{ "path", "file" }, { "sensor", "file" }, { "cmd", "command" },
		{ "exec", "command" }, { "script", "command" }, { "time", "clock" },
		{ "message", "text" }, { "gauge", "icon" }, { "led", "icon" }, { "row", "line" },
		{ "every", "interval" }, { "refresh", "interval" }, { "duration", "for" },
		{ "seconds", "for" }, { "min", "range" }, { "max", "range" },
		{ "precision", "decimals" }, { "column", "field" }, { "blink", "alert" },
	};
	struct nearest nearest = { .wrong = ini->key };

	for (int i = 0; i < ARRAY_SIZE(synonyms); i++)
		if (!strcasecmp(ini->key, synonyms[i][0]))
			nearest.word = synonyms[i][1];
	for (enum key key = 0; key < KEYS; key++)
		nearest_offer(&nearest, key_names[key]);
	return reject_row(ini->row, "there is no key '%.60s'%s", ini->key, nearest_hint(&nearest));
}

/* A text or a name may have a number such as "#1" in it, and so may a file that exists. */
static const char *strip_comment(enum key key, char *value)
{
	char *path __free(text) = must(strdup(value));

	if (key == KEY_COMMAND)
		return value;
	return ini_plain_value(value, key == KEY_TEXT || key == KEY_DISPLAY || key == KEY_ICON ||
			       key == KEY_LABEL || (key == KEY_FILE && strpbrk(path, "#;") &&
				!access(ini_plain_value(path, true), F_OK)));
}

/* Returns what is wrong with the value, or NULL. */
static const char *parse_value(struct section *section, struct draft *draft, enum key key)
{
	static const char *(*const setters[KEYS])(struct style *style, const char *text) = {
		[KEY_SCALE] = style_set_scale, [KEY_UNIT] = style_set_unit,
		[KEY_RANGE] = style_set_range, [KEY_DECIMALS] = style_set_decimals,
		[KEY_LABEL] = style_set_label, [KEY_WHEN] = style_set_when,
	};
	const char *value = draft->value[key];
	struct style *style = &section->style;

	if (!*value && key != KEY_CLOCK && key != KEY_TEXT && key != KEY_UNIT && key != KEY_LABEL)
		return "must have a value";
	switch (key) {
	case KEY_TEXT:
		return strlen(value) > MAX_LINE_BYTES ? "must have at most 4094 bytes" : NULL;
	case KEY_LINE:
		return scan_number(&value, &section->address.line) && !*value ? NULL :
		       "must be a number, and 0 for the top line";
	case KEY_INTERVAL:
		return parse_seconds(value, &draft->interval_ms);
	case KEY_FOR:
		return parse_seconds(value, &section->turn_ms);
	case KEY_FIELD:
		return scan_number(&value, &style->field) && !*value && style->field ? NULL :
		       "must be a number, and 1 for the first word";
	case KEY_RATE:
	case KEY_ALERT:
		return parse_yes_no(value, key == KEY_RATE ? &style->is_rate : &style->is_alert);
	case KEY_HOURS:
		return parse_hours(value, &section->hours);
	default:
		return setters[key] ? setters[key](style, value) : NULL;
	}
}

static bool check_key_conflicts(const struct draft *draft, enum key key, int row)
{
	if (draft->row[key])
		return reject_row(row, "'%s' is in row %d already", key_names[key],
				  draft->row[key]);
	if (key <= KEY_TEXT && draft->source != KEYS)
		return reject_row(row, "'%s' is a second source after '%s' in row %d; %s",
				  key_names[key], key_names[draft->source],
				  draft->row[draft->source], "give it a [section] of its own");

	for (const struct clash *clash = clashes; clash < clashes + ARRAY_SIZE(clashes); clash++)
		for (enum key other = 0; other < KEYS; other++)
			if (draft->row[other] && (key == clash->one || other == clash->one) &&
			    clash->others & (BIT(key) | BIT(other)))
				return reject_row(row, "'%s' does not go with '%s' in row %d: %s",
						  key_names[key], key_names[other],
						  draft->row[other], clash->why);
	return true;
}

static bool parse_key(const struct ini *ini)
{
	int last = reader.panel->sections - 1;
	const char *complaint;
	struct draft *draft;
	enum key key = 0;

	while (key < KEYS && strcasecmp(key_names[key], ini->key))
		key++;
	if (key == KEYS)
		return reject_key(ini);
	if (last < 0)
		return reject_row(ini->row, "'%s' needs a [section] above it", ini->key);

	draft = &reader.draft[last];
	if (!check_key_conflicts(draft, key, ini->row))
		return false;
	if (key <= KEY_TEXT)
		draft->source = key;
	draft->row[key] = ini->row;
	draft->has_condition |= key >= KEY_WHEN;
	reader.has_conditions |= key >= KEY_WHEN;
	reader.panel->has_hours |= key == KEY_HOURS;
	draft->value[key] = strip_comment(key, ini->value);
	complaint = parse_value(&reader.panel->section[last], draft, key);
	return !complaint || reject_row(ini->row, "'%s' %s, not '%.60s'", key_names[key], complaint,
					draft->value[key]);
}

static bool parse_heading(const struct ini *ini)
{
	struct section *section;

	if (reader.panel->sections == MAX_SECTIONS)
		return reject_row(ini->row, "a file may have %d sections", MAX_SECTIONS);
	reader.draft[reader.panel->sections] = (struct draft){
		ini->section, ini->row, .source = KEYS, .interval_ms = DEFAULT_INTERVAL_MS,
	};
	section = panel_add(reader.panel);
	section->name = format("%.60s", ini->section);
	section->turn_ms = DEFAULT_TURN_MS;
	style_set_range(&section->style, DEFAULT_RANGE);
	return true;
}

static bool parse_rows(char *text)
{
	struct ini ini = { .rest = text };

	while (ini_next(&ini)) {
		if (ini.fault)
			return reject_row(ini.row, "%s", ini.fault);
		if (!(ini.section ? parse_heading(&ini) : parse_key(&ini)))
			return false;
	}
	for (int i = 0; i < reader.panel->sections; i++) {
		const struct draft *draft = &reader.draft[i];

		if (draft->row[KEY_FOR] && draft->row[KEY_ICON] && !reader.has_conditions)
			return reject_row(draft->row[KEY_FOR],
					  "'for' does not go with an 'icon' that takes no turns");
		if (draft->source == KEYS)
			return reject_row(draft->first_row, "[%.60s] needs a source: %s",
					  draft->name, "file, command, clock or text");
		if (draft->row[KEY_RANGE] && !draft->row[KEY_ICON])
			return reject_row(draft->row[KEY_RANGE], "'range' needs an 'icon'");
	}
	if (!reader.panel->sections)
		note("%s has no [section]", reader.path);
	return reader.panel->sections;
}

static bool find_display(const struct draft *draft, const char *preset, struct address *address)
{
	char **names __free(list) = display_names();
	const char *wanted = draft->value[KEY_DISPLAY] ?: preset;
	int row = draft->row[KEY_DISPLAY] ?: draft->first_row;
	struct nearest nearest = { .wrong = wanted };

	if (!wanted && names[0] && names[1])
		return reject_row(row, "there are several displays; add %s'display = %s'",
				  "a row such as ", names[0]);
	for (char **name = names; *name && !address->display; name++) {
		if (!wanted || !strcmp(*name, wanted))
			address->display = display_find(*name);
		else
			nearest_offer(&nearest, *name);
	}

	reader.lacks_display = !address->display;
	if (!address->display && nearest.word)
		return reject_row(row, "no display is named '%.60s'%s", wanted,
				  nearest_hint(&nearest));
	return address->display;
}

static bool find_place(const struct draft *draft, struct address *address)
{
	char *problem __free(text) = NULL, *brightness __free(text) = NULL;
	int row = draft->row[KEY_ICON] ?: draft->row[KEY_LINE] ?: draft->first_row;
	const struct icon *icon = NULL;

	if (draft->row[KEY_ICON])
		icon = match_icon(&address->display->glass, draft->value[KEY_ICON], &problem);
	else
		problem = display_check_line(address->display, address->line);
	if (!icon)
		return !problem || reject_row(row, "%s", problem);

	brightness = icon_attribute(icon, "brightness");
	if (!exists(address->display->dir, brightness))
		return reject_row(row, "there is no LED '%s'; does the kernel have LEDS_CLASS?",
				  icon->name);
	memcpy(address->led, icon->name, sizeof(address->led));
	for (int i = 0; &reader.draft[i] < draft && !draft->has_condition; i++)
		if (same_address(&reader.panel->section[i].address, address) &&
		    !reader.draft[i].has_condition)
			return reject_row(row, "the icon '%s' is in row %d already",
					  draft->value[KEY_ICON], reader.draft[i].row[KEY_ICON]);
	return true;
}

static bool make_source(const struct draft *draft, struct section *section)
{
	struct polling polling = { draft->interval_ms, reader.tries_files, &section->style };
	const char *value = draft->value[draft->source];
	struct style *style = &section->style;

	style->fitting = ROUND;
	if (draft->source == KEY_FILE) {
		style->fitting = NUMBER_ONLY;
		style->takes_text = style->field ||
				    (style->when == WHEN_PRESENT && draft->row[KEY_ICON]);
		section->source = polled_source(file_reader, value, polling);
	} else if (draft->source == KEY_COMMAND) {
		section->source = polled_source(command_reader, value, polling);
	} else if (draft->source == KEY_TEXT) {
		style->fitting = style_asks_for_number(style) ? ROUND : SET_APART;
		section->source = text_source(value);
	} else {
		struct layout *layout __free(layout) = display_layout(section->address.display,
								      section->address.line);

		style->fitting = SET_APART;
		section->source = clock_source(*value ? value : fit_clock_format(layout));
	}
	return section->source ||
	       reject_row(draft->row[KEY_CLOCK], "the format gives no text, or too much");
}

/* Reads a section's file once, and warns if that gives no reading. */
static void try_file(int row, struct section *section)
{
	struct source *source = section->source;
	struct reading *reading = &source->reading;
	struct quantity quantity;

	while (!source->has_reading) {
		struct pollfd child = { source->fd, POLLIN, 0 };

		source->step(source, uptime_ms(), poll(&child, 1, source->fd < 0 ? 0 : 100) > 0);
	}
	section_take_reading(section, 0);
	if (section->style.field && !reading->problem.kind && !reading->is_absent)
		parse_operand(reading->text, &quantity, &reading->problem);
	if (reading->problem.kind)
		reject_row(row, "warning: [%s] gives no reading now: %s", section->name,
			   reading->problem.text);
	section_pause(section);
}

/* Returns the file in UTF-8, to be freed; or NULL, having said why. */
static char *read_panel_file(const char *path)
{
	char *bytes __free(text) = must(malloc(MAX_FILE_BYTES + 1)), *remark __free(text) = NULL;
	ssize_t size = read_file_head(path, bytes, MAX_FILE_BYTES + 1);
	char *text = NULL;

	if (size < 0)
		remark = format("cannot read %s: %s", path, strerror(-size));
	else if (size > MAX_FILE_BYTES)
		remark = format("%s is over %d KiB", path, MAX_FILE_BYTES / 1024);
	else
		text = decode_text(bytes, size, NULL, path, "save it as UTF-8", &remark);
	if (remark)
		note("%s", remark);
	return text;
}

enum panel_verdict panel_read(struct panel *panel, const char *path, const char *display,
			      bool tries_files)
{
	char *text __free(text) = read_panel_file(path);
	bool is_good;

	reader = (struct reader){ .path = path, .panel = panel, .tries_files = tries_files };
	is_good = text && parse_rows(text);
	for (int i = 0; is_good && i < panel->sections; i++) {
		struct section *section = &panel->section[i];

		is_good = find_display(&reader.draft[i], display, &section->address) &&
			  find_place(&reader.draft[i], &section->address) &&
			  make_source(&reader.draft[i], section);
	}
	for (int i = 0; is_good && tries_files && i < panel->sections; i++)
		if (reader.draft[i].source == KEY_FILE)
			try_file(reader.draft[i].row[KEY_FILE], &panel->section[i]);
	if (is_good)
		return PANEL_READ;
	panel_clear(panel);
	return reader.lacks_display ? PANEL_EARLY : PANEL_WRONG;
}
