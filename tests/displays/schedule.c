/* Displays go off and on by the week's hours. 2027-01-04 is a Monday. */
#include "tests/displays/wall.h"

#define MINUTE 60000
#define HOUR (60 * MINUTE)
#define SHOP "[output *]\non = Mon-Fri 07:30-19:00, Sat 22:00-02:00\n"
#define BERLIN "TZ=CET-1CEST,M3.5.0,M10.5.0/3"

static void set_date(const char *date)
{
	ctl("{'command': 'clock date', 'date': '%s'}", date);
}

#define ASSERT_ON(expected) \
	ck_assert_str_eq(ctl_column(ctl("{'command': 'displays'}"), "on"), expected)

TEST(they_follow_the_hours_across_midnight_and_the_end_of_the_week)
{
	SESSION_START(.config = SHOP);
	set_date("2027-01-08T18:59");
	ctl_advance(MINUTE - 1);
	ASSERT_ON("true");
	ctl_advance(1);
	ASSERT_ON("false");
	ctl_advance(27 * HOUR);
	ASSERT_ON("true");
	ctl_advance(4 * HOUR - 1);
	ASSERT_ON("true");
	ctl_advance(1);
	ASSERT_ON("false");
	ctl_advance(29 * HOUR + 30 * MINUTE);
	ASSERT_ON("true");
}

static const struct {
	const char *saturday;
	int hours;
} shifts[] = {{"2027-03-27T20:00", 11}, {"2027-10-30T20:00", 13}};

TEST_EACH(they_go_by_local_time_as_daylight_saving_begins_and_ends, shifts)
{
	SESSION_START(.config = "[output *]\non = 8-18", .environment = BERLIN);
	set_date(row->saturday);
	ctl_advance(row->hours * HOUR - 1);
	ASSERT_ON("false");
	ctl_advance(1);
	ASSERT_ON("true");
}

TEST(out_of_hours_a_touch_lights_them_for_a_minute_and_no_app_keeps_them_on)
{
	SESSION_START(.config = SHOP);
	set_date("2027-01-04T18:00");
	struct win *film =
		wall_activity(wall_connect(), "film", RED, NULL, FANLIGHT_FLAG_KEEP_SCREEN_ON);
	ctl_advance(HOUR);
	ASSERT_ON("false");
	ctl_tap(100, 100);
	ASSERT_HEARD(film, "touch_down", "");
	ctl_advance(MINUTE - 1);
	ctl_tap(100, 100);
	ctl_advance(MINUTE - 1);
	ASSERT_ON("true");
	ctl_advance(1);
	ASSERT_ON("false");
}

TEST(each_has_its_own_hours_as_it_is_plugged_in_and_after_a_reload)
{
	SESSION_START(.config = SHOP "[output " SECOND "]\non = always\n[output " FIRST "]\nscale = 1");
	set_date("2027-01-04T06:00");
	wall_plug();
	ASSERT_ON("false true");
	ctl_tap(1300, 100);
	ASSERT_ON("false true");
	folder_write("config.ini", "[output " SECOND "]\non = Sun");
	ctl_event("config_reloaded");
	ASSERT_ON("true false");
}
