/*
 * A GTK 4 window that becomes a picture-in-picture overlay and comes back. GTK draws and takes the
 * input as ever; libfanlight only says what kind of window the surface is.
 */
#include <fanlight/fanlight.h>
#include <fanlight/view.h> /* only for the colours */
#include <gdk/wayland/gdkwayland.h>
#include <gtk/gtk.h>

#define GREETING "Keep watching above your other apps."

enum {
	FULL_WIDTH = 560,
	FULL_HEIGHT = 420,
	SMALL_WIDTH = 320,
	SMALL_HEIGHT = 180
};
enum {
	MARGIN = 24,
	DRAG_THRESHOLD = 6
};

struct player {
	GtkWidget *toplevel, *header, *controls, *status, *detail, *back;
	struct fanlight *fanlight;
	struct fanlight_token *activity;
	struct fanlight_window *window; /* NULL while it is a plain GTK window */
	struct fanlight_params params;
	struct fanlight_frame home, held; /* the overlay's first place, and its place at the down */
	struct fanlight_gesture down;
	bool dragged;
};

static void say(struct player *player, const char *status, const char *detail)
{
	gtk_label_set_text(GTK_LABEL(player->status), status);
	gtk_label_set_text(GTK_LABEL(player->detail), detail ? detail : "");
	gtk_widget_set_visible(player->detail, detail != NULL);
}

/* A window's type is fixed, so a change of type is a new window on the same surface. */
static bool add_window(struct player *player, bool small, struct fanlight_error *error)
{
	GdkSurface *surface = gtk_native_get_surface(GTK_NATIVE(player->toplevel));
	gtk_widget_set_visible(player->header, !small);
	gtk_widget_set_visible(player->controls, !small);
	gtk_widget_set_visible(player->back, small);
	fanlight_window_destroy(player->window);
	player->window = fanlight_window_add(
		player->fanlight, gdk_wayland_surface_get_wl_surface(surface), &player->params, error);
	return player->window != NULL;
}

static void grow(struct player *player)
{
	struct fanlight_error error;
	fanlight_token_destroy(player->activity);
	player->activity = fanlight_token_start_activity(player->fanlight, &error);
	player->params = fanlight_params_default();
	player->params.type = FANLIGHT_TYPE_BASE_APPLICATION;
	player->params.token = player->activity ? fanlight_token_get_string(player->activity) : NULL;
	player->params.width = FULL_WIDTH;
	player->params.height = FULL_HEIGHT;
	if (!player->activity || !add_window(player, false, &error)) {
		g_printerr("%s\n", error.message);
		gtk_window_close(GTK_WINDOW(player->toplevel));
	}
}

static void on_gesture(void *data, struct fanlight_window *window,
                       const struct fanlight_gesture *gesture)
{
	struct player *player = data;
	if (gesture->phase == FANLIGHT_GESTURE_PHASE_DOWN) {
		player->down = *gesture;
		player->held = fanlight_window_get_frame(window);
		player->dragged = false;
	} else if (gesture->phase == FANLIGHT_GESTURE_PHASE_MOVE && gesture->id == player->down.id) {
		int dx = gesture->x - player->down.x, dy = gesture->y - player->down.y;
		player->dragged |= ABS(dx) + ABS(dy) > DRAG_THRESHOLD;
		if (player->dragged) {
			/* With this gravity, x and y count from the right and the bottom. */
			player->params.x = MARGIN + player->home.x - (player->held.x + dx);
			player->params.y = MARGIN + player->home.y - (player->held.y + dy);
			fanlight_window_update(window, &player->params, NULL);
		}
	}
}

static void on_visibility(void *data, struct fanlight_window *window, enum fanlight_hidden_by cause)
{
	if (cause == FANLIGHT_HIDDEN_BY_PERMISSION) {
		say(data, "The overlay permission was taken away.", NULL);
		grow(data);
	}
}

static void shrink(struct player *player)
{
	static const struct fanlight_window_listener listener = {
		.gesture = on_gesture,
		.visibility = on_visibility,
	};
	struct fanlight_error error;
	player->params = fanlight_params_default();
	player->params.type = FANLIGHT_TYPE_APPLICATION_OVERLAY;
	player->params.flags = FANLIGHT_FLAG_NOT_FOCUSABLE;
	player->params.gravity = FANLIGHT_GRAVITY_BOTTOM | FANLIGHT_GRAVITY_RIGHT;
	player->params.x = player->params.y = MARGIN;
	player->params.width = SMALL_WIDTH;
	player->params.height = SMALL_HEIGHT;
	if (!add_window(player, true, &error)) {
		say(player, "The window cannot pop out.", error.message);
		grow(player);
		return;
	}
	say(player, GREETING, NULL);
	player->home = fanlight_window_get_frame(player->window);
	fanlight_window_set_listener(player->window, &listener, player);
}

static void on_answer(void *data, enum fanlight_permission permission, bool granted)
{
	struct player *player = data;
	if (granted) {
		shrink(player);
		return;
	}
	g_autofree char *command =
		g_strdup_printf("fanlightctl grant %s overlay", fanlight_get_package(player->fanlight));
	say(player, "This needs the overlay permission. Run:", command);
}

static void on_shrink_clicked(GtkButton *button, struct player *player)
{
	struct fanlight_error error;
	if (!fanlight_request_permission(player->fanlight, FANLIGHT_PERMISSION_OVERLAY, on_answer,
	                                 player, &error)) {
		say(player, "The window cannot pop out.", error.message);
	}
}

static void on_back_clicked(GtkButton *button, struct player *player)
{
	if (!player->dragged) {
		grow(player);
	}
}

