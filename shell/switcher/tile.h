/* One activity in the switcher: its icon and title, above the room for its preview. */
#pragma once

#include "fanlight-shell-switcher-v1-client-protocol.h"
#include "shell/parts/icon.h"
#include "shell/parts/marks.h"
#include "shell/parts/title.h"

/* It must stay where it is for as long as its views live. */
struct tile {
	struct shell *shell;
	struct fanlight_shell_switcher_v1 *proxy;
	uint32_t activity;

	struct fanlight_view *view, *card, *workspace, *cross;
	struct fanlight_view *well; /* where the preview goes */
	struct icon icon;
	struct marks marks;
	struct title title;
};

/* Appends it to `row`, once the first group is filled, and takes `well`. A click picks the
 * activity. */
void tile_add(struct tile *tile, struct fanlight_view *row, struct fanlight_view *well,
              bool has_cross);

/* Shows the activity as it is now. `workspace` is 0 for the current one. */
void tile_update(struct tile *tile, int workspace, bool selected);
