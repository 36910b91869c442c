/* What dialogs and popups share: a floating window that the user can back out of. */
#pragma once

#include "client/views/view.h"

/* The first member of a dialog or a popup. */
struct card {
	struct object object;
	struct fanlight_view *view; /* a column that fills the window */
	bool showing;
	bool cancel_by_key, cancel_by_touch;
	fanlight_dismiss_func on_dismiss;
	void *data;
};

/* `size` is that of a struct that starts with the card. */
void *card_create(struct fanlight_context *context, size_t size, int spacing, int radius);

bool card_show(struct card *card, const struct fanlight_params *params,
               struct fanlight_error *error);

/* These take what a program passed in, NULL too. */
void card_dismiss(void *pointer, bool cancelled);
void card_on_dismiss(void *pointer, fanlight_dismiss_func func, void *data);
void card_destroy(void *card);
