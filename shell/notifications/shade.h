/* The shade: the notifications that are kept, by app, and the switch for do-not-disturb. */
#pragma once

#include "shell/parts/panel.h"

extern const struct panel_kind shade_panel;
