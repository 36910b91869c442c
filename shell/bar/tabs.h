/* The current workspace's activities. Tabs shrink as they grow in number, and then turn pages. */
#pragma once

#include "shell/parts/shell.h"

#define TABS_HEIGHT 28

/* Fills `frame`, which keeps the views, with the shell's activities. Destroy the tabs first. */
struct tabs *tabs_create(struct shell *shell, struct fanlight_view *frame);

void tabs_destroy(struct tabs *tabs);

/* An activity is new, or has changed. */
void tabs_update(struct tabs *tabs, struct activity *activity);

void tabs_remove(struct tabs *tabs, uint32_t id);
