#include "bindings/gtk/window.h"

#include <string.h>

/* Well above any token or output name, and below what libfanlight refuses. */
#define STRING_MAX 1000
#define MARGIN_MAX 2000

/**
 * FanlightGtkWindow:
 *
 * What a `Gtk.Window` is to Fanlight. Its properties can be set at any time, and last through
 * hiding and showing. Those that are set in one call, such as `g_object_set()`, take effect
 * together.
 *
 * It needs no token in the usual cases. A sub-window or a dialog finds its own in the window that
 * it is transient for, and any other application window gets an activity of its own.
 */
G_DEFINE_TYPE(FanlightGtkWindow, fanlight_gtk_window, G_TYPE_OBJECT)

enum {
	PROP_WINDOW_TYPE = 1,
	PROP_FLAGS,
	PROP_SECURE,
	PROP_PINNED,
	PROP_ASK_PERMISSION,
	PROP_GRAVITY,
	PROP_X,
	PROP_Y,
	PROP_WIDTH,
	PROP_HEIGHT,
	PROP_HORIZONTAL_MARGIN,
	PROP_VERTICAL_MARGIN,
	PROP_ALPHA,
	PROP_DIM_AMOUNT,
	PROP_SOFT_INPUT,
	PROP_HIDE_OVERLAYS,
	PROP_DISPLAY_NAME,
	PROP_TOKEN,
	PROP_OWN_TOKEN,
	PROP_HIDDEN_BY,
	PROP_WINDOW,
	PROP_COUNT
};

static GParamSpec *properties[PROP_COUNT];
static guint added_signal, removed_signal, refused_signal, change_refused_signal;
static guint frame_signal, insets_signal, outside_signal;

static void notify(void *self, int property)
{
	g_object_notify_by_pspec(self, properties[property]);
}

static void handle_added(void *data, struct fanlight_window *handle)
{
	g_autoptr(GObject) self = g_object_ref(data);
	notify(self, PROP_OWN_TOKEN);
	g_signal_emit(self, added_signal, 0);
}

static void handle_removed(void *data, struct fanlight_window *handle, enum fanlight_removal cause)
{
	g_autoptr(GObject) self = g_object_ref(data);
	notify(self, PROP_OWN_TOKEN);
	notify(self, PROP_HIDDEN_BY);
	g_signal_emit(self, removed_signal, 0, cause);
}

static void handle_rejected(void *self, struct fanlight_window *handle,
                            const struct fanlight_error *error)
{
	refusal_emit(self, refused_signal, error);
}

static void handle_update_rejected(void *self, struct fanlight_window *handle,
                                   const struct fanlight_error *error)
{
	refusal_emit(self, change_refused_signal, error);
}

static void handle_frame(void *self, struct fanlight_window *handle,
                         const struct fanlight_frame *frame)
{
	g_signal_emit(self, frame_signal, 0,
	              &(GdkRectangle){frame->x, frame->y, frame->width, frame->height});
}

static void handle_insets(void *self, struct fanlight_window *handle,
                          const struct fanlight_insets *insets)
{
	GtkBorder bars;
	int keyboard = fanlight_gtk_window_get_insets(self, &bars);
	g_signal_emit(self, insets_signal, 0, &bars, keyboard);
}

static void handle_visibility(void *self, struct fanlight_window *handle,
                              enum fanlight_hidden_by hidden_by)
{
	notify(self, PROP_HIDDEN_BY);
}

static void handle_outside(void *self, struct fanlight_window *handle, double x, double y)
{
	g_signal_emit(self, outside_signal, 0, x, y);
}

static void handle_pinned(void *data, struct fanlight_window *handle, bool pinned)
{
	FanlightGtkWindow *self = data;
	if (pinned != self->pinned && !self->pinned_changed) {
		self->pinned = pinned;
		notify(self, PROP_PINNED);
	}
}

const struct fanlight_window_listener window_listener = {
	.added = handle_added,
	.rejected = handle_rejected,
	.update_rejected = handle_update_rejected,
	.removed = handle_removed,
	.frame = handle_frame,
	.insets = handle_insets,
	.visibility = handle_visibility,
	.outside = handle_outside,
	.pinned = handle_pinned,
};

static void set_string(const char **field, const GValue *value, const GParamSpec *spec)
{
	const char *text = g_value_get_string(value);
	if (text && strlen(text) > STRING_MAX) {
		g_warning("%s is longer than %d bytes, and was not set", spec->name, STRING_MAX);
		return;
	}
	g_free((char *)*field);
	*field = g_strdup(text);
}

