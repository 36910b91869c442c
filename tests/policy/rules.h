/*
 * What the files that check invariants share. They work each rule out afresh from the whole state,
 * where the policy keeps it up to date step by step. A check returns the rule that is broken.
 */
#pragma once

#include "policy/state/state.h"

#define REQUIRE(condition, rule) \
	do { \
		if (!(condition)) { \
			return rule; \
		} \
	} while (0)

static inline bool is_granted(const struct package *package, enum permission permission)
{
	enum permission_state decision = package->decisions[permission];
	bool given = (package->preset | package->lent) & PERMISSION_BIT(permission);
	return package->trusted || (!(package->undeclared & PERMISSION_BIT(permission)) &&
	                            (decision == STATE_GRANTED || (decision == STATE_ASK && given)));
}

static inline bool is_system(const struct package *package)
{
	return is_granted(package, PERMISSION_SYSTEM);
}

/* The oldest top-level window that can bound its activity or show its toast. */
static inline const struct window *main_of(const struct token *token)
{
	list_each (window, &token->windows, struct window, sibling_link) {
		uint32_t type = window->params.type;
		if (token->kind == TOKEN_ACTIVITY ? type != TYPE_APPLICATION_STARTING && !window->unmanaged
		                                  : type == TYPE_TOAST) {
			return window;
		}
	}
	return NULL;
}

const char *check_state(const struct window *window);
const char *check_user(const struct window *window);
const char *check_keyguard(const struct window *window);
const char *check_frame(const struct window *window);
const char *check_reach(const struct window *window);
const char *check_bars(const struct window *window);
const char *check_dim(const struct window *window);
const char *check_homes(const struct policy *policy);
const char *check_pin(const struct window *window);
const char *check_importance(const struct policy *policy);
const char *check_responses(const struct policy *policy);
const char *check_focus(const struct policy *policy);
const char *check_workspaces(const struct policy *policy);
const char *check_choice(const struct window *chosen); /* just after a click on it */
