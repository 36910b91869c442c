/*
 * Applies the user's rules to apps' top-level windows. Flags, alpha, caption and type hold while
 * their rule matches, and `secure` beyond that. A state or a place is applied once, when its rule
 * starts to match, so that the user can still move the window. A rule never grants.
 */
#pragma once

#include "policy/windows/admission.h"

/* Borrows the rules until the next call, during which the old ones are still read. */
void ruling_set_rules(struct policy *policy, const struct rule *rules, int count);

/* window_add(), as the rules would have the window. */
struct window *ruling_add(struct client *client, const struct window_request *request,
                          const struct window_names *names, struct refusal *refusal);

/* The window's names have changed. */
void ruling_review(struct window *window);

/*
 * Applies states and places, which so have the last word over what a client asks for as it opens.
 * A plain window that needs another type, or may no longer be open, is marked CHANGE_REOPEN.
 */
void ruling_settle(struct policy *policy);