static void load_style(GdkDisplay *display)
{
	g_autofree char *css = g_strdup_printf(
		"@define-color surface #%06x; @define-color raised #%06x; @define-color text #%06x;"
		"@define-color muted #%06x; @define-color accent #%06x; @define-color on_accent #%06x;"
		"window { background: @surface; color: @text; border-radius: 12px; }"
		"headerbar { background: @raised; color: @text; border: none; box-shadow: none;"
		"  min-height: 40px; border-radius: 12px 12px 0 0; }"
		"windowcontrols button { color: @muted; }"
		"windowcontrols image { background: none; }"
		".controls { padding: 16px; color: @muted; }"
		".detail { background: @raised; color: @text; font-family: monospace; padding: 10px;"
		"  border-radius: 8px; }"
		".action { background: @accent; color: @on_accent; border: none; border-radius: 8px;"
		"  box-shadow: none; text-shadow: none; font-weight: bold; outline-color: @text;"
		"  outline-offset: 1px; padding: 6px 14px; }"
		"overlay .action { margin: 10px; padding: 2px 12px; }"
		".picture:last-child { border-radius: 12px; }"
		".picture { background:"
		"  radial-gradient(ellipse 60%% 36%% at 20%% 105%%, #332748 99%%, transparent),"
		"  radial-gradient(ellipse 65%% 42%% at 85%% 105%%, #54395e 99%%, transparent),"
		"  radial-gradient(circle closest-side at 48%% 76%%, #ffe3ad 98%%, alpha(#ffe3ad, 0)),"
		"  linear-gradient(#2f3763, #96587a 50%%, #ee9a5d 85%%); }",
		FANLIGHT_COLOR_SURFACE & 0xffffff, FANLIGHT_COLOR_RAISED & 0xffffff,
		FANLIGHT_COLOR_TEXT & 0xffffff, FANLIGHT_COLOR_MUTED & 0xffffff,
		FANLIGHT_COLOR_ACCENT & 0xffffff, FANLIGHT_COLOR_ON_ACCENT & 0xffffff);
	g_autoptr(GtkCssProvider) provider = gtk_css_provider_new();
#if GTK_CHECK_VERSION(4, 12, 0)
	gtk_css_provider_load_from_string(provider, css);
#else
	gtk_css_provider_load_from_data(provider, css, -1);
#endif
	gtk_style_context_add_provider_for_display(display, GTK_STYLE_PROVIDER(provider),
	                                           GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}

static GtkWidget *action(const char *label, GCallback clicked, void *data)
{
	GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "label", label, "halign", GTK_ALIGN_END,
	                                 "valign", GTK_ALIGN_START, NULL);
	gtk_widget_add_css_class(button, "action");
	g_signal_connect(button, "clicked", clicked, data);
	return button;
}

static void build(struct player *player)
{
	GtkWidget *picture = g_object_new(GTK_TYPE_OVERLAY, "vexpand", TRUE, NULL);
	gtk_widget_add_css_class(picture, "picture");
	player->back = action("Back", G_CALLBACK(on_back_clicked), player);
	gtk_widget_set_visible(player->back, FALSE);
	gtk_overlay_add_overlay(GTK_OVERLAY(picture), player->back);

	player->status = g_object_new(GTK_TYPE_LABEL, "hexpand", TRUE, "xalign", 0.0, "ellipsize",
	                              PANGO_ELLIPSIZE_END, NULL);
	player->detail = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "wrap-mode",
	                              PANGO_WRAP_WORD_CHAR, "selectable", TRUE, NULL);
	gtk_widget_add_css_class(player->detail, "detail");
	say(player, GREETING, NULL);
	GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 16);
	gtk_box_append(GTK_BOX(row), player->status);
	gtk_box_append(GTK_BOX(row), action("Pop out", G_CALLBACK(on_shrink_clicked), player));
	player->controls = gtk_box_new(GTK_ORIENTATION_VERTICAL, 12);
	gtk_widget_add_css_class(player->controls, "controls");
	gtk_box_append(GTK_BOX(player->controls), row);
	gtk_box_append(GTK_BOX(player->controls), player->detail);

	GtkWidget *column = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
	gtk_box_append(GTK_BOX(column), picture);
	gtk_box_append(GTK_BOX(column), player->controls);
	player->header = g_object_new(GTK_TYPE_HEADER_BAR, "decoration-layout", ":close", NULL);
	player->toplevel =
		g_object_new(GTK_TYPE_WINDOW, "title", "Picture in picture", "default-width", FULL_WIDTH,
	                 "default-height", FULL_HEIGHT, "child", column, "hide-on-close", TRUE, NULL);
	gtk_window_set_titlebar(GTK_WINDOW(player->toplevel), player->header);
}

int main(void)
{
	gdk_set_allowed_backends("wayland");
	gtk_init();
	GdkDisplay *display = gdk_display_get_default();
	struct player player = {0};
	load_style(display);
	build(&player);

	/* GTK dispatches this connection, and so runs libfanlight's callbacks too. */
	struct fanlight_error error;
	player.fanlight = fanlight_connect(gdk_wayland_display_get_wl_display(display), &error);
	if (!player.fanlight) {
		say(&player, "The window cannot pop out.", error.message);
	}

	gtk_window_present(GTK_WINDOW(player.toplevel));
	while (gtk_widget_get_visible(player.toplevel)) {
		g_main_context_iteration(NULL, TRUE);
	}
	fanlight_window_destroy(player.window);
	fanlight_token_destroy(player.activity);
	fanlight_disconnect(player.fanlight);
	gtk_window_destroy(GTK_WINDOW(player.toplevel));
	return EXIT_SUCCESS;
}
