/* data/examples/signage.ini, with real mpv across two screens. */
#include "tests/apps/program.h"

#define LEFT "HEADLESS-1"
#define RIGHT "HDMI-A-2"
/* As wide as both screens, with a colour for each. */
#define FILM "'av://lavfi:color=red:size=320x180:rate=2,format=rgb24,pad=640:180:0:0:blue'"

static void plug(void)
{
	ctl("{'command': 'display add', 'width': 1280, 'height': 720, 'name': '" RIGHT "'}");
}

static bool shows(const char *display, int x, int y, uint32_t color)
{
	return screen_pixel(screen_capture(display), x, y) == color;
}

static void await_film(void)
{
	UNTIL(shows(LEFT, 4, 4, RED) && shows(LEFT, 1260, 715, RED));
	UNTIL(shows(RIGHT, 20, 4, BLUE) && shows(RIGHT, 1275, 715, BLUE));
}

static const char *power(void)
{
	return ctl_column(ctl("{'command': 'displays'}"), "on");
}

TEST(the_example_plays_across_both_screens_by_its_hours_and_outlives_a_cable_and_its_player)
{
	program_begin("signage",
	              process_output("sed -e 's|HDMI-A-1|" LEFT "|' -e \"s|/srv/sign$|--vo=wlshm "
	                             "--really-quiet " FILM "|\" data/examples/signage.ini"));
	ctl("{'command': 'clock date', 'date': '2027-01-04T12:00'}");
	plug();
	await_film();
	program_keep_screenshot("playing");

	ctl("{'command': 'display remove', 'name': '" RIGHT "'}");
	UNTIL(shows(LEFT, 100, 360, RED) && shows(LEFT, 1200, 360, BLUE));
	plug();
	await_film();

	ctl_advance(7 * 3600 * 1000);
	ck_assert_str_eq(power(), "false false");
	ctl("{'command': 'clock date', 'date': '2027-01-05T07:29'}");
	ck_assert_str_eq(power(), "false false");
	ctl_advance(60 * 1000);
	ck_assert_str_eq(power(), "true true");
	await_film();

	const char *first = program_field("*mpv", "id");
	ctl_key("q");
	UNTIL(program_frame("*mpv").width == 2560 && strcmp(program_field("*mpv", "id"), first) != 0);
	await_film();
}
