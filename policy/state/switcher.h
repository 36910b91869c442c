/* The list of activities that the user is choosing from. See desktop/switcher.h. */
#pragma once

#include <stdint.h>

#include "policy/base/limit.h"

/* The shell's protocol has the same numbers. */
enum switcher_mode {
	SWITCHER_CLOSED,
	SWITCHER_STEPPING, /* for as long as the user holds a modifier */
	SWITCHER_OVERVIEW,
};

struct switcher {
	bool has_view; /* the shell can show it */
	enum switcher_mode mode;
	const struct display *display;
	struct window *tasks[LIMIT_SWITCHER]; /* the first window of each activity */
	int count, selected;
	uint64_t front; /* the id of the first window of the activity that it opened over, or 0 */
};
