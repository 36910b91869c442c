/* A text field and an input method in the test's process. Their journals quote each text. */
#pragma once

#include "input-method-unstable-v2-client-protocol.h"
#include "tests/fixture/panel.h"
#include "tests/fixture/scene.h"
#include "text-input-unstable-v3-client-protocol.h"
#include "virtual-keyboard-unstable-v1-client-protocol.h"

#define TYPIST "org.example.Typist"
#define KEYBOARD_AREA "0 520 1280 200"

struct field {
	struct win *win;
	struct zwp_text_input_v3 *proxy;
	struct journal journal;
};

/* One that is not enabled yet. */
struct field *field_create(struct win *win);

/* Commits, lets everything settle, and returns `field`. So do the next two. */
struct field *field_commit(struct field *field);
struct field *field_enable(struct field *field);

/* The cursor is 2 wide and 20 high. */
struct field *field_put_cursor(struct field *field, int x, int y);

/* An enabled field in a blue activity called "notes", which fills the screen. */
struct field *field_in_notes(void);

struct ime {
	struct app *app;
	struct zwp_input_method_v2 *proxy;
	uint32_t serial;
	struct journal journal; /* with the grab's keymap, "press CODE", "release CODE", "shift 0|1" */

	struct zwp_input_method_keyboard_grab_v2 *grab;
	struct zwp_virtual_keyboard_v1 *keyboard;
	bool passes_on; /* what the grab hears, through `keyboard` */
};

struct ime *ime_create(struct app *app);

/* One of TYPIST, which is granted `system`. */
struct ime *ime_start(void);

void ime_type(struct ime *ime, const char *text);

/* Grabs the keyboard, and returns `ime`. */
struct ime *ime_grab(struct ime *ime, bool passes_on);

/* A virtual keyboard that has no keymap yet. */
struct zwp_virtual_keyboard_v1 *cast_virtual_keyboard(struct app *app);

/* One on which the key that is A on a US keyboard is `keysym`. */
struct zwp_virtual_keyboard_v1 *cast_one_key(struct app *app, const char *keysym);

/* A green panel called "keys" at KEYBOARD_AREA, with an exclusive zone. */
struct panel *cast_bottom_panel(struct app *app);

/* The same from a client that types. */
struct panel *cast_keyboard(void);
