/* The places that are remembered. model/place_table.h keeps them. */
#pragma once

#include "policy/base/list.h"
#include "policy/state/user.h"
#include "policy/vocabulary/place.h"

struct place {
	struct list link; /* place_table.places */
	uint64_t revision; /* the table's, when this last changed */
	int share; /* how many places its package has */
	struct user user;
	struct place_name name;
	struct spot spot;
	char package[];
};

struct place_table {
	struct list places; /* which it owns, the oldest first */
	int count;
	uint64_t revision; /* grows with each change */
};
