/* The panel in which the user locks or ends the session, or has the machine sleep or stop. */
#pragma once

#include "shell/parts/panel.h"

extern const struct panel_kind power_menu_panel;
