/* [shell] text_scale. */
#include "tests/fixture/card.h"

TEST(the_bar_and_the_launchers_rows_grow)
{
	desk_install(USER_APPS "apple.desktop", "Name=Apple\nComment=A fruit\nExec=true");
	desk_start("wallpaper = false");
	desk_open_launcher();
	struct fanlight_frame usual = ctl_box(ctl_window("Launcher"));
	desk_start("wallpaper = false\ntext_scale = 200%");
	desk_open_launcher();
	ASSERT_FRAME("Status bar", "0 0 1280 54");
	struct fanlight_frame large = ctl_box(ctl_window("Launcher"));
	ck_assert_int_eq(large.y, usual.y + 18);
	ck_assert_int_eq(large.width, 2L * usual.width);
	ck_assert_int_eq(large.height, usual.height + 40 + 48);
}

TEST(the_prompt_wraps_on_a_narrow_display)
{
	desk_start(NO_DESKTOP "text_scale = 2\n[output HEADLESS-1]\nmode = 360x720");
	card_request(app_connect(ASKER), FANLIGHT_PERMISSION_CAPTURE);
	card_await(0);
	struct fanlight_frame card = ctl_box(ctl_window("Permission"));
	ck_assert_int_eq(card.width, 344);
	ck_assert_int_gt(card.height, 600);
}

TEST(the_keyboard_reaches_the_switches_that_no_longer_fit)
{
	desk_start("wallpaper = false\npower_menu = false\ntext_scale = 2");
	ctl_revoke(ASKER, "input");
	desk_await("Status bar");
	ctl_key("Super+b");
	desk_await_focus("Status bar");
	ctl_key("Left");
	ctl_key("Return");
	desk_await_focus("Permissions");
	screen_await_color(RAISED);
	ctl_advance(GUARD_MS);
	/* Nine permissions, one of them with Reset, and then the last switch. */
	ctl_type("\t\t\t\t\t\t\t\t\t\t\t ");
	AWAIT_TEXT(ctl_package_field(ASKER, "suspended"), "true");
}
