/* Tells a window that will not take its size in single mode from one that is slow to. */
#pragma once

#include "policy/state/state.h"

/* Its client has answered a request for a size, and `changed` if with a new one. Layout follows. */
void misfit_note_answer(struct window *window, bool changed);

void misfit_settle(struct policy *policy, int64_t now);
int64_t misfit_deadline(const struct policy *policy);
