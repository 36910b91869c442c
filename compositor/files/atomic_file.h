/*
 * Replaces a file so that a crash at any point leaves the old text or the new. Writers take turns,
 * so each can read the file and change it without losing the work of another.
 */
#pragma once

#include <limits.h>
#include <stddef.h>

struct atomic_file {
	int folder; /* open and locked */
	char name[NAME_MAX + 1], draft[NAME_MAX + 1];
};

/*
 * Makes the folders on the way to the absolute `path`, waits up to a second for its turn, and
 * removes the draft of a writer that was killed. Sets errno on failure, to EWOULDBLOCK if the turn
 * did not come. A symbolic link is followed, and so stays a link.
 */
bool atomic_file_lock(struct atomic_file *file, const char *path);

/* Returns once the text is on the disk. Sets errno on failure. */
bool atomic_file_replace(const struct atomic_file *file, const char *text, size_t length);

void atomic_file_unlock(struct atomic_file *file);
