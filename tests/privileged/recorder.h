/* A client of wlr-screencopy in the test's own process. */
#pragma once

#include "tests/fixture/picture.h"
#include "wlr-screencopy-unstable-v1-client-protocol.h"

#define OUTCOME "damage ready failed"

struct recorder {
	struct app *app;
	struct zwlr_screencopy_manager_v1 *manager;
	struct wl_output *output;
};

struct shot {
	struct zwlr_screencopy_frame_v1 *frame;
	struct wl_buffer *buffer;
	struct picture picture;
	struct journal journal;
};

/* As RECORDER, which is granted `capture`. */
struct recorder recorder_connect(void);

/* Gives the shot a buffer of its picture's size. */
void recorder_make_buffer(struct shot *shot, struct app *app);

/* A frame of a region, with the buffer that it asks for. */
struct shot *recorder_prepare(struct recorder recorder, bool cursor, int x, int y, int width,
                              int height);

/* Copies without waiting for damage, and expects that to work. */
struct picture recorder_copy(struct shot *shot);

/* Takes a picture of 0 200 400 400, around the bubble, and asks for the next one that differs. */
struct shot *recorder_await_change(struct recorder recorder);
