#include "compositor/session/hints_file.h"

#include <stdlib.h>
#include <strings.h>
#include <wlr/util/log.h>

#include "compositor/files/state_file.h"

#define HINT "keys"
#define ERROR_SIZE (2 * PATH_MAX)

static const struct state_file kind = {
	.name = "hints.ini",
	.version = 1,
	.comment = "# The hints that Fanlight has shown. Delete this file to see them again.\n",
};

static bool read_entry(void *data, const struct ini_file_entry *entry, char *cause, size_t size)
{
	bool *shown = data;
	*shown |= entry->key && strcasecmp(entry->key, HINT) == 0;
	return true;
}

bool hints_file_is_due(void)
{
	char *path = state_file_path(&kind), error[ERROR_SIZE];
	bool shown = false;
	bool read = path && state_file_read(&kind, path, read_entry, &shown, error, sizeof(error));
	if (path && !read) {
		wlr_log(WLR_ERROR, "%s. The file is left as it is, and no hint is shown.", error);
	}
	free(path);
	return read && !shown;
}

static void print(FILE *out, const void *data)
{
	fputs(HINT " = shown\n", out);
}

bool hints_file_store(void)
{
	char *path = state_file_path(&kind), error[ERROR_SIZE];
	struct atomic_file file;
	bool locked = path && atomic_file_lock(&file, path);
	bool stored = locked && state_file_write(&kind, &file, print, NULL);
	if (path && !stored) {
		state_file_cannot_write(path, error, sizeof(error));
		wlr_log(WLR_ERROR, "%s. No hint is shown.", error);
	}
	if (locked) {
		atomic_file_unlock(&file);
	}
	free(path);
	return stored;
}
