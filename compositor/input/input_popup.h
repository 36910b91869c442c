/* An input method's popups, such as a list of candidates: windows that follow the text cursor. */
#pragma once

#include "compositor/server/server.h"

/*
 * Serves get_input_popup_surface of `method`, and links the new resource into `popups`. Whoever
 * owns that list places them after each settle, and hides them before taking them out of it.
 */
void input_popup_create(struct server *server, struct wl_resource *method, uint32_t id,
                        struct wl_resource *surface, struct wl_list *popups);

/* Shows them at a cursor of `target`, given in the layout, or hides them if `target` is NULL. */
void input_popup_place_all(struct wl_list *popups, const struct window *target, struct rect cursor);
