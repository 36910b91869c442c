/*
 * Fanlight's window types, permissions and toasts for GTK 3 and GTK 4.
 *
 *     g_object_set(fanlight_gtk_window_get(window),
 *                  "window-type", FANLIGHT_GTK_WINDOW_TYPE_APPLICATION_OVERLAY,
 *                  "flags", FANLIGHT_GTK_WINDOW_FLAGS_NOT_FOCUSABLE,
 *                  "ask-permission", TRUE, NULL);
 *     gtk_window_present(window);
 *
 * Use it from GTK's thread. gtk-reference.md has the functions, properties and signals.
 */
#pragma once

#include <fanlight-gtk-enums.h>
#include <gtk/gtk.h>

G_BEGIN_DECLS

#define FANLIGHT_GTK_ERROR (fanlight_gtk_error_quark())
GQuark fanlight_gtk_error_quark(void);

gboolean fanlight_gtk_is_supported(void);

#define FANLIGHT_GTK_TYPE_WINDOW (fanlight_gtk_window_get_type())
G_DECLARE_FINAL_TYPE(FanlightGtkWindow, fanlight_gtk_window, FANLIGHT_GTK, WINDOW, GObject)

FanlightGtkWindow *fanlight_gtk_window_get(GtkWindow *window);
void fanlight_gtk_window_get_frame(FanlightGtkWindow *self, GdkRectangle *frame);
int fanlight_gtk_window_get_insets(FanlightGtkWindow *self, GtkBorder *bars);

#define FANLIGHT_GTK_TYPE_TOAST (fanlight_gtk_toast_get_type())
G_DECLARE_FINAL_TYPE(FanlightGtkToast, fanlight_gtk_toast, FANLIGHT_GTK, TOAST, GObject)

FanlightGtkToast *fanlight_gtk_toast_new(const char *text);
void fanlight_gtk_toast_show(FanlightGtkToast *self);
void fanlight_gtk_toast_cancel(FanlightGtkToast *self);

#define FANLIGHT_GTK_TYPE_SESSION (fanlight_gtk_session_get_type())
G_DECLARE_FINAL_TYPE(FanlightGtkSession, fanlight_gtk_session, FANLIGHT_GTK, SESSION, GObject)

FanlightGtkSession *fanlight_gtk_session_get_default(void);
const char *fanlight_gtk_session_get_package(FanlightGtkSession *self);
FanlightGtkPermissionState fanlight_gtk_session_get_permission(FanlightGtkSession *self,
                                                               FanlightGtkPermission permission);
void fanlight_gtk_session_request_permission_async(FanlightGtkSession *self,
                                                   FanlightGtkPermission permission,
                                                   GCancellable *cancellable,
                                                   GAsyncReadyCallback callback,
                                                   gpointer user_data);
gboolean fanlight_gtk_session_request_permission_finish(FanlightGtkSession *self,
                                                        GAsyncResult *result, GError **error);
void fanlight_gtk_session_cancel_toasts(FanlightGtkSession *self);

G_END_DECLS
