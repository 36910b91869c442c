#include "policy/vocabulary/refusal.h"

#include <stdarg.h>
#include <stdio.h>

bool refusal_set(struct refusal *refusal, enum result result, enum reason reason,
                 const char *format, ...)
{
	refusal->result = result;
	refusal->reason = reason;
	va_list args;
	va_start(args, format);
	vsnprintf(refusal->message, sizeof refusal->message, format, args);
	va_end(args);
	return false;
}

bool refusal_no_memory(struct refusal *refusal)
{
	return refusal_set(refusal, RESULT_PERMISSION_DENIED, REASON_LIMIT,
	                   "the compositor is out of memory; try again later");
}
