#include "policy/windows/locking.h"

#include "policy/model/package.h"
#include "policy/model/token.h"
#include "policy/showing/keyguard.h"
#include "policy/showing/motion.h"
#include "policy/windows/window.h"

/* Takes the windows of the keyguard that was up, if any, with it. */
static void replace(struct policy *policy, struct keyguard keyguard)
{
	if (policy->keyguard.token) {
		window_revoke_token(policy->keyguard.token);
	}
	policy->keyguard = keyguard;
	motion_cut(policy);
	policy->input_method_hidden_by = keyguard.token ? HIDDEN_BY_KEYGUARD : HIDDEN_BY_NONE;
	policy->visibility_stale = true;
	policy->stack_stale = true;
	keyguard_arrange(policy);
}

static struct token *mint(struct policy *policy)
{
	struct token *token = token_mint(policy, TOKEN_SYSTEM, TYPE_KEYGUARD, LAYER_KEYGUARD);
	if (token) {
		token->tier = 1; /* above the notification shade */
	}
	return token;
}

enum lock_state locking_state(const struct policy *policy)
{
	const struct keyguard *keyguard = &policy->keyguard;
	if (keyguard->locked) {
		return keyguard->locker ? LOCK_HELD : LOCK_ABANDONED;
	}
	return keyguard->token ? LOCK_CURTAIN : LOCK_NONE;
}

bool locking_take(struct client *locker, struct refusal *refusal)
{
	struct package *package = locker->package;
	struct policy *policy = package->policy;
	if (package->sandboxed && !package_holds(package, PERMISSION_SYSTEM)) {
		return package_refuse(package, PERMISSION_SYSTEM, "locking the session from a sandbox",
		                      refusal);
	}
	if (policy->keyguard.locker) {
		return refusal_set(refusal, RESULT_MULTIPLE_SINGLETON, REASON_EXISTS,
		                   "%s has locked the session already",
		                   policy->keyguard.locker->package->name);
	}
	struct token *token = mint(policy);
	if (!token) {
		return refusal_no_memory(refusal);
	}
	replace(policy, (struct keyguard){.token = token, .locked = true, .locker = locker});
	return true;
}

struct window *locking_add_window(struct client *locker, const char *display,
                                  struct refusal *refusal)
{
	const struct keyguard *keyguard = &locker->package->policy->keyguard;
	if (keyguard->locker != locker) {
		refusal_set(refusal, RESULT_BAD_APP_TOKEN, REASON_REVOKED,
		            "this client does not hold the session lock; lock the session first");
		return NULL;
	}
	struct window_request request = {PARAMS_DEFAULT, keyguard->token->text, .display = display};
	request.params.type = TYPE_KEYGUARD;
	request.params.flags = FLAG_TRANSLUCENT_NAVIGATION | FLAG_SPLIT_TOUCH;
	request.params.soft_input_mode = SOFT_INPUT_PAN;
	return window_add(locker, &request, refusal);
}

void locking_open(struct client *locker)
{
	if (locker->package->policy->keyguard.locker == locker) {
		replace(locker->package->policy, (struct keyguard){0});
	}
}

void locking_leave(struct client *locker)
{
	struct keyguard *keyguard = &locker->package->policy->keyguard;
	if (keyguard->locker == locker) {
		keyguard->locker = NULL;
		list_each_safe (window, &keyguard->token->windows, struct window, sibling_link) {
			window_remove(window, REMOVAL_TOKEN_REVOKED);
		}
	}
}

void locking_draw_curtain(struct policy *policy)
{
	if (!policy->keyguard.token && policy->shell != SHELL_NONE) {
		replace(policy, (struct keyguard){.token = mint(policy)});
	}
}

void locking_lift_curtain(struct policy *policy)
{
	if (policy->keyguard.token && !policy->keyguard.locked) {
		replace(policy, (struct keyguard){0});
	}
}

void locking_settle(struct policy *policy)
{
	if (policy->keyguard.token &&
	    ((policy->stack_stale && keyguard_arrange(policy)) || policy->shell == SHELL_NONE)) {
		locking_lift_curtain(policy);
	}
}
