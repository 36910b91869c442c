/* A bounded set of remembered places. It is no part of a policy, so any thread may have one. */
#pragma once

#include "policy/state/place.h"

void place_table_init(struct place_table *table);

/* Leaves it empty. */
void place_table_finish(struct place_table *table);

bool place_table_is_same_name(const struct place_name *a, const struct place_name *b);

/* NULL if there is none. */
const struct place *place_table_find(const struct place_table *table, const char *package,
                                     const struct user *user, const struct place_name *name);

/*
 * Adds or replaces a place. In a full table, the package with the most places loses its oldest.
 * False if memory is short.
 */
bool place_table_put(struct place_table *table, const char *package, const struct user *user,
                     const struct place_name *name, const struct spot *spot);

/* Puts in `table` what has changed in `from` after that revision. False if memory is short. */
bool place_table_merge(struct place_table *table, const struct place_table *from, uint64_t since);
