/* fuzz_x11(): a program on a real Xwayland, which is slow to start and so serves many inputs. */
#include <poll.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <xcb/xcb.h>
#include <xcb/xcbext.h>

#include "tests/fuzz/rig.h"
#include "tests/fuzz/targets.h"
#include "tests/fuzz/vocabulary.h"

#define WINDOWS 4
#define MOST_WORDS 20

/* Each property is followed by its usual type. The last few are the messages of a drag. */
static const char atom_names[] =
	"WM_NAME STRING _NET_WM_NAME UTF8_STRING WM_CLASS STRING WM_TRANSIENT_FOR WINDOW "
	"WM_PROTOCOLS ATOM WM_HINTS WM_HINTS WM_NORMAL_HINTS WM_SIZE_HINTS _MOTIF_WM_HINTS CARDINAL "
	"_NET_WM_STATE ATOM _NET_WM_WINDOW_TYPE ATOM _NET_WM_STRUT_PARTIAL CARDINAL XdndTypeList ATOM "
	"WM_WINDOW_ROLE STRING _NET_STARTUP_ID UTF8_STRING "
	"WM_TAKE_FOCUS WM_DELETE_WINDOW WM_CHANGE_STATE WL_SURFACE_ID WL_SURFACE_SERIAL "
	"_NET_ACTIVE_WINDOW _NET_WM_PING _NET_WM_MOVERESIZE _NET_REQUEST_FRAME_EXTENTS "
	"_NET_WM_STATE_ABOVE "
	"_NET_STARTUP_INFO _NET_WM_STATE_MODAL _NET_WM_STATE_FULLSCREEN _NET_WM_STATE_HIDDEN "
	"_NET_WM_STATE_MAXIMIZED_HORZ _NET_WM_STATE_MAXIMIZED_VERT _NET_WM_WINDOW_TYPE_UTILITY "
	"_NET_WM_WINDOW_TYPE_SPLASH _NET_WM_WINDOW_TYPE_DOCK _NET_WM_WINDOW_TYPE_TOOLTIP "
	"_NET_WM_WINDOW_TYPE_DND XdndActionMove XdndStatus "
	"XdndEnter XdndPosition XdndDrop XdndLeave ";
#define PROPERTIES 14
#define DRAG_MESSAGES 4
#define ATOMS (2 * PROPERTIES + 22 + DRAG_MESSAGES)

static struct {
	struct rig *rig;
	xcb_connection_t *c;
	atomic_bool connected;
	xcb_window_t root, windows[WINDOWS];
	xcb_atom_t atoms[ATOMS];
} x;

/* Runs the compositor, on which the X server may be waiting, until the reply comes. */
static void *await_reply(unsigned sequence)
{
	void *reply = NULL;
	xcb_flush(x.c);
	while (!xcb_poll_for_reply(x.c, sequence, &reply, NULL)) {
		poll((struct pollfd[]){{xcb_get_file_descriptor(x.c), POLLIN, 0},
		                       {wl_event_loop_get_fd(x.rig->server->loop), POLLIN, 0}},
		     2, -1);
		rig_pump(x.rig);
	}
	for (void *event; (event = xcb_poll_for_event(x.c));) {
		free(event);
	}
	if (!reply) {
		fprintf(stderr, "broken: the X server answers (error %d)\n", xcb_connection_has_error(x.c));
		abort();
	}
	return reply;
}

/* Returns the top window at the corner of the display, which in a drag is the compositor's. */
static xcb_window_t exchange(void)
{
	xcb_translate_coordinates_reply_t *reply =
		await_reply(xcb_translate_coordinates(x.c, x.root, x.root, 0, 0).sequence);
	xcb_window_t window = reply->child;
	free(reply);
	rig_pump(x.rig);
	return window;
}

static void *connect_to_x(void *data)
{
	x.c = xcb_connect(x.rig->server->x11.display, NULL);
	x.connected = true;
	return NULL;
}

static void start(void)
{
	/* Meson points it at our sanitized libwayland, which Xwayland could not load. */
	unsetenv("LD_LIBRARY_PATH");
	x.rig = rig_create_with_x11();
	pthread_t thread;
	if (!x.rig->server->x11.display || pthread_create(&thread, NULL, connect_to_x, NULL) != 0) {
		fputs("broken: there is an X11 display\n", stderr);
		abort();
	}
	while (!x.connected) {
		wl_event_loop_dispatch(x.rig->server->loop, 10);
		rig_pump(x.rig);
	}
	pthread_join(thread, NULL);
	const char *name = atom_names;
	for (size_t i = 0; i < ATOMS; i++) {
		size_t length = strcspn(name, " ");
		xcb_intern_atom_reply_t *reply =
			await_reply(xcb_intern_atom(x.c, false, length, name).sequence);
		name += length + 1;
		x.atoms[i] = reply->atom;
		free(reply);
	}
	x.root = xcb_setup_roots_iterator(xcb_get_setup(x.c)).data->root;
	rig_run(x.rig, 1, TOPLEVEL SHOW " wl_data_device_manager.get_data_device", &(struct dice){0});
}

static uint32_t any_word(struct dice *dice)
{
	static const uint32_t edges[] = {0, 1, 0x3ff, 5 << 24, INT16_MAX, INT32_MAX, 1U << 31, ~0U};
	switch (dice_roll(dice, 4)) {
	case 0:
		return DICE_PICK(dice, edges);
	case 1:
		return DICE_PICK(dice, x.atoms);
	case 2:
		return DICE_PICK(dice, x.windows);
	default:
		return dice_roll(dice, 256);
	}
}

