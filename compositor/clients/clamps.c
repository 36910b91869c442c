#include "compositor/clients/clamps.h"

#include <stdlib.h>
#include <wlr/types/wlr_compositor.h>

#include "compositor/base/resource.h"
#include "policy/model/budget.h"
#include "util/count.h"

struct clamps {
	struct hook hooks[2];
};

/* One for each surface: the sum of its offsets. */
struct drift {
	struct wlr_surface *surface;
	int x, y;
	struct hook hooks[2];
};

/* Regions and damage are not among these: pixman takes any, and "all" is said with INT32_MAX. */
static const struct {
	const char *interface, *request;
} clamped[] = {
	{"wl_pointer", "set_cursor"},
	{"wl_subsurface", "set_position"},
	{"wl_surface", "attach"},
	{"wl_surface", "offset"},
	{"wp_viewport", "set_destination"},
	{"xdg_positioner", "set_anchor_rect"},
	{"xdg_positioner", "set_offset"},
	{"xdg_positioner", "set_size"},
	{"xdg_surface", "set_window_geometry"},
};

/* A region with more rectangles is taken for none: nothing opaque, or the whole surface. */
static const struct {
	const char *interface, *request;
	int argument, rectangles;
} regions[] = {
	{"wl_surface", "set_input_region", 0, LIMIT_INPUT_RECTANGLES},
	{"wl_surface", "set_opaque_region", 0, LIMIT_HINT_RECTANGLES},
	{"zwp_confined_pointer_v1", "set_region", 0, LIMIT_CONSTRAINT_RECTANGLES},
	{"zwp_locked_pointer_v1", "set_region", 0, LIMIT_CONSTRAINT_RECTANGLES},
	{"zwp_pointer_constraints_v1", "confine_pointer", 3, LIMIT_CONSTRAINT_RECTANGLES},
	{"zwp_pointer_constraints_v1", "lock_pointer", 3, LIMIT_CONSTRAINT_RECTANGLES},
};

static void drop_intricate_region(const struct wl_protocol_logger_message *message)
{
	for (size_t i = 0; i < COUNT(regions); i++) {
		if (!resource_is_request(message, regions[i].interface, regions[i].request)) {
			continue;
		}
		union wl_argument *region = (union wl_argument *)&message->arguments[regions[i].argument];
		if (region->o && pixman_region32_n_rects(wlr_region_from_resource((void *)region->o)) >
		                     regions[i].rectangles) {
			region->o = NULL;
		}
	}
}

static void simplify(pixman_region32_t *damage)
{
	if (pixman_region32_n_rects(damage) > LIMIT_HINT_RECTANGLES) {
		pixman_box32_t bounds = *pixman_region32_extents(damage);
		pixman_region32_reset(damage, &bounds);
	}
}

static void simplify_damage(const struct wl_protocol_logger_message *message)
{
	if (resource_is_request(message, "wl_surface", "damage")) {
		simplify(&wlr_surface_from_resource(message->resource)->pending.surface_damage);
	} else if (resource_is_request(message, "wl_surface", "damage_buffer")) {
		simplify(&wlr_surface_from_resource(message->resource)->pending.buffer_damage);
	}
}

/* libdecor 0.2.2 sends 0x0 for a window that is shown again, which would end its program. */
static void forgive_empty_geometry(const struct wl_protocol_logger_message *message)
{
	union wl_argument *box = (union wl_argument *)message->arguments;
	if (resource_is_request(message, "xdg_surface", "set_window_geometry") && box[2].i == 0 &&
	    box[3].i == 0) {
		box[2].i = box[3].i = LIMIT_COORDINATE; /* which is cut to the surface */
	}
}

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
	drop_intricate_region(message);
	simplify_damage(message);
	if (!is_clamped(message)) {
		return;
	}
	forgive_empty_geometry(message);
	union wl_argument *argument = (union wl_argument *)message->arguments;
	for (const char *kind = message->message->signature; *kind; kind++) {
		if (*kind == 'i') {
			argument->i = clamp(argument->i, -LIMIT_COORDINATE, LIMIT_COORDINATE);
		}
		argument += *kind >= 'a'; /* the rest are a version and marks for null */
	}
}

/* Adds as much of `step` to `sum` as keeps that within the limit, and returns how much. */
static int advance(int *sum, int step)
{
	int before = *sum;
	*sum = clamp((int64_t)before + step, -LIMIT_COORDINATE, LIMIT_COORDINATE);
	return *sum - before;
}

/* wlroots adds up the offsets of all commits for a drag icon's place and a cursor's hotspot. */
static void handle_client_commit(void *owner, void *data)
{
	struct drift *drift = owner;
	struct wlr_surface_state *pending = &drift->surface->pending;
	pending->dx = advance(&drift->x, pending->dx);
	pending->dy = advance(&drift->y, pending->dy);
}

static void handle_surface_destroy(void *owner, void *data)
{
	struct drift *drift = owner;
	UNHOOK(drift);
	free(drift);
}

static void handle_new_surface(void *owner, void *data)
{
	struct wlr_surface *surface = data;
	struct drift *drift = calloc(1, sizeof(*drift));
	if (!drift) {
		wl_resource_post_no_memory(surface->resource);
		return;
	}
	drift->surface = surface;
	HOOK(drift, &surface->events.client_commit, handle_client_commit);
	HOOK(drift, &surface->events.destroy, handle_surface_destroy);
}

bool clamps_start(struct server *server)
{
	struct clamps *clamps = SERVER_ADD_PART(server, struct clamps, NULL);
	if (clamps) {
		HOOK(clamps, &server->events.request, handle_request);
		HOOK(clamps, &server->compositor->events.new_surface, handle_new_surface);
	}
	return clamps;
}
