/* The shell's one connection to the system bus, which only the machine's own desktop makes. */
#pragma once

#include "shell/parts/shell.h"
#include "shell/status/power_action.h"

/* Follows the shell's features. With none, it lets go of everything. */
void system_bus_configure(struct shell *shell, uint32_t features);

/* `offered` runs for each action that logind allows, as the answers come. */
void system_bus_ask(struct shell *shell,
                    void (*offered)(struct shell *shell, enum power_action action));

/* Has logind do it. A refusal is shown to the user. */
void system_bus_act(struct shell *shell, enum power_action action);
