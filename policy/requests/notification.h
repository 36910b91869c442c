/* What becomes of a notification: who may post one, how long it is kept, and how it shows. */
#pragma once

#include "policy/state/state.h"
#include "policy/vocabulary/refusal.h"

enum {
	NOTIFICATION_CARDS = 3, /* on screen at once */
	NOTIFICATION_CARD_MS = 8000, /* unless the sender names a time */
};

struct notification_sender {
	struct package *package;
	struct user user; /* empty for the current one */
};

/*
 * Keeps a copy of `content`, in place of the sender's notification with this id if there is one.
 * Returns NULL, with `refusal` filled in, if it may not.
 */
struct notification *notification_post(const struct notification_sender *sender, uint32_t id,
                                       const struct notification_content *content, int64_t now,
                                       struct refusal *refusal);

/* Its sender takes one back. */
bool notification_withdraw(const struct notification_sender *sender, uint32_t id,
                           struct refusal *refusal);

/* Whether it is the current user's. No other is shown or answered. */
bool notification_is_present(const struct notification *notification);

/* The current user's with this id, or NULL. */
struct notification *notification_find(const struct policy *policy, uint32_t id);

/* The user chooses an action. */
bool notification_invoke(struct notification *notification, const char *key, int64_t now,
                         struct refusal *refusal);

void notification_close(struct notification *notification, enum closure why);

/* The user dismisses all of a package's. NULL is every package. */
void notification_clear(struct policy *policy, const struct package *package);

/* While that is on, only critical ones alert. */
void notification_set_quiet(struct policy *policy, bool quiet);

/* Closes the package's if it may no longer post any. */
void notification_reconsider(struct package *package);

/* The user has been switched. */
void notification_follow_user(struct policy *policy);

/* Takes their texts out of the toast queue while the keyguard is up. Call before toast_settle(). */
void notification_guard(struct policy *policy);

/* Ends the alerts that are over, and chooses the cards. */
void notification_settle(struct policy *policy, int64_t now);
