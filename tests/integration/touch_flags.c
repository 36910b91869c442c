/* The four flags that steer input, for a tap and for a click. */
#include "tests/fixture/scene.h"

#define PRESSES "press touch_down"

static const struct device {
	void (*press)(int x, int y);
	const char *event;
} devices[] = {{ctl_tap, "touch_down 0"}, {ctl_click, "press left"}};

static const char *at(const struct device *device, int x, int y)
{
	return arena_printf("%s %d %d", device->event, x, y);
}

static struct win *open_notes(void)
{
	return scene_activity(app_connect(NOTES), "notes", BLUE);
}

TEST_EACH(without_flags_an_overlay_takes_the_keyboard_and_every_press, devices)
{
	struct win *notes = open_notes(), *bubble = scene_bubble(0);
	row->press(10, 20);
	ctl_type("a");
	ASSERT_HEARD(bubble, PRESSES, at(row, -90, -280));
	ASSERT_HEARD(bubble, "key", "key a");
	ASSERT_HEARD(notes, PRESSES " key", "");
}

TEST_EACH(not_touch_modal_leaves_outside_presses_and_with_them_the_keyboard, devices)
{
	struct win *notes = open_notes(), *bubble = scene_bubble(FANLIGHT_FLAG_NOT_TOUCH_MODAL);
	row->press(10, 20);
	ASSERT_HEARD(notes, PRESSES, at(row, 10, 20));
	ASSERT_HEARD(bubble, PRESSES " outside", "");
	ASSERT_STACK("bubble *notes");
}

TEST_EACH(not_focusable_takes_presses_inside_and_never_the_keyboard, devices)
{
	struct win *notes = open_notes(), *bubble = scene_bubble(FANLIGHT_FLAG_NOT_FOCUSABLE);
	row->press(10, 20);
	row->press(163, 363);
	ctl_type("a");
	ASSERT_HEARD(bubble, PRESSES " key", at(row, 63, 63));
	ASSERT_HEARD(notes, PRESSES, at(row, 10, 20));
	ASSERT_HEARD(notes, "key", "key a");
}

TEST_EACH(not_touchable_lets_presses_through_a_window_that_shows, devices)
{
	struct win *bubble = scene_bubble(FANLIGHT_FLAG_NOT_TOUCHABLE);
	struct win *own = scene_activity(bubble->app, "own", BLUE);
	row->press(110, 310);
	ASSERT_HEARD(own, PRESSES, at(row, 110, 310));
	ASSERT_HEARD(bubble, PRESSES " enter", "");
	ASSERT_AREA(0xcc0033, "100 300 64 64");
}

TEST_EACH(watch_outside_touch_gives_the_position_only_within_a_package, devices)
{
	struct win *bubble =
		scene_bubble(FANLIGHT_FLAG_NOT_FOCUSABLE | FANLIGHT_FLAG_WATCH_OUTSIDE_TOUCH);
	row->press(10, 20);
	ASSERT_HEARD(bubble, "outside", "");

	open_notes();
	row->press(10, 20);
	ASSERT_HEARD(bubble, "outside", "outside 0 0");

	scene_activity(bubble->app, "own", GREEN);
	row->press(10, 20);
	row->press(110, 310);
	ASSERT_HEARD(bubble, "outside", "outside 10 20");
}

TEST_EACH(a_modal_dialog_takes_the_presses_on_its_own_activity_alone, devices)
{
	struct win *notes = open_notes();
	struct app *app = app_connect(BUBBLE);
	const char *token = app_start_activity(app)->text;
	WIN_OPEN(app, "main", GREEN, .type = FANLIGHT_TYPE_BASE_APPLICATION, .token = token,
	         AT(100, 100, 400, 300));
	struct win *dialog = WIN_OPEN(app, "dialog", RED, .type = FANLIGHT_TYPE_APPLICATION,
	                              .token = token, .width = 200, .height = 100);
	row->press(110, 110);
	ASSERT_HEARD(dialog, PRESSES, at(row, -90, -90));

	row->press(900, 600);
	ASSERT_HEARD(notes, PRESSES, at(row, 900, 600));
	ASSERT_STACK("*notes dialog main");
	ASSERT_AREA(RED, "nowhere");
}

TEST(an_update_of_the_flags_moves_the_keyboard)
{
	struct win *notes = open_notes(), *bubble = scene_bubble(0);
	fanlight_window_v1_set_flags(bubble->params, FANLIGHT_FLAG_NOT_FOCUSABLE);
	ASSERT_HEARD(win_commit(bubble), "focus", "focus 1; focus 0");
	ctl_type("a");
	ASSERT_HEARD(notes, "focus key", "focus 1; focus 0; focus 1; key a");
}
