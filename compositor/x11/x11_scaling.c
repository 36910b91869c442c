#include "compositor/x11/x11_scaling.h"

#include <math.h>
#include <wlr/types/wlr_scene.h>

#include "compositor/outputs/output.h"
#include "compositor/scene/piece.h"
#include "compositor/x11/x11_mapping.h"

struct x11_scaling {
	struct xwayland *xwayland;
	struct hook hooks[1];
};

static void choose_filter(const struct piece *piece, void *data)
{
	const struct view *view = data;
	const struct output *output = output_find(view->server, view->window->display->name);
	float scale = output ? output->wlr->scale : 1;
	bool whole = scale > 1 && scale == floorf(scale) && !view->window->fit.width;
	wlr_scene_buffer_set_filter_mode(piece->buffer,
	                                 whole ? WLR_SCALE_FILTER_NEAREST : WLR_SCALE_FILTER_BILINEAR);
}

static void handle_render(void *owner, void *data)
{
	const struct x11_scaling *scaling = owner;
	const struct x11_program *program;
	wl_list_for_each (program, &scaling->xwayland->programs, link) {
		const struct x11_member *member;
		wl_list_for_each (member, &program->members, link) {
			if (member->mapping && member->mapping->view.window) {
				piece_each(&member->mapping->view, choose_filter, &member->mapping->view);
			}
		}
	}
}

bool x11_scaling_start(struct xwayland *xwayland)
{
	struct x11_scaling *scaling = SERVER_ADD_PART(xwayland->server, struct x11_scaling, NULL);
	if (scaling) {
		scaling->xwayland = xwayland;
		HOOK(scaling, &xwayland->server->events.render, handle_render);
	}
	return scaling;
}
