#include "policy/policy.h"

#include <stdlib.h>

#include "policy/desktop/activation.h"
#include "policy/desktop/free_area.h"
#include "policy/desktop/misfit.h"
#include "policy/desktop/places.h"
#include "policy/desktop/span.h"
#include "policy/desktop/switcher.h"
#include "policy/desktop/workspace.h"
#include "policy/model/package.h"
#include "policy/model/place_table.h"
#include "policy/model/roster.h"
#include "policy/model/stack.h"
#include "policy/overrides/pin.h"
#include "policy/overrides/recall.h"
#include "policy/overrides/ruling.h"
#include "policy/requests/client.h"
#include "policy/requests/notification.h"
#include "policy/requests/prompt.h"
#include "policy/requests/recording.h"
#include "policy/requests/supervision.h"
#include "policy/requests/toast.h"
#include "policy/routing/focus.h"
#include "policy/routing/response.h"
#include "policy/routing/swipe.h"
#include "policy/routing/touch.h"
#include "policy/showing/dim.h"
#include "policy/showing/immersion.h"
#include "policy/showing/importance.h"
#include "policy/showing/input_method.h"
#include "policy/showing/motion.h"
#include "policy/showing/power.h"
#include "policy/showing/power_key.h"
#include "policy/showing/sensitive.h"
#include "policy/showing/visibility.h"
#include "policy/windows/locking.h"
#include "policy/windows/starting.h"
#include "policy/windows/window.h"

struct policy *policy_create(const struct policy_host *host)
{
	struct policy *policy = calloc(1, sizeof *policy);
	if (!policy) {
		return NULL;
	}
	policy->host = *host;
	policy->user = USER_DEFAULT;
	policy->workspace = 1;
	policy->settings.toasts = TOAST_SETTINGS_DEFAULT;
	policy->nowhere.bounds = (struct rect){0, 0, 1280, 720};
	list_init(&policy->changes);
	list_init(&policy->packages);
	list_init(&policy->unrated);
	list_init(&policy->displays);
	list_init(&policy->stack);
	list_init(&policy->pins);
	list_init(&policy->toasts);
	list_init(&policy->notifications.kept);
	policy->notifications.deadline = TIME_NEVER;
	list_init(&policy->programs);
	list_init(&policy->recorders);
	list_init(&policy->awaited);
	list_init(&policy->stalled);
	place_table_init(&policy->places);
	for (int i = 0; i < ROSTER_COUNT; i++) {
		list_init(&policy->rosters[i]);
	}
	policy->power = (struct power){
		.screen_since = TIME_NEVER, .lock_since = TIME_NEVER, .visit_since = TIME_NEVER};

	uint32_t seeds[2];
	host->random(host->data, seeds, sizeof seeds);
	if (!table_init(&policy->packages_by_name, seeds[0]) ||
	    !table_init(&policy->tokens, seeds[1])) {
		policy_destroy(policy);
		return NULL;
	}
	return policy;
}

/* A host that mirrors the stack puts each window on its lower neighbour, so that goes first. */
static struct change *next_change(struct policy *policy)
{
	/* NOLINTBEGIN(clang-analyzer-unix.Malloc): report() unlinks a change before freeing it. */
	struct change *change = list_first(&policy->changes, struct change, link);
	if (!change || (change->what & (CHANGE_STACK | CHANGE_REMOVED)) != CHANGE_STACK) {
		return change;
	}
	/* NOLINTEND(clang-analyzer-unix.Malloc) */
	struct window *window = list_item(change, struct window, change);
	while (stack_below(window) && (stack_below(window)->change.what & CHANGE_STACK)) {
		window = stack_below(window);
		/* So that the next call need not walk down again. */
		list_remove(&window->change.link);
		list_insert_after(&policy->changes, &window->change.link);
	}
	return &window->change;
}

static void report_window(struct window *window, uint32_t what,
                          const struct policy_observer *observer, void *data)
{
	if (observer->window) {
		observer->window(data, window, what);
	}
	if (what & CHANGE_REMOVED) {
		package_unref(window->package);
		free(window);
	}
}

static void report_token(struct token *token, uint32_t what, const struct policy_observer *observer,
                         void *data)
{
	if (observer->token) {
		observer->token(data, token, what);
	}
	if (what & CHANGE_REMOVED) {
		free(token);
	}
}

static void report_toast(struct toast *toast, uint32_t what, const struct policy_observer *observer,
                         void *data)
{
	if (observer->toast) {
		observer->toast(data, toast, what);
	}
	if (what & CHANGE_REMOVED) {
		package_unref(toast->package);
		free(toast->text);
		free(toast->key);
		free(toast);
	}
}

static void report_notification(struct notification *notification, uint32_t what,
                                const struct policy_observer *observer, void *data)
{
	if (observer->notification) {
		observer->notification(data, notification, what);
	}
	if (what & CHANGE_REMOVED) {
		package_unref(notification->package);
		free(notification->content.pixels);
		free(notification);
	}
}

static void report_package(struct package *package, uint32_t what,
                           const struct policy_observer *observer, void *data)
{
	package_ref(package);
	if (observer->package) {
		observer->package(data, package, what);
	}
	package_unref(package);
}

