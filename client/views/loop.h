/* The event loop. All that it waits for is behind one epoll descriptor. */
#pragma once

#include "client/views/object.h"

/* Needs `app->display`. Call loop_finish() even if it fails. */
bool loop_init(struct fanlight_app *app);

/* Drops the functions that were posted, and reports the mistakes that still wait. */
void loop_finish(struct fanlight_app *app);
