/* The status bar: its tabs, its clock, its buttons, and the switch for each. */
#include "tests/fixture/desk.h"

static bool has_ink(int left, int right)
{
	struct screen screen = screen_capture(NULL);
	bool found = false;
	for (int x = left; x < right; x++) {
		found |= screen_pixel(screen, x, BAR_MIDDLE) != BAR_COLOR;
	}
	return found;
}

TEST(a_click_on_a_tab_brings_its_activity_to_the_front)
{
	desk_start(TABS_ONLY);
	desk_await("Status bar");
	WIN_OPEN(app_connect("org.example.A"), "first", RED);
	WIN_OPEN(app_connect("org.example.B"), "second", BLUE);
	desk_await_front_tab(1);
	ctl_click(60, BAR_MIDDLE);
	AWAIT_STACK("Status bar *first second");
	ASSERT_PIXEL(640, 360, RED);
	desk_await_front_tab(0);
}

TEST(a_tabs_cross_asks_its_activity_to_close_and_the_rest_move_up)
{
	desk_start(TABS_ONLY);
	struct win *first = WIN_OPEN(app_connect(NULL), "first", RED);
	WIN_OPEN(first->app, "second", BLUE);
	desk_await("Status bar");
	desk_await_front_tab(1);
	ctl_click(TABS_LEFT + 166, BAR_MIDDLE);
	AWAIT(*journal_last(&first->journal, "close"));
	ASSERT_STACK("Status bar *second first");
	win_close(first);
	desk_await_front_tab(0);
}

TEST(activities_that_do_not_fit_are_on_the_next_page)
{
	desk_start(TABS_ONLY);
	struct app *app = app_connect(NULL);
	for (int i = 0; i < 20; i++) {
		WIN_OPEN(app, arena_printf("%d", i), RED, .own_width = 20, .own_height = 20);
	}
	desk_await("Status bar");
	AWAIT_AREA(ACCENT, "1097 30 66 2");
	ctl_click(1200, BAR_MIDDLE);
	AWAIT_AREA(ACCENT, "nowhere");
	ctl_click(TABS_LEFT + 24, BAR_MIDDLE);
	AWAIT_TEXT(ctl_field(ctl_window("0"), "focused"), "true");
}

TEST(the_last_buttons_open_the_permissions_and_the_power_menu)
{
	desk_start("wallpaper = false");
	desk_await("Status bar");
	ctl_click(1208, BAR_MIDDLE);
	AWAIT_STACK("Status bar *Permissions");
	ctl_advance(500);
	ctl_click(1254, BAR_MIDDLE);
	desk_await_focus("Power");
}

static const struct {
	const char *keys;
	bool launcher, activities, clock;
} switches[] = {
	{"launcher = false", false, true, true},
	{"activities = false", true, false, true},
	{"clock = false", true, true, false},
};

TEST_EACH(each_part_of_the_bar_can_be_turned_off, switches)
{
	desk_start(arena_printf("wallpaper = false\n%s", row->keys));
	WIN_OPEN(app_connect(NULL), "app", RED);
	desk_await("Status bar");
	ASSERT_FRAME("Status bar", "0 0 1280 36");
	if (row->activities) {
		AWAIT_AREA(RAISED, arena_printf("%d 4 180 26", TABS_LEFT + (row->launcher ? 46 : 0)));
	}
	ck_assert_int_eq(has_ink(100, 180), row->activities);
	ck_assert_int_eq(has_ink(1100, 1180), row->clock);
	ctl_click(26, BAR_MIDDLE);
	/* With no launcher the overview's button is there. */
	AWAIT_STACK(row->launcher ? "*Launcher Status bar app" : "*Overview Status bar app");
}

TEST(the_whole_bar_can_be_turned_off)
{
	desk_start("bar = false");
	ctl("{'command': 'toast', 'text': 'drawn last'}");
	AWAIT_STACK("Toast Wallpaper");
}

TEST(the_clock_sets_one_timer_that_follows_the_real_time)
{
	desk_start(TELLS_ITS_PID);
	pid_t pid = desk_await_pid();
	desk_await("Status bar");
	/* Flags 03: the time is absolute, and setting the system's clock ends the wait. */
	const char *timers = process_output("grep -rh -A4 '^clockid: 0' /proc/%d/fdinfo", pid);
	ASSERT_CONTAINS(timers, "settime flags: 03");
	ASSERT_CONTAINS(timers, "it_interval: (0, 0)");
	ck_assert_ptr_null(strstr(timers + 1, "clockid"));
}

TEST(the_bar_stays_over_a_switch_and_lists_only_the_current_users_activities)
{
	desk_start(TABS_ONLY);
	WIN_OPEN(app_connect(NULL), "mine", RED);
	desk_await_front_tab(0);
	ctl_switch_user("kim");
	AWAIT_AREA(ACCENT, "nowhere");
	WIN_OPEN(app_connect(NULL), "theirs", GREEN);
	desk_await_front_tab(0);
	ASSERT_STACK("Status bar *theirs (mine)");
}
