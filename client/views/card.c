#include "client/views/card.h"

#include <xkbcommon/xkbcommon-keysyms.h>

#define CARD_COLOR 0xff2b3343

void card_dismiss(void *pointer, bool cancelled)
{
	struct card *card = pointer;
	if (!object_enter_structure(card) || !card->showing) {
		return;
	}
	card->showing = false;
	fanlight_wm_remove_view_immediate(card->view, NULL);
	if (card->on_dismiss && !card->object.dead) {
		card->on_dismiss(card->data, cancelled);
	}
}

static bool handle_key(void *data, struct fanlight_view *view, const struct fanlight_key *key)
{
	struct card *card = data;
	bool cancels =
		(key->keysym == XKB_KEY_Escape || key->keysym == XKB_KEY_XF86Back) && card->cancel_by_key;
	if (cancels) {
		card_dismiss(card, true);
	}
	return cancels;
}

/* A modal window is given the touches around it. A finger there may yet become a swipe. */
static bool handle_touch(void *data, struct fanlight_view *view, const struct fanlight_touch *touch)
{
	struct card *card = data;
	bool cancels =
		card->cancel_by_touch && (touch->x < 0 || touch->y < 0 || touch->x >= view->bounds.width ||
	                              touch->y >= view->bounds.height);
	if (cancels && (touch->button || touch->phase == FANLIGHT_GESTURE_PHASE_UP)) {
		card_dismiss(card, true);
	}
	return cancels;
}

static void handle_window(void *data, struct fanlight_view *view, enum fanlight_window_event event)
{
	struct card *card = data;
	if (event == FANLIGHT_WINDOW_DETACHED ||
	    (event == FANLIGHT_WINDOW_OUTSIDE_TOUCH && card->cancel_by_touch) ||
	    (event == FANLIGHT_WINDOW_CLOSE_REQUESTED && card->cancel_by_key)) {
		card_dismiss(card, true);
	}
}

static void finish(struct object *object)
{
	object_destroy(((struct card *)object)->view);
}

void *card_create(struct fanlight_context *context, size_t size, int spacing, int radius)
{
	struct card *card = object_create(context, size, finish);
	if (!card || !(card->view = fanlight_linear_create(context, FANLIGHT_VERTICAL, spacing))) {
		object_destroy(card);
		return NULL;
	}
	card->cancel_by_key = card->cancel_by_touch = true;
	fanlight_view_set_background(card->view, CARD_COLOR, radius);
	fanlight_view_set_shadow(card->view, true);
	fanlight_view_set_gravity(card->view, FANLIGHT_GRAVITY_FILL_HORIZONTAL);
	fanlight_view_on_key(card->view, handle_key, card);
	fanlight_view_on_touch(card->view, handle_touch, card);
	fanlight_view_on_window(card->view, handle_window, card);
	return card;
}

bool card_show(struct card *card, const struct fanlight_params *params,
               struct fanlight_error *error)
{
	if (card->showing) {
		return true;
	}
	/* Set first, since a view may dismiss the card as soon as it is attached. */
	card->showing = true;
	bool added = fanlight_wm_add_view(card->view, params, error);
	card->showing &= added;
	return added;
}

void card_on_dismiss(void *pointer, fanlight_dismiss_func func, void *data)
{
	struct card *card = pointer;
	if (object_enter(card)) {
		card->on_dismiss = func;
		card->data = data;
	}
}

void card_destroy(void *card)
{
	if (object_enter_structure(card)) {
		object_destroy(card);
	}
}