static void set_secure(FanlightGtkWindow *self, bool secure)
{
	if (secure != ((self->params.flags & FANLIGHT_FLAG_SECURE) != 0)) {
		self->params.flags ^= FANLIGHT_FLAG_SECURE;
		notify(self, PROP_FLAGS);
		notify(self, PROP_SECURE);
	}
}

/* Only the `secure` property lifts that flag, so that setting other flags never bares a secret. */
static void set_flags(FanlightGtkWindow *self, uint32_t flags)
{
	if (flags & FANLIGHT_FLAG_SECURE) {
		set_secure(self, true);
	}
	self->params.flags = flags | (self->params.flags & FANLIGHT_FLAG_SECURE);
}

static void set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
	FanlightGtkWindow *self = FANLIGHT_GTK_WINDOW(object);
	struct fanlight_params *params = &self->params;
	self->params_changed |= id != PROP_PINNED;
	self->pinned_changed |= id == PROP_PINNED;
	/* clang-format off */
	switch (id) {
	case PROP_WINDOW_TYPE: params->type = g_value_get_enum(value); break;
	case PROP_FLAGS: set_flags(self, g_value_get_flags(value)); break;
	case PROP_SECURE: set_secure(self, g_value_get_boolean(value)); break;
	case PROP_PINNED: self->pinned = g_value_get_boolean(value); break;
	case PROP_ASK_PERMISSION: params->ask_permission = g_value_get_boolean(value); break;
	case PROP_GRAVITY: params->gravity = g_value_get_flags(value); break;
	case PROP_X: params->x = g_value_get_int(value); break;
	case PROP_Y: params->y = g_value_get_int(value); break;
	case PROP_WIDTH: params->width = g_value_get_int(value); break;
	case PROP_HEIGHT: params->height = g_value_get_int(value); break;
	case PROP_HORIZONTAL_MARGIN: params->horizontal_margin = g_value_get_double(value); break;
	case PROP_VERTICAL_MARGIN: params->vertical_margin = g_value_get_double(value); break;
	case PROP_ALPHA: params->alpha = g_value_get_double(value); break;
	case PROP_DIM_AMOUNT: params->dim_amount = g_value_get_double(value); break;
	case PROP_SOFT_INPUT: params->soft_input = g_value_get_enum(value); break;
	case PROP_HIDE_OVERLAYS: params->hide_overlays = g_value_get_boolean(value); break;
	case PROP_DISPLAY_NAME: set_string(&params->display, value, spec); break;
	case PROP_TOKEN: set_string(&params->token, value, spec); break;
	default: G_OBJECT_WARN_INVALID_PROPERTY_ID(object, id, spec);
	}
	/* clang-format on */
}

static const char *own_token(const struct fanlight_window *handle)
{
	bool added = handle && fanlight_window_get_state(handle) == FANLIGHT_WINDOW_STATE_ADDED;
	return added ? fanlight_window_get_token(handle) : NULL;
}

static int hidden_by(const struct fanlight_window *handle)
{
	return handle ? (int)fanlight_window_get_hidden_by(handle) : FANLIGHT_HIDDEN_BY_NONE;
}

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
	const FanlightGtkWindow *self = FANLIGHT_GTK_WINDOW(object);
	const struct fanlight_params *params = &self->params;
	/* clang-format off */
	switch (id) {
	case PROP_WINDOW_TYPE: g_value_set_enum(value, (int)params->type); break;
	case PROP_FLAGS: g_value_set_flags(value, params->flags); break;
	case PROP_SECURE: g_value_set_boolean(value, (params->flags & FANLIGHT_FLAG_SECURE) != 0); break;
	case PROP_PINNED: g_value_set_boolean(value, self->pinned); break;
	case PROP_ASK_PERMISSION: g_value_set_boolean(value, params->ask_permission); break;
	case PROP_GRAVITY: g_value_set_flags(value, params->gravity); break;
	case PROP_X: g_value_set_int(value, params->x); break;
	case PROP_Y: g_value_set_int(value, params->y); break;
	case PROP_WIDTH: g_value_set_int(value, params->width); break;
	case PROP_HEIGHT: g_value_set_int(value, params->height); break;
	case PROP_HORIZONTAL_MARGIN: g_value_set_double(value, params->horizontal_margin); break;
	case PROP_VERTICAL_MARGIN: g_value_set_double(value, params->vertical_margin); break;
	case PROP_ALPHA: g_value_set_double(value, params->alpha); break;
	case PROP_DIM_AMOUNT: g_value_set_double(value, params->dim_amount); break;
	case PROP_SOFT_INPUT: g_value_set_enum(value, (int)params->soft_input); break;
	case PROP_HIDE_OVERLAYS: g_value_set_boolean(value, params->hide_overlays); break;
	case PROP_DISPLAY_NAME: g_value_set_string(value, params->display); break;
	case PROP_TOKEN: g_value_set_string(value, params->token); break;
	case PROP_OWN_TOKEN: g_value_set_string(value, own_token(self->handle)); break;
	case PROP_HIDDEN_BY: g_value_set_enum(value, hidden_by(self->handle)); break;
	case PROP_WINDOW: g_value_set_object(value, self->window); break;
	default: G_OBJECT_WARN_INVALID_PROPERTY_ID(object, id, spec);
	}
	/* clang-format on */
}

