#include "compositor/clients/clamps.h"

#include "compositor/base/resource.h"
#include "util/count.h"

struct clamps {
	struct hook hooks[1];
};

/* Regions and damage are left alone: pixman takes any, and clients say "all" with INT32_MAX. */
static const struct {
	const char *interface, *request;
} clamped[] = {
	{"wl_subsurface", "set_position"},
	{"wl_surface", "attach"},
	{"wl_surface", "offset"},
	{"wp_viewport", "set_destination"},
	{"xdg_positioner", "set_anchor_rect"},
	{"xdg_positioner", "set_offset"},
	{"xdg_positioner", "set_size"},
	{"xdg_surface", "set_window_geometry"},
};

static bool is_clamped(const struct wl_protocol_logger_message *message)
{
	for (size_t i = 0; i < COUNT(clamped); i++) {
		if (resource_is_request(message, clamped[i].interface, clamped[i].request)) {
			return true;
		}
	}
	return false;
}

/*
 * wlroots computes with some of these before it signals anything, so only the request itself is
 * early enough. The arguments that libwayland shows here are the ones that it then passes on.
 */
static void handle_request(void *owner, void *data)
{
	const struct wl_protocol_logger_message *message = data;
	if (!is_clamped(message)) {
		return;
	}
	union wl_argument *argument = (union wl_argument *)message->arguments;
	for (const char *kind = message->message->signature; *kind; kind++) {
		if (*kind == 'i') {
			argument->i = clamp(argument->i, -LIMIT_COORDINATE, LIMIT_COORDINATE);
		}
		argument += *kind >= 'a'; /* the rest are a version and marks for null */
	}
}

bool clamps_start(struct server *server)
{
	struct clamps *clamps = SERVER_ADD_PART(server, struct clamps, NULL);
	if (clamps) {
		HOOK(clamps, &server->events.request, handle_request);
	}
	return clamps;
}
