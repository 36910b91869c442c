#include "policy/routing/navigation.h"

#include "policy/desktop/choice.h"
#include "policy/desktop/switcher.h"
#include "policy/desktop/task.h"
#include "policy/model/stack.h"
#include "policy/showing/input_method.h"
#include "policy/showing/keyguard.h"
#include "policy/showing/sensitive.h"

enum navigation_style navigation_style(const struct policy *policy)
{
	return policy->settings.locked ? NAVIGATION_NONE : policy->settings.navigation;
}

bool navigation_is_allowed(const struct policy *policy)
{
	return !policy->settings.locked && !keyguard_is_up(policy);
}

static bool has_popup(const struct window *window)
{
	return window->policy->host.has_popup && window->policy->host.has_popup(window);
}

/* An X11 program's menus are windows. */
static bool has_menu_window(const struct window *window)
{
	list_each (other, &window->token->windows, struct window, sibling_link) {
		if (other->unmanaged && window_visible(other)) {
			return true;
		}
	}
	return false;
}

void navigation_note_press(struct policy *policy)
{
	const struct window *focus = policy->focus && policy->focus->token ? policy->focus : NULL;
	policy->navigation.focus = focus ? focus->id : 0;
	policy->navigation.had_popup = focus && (has_popup(focus) || has_menu_window(focus));
}

/* Whether the press that went back has closed something already, by being outside it. */
static bool is_spent(struct policy *policy)
{
	stack_each_from_top (window, policy) {
		if (window->id == policy->navigation.focus) {
			return policy->navigation.had_popup && !has_popup(window) && !has_menu_window(window);
		}
	}
	return policy->navigation.focus != 0;
}

/* Back is for the app that the user sees there. */
static void turn_to(struct policy *policy, const struct display *display)
{
	const struct window *focus = policy->focus;
	if (!focus || focus->display == display) {
		return;
	}
	stack_each_from_top (window, policy) {
		if (window->display == display && window_is_main(window) && window_visible(window)) {
			task_activate(window->token);
			return;
		}
	}
}

void navigation_ask(struct policy *policy, enum way way, struct display *display)
{
	if (!navigation_is_allowed(policy) || way > WAY_SHADE) {
		return;
	}
	policy->navigation.due = way;
	policy->navigation.by_touch = display;
	if (display) {
		policy->active_display = display;
	}
	if (display && way == WAY_BACK) {
		turn_to(policy, display);
	}
}

/* The launcher, the shade, the window menu or the like. */
static bool is_panel(const struct window *window)
{
	return window_is_menu(window) || (window->package->trusted && !window_is_prompt(window) &&
	                                  window->params.type == TYPE_STATUS_BAR_ADDITIONAL);
}

/* The topmost, though the swipe may have given the keyboard to a window below it. Or NULL. */
static struct window *find_dialog(const struct window *focus)
{
	stack_each_from_top (window, focus->policy) {
		if (window->token == focus->token && choice_is_possible(window) && !window->unmanaged) {
			return window_is_main(window) ? NULL : window;
		}
	}
	return NULL;
}

static struct errand back_in(struct window *focus)
{
	if (focus->package->trusted) {
		bool stays = window_bar_kind(focus) != BAR_NONE;
		return (struct errand){stays ? ERRAND_ESCAPE_KEY : ERRAND_CLOSE, .window = focus};
	}
	if (has_popup(focus)) {
		return (struct errand){ERRAND_DISMISS_POPUP, .window = focus};
	}
	if (has_menu_window(focus) || !window_activity(focus)) {
		return (struct errand){ERRAND_ESCAPE_KEY, .window = focus};
	}
	struct window *dialog = find_dialog(focus);
	return dialog ? (struct errand){ERRAND_CLOSE, .window = dialog}
	              : (struct errand){ERRAND_BACK_KEY, .window = focus};
}

static struct errand go_back(struct policy *policy)
{
	struct window *focus = policy->focus;
	if (input_method_dismiss(policy)) {
		return (struct errand){0};
	}
	if (policy->switcher.mode == SWITCHER_OVERVIEW) {
		switcher_cancel(policy);
		return (struct errand){0};
	}
	if (!focus || !sensitive_admits(focus, false) ||
	    (policy->navigation.by_touch &&
	     (focus->display != display_active(policy) || is_spent(policy)))) {
		return (struct errand){0};
	}
	return back_in(focus);
}

/* Any way but back leaves the overview and the shell's panels behind. */
static struct errand leave(struct policy *policy, enum way way)
{
	struct errand errand = {.opens_shade = way == WAY_SHADE};
	bool in_overview = policy->switcher.mode == SWITCHER_OVERVIEW;
	if (in_overview) {
		switcher_cancel(policy);
	} else if (policy->focus && is_panel(policy->focus)) {
		errand.kind = ERRAND_CLOSE;
		errand.window = policy->focus;
	}
	if (way == WAY_HOME) {
		task_go_home(policy);
	} else if (way == WAY_RECENTS && !in_overview) {
		switcher_open_overview(policy, NULL);
	}
	return errand;
}

struct errand navigation_go(struct policy *policy)
{
	enum way way = navigation_is_allowed(policy) ? policy->navigation.due : WAY_NONE;
	struct errand errand = way == WAY_BACK ? go_back(policy)
	                       : way           ? leave(policy, way)
	                                       : (struct errand){0};
	policy->navigation = (struct navigation){0};
	return errand;
}
