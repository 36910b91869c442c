#include "tests/x11/x.h"

#include <stdlib.h>

TEST_FIXTURE(session_set_up, session_tear_down)

#define SIZE_HINTS_LENGTH 18
#define USER_POSITION 1
#define HAS_GRAVITY 512
#define HINTS_LENGTH 9
#define HAS_INPUT 1

static xcb_connection_t *connection;
static struct loop_source source;
static xcb_generic_event_t *last_event;

/* x_event() does the reading. */
static void wake(void *data)
{
}

xcb_connection_t *x_connection(void)
{
	if (!connection) {
		ck_assert_msg(session_x11_display(), "the session has no X11 display");
		connection = xcb_connect(session_x11_display(), NULL);
		ck_assert_int_eq(xcb_connection_has_error(connection), 0);
		source = (struct loop_source){xcb_get_file_descriptor(connection), .readable = wake};
	}
	return connection;
}

void x_disconnect(void)
{
	xcb_disconnect(connection);
	free(last_event);
	connection = NULL;
	last_event = NULL;
}

xcb_atom_t x_atom(const char *name)
{
	xcb_connection_t *c = x_connection();
	xcb_intern_atom_reply_t *reply =
		xcb_intern_atom_reply(c, xcb_intern_atom(c, false, strlen(name), name), NULL);
	ck_assert_ptr_nonnull(reply);
	xcb_atom_t atom = reply->atom;
	free(reply);
	return atom;
}

xcb_window_t x_root(void)
{
	return xcb_setup_roots_iterator(xcb_get_setup(x_connection())).data->root;
}

void x_set(xcb_window_t window, const char *name, xcb_atom_t type, const uint32_t *words,
           uint32_t count)
{
	xcb_atom_t atom = x_atom(name);
	xcb_change_property(connection, XCB_PROP_MODE_REPLACE, window, atom, type, 32, count, words);
	xcb_flush(connection);
}

void x_set_input(xcb_window_t window, bool input)
{
	uint32_t hints[HINTS_LENGTH] = {HAS_INPUT, input};
	x_set(window, "WM_HINTS", XCB_ATOM_WM_HINTS, hints, HINTS_LENGTH);
}

static bool is_drawn(const char *title)
{
	return strstr(ctl_column(ctl("{'command': 'windows'}"), "title"), title) &&
	       strcmp(ctl_field(ctl_window(title), "hidden_by"), "not_drawn") != 0;
}

xcb_window_t x_create(const char *title, uint32_t color, const struct x_options *options)
{
	xcb_connection_t *c = x_connection();
	xcb_window_t window = xcb_generate_id(c);
	uint32_t values[] = {color, options->menu,
	                     XCB_EVENT_MASK_BUTTON_PRESS | XCB_EVENT_MASK_KEY_PRESS |
	                         XCB_EVENT_MASK_STRUCTURE_NOTIFY | XCB_EVENT_MASK_PROPERTY_CHANGE};
	xcb_create_window(c, XCB_COPY_FROM_PARENT, window, x_root(), (int16_t)options->x,
	                  (int16_t)options->y, options->width ? options->width : 200,
	                  options->height ? options->height : 100, 0, XCB_WINDOW_CLASS_INPUT_OUTPUT,
	                  XCB_COPY_FROM_PARENT,
	                  XCB_CW_BACK_PIXEL | XCB_CW_OVERRIDE_REDIRECT | XCB_CW_EVENT_MASK, values);
	xcb_change_property(c, XCB_PROP_MODE_REPLACE, window, XCB_ATOM_WM_NAME, XCB_ATOM_STRING, 8,
	                    strlen(title), title);
	uint32_t protocols[] = {x_atom("WM_DELETE_WINDOW"), options->pings ? x_atom("_NET_WM_PING") : 0,
	                        options->takes_focus ? x_atom("WM_TAKE_FOCUS") : 0};
	x_set(window, "WM_PROTOCOLS", XCB_ATOM_ATOM, protocols, 3);
	uint32_t hints[SIZE_HINTS_LENGTH] = {
		(options->placed ? USER_POSITION : 0) | (options->gravity ? HAS_GRAVITY : 0),
		[SIZE_HINTS_LENGTH - 1] = options->gravity,
	};
	x_set(window, "WM_NORMAL_HINTS", XCB_ATOM_WM_SIZE_HINTS, hints, SIZE_HINTS_LENGTH);
	x_set_input(window, !options->no_input);
	if (options->parent) {
		x_set(window, "WM_TRANSIENT_FOR", XCB_ATOM_WINDOW, &options->parent, 1);
	}
	if (options->modal) {
		x_set(window, "_NET_WM_STATE", XCB_ATOM_ATOM, (uint32_t[]){x_atom("_NET_WM_STATE_MODAL")},
		      1);
	}
	if (options->type) {
		uint32_t types[] = {x_atom("_VENDOR_WINDOW_TYPE"),
		                    x_atom(arena_printf("_NET_WM_WINDOW_TYPE_%s", options->type))};
		x_set(window, "_NET_WM_WINDOW_TYPE", XCB_ATOM_ATOM, types, 2);
	}
	return window;
}

