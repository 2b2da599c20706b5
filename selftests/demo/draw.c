// SPDX-License-Identifier: GPL-2.0
/*
 * Draw the demo's glass from what the chip's model holds, with the command's renderer. The driver
 * is not asked, and may not even know the glass.
 *
 *   draw MODEL GLASS          once; MODEL is the model's folder, and GLASS an overlay
 *   draw MODEL GLASS watch    at the top of the terminal, whenever it changes
 */

#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "glass/draw.h"
#include "lib/file.h"
#include "preview/open.h"

#define WATCH_US	80000

static struct opened_glass opened;

/* The value of one row of the model's state, for free(); "" if it has no such row */
static char *state_of(const char *model, const char *key)
{
	char *state __free(text) = read_text(model, "state");
	char *start __free(text) = format("\n%s ", key);
	const char *row = strstr(must(state), start);

	row = row ? row + strlen(start) : "";
	return must(strndup(row, strcspn(row, "\n")));
}

static long number_of(const char *model, const char *key)
{
	char *value __free(text) = state_of(model, key);

	return atol(value);
}

/* A model records that its chip blinks, but does not blink, so the picture has to. */
static bool chip_blinks_dark(const char *model)
{
	long period_ms = number_of(model, "blink_ms");
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return period_ms &&
	       (now.tv_sec * 1000 + now.tv_nsec / 1000000) % period_ms >= period_ms / 2;
}

static void draw(const char *model)
{
	char *hex __free(text) = state_of(model, "glass");
	struct image image;

	image_from_hex(&image, probe_commons(opened.probe), chip_blinks_dark(model) ? "" : hex);
	draw_glass_as_text(&opened.glass, &image);

	if (tree_property(opened.node, "vinka,buzzer")) {
		if (number_of(model, "tone"))
			printf("buzzer ♪ %ld Hz", number_of(model, "tone"));
		else
			printf("buzzer off");
		printf("  ticks %ld\n", number_of(model, "ticks"));
	}
	printf("%s model: %ld clocks, %ld protocol errors\n", opened.chip.name,
	       number_of(model, "clocks"), number_of(model, "violations"));
}

/* For free() */
static char *draw_into_memory(const char *model)
{
	FILE *terminal = stdout;
	char *picture = NULL;
	size_t size;

	stdout = must(open_memstream(&picture, &size));
	draw(model);
	fclose(stdout);
	stdout = terminal;
	return picture;
}

/* Draws in one write, restores the cursor, and confines the shell to the rows below. */
static void repaint(const char *picture)
{
	int rows = 0;

	for (const char *next = picture; *next; next++)
		rows += *next == '\n';
	printf("\0337\033[%dr\033[H", rows + 2);
	for (; *picture; picture++)
		printf(*picture == '\n' ? "\033[K\r%c" : "%c", *picture);
	printf("\033[K\0338");
	fflush(stdout);
}

int main(int argc, char **argv)
{
	char *last = NULL;

	if (argc < 3)
		die("usage: draw MODEL GLASS [watch]");
	open_glass(&opened, argv[2], NULL);
	if (argc == 3) {
		draw(argv[1]);
		return EXIT_SUCCESS;
	}

	setvbuf(stdout, NULL, _IOFBF, 0);
	for (;; usleep(WATCH_US)) {
		char *picture = draw_into_memory(argv[1]);

		if (!last || strcmp(picture, last))
			repaint(picture);
		free(last);
		last = picture;
	}
}