static void fill(uint32_t *words, size_t count, struct dice *dice)
{
	for (size_t i = 0; i < count; i++) {
		words[i] = any_word(dice);
	}
}

static void set_property(xcb_window_t window, struct dice *dice)
{
	static const uint8_t formats[] = {32, 32, 32, 16, 8};
	const xcb_atom_t *pair = &x.atoms[(size_t)2 * dice_roll(dice, PROPERTIES)];
	xcb_atom_t type = dice_roll(dice, 8) ? pair[1] : DICE_PICK(dice, x.atoms);
	uint8_t format = DICE_PICK(dice, formats);
	uint32_t words[MOST_WORDS], count = dice_roll(dice, MOST_WORDS);
	fill(words, count, dice);
	xcb_change_property(x.c, XCB_PROP_MODE_REPLACE, window, pair[0], type, format, count, words);
}

/* Mostly a message to the window manager, but also any event that only the server should send. */
static void send_event(xcb_window_t window, struct dice *dice)
{
	xcb_client_message_event_t event = {XCB_CLIENT_MESSAGE, 32, .window = window,
	                                    .type = DICE_PICK(dice, x.atoms)};
	fill(event.data.data32, 5, dice);
	if (dice_roll(dice, 4) == 3) {
		event.response_type = XCB_FOCUS_IN + dice_roll(dice, XCB_CLIENT_MESSAGE - XCB_FOCUS_IN);
		event.type = any_word(dice);
	}
	xcb_send_event(x.c, false, x.root, XCB_EVENT_MASK_SUBSTRUCTURE_REDIRECT, (const char *)&event);
}

static void drag(xcb_window_t window, struct dice *dice)
{
	xcb_client_message_event_t event = {XCB_CLIENT_MESSAGE, 32, .window = exchange(),
	                                    .type = x.atoms[ATOMS - 1 - dice_roll(dice, DRAG_MESSAGES)],
	                                    .data.data32 = {window}};
	fill(event.data.data32 + 1, 4, dice);
	xcb_send_event(x.c, false, event.window, 0, (const char *)&event);
}

/* The X server would allocate a large window's pixels, so sizes stay small. */
static void configure(xcb_window_t window, struct dice *dice)
{
	uint32_t values[4];
	fill(values, 2, dice);
	values[2] = 1 + 2 * dice_roll(dice, 256);
	values[3] = 1 + dice_roll(dice, 256);
	uint16_t size = XCB_CONFIG_WINDOW_WIDTH | XCB_CONFIG_WINDOW_HEIGHT;
	xcb_configure_window(
		x.c, window, XCB_CONFIG_WINDOW_X | XCB_CONFIG_WINDOW_Y | (dice_roll(dice, 2) ? size : 0),
		values);
}

static void create(xcb_window_t *window)
{
	*window = xcb_generate_id(x.c);
	xcb_create_window(x.c, XCB_COPY_FROM_PARENT, *window, x.root, 20, 20, 100, 80, 0,
	                  XCB_WINDOW_CLASS_INPUT_OUTPUT, XCB_COPY_FROM_PARENT, XCB_CW_BACK_PIXEL,
	                  (uint32_t[]){0});
}

static void use_devices(struct dice *dice)
{
	static const char *const verbs[] = {"down", "move", "move", "up"};
	if (dice_roll(dice, 8) == 7) {
		rig_command(x.rig, "{\"command\":\"input key\",\"keys\":\"F%u\"}", 1 + dice_roll(dice, 5));
		return;
	}
	const char *verb = DICE_PICK(dice, verbs);
	unsigned across = 40 * dice_roll(dice, 8), down = 30 * dice_roll(dice, 8);
	rig_command(x.rig, "{\"command\":\"input %s\",\"x\":%u,\"y\":%u}", verb, across, down);
}

static void step(struct dice *dice)
{
	xcb_window_t *window = &DICE_PICK(dice, x.windows);
	unsigned kind = dice_roll(dice, 32);
	if (kind < 10) {
		set_property(*window, dice);
	} else if (kind < 14) {
		send_event(*window, dice);
	} else if (kind < 18) {
		xcb_map_window(x.c, *window);
	} else if (kind < 22) {
		use_devices(dice);
	} else if (kind < 25) {
		drag(x.windows[0], dice);
	} else if (kind < 27) {
		configure(*window, dice);
	} else if (kind == 27) {
		xcb_unmap_window(x.c, *window);
	} else if (kind == 28) {
		xcb_change_window_attributes(x.c, *window, XCB_CW_OVERRIDE_REDIRECT,
		                             (uint32_t[]){dice_roll(dice, 2)});
	} else if (kind == 29) {
		xcb_set_input_focus(x.c, XCB_INPUT_FOCUS_PARENT, *window, XCB_CURRENT_TIME);
	} else if (kind == 30) {
		xcb_destroy_window(x.c, *window);
		create(window);
	} else {
		rig_command(x.rig, "{\"command\":\"clock advance\",\"ms\":1000}");
		rig_render(x.rig);
	}
	exchange();
}

void fuzz_x11(const uint8_t *bytes, size_t size)
{
	if (!x.rig) {
		start();
	}
	for (int i = 0; i < WINDOWS; i++) {
		create(&x.windows[i]);
	}
	for (struct dice dice = {bytes, size}; dice.left > 0;) {
		step(&dice);
	}
	rig_command(x.rig, "{\"command\":\"input up\",\"x\":0,\"y\":0}");
	for (int i = 0; i < WINDOWS; i++) {
		xcb_destroy_window(x.c, x.windows[i]);
	}
	exchange();
}

void fuzz_x11_finish(void)
{
	rig_destroy(x.rig);
	xcb_disconnect(x.c);
	memset(&x, 0, sizeof(x));
}
