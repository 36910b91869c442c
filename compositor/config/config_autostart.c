#include "compositor/config/config_autostart.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "compositor/config/command.h"

/* The = or : that the line was split at, if it stands inside a word; or else NULL. */
static const char *find_split_word(const struct ini_file_entry *entry)
{
	const char *mark = entry->text + strcspn(entry->text, "=:");
	bool inside = mark == entry->text + strlen(entry->key) && mark[1] && !strchr(" \t", mark[1]);
	return inside ? mark : NULL;
}

/* What passes for the name may be the start of a command, as in `foot --font=mono`. */
static bool lacks_name(const struct ini_file_entry *entry)
{
	const char *mark = find_split_word(entry);
	const char *dash = strstr(entry->key, " -");
	return mark && strchr(entry->key, ' ') &&
	       ((dash && dash[2] != ' ') || strncmp(entry->key, "env ", 4) == 0 ||
	        strncmp(mark, "://", 3) == 0);
}

static const char *choose_command(const struct ini_file_entry *entry, struct warnings *warnings)
{
	if (lacks_name(entry)) {
		warnings_add(warnings, SEVERITY_NOTE, entry->place,
		             "the line has no name, so all of it runs; put `NAME = ` before it");
		return entry->text;
	}
	/* `TERM=xterm foot` may be meant whole, where `editor=foot vim` is not. */
	bool plain_name = strpbrk(entry->key, "abcdefghijklmnopqrstuvwxyz") && !strchr(entry->key, ' ');
	bool runs = command_is_known(entry->value);
	if (find_split_word(entry) && command_is_known(entry->text) && !(plain_name && runs)) {
		warnings_add(warnings, plain_name || runs ? SEVERITY_NOTE : SEVERITY_WARNING, entry->place,
		             "\"%.80s\" is read as a name, so only \"%.80s\" runs; to run the whole line, "
		             "put `NAME = ` before it",
		             entry->key, entry->value);
	}
	return entry->value;
}

/* A name may repeat within a file, and then each command runs. */
static bool cancel_inherited(struct wl_array *jobs, const struct ini_file_entry *entry)
{
	bool found = false;
	struct autostart_job *job;
	wl_array_for_each (job, jobs) {
		if (job->place.path != entry->place.path && strcasecmp(job->name, entry->key) == 0) {
			job->command[0] = '\0';
			found = true;
		}
	}
	return found;
}

bool config_autostart_add(struct wl_array *jobs, const struct ini_file_entry *entry,
                          struct warnings *warnings, char *cause, size_t size)
{
	const char *command = choose_command(entry, warnings);
	if (!cancel_inherited(jobs, entry) && !*command) {
		warnings_add(warnings, SEVERITY_NOTE, entry->place, "%.80s has no command", entry->key);
	}
	command_review(command, entry, warnings);

	struct autostart_job job = {strdup(entry->key), strdup(command), entry->place};
	struct autostart_job *slot = job.name && job.command ? wl_array_add(jobs, sizeof(job)) : NULL;
	if (!slot) {
		free(job.name);
		free(job.command);
		snprintf(cause, size, "out of memory");
		return false;
	}
	*slot = job;
	return true;
}

void config_autostart_finish(struct wl_array *jobs)
{
	struct autostart_job *job;
	wl_array_for_each (job, jobs) {
		free(job->name);
		free(job->command);
	}
	wl_array_release(jobs);
}
