/* Text toasts, and what becomes of them. */
#include "bindings/gtk/session.h"

/**
 * FanlightGtkToast:
 *
 * A short text that the system shows under the app's name. Each showing ends in one of the signals
 * `hidden`, `cancelled` and `refused`. The object lives until then, so the app need not keep it.
 */
struct _FanlightGtkToast {
	GObject parent;
	char *text, *key;
	FanlightGtkToastDuration duration;
	struct fanlight_toast *handle; /* while an outcome is due; it holds a reference */
	gulong closed_handler;
	GdkDisplay *display; /* of `handle` */
	unsigned unanswered; /* showings that are neither queued nor refused yet */
};

G_DEFINE_TYPE(FanlightGtkToast, fanlight_gtk_toast, G_TYPE_OBJECT)

enum {
	PROP_TEXT = 1,
	PROP_DURATION,
	PROP_KEY,
};

static guint shown_signal, hidden_signal, cancelled_signal, refused_signal;

/* A refusal that the compositor had no part in. */
struct failure {
	FanlightGtkToast *toast;
	struct fanlight_error error;
};

static void drop_handle(FanlightGtkToast *self)
{
	g_clear_pointer(&self->handle, fanlight_toast_destroy);
	g_clear_signal_handler(&self->closed_handler, self->display);
	self->unanswered = 0;
	g_object_unref(self);
}

/* The toast has left the queue. Returns a reference, for the signal that tells of it. */
static FanlightGtkToast *conclude(FanlightGtkToast *self)
{
	g_object_ref(self);
	if (!self->unanswered) {
		drop_handle(self);
	}
	return self;
}

static void handle_queued(void *data, struct fanlight_toast *handle)
{
	FanlightGtkToast *self = data;
	self->unanswered--;
}

static void handle_refused(void *data, struct fanlight_toast *handle,
                           const struct fanlight_error *error)
{
	((FanlightGtkToast *)data)->unanswered--;
	g_autoptr(FanlightGtkToast) self = conclude(data);
	refusal_emit(self, refused_signal, error);
}

static void handle_shown(void *self, struct fanlight_toast *handle)
{
	g_signal_emit(self, shown_signal, 0);
}

static void handle_hidden(void *data, struct fanlight_toast *handle)
{
	g_autoptr(FanlightGtkToast) self = conclude(data);
	g_signal_emit(self, hidden_signal, 0);
}

static void handle_cancelled(void *data, struct fanlight_toast *handle,
                             enum fanlight_toast_cause cause)
{
	g_autoptr(FanlightGtkToast) self = conclude(data);
	g_signal_emit(self, cancelled_signal, 0, cause);
}

static const struct fanlight_toast_listener listener = {
	.queued = handle_queued,
	.refused = handle_refused,
	.shown = handle_shown,
	.hidden = handle_hidden,
	.cancelled = handle_cancelled,
};

static gboolean report_failure(gpointer data)
{
	g_autofree struct failure *failure = data;
	refusal_emit(failure->toast, refused_signal, &failure->error);
	g_object_unref(failure->toast);
	return G_SOURCE_REMOVE;
}

static bool make_handle(FanlightGtkToast *self, struct fanlight_error *error)
{
	FanlightGtkSession *session = fanlight_gtk_session_get_default();
	*error = session->absence;
	self->handle = session->fanlight ? fanlight_toast_create(session->fanlight, error) : NULL;
	if (self->handle) {
		fanlight_toast_set_listener(self->handle, &listener, g_object_ref(self));
		self->display = session->display;
		self->closed_handler =
			g_signal_connect_swapped(self->display, "closed", G_CALLBACK(drop_handle), self);
	}
	return self->handle != NULL;
}

static void set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
	FanlightGtkToast *self = FANLIGHT_GTK_TOAST(object);
	if (id == PROP_DURATION) {
		self->duration = g_value_get_enum(value);
	} else {
		char **field = id == PROP_TEXT ? &self->text : &self->key;
		g_free(*field);
		*field = g_value_dup_string(value);
	}
}

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
	FanlightGtkToast *self = FANLIGHT_GTK_TOAST(object);
	if (id == PROP_DURATION) {
		g_value_set_enum(value, (int)self->duration);
	} else {
		g_value_set_string(value, id == PROP_TEXT ? self->text : self->key);
	}
}

