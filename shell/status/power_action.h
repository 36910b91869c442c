/* What the user can do in the power menu, in its order. */
#pragma once

enum power_action {
	POWER_LOCK,
	POWER_LOG_OUT,
	/* From here on, those that logind does. */
	POWER_SUSPEND,
	POWER_RESTART,
	POWER_POWER_OFF,
	POWER_ACTIONS,
};
