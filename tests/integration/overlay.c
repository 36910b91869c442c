/* A floating button over a real terminal: refused, granted, dragged and revoked. */
#include "tests/fixture/scene.h"

#define BUBBLE_COMMAND \
	"fanlightctl launch --package " BUBBLE " -- fanlight-window --type application_overlay " \
	"--flags not_focusable --gravity left,top --x 100 --y 300 --size 64x64 --color ff0000 " \
	"--title bubble --draggable"

static struct win *open_button(struct app *app)
{
	return WIN_OPEN(app, "bubble", RED, .type = FANLIGHT_TYPE_APPLICATION_OVERLAY,
	                .flags = FANLIGHT_FLAG_NOT_FOCUSABLE, AT(100, 300, 64, 64), .draggable = true);
}

TEST(an_overlay_shows_above_foot_only_while_its_package_holds_the_grant)
{
	struct process *foot = scene_foot();
	struct app *app = app_connect(BUBBLE);

	struct win *bubble = open_button(app);
	ASSERT_HEARD(bubble, "added rejected", "rejected permission_denied not_granted");
	ASSERT_CONTAINS(journal_string(&bubble->journal, "rejected"),
	                "fanlightctl grant " BUBBLE " overlay");
	ASSERT_STACK("*foot");
	ASSERT_AREA(RED, "nowhere");

	process_output("fanlightctl grant " BUBBLE " overlay");
	bubble = open_button(app);
	ASSERT_HEARD(bubble, "added frame", "added; frame 100 300 64 64");
	ASSERT_STACK("bubble *foot");
	ASSERT_AREA(RED, "100 300 64 64");

	process_output("fanlightctl input drag 110 310 510 210");
	ASSERT_FRAME("bubble", "500 200 64 64");
	ASSERT_AREA(RED, "500 200 64 64");

	process_output("fanlightctl input type 'still mine'");
	ctl_key("Return");
	ck_assert_str_eq(stream_line(&foot->out), "still mine");
	ASSERT_HEARD(bubble, "focus keyboard_enter key", "");

	FORGET(bubble);
	process_output("fanlightctl revoke " BUBBLE " overlay");
	ASSERT_HEARD(bubble, "visibility removed", "visibility permission");
	ASSERT_STACK("(bubble) *foot");
	ASSERT_FIELD(ctl_window("bubble"), "hidden_by", "permission");
	ASSERT_AREA(RED, "nowhere");

	process_output("fanlightctl grant " BUBBLE " overlay");
	ASSERT_STACK("bubble *foot");
	ASSERT_AREA(RED, "500 200 64 64");
}

static const int fingers[] = {POINTER, 0};

TEST_EACH(a_dragged_overlay_moves_once_for_each_step_and_never_back, fingers)
{
	struct win *bubble = open_button(scene_app_with(BUBBLE, "overlay"));
	ctl_down(*row, 110, 310);
	FORGET(bubble);

	/* Short steps stay inside the window and long ones leave it. */
	for (int step = 1; step <= 512; step *= 2) {
		ctl_move(*row, 110 + step, 310 - step / 2);
		ASSERT_HEARD(bubble, "frame",
		             arena_printf("frame %d %d 64 64", 100 + step, 300 - step / 2));
	}
	ctl_up(*row, 622, 54);
	ASSERT_HEARD(bubble, "frame", "");
	ASSERT_AREA(RED, "612 44 64 64");
}

TEST(the_tools_alone_can_float_a_button_over_foot)
{
	scene_foot();
	struct process *refused = process_run(BUBBLE_COMMAND);
	ASSERT_FIELD(process_event(refused, "rejected"), "result", "permission_denied");
	ck_assert_int_eq(refused->status, 1);

	process_output("fanlightctl grant " BUBBLE " overlay");
	process_start(BUBBLE_COMMAND);
	AWAIT_STACK("bubble *foot");
	ASSERT_AREA(RED, "100 300 64 64");

	process_output("fanlightctl input drag 110 310 510 210");
	AWAIT_TEXT(ctl_frame("bubble"), "500 200 64 64");
	ASSERT_STACK("bubble *foot");
	ASSERT_AREA(RED, "500 200 64 64");
}

TEST(an_overlay_stays_above_an_activity_that_starts_later)
{
	scene_bubble(FANLIGHT_FLAG_NOT_FOCUSABLE);
	scene_activity(app_connect(NOTES), "notes", BLUE);
	ASSERT_STACK("bubble *notes");
	ASSERT_AREA(RED, "100 300 64 64");
}

TEST(revoking_in_mid_drag_cancels_the_gesture_and_lets_touches_through)
{
	struct win *notes = scene_activity(app_connect(NOTES), "notes", BLUE);
	struct win *bubble = scene_bubble(FANLIGHT_FLAG_NOT_FOCUSABLE);
	ctl_down(0, 110, 310);
	FORGET(bubble);

	ctl_revoke(BUBBLE, "overlay");
	ASSERT_CONTAINS(journal_take(&bubble->journal, "gesture"), "gesture cancel 0");
	ctl_up(0, 110, 310);
	ctl_tap(110, 310);
	ASSERT_HEARD(bubble, "gesture touch_down", "");
	ASSERT_HEARD(notes, "touch_down", "touch_down 0 110 310");
}
