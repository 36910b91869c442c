/* fanlight-demo-pip: a GTK 4 window that changes its type through the binding. */
#include "tests/client/look.h"
#include "tests/fixture/haul.h"

#define PACKAGE "org.example.Player"
#define TITLE "Picture in picture"
#define FULL_FRAME "360 150 560 420"

static void await_full_size(void)
{
	AWAIT_TEXT(ctl_frame(TITLE), FULL_FRAME);
	AWAIT_PIXEL(400, 170, LOOK(RAISED));
	AWAIT_PIXEL(640, 564, LOOK(SURFACE));
	ASSERT_FIELD(ctl_window(TITLE), "type", "base_application");
}

static struct process *start(void)
{
	struct process *demo = process_start(
		"fanlightctl launch --package " PACKAGE " -- env GSK_RENDERER=cairo GTK_A11Y=none "
		"GSETTINGS_BACKEND=memory GIO_USE_VFS=local G_SLICE=always-malloc "
		"G_DEBUG=fatal-criticals fanlight-demo-pip");
	AWAIT_STACK("*" TITLE);
	await_full_size();
	return demo;
}

static void pop_out(void)
{
	look_click_accent();
	AWAIT_STACK(TITLE);
	ASSERT_FIELD(ctl_window(TITLE), "type", "application_overlay");
	ASSERT_FRAME(TITLE, "936 516 320 180");
	AWAIT_PIXEL(1240, 540, LOOK(ACCENT));
}

static void close_cleanly(struct process *demo)
{
	ctl_click(898, 170);
	ck_assert_int_eq(process_wait(demo), 0);
}

TEST(the_window_floats_above_other_apps_and_comes_back)
{
	ctl_grant(PACKAGE, "overlay");
	struct process *demo = start();
	pop_out();

	WIN_OPEN(app_connect("org.example.Other"), "other", BLUE, .own_width = 1280, .own_height = 720);
	ASSERT_STACK(TITLE " *other");
	ASSERT_PIXEL(1240, 540, LOOK(ACCENT));
	ASSERT_PIXEL(640, 360, BLUE);

	look_click_accent();
	AWAIT_STACK("*" TITLE " other");
	await_full_size();
	close_cleanly(demo);
}

TEST(the_overlay_follows_a_drag_even_one_that_begins_on_its_button)
{
	ctl_grant(PACKAGE, "overlay");
	struct process *demo = start();
	pop_out();

	haul(TITLE, 1000, 600, -300, -100);
	ASSERT_FRAME(TITLE, "636 416 320 180");
	haul(TITLE, 900, 440, -200, -300);
	ASSERT_FRAME(TITLE, "436 116 320 180");
	ASSERT_FIELD(ctl_window(TITLE), "type", "application_overlay");

	look_click_accent();
	AWAIT_STACK("*" TITLE);
	await_full_size();
	close_cleanly(demo);
}

TEST(without_the_permission_it_stays_and_explains_until_that_is_granted)
{
	struct process *demo = start();
	ASSERT_PIXEL(380, 540, LOOK(SURFACE));
	look_click_accent();
	/* The box with the command to run. */
	AWAIT_PIXEL(380, 540, LOOK(RAISED));
	ASSERT_FIELD(ctl_window(TITLE), "type", "base_application");

	ctl_grant(PACKAGE, "overlay");
	pop_out();
	ctl_revoke(PACKAGE, "overlay");
	AWAIT_STACK("*" TITLE);
	await_full_size();
	close_cleanly(demo);
}
