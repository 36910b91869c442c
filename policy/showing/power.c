#include "policy/showing/power.h"

#include "policy/model/roster.h"

/* Without input for this long, the session is idle even if the displays stay on. */
#define IDLE_MS 300000

/* Outside its hours, a display stays on for this long without input, whatever would keep it on. */
#define VISIT_MS 60000

static bool is_any_open(const struct policy *policy)
{
	list_each (display, &policy->displays, struct display, link) {
		if (!display->closed) {
			return true;
		}
	}
	return false;
}

/* Those outside their hours wake only if there is no other, so that nobody is left in the dark. */
static void set_all(struct policy *policy, bool on)
{
	bool any_open = is_any_open(policy);
	list_each (display, &policy->displays, struct display, link) {
		display->off = !on || (display->closed && any_open);
	}
}

bool power_is_asleep(const struct policy *policy)
{
	list_each (display, &policy->displays, struct display, link) {
		if (!display->off) {
			return false;
		}
	}
	return !list_empty(&policy->displays);
}

void power_set_display(struct policy *policy, struct display *display, bool on)
{
	display->off = !on;
	if (on) {
		policy->power.screen_since = TIME_NEVER;
	}
}

bool power_is_dozing(const struct policy *policy)
{
	return power_is_asleep(policy) && is_any_open(policy);
}

void power_follow_schedule(struct policy *policy, struct display *display,
                           const struct schedule *schedule, int minute)
{
	bool closed = schedule && !schedule_has(schedule, minute);
	if (closed != display->closed) {
		display->closed = closed;
		power_set_display(policy, display, !closed);
	}
}

/* An activity may wake the display once, and any other window each time that it comes into view. */
static void wake_for(struct window *window)
{
	struct token *activity = window_activity(window);
	if (activity && activity->has_woken) {
		return;
	}
	if (activity) {
		activity->has_woken = true;
	}
	if (power_is_asleep(window->policy)) {
		set_all(window->policy, true);
	}
	power_set_display(window->policy, window->display, true);
}

void power_enrol(struct window *window)
{
	bool visible = window_visible(window);
	roster_set(window, ROSTER_KEEPERS,
	           visible && (window->inhibiting || (window->flags & FLAG_KEEP_SCREEN_ON)));
	if (roster_set(window, ROSTER_WAKERS, visible && (window->flags & FLAG_TURN_SCREEN_ON))) {
		window->has_woken = false;
	}
}

void power_set_inhibiting(struct window *window, bool inhibiting)
{
	window->inhibiting = inhibiting;
	power_enrol(window);
}

bool power_is_held(const struct policy *policy)
{
	return !roster_is_empty(policy, ROSTER_KEEPERS);
}

static bool lock_is_held(const struct policy *policy)
{
	roster_each (window, policy, ROSTER_KEEPERS) {
		if (!(window->flags & FLAG_ALLOW_LOCK_WHILE_SCREEN_ON) || !window_is_full_size(window)) {
			return true;
		}
	}
	return false;
}

bool power_note_input(struct policy *policy, int64_t now)
{
	bool asleep = power_is_asleep(policy);
	if (asleep) {
		set_all(policy, true);
	}
	policy->power.screen_since = now;
	policy->power.lock_since = now;
	policy->power.visit_since = policy->power.visit_since == TIME_NEVER ? TIME_NEVER : now;
	policy->power.lock_requested = false;
	return asleep;
}

void power_note_sleep(struct policy *policy, int64_t duration)
{
	if (policy->power.lock_since != TIME_NEVER) {
		policy->power.lock_since -= duration;
	}
}

bool power_take_lock_request(struct policy *policy)
{
	bool due = policy->power.lock_due;
	policy->power.lock_due = false;
	return due;
}

static int64_t end_of(int64_t since, int timeout)
{
	return since == TIME_NEVER || timeout == 0 ? TIME_NEVER : since + timeout;
}

int64_t power_idle_from(const struct policy *policy)
{
	if (power_is_held(policy)) {
		return TIME_NEVER;
	}
	return power_is_asleep(policy) ? INT64_MIN : end_of(policy->power.screen_since, IDLE_MS);
}

/* A time-out stands still while it is held, and then runs from the start. */
static bool runs_out(int64_t *since, int timeout, bool held, int64_t now)
{
	*since = held ? TIME_NEVER : earlier(*since, now);
	if (end_of(*since, timeout) > now) {
		return false;
	}
	*since = TIME_NEVER;
	return true;
}

static void settle_visit(struct policy *policy, int64_t now)
{
	bool visited = false;
	list_each (display, &policy->displays, struct display, link) {
		visited |= display->closed && !display->off;
	}
	if (runs_out(&policy->power.visit_since, VISIT_MS, !visited, now)) {
		list_each (display, &policy->displays, struct display, link) {
			display->off |= display->closed;
		}
	}
}

void power_settle(struct policy *policy, int64_t now)
{
	struct power *power = &policy->power;
	const struct idle_settings *settings = &policy->settings.idle;
	roster_each (window, policy, ROSTER_WAKERS) {
		if (!window->has_woken) {
			window->has_woken = true;
			wake_for(window);
		}
	}
	settle_visit(policy, now);
	bool screen_held = power_is_held(policy) || power_is_asleep(policy);
	if (runs_out(&power->screen_since, settings->screen_off, screen_held, now)) {
		set_all(policy, false);
	}
	/* The request has been met. If an app lifts the curtain, the time-out runs again. */
	power->lock_requested = power->lock_requested && !policy->keyguard.token;
	bool lock_held = lock_is_held(policy) || power->lock_requested || policy->keyguard.token;
	if (runs_out(&power->lock_since, settings->lock, lock_held, now)) {
		power->lock_requested = true;
		power->lock_due = true;
	}
}

int64_t power_deadline(const struct policy *policy)
{
	const struct power *power = &policy->power;
	return earlier(earlier(end_of(power->screen_since, policy->settings.idle.screen_off),
	                       end_of(power->lock_since, policy->settings.idle.lock)),
	               end_of(power->visit_since, VISIT_MS));
}
