/* The screenshot command: turns the compositor's pixels into a PNG file. */
#pragma once

#include "tools/ctl/command.h"

int screenshot_run(struct invocation *invocation);
