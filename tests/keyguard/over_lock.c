/* show_when_locked and dismiss_keyguard, under a session lock. */
#include "tests/fixture/locker.h"

#define CALL_AREA "100 100 200 200"

static struct win *open_call(uint32_t flags)
{
	return locker_open_call(scene_app_with(PHONE, "lock-screen"), flags);
}

TEST(an_activity_shows_over_the_lock_and_the_rest_of_its_app_does_not)
{
	struct app *app = scene_app_with(PHONE, "lock-screen");
	scene_activity(app, "contacts", BLUE);
	locker_lock();
	struct win *call = locker_open_call(app, FANLIGHT_FLAG_SHOW_WHEN_LOCKED);
	ASSERT_STACK("call *Lock (contacts)");
	ASSERT_AREA(RED, CALL_AREA);
	ASSERT_AREA(BLUE, "nowhere");
	ctl_tap(110, 120);
	ASSERT_HEARD(call, "touch_down", "touch_down 0 10 20");
	ASSERT_KEYGUARD("locked");
}

TEST(an_overlay_stays_over_the_lock)
{
	ctl_grant(BUBBLE, "lock-screen");
	struct win *bubble = scene_bubble(FANLIGHT_FLAG_NOT_FOCUSABLE | FANLIGHT_FLAG_SHOW_WHEN_LOCKED);
	locker_lock();
	ASSERT_AREA(RED, "100 300 64 64");
	ctl_tap(110, 320);
	ASSERT_HEARD(bubble, "touch_down", "touch_down 0 10 20");
	ASSERT_STACK("bubble *Lock");
}

TEST(the_flag_is_inert_without_the_grant)
{
	scene_bubble(FANLIGHT_FLAG_SHOW_WHEN_LOCKED);
	locker_open_call(app_connect(PHONE), FANLIGHT_FLAG_SHOW_WHEN_LOCKED);
	locker_lock();
	ASSERT_AREA(RED, "nowhere");
	ctl_grant(PHONE, "lock-screen");
	ASSERT_AREA(RED, CALL_AREA);
	ctl_revoke(PHONE, "lock-screen");
	ASSERT_AREA(RED, "nowhere");
}

TEST_LOOP(a_window_takes_the_keyboard_from_the_locker_only_while_the_user_turns_to_it, 2)
{
	ctl_grant(BUBBLE, "lock-screen");
	struct locker *locker = locker_lock();
	struct win *win = _i == 0 ? open_call(FANLIGHT_FLAG_SHOW_WHEN_LOCKED)
	                          : scene_bubble(FANLIGHT_FLAG_SHOW_WHEN_LOCKED);
	ctl_type("a");
	ctl_tap(win->spec.x + 10, win->spec.y + 10);
	ctl_type("b");
	ctl_tap(900, 600);
	ctl_type("c");
	ASSERT_HEARD(locker, "key", "key a; key c");
	ASSERT_HEARD(win, "key", "key b");
}

TEST(a_window_over_the_lock_can_open_a_menu)
{
	locker_lock();
	struct win *call = open_call(FANLIGHT_FLAG_SHOW_WHEN_LOCKED);
	ctl_click(110, 120);
	struct win *menu = win_create_popup(call, YELLOW, 10, 10, 50, 50);
	xdg_popup_grab(menu->popup, call->app->seat.wl_seat, call->app->seat.serial);
	win_commit(menu);
	ASSERT_HEARD(menu, "popup_done", "");
	ASSERT_AREA(YELLOW, "110 110 50 50");
}

TEST(dismiss_keyguard_never_opens_a_lock)
{
	locker_lock();
	open_call(FANLIGHT_FLAG_DISMISS_KEYGUARD);
	ASSERT_STACK("*Lock (call)");
	ASSERT_AREA(RED, "nowhere");
}
