/* SPDX-License-Identifier: GPL-2.0 */
/* The words for a glass's parts: reading what a person types, and the icons that it names */
#ifndef VKLCD_DESCRIBE_ANSWER_H
#define VKLCD_DESCRIBE_ANSWER_H

#include "glass/glass.h"

/* An LED is called LABEL::ICON, which must fit LED_NAME_SIZE with the longest label. */
#define ICON_NAME_SIZE	29

const char *fold_to_ascii(int code, char buffer[2]);

#define ANSWER_SIZE	256
#define UNIT_SIZE	16
#define NO_NUMBER	(-1)

#define PIXEL_ANSWERS	"Answer as in '2b', '2.', 'minus', 'unit V', 'icon alarm' or 'none'."

/* The kinds from ANSWER_NO to ANSWER_GAUGE say what a pixel is. */
enum answer_kind {
	ANSWER_EMPTY,
	ANSWER_YES,
	ANSWER_NO,
	ANSWER_PART,
	ANSWER_MINUS,
	ANSWER_PLUS,
	ANSWER_UNIT,
	ANSWER_ICON,
	ANSWER_MORE,
	ANSWER_GAUGE,
	ANSWER_REDO_DIGIT,
	ANSWER_REDO_ICON,
	ANSWER_REDO_NONE,
	ANSWER_UNDO,
	ANSWER_WHERE,
	ANSWER_HELP,
	ANSWER_QUIT,
	ANSWER_OTHER,
};

struct answer {
	enum answer_kind kind;
	/* The whole answer, with single blanks, and in lower case except for units */
	char text[ANSWER_SIZE];
	/* A digit's number, or a gauge's level; or NO_NUMBER */
	int number;
	/* Where in text the list of units starts */
	int units_at;
	/* An icon's name, or the parts of a digit, such as "adg" */
	char name[ICON_NAME_SIZE];
};

/* Both return what is wrong with the answer, or NULL. */
const char *parse_answer(const char *typed, struct answer *answer);
const char *parse_layout(const char *text, int max_digits, struct glass *glass);

unsigned int parse_parts(const struct answer *answer, int segments);
bool scan_unit(const char **list, char unit[UNIT_SIZE]);

#define MAX_FOUND_UNITS		32

/* The icon that a pixel belongs to. Bars of a gauge have levels from 1; other icons have 0. */
struct icon_notes {
	char name[ICON_NAME_SIZE];
	short level;
};

struct unit_notes {
	char text[UNIT_SIZE];
	int line;
	struct image pixels;
};

struct icon_set {
	struct icon_notes icon[MAX_PIXELS];
	int units;
	struct unit_notes unit[MAX_FOUND_UNITS];
};

/* These two return what is wrong with the answer, or NULL. */
const char *icon_set_name_pixel(struct icon_set *set, int pixel, const struct answer *answer);
const char *assign_sign_or_unit(struct glass *glass, struct icon_set *set, int pixel,
				const struct digit *digit, const struct answer *answer);
void icon_set_add_to_glass(const struct icon_set *set, struct glass *glass);

#endif
