/* The names by which users see and type the constants. */
#pragma once

#include "policy/vocabulary/constants.h"

const char *spelling_result(enum result result);
const char *spelling_reason(enum reason reason);
const char *spelling_permission(enum permission permission);
const char *spelling_permission_state(enum permission_state state);
const char *spelling_hidden_by(enum hidden_by hidden_by);
const char *spelling_importance(enum importance importance);
const char *spelling_removal(enum removal removal);
const char *spelling_cancellation(enum cancellation cancellation);
const char *spelling_flag(int bit); /* 0 to 31 */

/* Ignores letter case, and takes `_` for `-`. */
bool spelling_parse_permission(const char *name, enum permission *permission);
