#include "compositor/commands/surfaces.h"

#include <wlr/types/wlr_compositor.h>
#include <wlr/types/wlr_xdg_shell.h>

#include "compositor/base/compat.h"
#include "compositor/control/control.h"
#include "compositor/control/describe.h"
#include "compositor/scene/piece.h"

struct listing {
	const struct view *view;
	struct json_object *surfaces;
};

/* A part of the surface, in the layout. */
static struct json_object *describe_part(const struct view *view, const struct piece *piece,
                                         struct wlr_box part)
{
	return describe_rect((struct rect){
		piece_to_pixel(piece->box.x + ((double)part.x - piece->part.x) * view->stretch_x),
		piece_to_pixel(piece->box.y + ((double)part.y - piece->part.y) * view->stretch_y),
		piece_to_pixel(part.width * view->stretch_x),
		piece_to_pixel(part.height * view->stretch_y),
	});
}

static void add_piece(const struct piece *piece, void *data)
{
	const struct listing *listing = data;
	const struct view *view = listing->view;
	if (!piece->shown) {
		return;
	}
	struct wlr_box whole = {0, 0, piece->surface->current.width, piece->surface->current.height};
	struct wlr_box geometry = whole;
	const char *kind = "subsurface";
	const struct wlr_xdg_popup *popup = wlr_xdg_popup_try_from_wlr_surface(piece->surface);
	if (piece->surface == view->surface) {
		kind = "window";
		geometry = view->geometry;
	} else if (popup) {
		kind = "popup";
		geometry = compat_xdg_geometry(popup->base);
	}
	struct json_object *object = describe_pair("window", json_object_new_uint64(view->window->id));
	describe_add(object, "kind", describe_text(kind));
	describe_add(object, "extent", describe_part(view, piece, whole));
	describe_add(object, "geometry", describe_part(view, piece, geometry));
	describe_add(object, "stretch", json_object_new_double(view->stretch_x));
	describe_append(listing->surfaces, object);
}

static void list_surfaces(struct request *request)
{
	struct json_object *surfaces = json_object_new_array();
	list_each (window, &request->server->policy->stack, struct window, stack_link) {
		if (window_visible(window)) {
			piece_each(window->data, add_piece, &(struct listing){window->data, surfaces});
		}
	}
	request_reply(request, surfaces);
}

bool surfaces_start(struct server *server)
{
	static const struct control_command commands[] = {{.name = "surfaces", .run = list_surfaces},
	                                                  {0}};
	return control_add_commands(server->control, commands, NULL);
}
