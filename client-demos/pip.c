/*
 * A GTK 4 window that becomes a picture-in-picture overlay and comes back. It only changes its
 * type. A GtkWindowHandle makes it draggable, as it would any window.
 */
#include <fanlight-gtk.h>
#include <fanlight/view.h> /* only for the colours */

#define GREETING "Keep watching above your other apps."

enum {
	FULL_WIDTH = 560,
	FULL_HEIGHT = 420,
	SMALL_WIDTH = 320,
	SMALL_HEIGHT = 180,
	MARGIN = 24
};

struct player {
	GtkWidget *toplevel, *header, *controls, *status, *detail, *back;
	FanlightGtkWindow *window;
};

static void say(struct player *player, const char *status, const char *detail)
{
	gtk_label_set_text(GTK_LABEL(player->status), status);
	gtk_label_set_text(GTK_LABEL(player->detail), detail ? detail : "");
	gtk_widget_set_visible(player->detail, detail != NULL);
}

static void show_controls(struct player *player, bool all)
{
	gtk_widget_set_visible(player->header, all);
	gtk_widget_set_visible(player->controls, all);
	gtk_widget_set_visible(player->back, !all);
}

static void grow(struct player *player)
{
	show_controls(player, true);
	g_object_set(player->window, "window-type", FANLIGHT_GTK_WINDOW_TYPE_ORDINARY, "flags", 0,
	             "gravity", 0, "x", 0, "y", 0, "width", FULL_WIDTH, "height", FULL_HEIGHT, NULL);
}

static void shrink(struct player *player)
{
	say(player, GREETING, NULL);
	show_controls(player, false);
	g_object_set(player->window, "window-type", FANLIGHT_GTK_WINDOW_TYPE_APPLICATION_OVERLAY,
	             "flags", FANLIGHT_GTK_WINDOW_FLAGS_NOT_FOCUSABLE, "gravity",
	             FANLIGHT_GTK_GRAVITY_BOTTOM | FANLIGHT_GTK_GRAVITY_RIGHT, "x", MARGIN, "y", MARGIN,
	             "width", SMALL_WIDTH, "height", SMALL_HEIGHT, NULL);
}

static void on_refused(struct player *player, const GError *error)
{
	say(player, "The window cannot pop out.", error->message);
	grow(player);
}

static void on_hidden_by(struct player *player)
{
	FanlightGtkHiddenBy cause;
	g_object_get(player->window, "hidden-by", &cause, NULL);
	if (cause == FANLIGHT_GTK_HIDDEN_BY_PERMISSION) {
		say(player, "The overlay permission was taken away.", NULL);
		grow(player);
	}
}

static void on_answer(GObject *source, GAsyncResult *result, void *player)
{
	FanlightGtkSession *session = FANLIGHT_GTK_SESSION(source);
	g_autoptr(GError) error = NULL;
	if (fanlight_gtk_session_request_permission_finish(session, result, &error)) {
		shrink(player);
	} else if (g_error_matches(error, FANLIGHT_GTK_ERROR, FANLIGHT_GTK_ERROR_PERMISSION_DENIED)) {
		g_autofree char *command = g_strdup_printf("fanlightctl grant %s overlay",
		                                           fanlight_gtk_session_get_package(session));
		say(player, "This needs the overlay permission. Run:", command);
	} else {
		on_refused(player, error);
	}
}

static void pop_out(struct player *player)
{
	fanlight_gtk_session_request_permission_async(fanlight_gtk_session_get_default(),
	                                              FANLIGHT_GTK_PERMISSION_OVERLAY, NULL, on_answer,
	                                              player);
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
		"windowhandle:last-child > .picture { border-radius: 12px; }"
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
	g_signal_connect_swapped(button, "clicked", clicked, data);
	return button;
}

static void build(struct player *player)
{
	GtkWidget *picture = gtk_overlay_new();
	gtk_widget_add_css_class(picture, "picture");
	player->back = action("Back", G_CALLBACK(grow), player);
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
	gtk_box_append(GTK_BOX(row), action("Pop out", G_CALLBACK(pop_out), player));
	player->controls = gtk_box_new(GTK_ORIENTATION_VERTICAL, 12);
	gtk_widget_add_css_class(player->controls, "controls");
	gtk_box_append(GTK_BOX(player->controls), row);
	gtk_box_append(GTK_BOX(player->controls), player->detail);

	GtkWidget *column = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
	gtk_box_append(GTK_BOX(column),
	               g_object_new(GTK_TYPE_WINDOW_HANDLE, "child", picture, "vexpand", TRUE, NULL));
	gtk_box_append(GTK_BOX(column), player->controls);
	player->header = g_object_new(GTK_TYPE_HEADER_BAR, "decoration-layout", ":close", NULL);
	player->toplevel =
		g_object_new(GTK_TYPE_WINDOW, "title", "Picture in picture", "default-width", FULL_WIDTH,
	                 "default-height", FULL_HEIGHT, "child", column, "hide-on-close", TRUE, NULL);
	gtk_window_set_titlebar(GTK_WINDOW(player->toplevel), player->header);
}

int main(void)
{
	gtk_init();
	struct player player = {0};
	load_style(gdk_display_get_default());
	build(&player);

	player.window = fanlight_gtk_window_get(GTK_WINDOW(player.toplevel));
	g_signal_connect_swapped(player.window, "refused", G_CALLBACK(on_refused), &player);
	g_signal_connect_swapped(player.window, "notify::hidden-by", G_CALLBACK(on_hidden_by), &player);

	gtk_window_present(GTK_WINDOW(player.toplevel));
	while (gtk_widget_get_visible(player.toplevel)) {
		g_main_context_iteration(NULL, TRUE);
	}
	gtk_window_destroy(GTK_WINDOW(player.toplevel));
	return EXIT_SUCCESS;
}
