/* SPDX-License-Identifier: GPL-2.0 */
/* What a source gives at one moment: a text, or the reason why it has none */
#ifndef VKLCD_LIVE_READING_H
#define VKLCD_LIVE_READING_H

#include "lib/input.h"
#include "lib/macros.h"

#define PROBLEM_SIZE	512

/* The log has a problem once, however its numbers and quoted text vary; the code tells which. */
enum problem_code {
	NO_PROBLEM,
	/* Of any source that a child process reads */
	CANNOT_START, READER_KILLED, TIMED_OUT, STILL_WAITING,
	/* Of a file */
	FILE_UNREADABLE, FILE_NOT_A_NUMBER, NO_FILE_MATCHES, SEVERAL_FILES_MATCH, SENSOR_FAULT,
	W1_NO_TEMPERATURE, W1_BAD_CRC, W1_ALL_ZEROS,
	/* Of a command */
	COMMAND_KILLED, COMMAND_FAILED, COMMAND_FLOODS, COMMAND_SILENT, COMMAND_NOT_TEXT,
	/* Of standard input, and of the clock */
	INPUT_NOT_TEXT, INPUT_ENDED, EMPTY_TIME,
	/* Of showing a reading */
	NOT_A_NUMBER, NUMBER_TOO_LARGE, AMBIGUOUS_COMMA, UNIT_MISMATCH, NUMBER_DOES_NOT_FIT,
	TEXT_TOO_LONG, TEXT_WOULD_SCROLL, TEXT_CUT_OFF, NO_GLYPH,
};

struct problem {
	enum problem_code code;
	/* Tells problems of one code apart: an errno or the like, or else 0 */
	unsigned int cause;
	char text[PROBLEM_SIZE];
};

/* A reading has no pointers, so that a child process can send it through a pipe. */
struct reading {
	char text[MAX_LINE_BYTES + 1];
	/* The unit that the number is known to be in, though the text does not name it; or "" */
	char unit[16];
	/* How long the sensor takes for a new measurement; 0 if that is too short to matter */
	int period_ms;
	struct problem problem;
};

void set_reading_text(struct reading *reading, const char *text);
/* Sets the cause to 0. Returns false, so that a caller can record and fail in one statement. */
__printf(3, 4) bool set_problem(struct problem *problem, enum problem_code code,
				const char *message, ...);

#endif