static void dispatch_properties_changed(GObject *object, guint count, GParamSpec **specs)
{
	FanlightGtkWindow *self = FANLIGHT_GTK_WINDOW(object);
	if (self->changed) {
		self->changed(self);
	}
	G_OBJECT_CLASS(fanlight_gtk_window_parent_class)
		->dispatch_properties_changed(object, count, specs);
}

/* GLib skips the dispatch for an object that has neither this nor a handler. */
static void handle_notify(GObject *object, GParamSpec *spec)
{
}

static void finalize(GObject *object)
{
	FanlightGtkWindow *self = FANLIGHT_GTK_WINDOW(object);
	g_free((char *)self->params.token);
	g_free((char *)self->params.display);
	G_OBJECT_CLASS(fanlight_gtk_window_parent_class)->finalize(object);
}

static void fanlight_gtk_window_init(FanlightGtkWindow *self)
{
	self->params = fanlight_params_ordinary();
}

#define READABLE (G_PARAM_READABLE | G_PARAM_STATIC_STRINGS)
#define WRITABLE (G_PARAM_READWRITE | G_PARAM_STATIC_STRINGS)
#define PROPERTY(id, kind, name, ...) \
	properties[id] = g_param_spec_##kind(name, NULL, NULL, __VA_ARGS__)

static void describe_kind(void)
{
	/**
	 * FanlightGtkWindow:window-type:
	 *
	 * What the window is. At first it is `ORDINARY`, with its caption and its place. A change adds
	 * the window anew.
	 */
	PROPERTY(PROP_WINDOW_TYPE, enum, "window-type", FANLIGHT_GTK_TYPE_WINDOW_TYPE, 0, WRITABLE);
	/**
	 * FanlightGtkWindow:flags:
	 *
	 * How it looks and takes input. An overlay wants `NOT_FOCUSABLE` or `NOT_TOUCH_MODAL`, or it
	 * takes every click on the display. `SECURE` can be set here, but only `secure` lifts it.
	 */
	PROPERTY(PROP_FLAGS, flags, "flags", FANLIGHT_GTK_TYPE_WINDOW_FLAGS, 0, WRITABLE);
	/**
	 * FanlightGtkWindow:secure:
	 *
	 * Makes it black in captures, and so too its menus and the windows that are transient for it.
	 */
	PROPERTY(PROP_SECURE, boolean, "secure", FALSE, WRITABLE);
	/**
	 * FanlightGtkWindow:pinned:
	 *
	 * Keeps it above other apps. The app must be in front. It turns false again if that is refused,
	 * and follows what the user does.
	 */
	PROPERTY(PROP_PINNED, boolean, "pinned", FALSE, WRITABLE);
	/**
	 * FanlightGtkWindow:ask-permission:
	 *
	 * If its type needs a permission, prompts the user, and appears once that is granted.
	 */
	PROPERTY(PROP_ASK_PERMISSION, boolean, "ask-permission", FALSE, WRITABLE);
	/**
	 * FanlightGtkWindow:hide-overlays:
	 *
	 * Hides other apps' overlays while it is visible, for a sensitive question.
	 */
	PROPERTY(PROP_HIDE_OVERLAYS, boolean, "hide-overlays", FALSE, WRITABLE);
	/**
	 * FanlightGtkWindow:token:
	 *
	 * A token to add it with, such as another process's `own-token`. With null it finds its own.
	 */
	PROPERTY(PROP_TOKEN, string, "token", NULL, WRITABLE);
	/**
	 * FanlightGtkWindow:own-token:
	 *
	 * The secret with which another process can add sub-windows to it. Null unless it is added.
	 */
	PROPERTY(PROP_OWN_TOKEN, string, "own-token", NULL, READABLE);
	/**
	 * FanlightGtkWindow:hidden-by:
	 *
	 * Why it is not visible, or `NONE`. An overlay whose permission is revoked has `PERMISSION`.
	 */
	PROPERTY(PROP_HIDDEN_BY, enum, "hidden-by", FANLIGHT_GTK_TYPE_HIDDEN_BY, 0, READABLE);
	/**
	 * FanlightGtkWindow:window:
	 *
	 * GTK's window, or null once that is destroyed.
	 */
	PROPERTY(PROP_WINDOW, object, "window", GTK_TYPE_WINDOW, READABLE);
}

