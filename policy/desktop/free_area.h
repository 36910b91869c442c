/* How much of each display the bars and the on-screen keyboard take. */
#pragma once

#include "policy/state/state.h"

void free_area_enrol(struct window *window);

/* Lays out the bars and, on a display where they take more or less than before, all the rest. */
void free_area_settle(struct policy *policy);
