/* Each way to get Android's BadTokenException. Here it is an error value, and the app goes on. */
#include <fanlight/views.h>
#include <stdio.h>

struct demo {
	struct fanlight_activity *activity;
	struct fanlight_context *context;
	struct fanlight_view *first, *verdict, *sentence;
};

static void report(struct demo *demo, const struct fanlight_error *error)
{
	char verdict[128];
	snprintf(verdict, sizeof(verdict), "%s (%s)", fanlight_result_name(error->result),
	         fanlight_reason_name(error->reason));
	fprintf(stderr, "%s: %s\n", verdict, error->message);
	fanlight_text_set(demo->verdict, verdict);
	fanlight_text_set_color(demo->verdict, FANLIGHT_COLOR_DANGER);
	fanlight_text_set(demo->sentence, error->message);
}

/* Returns a view that is a window now, or reports why there is none. */
static struct fanlight_view *add(struct demo *demo, enum fanlight_type type, const char *token)
{
	struct fanlight_view *view = fanlight_frame_create(demo->context);
	struct fanlight_params params = fanlight_params_default();
	params.type = type;
	params.token = token;
	params.flags = FANLIGHT_FLAG_NOT_FOCUSABLE;
	params.width = params.height = 1;
	struct fanlight_error error;
	if (fanlight_wm_add_view(view, &params, &error)) {
		return view;
	}
	report(demo, &error);
	fanlight_view_destroy(view);
	return NULL;
}

static void try_add(struct demo *demo, enum fanlight_type type, const char *token)
{
	fanlight_view_destroy(add(demo, type, token));
}

static const char *token_of(const struct fanlight_view *view)
{
	const struct fanlight_window *window = fanlight_wm_get_window(view);
	return window ? fanlight_window_get_token(window) : NULL;
}

static void no_token(void *data, struct fanlight_view *button)
{
	struct demo *demo = data;
	struct fanlight_app *app = fanlight_context_get_app(demo->context);
	struct fanlight_dialog *dialog =
		fanlight_dialog_create(fanlight_app_get_context(app), "No activity", NULL);
	struct fanlight_error error;
	if (!fanlight_dialog_show(dialog, &error)) {
		report(demo, &error);
	}
	fanlight_dialog_destroy(dialog);
}

static void made_up(void *data, struct fanlight_view *button)
{
	try_add(data, FANLIGHT_TYPE_APPLICATION, "0123456789abcdef0123456789abcdef");
}

static void finished(void *data, struct fanlight_view *button)
{
	struct demo *demo = data;
	struct fanlight *fanlight = fanlight_app_get_fanlight(fanlight_context_get_app(demo->context));
	struct fanlight_token *activity =
		fanlight ? fanlight_token_start_activity(fanlight, NULL) : NULL;
	char token[128];
	snprintf(token, sizeof(token), "%s", activity ? fanlight_token_get_string(activity) : "");
	fanlight_token_destroy(activity);
	try_add(demo, FANLIGHT_TYPE_APPLICATION, token);
}

static void not_an_activity(void *data, struct fanlight_view *button)
{
	try_add(data, FANLIGHT_TYPE_APPLICATION, token_of(button));
}

static void not_a_window(void *data, struct fanlight_view *button)
{
	struct demo *demo = data;
	try_add(demo, FANLIGHT_TYPE_APPLICATION_PANEL, fanlight_activity_get_token(demo->activity));
}

static void nested(void *data, struct fanlight_view *button)
{
	struct fanlight_view *panel = add(data, FANLIGHT_TYPE_APPLICATION_PANEL, NULL);
	if (panel) {
		try_add(data, FANLIGHT_TYPE_APPLICATION_SUB_PANEL, token_of(panel));
		fanlight_view_destroy(panel);
	}
}

static void stray_toast(void *data, struct fanlight_view *button)
{
	try_add(data, FANLIGHT_TYPE_TOAST, NULL);
}

static void status_bar(void *data, struct fanlight_view *button)
{
	try_add(data, FANLIGHT_TYPE_STATUS_BAR, NULL);
}

static const struct {
	const char *label;
	fanlight_click_func attempt;
} cases[] = {
	{"Dialog from the app's context", no_token},
	{"Made-up token", made_up},
	{"Finished activity", finished},
	{"Dialog with a window's token", not_an_activity},
	{"Popup with an activity's token", not_a_window},
	{"Popup of a popup", nested},
	{"Toast out of turn", stray_toast},
	{"Status bar without permission", status_bar},
};

static void on_create(void *data, struct fanlight_activity *activity)
{
	struct demo *demo = data;
	struct fanlight_context *context = fanlight_activity_get_context(activity);
	demo->activity = activity;
	demo->context = context;
	struct fanlight_view *page = fanlight_linear_create(context, FANLIGHT_VERTICAL, 8);
	fanlight_view_set_padding(page, 24, 20, 24, 24);

	struct fanlight_view *row = NULL;
	for (size_t i = 0; i < sizeof(cases) / sizeof(cases[0]); i++) {
		if (i % 2 == 0) {
			row = fanlight_view_add(page, fanlight_linear_create(context, FANLIGHT_HORIZONTAL, 8));
			fanlight_view_set_size(row, FANLIGHT_SIZE_MATCH_PARENT, FANLIGHT_SIZE_WRAP_CONTENT);
		}
		struct fanlight_view *button = fanlight_view_add(
			row, fanlight_button_create(context, cases[i].label, cases[i].attempt, demo));
		fanlight_view_set_weight(button, 1);
		demo->first = demo->first ? demo->first : button;
	}

	struct fanlight_view *answer =
		fanlight_view_add(page, fanlight_linear_create(context, FANLIGHT_VERTICAL, 8));
	fanlight_view_set_size(answer, FANLIGHT_SIZE_MATCH_PARENT, FANLIGHT_SIZE_WRAP_CONTENT);
	fanlight_view_set_weight(answer, 1);
	fanlight_view_set_padding(answer, 16, 14, 16, 14);
	fanlight_view_set_background(answer, 0xff1c222d, 10);
	demo->verdict = fanlight_view_add(answer, fanlight_text_create(context, "result (reason)"));
	fanlight_text_set_style(demo->verdict, FANLIGHT_TEXT_CODE);
	demo->sentence = fanlight_view_add(
		answer, fanlight_text_create(context, "Each button asks for a window that is refused."));

	fanlight_activity_get_params(activity)->width = 640;
	fanlight_activity_set_content_view(activity, page);
}

static void on_attach(void *data, struct fanlight_activity *activity)
{
	struct demo *demo = data;
	fanlight_view_focus(demo->first);
}

int main(void)
{
	struct demo demo = {0};
	struct fanlight_activity_listener listener = {.create = on_create, .attach = on_attach};
	struct fanlight_error error;
	struct fanlight_app *app = fanlight_app_create("org.fanlight.demo.bad-token", &error);
	bool ok = app && fanlight_activity_start(app, "Bad tokens", &listener, &demo, &error) &&
	          fanlight_app_run(app, &error);
	if (!ok) {
		fprintf(stderr, "fanlight-demo-bad-token: %s\n", error.message);
	}
	fanlight_app_destroy(app);
	return !ok;
}
