/* A display that is scaled and turned while windows are on it. */
#include "tests/displays/wall.h"

static const struct change {
	const char *randr;
	int width, height; /* logical */
	const char *corner; /* in pixels */
} changes[] = {
	{"--scale 2", 400, 300, "680 520 120 80"},
	{"--scale 1.25", 640, 480, "725 550 75 50"},
	{"--transform 90", 600, 800, "540 760 60 40"},
	{"--transform 180", 800, 600, "740 560 60 40"},
	{"--transform flipped-270 --scale 2", 300, 400, "480 720 120 80"},
};

TEST_EACH(frames_captures_and_input_follow_the_display, changes)
{
	wall_plug();
	struct app *app = wall_connect();
	wall_activity(app, "other", BLUE, FIRST, 0);
	wall_activity(app, "notes", GREEN, SECOND, 0);
	struct win *corner = WIN_OPEN(
		app, "corner", RED, .type = FANLIGHT_TYPE_APPLICATION_OVERLAY, .display = SECOND,
		.gravity = FANLIGHT_GRAVITY_RIGHT | FANLIGHT_GRAVITY_BOTTOM, .width = 60, .height = 40);
	wall_randr(arena_printf("--output " SECOND " %s", row->randr));

	ASSERT_FRAME("notes", arena_printf("1280 0 %d %d", row->width, row->height));
	ASSERT_AREA_ON(SECOND, RED, row->corner);
	ASSERT_AREA_ON(FIRST, BLUE, "0 0 1280 720");
	ctl_tap(1280 + row->width - 10, row->height - 30);
	ASSERT_HEARD(corner, "touch_down", "touch_down 0 50 10");
}
