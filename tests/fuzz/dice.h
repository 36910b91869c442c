/* A fuzzer's input, read as a series of choices. Once it has run out, every choice is the first. */
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "util/count.h"

#define DICE_PICK(dice, array) ((array)[dice_roll(dice, COUNT(array))])

struct dice {
	const uint8_t *bytes;
	size_t left;
};

/* Below `bound`, which is at most 256. */
static inline unsigned dice_roll(struct dice *dice, size_t bound)
{
	if (dice->left == 0) {
		return 0;
	}
	dice->left--;
	return *dice->bytes++ % bound;
}
