/* A handheld's power key. */
#include "tests/fixture/desk.h"
#include "tests/fixture/locker.h"

#define KEY "XF86PowerOff"
#define BOUND "[keys]\n" KEY " = power\n"
#define SWAYLOCK "[idle]\nlock_command = exec swaylock --color 00ff00\n"

static void hold_for(int ms)
{
	ctl("{'command': 'input hold', 'keys': '" KEY "'}");
	ctl_advance(ms);
	ctl("{'command': 'input release', 'keys': '" KEY "'}");
}

TEST(by_default_it_is_a_key_like_any_other)
{
	struct win *notes = scene_activity(app_connect(NOTES), "notes", BLUE);
	ctl_key(KEY);
	ASSERT_LIT("true");
	ASSERT_HEARD(notes, "key", "key " KEY);
}

TEST(a_short_press_turns_the_screen_off_and_locks_and_only_the_next_wakes_it)
{
	SESSION_START(.config = BOUND SWAYLOCK);
	struct win *notes = scene_activity(app_connect(NOTES), "notes", BLUE);
	hold_for(499);
	ASSERT_LIT("false");
	AWAIT_KEYGUARD("locked");
	ctl_tap(100, 100);
	ctl_drag(100, 100, 300, 300);
	ctl_key("a");
	ASSERT_LIT("false");

	ctl_key(KEY);
	ASSERT_LIT("true");
	AWAIT_AREA(GREEN, WHOLE_SCREEN);
	ASSERT_HEARD(notes, "key touch_down press", "");
	ctl_key(KEY);
	ASSERT_LIT("false");
}

TEST(until_a_slow_locker_is_up_the_curtain_hides_the_apps)
{
	SESSION_START(.config = BOUND "[idle]\nlock_command = true\n", .shell = true);
	desk_await("Status bar");
	scene_activity(app_connect(NOTES), "notes", BLUE);
	ctl_key(KEY);
	ctl_key(KEY);
	ASSERT_LIT("true");
	ASSERT_AREA(BLUE, "nowhere");
	locker_lock();
	ASSERT_KEYGUARD("locked");
}

TEST(a_long_press_opens_the_power_menu_but_not_over_the_lock)
{
	SESSION_START(.config = BOUND, .shell = true);
	desk_await("Status bar");
	hold_for(500);
	desk_await("Power");
	ASSERT_LIT("true");
	ASSERT_KEYGUARD("none");
	ctl_key("Escape");
	desk_await_gone("Power");

	locker_lock();
	hold_for(500);
	ASSERT_LIT("true");
	ck_assert_ptr_null(strstr(ctl_stack(), "Power"));
}

TEST(a_call_wakes_the_screen_and_can_be_answered)
{
	SESSION_START(.config = BOUND);
	struct app *phone = scene_app_with(PHONE, "lock-screen");
	ctl_key(KEY);
	ASSERT_LIT("false");
	struct win *call = locker_open_call(phone, FANLIGHT_FLAG_TURN_SCREEN_ON);
	ASSERT_LIT("true");
	ctl_tap(110, 110);
	ASSERT_HEARD(call, "touch_down", "touch_down 0 10 10");
}

TEST(once_the_key_is_unbound_a_touch_wakes_the_screen)
{
	SESSION_START(.config = BOUND);
	ctl_key(KEY);
	ASSERT_LIT("false");
	folder_write("config.ini", "[keys]\n");
	ctl_event("config_reloaded");
	ctl_tap(100, 100);
	ASSERT_LIT("true");
}
