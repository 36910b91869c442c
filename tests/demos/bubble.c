/* The floating button. */
#include "tests/demos/demo.h"

#define PACKAGE "org.fanlight.demo.bubble"

TEST(a_refused_bubble_names_the_command_and_appears_once_granted)
{
	struct process *demo = demo_start("bubble", "");
	demo_says(demo, "fanlightctl grant " PACKAGE " overlay");

	ctl_grant(PACKAGE, "overlay");
	AWAIT_STACK("Bubble");
	ctl_revoke(PACKAGE, "overlay");
	AWAIT_STACK("(Bubble)");
	ctl_grant(PACKAGE, "overlay");
	AWAIT_STACK("Bubble");
	demo_stop(demo);
}

TEST(the_bubble_is_round_follows_a_drag_and_toasts_on_a_click)
{
	ctl_grant(PACKAGE, "overlay");
	struct process *demo = demo_start("bubble", "Bubble");
	ASSERT_FRAME("Bubble", "96 96 64 64");
	ASSERT_PIXEL(128, 104, ACCENT);
	ck_assert_uint_ne(screen_pixel(screen_capture(NULL), 101, 101), ACCENT);

	ctl_drag(128, 128, 428, 328);
	AWAIT_TEXT(ctl_frame("Bubble"), "396 296 64 64");
	ASSERT_TOASTS("");

	ctl_tap(428, 328);
	AWAIT_TEXT(ctl_toasts(), "*Hello from the bubble");
	demo_stop(demo);
}
