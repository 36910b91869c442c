#include "policy/desktop/choice.h"

#include "policy/model/stack.h"

bool choice_is_possible(const struct window *window)
{
	return window_visible(window) && !(window->flags & FLAG_NOT_FOCUSABLE);
}

bool choice_is_touch_modal(const struct window *window)
{
	return !(window->flags & (FLAG_NOT_FOCUSABLE | FLAG_NOT_TOUCH_MODAL));
}

/* Whether a window keeps the keyboard from one below it. */
static bool bars(const struct window *upper, const struct window *lower)
{
	bool modal = choice_is_touch_modal(upper) && !(upper->flags & FLAG_NOT_TOUCHABLE);
	if (window_activity(upper)) {
		return (modal || upper->modal) && upper->token == lower->token;
	}
	/* NOLINTNEXTLINE(*.NullDereference): a window in the stack has a token. */
	bool holds_display = modal && !upper->token->over_keyguard && upper->display == lower->display;
	return upper->params.keeps_focus || holds_display;
}

static void set_passed_over(struct window *window, bool passed_over)
{
	window->policy->stack_stale |= passed_over != window->passed_over;
	window->passed_over = passed_over;
}

void choice_set_shy(struct window *window, bool shy)
{
	window->policy->stack_stale |= shy != window->shy;
	window->shy = shy;
}

static void set_demanded(struct policy *policy, struct window *window)
{
	policy->stack_stale |= window != policy->demanded;
	policy->demanded = window;
}

/*
 * An activity keeps its marks while the user is elsewhere, and finds its way back by them. Hidden
 * windows are marked too, since this very choice may bring them into view.
 */
static void pass_over_others(const struct window *chosen)
{
	for (struct window *other = stack_above(chosen); other; other = stack_above(other)) {
		if (other->token != chosen->token && !window_activity(other)) {
			set_passed_over(other, !bars(other, chosen));
		}
	}
}

static bool is_barred_within(const struct window *window)
{
	for (struct window *other = stack_above(window); other; other = stack_above(other)) {
		if (other->token == window->token && choice_is_possible(other) && bars(other, window)) {
			return true;
		}
	}
	return false;
}

/* Ordinary dialogs change places as on any desktop. Those of the extension keep their order. */
static void raise_dialog(struct window *dialog)
{
	if (!dialog->plain || window_is_main(dialog) || is_barred_within(dialog)) {
		return;
	}
	stack_raise_within(dialog);
	list_each (other, &dialog->token->windows, struct window, sibling_link) {
		if (window_is_owned_by(other, dialog)) {
			stack_raise_within(other);
		}
	}
}

void choice_make_within(struct window *window)
{
	if (!choice_is_possible(window)) {
		return;
	}
	raise_dialog(window);
	choice_set_shy(window_root(window), false);
	set_passed_over(window, false);
	for (struct window *other = stack_above(window); other; other = stack_above(other)) {
		if (other->token == window->token && choice_is_possible(other)) {
			set_passed_over(other, !bars(other, window));
		}
	}
}

void choice_make(struct window *window)
{
	if (choice_is_possible(window)) {
		bool on_desktop = stack_layer(window->token) < LAYER_APPLICATION;
		set_demanded(window->policy, on_desktop || window->params.focus_on_demand ? window : NULL);
		choice_make_within(window);
		pass_over_others(window);
	}
}

void choice_make_activity(struct token *activity)
{
	if (activity->main) {
		choice_set_shy(activity->main, false);
	}
	list_each (window, &activity->windows, struct window, sibling_link) {
		if (choice_is_possible(window)) {
			set_demanded(activity->policy, NULL);
			pass_over_others(window);
			return;
		}
	}
}

void choice_renew(struct window *window)
{
	set_passed_over(window, false);
	if (window->params.focus_on_demand && choice_is_possible(window)) {
		set_demanded(window->policy, window);
	}
}
