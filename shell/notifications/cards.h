/* The cards in the corner, and in their place under the keyguard each app's name and count. */
#pragma once

#include "shell/notifications/inbox.h"

/* They follow the shell's inbox. */
struct cards *cards_create(struct shell *shell);
void cards_destroy(struct cards *cards);
