/* The table of fanlightctl's commands. A new command is a row in commands.c. */
#pragma once

#include "tools/ctl/command.h"

/* In the order of the help, followed by a row whose name is NULL. */
const struct command *commands_all(void);
