/*
 * Follows a GtkWindow through its life, and tells libfanlight of its parameters, its surfaces and
 * its parent.
 *
 * Windows that are transient for one another are followed together. A sub-window needs its parent
 * for the token. A dialog needs to be secure with its parent even while that is hidden or not yet
 * drawn, when xdg-shell cannot name it.
 */
#include "bindings/gtk/toolkit.h"
#include "bindings/gtk/window.h"

#define FOLLOWER_KEY "fanlight-gtk-window"
#define WATCHED_KEY "fanlight-gtk-watched"

/* `window` may be NULL. */
static FanlightGtkWindow *find(GtkWindow *window)
{
	return window ? g_object_get_data(G_OBJECT(window), FOLLOWER_KEY) : NULL;
}

static FanlightGtkWindow *parent_of(const FanlightGtkWindow *self)
{
	FanlightGtkWindow *parent = find(gtk_window_get_transient_for(self->window));
	return parent && parent->handle && parent->display == self->display ? parent : NULL;
}

static void each_transient(GtkWindow *parent, void (*visit)(GtkWindow *window))
{
	g_autoptr(GList) windows = gtk_window_list_toplevels();
	for (const GList *item = windows; item; item = item->next) {
		if (toolkit_is_toplevel(item->data) && gtk_window_get_transient_for(item->data) == parent) {
			visit(item->data);
		}
	}
}

static void send_params(GtkWindow *window)
{
	FanlightGtkWindow *self = find(window);
	if (!self || !self->handle) {
		return;
	}
	/* One that outlives its parent still shows what it did. */
	const FanlightGtkWindow *parent = parent_of(self);
	if (parent || !gtk_widget_get_mapped(GTK_WIDGET(window))) {
		self->inherits_secure = parent && parent->sent_secure;
	}
	struct fanlight_params params = self->params;
	params.flags |= self->inherits_secure ? FANLIGHT_FLAG_SECURE : 0;
	if (gtk_widget_get_direction(GTK_WIDGET(window)) == GTK_TEXT_DIR_RTL) {
		params.layout_direction = FANLIGHT_LAYOUT_DIRECTION_RTL;
	}
	self->params_changed = false;
	fanlight_window_update(self->handle, &params, NULL);

	bool secure = params.flags & FANLIGHT_FLAG_SECURE;
	if (secure != self->sent_secure) {
		self->sent_secure = secure;
		each_transient(window, send_params);
		if (!secure) {
			toolkit_redraw(window);
		}
	}
}

static void send_changes(FanlightGtkWindow *self)
{
	if (self->params_changed) {
		send_params(self->window);
	}
	if (self->pinned_changed) {
		self->pinned_changed = false;
		fanlight_window_set_pinned(self->handle, self->pinned);
	}
}

static void send_surface(GtkWindow *window)
{
	send_params(window);
	fanlight_window_set_surface(find(window)->handle, toolkit_wl_surface(window));
}

static void handle_unrealize(GtkWindow *window)
{
	fanlight_window_set_surface(find(window)->handle, NULL);
}

static void send_parent(GtkWindow *window)
{
	GtkWindow *transient_for = gtk_window_get_transient_for(window);
	if (!find(window) && !find(transient_for)) {
		return;
	}
	FanlightGtkWindow *self = fanlight_gtk_window_get(window);
	if (toolkit_is_toplevel(transient_for)) {
		fanlight_gtk_window_get(transient_for);
	}
	if (self->handle) {
		const FanlightGtkWindow *parent = parent_of(self);
		send_params(window);
		fanlight_window_set_parent(self->handle, parent ? parent->handle : NULL);
	}
}

static void watch(gpointer window, gpointer data)
{
	if (toolkit_is_toplevel(window) && !g_object_get_data(window, WATCHED_KEY)) {
		g_object_set_data(window, WATCHED_KEY, window);
		g_signal_connect(window, "notify::transient-for", G_CALLBACK(send_parent), NULL);
		send_parent(window);
	}
}

