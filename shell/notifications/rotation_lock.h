/* The shade's switch that keeps the display from turning. It shows only where one can turn. */
#pragma once

#include "shell/notifications/inbox.h"

struct fanlight_view *rotation_lock_add(struct inbox *inbox, struct fanlight_view *parent);
void rotation_lock_update(const struct inbox *inbox, struct fanlight_view *view);
