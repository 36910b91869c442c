/* The notification about a battery that is running out. There is one at a time. */
#pragma once

#include "shell/parts/shell.h"
#include "shell/status/charge.h"

void battery_warning_post(struct shell *shell, const struct charge *charge);
void battery_warning_withdraw(struct shell *shell);
