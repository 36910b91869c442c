/*
 * An incoming call. Three flags wake the screen, put the call over the lock and keep it lit. The
 * call has an activity of its own, so the rest of the app stays hidden. With --ring it rings at
 * once, as when a modem's service starts it.
 */
#include <fanlight/views.h>
#include <stdio.h>
#include <string.h>

#define RING_AFTER_MS 10000
#define ANSWER_COLOR 0xff8fd3a7

struct phone {
	struct fanlight_app *app;
	struct fanlight_view *ring_button;
	struct fanlight_source *ring_timer;
	struct fanlight_activity *call; /* NULL between calls */
	struct fanlight_view *state, *end_button;
};

static struct fanlight_view *add_text(struct fanlight_view *page, const char *text,
                                      enum fanlight_text_style style)
{
	struct fanlight_view *view =
		fanlight_view_add(page, fanlight_text_create(fanlight_view_get_context(page), text));
	fanlight_text_set_style(view, style);
	return view;
}

static struct fanlight_view *add_button(struct fanlight_view *row, const char *label,
                                        uint32_t color, fanlight_click_func clicked, void *data)
{
	struct fanlight_view *button = fanlight_view_add(
		row, fanlight_button_create(fanlight_view_get_context(row), label, clicked, data));
	fanlight_view_set_size(button, 128, 52);
	fanlight_view_set_background(button, color, 26);
	fanlight_text_set_style(button, FANLIGHT_TEXT_TITLE);
	fanlight_text_set_color(button, FANLIGHT_COLOR_SURFACE);
	return button;
}

static void on_answer(void *data, struct fanlight_view *button)
{
	struct phone *phone = data;
	fprintf(stderr, "Answered\n");
	fanlight_view_set_visible(button, false);
	fanlight_text_set(phone->state, "Connected");
	fanlight_text_set_color(phone->state, ANSWER_COLOR);
	fanlight_text_set(phone->end_button, "Hang up");
}

static void on_end(void *data, struct fanlight_view *button)
{
	fanlight_activity_finish(((struct phone *)data)->call);
}

static void on_call_create(void *data, struct fanlight_activity *activity)
{
	struct phone *phone = data;
	struct fanlight_context *context = fanlight_activity_get_context(activity);
	struct fanlight_view *page = fanlight_linear_create(context, FANLIGHT_VERTICAL, 12);
	fanlight_view_set_gravity(page, FANLIGHT_GRAVITY_CENTER);

	struct fanlight_view *face = add_text(page, "AL", FANLIGHT_TEXT_HEADLINE);
	fanlight_view_set_size(face, 96, 96);
	fanlight_view_set_gravity(face, FANLIGHT_GRAVITY_CENTER);
	fanlight_view_set_background(face, 0xff5d5a9c, 48);
	fanlight_view_set_padding(add_text(page, "Ada Lovelace", FANLIGHT_TEXT_HEADLINE), 0, 10, 0, 0);
	phone->state = add_text(page, "Incoming call", FANLIGHT_TEXT_BODY);
	fanlight_text_set_color(phone->state, FANLIGHT_COLOR_MUTED);

	struct fanlight_view *row =
		fanlight_view_add(page, fanlight_linear_create(context, FANLIGHT_HORIZONTAL, 20));
	fanlight_view_set_padding(row, 0, 56, 0, 0);
	phone->end_button = add_button(row, "Decline", FANLIGHT_COLOR_DANGER, on_end, phone);
	add_button(row, "Answer", ANSWER_COLOR, on_answer, phone);

	struct fanlight_params *params = fanlight_activity_get_params(activity);
	params->width = 360;
	params->height = 440;
	params->flags |= FANLIGHT_FLAG_SHOW_WHEN_LOCKED | FANLIGHT_FLAG_TURN_SCREEN_ON |
	                 FANLIGHT_FLAG_KEEP_SCREEN_ON;
	fanlight_activity_set_content_view(activity, page);
}

static void on_call_destroy(void *data, struct fanlight_activity *activity)
{
	fprintf(stderr, "Ended\n");
	((struct phone *)data)->call = NULL;
}

static bool ring(struct phone *phone, struct fanlight_error *error)
{
	struct fanlight_activity_listener listener = {.create = on_call_create,
	                                              .destroy = on_call_destroy};
	if (!phone->call) {
		phone->call = fanlight_activity_start(phone->app, "Call", &listener, phone, error);
	}
	return phone->call;
}

static void on_timer(void *data)
{
	struct phone *phone = data;
	fanlight_view_set_enabled(phone->ring_button, true);
	ring(phone, NULL);
}

static void on_ring_soon(void *data, struct fanlight_view *button)
{
	fanlight_view_set_enabled(button, false);
	fanlight_timer_start(((struct phone *)data)->ring_timer, RING_AFTER_MS);
}

static void on_phone_create(void *data, struct fanlight_activity *activity)
{
	struct phone *phone = data;
	struct fanlight_context *context = fanlight_activity_get_context(activity);
	struct fanlight_view *page = fanlight_linear_create(context, FANLIGHT_VERTICAL, 14);
	fanlight_view_set_padding(page, 24, 20, 24, 24);
	add_text(page, "A call over the lock", FANLIGHT_TEXT_HEADLINE);
	add_text(page, "Press the button, and then lock the session with swaylock or fanlightctl lock.",
	         FANLIGHT_TEXT_BODY);
	phone->ring_timer = fanlight_timer_create(context, on_timer, phone);
	phone->ring_button = fanlight_view_add(
		page, fanlight_button_create(context, "Ring in 10 seconds", on_ring_soon, phone));
	fanlight_button_set_style(phone->ring_button, FANLIGHT_BUTTON_PRIMARY);
	fanlight_activity_get_params(activity)->width = 400;
	fanlight_activity_get_params(activity)->height = 216;
	fanlight_activity_set_content_view(activity, page);

	/* Ask now: once the session is locked, there is nobody to answer. */
	if (fanlight_app_get_fanlight(phone->app)) {
		fanlight_app_request_permission(phone->app, FANLIGHT_PERMISSION_LOCK_SCREEN, NULL, NULL,
		                                NULL);
	}
}

int main(int argc, char **argv)
{
	bool at_once = argc == 2 && strcmp(argv[1], "--ring") == 0;
	if (argc > 1 && !at_once) {
		fprintf(stderr, "Usage: fanlight-demo-call [--ring]\n");
		return 2;
	}
	struct fanlight_error error;
	struct phone phone = {.app = fanlight_app_create("org.fanlight.demo.call", &error)};
	struct fanlight_activity_listener listener = {.create = on_phone_create};
	bool ok = phone.app &&
	          (at_once ? ring(&phone, &error)
	                   : fanlight_activity_start(phone.app, "Phone", &listener, &phone, &error) !=
	                         NULL) &&
	          fanlight_app_run(phone.app, &error);
	if (!ok) {
		fprintf(stderr, "fanlight-demo-call: %s\n", error.message);
	}
	fanlight_app_destroy(phone.app);
	return !ok;
}
