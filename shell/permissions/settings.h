/* The "Permissions" activity. It is `shell->settings` while it is open. */
#pragma once

#include "shell/permissions/switches.h"

/* Opens it in front, in place of one that is open. */
void settings_open(struct shell *shell);

/* Does nothing while it is closed, since it asks for the whole list when it opens. */
void settings_update(struct shell *shell, const char *name, struct settings_rights rights);
