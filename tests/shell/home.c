/* The grid of apps on a narrow display, worked by finger. */
#include "tests/fixture/desk.h"

#define HANDHELD "[desktop]\nmode = single\n[output *]\nmode = "
#define FIRST_APP 58, 150

static void start(const char *keys)
{
	desk_start(arena_printf("%s\n" HANDHELD "320x568", keys));
	desk_await("Home");
}

/* The shade's buttons are at its end: home, the overview, Permissions and power. */
static void tap_in_shade(int button)
{
	ctl_tap(160, 22);
	desk_await_focus("Notifications");
	ctl_tap(134 + 50 * button, 80);
	desk_await_gone("Notifications");
}

static const struct {
	const char *config, *stack;
} setups[] = {
	{HANDHELD "320x568", "Status bar Home Wallpaper"},
	{HANDHELD "1440x720\nscale = 2", "Status bar Home Wallpaper"},
	{HANDHELD "1280x720", "Status bar Wallpaper"},
	{"[output *]\nmode = 720x360", "Status bar Wallpaper"},
	{"[output *]\nmode = 360x720", "Status bar Home Wallpaper"},
	{"narrow = true", "Status bar Home Wallpaper"},
	{"narrow = false\n" HANDHELD "320x568", "Status bar Wallpaper"},
	{"launcher = false\n" HANDHELD "320x568", "Status bar Wallpaper"},
	{"bar = false\n" HANDHELD "320x568", "Wallpaper"},
	{"[kiosk]\nlocked = true\n" HANDHELD "320x568", "Calm screen"},
};

TEST_EACH(only_a_handheld_with_a_launcher_has_a_home, setups)
{
	desk_start(row->config);
	/* The shell has furnished the display by the time that it draws a toast. */
	ctl("{'command': 'toast', 'text': 'Ready'}");
	desk_await("Toast");
	ctl_advance(5000);
	AWAIT_STACK(row->stack);
}

TEST(a_tap_launches_an_app_and_a_later_one_returns_to_it)
{
	desk_install(USER_APPS "a.desktop", "Name=A\nExec=fanlight-window --title app");
	start("");
	ctl_tap(FIRST_APP);
	AWAIT_STACK("Status bar *app Home Wallpaper");
	tap_in_shade(0);
	AWAIT_STACK("Status bar (app) Home Wallpaper");
	ctl_tap(FIRST_APP);
	AWAIT_STACK("Status bar *app Home Wallpaper");
}

TEST(a_tap_returns_to_an_app_that_was_started_some_other_way)
{
	desk_install(USER_APPS "org.example.Sea.desktop", "Name=Sea\nExec=true");
	start("");
	WIN_OPEN(app_connect("org.example.Sea"), "sea", RED);
	tap_in_shade(0);
	AWAIT_STACK("Status bar (sea) Home Wallpaper");
	ctl_tap(FIRST_APP);
	AWAIT_STACK("Status bar *sea Home Wallpaper");
}

TEST(a_drag_scrolls_the_grid_and_launches_nothing)
{
	for (int i = 0; i < 18; i++) {
		desk_install(arena_printf(USER_APPS "%d.desktop", i),
		             arena_printf("Name=App %02d\nExec=echo %d", i, i));
	}
	start("wallpaper = false");
	uint32_t before = screen_pixel(screen_capture(NULL), 240, 500);
	ctl_down(0, 58, 500);
	ctl_move(0, 58, 120);
	for (int tries = 0; screen_pixel(screen_capture(NULL), 240, 500) == before; tries++) {
		ck_assert_msg(tries < 1000, "the grid stays");
	}
	ctl_up(0, 58, 120);
	ASSERT_STACK("Status bar Home");
}

TEST(an_app_appears_when_it_is_installed_into_a_new_folder)
{
	start("wallpaper = false");
	uint32_t empty = screen_pixel(screen_capture(NULL), 40, 130);
	desk_install(USER_APPS "a.desktop", "Name=A\nExec=echo fresh");
	for (int tries = 0; screen_pixel(screen_capture(NULL), 40, 130) == empty; tries++) {
		ck_assert_msg(tries < 5000, "the grid stays empty");
	}
	ctl_tap(FIRST_APP);
	ck_assert_str_eq(desk_launched(), "fresh");
}

TEST(home_does_not_show_through_the_curtain)
{
	start("");
	ctl("{'command': 'lock'}");
	AWAIT_TEXT(ctl_field(ctl_window("Home"), "visible"), "false");
	desk_await("Curtain");
	ctl_drag(160, 500, 160, 100);
	desk_await("Home");
}
