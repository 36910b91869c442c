/*
 * An [app] that names several displays has each of its activities over all that are plugged in.
 * Such a window's `display` is the first of them, which has its dialogs and the keyboard.
 */
#pragma once

#include "policy/state/state.h"

void span_settle(struct policy *policy);

/* After immersion_settle(): a fullscreen window hides the bars of its further displays too. */
void span_settle_bars(struct policy *policy);
