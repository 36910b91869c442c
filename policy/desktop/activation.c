#include "policy/desktop/activation.h"

#include "policy/desktop/choice.h"
#include "policy/desktop/task.h"
#include "policy/desktop/workspace.h"
#include "policy/model/change.h"
#include "policy/model/package.h"
#include "policy/showing/occupancy.h"
#include "policy/showing/power.h"

/* A ticket holds `front_changes` as it was, above these. */
enum {
	TICKET_VALID = 1,
	TICKET_BY_USER = 2,
	TICKET_SHIFT = 2,
};

#define INVITATION_MS 10000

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

void activation_invite(struct package *package, int64_t now)
{
	package->invitation = activation_ticket_from_user(package->policy);
	package->invited_until = now + INVITATION_MS;
}

static bool is_invited(const struct package *package)
{
	return package->invitation == activation_ticket_from_user(package->policy) &&
	       package->policy->now < package->invited_until;
}

/* Who may float above everything gains nothing by coming to the front. */
static bool has_attention(const struct package *package)
{
	const struct policy *policy = package->policy;
	return package == package_of(policy->front_activity) || is_invited(package) ||
	       (policy->focus && package == policy->focus->package) || may_call_absent_user(package) ||
	       package_holds(package, PERMISSION_OVERLAY) || package_holds(package, PERMISSION_SYSTEM);
}

void activation_note_act(const struct window *window, int64_t now)
{
	struct policy *policy = window->policy;
	policy->act = (struct act){++policy->serial, now + ACTIVATION_ACT_GRACE};
	window->package->act = policy->act.id;
}

void activation_settle(struct policy *policy, int64_t now)
{
	for (int i = 0; i < LIMIT_CONTACTS; i++) {
		const struct contact *contact = &policy->contacts[i];
		if (contact->window && !contact->drag.active && window_visible(contact->window)) {
			activation_note_act(contact->window, now);
		}
	}
}

static bool answers_user(const struct package *package)
{
	const struct policy *policy = package->policy;
	return package->trusted ||
	       (policy->act.id && package->act == policy->act.id && policy->now <= policy->act.until);
}

uint64_t activation_ticket_from_user(const struct policy *policy)
{
	return policy->front_changes << TICKET_SHIFT | TICKET_VALID | TICKET_BY_USER;
}

uint64_t activation_ticket_from(const struct package *package)
{
	uint64_t ticket = has_attention(package) ? activation_ticket_from_user(package->policy) : 0;
	return answers_user(package) ? ticket : ticket & ~(uint64_t)TICKET_BY_USER;
}

static bool is_good(const struct policy *policy, uint64_t ticket)
{
	return (ticket | TICKET_BY_USER) == activation_ticket_from_user(policy);
}

/* One that has yet to draw is elsewhere because the user, or a rule of theirs, has put it there. */
static bool may_lead_away(const struct token *activity, uint64_t ticket)
{
	return activity->drawn && ticket == activation_ticket_from_user(activity->policy);
}

void activation_want_attention(struct token *activity, bool wants)
{
	wants = wants && activity != activity->policy->front_activity;
	if (wants != activity->wants_attention) {
		activity->wants_attention = wants;
		change_mark(activity->policy, &activity->change, CHANGE_ATTENTION);
		if (activity->main) {
			occupancy_enrol(activity->main);
		}
	}
}

void activation_redeem(struct client *client, struct window *window, uint64_t ticket)
{
	struct policy *policy = client->package->policy;
	struct token *activity = window ? window_activity(window) : NULL;
	if (activity && may_call_absent_user(client->package)) {
		workspace_put(activity, policy->workspace);
	}
	bool entitled = token_is_elsewhere(activity)
	                    ? may_lead_away(activity, ticket)
	                    : is_good(policy, ticket) || has_attention(client->package);
	if (!entitled) {
		if (activity) {
			activation_want_attention(activity, true);
		}
		return;
	}
	if (!window) {
		client->ticket = activation_ticket_from_user(policy);
	} else if (activity) {
		task_bring_forward(activity);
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
	if (before && before != after && (after || token_is_elsewhere(from))) {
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