static void describe_layout(void)
{
	const int wrap = FANLIGHT_GTK_SIZE_WRAP_CONTENT;
	/**
	 * FanlightGtkWindow:gravity:
	 *
	 * The edges that it is pulled to. An axis without one is centred. `START` and `END` follow the
	 * widget's text direction. A place that the user drags it to stands until the app sets another.
	 */
	PROPERTY(PROP_GRAVITY, flags, "gravity", FANLIGHT_GTK_TYPE_GRAVITY, 0, WRITABLE);
	/**
	 * FanlightGtkWindow:x:
	 *
	 * Its distance from the side that gravity pulls to, or to the right of the centre.
	 */
	PROPERTY(PROP_X, int, "x", G_MININT, G_MAXINT, 0, WRITABLE);
	/**
	 * FanlightGtkWindow:y:
	 *
	 * Its distance from the top or bottom that gravity pulls to, or below the centre.
	 */
	PROPERTY(PROP_Y, int, "y", G_MININT, G_MAXINT, 0, WRITABLE);
	/**
	 * FanlightGtkWindow:width:
	 *
	 * Pixels or a `Size`. With `WRAP_CONTENT`, the default, GTK chooses.
	 */
	PROPERTY(PROP_WIDTH, int, "width", wrap, G_MAXINT, wrap, WRITABLE);
	/**
	 * FanlightGtkWindow:height:
	 *
	 * Pixels or a `Size`. With `WRAP_CONTENT`, the default, GTK chooses.
	 */
	PROPERTY(PROP_HEIGHT, int, "height", wrap, G_MAXINT, wrap, WRITABLE);
	/**
	 * FanlightGtkWindow:horizontal-margin:
	 *
	 * Added to `x`, as a share of the container's width.
	 */
	PROPERTY(PROP_HORIZONTAL_MARGIN, double, "horizontal-margin", -MARGIN_MAX, MARGIN_MAX, 0,
	         WRITABLE);
	/**
	 * FanlightGtkWindow:vertical-margin:
	 *
	 * Added to `y`, as a share of the container's height.
	 */
	PROPERTY(PROP_VERTICAL_MARGIN, double, "vertical-margin", -MARGIN_MAX, MARGIN_MAX, 0, WRITABLE);
	/**
	 * FanlightGtkWindow:display-name:
	 *
	 * The output that it opens on, such as `HDMI-A-1`. Null leaves the choice, and an ordinary
	 * window ignores it.
	 */
	PROPERTY(PROP_DISPLAY_NAME, string, "display-name", NULL, WRITABLE);
	/**
	 * FanlightGtkWindow:soft-input:
	 *
	 * How it makes room for an on-screen keyboard.
	 */
	PROPERTY(PROP_SOFT_INPUT, enum, "soft-input", FANLIGHT_GTK_TYPE_SOFT_INPUT, 0, WRITABLE);
	/**
	 * FanlightGtkWindow:alpha:
	 *
	 * Its opacity, from 0 to 1, the default.
	 */
	PROPERTY(PROP_ALPHA, double, "alpha", 0, 1, 1, WRITABLE);
	/**
	 * FanlightGtkWindow:dim-amount:
	 *
	 * How dark the flag `DIM_BEHIND` makes what is below, from 0 to 1, the default.
	 */
	PROPERTY(PROP_DIM_AMOUNT, double, "dim-amount", 0, 1, 1, WRITABLE);
}

#define SIGNAL(name, ...) \
	g_signal_new(name, FANLIGHT_GTK_TYPE_WINDOW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, \
	             G_TYPE_NONE, __VA_ARGS__)

