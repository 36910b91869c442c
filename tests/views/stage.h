/*
 * The app under test and the props that the scenarios share. Each test starts with a connected app,
 * which is driven through its descriptor while the test waits and is destroyed afterwards.
 *
 * The stage_on_* callbacks write to the stage's journal. Their data is the name that starts a line.
 */
#pragma once

#include <fanlight/views.h>

#include "tests/fixture/fixture.h"

#define OPAQUE(color) (0xff000000U | (color))
#define MATCH FANLIGHT_SIZE_MATCH_PARENT
#define WRAP FANLIGHT_SIZE_WRAP_CONTENT

struct stage {
	struct fanlight_app *app;
	struct fanlight_context *context; /* the app's */
	const char *package;
	struct journal journal;
	struct fanlight_error error; /* for any call to fill in */
};

extern struct stage stage;

/* Makes the app anew on WAYLAND_DISPLAY, or destroys it. */
void stage_connect(void);
void stage_disconnect(void);

/* A stalled app gets no turns, as if it were busy. */
void stage_stall(bool stalled);

/* Lets the compositor show a frame, after which the app has drawn all that it was asked to. */
void stage_frame(void);

/* Its callbacks write "life create" and so on, "focus 1", "content", "key A" and "touch ...". */
extern const struct fanlight_activity_listener stage_listener;

/* Starts an activity of 560x400 in the middle of the display, at 360, 160. Returns it drawn. */
struct fanlight_activity *stage_activity(const char *title);

/* The same with a vertical linear view as its content, which it returns. */
struct fanlight_view *stage_content(const char *title);

/* A view of one colour and a fixed size. */
struct fanlight_view *stage_box(struct fanlight_context *context, uint32_t color, int width,
                                int height);

/* Grants the permission, and returns the parameters of an overlay that wraps its content. */
struct fanlight_params stage_overlay(int x, int y);

/* Shows a view as such an overlay at 0, 0, and returns it drawn. */
struct fanlight_view *stage_show(struct fanlight_view *view, const char *title);

/* Where the next frame puts the view in its window, as "x y width height". */
const char *stage_bounds(const struct fanlight_view *view);

/* Presses the middle of a view with a finger or the POINTER, and lets go. */
void stage_press(int finger, const struct fanlight_view *view);

void stage_on_call(void *name);
void stage_on_click(void *name, struct fanlight_view *view);
void stage_on_dismiss(void *name, bool cancelled);
void stage_on_window(void *name, struct fanlight_view *view, enum fanlight_window_event event);
bool stage_on_touch(void *name, struct fanlight_view *view, const struct fanlight_touch *touch);

#define ASSERT_SAID(names, expected) ASSERT_HEARD(&stage, names, expected)
#define AWAIT_SAID(name, line) AWAIT(strcmp(journal_last(&stage.journal, name), line) == 0)
#define ASSERT_BOUNDS(view, expected) ck_assert_str_eq(stage_bounds(view), expected)

#define ASSERT_DRAWN(color, expected) \
	do { \
		stage_frame(); \
		ASSERT_AREA(color, expected); \
	} while (0)

/* For a call that was given &stage.error. */
#define ASSERT_OK(call) ck_assert_msg(call, "%s failed: %s", #call, stage.error.message)

#define ASSERT_FAILS(call, expected) \
	do { \
		stage.error = (struct fanlight_error){0}; \
		ck_assert(!(call)); \
		ck_assert_str_eq(fanlight_result_name(stage.error.result), expected); \
		ck_assert_str_ne(stage.error.message, ""); \
	} while (0)
