/* The launch command: gives a program a Wayland socket whose clients all belong to one package. */
#pragma once

#include "tools/ctl/command.h"

bool launch_check(struct json_object *arguments);

/* Returns only on failure. */
int launch_run(struct invocation *invocation);
