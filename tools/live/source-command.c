// SPDX-License-Identifier: GPL-2.0
/*
 * The source that is a shell command. This runs in the child of polled.c, which stays between the
 * engine and the shell so that it can end all that the command has started.
 */

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lib/file.h"
#include "lib/input.h"
#include "source.h"

/* A command that prints more than this, on either stream, is killed. */
#define MAX_OUTPUT_BYTES	(64 * 1024)

enum { OUTPUT, ERRORS, STREAMS };

struct stream {
	int fd;
	size_t size;
	char bytes[MAX_OUTPUT_BYTES + 1];
};

static __noreturn void run_shell(const char *command, int pipes[STREAMS][2], sigset_t *blocked)
{
	sigprocmask(SIG_UNBLOCK, blocked, NULL);
	setpgid(0, 0);
	if (dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO) >= 0 &&
	    dup2(pipes[OUTPUT][1], STDOUT_FILENO) >= 0 &&
	    dup2(pipes[ERRORS][1], STDERR_FILENO) >= 0)
		execl("/bin/sh", "sh", "-c", "--", command, NULL);
	_exit(127);
}

/* Reads what the pipe holds, without blocking. Returns false if the output is over the limit. */
static bool read_available(struct stream *stream)
{
	while (stream->fd >= 0 && stream->size <= MAX_OUTPUT_BYTES) {
		ssize_t got = read(stream->fd, stream->bytes + stream->size,
				   sizeof(stream->bytes) - stream->size);

		if (got < 0)
			break;
		if (!got)
			stream->fd = -1;
		stream->size += got;
	}
	return stream->size <= MAX_OUTPUT_BYTES;
}

/* Collects output until the shell exits, without reaping it. False on SIGTERM or a flood. */
static bool wait_for_shell(pid_t shell, int signals, struct stream *streams,
			   struct reading *reading)
{
	for (;;) {
		struct pollfd files[] = {
			{ signals, POLLIN, 0 },
			{ streams[OUTPUT].fd, POLLIN, 0 },
			{ streams[ERRORS].fd, POLLIN, 0 },
		};
		struct signalfd_siginfo signal;
		siginfo_t exited = {};

		poll(files, ARRAY_SIZE(files), -1);
		if (read(signals, &signal, sizeof(signal)) > 0 && signal.ssi_signo == SIGTERM)
			return set_problem(&reading->problem, "the command was stopped");
		waitid(P_PID, shell, &exited, WEXITED | WNOHANG | WNOWAIT);
		if (!read_available(&streams[OUTPUT]) || !read_available(&streams[ERRORS]))
			return set_problem(&reading->problem, "the command prints over %d KiB",
					   MAX_OUTPUT_BYTES / 1024);
		if (exited.si_pid)
			return true;
	}
}

/* Returns whether any child could be sent the signal. waitid() fails for other processes. */
static bool kill_children(void)
{
	char **entries __free(list) = list_dir("/proc");
	bool any = false;

	for (char **entry = entries; *entry; entry++) {
		int pid = atoi(*entry);

		if (pid > 0 && !waitid(P_PID, pid, &(siginfo_t){}, WEXITED | WNOHANG | WNOWAIT))
			any |= !kill(pid, SIGKILL);
	}
	return any;
}

/*
 * Kills the shell's process group, and then any process that left the group: as the subreaper, this
 * process inherits those. Returns the shell's wait status.
 */
static int kill_process_tree(pid_t shell)
{
	int status = 0;
	pid_t reaped;

	kill(-shell, SIGKILL);
	kill(shell, SIGKILL);
	waitpid(shell, &status, 0);
	do {
		reaped = waitpid(-1, NULL, WNOHANG);
	} while (reaped > 0 || (!reaped && kill_children() && wait(NULL) > 0));
	return status;
}

/* Cuts the stream off after its first line. Returns that line's size. */
static size_t cut_first_line(struct stream *stream)
{
	const char *newline = memchr(stream->bytes, '\n', stream->size);
	size_t size = newline ? (size_t)(newline - stream->bytes) : stream->size;

	while (size && stream->bytes[size - 1] == '\r')
		size--;
	stream->bytes[size] = '\0';
	return size;
}

static void parse_output(struct stream *streams, int status, struct reading *reading)
{
	char *text __free(text) = NULL, *remark __free(text) = NULL;
	const char *output = streams[OUTPUT].bytes, *errors = streams[ERRORS].bytes;
	bool is_blank = strspn(output, WHITE_SPACE) == streams[OUTPUT].size;
	const char *colon = cut_first_line(&streams[ERRORS]) ? ": " : "";
	size_t size = cut_first_line(&streams[OUTPUT]);
	/* A program that redraws its row leaves its value after the last CR. */
	const char *redrawn = strrchr(output, '\r');

	if (strlen(output) == size) {
		output = redrawn ? redrawn + 1 : output;
		text = decode_text(output, strlen(output), NULL, "the output", NULL, &remark);
	}

	reading->is_absent = is_blank;
	if (WIFSIGNALED(status))
		set_problem(&reading->problem, "the command is ended by signal %d",
			    WTERMSIG(status));
	else if (WEXITSTATUS(status))
		set_problem(&reading->problem, "the command fails with status %d%s%.200s",
			    WEXITSTATUS(status), colon, errors);
	else if (!streams[OUTPUT].size)
		set_problem(&reading->problem, "the command prints nothing%s%.200s", colon, errors);
	else if (!text || strlen(text) > MAX_LINE_BYTES)
		set_problem(&reading->problem,
			    "the command prints no line of text of at most %d bytes",
			    MAX_LINE_BYTES);
	else
		set_reading_text(reading, text);

	/* Other words in the command's error are another cause; other numbers may be a time. */
	for (; *errors; errors++)
		if (isalpha((unsigned char)*errors))
			reading->problem.cause = 31 * reading->problem.cause + *errors;
}

void command_reader(const char *command, const struct style *style, struct reading *reading)
{
	static struct stream streams[STREAMS];
	int pipes[STREAMS][2], signals;
	sigset_t awaited;
	pid_t shell = -1;

	(void)style;
	sigemptyset(&awaited);
	sigaddset(&awaited, SIGCHLD);
	sigaddset(&awaited, SIGTERM);
	sigprocmask(SIG_BLOCK, &awaited, NULL);
	signals = signalfd(-1, &awaited, SFD_CLOEXEC | SFD_NONBLOCK);
	prctl(PR_SET_CHILD_SUBREAPER, 1);
	if (signals >= 0 && !pipe2(pipes[OUTPUT], O_CLOEXEC) && !pipe2(pipes[ERRORS], O_CLOEXEC))
		shell = fork();
	if (shell < 0) {
		set_problem(&reading->problem, "cannot start the command: %s", strerror(errno));
		return;
	}
	if (!shell)
		run_shell(command, pipes, &awaited);

	for (int i = 0; i < STREAMS; i++) {
		close(pipes[i][1]);
		streams[i].fd = pipes[i][0];
		fcntl(streams[i].fd, F_SETFL, O_NONBLOCK);
	}
	if (wait_for_shell(shell, signals, streams, reading))
		parse_output(streams, kill_process_tree(shell), reading);
	else
		kill_process_tree(shell);
}
