#include "policy/requests/notification.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "policy/desktop/activation.h"
#include "policy/model/change.h"
#include "policy/model/package.h"
#include "policy/requests/toast.h"
#include "policy/showing/keyguard.h"

#define each_kept(item, policy) \
	list_each_safe (item, &(policy)->notifications.kept, struct notification, link)

static void mark(struct notification *notification, uint32_t what)
{
	struct policy *policy = notification->package->policy;
	policy->notifications_stale = true;
	change_mark(policy, &notification->change, what);
}

static bool is_critical(const struct notification *notification)
{
	return notification->content.urgency == URGENCY_CRITICAL;
}

static bool is_from(const struct notification *notification,
                    const struct notification_sender *sender)
{
	const struct user *user = sender->user.name[0] ? &sender->user : &sender->package->policy->user;
	return notification->package == sender->package && user_equal(&notification->user, user);
}

bool notification_is_present(const struct notification *notification)
{
	return user_is_present(notification->package->policy, &notification->user);
}

static struct notification *find_anyones(const struct policy *policy, uint32_t id)
{
	each_kept (notification, policy) {
		if (notification->id == id) {
			return notification;
		}
	}
	return NULL;
}

struct notification *notification_find(const struct policy *policy, uint32_t id)
{
	struct notification *notification = find_anyones(policy, id);
	return notification && notification_is_present(notification) ? notification : NULL;
}

static void set_alert(struct notification *notification, enum alert alert)
{
	if (notification->toast && alert != ALERT_TOAST) {
		toast_cancel(notification->toast, CANCELLATION_REQUESTED);
		notification->toast = NULL;
	}
	notification->showing = notification->showing && alert == notification->alert;
	notification->alert = alert;
	notification->until = TIME_NEVER;
	mark(notification, CHANGE_SHOWN);
}

void notification_close(struct notification *notification, enum closure why)
{
	set_alert(notification, ALERT_NONE);
	notification->closure = why;
	list_remove(&notification->link);
	notification->package->policy->notifications.count--;
	mark(notification, CHANGE_REMOVED);
}

static bool may_notify(const struct package *package, struct refusal *refusal)
{
	if (package->suspended) {
		return refusal_set(
			refusal, RESULT_PERMISSION_DENIED, REASON_SUSPENDED,
			"%s is suspended, and shows no notifications; run: fanlightctl unsuspend %s",
			package->name, package_word(package).text);
	}
	return package_holds(package, PERMISSION_NOTIFICATIONS) ||
	       package_refuse(package, PERMISSION_NOTIFICATIONS, "a notification", refusal);
}

/* At a limit, the sender's own oldest gives way. A critical one never does. */
static bool make_room(const struct notification_sender *sender, struct refusal *refusal)
{
	const struct policy *policy = sender->package->policy;
	struct notification *oldest = NULL;
	int count = 0;
	each_kept (notification, policy) {
		if (is_from(notification, sender)) {
			count++;
			oldest = is_critical(notification) ? oldest : notification;
		}
	}
	bool has_too_many = count >= LIMIT_PACKAGE_NOTIFICATIONS;
	if (!has_too_many && policy->notifications.count < LIMIT_NOTIFICATIONS) {
		return true;
	}
	if (oldest) {
		notification_close(oldest, CLOSURE_OTHER);
		return true;
	}
	if (has_too_many) {
		return refusal_set(refusal, RESULT_PERMISSION_DENIED, REASON_LIMIT,
		                   "%s has reached the limit of %d critical notifications; close some",
		                   sender->package->name, LIMIT_PACKAGE_NOTIFICATIONS);
	}
	return refusal_set(refusal, RESULT_PERMISSION_DENIED, REASON_LIMIT,
	                   "the shade has reached its limit of %d notifications; try again later",
	                   LIMIT_NOTIFICATIONS);
}

