/* One app's window over several displays. */
#include "tests/displays/wall.h"

#define SIGN "[app sign]\ncommand = exec tail -f /dev/null\ndisplay = " FIRST ", " SECOND "\n"

static void plug(void)
{
	ctl("{'command': 'display add', 'width': 800, 'height': 720, 'name': '" SECOND "'}");
}

static struct win *open_sign(const char *config)
{
	SESSION_START(.config = config);
	plug();
	return WIN_OPEN(app_connect("sign"), "sign", RED);
}

static const char *const configs[] = {SIGN, SIGN "[desktop]\nmode = single"};

TEST_EACH(it_fills_both_and_takes_input_and_shows_popups_on_the_second, configs)
{
	struct win *sign = open_sign(*row);
	ASSERT_FRAME("sign", "0 0 2080 720");
	ASSERT_AREA_ON(FIRST, RED, "0 0 1280 720");
	ASSERT_AREA_ON(SECOND, RED, "0 0 800 720");
	ctl_tap(2000, 100);
	ASSERT_HEARD(sign, "touch_down", "touch_down 0 2000 100");
	win_commit(win_create_popup(sign, BLUE, 2050, 100, 100, 40));
	ASSERT_AREA_ON(SECOND, BLUE, "700 100 100 40");
}

TEST(fullscreen_on_one_output_is_still_over_both_and_hides_both_bars)
{
	struct win *sign = open_sign(SIGN);
	WIN_OPEN(wall_connect(), "bar", GREEN, .type = FANLIGHT_TYPE_STATUS_BAR, .display = SECOND,
	         .height = 20, .flags = FANLIGHT_FLAG_NOT_FOCUSABLE);
	ASSERT_AREA_ON(SECOND, GREEN, "0 0 800 20");
	xdg_toplevel_set_fullscreen(sign->toplevel, app_bind(sign->app, &wl_output_interface, 1));
	win_commit(sign);
	ASSERT_FRAME("sign", "0 0 2080 720");
	ASSERT_AREA_ON(SECOND, RED, "0 0 800 720");
}

TEST(it_shrinks_to_the_display_that_is_left_and_spreads_again)
{
	open_sign(SIGN);
	wall_unplug(SECOND);
	ASSERT_FRAME("sign", "0 0 1280 720");
	plug();
	ASSERT_FRAME("sign", "0 0 2080 720");
	wall_unplug(FIRST);
	ASSERT_FRAME("sign", "0 0 800 720");
	ctl("{'command': 'display add', 'width': 1280, 'height': 720, 'name': '" FIRST "'}");
	ASSERT_FRAME("sign", "0 0 2080 720");
	ASSERT_AREA_ON(SECOND, RED, "0 0 800 720");
}

TEST(frames_go_on_while_the_larger_display_is_off)
{
	struct win *sign = open_sign(SIGN "[output " FIRST "]\non = Sun");
	ctl("{'command': 'clock date', 'date': '2027-01-04T12:00'}");
	win_await_frame(sign);
	sign->spec.color = BLUE;
	win_await_frame(sign);
	ASSERT_AREA_ON(SECOND, BLUE, "0 0 800 720");
}

TEST(the_example_of_a_sign_passes_the_check)
{
	process_output("sed 's/= mpv /= true /' data/examples/signage.ini >\"$HOME/sign.ini\"");
	process_output("fanlight --check-config --config \"$HOME/sign.ini\"");
}
