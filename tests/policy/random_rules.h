/* The random test's operations with rules, pins and the user's adjustments. */
#pragma once

#include "tests/policy/scenario.h"

struct window *random_rules_add(struct client *client, const struct window_request *request);
void random_rules_change(void);
void random_rules_rename(struct window *window);
void random_rules_adjust(struct window *window);
