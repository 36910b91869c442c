/* Several fingers, a finger that slips, and one whose window goes. */
#include "tests/fixture/scene.h"

#define TOUCHES "touch_down touch_motion touch_up touch_cancel"

static struct win *open_notes(void)
{
	return WIN_OPEN(app_connect(NOTES), "notes", BLUE, .own_width = 1280, .own_height = 720);
}

TEST(without_split_touch_a_second_finger_stays_with_the_first_window)
{
	struct win *notes = open_notes(), *bubble = scene_bubble(FANLIGHT_FLAG_NOT_FOCUSABLE);
	ctl_down(0, 110, 310);
	ctl_down(1, 500, 500);
	ASSERT_HEARD(bubble, TOUCHES, "touch_down 0 10 10; touch_down 1 400 200");
	ASSERT_HEARD(notes, TOUCHES, "");
}

TEST(with_it_each_window_has_its_own_fingers)
{
	struct win *notes = open_notes();
	struct win *bubble = scene_bubble(FANLIGHT_FLAG_NOT_FOCUSABLE | FANLIGHT_FLAG_SPLIT_TOUCH);
	ctl_down(0, 110, 310);
	ctl_down(1, 500, 500);
	ctl_move(1, 120, 320);
	ctl_up(0, 110, 310);
	ASSERT_HEARD(bubble, TOUCHES, "touch_down 0 10 10; touch_up 0");
	ASSERT_HEARD(notes, TOUCHES, "touch_down 1 500 500; touch_motion 1 120 320");
}

TEST(a_finger_that_leaves_a_slippery_window_is_cancelled_there_and_lands_in_the_next)
{
	struct win *notes = open_notes();
	struct win *bubble = scene_bubble(FANLIGHT_FLAG_NOT_FOCUSABLE | FANLIGHT_FLAG_SLIPPERY);
	ctl_grant(BUBBLE, "system");
	ctl_down(0, 110, 310);
	ctl_move(0, 500, 500);
	ctl_move(0, 510, 500);
	ctl_up(0, 510, 500);
	ASSERT_HEARD(bubble, TOUCHES, "touch_down 0 10 10; touch_cancel");
	ASSERT_HEARD(notes, TOUCHES, "touch_down 0 500 500; touch_motion 0 510 500; touch_up 0");
}

TEST(a_gesture_is_cancelled_when_its_window_goes_and_reaches_no_other)
{
	struct win *notes = open_notes(), *bubble = scene_bubble(FANLIGHT_FLAG_NOT_FOCUSABLE);
	ctl_down(0, 110, 310);
	fanlight_window_v1_destroy(bubble->params);
	ctl_move(0, 500, 500);
	ctl_up(0, 500, 500);
	ASSERT_HEARD(bubble, TOUCHES, "touch_down 0 10 10; touch_cancel");
	ASSERT_HEARD(notes, TOUCHES, "");
}
