/* Which rules match a window, and what they come to together. */
#pragma once

#include "policy/state/state.h"

/* After the rules have changed. */
void match_prepare(struct policy *policy);

struct rule_set match_find(const struct package *package, const struct window_names *names,
                           bool dialog);

/* A later rule wins key by key, and flags add up. */
struct rule_effects match_merge(const struct policy *policy, const struct rule_set *set);

/* The last rule of the set that gives one of the keys or flags, or NULL. */
const struct rule *match_last(const struct policy *policy, const struct rule_set *set,
                              uint32_t keys, uint32_t flags);

/* Whether two rules have the same name and say the same. */
bool match_is_same_rule(const struct rule *a, const struct rule *b);
