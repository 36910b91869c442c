/* A finger that comes in from an edge, and where the user has asked to go. */
#pragma once

#include "policy/base/rect.h"

/* The shell's protocol has the same numbers. */
enum way {
	WAY_NONE,
	WAY_BACK,
	WAY_HOME,
	WAY_RECENTS,
	WAY_SHADE,
};

enum swipe_stage {
	SWIPE_NONE,
	SWIPE_POSSIBLE, /* the finger has landed at an edge, and is still its window's */
	SWIPE_TAKEN,
};

struct swipe {
	enum swipe_stage stage;
	int id; /* the contact's */
	struct rect bounds; /* of its display */
	enum edge edge;
	enum way way; /* where it leads, or WAY_NONE if it only shows the bars */
	double x, y; /* where it landed */
	double depth, deepest; /* how far it has come in from there */
	double rest_x, rest_y;
	int64_t rest_since; /* TIME_NEVER until the next settle */
};

struct navigation {
	enum way due; /* the host has yet to take it */
	bool by_touch; /* or by a click, and so on the active display */
	/* As they were before the last press, which may itself close them. */
	uint64_t focus; /* its id, or 0 */
	bool had_popup;
};
