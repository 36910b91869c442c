#include "policy/requests/toast.h"

#include <stdlib.h>
#include <string.h>

#include "policy/model/change.h"
#include "policy/model/package.h"
#include "policy/model/token.h"
#include "policy/showing/importance.h"
#include "policy/windows/window.h"

static struct toast *head_of(const struct policy *policy)
{
	return list_first(&policy->toasts, struct toast, queue_link);
}

struct toast *toast_showing(const struct policy *policy)
{
	struct toast *head = head_of(policy);
	return head && head->showing ? head : NULL;
}

static bool others_wait(const struct package *package)
{
	return package->policy->toast_count > package->toast_count;
}

static bool may_toast(const struct package *package, struct refusal *refusal)
{
	if (package_holds(package, PERMISSION_SYSTEM)) {
		return true;
	}
	if (package->suspended) {
		return refusal_set(refusal, RESULT_PERMISSION_DENIED, REASON_SUSPENDED,
		                   "%s is suspended, and shows no toasts; run: fanlightctl unsuspend %s",
		                   package->name, package_word(package).text);
	}
	return package_holds(package, PERMISSION_NOTIFICATIONS) ||
	       package_refuse(package, PERMISSION_NOTIFICATIONS, "a toast", refusal);
}

bool toast_has_audience(const struct policy *policy, const struct user *user,
                        struct refusal *refusal)
{
	return !user || user_is_present(policy, user) ||
	       refusal_set(refusal, RESULT_PERMISSION_DENIED, REASON_OTHER_USER,
	                   "another user has the screen; try again when yours is back");
}

static bool at_limit(const struct package *package)
{
	return package->toast_count >= package->policy->settings.toasts.limit &&
	       !package_holds(package, PERMISSION_SYSTEM);
}

static bool has_room(const struct package *package, struct refusal *refusal)
{
	if (at_limit(package)) {
		return refusal_set(
			refusal, RESULT_PERMISSION_DENIED, REASON_LIMIT,
			"%s has reached the limit of %d queued toasts; wait for one to end, or cancel some",
			package->name, package->policy->settings.toasts.limit);
	}
	return package->policy->toast_count < LIMIT_TOASTS ||
	       refusal_set(refusal, RESULT_PERMISSION_DENIED, REASON_LIMIT,
	                   "the queue has reached its limit of %d toasts; try again later",
	                   LIMIT_TOASTS);
}

static bool copy(const char *name, const char *value, size_t limit, char **to,
                 struct refusal *refusal)
{
	if (value && strlen(value) > limit) {
		return refusal_set(refusal, RESULT_PERMISSION_DENIED, REASON_LIMIT,
		                   "a toast's %s is limited to %zu bytes; shorten it", name, limit);
	}
	*to = value ? strdup(value) : NULL;
	return !value || *to || refusal_no_memory(refusal);
}

static bool copy_strings(const struct toast_request *request, char **text, char **key,
                         struct refusal *refusal)
{
	if (!copy("text", request->text, LIMIT_TOAST_TEXT, text, refusal)) {
		return false;
	}
	if (!copy("key", request->key, LIMIT_TOAST_KEY, key, refusal)) {
		free(*text);
		return false;
	}
	return true;
}

/*
 * In fair order the queue runs in rounds, and a package has one turn in each. Otherwise every
 * toast joins the last round, which makes it first in, first out.
 */
static int64_t round_for(const struct toast *toast)
{
	const struct package *package = toast->package;
	const struct policy *policy = package->policy;
	const struct toast *head = head_of(policy);
	if (!head) {
		return (int64_t)toast->id; /* later than every round so far */
	}
	if (!policy->settings.toasts.fair) {
		return list_item(policy->toasts.prev, struct toast, queue_link)->round;
	}
	const struct toast *last = list_last(&package->toasts, struct toast, package_link);
	if (last) {
		return last->round + 1;
	}
	return package->next_round == head->round + 1 ? package->next_round : head->round;
}

static void join_queue(struct toast *toast)
{
	struct list *queue = &toast->package->policy->toasts;
	struct toast *last = list_last(queue, struct toast, queue_link);
	struct toast *own = list_last(&toast->package->toasts, struct toast, package_link);
	toast->round = round_for(toast);
	struct list *place = queue->prev;
	/* From the package's own last toast, or else from the head, it is at most two rounds away. */
	if (last && last->round > toast->round) {
		place = own ? &own->queue_link : queue;
		while (list_item(place->next, struct toast, queue_link)->round <= toast->round) {
			place = place->next;
		}
	}
	list_insert_after(place, &toast->queue_link);
}