static void describe_signals(void)
{
	/**
	 * FanlightGtkWindow::added:
	 * @self: the window
	 *
	 * The compositor has accepted it. This comes again at each showing and each change of type.
	 */
	added_signal = SIGNAL("added", 0);
	/**
	 * FanlightGtkWindow::removed:
	 * @self: the window
	 * @cause: why
	 *
	 * It has left the screen. The cause is `REQUESTED` if the app hid it or changed its type.
	 */
	removed_signal = SIGNAL("removed", 1, FANLIGHT_GTK_TYPE_REMOVAL);
	/**
	 * FanlightGtkWindow::refused:
	 * @self: the window
	 * @error: its message says what to do
	 * @reason: the finer cause
	 *
	 * It is not on the screen, though GTK takes it for shown. It is tried again when it is shown
	 * anew, given another type, token or parent, or granted what it lacked. Without a handler, the
	 * error's message is logged.
	 */
	refused_signal = refusal_signal_new("refused", FANLIGHT_GTK_TYPE_WINDOW);
	/**
	 * FanlightGtkWindow::change-refused:
	 * @self: the window
	 * @error: its message says what to do
	 * @reason: the finer cause
	 *
	 * A change such as pinning was refused, and the window stays as it was. Without a handler, the
	 * error's message is logged.
	 */
	change_refused_signal = refusal_signal_new("change-refused", FANLIGHT_GTK_TYPE_WINDOW);
	/**
	 * FanlightGtkWindow::frame-changed:
	 * @self: the window
	 * @frame: where it is
	 *
	 * It has a new place or size, in screen coordinates.
	 */
	frame_signal = SIGNAL("frame-changed", 1, GDK_TYPE_RECTANGLE);
	/**
	 * FanlightGtkWindow::insets-changed:
	 * @self: the window
	 * @bars: how far the bars reach into it
	 * @keyboard: how far the on-screen keyboard does, from the bottom
	 *
	 * The bars or the on-screen keyboard reach into it by other amounts.
	 */
	insets_signal = SIGNAL("insets-changed", 2, GTK_TYPE_BORDER, G_TYPE_INT);
	/**
	 * FanlightGtkWindow::outside-touch:
	 * @self: the window
	 * @x: in screen coordinates
	 * @y: in screen coordinates
	 *
	 * With the flag `WATCH_OUTSIDE_TOUCH`: a touch or click began in a window below. The place is
	 * 0, 0 if that is another app's.
	 */
	outside_signal = SIGNAL("outside-touch", 2, G_TYPE_DOUBLE, G_TYPE_DOUBLE);
}

static void fanlight_gtk_window_class_init(FanlightGtkWindowClass *class)
{
	GObjectClass *object_class = G_OBJECT_CLASS(class);
	object_class->set_property = set_property;
	object_class->get_property = get_property;
	object_class->dispatch_properties_changed = dispatch_properties_changed;
	object_class->notify = handle_notify;
	object_class->finalize = finalize;
	describe_kind();
	describe_layout();
	describe_signals();
	g_object_class_install_properties(object_class, PROP_COUNT, properties);
}

/**
 * fanlight_gtk_window_get_frame:
 * @self: the window
 * @frame: (out caller-allocates): where it is
 *
 * Gets its last place and size, in screen coordinates. All are 0 until it is added.
 */
void fanlight_gtk_window_get_frame(FanlightGtkWindow *self, GdkRectangle *frame)
{
	g_return_if_fail(FANLIGHT_GTK_IS_WINDOW(self) && frame);
	struct fanlight_frame last = {0};
	if (self->handle) {
		last = fanlight_window_get_frame(self->handle);
	}
	*frame = (GdkRectangle){last.x, last.y, last.width, last.height};
}

static gint16 as_border(int32_t inset)
{
	return (gint16)MIN(inset, G_MAXINT16);
}

/**
 * fanlight_gtk_window_get_insets:
 * @self: the window
 * @bars: (out caller-allocates): how far the bars reach into it
 *
 * Gets how far the bars reach into it, and returns how far the on-screen keyboard does.
 *
 * Returns: the keyboard's reach from the bottom
 */
int fanlight_gtk_window_get_insets(FanlightGtkWindow *self, GtkBorder *bars)
{
	g_return_val_if_fail(FANLIGHT_GTK_IS_WINDOW(self) && bars, 0);
	struct fanlight_insets last = {0};
	if (self->handle) {
		last = fanlight_window_get_insets(self->handle);
	}
	*bars = (GtkBorder){as_border(last.left), as_border(last.right), as_border(last.top),
	                    as_border(last.bottom)};
	return last.keyboard;
}
