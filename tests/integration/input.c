/* The pointer, fingers and keyboard, through the seat. */
#include "tests/fixture/scene.h"

static struct win *open_notes(void)
{
	return WIN_OPEN(app_connect(NULL), "notes", BLUE);
}

TEST(the_pointer_reports_in_surface_coordinates)
{
	struct win *notes = open_notes();
	ctl_move(POINTER, 5, 5);
	FORGET(notes);
	ctl_move(POINTER, 450, 230);
	ASSERT_HEARD(notes, "enter", "enter 10 20");
	FORGET(notes);
	ctl_move(POINTER, 460, 250);
	ASSERT_HEARD(notes, NULL, "motion 20 40");

	ctl("{'command': 'input click', 'x': 460, 'y': 250, 'button': 'right'}");
	ctl("{'command': 'input scroll', 'x': 460, 'y': 250, 'steps': -2}");
	ctl("{'command': 'input scroll', 'x': 460, 'y': 250, 'steps': 3, 'sideways': true}");
	ctl_move(POINTER, 5, 5);
	ASSERT_HEARD(
		notes, "press release scroll leave",
		"press right 20 40; release right; scroll vertical -2; scroll horizontal 3; leave");
}

TEST(a_gesture_stays_with_the_window_in_which_it_began)
{
	struct win *notes = scene_activity(app_connect(NOTES), "notes", BLUE);
	struct win *bubble = scene_bubble(FANLIGHT_FLAG_NOT_FOCUSABLE);
	ctl_down(3, 110, 320);
	ctl_move(3, 50, 500);
	ctl_up(3, 50, 500);
	ASSERT_HEARD(bubble, "gesture touch_down touch_motion touch_up",
	             "gesture down 3 110 320 0; touch_down 3 10 20; "
	             "gesture move 3 50 500 0; touch_motion 3 -50 200; "
	             "gesture up 3 50 500 0; touch_up 3");

	ctl_down(POINTER, 110, 320);
	FORGET(bubble);
	ctl_move(POINTER, 50, 500);
	ctl_up(POINTER, 50, 500);
	ASSERT_HEARD(bubble, "gesture motion release",
	             "gesture move -1 50 500 0; motion -50 200; gesture up -1 50 500 0; release left");
	ASSERT_HEARD(notes, "gesture press release touch_down touch_up", "");
}

TEST(a_pointers_gesture_lasts_from_the_first_button_to_the_last)
{
	struct win *bubble = scene_bubble(0);
	ctl_down(POINTER, 110, 320);
	ctl("{'command': 'input down', 'x': 110, 'y': 320, 'button': 'right'}");
	ctl_up(POINTER, 110, 320);
	ASSERT_HEARD(bubble, "gesture", "gesture down -1 110 320 0");
	ctl("{'command': 'input up', 'x': 110, 'y': 320, 'button': 'right'}");
	ASSERT_HEARD(bubble, "gesture", "gesture up -1 110 320 0");
}

TEST(keys_go_to_the_focused_window_with_their_modifiers)
{
	struct win *notes = open_notes(), *other = WIN_OPEN(app_connect(NULL), "other", GREEN);
	ctl_type("a!");
	ctl_key("Shift_L+b Return");
	ASSERT_HEARD(other, "key", "key a; key Shift_L; key exclam; key Shift_L; key B; key Return");

	win_close(other);
	ctl_type("c");
	ASSERT_HEARD(notes, "keyboard_enter keyboard_leave key",
	             "keyboard_enter; keyboard_leave; keyboard_enter; key c");
}

static void (*const presses[])(int x, int y) = {ctl_click, ctl_tap};

TEST_EACH(a_press_raises_and_focuses_an_activity, presses)
{
	struct win *notes = open_notes();
	WIN_OPEN(app_connect(NULL), "other", GREEN);
	ctl_move(POINTER, 445, 215);
	ASSERT_STACK("*other notes");
	ASSERT_PIXEL(600, 400, GREEN);

	(*row)(445, 215);
	ASSERT_STACK("*notes other");
	ASSERT_PIXEL(600, 400, BLUE);
	ctl_type("a");
	ASSERT_HEARD(notes, "key", "key a");
}

TEST(a_window_that_opens_under_a_still_pointer_gets_it)
{
	ctl_move(POINTER, 450, 230);
	ASSERT_HEARD(open_notes(), "enter", "enter 10 20");
}

TEST(touches_pass_through_where_the_input_region_is_not)
{
	struct win *notes = scene_activity(app_connect(NOTES), "notes", BLUE);
	struct win *bubble = scene_bubble(FANLIGHT_FLAG_NOT_FOCUSABLE);
	struct wl_region *region = wl_compositor_create_region(bubble->app->globals.compositor);
	wl_region_add(region, 0, 0, 32, 64);
	wl_surface_set_input_region(bubble->surface, region);
	fanlight_window_v1_set_alpha(bubble->params, 800000);
	win_commit(bubble);

	ctl_tap(131, 300);
	ctl_tap(132, 300);
	ASSERT_HEARD(bubble, "touch_down", "touch_down 0 31 0");
	ASSERT_HEARD(notes, "touch_down", "touch_down 0 132 300");
}
