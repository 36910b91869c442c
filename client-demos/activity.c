/* An activity with a dialog and a popup menu. Its context gives both of them their tokens. */
#include <fanlight/views.h>
#include <stdio.h>

static const char *const notes[][2] = {
	{"Groceries", "Lemons, rye bread, coffee and something green."},
	{"Ideas", "A dialog joins its activity. A popup hangs from its window."},
	{"Greetings", "Hello · Γειά σου · Привет · שלום · مرحبا"},
};

struct notes {
	struct fanlight_view *title, *body, *status, *open;
	struct fanlight_dialog *dialog;
	struct fanlight_popup *menu;
	struct fanlight_view *rows[sizeof(notes) / sizeof(notes[0])];
};

static void report(struct notes *app, const char *text)
{
	fprintf(stderr, "%s\n", text);
	fanlight_text_set(app->status, text);
}

static void on_open(void *data, struct fanlight_view *button)
{
	struct notes *app = data;
	struct fanlight_error error;
	if (fanlight_popup_show(app->menu, button, 0, 6, &error)) {
		fanlight_view_focus(app->rows[0]);
	} else {
		report(app, error.message);
	}
}

static void on_choose(void *data, struct fanlight_view *row)
{
	struct notes *app = data;
	for (size_t i = 0; i < sizeof(notes) / sizeof(notes[0]); i++) {
		if (app->rows[i] == row) {
			char text[64];
			snprintf(text, sizeof(text), "Opened %s", notes[i][0]);
			fanlight_text_set(app->title, notes[i][0]);
			fanlight_text_set(app->body, notes[i][1]);
			report(app, text);
		}
	}
	fanlight_popup_dismiss(app->menu);
}

static void on_clear(void *data, struct fanlight_view *button)
{
	struct notes *app = data;
	struct fanlight_error error;
	if (!fanlight_dialog_show(app->dialog, &error)) {
		report(app, error.message);
	}
}

static void on_confirm(void *data, struct fanlight_view *button)
{
	struct notes *app = data;
	fanlight_text_set(app->body, "");
	report(app, "Cleared the note");
}

static void on_dismiss(void *data, bool cancelled)
{
	if (cancelled) {
		report(data, "Cancelled");
	}
}

static void create_menu(struct notes *app, struct fanlight_context *context)
{
	struct fanlight_view *list = fanlight_linear_create(context, FANLIGHT_VERTICAL, 0);
	for (size_t i = 0; i < sizeof(notes) / sizeof(notes[0]); i++) {
		app->rows[i] =
			fanlight_view_add(list, fanlight_button_create(context, notes[i][0], on_choose, app));
		fanlight_button_set_style(app->rows[i], FANLIGHT_BUTTON_FLAT);
		fanlight_view_set_size(app->rows[i], 168, FANLIGHT_SIZE_WRAP_CONTENT);
	}
	app->menu = fanlight_popup_create(list);
	fanlight_popup_on_dismiss(app->menu, on_dismiss, app);
}

static void create_dialog(struct notes *app, struct fanlight_context *context)
{
	app->dialog = fanlight_dialog_create(context, "Clear this note?",
	                                     "Escape or a touch outside keeps it as it is.");
	fanlight_dialog_add_button(app->dialog, "Keep", NULL, NULL);
	fanlight_button_set_style(fanlight_dialog_add_button(app->dialog, "Clear", on_confirm, app),
	                          FANLIGHT_BUTTON_PRIMARY);
	fanlight_dialog_on_dismiss(app->dialog, on_dismiss, app);
}

static void on_create(void *data, struct fanlight_activity *activity)
{
	struct notes *app = data;
	struct fanlight_context *context = fanlight_activity_get_context(activity);
	struct fanlight_view *page = fanlight_linear_create(context, FANLIGHT_VERTICAL, 12);
	fanlight_view_set_padding(page, 24, 20, 24, 20);

	app->title = fanlight_view_add(page, fanlight_text_create(context, notes[0][0]));
	fanlight_text_set_style(app->title, FANLIGHT_TEXT_HEADLINE);
	app->body = fanlight_view_add(page, fanlight_text_create(context, notes[0][1]));
	fanlight_view_set_weight(app->body, 1);

	struct fanlight_view *bar =
		fanlight_view_add(page, fanlight_linear_create(context, FANLIGHT_HORIZONTAL, 8));
	fanlight_view_set_size(bar, FANLIGHT_SIZE_MATCH_PARENT, FANLIGHT_SIZE_WRAP_CONTENT);
	fanlight_view_set_gravity(bar, FANLIGHT_GRAVITY_CENTER_VERTICAL);
	app->status = fanlight_view_add(bar, fanlight_text_create(context, "3 notes"));
	fanlight_text_set_style(app->status, FANLIGHT_TEXT_CAPTION);
	fanlight_view_set_weight(app->status, 1);
	app->open = fanlight_view_add(bar, fanlight_button_create(context, "Open…", on_open, app));
	fanlight_view_add(bar, fanlight_button_create(context, "Clear…", on_clear, app));

	create_menu(app, context);
	create_dialog(app, context);
	fanlight_activity_set_content_view(activity, page);
}

static void on_attach(void *data, struct fanlight_activity *activity)
{
	struct notes *app = data;
	fanlight_view_focus(app->open);
}

int main(void)
{
	struct notes state = {0};
	struct fanlight_activity_listener listener = {.create = on_create, .attach = on_attach};
	struct fanlight_error error;
	struct fanlight_app *app = fanlight_app_create("org.fanlight.demo.activity", &error);
	bool ok = app && fanlight_activity_start(app, "Notes", &listener, &state, &error) &&
	          fanlight_app_run(app, &error);
	if (!ok) {
		fprintf(stderr, "fanlight-demo-activity: %s\n", error.message);
	}
	fanlight_app_destroy(app);
	return !ok;
}
