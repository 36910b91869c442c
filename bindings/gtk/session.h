/* The connection to Fanlight that a GdkDisplay's windows and toasts share. */
#pragma once

#include <fanlight/fanlight.h>

#include "bindings/gtk/fanlight-gtk.h"

struct _FanlightGtkSession {
	GObject parent;
	GdkDisplay *display; /* owns the session; NULL once it has closed */
	struct fanlight *fanlight; /* NULL if the model is not there */
	struct fanlight_error absence; /* and why not */
	GList *requests; /* the GTasks that wait for the user */
};

/* `display` may be NULL. Whoever makes libfanlight's objects destroys them when it is "closed". */
FanlightGtkSession *session_of(GdkDisplay *display);

/* Returns once the compositor has read all requests. It dispatches nothing. */
void session_wait(FanlightGtkSession *self);

/* Makes a signal whose handlers take a GError and a FanlightGtkReason. */
guint refusal_signal_new(const char *name, GType owner);

/* Emits such a signal. Without a handler the message is logged, so that it is never lost. */
void refusal_emit(gpointer instance, guint signal, const struct fanlight_error *refusal);
