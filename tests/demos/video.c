/* The media window under its parent. */
#include "tests/demos/demo.h"

#define SUN 0xffe2a3
#define NEAREST_HILL 0x2a2549

TEST(the_picture_moves_under_a_hole_in_its_parent_and_behind_the_controls)
{
	struct process *demo = demo_start("video", "*Video Picture");
	ASSERT_FIELD(ctl_window("Picture"), "type", "application_media");
	struct fanlight_frame picture = ctl_box(ctl_window("Picture"));
	struct fanlight_frame sun = screen_await_color(SUN), later = sun;
	for (int i = 0; i < 50 && later.y == sun.y; i++) {
		later = screen_await_color(SUN);
	}
	ck_assert_int_ne(later.y, sun.y);

	struct fanlight_frame hill = screen_await_color(NEAREST_HILL);
	struct fanlight_frame button = screen_await_color(ACCENT);
	ck_assert_int_le(hill.y + hill.height, picture.y + picture.height - button.height);
	ctl_click(button.x + button.width / 2, button.y + button.height / 2);
	demo_says(demo, "Paused");
	ctl_key("space");
	demo_says(demo, "Playing");
	demo_stop(demo);
}

TEST(the_picture_follows_its_parent_when_that_is_moved)
{
	struct process *demo = demo_start("video", "*Video Picture");
	struct fanlight_frame parent = ctl_box(ctl_window("Video"));
	struct fanlight_frame picture = ctl_box(ctl_window("Picture"));
	int x = parent.x + parent.width / 2, y = parent.y + 20;
	ctl_drag(x, y, x - 100, y + 50);
	struct fanlight_frame moved = ctl_box(ctl_window("Video"));
	ck_assert_int_lt(moved.x, parent.x);
	ASSERT_FRAME("Picture",
	             arena_printf("%d %d %d %d", picture.x + moved.x - parent.x,
	                          picture.y + moved.y - parent.y, picture.width, picture.height));
	demo_stop(demo);
}
