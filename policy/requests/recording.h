/* Who is capturing the screen, so that the user can see that and stop it. */
#pragma once

#include "policy/state/state.h"

enum {
	RECORDING_LINGER = 3000, /* ms after a picture, so that a single one is noticed too */
	RECORDING_QUIET = 1000, /* ms without a try, after which a stopped recording is over */
	RECORDING_MAX_WAITING = 32, /* pictures, per package */
};

/* A picture is asked for, or no longer. False, and it does not count, if too many wait. */
bool recording_wait(struct package *package, int64_t now);
void recording_end_wait(struct package *package);

/* It has got a picture. Returns whether a recording begins with that. */
bool recording_note(struct package *package, int64_t now);

/* The package that began last, or NULL, and how many others are capturing. */
struct package *recording_current(const struct policy *policy, int *others);

/*
 * The user ends a recording, and takes back their grant. The package gets nothing and cannot prompt
 * for as long as it keeps trying, as recorders do after a failure.
 */
void recording_stop(struct package *package, int64_t now);

void recording_settle(struct policy *policy, int64_t now);
int64_t recording_deadline(const struct policy *policy);
