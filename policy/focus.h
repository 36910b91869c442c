/* Who gets the keyboard, and which activity is in front. */
#pragma once

#include "policy/model.h"

/* The user has turned to this window: if it takes the keyboard on demand, it gets it now. */
void focus_demand(struct window *window);

/* Brings `focus` and `front_activity` up to date, if anything has made them stale. */
void focus_settle(struct policy *policy);
