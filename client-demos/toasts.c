/* Toasts of every kind, what becomes of each, and a flood that meets the package's limit. */
#include <fanlight/views.h>
#include <stdio.h>

#define FLOOD 60

/* A toast that is followed. */
struct entry {
	const char *name;
	enum fanlight_toast_duration duration;
	struct fanlight_app_toast *toast;
	struct fanlight_view *button, *status;
};

struct demo {
	struct fanlight_context *context;
	struct entry entries[4], flood;
	struct fanlight_app_toast *flooded[FLOOD];
	int refused;
};

static void report(struct entry *entry, const char *text)
{
	fprintf(stderr, "%s: %s\n", entry->name, text);
	fanlight_text_set(entry->status, text);
}

static void on_outcome(void *data, enum fanlight_toast_outcome outcome,
                       const struct fanlight_error *refusal)
{
	report(data, refusal                            ? refusal->message
	             : outcome == FANLIGHT_TOAST_SHOWN  ? "Showing"
	             : outcome == FANLIGHT_TOAST_HIDDEN ? "Its time is up"
	                                                : "Cancelled");
}

static void on_show(void *data, struct fanlight_view *button)
{
	struct entry *entry = data;
	struct fanlight_error error;
	report(entry,
	       fanlight_app_toast_show(entry->toast, entry->duration, &error) ? "Sent" : error.message);
}

static void on_cancel(void *data, struct fanlight_view *button)
{
	struct demo *demo = data;
	for (size_t i = 0; i < FLOOD; i++) {
		fanlight_app_toast_cancel(demo->flooded[i]);
	}
	for (size_t i = 0; i < sizeof(demo->entries) / sizeof(demo->entries[0]); i++) {
		fanlight_app_toast_cancel(demo->entries[i].toast);
	}
}

static void report_flood(struct demo *demo)
{
	char text[64];
	snprintf(text, sizeof(text), "%d queued, %d refused", FLOOD - demo->refused, demo->refused);
	fanlight_text_set(demo->flood.status, text);
}

static void on_flood_outcome(void *data, enum fanlight_toast_outcome outcome,
                             const struct fanlight_error *refusal)
{
	struct demo *demo = data;
	if (refusal) {
		demo->refused++;
		report_flood(demo);
		fprintf(stderr, "Flood: %s\n", fanlight_text_get(demo->flood.status));
	}
}

static void on_flood(void *data, struct fanlight_view *button)
{
	struct demo *demo = data;
	demo->refused = 0;
	for (int i = 0; i < FLOOD; i++) {
		char text[32];
		snprintf(text, sizeof(text), "Toast %d of %d", i + 1, FLOOD);
		if (!demo->flooded[i]) {
			demo->flooded[i] = fanlight_app_toast_create_text(demo->context, text);
			fanlight_app_toast_on_outcome(demo->flooded[i], on_flood_outcome, demo);
		}
		if (!fanlight_app_toast_show(demo->flooded[i], FANLIGHT_TOAST_DURATION_SHORT, NULL)) {
			demo->refused++;
		}
	}
	report_flood(demo);
}

static struct fanlight_app_toast *create_custom(struct fanlight_context *context)
{
	struct fanlight_view *view = fanlight_text_create(context, "★ Any view can be a toast");
	fanlight_text_set_style(view, FANLIGHT_TEXT_TITLE);
	fanlight_text_set_color(view, FANLIGHT_COLOR_ON_ACCENT);
	fanlight_view_set_background(view, FANLIGHT_COLOR_ACCENT, 14);
	fanlight_view_set_padding(view, 24, 14, 24, 14);
	return fanlight_app_toast_create_custom(view);
}

/* Adds a button with a line of text beside it. */
static void add_row(struct fanlight_view *page, struct entry *entry, const char *text,
                    fanlight_click_func clicked, void *data)
{
	struct fanlight_context *context = fanlight_view_get_context(page);
	struct fanlight_view *row =
		fanlight_view_add(page, fanlight_linear_create(context, FANLIGHT_HORIZONTAL, 16));
	fanlight_view_set_size(row, FANLIGHT_SIZE_MATCH_PARENT, FANLIGHT_SIZE_WRAP_CONTENT);
	fanlight_view_set_gravity(row, FANLIGHT_GRAVITY_CENTER_VERTICAL);
	entry->button =
		fanlight_view_add(row, fanlight_button_create(context, entry->name, clicked, data));
	fanlight_view_set_size(entry->button, 150, FANLIGHT_SIZE_WRAP_CONTENT);
	entry->status = fanlight_view_add(row, fanlight_text_create(context, text));
	fanlight_text_set_color(entry->status, FANLIGHT_COLOR_MUTED);
	fanlight_text_set_max_lines(entry->status, 2);
	fanlight_view_set_weight(entry->status, 1);
}

static void add_toast(struct fanlight_view *page, struct entry *entry, const char *name,
                      const char *text, enum fanlight_toast_duration duration,
                      struct fanlight_app_toast *toast)
{
	*entry = (struct entry){.name = name, .duration = duration, .toast = toast};
	fanlight_app_toast_on_outcome(toast, on_outcome, entry);
	add_row(page, entry, text, on_show, entry);
}

static void on_create(void *data, struct fanlight_activity *activity)
{
	struct demo *demo = data;
	struct fanlight_context *context = demo->context = fanlight_activity_get_context(activity);
	struct fanlight_view *page = fanlight_linear_create(context, FANLIGHT_VERTICAL, 10);
	fanlight_view_set_padding(page, 24, 20, 24, 20);

	struct entry *entries = demo->entries;
	add_toast(page, &entries[0], "Short", "Text for 2 seconds", FANLIGHT_TOAST_DURATION_SHORT,
	          fanlight_app_toast_create_text(context, "A short toast"));
	add_toast(page, &entries[1], "Long", "Text for 3.5 seconds", FANLIGHT_TOAST_DURATION_LONG,
	          fanlight_app_toast_create_text(context, "A long toast"));
	add_toast(page, &entries[2], "Custom view", "Drawn by the app", FANLIGHT_TOAST_DURATION_LONG,
	          create_custom(context));
	add_toast(page, &entries[3], "Gravity", "At the top of the screen",
	          FANLIGHT_TOAST_DURATION_SHORT, fanlight_app_toast_create_text(context, "Up here"));
	fanlight_app_toast_set_gravity(entries[3].toast, FANLIGHT_GRAVITY_TOP, 0, 48);
	demo->flood.name = "Flood";
	add_row(page, &demo->flood, "60 at once, where 50 may queue", on_flood, demo);
	add_row(page, &(struct entry){.name = "Cancel"}, "Takes them all back", on_cancel, demo);

	fanlight_activity_get_params(activity)->width = 500;
	fanlight_activity_get_params(activity)->height = 344;
	fanlight_activity_set_content_view(activity, page);
}

static void on_attach(void *data, struct fanlight_activity *activity)
{
	struct demo *demo = data;
	fanlight_view_focus(demo->entries[0].button);
}

int main(void)
{
	struct demo demo = {0};
	struct fanlight_activity_listener listener = {.create = on_create, .attach = on_attach};
	struct fanlight_error error;
	struct fanlight_app *app = fanlight_app_create("org.fanlight.demo.toasts", &error);
	bool ok = app && fanlight_activity_start(app, "Toasts", &listener, &demo, &error) &&
	          fanlight_app_run(app, &error);
	if (!ok) {
		fprintf(stderr, "fanlight-demo-toasts: %s\n", error.message);
	}
	fanlight_app_destroy(app);
	return !ok;
}
