// SPDX-License-Identifier: GPL-2.0
/*
 * Run a command at a terminal, with a script in the place of the person.
 *
 *   at-terminal PERSON COMMAND...
 *
 * At each prompt, which ends in "] ", the shell runs PERSON with the prompt in $QUESTION and the
 * command's process in $ASKER, and what it prints is typed. All that the terminal shows is printed.
 * This ends when the command and its children have, with the command's status.
 */

#include <pty.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static void answer(const char *person, const char *question, int terminal)
{
	char reply[64];
	FILE *typed;

	fflush(stdout);
	setenv("QUESTION", question, 1);
	typed = popen(person, "r");
	if (!typed || write(terminal, reply, fread(reply, 1, sizeof(reply), typed)) < 0)
		exit(125);
	pclose(typed);
}

int main(int argc, char **argv)
{
	char row[256], byte;
	int terminal, status;
	size_t length = 0;
	pid_t asker;

	asker = argc < 3 ? -1 : forkpty(&terminal, NULL, NULL, NULL);
	if (!asker)
		execvp(argv[2], argv + 2);
	if (asker <= 0) {
		perror("at-terminal PERSON COMMAND...");
		return 125;
	}

	snprintf(row, sizeof(row), "%d", asker);
	setenv("ASKER", row, 1);
	while (read(terminal, &byte, 1) == 1) {
		if (byte != '\r')
			putchar(byte);
		length = byte == '\n' || length == sizeof(row) - 1 ? 0 : length;
		row[length] = byte;
		length += byte != '\n';
		row[length] = '\0';
		if (strstr(row, "[y/n") && byte == ' ' && row[length - 2] == ']') {
			answer(argv[1], row, terminal);
			length = 0;
		}
	}

	waitpid(asker, &status, 0);
	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