static void finalize(GObject *object)
{
	FanlightGtkToast *self = FANLIGHT_GTK_TOAST(object);
	g_free(self->text);
	g_free(self->key);
	G_OBJECT_CLASS(fanlight_gtk_toast_parent_class)->finalize(object);
}

static void fanlight_gtk_toast_init(FanlightGtkToast *self)
{
}

static void fanlight_gtk_toast_class_init(FanlightGtkToastClass *class)
{
	const GParamFlags flags = G_PARAM_READWRITE | G_PARAM_STATIC_STRINGS;
	const GType type = FANLIGHT_GTK_TYPE_TOAST;
	GObjectClass *object_class = G_OBJECT_CLASS(class);
	object_class->set_property = set_property;
	object_class->get_property = get_property;
	object_class->finalize = finalize;

	/**
	 * FanlightGtkToast:text:
	 *
	 * Plain text of at most 2000 bytes, never markup.
	 */
	g_object_class_install_property(object_class, PROP_TEXT,
	                                g_param_spec_string("text", NULL, NULL, NULL, flags));
	/**
	 * FanlightGtkToast:duration:
	 *
	 * How long it shows: `SHORT` unless set.
	 */
	g_object_class_install_property(object_class, PROP_DURATION,
	                                g_param_spec_enum("duration", NULL, NULL,
	                                                  FANLIGHT_GTK_TYPE_TOAST_DURATION,
	                                                  FANLIGHT_GTK_TOAST_DURATION_SHORT, flags));
	/**
	 * FanlightGtkToast:key:
	 *
	 * If set, the toast takes the place of the package's toast with the same key. At most 256
	 * bytes.
	 */
	g_object_class_install_property(object_class, PROP_KEY,
	                                g_param_spec_string("key", NULL, NULL, NULL, flags));

	/**
	 * FanlightGtkToast::shown:
	 * @self: the toast
	 *
	 * It is on the screen.
	 */
	shown_signal =
		g_signal_new("shown", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
	/**
	 * FanlightGtkToast::hidden:
	 * @self: the toast
	 *
	 * Its time is up.
	 */
	hidden_signal =
		g_signal_new("hidden", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
	/**
	 * FanlightGtkToast::cancelled:
	 * @self: the toast
	 * @cause: why
	 *
	 * It ended early, or never had its turn.
	 */
	cancelled_signal = g_signal_new("cancelled", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
	                                G_TYPE_NONE, 1, FANLIGHT_GTK_TYPE_TOAST_CAUSE);
	/**
	 * FanlightGtkToast::refused:
	 * @self: the toast
	 * @error: its message says what to do
	 * @reason: the finer cause
	 *
	 * It was not queued. Without a handler, the error's message is logged.
	 */
	refused_signal = refusal_signal_new("refused", type);
}

/**
 * fanlight_gtk_toast_new:
 * @text: what it says
 *
 * Makes a short toast, which is not shown yet.
 *
 * Returns: (transfer full): the toast
 */
FanlightGtkToast *fanlight_gtk_toast_new(const char *text)
{
	return g_object_new(FANLIGHT_GTK_TYPE_TOAST, "text", text, NULL);
}

/**
 * fanlight_gtk_toast_show:
 * @self: the toast
 *
 * Queues the toast, which then shows even if the app exits at once. One that is queued already
 * keeps its place, and takes its new text and duration. No signal comes before this returns.
 */
void fanlight_gtk_toast_show(FanlightGtkToast *self)
{
	g_return_if_fail(FANLIGHT_GTK_IS_TOAST(self));
	struct failure failure = {self, {0}};
	bool fresh = !self->handle;
	if ((!fresh || make_handle(self, &failure.error)) &&
	    fanlight_toast_set_key(self->handle, self->key, &failure.error) &&
	    fanlight_toast_show_text(self->handle, self->text, (int)self->duration, &failure.error)) {
		self->unanswered++;
		session_wait(session_of(self->display));
		return;
	}
	g_object_ref(self);
	g_idle_add(report_failure, g_memdup2(&failure, sizeof(failure)));
	if (fresh && self->handle) {
		drop_handle(self);
	}
}

/**
 * fanlight_gtk_toast_cancel:
 * @self: the toast
 *
 * Takes the toast off the screen or out of the queue, if it is in either.
 */
void fanlight_gtk_toast_cancel(FanlightGtkToast *self)
{
	g_return_if_fail(FANLIGHT_GTK_IS_TOAST(self));
	fanlight_toast_cancel(self->handle);
}
