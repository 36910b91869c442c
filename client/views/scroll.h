/*
 * A column that scrolls when it lacks room: by wheel, by finger, and to keep the focus in view.
 * For fanlight-shell alone, and no part of the API.
 */
#pragma once

#include <fanlight/view.h>

/*
 * It shows its first child, and leaves `spare` pixels of the height that it is offered unused.
 * After a key that may move the focus, ask it for a layout.
 */
struct fanlight_view *fanlight_private_scroll_create(struct fanlight_context *context, int spare);

/* The touch callback, with any data, by which a clickable view lets the column around it scroll. */
bool fanlight_private_scroll_drag(void *data, struct fanlight_view *view,
                                  const struct fanlight_touch *touch);
