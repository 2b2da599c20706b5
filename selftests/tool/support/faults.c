// SPDX-License-Identifier: GPL-2.0
/*
 * A library to preload into vklcd, for what the mock's plain files cannot do.
 * The environment sets it up:
 *
 *   BUS_ERROR=TEXT   A write of this line takes effect and yet fails, as when the
 *                    driver keeps a value that it could not send.
 *   REFUSE_ONCE=TEXT The first write of this line fails and has no effect.
 *   REFUSE_RENAME=NAME No file can be given this name.
 *   SYNC_ERROR=1     fsync() fails.
 *   NEXT_TZ=ZONE     The first write makes this the time zone, as if it were set meanwhile.
 *   WRITE_LOG=FILE   Gets each line that is written to a file, except to standard error.
 *   DISK_LOG=FILE    Gets a line for each fsync(), rename() and unlink().
 */

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

static bool is_line_of(const char *variable, const char *bytes, size_t size)
{
	const char *text = getenv(variable);

	return text && size == strlen(text) + 1 && !memcmp(bytes, text, size - 1);
}

static int fail_with(int error)
{
	errno = error;
	return -1;
}

static void log_call(const char *call, const char *path)
{
	const char *name = getenv("DISK_LOG");
	FILE *log = name ? fopen(name, "a") : NULL;

	if (!log)
		return;
	fprintf(log, "%s %s\n", call, basename(path));
	fclose(log);
}

static void log_write(int fd, const char *bytes, size_t size)
{
	const char *name = getenv("WRITE_LOG");
	int log;

	if (!name || fd <= STDERR_FILENO || !size || bytes[size - 1] != '\n')
		return;
	log = open(name, O_WRONLY | O_CREAT | O_APPEND, 0666);
	syscall(SYS_write, log, bytes, size);
	close(log);
}

ssize_t write(int fd, const void *bytes, size_t size)
{
	static bool refused;
	ssize_t written;

	if (!refused && is_line_of("REFUSE_ONCE", bytes, size)) {
		refused = true;
		return fail_with(ENOMEM);
	}
	if (getenv("NEXT_TZ"))
		setenv("TZ", getenv("NEXT_TZ"), 1);
	log_write(fd, bytes, size);
	written = syscall(SYS_write, fd, bytes, size);
	return is_line_of("BUS_ERROR", bytes, size) ? fail_with(EIO) : written;
}

int fsync(int fd)
{
	char link[32], path[PATH_MAX] = "";

	snprintf(link, sizeof(link), "/proc/self/fd/%d", fd);
	if (readlink(link, path, sizeof(path) - 1) > 0)
		log_call("fsync", path);
	return getenv("SYNC_ERROR") ? fail_with(EIO) : syscall(SYS_fsync, fd);
}

int rename(const char *from, const char *to)
{
	log_call("rename", to);
	if (!strcmp(basename(to), getenv("REFUSE_RENAME") ?: ""))
		return fail_with(ENOSPC);
	return renameat(AT_FDCWD, from, AT_FDCWD, to);
}

int unlink(const char *path)
{
	log_call("unlink", path);
	return unlinkat(AT_FDCWD, path, 0);
}
