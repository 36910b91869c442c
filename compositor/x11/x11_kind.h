/* What sets each type of X11 window apart. None is more than an app's plain window may be. */
#pragma once

#include "compositor/x11/x11_program.h"

enum x11_trait {
	X11_BARE = 1 << 0, /* it has no caption */
	X11_UNLISTED = 1 << 1, /* it is no task, and has no modes */
	X11_JOINS = 1 << 2, /* with no parent, it joins its program's top activity */
	X11_EXACT = 1 << 3, /* its position is meant, whatever its hints say */
	X11_NO_KEYS = 1 << 4,
	X11_NO_CLICKS = 1 << 5,
	X11_OVERRIDES = 1 << 6, /* override-redirect: X does not ask us where it goes */
};

/* A set of enum x11_trait. */
uint32_t x11_kind_traits(const struct x11_member *member);

bool x11_kind_wants_caption(const struct x11_member *member, uint32_t traits);
