#include "policy/routing/response.h"

#include "policy/model/change.h"
#include "policy/model/program.h"
#include "policy/model/stack.h"
#include "policy/showing/keyguard.h"

static void set_overdue(struct client *client, bool overdue)
{
	if (overdue != client->response.overdue) {
		client->response.overdue = overdue;
		list_each (window, &client->windows, struct window, client_link) {
			change_mark(window->policy, &window->change, CHANGE_RESPONDING);
		}
	}
}

struct client *response_newcomer(const struct policy *policy)
{
	const struct token *activity = policy->newest_activity, *front = policy->front_activity;
	if (!activity || activity->drawn || (front && front->order > activity->order) ||
	    activity->order < 0 || keyguard_is_up(policy) ||
	    !user_is_present(policy, &activity->user)) {
		return NULL;
	}
	return activity->main ? activity->main->client : activity->owner;
}

void response_expect(struct client *client, int64_t now)
{
	bool matters =
		!list_empty(&client->windows) || client == response_newcomer(client->package->policy);
	if (list_empty(&client->response.link) && matters) {
		client->response.due = now + RESPONSE_TIMEOUT;
		list_append(&client->package->policy->awaited, &client->response.link);
	}
}

void response_wait(struct client *client)
{
	list_remove(&client->response.link);
	client->response.report = 0;
}

void response_clear(struct client *client)
{
	response_wait(client);
	set_overdue(client, false);
}

void response_report(struct client *client)
{
	struct policy *policy = client->package->policy;
	if (!client->response.report) {
		list_remove(&client->response.link);
		list_append(&policy->stalled, &client->response.link);
		client->response.report = (uint32_t)++policy->serial;
	}
}

/* The shell's dialog hides overlays, which must not end the dialog about one. */
static bool is_in_view(const struct window *window)
{
	return window_visible(window) ||
	       (window->hidden_by == HIDDEN_BY_HIDE_OVERLAYS && window->content.drawn &&
	        user_is_present(window->policy, &window->user) && !keyguard_hides(window));
}

struct window *response_window(const struct client *client)
{
	struct window *top = NULL;
	list_each (window, &client->windows, struct window, client_link) {
		top = is_in_view(window) && (!top || stack_compare(window, top) > 0) ? window : top;
	}
	return top;
}

/* A visitor is never asked, and nor is anybody about what will be restarted. */
static bool is_users_to_end(const struct client *client)
{
	const struct program *program = program_of(client);
	return !client->package->trusted && !client->package->policy->settings.locked &&
	       !(program && program->settings.restart);
}

struct client *response_current(const struct policy *policy)
{
	/* Under a prompt, the dialog would be there for the second half of a double click. */
	if (policy->prompt_count > 0) {
		return NULL;
	}
	list_each (client, &policy->stalled, struct client, response.link) {
		if (is_users_to_end(client) &&
		    (response_window(client) || client == response_newcomer(policy))) {
			return client;
		}
	}
	return NULL;
}

struct client *response_find(const struct policy *policy, uint32_t report)
{
	list_each (client, &policy->stalled, struct client, response.link) {
		if (client->response.report == report) {
			return client;
		}
	}
	return NULL;
}

void response_settle(struct policy *policy, int64_t now)
{
	while (response_deadline(policy) <= now) {
		struct client *client = list_first(&policy->awaited, struct client, response.link);
		set_overdue(client, true);
		response_report(client);
	}
}

int64_t response_deadline(const struct policy *policy)
{
	const struct client *first = list_first(&policy->awaited, struct client, response.link);
	return first ? first->response.due : TIME_NEVER;
}