/* This runs once GTK has made the surface, and before any handler that could have it drawn. */
static gboolean handle_any_map(GSignalInvocationHint *hint, guint count, const GValue *arguments,
                               gpointer data)
{
	gpointer widget = g_value_get_object(arguments);
	watch(widget, NULL);
	if (find(widget)) {
		send_surface(widget);
	}
	return TRUE;
}

static void watch_all_windows(void)
{
	static bool watching;
	if (!watching) {
		watching = true;
		g_signal_add_emission_hook(g_signal_lookup("map", GTK_TYPE_WIDGET), 0, handle_any_map, NULL,
		                           NULL);
		g_autoptr(GList) windows = gtk_window_list_toplevels();
		g_list_foreach(windows, watch, NULL);
	}
}

static void drop_handle(FanlightGtkWindow *self)
{
	g_clear_pointer(&self->handle, fanlight_window_destroy);
	g_clear_signal_handler(&self->closed_handler, self->display);
	self->display = NULL;
}

static void make_handle(GtkWindow *window)
{
	FanlightGtkWindow *self = find(window);
	FanlightGtkSession *session = session_of(gtk_widget_get_display(GTK_WIDGET(window)));
	if (session->display == self->display) {
		return;
	}
	drop_handle(self);
	if (!session->fanlight) {
		return;
	}
	struct fanlight_error error;
	self->handle = fanlight_window_create(session->fanlight, NULL, &self->params, &error);
	if (!self->handle) {
		g_warning("%s", error.message);
		return;
	}
	fanlight_window_set_listener(self->handle, &window_listener, self);
	self->display = session->display;
	self->closed_handler =
		g_signal_connect_swapped(self->display, "closed", G_CALLBACK(drop_handle), self);
	self->pinned_changed = self->pinned;
	send_changes(self);
	watch_all_windows();
	watch(window, NULL);
	send_parent(window);
	send_surface(window);
	each_transient(window, send_parent);
}

/* The object stays on the window, which may still be asked for it, and does nothing more. */
static void handle_destroy(GtkWindow *window)
{
	FanlightGtkWindow *self = find(window);
	drop_handle(self);
	self->window = NULL;
	g_signal_handlers_disconnect_by_data(window, self);
}

/**
 * fanlight_gtk_window_get:
 * @window: a toplevel, shown or not
 *
 * Gets the window's Fanlight side, and makes it the first time. That alone changes nothing. The
 * window owns it.
 *
 * Returns: (transfer none): the same object each time
 */
FanlightGtkWindow *fanlight_gtk_window_get(GtkWindow *window)
{
	g_return_val_if_fail(GTK_IS_WINDOW(window), NULL);
	FanlightGtkWindow *self = find(window);
	if (self) {
		return self;
	}
	self = g_object_new(FANLIGHT_GTK_TYPE_WINDOW, NULL);
	g_object_set_data_full(G_OBJECT(window), FOLLOWER_KEY, self, g_object_unref);
	if (gtk_widget_in_destruction(GTK_WIDGET(window))) {
		return self;
	}
	self->window = window;
	self->changed = send_changes;
	g_signal_connect(window, "realize", G_CALLBACK(send_surface), self);
	g_signal_connect(window, "unmap", G_CALLBACK(send_surface), self);
	g_signal_connect(window, "hide", G_CALLBACK(toolkit_keep_caption), self);
	g_signal_connect(window, "unrealize", G_CALLBACK(handle_unrealize), self);
	g_signal_connect(window, "direction-changed", G_CALLBACK(send_params), self);
	g_signal_connect(window, TOOLKIT_DISPLAY_CHANGED, G_CALLBACK(make_handle), self);
	g_signal_connect(window, "destroy", G_CALLBACK(handle_destroy), self);
	make_handle(window);
	return self;
}
