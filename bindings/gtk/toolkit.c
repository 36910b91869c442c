#include "bindings/gtk/toolkit.h"

#if GTK_MAJOR_VERSION == 3
#include <gdk/gdkwayland.h>
#else
#include <gdk/wayland/gdkwayland.h>
#endif

struct wl_display *toolkit_wl_display(GdkDisplay *display)
{
	return GDK_IS_WAYLAND_DISPLAY(display) ? gdk_wayland_display_get_wl_display(display) : NULL;
}

#if GTK_MAJOR_VERSION == 3

struct wl_surface *toolkit_wl_surface(GtkWindow *window)
{
	GdkWindow *native = gtk_widget_get_window(GTK_WIDGET(window));
	return GDK_IS_WAYLAND_WINDOW(native) ? gdk_wayland_window_get_wl_surface(native) : NULL;
}

bool toolkit_is_toplevel(gpointer widget)
{
	return GTK_IS_WINDOW(widget) && gtk_window_get_window_type(widget) == GTK_WINDOW_TOPLEVEL;
}

void toolkit_redraw(GtkWindow *window)
{
	gtk_widget_queue_draw(GTK_WIDGET(window));
}

void toolkit_keep_caption(GtkWindow *window)
{
}

#else

struct wl_surface *toolkit_wl_surface(GtkWindow *window)
{
	GdkSurface *native = gtk_native_get_surface(GTK_NATIVE(window));
	return GDK_IS_WAYLAND_SURFACE(native) ? gdk_wayland_surface_get_wl_surface(native) : NULL;
}

bool toolkit_is_toplevel(gpointer widget)
{
	return GTK_IS_WINDOW(widget);
}

static void handle_after_paint(GdkFrameClock *clock, GtkWindow *window)
{
	struct wl_surface *surface = toolkit_wl_surface(window);
	g_signal_handlers_disconnect_by_func(clock, handle_after_paint, window);
	if (surface && gtk_widget_get_mapped(GTK_WIDGET(window))) {
		wl_surface_commit(surface);
	}
}

/* GTK 4 commits no frame that looks like the last. */
void toolkit_redraw(GtkWindow *window)
{
	GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(window));
	if (clock) {
		g_signal_connect_object(clock, "after-paint", G_CALLBACK(handle_after_paint), window,
		                        G_CONNECT_AFTER);
		gtk_widget_queue_draw(GTK_WIDGET(window));
	}
}

/* GTK 4.8 makes a new surface at each showing, but asks for a caption only when it is realized. */
void toolkit_keep_caption(GtkWindow *window)
{
	GtkWidget *widget = GTK_WIDGET(window);
	if (GDK_IS_WAYLAND_SURFACE(gtk_native_get_surface(GTK_NATIVE(window))) &&
	    !toolkit_wl_surface(window) && !gtk_widget_get_visible(widget) &&
	    gtk_window_get_decorated(window) && !gtk_widget_has_css_class(widget, "csd")) {
		gtk_widget_unrealize(widget);
	}
}

#endif
