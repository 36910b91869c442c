#include "compositor/x11/x11_source.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "util/utf8.h"

#define COPY WL_DATA_DEVICE_MANAGER_DND_ACTION_COPY
#define MOVE WL_DATA_DEVICE_MANAGER_DND_ACTION_MOVE

#define LONGEST_TYPE 255
#define ENTER_HAS_LIST 1
#define ENTER_TYPES 3
#define STATUS_ACCEPTS 1
#define STATUS_WANTS_POSITIONS 2

static const char *const *types_of(const struct x11_source *source, size_t *count)
{
	*count = source->base.mime_types.size / sizeof(char *);
	return source->base.mime_types.data;
}

static xcb_atom_t find_target(const struct x11_source *source, const char *type)
{
	size_t count;
	const char *const *types = types_of(source, &count);
	for (size_t i = 0; i < count; i++) {
		if (strcmp(types[i], type) == 0) {
			return source->targets[i];
		}
	}
	return XCB_ATOM_NONE;
}

static void add_type(struct x11_source *source, const char *name, size_t length, xcb_atom_t target)
{
	size_t count;
	types_of(source, &count);
	char *type = target && length <= LONGEST_TYPE ? strndup(name, length) : NULL, **slot = NULL;
	if (type && utf8_is_printable(type) && !find_target(source, type) &&
	    (slot = wl_array_add(&source->base.mime_types, sizeof(*slot)))) {
		*slot = type;
		source->targets[count] = target;
	} else {
		free(type);
	}
}

static void add_alias(struct x11_source *source, const char *type, const char *x_name)
{
	add_type(source, type, strlen(type), find_target(source, x_name));
}

static void add_types(struct x11_source *source, const xcb_atom_t *targets, size_t count)
{
	xcb_connection_t *connection = x11_wire(source->xwayland);
	xcb_get_atom_name_cookie_t cookies[X11_SOURCE_MOST_TYPES];
	for (size_t i = 0; i < count; i++) {
		cookies[i] = xcb_get_atom_name(connection, targets[i]);
	}
	for (size_t i = 0; i < count; i++) {
		xcb_get_atom_name_reply_t *reply = xcb_get_atom_name_reply(connection, cookies[i], NULL);
		if (reply) {
			add_type(source, xcb_get_atom_name_name(reply), reply->name_len, targets[i]);
		}
		free(reply);
	}
	add_alias(source, "text/plain;charset=utf-8", "UTF8_STRING");
	add_alias(source, "text/plain", "STRING");
}

/* What a drop would do now, or none. */
static xcb_atom_t find_action(const struct x11_source *source)
{
	const xcb_atom_t *atoms = source->xwayland->atoms;
	uint32_t action = source->base.accepted ? source->base.current_dnd_action : 0;
	return action == MOVE   ? atoms[ATOM_XDND_ACTION_MOVE]
	       : action == COPY ? atoms[ATOM_XDND_ACTION_COPY]
	                        : XCB_ATOM_NONE;
}

void x11_source_send_status(struct x11_source *source)
{
	source->told = find_action(source);
	uint32_t flags = STATUS_WANTS_POSITIONS | (source->told ? STATUS_ACCEPTS : 0);
	x11_wire_send(source->xwayland, source->window, ATOM_XDND_STATUS,
	              (uint32_t[]){source->xwayland->blanket, flags, 0, 0, source->told});
}

/* The taker answers in its own time, when the pointer may be at rest. */
static void send_news(struct wlr_data_source *base)
{
	struct x11_source *source = wl_container_of(base, source, base);
	if (!source->dropped && find_action(source) != source->told) {
		x11_source_send_status(source);
	}
}

static void handle_accept(struct wlr_data_source *base, uint32_t serial, const char *type)
{
	send_news(base);
}

static void handle_action(struct wlr_data_source *base,
                          enum wl_data_device_manager_dnd_action action)
{
	send_news(base);
}

static void handle_send(struct wlr_data_source *base, const char *type, int32_t fd)
{
	struct x11_source *source = wl_container_of(base, source, base);
	xcb_atom_t target = find_target(source, type);
	if (target) {
		x11_transfer_begin(source->transfers, target, source->time, fd);
	} else {
		close(fd);
	}
}

static void send_finished(struct x11_source *source, xcb_atom_t action)
{
	if (source->dropped && !source->finished) {
		source->finished = true;
		x11_wire_send(source->xwayland, source->window, ATOM_XDND_FINISHED,
		              (uint32_t[5]){source->xwayland->blanket, action != XCB_ATOM_NONE, action});
	}
}

/* In X, the taker of a move asks for the original to be deleted. */
static void handle_finish(struct wlr_data_source *base)
{
	struct x11_source *source = wl_container_of(base, source, base);
	xcb_connection_t *connection = x11_wire(source->xwayland);
	const xcb_atom_t *atoms = source->xwayland->atoms;
	if (connection && source->dropped && find_action(source) == atoms[ATOM_XDND_ACTION_MOVE]) {
		xcb_convert_selection(connection, source->xwayland->blanket, atoms[ATOM_XDND_SELECTION],
		                      atoms[ATOM_DELETE], atoms[ATOM_DELETE], source->time);
	}
	send_finished(source, find_action(source));
}

static void handle_destroy(struct wlr_data_source *base)
{
	struct x11_source *source = wl_container_of(base, source, base);
	send_finished(source, XCB_ATOM_NONE);
	free(source);
}

static const struct wlr_data_source_impl implementation = {
	.send = handle_send,
	.accept = handle_accept,
	.destroy = handle_destroy,
	.dnd_finish = handle_finish,
	.dnd_action = handle_action,
};

/* X lets a taker copy whatever is asked for. Wayland knows no links. */
bool x11_source_set_action(struct x11_source *source, xcb_atom_t action)
{
	int32_t before = source->base.actions;
	bool moves = action == source->xwayland->atoms[ATOM_XDND_ACTION_MOVE];
	source->base.actions = moves ? COPY | MOVE : COPY;
	source->base.compositor_action = moves ? MOVE : COPY;
	return source->base.actions != before;
}

struct x11_source *x11_source_create(struct xwayland *xwayland, struct x11_transfers *transfers,
                                     const uint32_t enter[5])
{
	struct x11_source *source = malloc(sizeof(*source));
	if (!source) {
		return NULL;
	}
	*source = (struct x11_source){.xwayland = xwayland, .transfers = transfers, .window = enter[0]};
	wlr_data_source_init(&source->base, &implementation);
	if (enter[1] & ENTER_HAS_LIST) {
		xcb_atom_t targets[X11_SOURCE_MOST_TYPES];
		add_types(source, targets,
		          x11_wire_get(xwayland, source->window, ATOM_XDND_TYPE_LIST, targets,
		                       X11_SOURCE_MOST_TYPES));
	} else {
		add_types(source, &enter[2], ENTER_TYPES);
	}
	return source;
}
