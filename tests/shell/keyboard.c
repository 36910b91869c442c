/* The status bar, worked by the keyboard alone. */
#include "tests/fixture/card.h"

static void start(void)
{
	desk_start("wallpaper = false\npower_menu = false");
	desk_await("Status bar");
	WIN_OPEN(app_connect(ASKER), "notes", RED, .width = 300, .height = 200);
	desk_await_focus("notes");
	ctl_key("Super+b");
	desk_await_focus("Status bar");
}

TEST(the_bar_takes_the_keyboard_with_a_ring_around_its_first_button)
{
	start();
	AWAIT_PIXEL(26, 4, ACCENT);
	ctl_key("Return");
	desk_await_focus("Launcher");
	ctl_key("Escape");
	desk_await_focus("notes");
	AWAIT_PIXEL(26, 4, BAR_COLOR);
}

static const char *const ways_back[] = {"Escape", "Super+b"};

TEST_EACH(a_key_gives_the_keyboard_back, ways_back)
{
	start();
	ctl_key(*row);
	desk_await_focus("notes");
}

TEST(a_click_on_an_app_takes_it_back)
{
	start();
	struct fanlight_frame notes = ctl_box(ctl_window("notes"));
	ctl_click(notes.x + 100, notes.y + 100);
	desk_await_focus("notes");
	AWAIT_PIXEL(26, 4, BAR_COLOR);
}

TEST(the_last_button_is_one_step_back)
{
	start();
	ctl_key("Left");
	ctl_key("Return");
	desk_await_focus("Permissions");
}
