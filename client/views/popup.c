/* Popups: a card that hangs from a view. */
#include "client/core/error.h"
#include "client/views/card.h"
#include "client/views/root.h"

#define POPUP_PADDING 6

struct fanlight_popup {
	struct card card;
};

struct fanlight_popup *fanlight_popup_create(struct fanlight_view *content)
{
	struct fanlight_popup *popup =
		card_create(fanlight_view_get_context(content), sizeof(*popup), 0, 12);
	if (!popup || !fanlight_view_add(popup->card.view, content)) {
		object_destroy(popup);
		return NULL;
	}
	fanlight_view_set_padding(popup->card.view, POPUP_PADDING, POPUP_PADDING, POPUP_PADDING,
	                          POPUP_PADDING);
	fanlight_wm_set_title(popup->card.view, "Popup");
	return popup;
}

/* The frame of the popup's parent window. Sub-windows cannot nest, so it may be one up. */
static struct fanlight_frame parent_frame(const struct root *anchor_root)
{
	const struct root *root;
	wl_list_for_each (root, &anchor_root->object.app->roots, link) {
		if (root->window &&
		    g_strcmp0(fanlight_window_get_token(root->window), anchor_root->parent_token) == 0) {
			return fanlight_window_get_frame(root->window);
		}
	}
	return fanlight_window_get_frame(anchor_root->window);
}

bool fanlight_popup_show(struct fanlight_popup *popup, struct fanlight_view *anchor, int x, int y,
                         struct fanlight_error *error)
{
	if (!object_check(popup, error) || !object_check(anchor, error) ||
	    !object_check_fanlight(anchor->object.app, "a popup", error)) {
		return false;
	}
	const struct root *root = root_of(anchor);
	if (!root || !root->window) {
		return error_set(error, FANLIGHT_RESULT_BAD_SUBWINDOW_TOKEN, FANLIGHT_REASON_MISSING,
		                 "token null is not valid; is the popup's anchor in a window?");
	}
	struct fanlight_frame parent = parent_frame(root),
						  own = fanlight_window_get_frame(root->window);
	struct fanlight_frame at = anchor->bounds;
	at.x += own.x - parent.x;
	at.y += own.y - parent.y;

	struct fanlight_params params = fanlight_params_default();
	params.type =
		root->parent_token ? FANLIGHT_TYPE_APPLICATION_SUB_PANEL : FANLIGHT_TYPE_APPLICATION_PANEL;
	params.token =
		root->parent_token ? root->parent_token : fanlight_window_get_token(root->window);
	params.flags = FANLIGHT_FLAG_WATCH_OUTSIDE_TOUCH;
	params.width = params.height = FANLIGHT_SIZE_WRAP_CONTENT;
	params.gravity = FANLIGHT_GRAVITY_START | FANLIGHT_GRAVITY_TOP;
	params.layout_direction = root->params.layout_direction;
	params.x = (root->tree.rtl ? parent.width - at.x - at.width : at.x) +
	           CLAMP(x, -VIEW_MAX_LENGTH, VIEW_MAX_LENGTH);
	params.y = at.y + at.height + CLAMP(y, -VIEW_MAX_LENGTH, VIEW_MAX_LENGTH);
	return card_show(&popup->card, &params, error);
}

void fanlight_popup_on_dismiss(struct fanlight_popup *popup, fanlight_dismiss_func func, void *data)
{
	card_on_dismiss(popup, func, data);
}

void fanlight_popup_dismiss(struct fanlight_popup *popup)
{
	card_dismiss(popup, false);
}

bool fanlight_popup_is_showing(const struct fanlight_popup *popup)
{
	return popup && popup->card.showing && !popup->card.object.dead;
}

void fanlight_popup_destroy(struct fanlight_popup *popup)
{
	card_destroy(popup);
}