static void report(struct policy *policy, const struct policy_observer *observer, void *data)
{
	for (struct change *change; (change = next_change(policy));) {
		uint32_t what = change->what;
		change->what = 0;
		list_remove(&change->link);
		switch (change->subject) {
		case SUBJECT_WINDOW:
			report_window(list_item(change, struct window, change), what, observer, data);
			break;
		case SUBJECT_TOKEN:
			report_token(list_item(change, struct token, change), what, observer, data);
			break;
		case SUBJECT_TOAST:
			report_toast(list_item(change, struct toast, change), what, observer, data);
			break;
		case SUBJECT_NOTIFICATION:
			report_notification(list_item(change, struct notification, change), what, observer,
			                    data);
			break;
		case SUBJECT_PACKAGE:
			report_package(list_item(change, struct package, change), what, observer, data);
			break;
		}
	}
}

/* Each step may make an earlier one stale, but none can undo what made it act. */
static void settle_stack(struct policy *policy)
{
	if (policy->visibility_stale || policy->stack_stale) {
		stack_untuck(policy);
	}
	do {
		visibility_settle(policy);
		locking_settle(policy);
		immersion_settle(policy);
		span_settle_bars(policy);
		if (policy->visibility_stale) {
			continue;
		}
		if (policy->stack_stale) {
			policy->stack_stale = false;
			focus_settle(policy);
		}
		input_method_settle(policy);
	} while (policy->visibility_stale || policy->stack_stale);
	input_method_tuck(policy);
}

void policy_settle(struct policy *policy, int64_t now, const struct policy_observer *observer,
                   void *data)
{
	policy->now = now;
	prompt_settle(policy, now);
	notification_guard(policy);
	toast_settle(policy, now);
	recording_settle(policy, now);
	starting_settle(policy, now);
	places_settle(policy, now);
	activation_settle(policy, now);
	ruling_settle(policy);
	recall_settle(policy);
	span_settle(policy);
	supervision_settle(policy);
	pin_settle(policy);
	swipe_settle(policy, now);
	immersion_expire(policy, now);
	settle_stack(policy);
	switcher_settle(policy);
	notification_settle(policy, now);
	free_area_settle(policy);
	input_method_reveal(policy, now);
	misfit_settle(policy, now);
	dim_settle(policy);
	response_settle(policy, now);
	touch_settle(policy);
	sensitive_settle(policy, now);
	power_settle(policy, now);
	power_key_settle(policy);
	motion_settle(policy, now);
	importance_settle(policy);
	report(policy, observer, data);
}

int64_t policy_deadline(const struct policy *policy)
{
	int64_t deadline = earlier(toast_deadline(policy), sensitive_deadline(policy));
	deadline = earlier(deadline, earlier(swipe_deadline(policy), immersion_deadline(policy)));
	deadline = earlier(deadline, earlier(response_deadline(policy), power_deadline(policy)));
	deadline =
		earlier(deadline, earlier(recording_deadline(policy), policy->notifications.deadline));
	deadline = earlier(deadline, supervision_deadline(policy));
	deadline = earlier(deadline, input_method_deadline(policy));
	deadline = earlier(deadline, misfit_deadline(policy));
	return earlier(deadline, earlier(starting_deadline(policy), prompt_deadline(policy)));
}

void policy_configure(struct policy *policy, const struct settings *settings)
{
	if (settings->locked != policy->settings.locked) {
		switcher_cancel(policy);
		list_each (package, &policy->packages, struct package, link) {
			change_mark(policy, &package->change, CHANGE_PERMISSIONS);
		}
	}
	policy->settings = *settings;
}

void policy_set_shell(struct policy *policy, enum shell_state shell)
{
	policy->shell = shell;
}

bool policy_switch_user(struct policy *policy, const struct user *user)
{
	if (user_equal(user, &policy->user)) {
		return false;
	}
	switcher_cancel(policy);
	policy->user = *user;
	policy->visibility_stale = true;
	motion_cut(policy);
	workspace_follow_user(policy);
	/* The shell's windows show to everyone, and these tell what the last user was doing. */
	roster_each (window, policy, ROSTER_STARTERS) {
		if (window->package->trusted) {
			window->gives_up_at = INT64_MIN;
		}
	}
	list_each_safe (toast, &policy->toasts, struct toast, queue_link) {
		if (!toast->package->trusted) {
			toast_cancel(toast, CANCELLATION_BLOCKED);
		}
	}
	notification_follow_user(policy);
	return true;
}

void policy_destroy(struct policy *policy)
{
	list_each_safe (notification, &policy->notifications.kept, struct notification, link) {
		notification_close(notification, CLOSURE_OTHER);
	}
	list_each_safe (program, &policy->programs, struct program, link) {
		supervision_remove(program);
	}
	list_each (package, &policy->packages, struct package, link) {
		package_ref(package);
		list_each_safe (client, &package->clients, struct client, link) {
			client_disconnect(client);
		}
		list_each_safe (toast, &package->toasts, struct toast, package_link) {
			toast_cancel(toast, CANCELLATION_REQUESTED);
		}
	}
	if (policy->keyguard.token) {
		window_revoke_token(policy->keyguard.token);
	}
	report(policy, &(struct policy_observer){0}, NULL);
	list_each_safe (package, &policy->packages, struct package, link) {
		package_destroy(package);
	}
	list_each_safe (display, &policy->displays, struct display, link) {
		free(display);
	}
	place_table_finish(&policy->places);
	table_finish(&policy->packages_by_name);
	table_finish(&policy->tokens);
	free(policy);
}
