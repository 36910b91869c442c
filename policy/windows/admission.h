/* Why a window is refused: the checks of an add, in Android's order. */
#pragma once

#include "policy/state/state.h"
#include "policy/vocabulary/refusal.h"

/* What a client asks for. The strings are the caller's. */
struct window_request {
	struct params params;
	const char *token; /* may be NULL */
	const char *display; /* NULL leaves it to the policy */
	bool duplicate; /* the surface has a window already */
	bool plain; /* needs no token: it joins `activity`, or else gets an activity of its own */
	bool tokenless; /* an application window that does the same, though it is not plain */
	bool unmanaged; /* for a plain one; see struct window */
	struct token *activity;
	struct window *owner; /* in that activity */
	bool dialog; /* it names a parent, with an activity or not */
	struct adjustments adjusted; /* as its surface's last window was */
};

/* Where a window that has passed goes. */
struct admission {
	const struct type *type;
	struct display *display;
	const struct user *user;
	struct window *parent;
	struct token *token; /* NULL if the window needs an implicit one */
};

/* Changes nothing. Fills in `admission` and returns true, or fills in `refusal`. */
bool admission_check(const struct client *client, const struct window_request *request,
                     struct admission *admission, struct refusal *refusal);

/* Whether a rule may give the package's plain windows this type. `refusal` may be NULL. */
bool admission_permits_plain(const struct package *package, uint32_t type, struct refusal *refusal);

/* Whether the package lacks a permission that the type needs, and then which. */
bool admission_lacks(const struct package *package, uint32_t type, enum permission *permission);
