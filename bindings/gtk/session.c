#include "bindings/gtk/session.h"

#include <wayland-client-core.h>

#include "bindings/gtk/toolkit.h"

#define SESSION_KEY "fanlight-gtk-session"

/**
 * FanlightGtkSession:
 *
 * The app as the compositor sees it: its package and its permissions.
 */
G_DEFINE_TYPE(FanlightGtkSession, fanlight_gtk_session, G_TYPE_OBJECT)

G_DEFINE_QUARK(fanlight_gtk_error, fanlight_gtk_error)

static guint permission_changed_signal;

/* The data of a permission request's GTask. */
struct request {
	struct fanlight_request *handle; /* NULL once it is answered */
	GSource *cancellation; /* may be NULL */
};

static GError *error_new(const struct fanlight_error *error)
{
	g_autofree char *message = g_utf8_make_valid(error->message, -1);
	return g_error_new_literal(FANLIGHT_GTK_ERROR, error->result, message);
}

guint refusal_signal_new(const char *name, GType owner)
{
	return g_signal_new(name, owner, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 2,
	                    G_TYPE_ERROR, FANLIGHT_GTK_TYPE_REASON);
}

void refusal_emit(gpointer instance, guint signal, const struct fanlight_error *refusal)
{
	g_autoptr(GError) error = error_new(refusal);
	if (g_signal_has_handler_pending(instance, signal, 0, TRUE)) {
		g_signal_emit(instance, signal, 0, error, refusal->reason);
	} else {
		g_message("%s refused: %s", G_OBJECT_TYPE_NAME(instance), error->message);
	}
}

/* Takes `error`, which is NULL for a grant. */
static void end_request(GTask *task, GError *error)
{
	FanlightGtkSession *self = g_task_get_source_object(task);
	struct request *request = g_task_get_task_data(task);
	self->requests = g_list_remove(self->requests, task);
	fanlight_request_cancel(request->handle);
	if (request->cancellation) {
		g_source_destroy(request->cancellation);
		g_source_unref(request->cancellation);
	}
	if (error) {
		g_task_return_error(task, error);
	} else {
		g_task_return_boolean(task, TRUE);
	}
	g_object_unref(task);
}

static void handle_answer(void *task, enum fanlight_permission permission, bool granted)
{
	FanlightGtkSession *self = g_task_get_source_object(task);
	struct request *request = g_task_get_task_data(task);
	request->handle = NULL;
	if (granted) {
		end_request(task, NULL);
		return;
	}
	const char *name = fanlight_permission_name(permission);
	g_autofree char *package = g_utf8_make_valid(fanlight_get_package(self->fanlight), -1);
	end_request(task, g_error_new(FANLIGHT_GTK_ERROR, FANLIGHT_GTK_ERROR_PERMISSION_DENIED,
	                              "%s was not granted the %s permission", package, name));
}

static gboolean handle_cancellation(GCancellable *cancellable, gpointer task)
{
	GError *error = NULL;
	g_cancellable_set_error_if_cancelled(cancellable, &error);
	end_request(task, error);
	return G_SOURCE_REMOVE;
}

static void handle_permission(void *self, struct fanlight *fanlight,
                              enum fanlight_permission permission,
                              enum fanlight_permission_state state)
{
	const char *name = fanlight_permission_name(permission);
	if (name) {
		g_signal_emit(self, permission_changed_signal, g_quark_from_string(name), permission,
		              state);
	}
}

static void handle_closed(FanlightGtkSession *self)
{
	struct fanlight *fanlight = g_steal_pointer(&self->fanlight);
	self->display = NULL;
	self->absence = (struct fanlight_error){.result = FANLIGHT_RESULT_DISCONNECTED,
	                                        .message = "the display has been closed"};
	while (self->requests) {
		end_request(self->requests->data, error_new(&self->absence));
	}
	fanlight_disconnect(fanlight);
}

static void fanlight_gtk_session_init(FanlightGtkSession *self)
{
	self->absence = (struct fanlight_error){.result = FANLIGHT_RESULT_UNSUPPORTED,
	                                        .message = "GTK has no display; initialize it first"};
}

static void fanlight_gtk_session_class_init(FanlightGtkSessionClass *class)
{
	/**
	 * FanlightGtkSession::permission-changed:
	 * @self: the session
	 * @permission: which one
	 * @state: its new state
	 *
	 * A permission was granted or revoked. The detail is its name, as in
	 * `permission-changed::overlay`.
	 */
	permission_changed_signal =
		g_signal_new("permission-changed", FANLIGHT_GTK_TYPE_SESSION,
	                 G_SIGNAL_RUN_LAST | G_SIGNAL_DETAILED, 0, NULL, NULL, NULL, G_TYPE_NONE, 2,
	                 FANLIGHT_GTK_TYPE_PERMISSION, FANLIGHT_GTK_TYPE_PERMISSION_STATE);
}

