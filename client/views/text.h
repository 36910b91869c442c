/* Text views and buttons, set with pango. */
#pragma once

#include "client/views/view.h"

/* A copy that is valid UTF-8 and short enough for a Wayland message. Free it with g_free(). */
char *text_for_wire(const char *text);

/* A new, empty layout in the font of `model`, and its colour. Without text, those of body text. */
PangoLayout *text_imitate(struct fanlight_app *app, const struct fanlight_view *model,
                          uint32_t *color);