static struct notification *create(const struct notification_sender *sender, uint32_t id,
                                   struct refusal *refusal)
{
	struct policy *policy = sender->package->policy;
	struct notification *notification = calloc(1, sizeof *notification);
	if (!notification) {
		refusal_no_memory(refusal);
		return NULL;
	}
	if (!make_room(sender, refusal)) {
		free(notification);
		return NULL;
	}
	/* Scripts pick an id of their own and replace it again and again, so a free one is kept. */
	while (!id || find_anyones(policy, id)) {
		id = ++policy->notifications.last_id;
	}
	notification->id = id;
	notification->order = ++policy->serial;
	notification->package = package_ref(sender->package);
	notification->user = policy->user;
	list_insert_after(&policy->notifications.kept, &notification->link);
	policy->notifications.count++;
	change_init(&notification->change, SUBJECT_NOTIFICATION);
	mark(notification, CHANGE_ADDED);
	return notification;
}

/* False if the toast queue has no room for it. */
static bool enqueue_toast(struct notification *notification)
{
	const struct notification_content *content = &notification->content;
	char text[sizeof content->summary + sizeof content->body + 1];
	snprintf(text, sizeof text, "%s%s%s", content->summary,
	         content->summary[0] && content->body[0] ? ": " : "", content->body);
	size_t length = strnlen(text, LIMIT_TOAST_TEXT);
	while (length > 0 && (text[length] & 0xc0) == 0x80) {
		length--;
	}
	text[length] = '\0';

	bool brief = content->timeout < 0 ? !content->body[0] : content->timeout <= TOAST_SHORT;
	struct toast_request request = {notification->package, text,
	                                .duration = brief ? TOAST_SHORT : TOAST_LONG};
	struct refusal unused;
	if (notification->toast && !change_removed(&notification->toast->change)) {
		return toast_enqueue_again(notification->toast, &request, &unused);
	}
	notification->toast = toast_enqueue(&request, &unused);
	return notification->toast;
}

static enum alert choose_alert(struct notification *notification)
{
	const struct policy *policy = notification->package->policy;
	if (is_critical(notification)) {
		return ALERT_CARD;
	}
	if (policy->notifications.quiet) {
		return ALERT_NONE;
	}
	if (notification->content.action_count > 0 || notification->content.timeout == 0) {
		return ALERT_CARD;
	}
	return !keyguard_is_up(policy) && enqueue_toast(notification) ? ALERT_TOAST : ALERT_NONE;
}

struct notification *notification_post(const struct notification_sender *sender, uint32_t id,
                                       const struct notification_content *content, int64_t now,
                                       struct refusal *refusal)
{
	struct policy *policy = sender->package->policy;
	if (!may_notify(sender->package, refusal) ||
	    !toast_has_audience(policy, &sender->user, refusal)) {
		return NULL;
	}
	size_t size = sizeof *content->pixels * content->side * content->side;
	uint32_t *pixels = size ? malloc(size) : NULL;
	if (pixels) {
		memcpy(pixels, content->pixels, size);
	} else if (size) {
		refusal_no_memory(refusal);
		return NULL;
	}
	struct notification *notification = find_anyones(policy, id);
	if (!notification || !is_from(notification, sender)) {
		notification = create(sender, id, refusal);
	}
	if (!notification) {
		free(pixels);
		return NULL;
	}
	free(notification->content.pixels);
	notification->content = *content;
	notification->content.pixels = pixels;
	notification->posted = now;
	set_alert(notification, choose_alert(notification));
	return notification;
}

bool notification_withdraw(const struct notification_sender *sender, uint32_t id,
                           struct refusal *refusal)
{
	struct notification *notification = find_anyones(sender->package->policy, id);
	if (!notification || !is_from(notification, sender)) {
		return refusal_set(refusal, RESULT_BAD_APP_TOKEN, REASON_UNKNOWN,
		                   "your package has no notification with this id; it may have ended");
	}
	notification_close(notification, CLOSURE_WITHDRAWN);
	return true;
}

bool notification_invoke(struct notification *notification, const char *key, int64_t now,
                         struct refusal *refusal)
{
	const struct policy *policy = notification->package->policy;
	const struct notification_content *content = &notification->content;
	int index = 0;
	while (index < content->action_count && strcmp(content->actions[index].key, key) != 0) {
		index++;
	}
	if (index == content->action_count) {
		return refusal_set(refusal, RESULT_BAD_APP_TOKEN, REASON_UNKNOWN,
		                   "notification %u has no action with that key", notification->id);
	}
	if (keyguard_is_up(policy) || policy->shell != SHELL_RUNNING) {
		return refusal_set(refusal, RESULT_PERMISSION_DENIED, REASON_NOT_GRANTED, "%s",
		                   keyguard_is_up(policy) ? "the keyguard is up; lift it first"
		                                          : "no shell is running to tell the app");
	}
	notification->invoked = index;
	mark(notification, CHANGE_INVOKED);
	activation_invite(notification->package, now);
	if (!content->resident) {
		notification_close(notification, CLOSURE_DISMISSED);
	} else if (!content->transient) {
		set_alert(notification, ALERT_NONE);
	}
	return true;
}

