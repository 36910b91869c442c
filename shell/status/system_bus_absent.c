/* Stands in for system_bus.c in a build without sd-bus: there is no battery, and no logind. */
#include "shell/status/system_bus.h"

#ifndef HAVE_SYSTEM_BUS
void system_bus_configure(struct shell *shell, uint32_t features)
{
}

void system_bus_ask(struct shell *shell,
                    void (*offered)(struct shell *shell, enum power_action action))
{
}

void system_bus_act(struct shell *shell, enum power_action action)
{
}
#endif
