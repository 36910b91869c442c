#include "client/core/error.h"

#include <stdarg.h>
#include <stdio.h>

bool error_set(struct fanlight_error *error, enum fanlight_result result,
               enum fanlight_reason reason, const char *format, ...)
{
	if (error) {
		error->result = result;
		error->reason = reason;
		va_list arguments;
		va_start(arguments, format);
		vsnprintf(error->message, sizeof(error->message), format, arguments);
		va_end(arguments);
	}
	return false;
}

bool error_no_memory(struct fanlight_error *error)
{
	return error_set(error, FANLIGHT_RESULT_NO_MEMORY, FANLIGHT_REASON_NONE, "out of memory");
}

bool error_copy(struct fanlight_error *error, const struct fanlight_error *from)
{
	if (error) {
		*error = *from;
	}
	return false;
}