static void take_place_of(struct toast *toast, struct toast *old)
{
	list_insert_after(&old->queue_link, &toast->queue_link);
	toast->round = old->round;
	/* Replacing its own toast over and over must not let a package keep the screen. */
	toast->inherited = (old->showing || old->inherited) && others_wait(old->package);
	toast->since = old->since;
	toast_cancel(old, CANCELLATION_REPLACED);
}

struct toast *toast_enqueue(const struct toast_request *request, struct refusal *refusal)
{
	struct package *package = request->package;
	struct policy *policy = package->policy;
	struct toast *replaced = policy->settings.toasts.replace && at_limit(package)
	                             ? list_last(&package->toasts, struct toast, package_link)
	                             : NULL;
	char *text = NULL, *key = NULL;
	if (!may_toast(package, refusal) || !toast_has_audience(policy, request->user, refusal) ||
	    (!replaced && !has_room(package, refusal)) ||
	    !copy_strings(request, &text, &key, refusal)) {
		return NULL;
	}
	struct toast *toast = calloc(1, sizeof *toast);
	if (!toast) {
		free(text);
		free(key);
		refusal_no_memory(refusal);
		return NULL;
	}
	toast->id = ++policy->serial;
	toast->package = package_ref(package);
	toast->text = text;
	toast->key = key;
	toast->duration = request->duration;
	list_init(&toast->client_link);
	if (!request->text) {
		toast->client = request->client;
		list_append(&toast->client->toasts, &toast->client_link);
	}
	if (replaced) {
		take_place_of(toast, replaced);
	} else {
		join_queue(toast);
	}
	list_append(&package->toasts, &toast->package_link);
	package->toast_count++;
	policy->toast_count++;
	importance_reconsider(package);
	change_init(&toast->change, SUBJECT_TOAST);
	change_mark(policy, &toast->change, CHANGE_ADDED);
	return toast;
}

struct toast *toast_find(const struct toast_request *request)
{
	if (request->key &&
	    toast_has_audience(request->package->policy, request->user, &(struct refusal){0})) {
		list_each (toast, &request->package->toasts, struct toast, package_link) {
			if (toast->key && strcmp(toast->key, request->key) == 0) {
				return toast;
			}
		}
	}
	return NULL;
}

struct toast *toast_post(const struct toast_request *request, struct refusal *refusal)
{
	struct toast *namesake = toast_find(request);
	if (namesake && namesake->text) {
		return toast_enqueue_again(namesake, request, refusal) ? namesake : NULL;
	}
	if (namesake) {
		toast_cancel(namesake, CANCELLATION_REPLACED);
	}
	return toast_enqueue(request, refusal);
}

void toast_announce(struct policy *policy, const char *text)
{
	toast_hint(policy, NULL, text, TOAST_LONG);
}

void toast_hint(struct policy *policy, const char *key, const char *text, int duration)
{
	struct toast_request request = {package_get(policy, SHELL_PACKAGE), text, .duration = duration,
	                                .key = key};
	if (request.package) {
		toast_post(&request, &(struct refusal){0});
		package_unref(request.package);
	}
}

static bool same_kind(const struct toast *toast, const struct toast_request *request,
                      struct refusal *refusal)
{
	return !toast->text == !request->text ||
	       refusal_set(refusal, RESULT_INVALID_TYPE, REASON_FIXED,
	                   "a queued toast cannot change between text and custom; enqueue a new one");
}

bool toast_enqueue_again(struct toast *toast, const struct toast_request *request,
                         struct refusal *refusal)
{
	char *text = NULL, *key = NULL;
	if (!same_kind(toast, request, refusal) || !copy_strings(request, &text, &key, refusal)) {
		toast_cancel(toast, CANCELLATION_REQUESTED);
		return false;
	}
	if (toast->showing && text && strcmp(text, toast->text) != 0) {
		change_mark(toast->package->policy, &toast->change, CHANGE_SHOWN);
	}
	free(toast->text);
	free(toast->key);
	toast->text = text;
	toast->key = key;
	toast->duration = request->duration;
	toast->renewed = toast->showing;
	return true;
}

