#include "policy/desktop/task.h"

#include "policy/desktop/choice.h"
#include "policy/desktop/placement.h"
#include "policy/desktop/places.h"
#include "policy/desktop/workspace.h"
#include "policy/model/package.h"
#include "policy/model/stack.h"
#include "policy/showing/user.h"
#include "policy/showing/visibility.h"

bool task_is_listed(const struct window *window)
{
	return window_is_main(window) && window->content.drawn && !user_hides(window);
}

bool task_may_list(const struct package *package)
{
	return package_holds(package, PERMISSION_SYSTEM) || package_holds(package, PERMISSION_CAPTURE);
}

bool task_is_named_to(const struct window *task, const struct package *package)
{
	return window_secure(task) ? package_holds(package, PERMISSION_SYSTEM) : task_may_list(package);
}

static void set_minimized(struct token *activity, bool minimized)
{
	activity->minimized = minimized;
	list_each (window, &activity->windows, struct window, sibling_link) {
		visibility_update(window);
	}
}

void task_bring_forward(struct token *activity)
{
	workspace_visit(activity);
	stack_raise(activity);
	set_minimized(activity, false);
}

void task_activate(struct token *activity)
{
	task_bring_forward(activity);
	choice_make_activity(activity);
}

void task_request_mode(struct window *task, enum window_mode mode, bool on)
{
	placement_request(task, mode, on);
	places_note(task, DEED_MODE);
	if (on && task->token->minimized) {
		task_activate(task->token);
	}
}

static void put_away(struct token *activity)
{
	activity->main->package->left_behind = true;
	activity->main->package->left_at = activity->policy->now;
	activity->policy->front_changes++;
	set_minimized(activity, true);
}

void task_minimize(struct token *activity)
{
	if (activity->policy->single || !activity->main) {
		return;
	}
	activity->order = -(int64_t)++activity->policy->serial;
	stack_move(activity);
	put_away(activity);
}

void task_go_home(struct policy *policy)
{
	if (policy->keyguard.token || policy->settings.locked) {
		return;
	}
	task_end_cycle(policy);
	stack_each_from_top (window, policy) {
		struct token *activity = window->token;
		if (window_is_main(window) && !activity->minimized && !token_is_pinned(activity) &&
		    !token_is_elsewhere(activity) && !user_hides(window)) {
			put_away(activity);
		}
	}
}

bool task_is_choice(const struct window *window)
{
	enum hidden_by why = window->hidden_by;
	return window_is_main(window) && window->content.drawn &&
	       (why == HIDDEN_BY_NONE || why == HIDDEN_BY_MINIMIZED || why == HIDDEN_BY_WALLPAPER);
}

/* Returns the activity that the last step brought forward, if it is still there. */
static struct token *undo_step(struct policy *policy)
{
	const struct cycle *cycle = &policy->cycle;
	stack_each_from_top (window, policy) {
		struct token *activity = window->token;
		if (activity->id == cycle->activity) {
			activity->order = cycle->order;
			stack_move(activity);
			set_minimized(activity, cycle->minimized);
			if (activity->main) {
				choice_set_shy(activity->main, cycle->shy);
			}
			policy->visibility_stale = true;
			return activity;
		}
	}
	return NULL;
}

/* The first choice after `from` in the stack, going round at its end. */
static struct window *neighbour(struct window *from, bool upward)
{
	struct list *head = &from->policy->stack, *link = &from->stack_link;
	do {
		link = upward ? link->next : link->prev;
	} while (link != &from->stack_link &&
	         (link == head || !task_is_choice(list_item(link, struct window, stack_link))));
	return list_item(link, struct window, stack_link);
}

void task_cycle(struct policy *policy, bool backward)
{
	const struct token *last = undo_step(policy);
	last = last ? last : policy->front_activity;
	struct window *from =
		last && last->main ? last->main : list_last(&policy->stack, struct window, stack_link);
	if (!from || policy->keyguard.token) {
		return;
	}
	struct window *next = !last && task_is_choice(from) ? from : neighbour(from, backward);
	if (task_is_choice(next)) {
		struct token *activity = next->token;
		uint64_t focus = policy->focus ? policy->focus->id : 0;
		policy->cycle =
			(struct cycle){activity->id, activity->order, activity->minimized, next->shy,
		                   policy->cycle.activity ? policy->cycle.focus : focus};
		task_activate(activity);
	}
}

void task_end_cycle(struct policy *policy)
{
	policy->cycle = (struct cycle){0};
}

void task_cancel_cycle(struct policy *policy)
{
	undo_step(policy);
	stack_each_from_top (window, policy) {
		if (window->id == policy->cycle.focus) {
			choice_make(window);
			break;
		}
	}
	task_end_cycle(policy);
}

void task_set_single(struct policy *policy, bool single)
{
	if (single == policy->single) {
		return;
	}
	policy->single = single;
	if (single) {
		workspace_gather(policy);
	}
	stack_each_from_top (window, policy) {
		const struct placement *placement = &window->placement;
		bool is_dialog = window_activity(window) && !window_is_main(window) && !window->parent &&
		                 !window->unmanaged;
		/* One that the user has pushed aside may have nothing left to be fetched back by. */
		if (single && is_dialog) {
			placement_set_display(window, window->display, window->display->bounds);
		}
		if (!window_is_main(window) || window->token->pin.by != PIN_NONE) {
			continue;
		}
		if (single) {
			window->desktop_mode =
				placement->mode == MODE_FULLSCREEN ? placement->windowed : placement->mode;
		}
		placement_request(window, single ? MODE_MAXIMIZED : window->desktop_mode, true);
	}
}

struct window *task_current(const struct policy *policy)
{
	struct window *focus = policy->focus;
	if (policy->keyguard.token) {
		return NULL;
	}
	if (focus && window_activity(focus)) {
		return window_root(focus);
	}
	return policy->front_activity ? policy->front_activity->main : NULL;
}
