/* fanlight-demo-bare, the client that has only libwayland. */
#include "tests/client/look.h"

#define SWITCH 640, 392
#define CLOSE_DOT 794, 276

static struct process *start(void)
{
	struct process *demo = process_start("fanlight-demo-bare");
	AWAIT_STACK("Lamp *Bare");
	return demo;
}

static void close_cleanly(struct process *demo)
{
	ctl_click(CLOSE_DOT);
	ck_assert_int_eq(process_wait(demo), 0);
	AWAIT_STACK("");
}

TEST(the_lamp_is_a_sub_window_over_the_edge_of_the_activity)
{
	struct process *demo = start();
	ASSERT_FRAME("Bare", "460 250 360 220");
	ASSERT_FRAME("Lamp", "580 210 120 120");
	ASSERT_FIELD(ctl_window("Lamp"), "type", "application_panel");
	ASSERT_FIELD(ctl_window("Lamp"), "parent", ctl_field(ctl_window("Bare"), "id"));
	ASSERT_AREA(LOOK(DANGER), "785 267 18 18");
	ASSERT_PIXEL(480, 400, LOOK(SURFACE));
	ASSERT_PIXEL(640, 216, LOOK(RAISED));
	ASSERT_PIXEL(614, 392, LOOK(MUTED));
	close_cleanly(demo);
}

TEST(a_click_or_a_tap_on_the_switch_toggles_the_lamp)
{
	struct process *demo = start();
	ctl_click(480, 400);
	ctl_click(SWITCH);
	AWAIT_PIXEL(640, 270, LOOK(ACCENT));
	ASSERT_PIXEL(666, 392, LOOK(TEXT));
	ctl_tap(SWITCH);
	AWAIT_PIXEL(640, 270, LOOK(SURFACE));
	ASSERT_AREA(LOOK(ACCENT), "nowhere");
	close_cleanly(demo);
}

TEST(without_a_display_it_says_so)
{
	struct process *demo =
		process_run("env WAYLAND_DISPLAY=%s fanlight-demo-bare", folder_path("run/nothing"));
	ck_assert_int_eq(demo->status, 1);
	ASSERT_CONTAINS(demo->err.text, "no Wayland display");
}
