/* Fills in a caller's fanlight_error, which may be NULL. Each returns false, to be passed on. */
#pragma once

#include <fanlight/fanlight.h>

__attribute__((format(printf, 4, 5))) bool error_set(struct fanlight_error *error,
                                                     enum fanlight_result result,
                                                     enum fanlight_reason reason,
                                                     const char *format, ...);

/* The caller made a mistake. */
#define error_invalid(error, ...) \
	error_set(error, FANLIGHT_RESULT_INVALID_ARGUMENT, FANLIGHT_REASON_NONE, __VA_ARGS__)

bool error_no_memory(struct fanlight_error *error);

/* `display` has failed. */
bool error_disconnected(struct fanlight_error *error, struct wl_display *display);

bool error_copy(struct fanlight_error *error, const struct fanlight_error *from);
