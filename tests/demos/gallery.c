/* The gallery, and scripts/demo, which shows it. */
#include "tests/demos/demo.h"

#define ACTIVITY_ICON 0x7db7f0

TEST(a_row_starts_its_demo_as_a_package_and_stops_it_again)
{
	struct process *gallery = demo_start("gallery", "*Gallery");
	struct fanlight_frame icon = screen_await_color(ACTIVITY_ICON);
	ctl_click(icon.x + 4, icon.y + icon.height / 2);
	AWAIT_STACK("*Notes Gallery");
	ASSERT_FIELD(ctl_window("Notes"), "package", "org.fanlight.demo.activity");

	struct fanlight_frame frame = ctl_box(ctl_window("Gallery"));
	ctl_click(frame.x + frame.width / 2, frame.y + 70);
	AWAIT_STACK("*Gallery Notes");
	ctl_click(icon.x + 4, icon.y + icon.height / 2);
	demo_says(gallery, "activity: ended");
	AWAIT_STACK("*Gallery");
	demo_stop(gallery);
}

TEST(a_program_that_is_missing_is_named_in_its_row)
{
	struct process *gallery =
		process_start("sh -c 'exec env PATH=/nowhere \"$(command -v fanlight-demo-gallery)\"'");
	AWAIT_STACK("*Gallery");
	demo_press("Down", 8);
	ctl_key("Return");
	demo_says(gallery, "terminal: foot: not installed");
	demo_stop(gallery);
}

TEST(the_script_shows_the_gallery_until_it_is_closed)
{
	struct process *script = process_start("scripts/demo");
	AWAIT_STACK("*Gallery");
	struct fanlight_frame frame = ctl_box(ctl_window("Gallery"));
	ctl_click(frame.x + frame.width - 22, frame.y + 20);
	ck_assert_int_eq(process_wait(script), 0);
}
