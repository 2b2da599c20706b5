// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/lcd with charlcd_columns. The driver must have been loaded with charlcd=lcd.
 * The parameter stays set, so other tests of /dev/lcd cannot follow in the same guest.
 */

#include "../reading-live/stage.h"
#include "../reading/invent.h"
#include "harness.h"

#define ESC		"\033["
#define COLUMNS		"/sys/module/vklcd_core/parameters/charlcd_columns"
#define GLASSES		20
#define RUNS		50
#define MAX_COLUMNS	16

static void use_columns(unsigned int columns)
{
	if (write_file(COLUMNS, format("%u", columns)))
		die("cannot set %u columns", columns);
}

static void start_with_columns(const char *glass, unsigned int columns)
{
	use_columns(columns);
	start(&bus_i2c, "pcf85176", glass, "");
}

/* Write to /dev/lcd, and return what the first line shows after a pause. */
static char *print_and_wait(const char *text)
{
	print(text);
	sleep_ms(60);

	return seen(0);
}

/* What LCDproc's linux_devlcd2 sends */
TEST_F(board, changed_cells_give_the_right_number)
{
	start_with_columns("pdc-6x1", 6);
	EXPECT_STREQ("123457", print_and_wait("\f123457"));
	EXPECT_STREQ("___21.5", print_and_wait(ESC "Lx0y0;  21.5"));
	EXPECT_STREQ("___21.6", print_and_wait(ESC "Lx5y0;6"));
	EXPECT_STREQ("__21.6°", print_and_wait("\r21.6\xdf" ESC "Lk"));
	EXPECT_STREQ("__21.7°", print_and_wait("\r21.7\xc2\xb0"));

	start_with_columns("clock4", 5);
	EXPECT_STREQ("1234", print_and_wait(ESC "Lx0y0;12 34"));
	EXPECT_STREQ("12:34", print_and_wait(ESC "Lx2y0;:"));
}

TEST_F(board, each_line_has_a_row)
{
	start_with_columns("sonoff-elite", 8);
	EXPECT_STREQ("_28.0", print_and_wait("\f28.0\n-3.5" ESC "Lx0y2;7"));
	EXPECT_STREQ("_-3.5", seen(1));

	/* A row that is not written leaves its line alone. */
	set("line1/message", "44");
	EXPECT_STREQ("_29.0", print_and_wait(ESC "Lx1y0;9"));
	EXPECT_STREQ("__44", seen(1));

	EXPECT_STREQ("__9.0", print_and_wait(ESC "LL"));
	EXPECT_STREQ("__3.5", seen(1));
	EXPECT_STREQ("____", print_and_wait("\f"));
	EXPECT_STREQ("____", seen(1));
}

TEST_F(board, a_long_row_scrolls)
{
	start_with_columns("pdc-6x1", 128);
	set("scroll_step_ms", "100");
	print("\f12345678");
	EXPECT_TRUE(eventually(!strcmp("345678", seen(0))));
	EXPECT_EQ(EINVAL, write_file(COLUMNS, "129"));
}

TEST_F(board, a_row_is_drawn_after_a_pause)
{
	start_with_columns("pdc-6x1", 6);
	print_and_wait("\f199");
	clear_record();
	print("\r2");
	sleep_ms(5);
	print("0");
	sleep_ms(5);
	print_and_wait("0");
	EXPECT_STREQ("___200 ", images(0));
}

TEST_F(board, a_writer_that_never_pauses_is_drawn_too)
{
	__u64 start_ns;
	int fd;

	start_with_columns("pdc-6x1", 6);
	print_and_wait("\f");
	clear_record();
	fd = open("/dev/lcd", O_WRONLY);
	for (start_ns = now_ns(); now_ns() - start_ns < 130000000; sleep_ms(5))
		EXPECT_EQ(2, write(fd, "\r7", 2));
	EXPECT_STREQ("_____7", seen(0));
}

TEST_F(board, a_later_write_wins)
{
	start_with_columns("pdc-6x1", 6);
	write_file("/dev/lcd", "\f111");
	EXPECT_STREQ("___111", shown(0));

	write_file("/dev/lcd", "\f222");
	set("message", "333");
	sleep_ms(200);
	EXPECT_STREQ("___333", seen(0));

	write_file("/dev/lcd", "\f444");
	set("ram", filled('0'));
	sleep_ms(200);
	EXPECT_STREQ("______", seen(0));
}

TEST_F(board, display_goes_off_and_no_digit_blinks)
{
	start_with_columns("pdc-6x1", 6);
	print_and_wait(ESC "LI123456\r");
	clear_record();
	sleep_ms(1500);
	EXPECT_EQ(0, number("frames"));
	print(ESC "Lb" ESC "Ld");
	EXPECT_EQ(0, number("lcd"));
	EXPECT_STREQ("123456", print(ESC "LD"));
}

TEST_F(board, an_unbind_empties_the_rows)
{
	start_with_columns("pdc-6x1", 6);
	write_file("/dev/lcd", "\f123");
	EXPECT_EQ(0, unbind_display());
	EXPECT_EQ(0, write_file("/dev/lcd", "\f456" ESC "LL"));
	EXPECT_EQ(0, bind_display());
	EXPECT_STREQ("_____7", print_and_wait("7"));
}

