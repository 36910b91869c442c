/* A window's modes, and where the user has left one. See desktop/places.h. */
#pragma once

#include "policy/base/limit.h"
#include "policy/base/rect.h"

enum window_mode {
	MODE_NORMAL,
	MODE_MAXIMIZED,
	MODE_FULLSCREEN,
	MODE_LEFT_HALF,
	MODE_RIGHT_HALF,
};

/* What tells a package's windows apart. The texts are printable ASCII. */
struct place_name {
	char app_id[LIMIT_PLACE_NAME + 1], tag[LIMIT_PLACE_NAME + 1];
	bool pinned; /* by its app or a rule */
};

struct spot {
	char display[64]; /* empty if nothing is known */
	bool moved, resized; /* by the user. Otherwise that is left to the app */
	bool from_right, from_bottom; /* the display's edges that `box` is measured from */
	struct rect box; /* in the normal mode */
	enum window_mode mode; /* never fullscreen */
};
