#include "policy/desktop/activation.h"

#include "policy/desktop/choice.h"
#include "policy/desktop/task.h"
#include "policy/model/change.h"
#include "policy/model/package.h"
#include "policy/showing/power.h"

static struct package *package_of(const struct token *activity)
{
	return activity && activity->main ? activity->main->package : NULL;
}

/* As with an incoming call or an alarm. */
static bool may_call_absent_user(const struct package *package)
{
	return package_holds(package, PERMISSION_LOCK_SCREEN) &&
	       (package->policy->keyguard.token || power_is_asleep(package->policy));
}

/* Who may float above everything gains nothing by coming to the front. */
static bool has_attention(const struct package *package)
{
	const struct policy *policy = package->policy;
	return package == package_of(policy->front_activity) ||
	       (policy->focus && package == policy->focus->package) || may_call_absent_user(package) ||
	       package_holds(package, PERMISSION_OVERLAY) || package_holds(package, PERMISSION_SYSTEM);
}

uint64_t activation_ticket_from_user(const struct policy *policy)
{
	return policy->front_changes + 1;
}

uint64_t activation_ticket_from(const struct package *package)
{
	return has_attention(package) ? activation_ticket_from_user(package->policy) : 0;
}

static bool is_good(const struct policy *policy, uint64_t ticket)
{
	return ticket == activation_ticket_from_user(policy);
}

void activation_want_attention(struct token *activity, bool wants)
{
	wants = wants && activity != activity->policy->front_activity;
	if (wants != activity->wants_attention) {
		activity->wants_attention = wants;
		change_mark(activity->policy, &activity->change, CHANGE_ATTENTION);
	}
}

void activation_redeem(struct client *client, struct window *window, uint64_t ticket)
{
	if (!is_good(client->package->policy, ticket) && !has_attention(client->package)) {
		if (window && window_activity(window)) {
			activation_want_attention(window->token, true);
		}
		return;
	}
	if (!window) {
		client->ticket = activation_ticket_from_user(client->package->policy);
	} else if (window_activity(window)) {
		task_bring_forward(window->token);
		/* An app cannot choose for the user, and Firefox asks for each window that it opens. */
		if (!window_root(window)->shy || !has_attention(client->package)) {
			choice_make_within(window);
		}
	}
}

static bool was_just_started(const struct client *client)
{
	const struct policy_host *host = &client->package->policy->host;
	return !client->has_opened && host->started_by_user && host->started_by_user(client);
}

void activation_place(const struct window *window)
{
	struct token *activity = window->token;
	struct client *client = window->client;
	struct package *package = client->package;
	struct policy *policy = package->policy;
	/* An unmanaged window never takes the front, so its package is never left behind by it. */
	bool intrudes = package->left_behind || (window->unmanaged && client->has_opened);
	if (intrudes && !has_attention(package) && !is_good(policy, client->ticket) &&
	    !was_just_started(client)) {
		activity->order = -(int64_t)++policy->serial;
		activation_want_attention(activity, !window->unmanaged);
	}
	client->ticket = 0;
	client->has_opened = true;
}

void activation_note_front(const struct token *from, struct token *to)
{
	struct package *before = package_of(from), *after = package_of(to);
	if (before && after && before != after) {
		before->left_behind = true;
		before->left_at = before->policy->now;
		before->policy->front_changes++;
	}
	if (after) {
		after->left_behind = false;
	}
	if (to) {
		activation_want_attention(to, false);
	}
}
