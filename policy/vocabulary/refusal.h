/* The policy's way to say no. The caller owns the struct. */
#pragma once

#include "policy/base/limit.h"
#include "policy/vocabulary/constants.h"

struct refusal {
	enum result result;
	enum reason reason;
	char message[2 * LIMIT_PACKAGE_NAME + 300]; /* what to do about it; never holds a token */
};

/* These return false, so that a check can end in `return refusal_set(...)`. */
bool refusal_set(struct refusal *refusal, enum result result, enum reason reason,
                 const char *format, ...) __attribute__((format(printf, 4, 5)));
bool refusal_no_memory(struct refusal *refusal);
