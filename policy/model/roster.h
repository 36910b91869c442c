/*
 * Lists of the few windows that affect the others, so that no rule has to search the stack for
 * them. Each is kept by the file of its rule.
 */
#pragma once

#include "policy/model/change.h"

#define roster_each(item, policy, roster) \
	list_each (item, &(policy)->rosters[roster], struct window, rosters[roster])

static inline bool roster_is_empty(const struct policy *policy, enum roster roster)
{
	return list_empty(&policy->rosters[roster]);
}

/* Returns whether that changed anything. A window that has been removed is on no roster. */
static inline bool roster_set(struct window *window, enum roster roster, bool listed)
{
	struct list *link = &window->rosters[roster];
	listed = listed && !change_removed(&window->change);
	if (listed == !list_empty(link)) {
		return false;
	}
	list_remove(link);
	if (listed) {
		list_append(&window->policy->rosters[roster], link);
	}
	return true;
}
