/* A FanlightGtkWindow's properties and signals. follow.c ties it to its GtkWindow. */
#pragma once

#include "bindings/gtk/session.h"

struct _FanlightGtkWindow {
	GObject parent;
	GtkWindow *window; /* owns this object; NULL once it is destroyed */
	struct fanlight_window *handle; /* NULL if the model is not there */
	GdkDisplay *display; /* of `handle` */
	gulong closed_handler;

	struct fanlight_params params; /* as the app has set them; it owns the strings */
	bool pinned;
	bool params_changed, pinned_changed; /* since they were sent */
	bool inherits_secure; /* from the window that it is transient for */
	bool sent_secure;

	/* Runs when properties have been set: once for all that are set together. */
	void (*changed)(FanlightGtkWindow *self);
};

/* Turns what `handle` hears into signals. */
extern const struct fanlight_window_listener window_listener;
