/* The actor in C, for both GTKs. See tests/gtk/actor.h. */
#include <fanlight-gtk.h>
#include <stdio.h>
#include <unistd.h>

static GHashTable *windows, *toasts;
static GCancellable *cancellable;
static int alive;
static gboolean ended;

static void count_death(gpointer data, GObject *object)
{
	alive--;
}

static void append_value(GString *line, const GValue *value)
{
	g_auto(GValue) number = G_VALUE_INIT;
	g_value_init(&number, G_TYPE_INT);
	if (G_VALUE_HOLDS(value, G_TYPE_ERROR)) {
		g_string_append_printf(line, " %d", ((GError *)g_value_get_boxed(value))->code);
	} else if (G_VALUE_HOLDS(value, GDK_TYPE_RECTANGLE)) {
		const GdkRectangle *box = g_value_get_boxed(value);
		g_string_append_printf(line, " %d %d %d %d", box->x, box->y, box->width, box->height);
	} else if (G_VALUE_HOLDS(value, GTK_TYPE_BORDER)) {
		const GtkBorder *bars = g_value_get_boxed(value);
		g_string_append_printf(line, " %d %d %d %d", bars->left, bars->top, bars->right,
		                       bars->bottom);
	} else if (G_VALUE_HOLDS_STRING(value)) {
		const char *text = g_value_get_string(value);
		g_string_append_printf(line, " %s", text ? text : "None");
	} else if (g_value_transform(value, &number)) {
		g_string_append_printf(line, " %d", g_value_get_int(&number));
	}
}

static void say_property(GObject *object, const char *property)
{
	g_auto(GValue) value = G_VALUE_INIT;
	g_autoptr(GString) line = g_string_new(g_object_get_data(object, "name"));
	g_object_get_property(object, property, &value);
	g_string_append_printf(line, " %s", property);
	append_value(line, &value);
	puts(line->str);
}

static void handle_notify(GObject *object, const GParamSpec *spec)
{
	say_property(object, spec->name);
}

static void say_signal(GClosure *closure, GValue *result, guint count, const GValue *values,
                       gpointer hint, gpointer data)
{
	g_autoptr(GString) line = g_string_new(g_object_get_data(g_value_get_object(values), "name"));
	g_string_append_printf(line, " %s", g_signal_name(((GSignalInvocationHint *)hint)->signal_id));
	for (guint i = 1; i < count; i++) {
		append_value(line, &values[i]);
	}
	puts(line->str);
}

static void listen_to(gpointer object, const char *name)
{
	guint count;
	g_autofree guint *signals = g_signal_list_ids(G_OBJECT_TYPE(object), &count);
	g_object_set_data_full(object, "name", g_strdup(name), g_free);
	for (guint i = 0; i < count; i++) {
		GClosure *closure = g_closure_new_simple(sizeof(GClosure), NULL);
		g_closure_set_marshal(closure, say_signal);
		g_signal_connect_closure_by_id(object, signals[i], 0, closure, FALSE);
	}
}

static void adopt(gpointer object, const char *name)
{
	alive++;
	g_object_weak_ref(object, count_death, NULL);
	listen_to(object, name);
}

static GObject *side_of(const char *name)
{
	GObject *side = G_OBJECT(fanlight_gtk_window_get(g_hash_table_lookup(windows, name)));
	if (!g_object_get_data(side, "name")) {
		adopt(side, name);
		g_signal_connect(side, "notify::hidden-by", G_CALLBACK(handle_notify), NULL);
		g_signal_connect(side, "notify::pinned", G_CALLBACK(handle_notify), NULL);
	}
	return side;
}

static void set(GObject *object, char **settings)
{
	g_autoptr(GtkBuilder) builder = gtk_builder_new();
	g_object_freeze_notify(object);
	for (; *settings; settings++) {
		g_auto(GStrv) pair = g_strsplit(*settings, "=", 2);
		g_auto(GValue) value = G_VALUE_INIT;
		GParamSpec *spec = g_object_class_find_property(G_OBJECT_GET_CLASS(object), pair[0]);
		gtk_builder_value_from_string(builder, spec, pair[1], &value, NULL);
		g_object_set_property(object, pair[0], &value);
	}
	g_object_thaw_notify(object);
}

#if GTK_MAJOR_VERSION == 3
static gboolean begin_move(GtkWindow *window, const GdkEventButton *event)
{
	gtk_window_begin_move_drag(window, (int)event->button, 0, 0, event->time);
	return TRUE;
}

static void destroy_window(gpointer window)
{
	gtk_widget_destroy(window);
}
#else
static void destroy_window(gpointer window)
{
	gtk_window_destroy(window);
}
#endif

