// SPDX-License-Identifier: GPL-2.0
/* Reading and writing small files, such as sysfs attributes */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "file.h"

#define WRITE_TRIES	3
#define RETRY_PAUSE_US	10000

void free_descriptor(int *fd)
{
	if (*fd >= 0)
		close(*fd);
}

/* Reads at most @room bytes, since a file may be endless. Returns the size or a negative errno. */
ssize_t read_file_head(const char *path, char *bytes, size_t room)
{
	int fd __free(descriptor) = open(path, O_RDONLY | O_NOCTTY | O_CLOEXEC);
	ssize_t size = 0, got;

	if (fd < 0)
		return -errno;
	while ((got = read(fd, bytes + size, room - size)) > 0)
		size += got;
	return got < 0 ? -errno : size;
}

/* Returns the whole file and a NUL after it, to be freed; or NULL with errno set. */
char *read_bytes(const char *dir, const char *name, size_t *size)
{
	char *path __free(text) = format("%s/%s", dir, name);
	int fd __free(descriptor) = open(path, O_RDONLY | O_CLOEXEC);
	char *bytes = NULL;
	ssize_t got;

	if (fd < 0)
		return NULL;
	*size = 0;
	do {
		bytes = must(realloc(bytes, *size + BUFSIZ + 1));
		got = read(fd, bytes + *size, BUFSIZ);
		*size += got;
	} while (got > 0);
	if (got < 0) {
		free(bytes);
		return NULL;
	}
	bytes[*size] = '\0';
	return bytes;
}

/* Returns a file's text without its last newline, to be freed; or NULL with errno set. */
char *read_text(const char *dir, const char *name)
{
	size_t size;
	char *text = read_bytes(dir, name, &size);

	if (text && size && text[size - 1] == '\n')
		text[size - 1] = '\0';
	return text;
}

/* Writes @bytes in one write(), as sysfs needs. Returns an errno. */
static int write_bytes(const char *dir, const char *name, const char *bytes, size_t size)
{
	char *path __free(text) = format("%s/%s", dir, name);
	int fd __free(descriptor) = open(path, O_WRONLY | O_TRUNC | O_CLOEXEC);
	ssize_t written = fd < 0 ? -1 : write(fd, bytes, size);

	if (written < 0)
		return errno;
	return (size_t)written == size ? 0 : EMSGSIZE;
}

/* Writes @text and a newline, so that even "" reaches a sysfs attribute. Returns an errno. */
int write_text(const char *dir, const char *name, const char *text)
{
	char *line __free(text) = format("%s\n", text);

	return write_bytes(dir, name, line, strlen(line));
}

/* These two retry, so that a transient error cannot prevent a clean-up. */
int write_bytes_retrying(const char *dir, const char *name, const char *bytes, size_t size)
{
	int error = write_bytes(dir, name, bytes, size);

	for (int tries = 1; error && tries < WRITE_TRIES; tries++) {
		usleep(RETRY_PAUSE_US);
		error = write_bytes(dir, name, bytes, size);
	}
	return error;
}

int write_text_retrying(const char *dir, const char *name, const char *text)
{
	char *line __free(text) = format("%s\n", text);

	return write_bytes_retrying(dir, name, line, strlen(line));
}

/* Syncs the folder, so that the file's new name survives a power cut. Returns an errno. */
static int sync_folder_of(const char *path)
{
	char *name __free(text) = folder_of(path);
	int fd __free(descriptor) = open(name, O_RDONLY | O_DIRECTORY | O_CLOEXEC);

	/* A folder may be writable and yet not readable. */
	if (fd < 0) {
		sync();
		return 0;
	}
	/* EINVAL is from a file system that cannot sync a folder. */
	return fsync(fd) && errno != EINVAL ? errno : 0;
}

/* Returns false with errno set. */
static bool write_all(int fd, const char *bytes, size_t size)
{
	for (ssize_t written; size; bytes += written, size -= written) {
		written = write(fd, bytes, size);
		if (written < 0)
			return false;
	}
	return true;
}

/* Replaces the file atomically, also across a power cut. Returns an errno. */
int try_replace_file(const char *path, const char *bytes, size_t size)
{
	char *temporary __free(text) = format("%s.XXXXXX", path);
	int fd = mkstemp(temporary);
	mode_t mask = umask(0);
	struct stat old;
	int error;

	umask(mask);
	if (fd < 0)
		return errno;
	if (!fchmod(fd, stat(path, &old) ? 0666 & ~mask : old.st_mode & 0777) &&
	    write_all(fd, bytes, size) && !fsync(fd) && !close(fd) && !rename(temporary, path))
		return sync_folder_of(path);
	error = errno;
	unlink(temporary);
	return error;
}

void replace_file(const char *path, const char *text)
{
	int error = try_replace_file(path, text, strlen(text));

	if (error)
		die("cannot write %s: %s", path, strerror(error));
}

/* Exits unless replace_file() can be expected to work, so that no long job is done in vain. */
void require_replaceable(const char *path)
{
	char *folder __free(text) = folder_of(path);
	struct stat file;

	if (!lstat(path, &file) && !S_ISREG(file.st_mode))
		die("%s is not a plain file", path);
	if (access(folder, W_OK))
		die("cannot write %s: %s", path, strerror(errno));
}
