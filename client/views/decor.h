/* A window's decor view: a caption that moves it and has its buttons, above a content area. */
#pragma once

#include <fanlight/view.h>

/* The views belong to the context. */
struct decor {
	struct fanlight_view *view, *title, *minimize, *maximize, *close;
	struct fanlight_view *marks; /* a row before the title, which the shell fills */
	struct fanlight_view *content; /* NULL around another program's window */
	int64_t pressed_at; /* when and where the caption was last pressed */
	double pressed_x, pressed_y;
};

/* The close button sends the views FANLIGHT_WINDOW_CLOSE_REQUESTED. */
bool decor_init(struct decor *decor, struct fanlight_context *context);

void decor_set_title(struct decor *decor, const char *title);
void decor_set_active(struct decor *decor, bool active);

/*
 * For fanlight-shell alone, and no part of the API: the same decor around another program's window.
 * The caller adds and destroys `view`, which is clear below a caption of this height.
 */
bool fanlight_private_decor_init(struct decor *decor, struct fanlight_context *context, int height);
void fanlight_private_decor_update(struct decor *decor, const char *title, bool active, bool fixed);