/* The row that an HD44780 would hold, and the bytes that were sent to make it so */
struct hd44780 {
	char cells[MAX_COLUMNS + 1];
	unsigned int columns;
	unsigned int x;
	char *sent;
};

static __u64 seed = 1;

static unsigned int choose_by_seed(unsigned int bound)
{
	return random_below(&seed, bound);
}

static void send(struct hd44780 *row, const char *bytes)
{
	row->sent = format("%s%s", row->sent, bytes);
}

static void type(struct hd44780 *row, const char *plain)
{
	for (; *plain; plain++) {
		send(row, *plain == *DEGREE ? "\xdf" : format("%c", *plain));
		if (row->x < row->columns)
			row->cells[row->x++] = *plain;
	}
}

static void blank_from(struct hd44780 *row, unsigned int x)
{
	memset(&row->cells[x], ' ', row->columns - x);
}

static void clear(struct hd44780 *row)
{
	send(row, choose(2) ? "\f" : ESC "2J");
	blank_from(row, 0);
	row->x = 0;
}

static void move_at_random(struct hd44780 *row)
{
	switch (choose(5)) {
	case 0:
		send(row, choose(2) ? "\r" : ESC "H");
		row->x = 0;
		break;
	case 1:
		send(row, ESC "Ll");
		row->x -= row->x > 0;
		break;
	case 2:
		send(row, ESC "Lr");
		row->x += row->x < row->columns;
		break;
	default:
		row->x = choose(row->columns);
		send(row, format(ESC "Lx%uy0;", row->x));
	}
}

static void edit_at_random(struct hd44780 *row)
{
	char plain[MOST_TEXT + 1];

	switch (choose(12)) {
	case 0:
		clear(row);
		break;
	case 1:
		send(row, ESC "Lk");
		blank_from(row, row->x);
		break;
	case 2:
		send(row, "\n");
		blank_from(row, row->x);
		row->x = 0;
		break;
	case 3:
		send(row, "\b");
		row->x -= row->x > 0;
		row->cells[row->x] = ' ';
		break;
	case 4:
		send(row, ESC "LL");
		memmove(row->cells, row->cells + 1, row->columns - 1);
		blank_from(row, row->columns - 1);
		break;
	case 5:
		send(row, ESC "LR");
		memmove(row->cells + 1, row->cells, row->columns - 1);
		row->cells[0] = ' ';
		break;
	case 6:
	case 7:
	case 8:
		type(row, format("%c", "0123456789 .:-"[choose(14)]));
		break;
	default:
		invent_text(plain);
		type(row, plain);
	}
}

/* Text that does not fit stands at its first step, since scroll_step_ms is 0. */
static bool glass_reads_as(const char *cells, unsigned int *still)
{
	struct meaning meaning = meaning_of(&wired, cells);
	struct tape tape = tape_of(&wired, meaning.text);
	struct reading reading;

	look(&reading);
	if (reading.sign != meaning.sign || strcmp(reading.unit, meaning.unit))
		return false;

	if (digits_read_as(&wired, &reading, meaning.text)) {
		++*still;
		return true;
	}
	for (int start = 0; start < wired.nr_digits; start++) {
		if (shows_tape(&wired, &reading, &tape, start, 0))
			return !could_stand_still(&wired, meaning.text);
	}

	return false;
}

static bool reader_knows_units(const struct wired_glass *glass)
{
	for (int i = 0; i < glass->nr_units; i++) {
		if (!strstr(" " DEGREE "C V % ", format(" %s ", glass->units[i].text)))
			return false;
	}

	return true;
}

/*
 * set_stage() tells the reader of only some units, so look ahead for a seed whose glass has no
 * others. If the driver refuses that glass, set_stage() takes the next, so count its units too.
 */
static void start_made_up_glass(void)
{
	struct wired_glass glass;
	__u64 glass_seed;

	do {
		do {
			glass_seed = seed;
			invent_glass(&glass);
		} while (!reader_knows_units(&glass));
		seed = glass_seed;
		set_stage(NULL);
	} while (occurrences(run("ls /sys/class/leds", NULL), "unit") != wired.nr_units);
}

TEST_F_TIMEOUT(board, the_glass_reads_as_an_hd44780s_row, 600)
{
	unsigned int still = 0;

	choose = choose_by_seed;
	for (unsigned int glass = 0; glass < GLASSES; glass++) {
		struct hd44780 row = { .columns = 1 + choose(MAX_COLUMNS), .sent = "" };

		use_columns(row.columns);
		start_made_up_glass();
		set("scroll_step_ms", "0");
		clear(&row);

		for (unsigned int run = 0; run < RUNS; run++) {
			for (unsigned int count = 1 + choose(3); count; count--) {
				if (choose(3))
					move_at_random(&row);
				edit_at_random(&row);
			}
			ASSERT_EQ(0, write_file("/dev/lcd", row.sent));
			sleep_ms(60);
			ASSERT_TRUE(glass_reads_as(row.cells, &still))
				TH_LOG("glass %u, run %u: not '%s'", glass, run, row.cells);
			row.sent = "";
		}
	}

	TH_LOG("%u of %u rows stood still", still, GLASSES * RUNS);
	EXPECT_GT(still, GLASSES * RUNS / 4);
}

TEST_HARNESS_MAIN
