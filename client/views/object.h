/*
 * The app, its contexts, and the lifetime of all that is made from them.
 *
 * A destroyed object is dead at once, but its memory lasts until the loop's turn ends. So whoever
 * called back into the program can still look whether its object has survived.
 */
#pragma once

#include <fanlight/views.h>
#include <pango/pango.h>
#include <pthread.h>
#include <stdatomic.h>
#include <wayland-client.h>

#include "client/plain/globals.h"

/* The first member of everything that a context owns. */
struct object {
	struct fanlight_app *app;
	struct fanlight_context *context;
	struct wl_list link; /* context.objects, or app.graveyard */
	void (*finish)(struct object *object);
	void (*tick)(struct object *object); /* if set, runs at the end of each turn */
	void (*release)(struct object *object); /* if set, runs just before the memory is freed */
	struct wl_list tick_link;
	bool dead;
};

struct fanlight_context {
	struct object *owner; /* the app or an activity */
	struct wl_list objects; /* newest first */
	bool ended;
	/* An activity's: */
	const char *token;
	struct fanlight_view *main_view;
	const struct fanlight_params *main_params; /* while it starts */
};

/* A key as the keyboard gave it, going down or up. */
struct observed_key {
	bool pressed;
	uint32_t keycode, keysym, modifiers; /* as xkb numbers them */
	uint32_t time;
	const char *text; /* what it types, or else its name */
};

/* How client/atspi/ follows the app. */
struct root;
struct observer {
	void (*end_turn)(void); /* after the windows have drawn, and before the dead are freed */
	bool (*offer_key)(const struct root *root, const struct observed_key *key); /* true takes it */
};

struct fanlight_app {
	struct object object;
	struct fanlight_context context;
	pthread_t thread;
	char *id;

	struct wl_display *display;
	struct plain_globals globals;
	struct fanlight *fanlight; /* NULL on another compositor */
	PangoContext *pango;
	double text_scale;
	const struct observer *observer; /* or NULL */
	struct input *input;
	struct metrics *metrics;
	struct wl_list roots;
	bool drawing; /* a tree is being walked, and must keep its shape */

	int epoll_fd, wake_fd;
	bool in_turn;
	bool stirred; /* the program has changed something since the ticks began */
	bool activity_ended; /* since the last turn's end */
	atomic_bool quitting;
	struct wl_list tickers, graveyard;
	pthread_mutex_t posts_lock;
	struct wl_list posts;

	fanlight_error_func on_error;
	void *error_data;
	fanlight_permission_func on_permission;
	void *permission_data;
};

/* Work for the next turn: a function, or else a mistake to report. */
struct object_post {
	struct wl_list link;
	fanlight_func func;
	void *data;
	struct fanlight_error mistake[];
};

/* Returns `size` zeroed bytes that start with an object, or reports why not and returns NULL. */
void *object_create(struct fanlight_context *context, size_t size,
                    void (*finish)(struct object *object));
void object_set_tick(struct object *object, void (*tick)(struct object *object));

/* Takes NULL and dead objects too. */
void object_destroy(void *pointer);
void object_end_context(struct fanlight_context *context);
void object_free_dead(struct fanlight_app *app);

/* Every public function that changes something starts with one of these two. */
bool object_check(const void *pointer, struct fanlight_error *error);
bool object_enter(const void *pointer);

/* The same, for those that add, remove or destroy views. */
bool object_check_structure(const void *object, struct fanlight_error *error);
bool object_enter_structure(const void *object);

/* Whether the app runs on Fanlight. If not, `error` says that `what` needs it. */
bool object_check_fanlight(const struct fanlight_app *app, const char *what,
                           struct fanlight_error *error);

/* These three are safe from any thread. */
void object_wake(struct fanlight_app *app);
void object_post(struct fanlight_app *app, struct object_post *post);
void object_report(struct fanlight_app *app, const struct fanlight_error *mistake);

/* Reports a wrong argument. */
void object_complain(const void *object, const char *message);
