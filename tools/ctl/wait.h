/* The wait commands: ask, and ask again after each event, until the answer fits or time is up. */
#pragma once

#include "tools/ctl/command.h"

bool wait_check(struct json_object *arguments);

int wait_window(struct invocation *invocation);
int wait_toast(struct invocation *invocation);
int wait_still(struct invocation *invocation);
