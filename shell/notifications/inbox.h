/* The shell's copy of the notifications that the compositor keeps for the current user. */
#pragma once

#include "fanlight-shell-notifications-v1-client-protocol.h"
#include "shell/parts/badge.h"

#define NOTIFICATIONS(name) FANLIGHT_SHELL_NOTIFICATIONS_V1_##name

/* The key of the action that a click on the notification itself chooses. */
#define INBOX_DEFAULT_ACTION "default"

struct note {
	uint32_t id, order;
	char *package, *summary, *body;
	GPtrArray *actions; /* keys and labels in turn */
	cairo_surface_t *picture; /* or NULL */
	bool critical;
	int progress;
	int64_t posted; /* in seconds of the system's time */
	uint32_t places; /* enum fanlight_shell_notifications_v1_place */
};

/* One app's share. It points into the inbox, and so lasts only until the next event. */
struct group {
	const char *package;
	GPtrArray *notes; /* those in the shade, the newest first */
	unsigned toasts; /* how many it has queued, if several */
};

struct inbox {
	struct shell *shell;
	struct fanlight_shell_notifications_v1 *proxy; /* NULL until it is bound */
	bool turns, turning_locked; /* a display can follow the device; the user keeps it from that */
	GPtrArray *notes; /* the newest first */
	GHashTable *toasts; /* from a package to a count */
	GHashTable *badges;
	bool quiet, locked;
	bool in_shade; /* the shade is open */
	GHookList watchers; /* they are called a moment after any change */
	struct fanlight_source *timer;
	int64_t told_at; /* when they last were, in ms */
};

struct inbox *inbox_create(struct shell *shell);
void inbox_destroy(struct inbox *inbox);

/* Calls back after each change, until inbox_unwatch() with the same data. */
void inbox_watch(struct inbox *inbox, fanlight_func changed, void *data);
void inbox_unwatch(struct inbox *inbox, void *data);
void inbox_announce_change(struct inbox *inbox);

struct note *inbox_create_note(void);
void inbox_destroy_note(void *data);

/* Takes the note, in place of the one with its id. */
void inbox_put(struct inbox *inbox, struct note *note);
void inbox_remove(struct inbox *inbox, uint32_t id);

/* An array of struct group for the caller to unref, the app with the newest note first. */
GPtrArray *inbox_group(const struct inbox *inbox);

/* It lasts for as long as the package has a note or toasts, and until the watchers have been told.
 */
struct badge *inbox_badge(struct inbox *inbox, const char *package);
