/* The config's [autostart] section: the commands that run when Fanlight starts. */
#pragma once

#include "compositor/config/warnings.h"

struct autostart_job {
	char *name, *command; /* an empty command is not run */
	struct ini_file_place place;
};

/* Takes a key of the section into an array of jobs, or returns false with the cause written. */
bool config_autostart_add(struct wl_array *jobs, const struct ini_file_entry *entry,
                          struct warnings *warnings, char *cause, size_t size);

void config_autostart_finish(struct wl_array *jobs);
