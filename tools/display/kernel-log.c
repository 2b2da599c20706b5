// SPDX-License-Identifier: GPL-2.0
/* What a driver has logged about a device */

#include <fcntl.h>
#include <stdio.h>
#include <string.h>

#include "kernel-log.h"
#include "lib/file.h"

/* /dev/kmsg refuses a read too short for its next record. */
#define KMSG_BUFFER_BYTES	16384

/* Returns the messages, oldest first and without their prefix, for free_list(); or NULL. */
char **kernel_messages(const char *driver, const char *device)
{
	char *prefix __free(text) = format(";%s %s: ", driver, device);
	char *path __free(text) = system_path("/dev/kmsg");
	char *record __free(text) = NULL;
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC), count = 0;
	static char buffer[KMSG_BUFFER_BYTES];
	char **messages;
	size_t size;
	FILE *log;

	if (fd < 0)
		return NULL;
	messages = must(calloc(1, sizeof(*messages)));
	log = must(fdopen(fd, "r"));
	setvbuf(log, buffer, _IOFBF, sizeof(buffer));
	while (getline(&record, &size, log) > 0) {
		char *message = strstr(record, prefix);

		if (!message)
			continue;
		message += strlen(prefix);
		messages = must(realloc(messages, (count + 2) * sizeof(*messages)));
		messages[count++] = must(strndup(message, strcspn(message, "\n")));
		messages[count] = NULL;
	}
	fclose(log);
	return messages;
}