FanlightGtkSession *session_of(GdkDisplay *display)
{
	static const struct fanlight_listener listener = {.permission_changed = handle_permission};
	static FanlightGtkSession *without_display;
	if (!display || gdk_display_is_closed(display)) {
		if (!without_display) {
			without_display = g_object_new(FANLIGHT_GTK_TYPE_SESSION, NULL);
		}
		return without_display;
	}
	FanlightGtkSession *self = g_object_get_data(G_OBJECT(display), SESSION_KEY);
	if (self) {
		return self;
	}
	self = g_object_new(FANLIGHT_GTK_TYPE_SESSION, NULL);
	self->display = display;
	self->fanlight = fanlight_connect(toolkit_wl_display(display), &self->absence);
	if (self->fanlight) {
		fanlight_set_listener(self->fanlight, &listener, self);
	}
	g_object_set_data_full(G_OBJECT(display), SESSION_KEY, self, g_object_unref);
	g_signal_connect_swapped(display, "closed", G_CALLBACK(handle_closed), self);
	return self;
}

void session_wait(FanlightGtkSession *self)
{
	struct wl_display *display = toolkit_wl_display(self->display);
	struct wl_event_queue *queue = wl_display_create_queue(display);
	if (queue) {
		wl_display_roundtrip_queue(display, queue);
		wl_event_queue_destroy(queue);
	}
}

/**
 * fanlight_gtk_is_supported:
 *
 * Tells whether the default display has Fanlight's window model. Ask once GTK is initialized.
 *
 * On another compositor and on X11 it has not. Windows are then plain ones, and `secure` protects
 * nothing. Permission requests and toasts fail with the error `UNSUPPORTED`.
 *
 * Returns: whether the model is there
 */
gboolean fanlight_gtk_is_supported(void)
{
	return fanlight_gtk_session_get_default()->fanlight != NULL;
}

/**
 * fanlight_gtk_session_get_default:
 *
 * Gets the session of the default display. There is one under any compositor.
 *
 * Returns: (transfer none): the session
 */
FanlightGtkSession *fanlight_gtk_session_get_default(void)
{
	return session_of(gdk_display_get_default());
}

/**
 * fanlight_gtk_session_get_package:
 * @self: the session
 *
 * Gets the name under which the app holds its permissions, or null without the model.
 *
 * Returns: (nullable): the package
 */
const char *fanlight_gtk_session_get_package(FanlightGtkSession *self)
{
	g_return_val_if_fail(FANLIGHT_GTK_IS_SESSION(self), NULL);
	return self->fanlight ? fanlight_get_package(self->fanlight) : NULL;
}

/**
 * fanlight_gtk_session_get_permission:
 * @self: the session
 * @permission: which one
 *
 * Gets a permission's state, and prompts nobody. Without the model all are denied.
 *
 * Returns: the state
 */
FanlightGtkPermissionState fanlight_gtk_session_get_permission(FanlightGtkSession *self,
                                                               FanlightGtkPermission permission)
{
	g_return_val_if_fail(FANLIGHT_GTK_IS_SESSION(self), FANLIGHT_GTK_PERMISSION_STATE_DENIED);
	return (int)fanlight_get_permission(self->fanlight, (int)permission);
}

/**
 * fanlight_gtk_session_request_permission_async:
 * @self: the session
 * @permission: which one
 * @cancellable: (nullable): ends the wait
 * @callback: (scope async) (nullable): called once the matter is settled
 * @user_data: for @callback
 *
 * Asks for a permission. The user is prompted if its state is `ASK`. Cancelling ends the wait, and
 * leaves the prompt.
 */
void fanlight_gtk_session_request_permission_async(FanlightGtkSession *self,
                                                   FanlightGtkPermission permission,
                                                   GCancellable *cancellable,
                                                   GAsyncReadyCallback callback, gpointer user_data)
{
	g_return_if_fail(FANLIGHT_GTK_IS_SESSION(self));
	g_return_if_fail(fanlight_permission_name((int)permission));
	g_autoptr(GTask) task = g_task_new(self, cancellable, callback, user_data);
	g_task_set_source_tag(task, fanlight_gtk_session_request_permission_async);
	if (g_task_return_error_if_cancelled(task)) {
		return;
	}
	struct request *request = g_new0(struct request, 1);
	g_task_set_task_data(task, request, g_free);
	struct fanlight_error error = self->absence;
	if (self->fanlight) {
		request->handle = fanlight_request_permission(self->fanlight, (int)permission,
		                                              handle_answer, task, &error);
	}
	if (!request->handle) {
		g_task_return_error(task, error_new(&error));
		return;
	}
	self->requests = g_list_prepend(self->requests, g_object_ref(task));
	if (cancellable) {
		request->cancellation = g_cancellable_source_new(cancellable);
		g_task_attach_source(task, request->cancellation, G_SOURCE_FUNC(handle_cancellation));
	}
}

/**
 * fanlight_gtk_session_request_permission_finish:
 * @self: the session
 * @result: what the callback was given
 * @error: why it was not granted
 *
 * Gets the answer to a request. A denial is the error `PERMISSION_DENIED`.
 *
 * Returns: whether the app holds the permission
 */
gboolean fanlight_gtk_session_request_permission_finish(FanlightGtkSession *self,
                                                        GAsyncResult *result, GError **error)
{
	g_return_val_if_fail(g_task_is_valid(result, self), FALSE);
	return g_task_propagate_boolean(G_TASK(result), error);
}

/**
 * fanlight_gtk_session_cancel_toasts:
 * @self: the session
 *
 * Cancels all of the package's toasts, those of its other processes too.
 */
void fanlight_gtk_session_cancel_toasts(FanlightGtkSession *self)
{
	g_return_if_fail(FANLIGHT_GTK_IS_SESSION(self));
	fanlight_toast_cancel_all(self->fanlight, NULL);
}
