/* What the shell knows of the battery. */
#pragma once

enum charge_level {
	CHARGE_ENOUGH,
	CHARGE_LOW,
	CHARGE_CRITICAL,
	CHARGE_SPENT, /* the machine is about to sleep or power off */
};

/* All zeros if there is no battery. */
struct charge {
	bool present, plugged_in;
	int percent; /* 0 to 100 */
	enum charge_level level;
};
