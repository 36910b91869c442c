#include "policy/showing/power_key.h"

#include "policy/showing/keyguard.h"
#include "policy/showing/power.h"

void power_key_press(struct policy *policy, int64_t now)
{
	policy->power_key.dark = false;
	policy->power_key.held = !power_note_input(policy, now);
}

static bool end_press(struct policy *policy)
{
	bool held = policy->power_key.held;
	policy->power_key.held = false;
	return held;
}

bool power_key_hold(struct policy *policy)
{
	return end_press(policy) && !keyguard_is_up(policy) && !policy->settings.locked;
}

bool power_key_release(struct policy *policy)
{
	if (!end_press(policy)) {
		return false;
	}
	list_each (display, &policy->displays, struct display, link) {
		power_set_display(policy, display, false);
	}
	policy->power_key.dark = true;
	return true;
}

void power_key_forget(struct policy *policy)
{
	policy->power_key.held = false;
	policy->power_key.dark = false;
}

/* An incoming call may have woken the displays, and has to be answered. */
void power_key_settle(struct policy *policy)
{
	policy->power_key.dark = policy->power_key.dark && power_is_asleep(policy);
}
