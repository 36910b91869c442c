/* An object's place in the list of what has changed. model/change.h marks it. */
#pragma once

#include <stdint.h>

#include "policy/base/list.h"

struct change {
	struct list link; /* policy.changes */
	enum {
		SUBJECT_WINDOW,
		SUBJECT_TOKEN,
		SUBJECT_TOAST,
		SUBJECT_NOTIFICATION,
		SUBJECT_PACKAGE
	} subject;
	uint32_t what; /* enum change_bit */
};
