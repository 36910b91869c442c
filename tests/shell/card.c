#include "tests/shell/card.h"

#define BUTTONS_FROM_BOTTOM 44

static void hear_answer(void *data, const char *event, const union wl_argument *arguments)
{
	((struct card_request *)data)->answer =
		arguments[0].u == FANLIGHT_PERMISSION_STATE_GRANTED ? "yes" : "no";
}

struct card_request *card_request(struct app *app, enum fanlight_permission permission)
{
	struct card_request *request = arena_alloc(sizeof(*request));
	request->answer = "";
	journal_follow(NULL, fanlight_window_manager_v1_request_permission(app->windows, permission),
	               hear_answer, request);
	app_sync(app);
	return request;
}

int card_await_guarded(int old)
{
	for (;;) {
		struct json_object *window = json_object_object_get(ctl_event("window_changed"), "window");
		if (strcmp(ctl_field(window, "title"), "Permission") == 0 &&
		    ctl_number(window, "visible") && ctl_number(window, "focused") &&
		    ctl_number(window, "id") != old) {
			return ctl_number(window, "id");
		}
	}
}

int card_await(int old)
{
	int id = card_await_guarded(old);
	ctl_advance(GUARD_MS);
	return id;
}

void card_click_in(struct fanlight_frame card, enum card_button button)
{
	ctl_click(card.x + card.width * (int)button / 6, card.y + card.height - BUTTONS_FROM_BOTTOM);
}

void card_click(enum card_button button)
{
	card_click_in(ctl_box(ctl_window("Permission")), button);
}

struct win *card_open_bubble(struct app *app)
{
	return WIN_OPEN(app, "bubble", RED, .type = FANLIGHT_TYPE_APPLICATION_OVERLAY,
	                .flags = FANLIGHT_FLAG_NOT_FOCUSABLE, .gravity = LEFT_TOP, .x = 20, .y = 100,
	                .width = 80, .height = 20);
}
