/* An activity's decor view: a caption that moves, maximizes and closes, above a content area. */
#pragma once

#include "client/views/view.h"

/* The views belong to the context. */
struct decor {
	struct fanlight_view *view, *title, *content;
	int64_t pressed_at; /* when and where the caption was last pressed */
	double pressed_x, pressed_y;
};

/* The close button sends the views FANLIGHT_WINDOW_CLOSE_REQUESTED. */
bool decor_init(struct decor *decor, struct fanlight_context *context);

void decor_set_title(struct decor *decor, const char *title);
void decor_set_active(struct decor *decor, bool active);