void notification_clear(struct policy *policy, const struct package *package)
{
	each_kept (notification, policy) {
		if ((!package || notification->package == package) &&
		    notification_is_present(notification)) {
			notification_close(notification, CLOSURE_DISMISSED);
		}
	}
}

void notification_set_quiet(struct policy *policy, bool quiet)
{
	policy->notifications.quiet = quiet;
	each_kept (notification, policy) {
		if (quiet && notification->alert != ALERT_NONE && !is_critical(notification)) {
			set_alert(notification, ALERT_NONE);
		}
	}
}

void notification_reconsider(struct package *package)
{
	each_kept (notification, package->policy) {
		if (notification->package == package && !may_notify(package, &(struct refusal){0})) {
			notification_close(notification, CLOSURE_OTHER);
		}
	}
}

void notification_follow_user(struct policy *policy)
{
	each_kept (notification, policy) {
		set_alert(notification, notification->toast ? ALERT_NONE : notification->alert);
	}
}

void notification_guard(struct policy *policy)
{
	if (keyguard_is_up(policy) && policy->toast_count > 0) {
		each_kept (notification, policy) {
			if (notification->toast) {
				set_alert(notification, ALERT_NONE);
			}
		}
	}
}

static void expire(struct notification *notification, int64_t now)
{
	const struct toast *toast = notification->toast;
	if (toast ? change_removed(&toast->change) : notification->until <= now) {
		set_alert(notification, ALERT_NONE);
	}
	if (notification->alert == ALERT_NONE && notification->content.transient) {
		notification_close(notification, CLOSURE_EXPIRED);
	}
}

/* No package gets a second card before each has one. Then critical ones win, and then the newest.
 */
static struct notification *next_card(const struct policy *policy,
                                      struct notification *const *cards, int count)
{
	struct notification *best = NULL;
	int lowest = INT32_MAX;
	each_kept (notification, policy) {
		bool waits = notification->alert == ALERT_CARD && notification_is_present(notification);
		int rank = !is_critical(notification);
		for (int i = 0; waits && i < count; i++) {
			rank += cards[i] && cards[i]->package == notification->package ? 2 : 0;
			waits = cards[i] != notification;
		}
		if (waits && rank < lowest) {
			best = notification;
			lowest = rank;
		}
	}
	return best;
}

static void follow_alert(struct notification *notification, bool has_card, int64_t now)
{
	bool showing = has_card || (notification->toast && notification->toast->showing);
	if (showing != notification->showing) {
		notification->showing = showing;
		mark(notification, CHANGE_SHOWN);
	}
	int timeout = notification->content.timeout;
	if (!has_card) {
		notification->until = TIME_NEVER;
	} else if (notification->until == TIME_NEVER && timeout && !is_critical(notification)) {
		notification->until = now + (timeout > 0 ? timeout : NOTIFICATION_CARD_MS);
	}
}

void notification_settle(struct policy *policy, int64_t now)
{
	struct notifications *all = &policy->notifications;
	bool held = keyguard_is_up(policy) || policy->shell == SHELL_STARTING;
	if (!policy->notifications_stale && held == all->held && now < all->deadline) {
		return;
	}
	each_kept (notification, policy) {
		expire(notification, now);
	}
	struct notification *cards[NOTIFICATION_CARDS] = {0};
	for (int i = 0; i < NOTIFICATION_CARDS && !held; i++) {
		cards[i] = next_card(policy, cards, i);
	}
	all->deadline = TIME_NEVER;
	each_kept (notification, policy) {
		bool has_card = false;
		for (int i = 0; i < NOTIFICATION_CARDS; i++) {
			has_card = has_card || cards[i] == notification;
		}
		follow_alert(notification, has_card, now);
		all->deadline = earlier(all->deadline, notification->until);
	}
	all->held = held;
	policy->notifications_stale = false;
}
