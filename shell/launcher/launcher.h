/* The panel from which the user starts an application. It reads them anew each time it opens. */
#pragma once

#include "shell/parts/panel.h"

extern const struct panel_kind launcher_panel;
