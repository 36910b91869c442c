#include "policy/desktop/switcher.h"

#include "policy/desktop/task.h"
#include "policy/model/stack.h"

static void append(struct switcher *switcher, struct window *task)
{
	if (switcher->count < LIMIT_SWITCHER) {
		switcher->tasks[switcher->count++] = task;
	}
}

static struct window *front_task(const struct policy *policy)
{
	return policy->front_activity ? policy->front_activity->main : NULL;
}

/* Down the stack from the front activity, and round to the pinned ones that lie above it. */
static void list_choices(struct policy *policy)
{
	const struct window *front = front_task(policy);
	bool reached = !front;
	stack_each_from_top (window, policy) {
		reached = reached || window == front;
		if (reached && task_is_choice(window)) {
			append(&policy->switcher, window);
		}
	}
	stack_each_from_top (window, policy) {
		if (!front || window == front) {
			break;
		}
		if (task_is_choice(window)) {
			append(&policy->switcher, window);
		}
	}
}

static void list_the_rest(struct policy *policy)
{
	stack_each_from_top (window, policy) {
		if (task_is_listed(window) && !task_is_choice(window)) {
			append(&policy->switcher, window);
		}
	}
}

/* -1 if it is not listed. */
static int index_of(const struct switcher *switcher, const struct window *task)
{
	int index = switcher->count - 1;
	while (index >= 0 && switcher->tasks[index] != task) {
		index--;
	}
	return index;
}

static void select_at(struct switcher *switcher, int64_t index)
{
	switcher->selected = switcher->count > 0 ? clamp(index, 0, switcher->count - 1) : 0;
}

/* The selection stays with its activity, or if that has gone, in its place. */
static void refresh(struct policy *policy)
{
	struct switcher *switcher = &policy->switcher;
	const struct window *selected = switcher_selected(policy);
	switcher->count = 0;
	list_choices(policy);
	if (switcher->mode == SWITCHER_OVERVIEW) {
		list_the_rest(policy);
	}
	int index = index_of(switcher, selected);
	select_at(switcher, index >= 0 ? index : switcher->selected);
}

static void reset(struct switcher *switcher)
{
	*switcher = (struct switcher){.has_view = switcher->has_view};
}

static void begin(struct policy *policy, enum switcher_mode mode, const struct display *display)
{
	struct switcher *switcher = &policy->switcher;
	reset(switcher);
	switcher->mode = mode;
	switcher->display = display->private ? display_after(policy, NULL) : display;
	switcher->front = front_task(policy) ? front_task(policy)->id : 0;
	refresh(policy);
}

void switcher_set_view(struct policy *policy, bool has_view)
{
	policy->switcher.has_view = has_view;
}

bool switcher_may_open(const struct policy *policy)
{
	return policy->switcher.has_view && !policy->keyguard.token && policy->prompt_count == 0 &&
	       !policy->settings.locked;
}

void switcher_step(struct policy *policy, bool backward)
{
	struct switcher *switcher = &policy->switcher;
	int by = backward ? -1 : 1;
	if (switcher->mode != SWITCHER_STEPPING) {
		if (policy->cycle.activity || !switcher_may_open(policy)) {
			task_cycle(policy, backward);
			return;
		}
		begin(policy, SWITCHER_STEPPING, display_active(policy));
		/* With none in front, the first of the list is the next one already. */
		by = backward || switcher->tasks[0] == front_task(policy) ? by : 0;
	}
	if (switcher->count > 0) {
		select_at(switcher, (switcher->selected + by + switcher->count) % switcher->count);
	} else {
		reset(switcher);
	}
}

bool switcher_is_stepping(const struct policy *policy)
{
	return policy->switcher.mode == SWITCHER_STEPPING || policy->cycle.activity;
}

void switcher_release(struct policy *policy)
{
	task_end_cycle(policy);
	if (policy->switcher.mode == SWITCHER_STEPPING) {
		switcher_pick(switcher_selected(policy));
	}
}

void switcher_open_overview(struct policy *policy, const struct display *display)
{
	if (switcher_may_open(policy)) {
		task_end_cycle(policy);
		begin(policy, SWITCHER_OVERVIEW, display ? display : display_active(policy));
	}
}

void switcher_move(struct policy *policy, int by)
{
	select_at(&policy->switcher, (int64_t)policy->switcher.selected + by);
}

struct window *switcher_selected(const struct policy *policy)
{
	return policy->switcher.count > 0 ? policy->switcher.tasks[policy->switcher.selected] : NULL;
}

bool switcher_offers(const struct window *task)
{
	return index_of(&task->policy->switcher, task) >= 0;
}

void switcher_pick(struct window *task)
{
	if (switcher_offers(task)) {
		reset(&task->policy->switcher);
		if (task_is_listed(task)) {
			task_activate(task->token);
		}
	}
}

void switcher_cancel(struct policy *policy)
{
	task_cancel_cycle(policy);
	reset(&policy->switcher);
}

static bool has_display(const struct policy *policy)
{
	each_display (display, policy) {
		if (display == policy->switcher.display) {
			return true;
		}
	}
	return false;
}

/* The user has turned to another activity, as by starting one. Closing one does not count. */
static bool is_left_behind(const struct policy *policy)
{
	const struct switcher *switcher = &policy->switcher;
	const struct window *front = front_task(policy);
	bool stays = switcher->front == 0;
	for (int i = 0; i < switcher->count; i++) {
		stays = stays || switcher->tasks[i]->id == switcher->front;
	}
	return stays && front && front->id != switcher->front;
}

void switcher_settle(struct policy *policy)
{
	struct switcher *switcher = &policy->switcher;
	if (switcher->mode == SWITCHER_CLOSED) {
		return;
	}
	bool had_tasks = switcher->count > 0;
	refresh(policy);
	/* Steps outlast the view, so that the release still picks. */
	bool needless =
		switcher->mode == SWITCHER_OVERVIEW && (!switcher->has_view || is_left_behind(policy));
	if (needless || (had_tasks && switcher->count == 0) || policy->keyguard.token ||
	    policy->prompt_count > 0 || !has_display(policy)) {
		reset(switcher);
	} else {
		switcher->front = front_task(policy) ? front_task(policy)->id : 0;
	}
}
