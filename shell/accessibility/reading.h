/* Loads the module that shows the shell to screen readers, and runs it while one is wanted. */
#pragma once

#include <fanlight/views.h>

/* It is off until it is configured. */
struct reading *reading_create(struct fanlight_app *app);

void reading_destroy(struct reading *reading);

/* `mode` is an enum fanlight_shell_v1_screen_reading. */
void reading_configure(struct reading *reading, uint32_t mode);

void reading_set_locked(struct reading *reading, bool locked);
