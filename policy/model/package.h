/* Packages: finding one by name, and what it may do. */
#pragma once

#include "policy/state/state.h"
#include "policy/vocabulary/refusal.h"

struct package *package_find(struct policy *policy, const char *name);

/*
 * Finds or makes a package and takes a reference to it. NULL if the name is empty or too long, or
 * memory is short.
 */
struct package *package_get(struct policy *policy, const char *name);
struct package *package_ref(struct package *package);
void package_unref(struct package *package);

/* Frees a package whatever refers to it. Only for the end of the policy. */
void package_destroy(struct package *package);

enum permission_state package_state(const struct package *package, enum permission permission);
bool package_holds(const struct package *package, enum permission permission);

/* Whether the user could be asked: nothing is decided yet, and there is a shell to ask. */
bool package_may_ask(const struct package *package, enum permission permission);

/* One that may be the input method needs no `input` for a keyboard, unless that is denied. */
bool package_types_unasked(const struct package *package);

/* In a kiosk, a visitor must not reach the service exit through the on-screen keyboard. */
bool package_fires_bindings(const struct package *typist);

/* Whether it holds the permission, if any, that windows of this type need. */
bool package_may_show(const struct package *package, const struct type *type);

/* Notes that the user is told of a missing permission. False if that has happened before. */
bool package_remind(struct package *package, enum permission permission);

struct package_word {
	char text[4 * LIMIT_PACKAGE_NAME + 8];
};

/* Its name as fanlightctl's argument in a shell, where people paste the commands that we advise. */
struct package_word package_word(const struct package *package);

/* Says that `what` needs a permission that the package lacks, and how to get it. Returns false. */
bool package_refuse(const struct package *package, enum permission permission, const char *what,
                    struct refusal *refusal);
