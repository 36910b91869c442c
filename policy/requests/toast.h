/* What is the next toast: one queue for everyone, with one toast on screen. */
#pragma once

#include "policy/state/state.h"
#include "policy/vocabulary/refusal.h"

enum {
	TOAST_SHORT = 2000, /* ms */
	TOAST_LONG = 3500,
};

struct toast_request {
	struct package *package;
	const char *text; /* copied; NULL for a custom toast */
	struct client *client; /* draws a custom toast; a text toast outlives its sender */
	int duration;
	const struct user *user; /* the sender's, or NULL for the current one */
	const char *key; /* copied; may be NULL */
};

/* Whether a sender's user, which may be NULL, has the screen. */
bool toast_has_audience(const struct policy *policy, const struct user *user,
                        struct refusal *refusal);

/* NULL, with `refusal` filled in, if the toast may not queue. */
struct toast *toast_enqueue(const struct toast_request *request, struct refusal *refusal);

/*
 * Gives a queued toast new text and a new duration. If that is refused, as a change between text
 * and custom is, the toast is cancelled.
 */
bool toast_enqueue_again(struct toast *toast, const struct toast_request *request,
                         struct refusal *refusal);

/* The queued toast that has the request's key, which its sender may enqueue again. Or NULL. */
struct toast *toast_find(const struct toast_request *request);

/* For a sender that does not follow its text toast: enqueues it, or the one with its key again. */
struct toast *toast_post(const struct toast_request *request, struct refusal *refusal);

/* Tells the user something in the shell's name. */
void toast_announce(struct policy *policy, const char *text) __attribute__((nonnull));

/* The same about something that changes: it takes the place of the last text with this key. */
void toast_hint(struct policy *policy, const char *key, const char *text, int duration);

void toast_cancel(struct toast *toast, enum cancellation why);

/* The package's toasts, or just the one with the key if that is not NULL. */
void toast_cancel_package(struct package *package, const char *key);

/* Those of the sender's package, unless another user has the screen. */
void toast_cancel_all(const struct client *sender);

/* Drops the package's toasts if it may no longer show any. */
void toast_reconsider(struct package *package);

/* Ends the toasts whose time is up, and gives the next its turn. */
void toast_settle(struct policy *policy, int64_t now);

/* When the showing toast's time is up, or TIME_NEVER. */
int64_t toast_deadline(const struct policy *policy);

/* The toast whose turn it is, or NULL. */
struct toast *toast_showing(const struct policy *policy);
