/* The views of one notification, as a card and in the shade alike, and the name of its app. */
#pragma once

#include "client/views/fitting.h"
#include "shell/notifications/inbox.h"
#include "shell/parts/icon.h"

#define ITEM_RADIUS 12

/* Appends its views to `container`, which owns them. They go before item_destroy(). */
struct item *item_create(struct shell *shell, struct fanlight_view *container);
void item_destroy(void *data);

/* Changes only what differs, so that the focus and a click under way survive a replacement. */
void item_show(struct item *item, const struct note *note, int body_lines);

struct fanlight_view *item_view(const struct item *item);

/* Whether one of its views has the focus, and giving that to its cross. */
bool item_has_focus(const struct item *item);
void item_focus(const struct item *item);

/* Appends an app's icon and name to a row. The icon must stay in place, as must the badge. */
void item_add_sender(struct fanlight_view *row, struct icon *icon, struct badge *badge);

/* Makes a view a button with that name for screen readers, and returns it. */
struct fanlight_view *item_make_button(struct fanlight_view *view, const char *label,
                                       fanlight_click_func clicked, void *data);
struct fanlight_view *item_add_button(struct fanlight_view *container, const char *text,
                                      fanlight_click_func clicked, void *data);
