#include "policy/showing/input_method.h"

#include "policy/frames/gravity.h"
#include "policy/frames/layout.h"
#include "policy/model/roster.h"
#include "policy/model/stack.h"
#include "policy/showing/sensitive.h"

/* How long a window that has been resized for the keyboard has to bring its cursor into view. */
#define REVEAL_MS 300

void input_method_enrol(struct window *window)
{
	roster_set(window, ROSTER_INPUT_METHODS, window->type->traits & INPUT_METHOD);
}

struct window *input_method_target(const struct policy *policy)
{
	struct window *focus = policy->focus;
	return focus && !(focus->flags & FLAG_ALT_FOCUSABLE_IM) ? focus : NULL;
}

struct window *input_method_recipient(const struct policy *policy)
{
	struct window *target = input_method_target(policy);
	return sensitive_admits(target, true) ? target : NULL;
}

bool input_method_may_overhear(const struct policy *policy)
{
	const struct window *window = input_method_recipient(policy);
	return window && !(policy->keyguard.locked && window->token == policy->keyguard.token);
}

/* Where something of this size comes to rest in 0 to `room`. If too large, its start shows. */
static int slide(int start, int size, int room)
{
	return clamp(start, 0, clamp((int64_t)room - size, 0, room));
}

struct params input_method_popup_params(const struct window *target, struct rect cursor, int width,
                                        int height)
{
	const struct display *display = target->display;
	struct rect area =
		rect_inset(display->bounds, (struct insets){.bottom = display->taken.keyboard});
	int top = cursor.y - area.y, bottom = top + cursor.height;
	bool flips = height > area.height - bottom && height <= top;

	struct params params = PARAMS_DEFAULT;
	params.type = TYPE_INPUT_METHOD_DIALOG;
	params.flags = FLAG_NOT_FOCUSABLE | FLAG_LAYOUT_NO_LIMITS | FLAG_TRANSLUCENT_NAVIGATION;
	params.gravity = GRAVITY_LEFT | GRAVITY_TOP;
	params.width = WRAP_CONTENT;
	params.height = WRAP_CONTENT;
	params.x = slide(cursor.x - area.x, width, area.width);
	params.y = slide(flips ? top - height : bottom, height, area.height);
	return params;
}

bool input_method_dismiss(struct policy *policy)
{
	each_display (display, policy) {
		if (display->taken.keyboard > 0 && policy->focus) {
			policy->keyboard_dismissed = policy->focus->id;
			policy->visibility_stale = true;
			return true;
		}
	}
	return false;
}

static void end_dismissal(struct policy *policy)
{
	policy->keyboard_dismissed = 0;
	policy->visibility_stale = true;
}

void input_method_recall(const struct window *window)
{
	if (window->id == window->policy->keyboard_dismissed) {
		end_dismissal(window->policy);
	}
}

bool input_method_hides(const struct window *window)
{
	const struct policy *policy = window->policy;
	return ((window->type->traits & INPUT_METHOD) &&
	        policy->input_method_hidden_by == HIDDEN_BY_INPUT_METHOD) ||
	       (window->params.type == TYPE_INPUT_METHOD && policy->keyboard_dismissed);
}

void input_method_set_cursor(struct window *window, int bottom)
{
	if (window->cursor_bottom == 0 && bottom > 0) {
		input_method_recall(window);
	}
	if (!change_removed(&window->change)) {
		window->cursor_bottom = clamp(bottom, 0, LIMIT_COORDINATE);
		window->pans = window->pans && bottom > 0;
		window->pans_at = bottom > 0 ? window->pans_at : 0;
		layout_update(window);
	}
}

void input_method_reveal(struct policy *policy, int64_t now)
{
	struct window *window = policy->focus;
	if (!window || window->cursor_bottom == 0) {
		return;
	}
	bool lost = window->answered && layout_loses_cursor(window);
	int64_t due = window->pans_at ? window->pans_at : now + REVEAL_MS;
	bool pans = (window->pans && window->display->taken.keyboard > 0) || (lost && due <= now);
	window->pans_at = lost && !pans ? due : 0;
	if (pans != window->pans) {
		window->pans = pans;
		layout_update(window);
	}
}

int64_t input_method_deadline(const struct policy *policy)
{
	return policy->focus && policy->focus->pans_at ? policy->focus->pans_at : TIME_NEVER;
}

bool input_method_serves_locker(const struct policy *policy)
{
	const struct window *window = input_method_recipient(policy);
	return window && policy->keyguard.locked && window->token == policy->keyguard.token &&
	       policy->keyguard.touched == window->token->id;
}

/* A touchscreen needs a keyboard for the password. A touch on the lock calls for it. */
static bool is_wanted_over_keyguard(const struct policy *policy)
{
	const struct window *target = input_method_target(policy);
	const struct token *keyguard = policy->keyguard.token;
	return target && (target->token != keyguard || target->cursor_bottom > 0 ||
	                  policy->keyguard.touched == keyguard->id);
}

static enum hidden_by why_hidden(const struct policy *policy)
{
	if (policy->keyguard.token && !is_wanted_over_keyguard(policy)) {
		return HIDDEN_BY_KEYGUARD;
	}
	return policy->focus && !input_method_target(policy) ? HIDDEN_BY_INPUT_METHOD : HIDDEN_BY_NONE;
}

void input_method_settle(struct policy *policy)
{
	const struct window *focus = policy->focus;
	if (policy->keyboard_dismissed && (!focus || focus->id != policy->keyboard_dismissed)) {
		end_dismissal(policy);
	}
	/* While the user is in one of its own dialogs, it stays as it is. */
	if (focus && (window_root(focus)->type->traits & INPUT_METHOD)) {
		return;
	}
	enum hidden_by hidden_by = why_hidden(policy);
	if (hidden_by != policy->input_method_hidden_by) {
		policy->input_method_hidden_by = hidden_by;
		policy->visibility_stale |= !roster_is_empty(policy, ROSTER_INPUT_METHODS);
	}
	/* It rises above a window that is being typed into, and above the keyguard. */
	bool rises = focus && (focus->cursor_bottom > 0 || policy->keyguard.token);
	int layer = rises ? stack_layer(focus->token) : 0;
	roster_each (window, policy, ROSTER_INPUT_METHODS) {
		struct token *token = window->token;
		if (token->type == window->params.type && token->over_layer != layer &&
		    (!focus || focus->token != token)) {
			token->over_layer = layer;
			stack_move(token);
		}
	}
}

/* The topmost window of the focus's token that makes room for a keyboard, if others lie above it.
 */
static struct window *find_covered_target(const struct policy *policy)
{
	struct window *target = input_method_target(policy);
	bool covered = false;
	for (struct window *above = target ? stack_above(target) : NULL;
	     above && above->token == target->token; above = stack_above(above)) {
		if (window_visible(above) && !window_is_caption(above)) {
			covered =
				!(above->flags & FLAG_NOT_FOCUSABLE) != !(above->flags & FLAG_ALT_FOCUSABLE_IM);
			target = covered ? target : above;
		}
	}
	return covered ? target : NULL;
}

void input_method_tuck(struct policy *policy)
{
	bool wanted = !policy->tucked && !roster_is_empty(policy, ROSTER_INPUT_METHODS);
	struct window *onto = wanted ? find_covered_target(policy) : NULL;
	for (struct window *window = onto, *next = NULL; window; window = next) {
		next = stack_above(window);
		if (window_root(window)->params.type == TYPE_INPUT_METHOD &&
		    window->token != policy->focus->token && window->display == policy->focus->display) {
			stack_tuck(window, onto);
			onto = window;
		}
	}
}
