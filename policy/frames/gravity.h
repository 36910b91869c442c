/* The arithmetic of placing one rectangle in another. */
#pragma once

#include "policy/base/rect.h"

enum {
	GRAVITY_LEFT = 0x03,
	GRAVITY_RIGHT = 0x05,
	GRAVITY_TOP = 0x30,
	GRAVITY_BOTTOM = 0x50,
	GRAVITY_FILL_HORIZONTAL = 0x07,
	GRAVITY_FILL_VERTICAL = 0x70,
};

/* Turns start and end into left and right. */
uint32_t gravity_resolve(uint32_t gravity, bool rtl);

/* Whether a resolved gravity pulls to both ends of an axis, named by its GRAVITY_FILL value. */
bool gravity_fills(uint32_t gravity, uint32_t axis);

/* Places a rectangle of `wanted`'s size in the container, with its x and y as the offset. */
struct rect gravity_apply(uint32_t gravity, struct rect wanted, struct rect container);

/* Slides, shrinks or trims a frame into the display. One trimmed to nothing has size 0. */
struct rect gravity_fit(uint32_t gravity, struct rect frame, struct rect display);
