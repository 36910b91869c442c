#include "policy/showing/motion.h"

#include "policy/model/change.h"

/* A window fades in from this size and place, and fades out to them. */
static const struct style {
	int enter, exit; /* ms at normal speed */
	double zoom;
	int drop; /* pixels */
} styles[] = {
	[MOTION_NONE] = {0, 0, 1, 0},
	[MOTION_ACTIVITY] = {200, 160, 0.92, 0},
	[MOTION_DIALOG] = {160, 120, 0.96, 0},
	[MOTION_TOAST] = {200, 160, 1, 16},
};

static double duration_of(const struct policy *policy, const struct motion *motion)
{
	const struct style *style = &styles[motion->style];
	return (motion->leaving ? style->exit : style->enter) / policy->settings.animation_speed;
}

/* A change of speed ends every motion. Timed anew, one that is over might run again. */
bool motion_runs(const struct policy *policy, const struct motion *motion, int64_t now)
{
	return motion->style != MOTION_NONE && motion->since != TIME_NEVER &&
	       policy->settings.animation_speed > 0 && motion->era == policy->motions.era &&
	       (double)(now - motion->since) < duration_of(policy, motion) &&
	       !(motion->leaving && motion->since < policy->motions.cut_before);
}

/* How far the window is there, from 0 to 1. Either way it starts fast and slows down. */
static double presence_of(const struct policy *policy, const struct motion *motion, int64_t now)
{
	if (!motion_runs(policy, motion, now)) {
		return motion->leaving ? 0 : 1;
	}
	double left = 1 - (double)(now - motion->since) / duration_of(policy, motion);
	return motion->leaving ? motion->from * left * left : 1 - left * left;
}

struct pose motion_pose(const struct policy *policy, const struct motion *motion, int64_t now)
{
	const struct style *style = &styles[motion->style];
	const struct rect *pivot = &motion->pivot;
	double presence = presence_of(policy, motion, now);
	double shrink = (1 - style->zoom) * (1 - presence);
	return (struct pose){
		.opacity = presence,
		.zoom = 1 - shrink,
		.x = shrink * (pivot->x + pivot->width / 2.0),
		.y = shrink * (pivot->y + pivot->height / 2.0) + style->drop * (1 - presence),
		/* A dim that passes from one window to another would flash if it faded. */
		.dim_opacity = motion->shares_dim ? !motion->leaving : presence,
	};
}

void motion_cut(struct policy *policy)
{
	policy->motions.cut_due = true;
}

void motion_forgo(struct window *window)
{
	window->motion.style = MOTION_NONE;
}

static bool moves_with_parent(const struct window *window)
{
	return type_class(window->params.type) == CLASS_SUB_WINDOW &&
	       !(window->type->traits & PLACED_AS_DIALOG);
}

static enum motion_style style_of(const struct window *window)
{
	if (window->params.type == TYPE_TOAST) {
		return MOTION_TOAST;
	}
	if (window_activity(window) && !window->unmanaged) {
		bool first =
			window->token->main == window || window->params.type == TYPE_APPLICATION_STARTING;
		return first ? MOTION_ACTIVITY : MOTION_DIALOG;
	}
	/* Touches may pass a faint overlay, so its past pictures must not pile up over them. */
	bool overlay = window_root(window)->type->traits & NEEDS_OVERLAY;
	return (window->flags & FLAG_DIM_BEHIND) && !overlay ? MOTION_DIALOG : MOTION_NONE;
}

/* Each window in motion costs work in every frame, so most of a flood appears at once. */
static bool has_room(struct policy *policy, int64_t now)
{
	struct motions *motions = &policy->motions;
	if ((double)(now - motions->burst_since) >=
	    styles[MOTION_ACTIVITY].enter / policy->settings.animation_speed) {
		motions->burst_since = now;
		motions->burst = 0;
	}
	motions->burst += motions->burst <= LIMIT_MOTIONS;
	return motions->burst <= LIMIT_MOTIONS;
}

static void enter(struct window *window, int64_t now)
{
	struct motion motion = {
		.style = style_of(window),
		.since = now,
		.era = window->policy->motions.era,
		.shares_dim = window->dim.shared,
	};
	if (window->parent && moves_with_parent(window)) {
		motion.style = window->parent->motion.style;
		motion.since = window->parent->motion.since;
		motion.era = window->parent->motion.era;
	}
	if (!motion_runs(window->policy, &motion, now) || !has_room(window->policy, now)) {
		motion.since = TIME_NEVER;
	}
	window->motion = motion;
	window->has_entered = true;
}

static void leave(struct window *window, int64_t now)
{
	struct motion *motion = &window->motion;
	/* A prompt that faded would be in the very capture that it has allowed. */
	if (!window->was_shown || motion->leaving || window_is_prompt(window)) {
		return;
	}
	motion->from = presence_of(window->policy, motion, now);
	motion->leaving = true;
	motion->shares_dim = window->dim.shared;
	motion->since = now;
	motion->era = window->policy->motions.era;
	if (motion->from > 0 && motion_runs(window->policy, motion, now)) {
		change_mark(window->policy, &window->change, CHANGE_EXIT);
	}
}

bool motion_leave(struct window *window, int64_t now)
{
	if (moves_with_parent(window) || window->motion.style == MOTION_NONE ||
	    window->policy->settings.animation_speed <= 0) {
		return false;
	}
	leave(window, now);
	list_each (child, &window->children, struct window, sibling_link) {
		leave(child, now);
	}
	return true;
}

static bool has_lost_parent(const struct window *window)
{
	return window->parent ? !window->parent->content.drawn
	                      : window->removal == REMOVAL_PARENT_REMOVED;
}

/* A window that a rule hides, or shows again, does so at once. */
static void follow(struct window *window, int64_t now)
{
	if (window->parent) {
		follow(window->parent, now);
	}
	bool gone =
		change_removed(&window->change) || !window->content.drawn || has_lost_parent(window);
	bool shown = !gone && window_visible(window);
	if (shown && !window->has_entered) {
		enter(window, now);
	} else if (gone && (!moves_with_parent(window) || has_lost_parent(window))) {
		leave(window, now);
	}
	if (shown) {
		window->motion.pivot = (moves_with_parent(window) ? window_root(window) : window)->frame;
	}
	window->has_entered = window->has_entered && !gone;
	window->was_shown = shown;
}

void motion_settle(struct policy *policy, int64_t now)
{
	struct motions *motions = &policy->motions;
	if (motions->speed != policy->settings.animation_speed) {
		motions->speed = policy->settings.animation_speed;
		motions->era++;
	}
	if (motions->cut_due) {
		motions->cut_due = false;
		motions->cut_before = now + 1;
	}
	list_each (change, &policy->changes, struct change, link) {
		if (change->subject == SUBJECT_WINDOW) {
			follow(list_item(change, struct window, change), now);
		}
	}
}
