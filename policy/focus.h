/* Who gets the keyboard, and which activity is in front. */
#pragma once

#include "policy/model.h"

/* Brings `focus` and `front_activity` up to date, if anything has made them stale. */
void focus_settle(struct policy *policy);