static void new_window(const char *name, const char *color)
{
	GtkWidget *window = g_object_new(GTK_TYPE_WINDOW, "title", name, "name", name, "decorated",
	                                 FALSE, "default-width", 200, "default-height", 100, NULL);
	g_autofree char *css = g_strdup_printf("#%s { background: #%s; }", name, color);
	g_autoptr(GtkCssProvider) style = gtk_css_provider_new();
	G_GNUC_BEGIN_IGNORE_DEPRECATIONS
#if GTK_MAJOR_VERSION == 3
	gtk_css_provider_load_from_data(style, css, -1, NULL);
	gtk_widget_add_events(window, GDK_BUTTON_PRESS_MASK);
	g_signal_connect(window, "button-press-event", G_CALLBACK(begin_move), NULL);
#else
	gtk_css_provider_load_from_data(style, css, -1);
	gtk_window_set_child(GTK_WINDOW(window), gtk_window_handle_new());
#endif
	gtk_style_context_add_provider(gtk_widget_get_style_context(window), GTK_STYLE_PROVIDER(style),
	                               GTK_STYLE_PROVIDER_PRIORITY_USER);
	G_GNUC_END_IGNORE_DEPRECATIONS
	g_hash_table_insert(windows, g_strdup(name), window);
}

static void show_toast(const char *name, char **settings)
{
	FanlightGtkToast *toast = g_hash_table_lookup(toasts, name);
	if (!toast) {
		toast = fanlight_gtk_toast_new(name);
		adopt(toast, name);
		g_hash_table_insert(toasts, g_strdup(name), toast);
	}
	set(G_OBJECT(toast), settings);
	fanlight_gtk_toast_show(toast);
}

static void say_answer(GObject *session, GAsyncResult *result, gpointer data)
{
	g_autoptr(GError) error = NULL;
	if (fanlight_gtk_session_request_permission_finish(FANLIGHT_GTK_SESSION(session), result,
	                                                   &error)) {
		puts("granted");
	} else {
		printf("failed %s %d\n", g_quark_to_string(error->domain), error->code);
	}
}

static void obey_as_session(const char *verb, const char *argument)
{
	FanlightGtkSession *session = fanlight_gtk_session_get_default();
	if (!g_object_get_data(G_OBJECT(session), "name")) {
		listen_to(session, "session");
	}
	if (g_str_equal(verb, "request")) {
		fanlight_gtk_session_request_permission_async(
			session, (int)g_ascii_strtoll(argument, NULL, 10), cancellable, say_answer, NULL);
	} else if (g_str_equal(verb, "abandon")) {
		g_cancellable_cancel(cancellable);
	} else if (g_str_equal(verb, "cancel-toasts")) {
		fanlight_gtk_session_cancel_toasts(session);
	} else if (g_str_equal(verb, "about")) {
		const char *package = fanlight_gtk_session_get_package(session);
		printf("about %d %s %d\n", fanlight_gtk_is_supported(), package ? package : "None",
		       fanlight_gtk_session_get_permission(session, FANLIGHT_GTK_PERMISSION_OVERLAY));
	} else {
		_exit(!g_str_equal(verb, "exit"));
	}
}

static void obey(char **words)
{
	const char *verb = words[0], *name = words[1];
	if (g_str_equal(verb, "new")) {
		new_window(name, words[2]);
	} else if (g_str_equal(verb, "show") || g_str_equal(verb, "hide")) {
		gtk_widget_set_visible(g_hash_table_lookup(windows, name), g_str_equal(verb, "show"));
	} else if (g_str_equal(verb, "destroy")) {
		g_hash_table_remove(windows, name);
	} else if (g_str_equal(verb, "decorate")) {
		gtk_window_set_decorated(g_hash_table_lookup(windows, name), TRUE);
	} else if (g_str_equal(verb, "parent")) {
		gtk_window_set_transient_for(g_hash_table_lookup(windows, name),
		                             g_hash_table_lookup(windows, words[2]));
	} else if (g_str_equal(verb, "set")) {
		set(side_of(name), words + 2);
	} else if (g_str_equal(verb, "get")) {
		say_property(side_of(name), words[2]);
	} else if (g_str_equal(verb, "toast")) {
		show_toast(name, words + 2);
	} else if (g_str_equal(verb, "cancel")) {
		fanlight_gtk_toast_cancel(g_hash_table_lookup(toasts, name));
	} else {
		obey_as_session(verb, name);
	}
}

static gboolean read_orders(GIOChannel *channel, GIOCondition condition, gpointer data)
{
	static int count;
	g_autofree char *line = NULL;
	ended = g_io_channel_read_line(channel, &line, NULL, NULL, NULL) != G_IO_STATUS_NORMAL;
	if (ended) {
		return G_SOURCE_REMOVE;
	}
	g_auto(GStrv) orders = g_strsplit(line, ";", 0);
	for (char **order = orders; *order; order++) {
		g_auto(GStrv) words = g_strsplit(g_strstrip(*order), " ", 0);
		obey(words);
	}
	gdk_display_sync(gdk_display_get_default());
	printf("done %d\n", ++count);
	return G_SOURCE_CONTINUE;
}

int main(void)
{
	setlinebuf(stdout);
#if GTK_MAJOR_VERSION == 3
	gtk_init(NULL, NULL);
#else
	gtk_init();
#endif
	windows = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, destroy_window);
	toasts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_object_unref);
	cancellable = g_cancellable_new();
	g_autoptr(GIOChannel) input = g_io_channel_unix_new(STDIN_FILENO);
	g_io_add_watch(input, G_IO_IN | G_IO_HUP, read_orders, NULL);
	while (!ended) {
		g_main_context_iteration(NULL, TRUE);
	}
	g_hash_table_unref(windows);
	g_hash_table_unref(toasts);
	while (g_main_context_iteration(NULL, FALSE)) {
	}
	printf("alive %d\n", alive);
	return 0;
}
