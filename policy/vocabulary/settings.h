/* What the user can tune in the policy. */
#pragma once

#include "policy/base/limit.h"

struct toast_settings {
	int limit; /* toasts that one package may have queued, the showing one included */
	bool replace; /* past the limit, take the place of the package's last toast */
	bool fair; /* packages take turns */
};

#define TOAST_SETTINGS_DEFAULT ((struct toast_settings){.limit = 50})

/* In ms without input. 0 is never. */
struct idle_settings {
	int screen_off, lock;
};

struct program_displays {
	bool none; /* it is a helper, such as a keyboard */
	int count; /* 0 for the default display */
	char names[LIMIT_PROGRAM_DISPLAYS][64];
};

/* Of a program that is kept running. */
struct program_settings {
	struct program_displays displays;
	bool restart; /* when it ends or fails */
	int patience; /* ms for which it may leave a question unanswered */
	int idle; /* ms without input after which it starts afresh, once it has been used; 0 is never */
};

enum navigation_style {
	NAVIGATION_NONE,
	NAVIGATION_GESTURES,
	NAVIGATION_BUTTONS,
};

struct settings {
	struct toast_settings toasts;
	struct idle_settings idle;
	enum navigation_style navigation;
	double animation_speed; /* 1 is normal and 0 is off */
	bool remember_places;
	bool locked; /* a kiosk: nothing leads out of the apps */
};
