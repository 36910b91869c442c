/* Notices when desktop entries come, go or change. */
#pragma once

#include "shell/parts/shell.h"

/* Calls back once they have been left alone for a moment. Their folders need not exist yet. */
struct installs *installs_watch(struct fanlight_context *context, fanlight_func changed,
                                void *data);

void installs_destroy(struct installs *installs);
