#include "policy/overrides/lasting.h"

#include "policy/desktop/placement.h"
#include "policy/overrides/adjust.h"
#include "policy/windows/window.h"

void lasting_find_token(struct window_request *request, struct window *parent)
{
	enum type_class class = type_class(request->params.type);
	if (class == CLASS_SUB_WINDOW && parent) {
		request->token = parent->handle->text;
	} else if (class == CLASS_APPLICATION) {
		request->tokenless = true;
		if (parent && request->params.type != TYPE_BASE_APPLICATION) {
			request->activity = window_activity(parent);
			request->owner = window_root(parent);
		}
	}
}

void lasting_dress(struct window *window, struct params params)
{
	const struct params *own = &window->params;
	params.type = own->type;
	params.flags |= FLAGS_OF_PLAIN_WINDOWS;
	/* A rule has made it an overlay or a bar, and has said where. */
	if (!window_activity(window)) {
		params.gravity = own->gravity;
		params.x = own->x;
		params.y = own->y;
		params.width = own->width;
		params.height = own->height;
	}
	window_update(window, &params, &(struct refusal){0});
}

struct keepsake lasting_keep(const struct window *window)
{
	return (struct keepsake){
		.adjusted = adjust_bequeath(window),
		.params = window->params,
		.frame = placement_normal_frame(window),
		.placed = window->placement.placed,
		.resized = window->placement.resized,
	};
}

void lasting_resume(struct window *window, const struct keepsake *keepsake)
{
	struct rect frame = keepsake->frame;
	if (keepsake->adjusted.alpha) {
		adjust_alpha(window, keepsake->adjusted.alpha);
	}
	if (keepsake->adjusted.secrecy == SECRECY_KEPT) {
		adjust_secure(window, true, &(struct refusal){0});
	}
	if (keepsake->placed && params_same_geometry(&keepsake->params, &window->params)) {
		if (keepsake->resized) {
			placement_suggest_size(window, frame.width, frame.height);
		}
		placement_put(window, frame);
	}
}