static void end(struct toast *toast, uint32_t how)
{
	struct policy *policy = toast->package->policy;
	if (toast->token) {
		window_revoke_token(toast->token);
		toast->token = NULL;
	}
	list_remove(&toast->queue_link);
	list_remove(&toast->package_link);
	list_remove(&toast->client_link);
	toast->client = NULL;
	toast->showing = false;
	toast->package->toast_count--;
	policy->toast_count--;
	policy->notifications_stale = true;
	importance_reconsider(toast->package);
	change_mark(policy, &toast->change, CHANGE_REMOVED | how);
}

void toast_cancel(struct toast *toast, enum cancellation why)
{
	if (!change_removed(&toast->change)) {
		toast->cancellation = why;
		end(toast, CHANGE_CANCELLED);
	}
}

static void cancel_each(struct package *package, enum cancellation why)
{
	list_each_safe (toast, &package->toasts, struct toast, package_link) {
		toast_cancel(toast, why);
	}
}

void toast_cancel_package(struct package *package, const char *key)
{
	struct toast *named = toast_find(&(struct toast_request){package, .key = key});
	if (named) {
		toast_cancel(named, CANCELLATION_REQUESTED);
	} else if (!key) {
		cancel_each(package, CANCELLATION_REQUESTED);
	}
}

void toast_cancel_all(const struct client *sender)
{
	if (user_is_present(sender->package->policy, &sender->user)) {
		cancel_each(sender->package, CANCELLATION_REQUESTED);
	}
}

void toast_reconsider(struct package *package)
{
	struct refusal unused;
	if (!may_toast(package, &unused)) {
		cancel_each(package, CANCELLATION_BLOCKED);
	}
}

static void start_time(struct toast *toast, int64_t now)
{
	if (!toast->inherited) {
		toast->since = now;
	}
}

static void begin_turn(struct toast *toast, int64_t now)
{
	struct policy *policy = toast->package->policy;
	toast->token = token_mint(policy, TOKEN_TOAST, TYPE_TOAST, type_find(TYPE_TOAST)->layer);
	if (toast->token) {
		toast->token->user = toast->client ? toast->client->user : policy->user;
	}
	toast->showing = true;
	policy->notifications_stale = true;
	toast->package->next_round = toast->round + 1;
	start_time(toast, now);
	change_mark(policy, &toast->change, CHANGE_TURN);
}

/* Brings the toast at the head of the queue up to `now`. Returns whether it is still there. */
static bool run(struct toast *toast, int64_t now)
{
	if (toast->renewed && !others_wait(toast->package)) {
		toast->inherited = false;
		toast->since = now;
	}
	toast->renewed = false;
	if (!toast->text && toast->token && toast->token->drawn && !toast->token->main) {
		toast_cancel(toast, CANCELLATION_REQUESTED);
		return false;
	}
	if (!toast->drawn && (toast->text || (toast->token && toast->token->drawn))) {
		toast->drawn = true;
		start_time(toast, now);
		change_mark(toast->package->policy, &toast->change, CHANGE_SHOWN);
	}
	return true;
}

void toast_settle(struct policy *policy, int64_t now)
{
	/* The clock may jump. Each turn then begins when the one before it ended. */
	int64_t at = now;
	for (struct toast *toast; (toast = head_of(policy));) {
		bool was_running = toast->showing && !toast->renewed;
		if (!toast->showing && toast->text && policy->shell == SHELL_STARTING) {
			return;
		}
		if (!toast->showing) {
			begin_turn(toast, at);
		}
		if (!run(toast, at)) {
			continue;
		}
		int64_t deadline = toast_deadline(policy);
		if (deadline > now) {
			return;
		}
		/* One that has just got a shorter duration ends now, not in the past. */
		at = was_running || deadline > at ? deadline : at;
		if (toast->drawn) {
			end(toast, 0);
		} else {
			toast_cancel(toast, CANCELLATION_NOT_DRAWN);
		}
	}
}

int64_t toast_deadline(const struct policy *policy)
{
	const struct toast *toast = toast_showing(policy);
	return toast ? toast->since + toast->duration : TIME_NEVER;
}
