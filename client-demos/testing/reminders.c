/* The GTK 4 app that the example tests drive. Return shows the typed reminder as a toast. */
#include <fanlight/fanlight.h>
#include <gdk/wayland/gdkwayland.h>
#include <gtk/gtk.h>

static void remind(GtkEntry *entry, struct fanlight *fanlight)
{
	static int count;
	struct fanlight_error error;
	const char *text = gtk_editable_get_text(GTK_EDITABLE(entry));
	bool posted =
		fanlight && fanlight_toast_post(fanlight, text, FANLIGHT_TOAST_DURATION_SHORT, &error);
	g_autofree char *title =
		posted ? g_strdup_printf("Reminders (%d)", ++count) : g_strdup("Reminders (muted)");
	gtk_window_set_title(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(entry))), title);
	gtk_editable_set_text(GTK_EDITABLE(entry), "");
}

int main(void)
{
	gdk_set_allowed_backends("wayland");
	gtk_init();
	struct fanlight_error error;
	struct fanlight *fanlight =
		fanlight_connect(gdk_wayland_display_get_wl_display(gdk_display_get_default()), &error);

	GtkWidget *window = gtk_window_new(), *entry = gtk_entry_new();
	gtk_entry_set_placeholder_text(GTK_ENTRY(entry), "Remind me to…");
	g_signal_connect(entry, "activate", G_CALLBACK(remind), fanlight);
	gtk_window_set_title(GTK_WINDOW(window), "Reminders");
	gtk_window_set_default_size(GTK_WINDOW(window), 360, 100);
	gtk_window_set_child(GTK_WINDOW(window), entry);
	gtk_window_set_hide_on_close(GTK_WINDOW(window), TRUE);
	gtk_window_present(GTK_WINDOW(window));
	while (gtk_widget_get_visible(window)) {
		g_main_context_iteration(NULL, TRUE);
	}
	fanlight_disconnect(fanlight);
	gtk_window_destroy(GTK_WINDOW(window));
	return EXIT_SUCCESS;
}
