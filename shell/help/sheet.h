/* The panel that shows the list of keys. */
#pragma once

#include "shell/help/lines.h"
#include "shell/parts/panel.h"

struct sheet;

extern const struct panel_kind sheet_panel;

/* Takes an array of struct line, in place of the one that it shows. */
void sheet_show(struct sheet *sheet, GArray *lines);
