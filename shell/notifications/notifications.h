/* Hands the events of fanlight-shell-notifications-v1 to the inbox and to the service. */
#pragma once

#include "shell/parts/shell.h"

/* Sets `shell->notifications` and `shell->inbox`. The bars and the shade go before the stop. */
void notifications_start(struct shell *shell);
void notifications_stop(struct shell *shell);

/* Follows the shell's features. */
void notifications_configure(struct shell *shell);