void x_map(xcb_window_t window, const char *title)
{
	xcb_map_window(connection, window);
	xcb_flush(connection);
	AWAIT_TEXT(is_drawn(title) ? title : "", title);
}

xcb_window_t x_open(const char *title, uint32_t color, const struct x_options *options)
{
	xcb_window_t window = x_create(title, color, options);
	x_map(window, title);
	return window;
}

void x_tell(xcb_window_t window, const char *type, const uint32_t words[5])
{
	xcb_client_message_event_t message = {XCB_CLIENT_MESSAGE, 32, .window = window,
	                                      .type = x_atom(type)};
	memcpy(message.data.data32, words, sizeof(message.data));
	xcb_send_event(connection, false, window, 0, (const char *)&message);
	xcb_flush(connection);
}

const char *x_property(xcb_window_t window, const char *name)
{
	xcb_atom_t atom = x_atom(name);
	xcb_get_property_reply_t *reply = xcb_get_property_reply(
		connection, xcb_get_property(connection, false, window, atom, XCB_ATOM_ANY, 0, 100), NULL);
	ck_assert_ptr_nonnull(reply);
	const uint32_t *words = xcb_get_property_value(reply);
	const char *text =
		arena_printf("%.*s", reply->format == 8 ? (int)reply->value_len : 0, (const char *)words);
	for (uint32_t i = 0; reply->format == 32 && i < reply->value_len; i++) {
		text = arena_printf("%s%s%u", text, i ? " " : "", words[i]);
	}
	free(reply);
	return text;
}

void x_await_property(xcb_window_t window, const char *name, const char *expected)
{
	if (window == x_root()) {
		xcb_change_window_attributes(connection, window, XCB_CW_EVENT_MASK,
		                             (uint32_t[]){XCB_EVENT_MASK_PROPERTY_CHANGE});
	}
	while (strcmp(x_property(window, name), expected) != 0) {
		folder_log("%s is \"%s\", not \"%s\"\n", name, x_property(window, name), expected);
		x_event(XCB_PROPERTY_NOTIFY);
	}
}

/* On a connection of its own, so that the test's events stay where they are. */
void x_sync(void)
{
	x_atom("WM_NAME");
	xcb_connection_t *own = xcb_connect(session_x11_display(), NULL);
	xcb_window_t window = xcb_generate_id(own);
	xcb_create_window(own, 0, window, x_root(), 0, 0, 1, 1, 0, XCB_WINDOW_CLASS_INPUT_OUTPUT, 0,
	                  XCB_CW_EVENT_MASK, (uint32_t[]){XCB_EVENT_MASK_STRUCTURE_NOTIFY});
	xcb_configure_window(own, window, XCB_CONFIG_WINDOW_WIDTH, (uint32_t[]){2});
	xcb_flush(own);
	free(xcb_wait_for_event(own));
	xcb_disconnect(own);
}

void x_ask(xcb_window_t window, const char *type, uint32_t first, uint32_t second, uint32_t third)
{
	xcb_client_message_event_t message = {XCB_CLIENT_MESSAGE, 32, .window = window,
	                                      .type = x_atom(type),
	                                      .data.data32 = {first, second, third}};
	xcb_send_event(connection, false, x_root(),
	               XCB_EVENT_MASK_SUBSTRUCTURE_REDIRECT | XCB_EVENT_MASK_SUBSTRUCTURE_NOTIFY,
	               (const char *)&message);
	xcb_flush(connection);
}

static bool take_event(uint8_t type)
{
	do {
		free(last_event);
		last_event = xcb_poll_for_event(connection);
	} while (last_event && (last_event->response_type & 0x7f) != type);
	ck_assert_int_eq(xcb_connection_has_error(connection), 0);
	return last_event;
}

const void *x_event(uint8_t type)
{
	loop_watch(&source);
	AWAIT(take_event(type));
	loop_unwatch(&source);
	return last_event;
}

const uint32_t *x_message(const char *type)
{
	xcb_atom_t atom = x_atom(type);
	const xcb_client_message_event_t *message;
	do {
		message = x_event(XCB_CLIENT_MESSAGE);
	} while (message->type != atom);
	return message->data.data32;
}

const xcb_client_message_event_t *x_protocol_message(const char *name)
{
	xcb_atom_t atom = x_atom(name);
	const xcb_client_message_event_t *message;
	do {
		message = x_event(XCB_CLIENT_MESSAGE);
	} while (message->data.data32[0] != atom);
	return message;
}

static const char *geometry_of(xcb_window_t window)
{
	xcb_get_geometry_reply_t *reply =
		xcb_get_geometry_reply(connection, xcb_get_geometry(connection, window), NULL);
	ck_assert_ptr_nonnull(reply);
	const char *text = arena_printf("%d %d %d %d", reply->x, reply->y, reply->width, reply->height);
	free(reply);
	return text;
}

void x_await_geometry(xcb_window_t window, const char *expected)
{
	while (strcmp(geometry_of(window), expected) != 0) {
		folder_log("X has the window at %s, not %s\n", geometry_of(window), expected);
		x_event(XCB_CONFIGURE_NOTIFY);
	}
}
