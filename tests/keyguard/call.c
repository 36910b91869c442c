/* swaylock, and the incoming-call demo over it. */
#include <signal.h>

#include "tests/fixture/card.h"
#include "tests/fixture/locker.h"

TEST_FIXTURE(session_set_up, session_tear_down)

#define CALL "org.fanlight.demo.call"
#define START_CALL "fanlightctl launch --package " CALL " -- fanlight-demo-call"
#define SWAYLOCK "swaylock --color 00ff00"
#define ANSWER_COLOR 0x8fd3a7

TEST(a_call_wakes_the_screen_shows_over_swaylock_and_is_answered_under_the_lock)
{
	SESSION_START(.config = "[idle]\nlock = 30\nscreen_off = 60\nlock_command = exec " SWAYLOCK);
	scene_activity(app_connect(NOTES), "notes", BLUE);
	ctl_grant(CALL, "lock-screen");
	ctl_key("a");
	ctl_advance(30000);
	AWAIT_STACK("*Lock (notes)");
	ctl_advance(30000);
	ASSERT_LIT("false");

	struct process *demo = process_start(START_CALL " --ring");
	AWAIT_STACK("Call *Lock (notes)");
	ASSERT_LIT("true");
	ASSERT_PIXEL(10, 10, LOCK_COLOR);
	struct fanlight_frame call = ctl_box(ctl_window("Call"));
	int middle = call.x + call.width / 2, row = call.y + 360;
	ASSERT_PIXEL(middle + 25, row, ANSWER_COLOR);
	ctl_tap(middle + 70, row);
	stream_find(&demo->err, "Answered");
	ctl_advance(600000);
	ASSERT_LIT("true");
	ASSERT_KEYGUARD("locked");
	ASSERT_AREA(BLUE, "nowhere");

	AWAIT_PIXEL(middle + 50, row, DANGER);
	ctl_tap(middle, row);
	ck_assert_int_eq(process_wait(demo), 0);
	AWAIT_STACK("*Lock (notes)");
}

TEST(the_demo_asks_for_its_permission_when_it_starts)
{
	desk_start(NO_DESKTOP);
	process_start(START_CALL);
	card_await(0);
	card_click(CARD_ALLOW);
	AWAIT_TEXT(ctl_stack(), "*Phone");
	ASSERT_CONTAINS(process_output("fanlightctl permissions"), "lock-screen");
}

TEST(the_lock_command_takes_over_from_a_swaylock_that_was_killed)
{
	SESSION_START(.config = "[idle]\nlock_command = exec " SWAYLOCK);
	struct process *swaylock = process_start("swaylock --color ff0000");
	AWAIT_STACK("*Lock");
	process_stop(swaylock, SIGKILL);
	AWAIT_KEYGUARD("abandoned");
	process_output("fanlightctl lock");
	AWAIT_STACK("*Lock");
	ASSERT_AREA(LOCK_COLOR, WHOLE_SCREEN);
}

TEST(a_lock_command_that_fails_is_logged)
{
	SESSION_START(.config = "[idle]\nlock_command = exit 3");
	process_output("fanlightctl lock");
	stream_find(&session_process()->err, "ended with status 3, and the session is not locked");
}
