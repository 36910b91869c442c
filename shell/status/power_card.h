/*
 * The guarded card that asks before the session ends, or says why logind has refused. There is one
 * at a time.
 */
#pragma once

#include "shell/parts/shell.h"
#include "shell/status/power_action.h"

typedef void (*power_card_func)(struct shell *shell, enum power_action action);

/* For an action that ends the session. */
void power_card_ask(struct shell *shell, enum power_action action, power_card_func confirmed);

void power_card_report(struct shell *shell, enum power_action action, const char *reason);

/* As Cancel does. */
void power_card_close(struct shell *shell);
