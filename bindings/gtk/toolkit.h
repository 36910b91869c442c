/* All that differs between GTK 3 and GTK 4. */
#pragma once

#include <gtk/gtk.h>

struct wl_display;
struct wl_surface;

/* The signal by which a window tells that it has moved to another GdkDisplay. */
#define TOOLKIT_DISPLAY_CHANGED (GTK_MAJOR_VERSION == 3 ? "notify::screen" : "notify::display")

/* Each is NULL if GTK has none now, or does not run on Wayland. */
struct wl_display *toolkit_wl_display(GdkDisplay *display);
struct wl_surface *toolkit_wl_surface(GtkWindow *window);

/* Whether it is a window of its own, unlike GTK 3's menus and tooltips. */
bool toolkit_is_toplevel(gpointer widget);

/* Has the window's surface committed, once it shows what the widgets hold now. */
void toolkit_redraw(GtkWindow *window);

/* For a window that has been hidden: sees to it that it comes back with its caption. */
void toolkit_keep_caption(GtkWindow *window);
