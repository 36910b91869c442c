/* What other packages' windows, which let a touch pass, mean for the window that it reaches. */
#pragma once

#include "policy/state/state.h"

enum {
	OBSCURE_MAX_OPACITY = FRACTION_ONE / 10 * 8,
	OBSCURE_SHADOW = 64, /* pixels around a frame, in which what a window draws does not count */
};

/* The numbers are the protocol's. */
enum obscured {
	OBSCURED_NOT = 0,
	OBSCURED_HERE = 1,
	OBSCURED_ELSEWHERE = 2,
};

/* Whether a drag of data that is at this point has the window with it, and so goes through it. */
bool obscure_is_carried(const struct window *window, double x, double y);

/* The window's alpha, or less if touches could not pass through it otherwise. */
uint32_t obscure_limit_alpha(const struct window *window);

enum obscured obscure_judge(const struct window *target, double x, double y);

/* The window because of which a touch must not reach the target, or NULL. */
const struct window *obscure_find_blocker(const struct window *target, double x, double y);
