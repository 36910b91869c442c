/*
 * The world that every policy test starts in: one 1280x720 display, three clients, a clock at 0,
 * and a host that knows only what it is told. The fixture owns all of it. Every helper that changes
 * the policy ends in settle(), which checks the invariants.
 */
#pragma once

#include "policy/desktop/placement.h"
#include "policy/frames/gravity.h"
#include "policy/model/package.h"
#include "policy/policy.h"
#include "policy/requests/client.h"
#include "policy/requests/layer_shell.h"
#include "policy/requests/permission.h"
#include "policy/requests/toast.h"
#include "policy/routing/touch.h"
#include "policy/vocabulary/spelling.h"
#include "policy/windows/display.h"
#include "policy/windows/window.h"
#include "tests/support/test.h"
#include "util/count.h"

enum {
	BASE = 1,
	DIALOG = 2,
	STARTING = 3,
	DRAWN_APPLICATION = 4,
	PANEL = 1000,
	MEDIA = 1001,
	SUB_PANEL = 1002,
	ATTACHED_DIALOG = 1003,
	MEDIA_OVERLAY = 1004,
	ABOVE_SUB_PANEL = 1005,
	STATUS_BAR = 2000,
	SEARCH_BAR = 2001,
	PHONE = 2002,
	SYSTEM_ALERT = 2003,
	KEYGUARD = 2004,
	TOAST = 2005,
	SYSTEM_OVERLAY = 2006,
	SYSTEM_DIALOG = 2008,
	KEYGUARD_DIALOG = 2009,
	SYSTEM_ERROR = 2010,
	KEYBOARD = 2011,
	KEYBOARD_DIALOG = 2012,
	WALLPAPER = 2013,
	STATUS_BAR_PANEL = 2014,
	NAVIGATION_BAR = 2019,
	NAVIGATION_BAR_PANEL = 2024,
	PRIVATE_PRESENTATION = 2030,
	PRESENTATION = 2037,
	OVERLAY = 2038,
};

enum {
	TOP_LEFT = GRAVITY_LEFT | GRAVITY_TOP,
	BOTTOM_RIGHT = GRAVITY_RIGHT | GRAVITY_BOTTOM,
};

/* What the host has been told of one object. It outlives the object. */
struct record {
	struct list link;
	const void *object;
	uint32_t what; /* every change so far; a test may clear it */
	enum removal removal;
	enum cancellation cancellation;
	bool focused;
	struct list stack_link;
	struct window window; /* a copy of just the fields that were reported */
};

struct world {
	struct policy *policy;
	struct display *display;
	int64_t now;
	uint64_t seed;
	struct refusal refusal; /* the last one */
	char context[100]; /* opens the message of a broken invariant */
	struct list records, mirror;
	int toasts_without_outcome;
};

extern struct world world;
extern struct client *app; /* holds nothing */
extern struct client *floater; /* holds overlay */
extern struct client *shell; /* holds system */

/* A window to add. A size of 0 stands for match_parent. */
struct spec {
	uint32_t type;
	const char *token, *display;
	uint32_t flags, gravity;
	int width, height, x, y;
	bool blank; /* it does not draw */
	bool duplicate;
};

/* add(client, TYPE, .field = value, ...) must be accepted; try_add() returns NULL if refused. */
#define add(client, ...) accepted(try_add(client, __VA_ARGS__))
#define try_add(client, ...) add_spec(client, (struct spec){.type = __VA_ARGS__})
#define AT(left, top, w, h) \
	.gravity = TOP_LEFT, .x = (left), .y = (top), .width = (w), .height = (h)

/* update(window, field, value) changes one layout parameter. */
#define update(window, field, value) \
	do { \
		struct params changed = (window)->params; \
		changed.field = (value); \
		ck_assert(window_update(window, &changed, &world.refusal)); \
		settle(); \
	} while (0)

uint32_t random_below(uint32_t bound);
void settle(void);
void advance(int64_t ms);
struct record *record_of(const void *object); /* which may have been freed */

struct client *connect_as(const char *package);
void disconnect(struct client *client);
void decide(struct client *client, enum permission permission, enum permission_state state);
void suspend(struct client *client, bool suspended);
void switch_to(const char *user);
struct token *start_activity(struct client *client);
struct token *create_token(uint32_t type); /* the shell's */
void revoke_token(struct token *token);
struct display *plug(const char *name, int x, int width, int height);
struct display *plug_private(const char *name, int x, int width, int height);
void unplug(struct display *display);

struct window *add_spec(struct client *client, struct spec spec);
struct window *accepted(struct window *window);
struct window *add_activity(struct client *client); /* a new activity's full-size window */
struct window *add_plain(struct client *client, struct window *parent, int width, int height);
struct window *add_panel(struct panel panel); /* the shell's */
struct window *add_keyboard(int height); /* the shell's, along the bottom */
void set_mode(struct window *window, enum window_mode mode);
void draw(struct window *window, int width, int height);
void remove_window(struct window *window);

struct window *press(int id, double x, double y); /* returns the window that takes it */
void slide(int id, double x, double y);
void release(int id);
struct window *tap(double x, double y);
void drag(struct window *window, uint32_t edges, double dx, double dy);

/* NULL text makes a custom toast. Returns NULL if refused. */
struct toast *post(struct client *client, const char *text, int duration);

/* The whole stack, top first. */
#define expect_stack(...) ck_assert(stack_is((const struct window *[]){__VA_ARGS__, NULL}))
bool stack_is(const struct window *const *windows);

#define expect_frame(window, ...) expect_rect((window)->frame, (struct rect){__VA_ARGS__}, __LINE__)
void expect_rect(struct rect got, struct rect wanted, int line);

#define expect_asked(window, w, h) \
	do { \
		ck_assert_int_eq((window)->asked_width, w); \
		ck_assert_int_eq((window)->asked_height, h); \
	} while (0)

#define expect_hidden(window, why) \
	ck_assert_str_eq(spelling_hidden_by((window)->hidden_by), spelling_hidden_by(HIDDEN_BY_##why))
#define expect_shown(window) expect_hidden(window, NONE)

void expect_refusal(bool succeeded, enum result result, enum reason reason, const char *words);
void expect_removed(const struct window *window, enum removal why);
