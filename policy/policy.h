/*
 * The window model as a whole. The host changes it through the other headers here, and then calls
 * policy_settle() to learn what followed. The policy does no I/O and reads no clock.
 */
#pragma once

#include "policy/model/change.h"

/*
 * Each object that has changed is reported once, with a set of enum change_bit. One with
 * CHANGE_REMOVED is freed when the call returns. Any function may be NULL.
 */
struct policy_observer {
	void (*window)(void *data, struct window *window, uint32_t what);
	void (*token)(void *data, struct token *token, uint32_t what);
	void (*toast)(void *data, struct toast *toast, uint32_t what);
	void (*notification)(void *data, struct notification *notification, uint32_t what);
	void (*package)(void *data, struct package *package, uint32_t what);
};

/* NULL if memory is short. */
struct policy *policy_create(const struct policy_host *host);

/* Frees everything, and reports nothing. */
void policy_destroy(struct policy *policy);

/* Lets time run up to `now`, in ms, and reports every change. The observer changes nothing. */
void policy_settle(struct policy *policy, int64_t now, const struct policy_observer *observer,
                   void *data);

/* When policy_settle() is due next even if nothing happens, or TIME_NEVER. */
int64_t policy_deadline(const struct policy *policy);

void policy_configure(struct policy *policy, const struct settings *settings);
void policy_set_shell(struct policy *policy, enum shell_state shell);

/* Drops the toasts of the user who leaves. False if `user` is the current one already. */
bool policy_switch_user(struct policy *policy, const struct user *user);
