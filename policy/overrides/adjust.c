#include "policy/overrides/adjust.h"

#include "policy/desktop/choice.h"
#include "policy/desktop/placement.h"
#include "policy/desktop/places.h"
#include "policy/desktop/task.h"
#include "policy/desktop/workspace.h"
#include "policy/windows/window.h"

static bool refuse(struct refusal *refusal, const char *why)
{
	return refusal_set(refusal, RESULT_INVALID_TYPE, REASON_WRONG_KIND, "%s", why);
}

static bool check_activity(const struct window *window, struct refusal *refusal)
{
	return window_activity(window) ||
	       refusal_set(refusal, RESULT_INVALID_TYPE, REASON_WRONG_KIND,
	                   "only an app's ordinary window can do that, and this one is of type %s",
	                   type_label(window->params.type).text);
}

bool adjust_is_possible(const struct window *window, struct refusal *refusal)
{
	return window->ruled.applies ||
	       refuse(refusal, "that is a part of the system, and no app's window");
}

bool adjust_focus(struct window *window, struct refusal *refusal)
{
	if (window->flags & FLAG_NOT_FOCUSABLE) {
		return refuse(refusal, "the window is not_focusable");
	}
	if (window_activity(window)) {
		task_bring_forward(window->token);
	}
	choice_make(window);
	return true;
}

bool adjust_minimize(struct window *window, struct refusal *refusal)
{
	if (!check_activity(window, refusal)) {
		return false;
	}
	task_minimize(window->token);
	return window->token->minimized || refuse(refusal, "nothing is minimized in single mode");
}

bool adjust_mode(struct window *window, enum window_mode mode, struct refusal *refusal)
{
	if (!check_activity(window, refusal)) {
		return false;
	}
	/* A minimized window is restored to the mode that it had. */
	if (mode != MODE_NORMAL || !window->token->minimized) {
		placement_set_mode(window, mode);
		places_note(window, DEED_MODE);
	}
	if (window->token->minimized) {
		task_activate(window->token);
	}
	return true;
}

/* Bars, keyboards and the like are where their type puts them. */
static bool loosen(struct window *window, struct refusal *refusal)
{
	if (!window_activity(window) && !(window->type->traits & NEEDS_OVERLAY)) {
		return refuse(refusal, "only an app's windows and overlays can be moved or resized");
	}
	placement_set_mode(window, MODE_NORMAL);
	return window->placement.mode == MODE_NORMAL ||
	       refuse(refusal, "the window fills its display in single mode; pin it first");
}

bool adjust_move(struct window *window, int x, int y, struct refusal *refusal)
{
	if (!loosen(window, refusal)) {
		return false;
	}
	struct rect from = placement_normal_frame(window);
	placement_drag(window, 0, from, x - from.x, y - from.y);
	places_note(window, DEED_MOVE);
	return true;
}

bool adjust_resize(struct window *window, int width, int height, struct refusal *refusal)
{
	if (!loosen(window, refusal)) {
		return false;
	}
	placement_suggest_size(window, width, height);
	places_note(window, DEED_RESIZE);
	return true;
}

bool adjust_display(struct window *window, struct display *display, struct refusal *refusal)
{
	placement_send_to(window, display);
	window->adjusted.sent |= window->display == display;
	places_note(window, DEED_DISPLAY);
	return window->display == display ||
	       refusal_set(refusal, RESULT_INVALID_DISPLAY, REASON_WRONG_KIND,
	                   "a window of type %s cannot move to %s",
	                   type_label(window->params.type).text, display->name);
}

bool adjust_workspace(struct window *window, int number, struct refusal *refusal)
{
	return check_activity(window, refusal) && workspace_send(window->token, number, refusal);
}

/* Lifting leaves them as they are, since each may have a secret of its own. */
static void secure_dialogs(const struct window *owner)
{
	list_each (other, &owner->token->windows, struct window, sibling_link) {
		if (window_is_owned_by(other, owner)) {
			other->adjusted.secrecy = SECRECY_KEPT;
			window_reconsider_family(other);
		}
	}
}

bool adjust_secure(struct window *window, bool secure, struct refusal *refusal)
{
	if (!secure && (window->params.flags & FLAG_SECURE)) {
		return refusal_set(refusal, RESULT_PERMISSION_DENIED, REASON_FIXED,
		                   "the app itself keeps this window out of captures");
	}
	window->adjusted.secrecy = secure ? SECRECY_KEPT : SECRECY_LIFTED;
	window_reconsider_family(window);
	if (secure) {
		secure_dialogs(window);
	}
	return true;
}

void adjust_alpha(struct window *window, uint32_t alpha)
{
	window->adjusted.alpha = alpha;
	window_reconsider_family(window);
}

struct adjustments adjust_bequeath(const struct window *window)
{
	struct adjustments adjustments = window->adjusted;
	if (window->ruled.secured_by && adjustments.secrecy != SECRECY_LIFTED) {
		adjustments.secrecy = SECRECY_KEPT;
	}
	return adjustments;
}
