// SPDX-License-Identifier: GPL-2.0
/*
 * follow COMMAND FEED SCENES SEED GLASS...
 *
 * Check that the glass shows what its source says, at every moment. In each scene COMMAND, which
 * is a vklcd, shows a seeded source through the real driver, while things go wrong around it.
 * Every other scene has one of the GLASS files; the rest have made-up glass. FEED names the source
 * of all scenes; or it is "each", and then the scenes of when.c come last. This stops at the first
 * wrong reading, and prints what led to it.
 */

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../reading/invent.h"
#include "board.h"
#include "feed.h"
#include "stage.h"
#include "watch.h"
#include "when.h"

#define STRETCH_MS	100
#define MISHAPS		4

static const char *command;
static __u64 seed;

static unsigned int choose_by_seed(unsigned int bound)
{
	return random_below(&seed, bound);
}

pid_t start_command(const char *arguments, int input)
{
	pid_t pid;

	tell("vklcd %s", arguments);
	pid = fork();
	if (!pid) {
		signal(SIGPIPE, SIG_DFL);
		dup2(input, STDIN_FILENO);
		execl("/bin/sh", "sh", "-c",
		      format("exec %s %s >>/tmp/said 2>&1", command, arguments), NULL);
		_exit(EXIT_FAILURE);
	}
	close(input);

	return pid;
}

void end_command(pid_t pid, int signal)
{
	kill(pid, signal);
	waitpid(pid, NULL, 0);
}

void fail(const char *fault)
{
	printf("%s# %6lld %s\n# message '%s', pixels %s\n# %s\n%s\n", story, now_ms(), fault,
	       get("message"), state("glass"), lcd.properties, read_file("/tmp/said") ?: "");
	puts("a reading is wrong");
	run("killall -9 vklcd", &(int){ 0 });
	exit(EXIT_FAILURE);
}

/* The source changes about once in @change_ms, or not at all for 0. */
static void pass(int ms, int change_ms)
{
	for (long long end_ms = now_ms() + ms; now_ms() < end_ms;) {
		const char *fault;

		feed_on(change_ms && !choose(change_ms / STRETCH_MS));
		fault = watch_for(STRETCH_MS);
		if (fault)
			fail(fault);
	}
}

/* Nothing can reach the glass while the bus fails, so only what follows is judged. */
static void fail_bus(void)
{
	bool unplugs = choose(2);

	tell(unplugs ? "unplugged" : "NACKs");
	allow_anything(3000);
	model(unplugs ? "unplug" : "nack 1 1000");
	feed_on(true);
	pass(1500, 700);
	model(unplugs ? "plug" : "nack 0 0");
	/* A chip that lost power unnoticed waits for the next refresh; here that comes at once. */
	set("refresh_ms", "100");
	allow_anything(RECOVERY_DELAY_MS);
	pass(RECOVERY_DELAY_MS, 0);
	set("refresh_ms", "10000");
}

static void rebind(void)
{
	tell("unbind");
	if (unbind_display())
		die("cannot unbind");
	expect_instead("");
	pass(choose(3000), 1500);
	tell("bind");
	if (bind_display())
		die("cannot bind");
	expect_instead(NULL);
	allow_dark(RECOVERY_DELAY_MS);
}

static pid_t borrow(void)
{
	bool alerts = choose(2);
	pid_t borrower = start_command(alerts ? "show --for 100 Err" : "test --ms 60000", -1);

	allow_anything(alerts ? RETURN_DELAY_MS : 100000);
	expect_instead("Err");
	pass(500 + choose(2000), 700);

	return borrower;
}

static void give_back(pid_t borrower, const char *then)
{
	tell("the borrower ends");
	end_command(borrower, choose(2) ? SIGTERM : SIGKILL);
	expect_instead(then);
	allow_anything(0);
	allow_dark(RETURN_DELAY_MS);
}

static void end_scene(pid_t owner)
{
	pid_t borrower;

	if (!choose(3) && feed_dies()) {
		pass(1000, 0);
		waitpid(owner, NULL, 0);
		return;
	}

	borrower = choose(2) ? borrow() : 0;
	tell("the owner ends");
	end_command(owner, choose(2) ? SIGTERM : SIGKILL);
	feed_end();
	if (borrower) {
		pass(300, 0);
		give_back(borrower, "");
	}
	expect_instead("");
	pass(1000, 0);
}

static void play_scene(enum feed feed, const char *dtsi)
{
	const char *arguments;
	pid_t owner;
	int input;

	story = "";
	unlink("/tmp/said");
	tell("glass %s", dtsi ?: "made up");
	set_stage(dtsi);
	arguments = feed_start(feed, &input);
	owner = start_command(arguments, input);

	for (int i = 0; i < MISHAPS; i++) {
		unsigned int mishap = choose(4);

		pass(4000, 1000);
		if (mishap == 0)
			fail_bus();
		else if (mishap == 1)
			rebind();
		else if (mishap == 2)
			give_back(borrow(), NULL);
		/* A source that stays as it is shows whether the command recovers by itself. */
		pass(mishap == 3 ? 7000 : 2000, 0);
	}
	end_scene(owner);
	excuse_violations();
}

/* Returns NR_FEEDS for "each". */
static enum feed find_feed(const char *name)
{
	static const char *const names[] = {
		[ROUNDED_PIPE] = "rounded", [PLAIN_PIPE] = "plain", [SCALED_PIPE] = "scaled",
		[COUNTER_PIPE] = "counter", [SENSOR] = "sensor", [PANEL_FILE] = "file",
		[PANEL_COMMAND] = "command", [CLOCK] = "clock", [NR_FEEDS] = "each",
	};

	for (enum feed feed = 0; feed <= NR_FEEDS; feed++)
		if (!strcmp(names[feed], name))
			return feed;
	die("there is no feed %s", name);
}

int main(int argc, char **argv)
{
	enum feed feed;
	int scenes;

	if (argc < 6)
		die("usage: follow COMMAND FEED SCENES SEED GLASS...");
	command = argv[1];
	feed = find_feed(argv[2]);
	scenes = atoi(argv[3]);
	seed = atoll(argv[4]);
	choose = choose_by_seed;
	signal(SIGPIPE, SIG_IGN);

	for (int scene = 0; scene < scenes; scene++)
		play_scene(feed < NR_FEEDS ? (int)feed : scene / 2 % NR_FEEDS,
			   scene % 2 ? NULL : argv[5 + scene / 2 % (argc - 5)]);
	if (feed == NR_FEEDS)
		play_when_scenes("/glass/pdc-6x1.dtsi");

	printf("%d scenes; looks: %lu still, %lu scrolling, %lu dashes, %lu dark\n", scenes,
	       looks.still, looks.scrolling, looks.dashes, looks.dark);

	return !(looks.still && looks.scrolling && looks.dashes && looks.dark);
}
