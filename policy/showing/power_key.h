/* A handheld's power key: what a short and a long press do, and what it keeps asleep. */
#pragma once

#include "policy/state/state.h"

#define POWER_KEY_LONG_MS 500

/* Wakes the displays if they are off, and then the rest of this press does nothing. */
void power_key_press(struct policy *policy, int64_t now);

/* It has been down for POWER_KEY_LONG_MS. Returns whether the power menu is to open. */
bool power_key_hold(struct policy *policy);

/* True after a short press, which has turned the displays off. The host then locks. */
bool power_key_release(struct policy *policy);

/* Whether the device may be in a pocket, so that no other input counts. */
static inline bool power_key_bars_input(const struct policy *policy)
{
	return policy->power_key.dark;
}

/* There is no such key any more, so any input may wake the displays. */
void power_key_forget(struct policy *policy);

void power_key_settle(struct policy *policy);
