/* The kinds of value that only a rule has. */
#pragma once

#include "compositor/config/setting.h"

extern const struct value_type rule_value_dialog, rule_value_state, rule_value_type,
	rule_value_flags, rule_value_gravity, rule_value_offset, rule_value_size, rule_value_alpha,
	rule_value_display, rule_value_workspace;
