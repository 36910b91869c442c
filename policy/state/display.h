/* A display, and what its bars and the activity in front do to it. */
#pragma once

#include "policy/base/list.h"
#include "policy/base/rect.h"
#include "policy/state/writer.h"

enum bar_kind {
	BAR_STATUS,
	BAR_NAVIGATION,
	BAR_NONE,
};

/* How far the bars of each kind, and the keyboard, reach into a display. */
struct taken {
	struct insets shown[BAR_NONE];
	struct insets kept[BAR_NONE]; /* with those that are hidden for a while */
	int keyboard; /* from the bottom */
	struct insets cutout; /* the display's, as far as it counts */
};

/* Which bars the activity in front of a display hides. */
enum immersion {
	IMMERSION_NONE,
	IMMERSION_STATUS_BAR,
	IMMERSION_ALL_BARS,
};

/* One that has been plugged in. See desktop/home.h. */
struct known_display {
	char name[64];
	uint64_t turn; /* 0 while the slot is free */
};

struct display {
	WRITTEN_BY (display) {
		struct list link; /* policy.displays */
		char name[64];
		uint64_t turn; /* the same each time that it is plugged in; 0 for `nowhere` */
		struct rect bounds;
		bool private; /* for private presentations alone */
		struct insets cutout; /* the strips along its edges that hold a notch or a camera */
	};
	WRITTEN_BY (free_area) {
		struct taken taken;
	};
	WRITTEN_BY (immersion) {
		enum immersion immersion;
		int64_t revealed_until; /* the bars show all the same; 0 if they do not */
		int64_t wallpaper_order; /* that of the topmost activity that shows the wallpaper, or 0 */
	};
	WRITTEN_BY (power) {
		bool off;
		bool closed; /* it is outside the hours of its schedule */
	};
	WRITTEN_BY (supervision) {
		bool awaits_app; /* and shows the calm screen alone */
	};
	WRITTEN_BY (span) {
		bool spanned; /* by a fullscreen window of another display */
	};
	WRITTEN_BY (dim) {
		struct window *dimmer; /* good only within dim_settle() */
	};
	WRITTEN_BY (keyguard) {
		bool has_front; /* good only within keyguard_arrange() */
	};
};

/* In pixels: the most that a window may cover which its own app has pinned. */
static inline int64_t display_half(const struct display *display)
{
	return (int64_t)display->bounds.width * display->bounds.height / 2;
}
