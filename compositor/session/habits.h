/*
 * "Always for this app": what the user has set for one app id of one package. Each habit becomes
 * rules, which follow the config's, so it is this part that hands all rules to the policy. Under
 * --harness habits are neither read nor stored.
 */
#pragma once

#include "compositor/scene/view.h"
#include "policy/overrides/offer.h"

/* Sets `server->habits`. A damaged file is no failure. */
bool habits_start(struct server *server);

/* Gives the policy the config's rules and the habits' anew. The caller settles. */
void habits_apply(struct server *server);

/* Whether the view's app can have one: it needs an app id that can be stored. */
bool habits_can_name(const struct view *view);

/* That of the view's app, or NULL. It lasts until the next change. */
const struct habit *habits_find(const struct view *view);

/* Stores and applies it, and tells the user of a failure. The caller settles. */
void habits_set(const struct view *view, const struct habit *habit);
