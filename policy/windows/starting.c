#include "policy/windows/starting.h"

#include "policy/desktop/workspace.h"
#include "policy/model/roster.h"
#include "policy/model/stack.h"
#include "policy/model/token.h"
#include "policy/windows/window.h"

uint64_t starting_find(struct policy *policy, const char *token)
{
	enum reason why;
	const struct token *activity = token_find(policy, token, &why);
	const struct window *window = activity ? token_starting_window(activity) : NULL;
	return window ? window->id : 0;
}

/* One that is still alone in its activity. */
static struct window *find_waiting(struct policy *policy, uint64_t id)
{
	roster_each (window, policy, ROSTER_STARTERS) {
		if (window->id == id && !window->token->main) {
			return window;
		}
	}
	return NULL;
}

static void join(struct window *window, struct token *activity)
{
	window->token = activity;
	window->user = activity->user;
	window->handle->user = activity->user;
	stack_insert(window);
}

/* The activity takes the placeholder's place, behind whatever the user has turned to since. */
static void transfer(struct window *window, struct token *activity)
{
	struct token *placeholder = window->token;
	stack_remove(window);
	list_each (child, &window->children, struct window, sibling_link) {
		stack_remove(child);
	}
	int64_t order = placeholder->order;
	placeholder->order = activity->order;
	placeholder->over_keyguard = false;
	activity->order = order;
	stack_move(activity);
	if (!(activity->main->ruled.effects.given & RULE_WORKSPACE) && !token_is_pinned(activity)) {
		workspace_put(activity, placeholder->workspace);
	}

	list_remove(&window->sibling_link);
	list_append(&activity->windows, &window->sibling_link);
	join(window, activity);
	list_each (child, &window->children, struct window, sibling_link) {
		join(child, activity);
	}
	window_reconsider_family(window);
	window->policy->visibility_stale = true;
}

void starting_claim(struct client *client, struct window *window, uint64_t id)
{
	struct policy *policy = client->package->policy;
	client->starting_window = window ? 0 : id;
	struct window *waiting = window ? find_waiting(policy, id) : NULL;
	if (!waiting || window->token == waiting->token || change_removed(&window->change)) {
		return;
	}
	struct token *activity = window_activity(window);
	if (activity && activity->main && !activity->drawn && !token_starting_window(activity)) {
		transfer(waiting, activity);
	} else {
		window_remove(waiting, REMOVAL_ACTIVITY_DRAWN);
	}
}

void starting_abandon(struct policy *policy, uint64_t id)
{
	struct window *waiting = find_waiting(policy, id);
	if (waiting) {
		window_remove(waiting, REMOVAL_NOT_STARTED);
	}
}

static bool is_new(const struct change *change)
{
	return change->subject == SUBJECT_WINDOW &&
	       (change->what & (CHANGE_ADDED | CHANGE_REMOVED)) == CHANGE_ADDED;
}

static void greet(struct window *window, int64_t now)
{
	const struct policy_host *host = &window->policy->host;
	struct client *client = window->client;
	if (window->params.type == TYPE_APPLICATION_STARTING) {
		window->gives_up_at = now + STARTING_TIMEOUT;
	} else if (client->starting_window) {
		starting_claim(client, window, client->starting_window);
	} else if (host->starting_window_of) {
		starting_claim(client, window, host->starting_window_of(client));
	}
}

void starting_settle(struct policy *policy, int64_t now)
{
	if (roster_is_empty(policy, ROSTER_STARTERS)) {
		return;
	}
	list_each (change, &policy->changes, struct change, link) {
		if (is_new(change)) {
			greet(list_item(change, struct window, change), now);
		}
	}
	list_each_safe (window, &policy->rosters[ROSTER_STARTERS], struct window,
	                rosters[ROSTER_STARTERS]) {
		if (window->gives_up_at <= now) {
			window_remove(window, REMOVAL_NOT_STARTED);
		}
	}
}

int64_t starting_deadline(const struct policy *policy)
{
	int64_t deadline = TIME_NEVER;
	roster_each (window, policy, ROSTER_STARTERS) {
		deadline = earlier(deadline, window->gives_up_at);
	}
	return deadline;
}
