/* Presentations, and displays that are kept for private ones. */
#include "tests/displays/wall.h"

#define SLIDES "org.example.Slides"

static struct win *present(struct app *app, enum fanlight_type type, const char *display)
{
	return WIN_OPEN(app, "slides", GREEN, .type = type, .display = display,
	                .flags = FANLIGHT_FLAG_NOT_FOCUSABLE);
}

static void plug_private(void)
{
	process_output("fanlightctl display add --private 800x600");
}

TEST(any_app_may_present_on_a_second_display_until_that_goes)
{
	wall_plug();
	struct app *app = app_connect(SLIDES);
	struct win *slides = present(app, FANLIGHT_TYPE_PRESENTATION, SECOND);
	wall_activity(app, "notes", RED, SECOND, 0);
	ASSERT_AREA_ON(SECOND, GREEN, "0 0 800 600");
	wall_unplug(SECOND);
	ASSERT_HEARD(slides, "removed", "removed display_removed");
	ASSERT_AREA(GREEN, "nowhere");
}

static const struct {
	enum fanlight_type type;
	const char *display, *refusal;
} mismatches[] = {
	{FANLIGHT_TYPE_PRESENTATION, NULL, "rejected invalid_display wrong_kind"},
	{FANLIGHT_TYPE_PRESENTATION, FIRST, "rejected invalid_display wrong_kind"},
	{FANLIGHT_TYPE_PRESENTATION, SECOND, "rejected invalid_display wrong_kind"},
	{FANLIGHT_TYPE_STATUS_BAR, SECOND, "rejected invalid_display wrong_kind"},
	{FANLIGHT_TYPE_PRIVATE_PRESENTATION, FIRST, "rejected permission_denied wrong_kind"},
};

TEST_EACH(a_type_is_refused_on_a_display_that_does_not_suit_it, mismatches)
{
	plug_private();
	ASSERT_HEARD(present(wall_connect(), row->type, row->display), "rejected", row->refusal);
}

TEST(the_shell_leaves_a_private_display_to_private_presentations)
{
	SESSION_START(.shell = true, .config = "[output headless-2]\nprivate = true");
	wall_plug();
	ck_assert_str_eq(ctl_column(ctl("{'command': 'displays'}"), "private"), "false true");
	present(app_connect(SLIDES), FANLIGHT_TYPE_PRIVATE_PRESENTATION, SECOND);
	ctl_tap(1500, 300);
	ctl("{'command': 'toast', 'text': 'Hello'}");
	AWAIT_STACK("Status bar Toast slides Wallpaper");
	ASSERT_FIELD(ctl_window("Toast"), "display", FIRST);
	ASSERT_AREA_ON(SECOND, GREEN, "0 0 800 600");
}

TEST(a_window_that_sticks_out_is_neither_seen_nor_touched_on_a_private_display)
{
	struct win *bubble =
		WIN_OPEN(wall_connect(), "bubble", RED, .type = FANLIGHT_TYPE_APPLICATION_OVERLAY,
	             .flags = FANLIGHT_FLAG_LAYOUT_NO_LIMITS | FANLIGHT_FLAG_NOT_FOCUSABLE,
	             .gravity = LEFT_TOP, .x = 1200, .width = 200, .height = 100);
	plug_private();
	ASSERT_AREA_ON(FIRST, RED, "1200 0 80 100");
	ASSERT_AREA_ON(SECOND, RED, "nowhere");
	ctl_tap(1300, 50);
	ASSERT_HEARD(bubble, "touch_down", "");

	wall_unplug(SECOND);
	wall_plug();
	ASSERT_AREA_ON("HEADLESS-3", RED, "0 0 120 100");
}

TEST(a_private_display_is_no_refuge_for_the_windows_of_another)
{
	plug_private();
	WIN_OPEN(app_connect(SLIDES), "notes", RED);
	wall_unplug(FIRST);
	ASSERT_AREA_ON(SECOND, RED, "nowhere");
	wall_plug();
	ASSERT_AREA_ON("HEADLESS-3", RED, "400 210 400 300");
}

TEST(a_locker_covers_a_private_display_too)
{
	plug_private();
	present(app_connect(SLIDES), FANLIGHT_TYPE_PRIVATE_PRESENTATION, SECOND);
	process_start("swaylock --config /dev/null --color 0000ff");
	ctl_event("keyguard_changed");
	AWAIT_AREA_ON(SECOND, BLUE, "0 0 800 600");
}
