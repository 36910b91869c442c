/*
 * One package's side of the settings: its name, and a switch for each permission. A switch shows
 * what the compositor last said, never what was asked of it.
 */
#pragma once

#include "shell/parts/icon.h"
#include "shell/parts/shell.h"
#include "shell/parts/wording.h"

/* What the package event says. Bit N of a set is permission N. */
struct settings_rights {
	uint32_t granted, denied, undeclared, decided, lent;
	bool suspended;
};

struct switch_row {
	struct switches *switches;
	uint32_t permission;
	bool on;
	struct fanlight_view *view, *status, *reset, *toggle;
};

/* Its owner keeps it in place. The views go with their context. */
struct switches {
	struct fanlight_shell_v1 *proxy;
	const char *package;
	struct fanlight_view *view, *heading, *subheading, *caveat;
	struct icon icon;
	struct fanlight_view *back; /* NULL unless it is a page; its owner makes it a button */
	struct switch_row rows[WORDING_PERMISSIONS + 1]; /* the last one suspends */
};

/* Appends the view, invisible, to `container`. As a page it takes the list's place, for fingers. */
void switches_add(struct switches *switches, struct shell *shell, struct fanlight_view *container,
                  bool is_page);

/* `badge` must last until the next call. */
void switches_show(struct switches *switches, struct badge *badge,
                   const struct settings_rights *rights);
