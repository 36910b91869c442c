/* What back, home and their like do, whether a swipe, a button or a key asks for them. */
#pragma once

#include "policy/state/state.h"

/* What is left for the host to do. */
struct errand {
	enum errand_kind {
		ERRAND_NONE,
		ERRAND_CLOSE, /* ask the window to close */
		ERRAND_DISMISS_POPUP, /* the window's innermost */
		ERRAND_ESCAPE_KEY, /* for the window, which has the focus */
		ERRAND_BACK_KEY,
	} kind;
	struct window *window;
	bool opens_shade; /* after that */
};

/* The setting, unless the kiosk is locked. */
enum navigation_style navigation_style(const struct policy *policy);

/* False in a locked kiosk, and under the keyguard. */
bool navigation_is_allowed(const struct policy *policy);

/* A finger or the pointer is about to press, which may be the start of going back. */
void navigation_note_press(struct policy *policy);

/* `display` is where the user has swiped or pressed a button, and NULL for a key. */
void navigation_ask(struct policy *policy, enum way way, struct display *display);

/* Does what is due, if anything. Call it after a settle, and settle again. */
struct errand navigation_go(struct policy *policy);
