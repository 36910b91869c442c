/* Stores and calls an app's listener, whichever version of the header it was compiled with. */
#pragma once

#include <string.h>

/* Callbacks that the app does not know become NULL, and those that we do not know are dropped. */
static inline void listener_copy(void *ours, size_t our_size, const void *theirs, size_t their_size)
{
	memset(ours, 0, our_size);
	if (theirs) {
		memcpy(ours, theirs, their_size < our_size ? their_size : our_size);
	}
}

/*
 * Calls `object->listener.event(object->data, ...)` if it is set. The app may destroy the object in
 * there, so this must be the last thing that a handler does with it.
 */
#define LISTENER_CALL(object, event, ...) \
	((object)->listener.event ? (object)->listener.event((object)->data, __VA_ARGS__) : (void)0)
