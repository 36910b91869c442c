/*
 * What a data-control client has to paste: a zwlr_data_control_source_v1, which its resource owns.
 * It can become either selection, once. The resource's link is for whoever holds it back till then.
 */
#pragma once

#include <wlr/types/wlr_seat.h>

enum selection {
	SELECTION_CLIPBOARD,
	SELECTION_PRIMARY,
	SELECTION_COUNT,
};

void data_source_create(struct wl_client *client, uint32_t id);

/* Closes its list of types. False if it has been claimed before. */
bool data_source_claim(struct wl_resource *resource);

/* Makes a claimed source the selection, or with NULL empties that. */
void data_source_select(struct wl_resource *resource, struct wlr_seat *seat,
                        enum selection selection);
