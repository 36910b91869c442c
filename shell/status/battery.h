/* Shows the battery in each bar, and warns once for each level that it falls to. */
#pragma once

#include "shell/parts/shell.h"
#include "shell/status/charge.h"

/* It outlives the meters. */
struct battery *battery_create(void);
void battery_destroy(struct battery *battery);

void battery_set(struct shell *shell, const struct charge *charge);

/* Appends a meter to `container`. It takes no room while there is no battery. */
struct battery_meter *battery_add_meter(struct battery *battery, struct fanlight_view *container);
void battery_remove_meter(struct battery_meter *meter);
