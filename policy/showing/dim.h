/* Which windows darken what is behind them, where, and how much. */
#pragma once

#include "policy/state/state.h"

void dim_enrol(struct window *window);

/* Brings every window's `dim` up to date. */
void dim_settle(struct policy *policy);
