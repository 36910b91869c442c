/*
 * The whole path from a refusal to a restart. The harness stores nothing, and only the harness has
 * input, so the compositor that must remember runs in a window of one.
 */
#include <signal.h>
#include <stdlib.h>

#include "tests/fixture/card.h"

#define BUBBLE_AREA "260 160 80 20" /* on the outer screen */
#define MAX_CLICKS 5000 /* far more than fit into the guard's time */

static struct process *log_in(const char *outer)
{
	struct process *inner = process_start(
		"env WAYLAND_DISPLAY=%s fanlight --backend wayland --size 800x600 --config %s", outer,
		folder_write("inner.ini", "[shell]\n" NO_DESKTOP));
	char display[100], control[200];
	ck_assert_int_eq(sscanf(stream_find(&inner->err, "fanlight: ready"),
	                        "fanlight: ready on WAYLAND_DISPLAY=%99s FANLIGHT_SOCKET=%199s",
	                        display, control),
	                 2);
	setenv("WAYLAND_DISPLAY", display, 1);
	setenv("FANLIGHT_SOCKET", control, 1);
	AWAIT_STACK("*Fanlight");
	return inner;
}

static void log_out(struct process *inner)
{
	app_abandon_all();
	ck_assert_int_eq(process_stop(inner, SIGTERM), 0);
	AWAIT_STACK("");
}

/* The inner clock runs, and no event ends the guard, so the user clicks until the card takes it. */
static void click_until_answered(enum card_button button, struct app *app,
                                 const struct card_request *request)
{
	struct json_object *window = json_tokener_parse(
		process_output("fanlightctl --json wait window --title Permission --focused"));
	struct fanlight_frame card = ctl_box(window), screen = ctl_box(ctl_window("Fanlight"));
	json_object_put(window);
	card.x += screen.x;
	card.y += screen.y;
	for (int clicks = 0; !*request->answer; clicks++, app_sync(app)) {
		ck_assert_msg(clicks < MAX_CLICKS, "the prompt took no click");
		/* wlroots learns where a nested pointer is only when that moves. */
		card.x ^= 1;
		card_click_in(card, button);
	}
}

TEST(a_refused_overlay_is_allowed_by_a_click_and_a_restart_remembers)
{
	SESSION_START(.shell = false);
	const char *outer = arena_printf("%s", getenv("WAYLAND_DISPLAY"));
	struct process *inner = log_in(outer);
	struct app *app = app_connect(ASKER);
	ASSERT_HEARD(card_open_bubble(app), "rejected", "rejected permission_denied not_granted");

	struct card_request *request = card_request(app, FANLIGHT_PERMISSION_OVERLAY);
	click_until_answered(CARD_ALLOW, app, request);
	ck_assert_str_eq(request->answer, "yes");
	card_open_bubble(app);
	AWAIT_AREA(RED, BUBBLE_AREA);

	log_out(inner);
	inner = log_in(outer);
	card_open_bubble(app_connect(ASKER));
	AWAIT_AREA(RED, BUBBLE_AREA);
	log_out(inner);
}
