/* The shell on several displays. */
#include "tests/fixture/card.h"

#define WALL 0x102030

static void start_with_two(void)
{
	desk_start("background = #102030");
	AWAIT_STACK("Status bar Wallpaper");
	ctl("{'command': 'display add', 'width': 800, 'height': 600}");
	AWAIT_STACK("Status bar Status bar Wallpaper Wallpaper");
}

static const char *displays_of_stack(void)
{
	return ctl_column(ctl("{'command': 'windows'}"), "display");
}

TEST(each_display_has_a_wallpaper_and_a_bar)
{
	start_with_two();
	ck_assert_str_eq(displays_of_stack(), "HEADLESS-2 HEADLESS-1 HEADLESS-2 HEADLESS-1");
	struct screen second = screen_capture("HEADLESS-2");
	ck_assert_str_eq(screen_area(second, WALL), "0 36 800 564");
	ck_assert_str_eq(screen_area(second, BAR_COLOR), "0 0 800 36");
}

TEST(a_display_takes_its_wallpaper_and_bar_with_it)
{
	start_with_two();
	ctl("{'command': 'display remove', 'name': 'HEADLESS-1'}");
	AWAIT_STACK("Status bar Wallpaper");
	ASSERT_FRAME("Status bar", "0 0 800 36");

	ctl("{'command': 'display remove', 'name': 'HEADLESS-2'}");
	AWAIT_STACK("");
	ctl("{'command': 'display add', 'width': 640, 'height': 480}");
	AWAIT_STACK("Status bar Wallpaper");
	ASSERT_AREA(WALL, "0 36 640 444");
}

TEST(a_toast_and_the_prompt_show_where_the_user_is_working)
{
	start_with_two();
	ctl_tap(1500, 300);
	ctl("{'command': 'toast', 'text': 'Here'}");
	desk_await("Toast");
	ASSERT_FIELD(ctl_window("Toast"), "display", "HEADLESS-2");
	card_request(app_connect(ASKER), FANLIGHT_PERMISSION_OVERLAY);
	card_await(0);
	ASSERT_FIELD(ctl_window("Permission"), "display", "HEADLESS-2");
}

TEST(every_bar_lists_every_activity)
{
	desk_start(TABS_ONLY);
	struct app *app = app_connect(ASKER);
	WIN_OPEN(app, "first", RED);
	WIN_OPEN(app, "second", GREEN);
	desk_await_front_tab(1);
	ctl("{'command': 'display add', 'width': 800, 'height': 600}");
	AWAIT_STACK("Status bar Status bar *second first");
	AWAIT_AREA_ON("HEADLESS-2", ACCENT, arena_printf("%d 30 170 2", TABS_LEFT + 189));
	ctl_click(1280 + TABS_LEFT + 14, BAR_MIDDLE);
	AWAIT_STACK("Status bar Status bar *first second");
}
