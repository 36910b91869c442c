#include "client/core/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <wayland-client-core.h>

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

bool error_disconnected(struct fanlight_error *error, struct wl_display *display)
{
	return error_set(error, FANLIGHT_RESULT_DISCONNECTED, FANLIGHT_REASON_NONE,
	                 "the connection to the compositor has failed: %s",
	                 strerror(wl_display_get_error(display)));
}

bool error_copy(struct fanlight_error *error, const struct fanlight_error *from)
{
	if (error) {
		*error = *from;
	}
	return false;
}
