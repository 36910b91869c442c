/* A pen in real toolkits, and on the shell's windows. */
#include "tests/everyday/puppet.h"

static const enum toolkit gtks[] = {GTK3, GTK4};

static void tap(int x, int y)
{
	ctl_pen(x, y, 0);
	ctl_pen(x, y, 50);
	ctl_pen(x, y, 0);
}

TEST_EACH(gtk_gets_a_stroke_with_its_pressure, gtks)
{
	desk_start_everyday("");
	struct puppet *app = puppet_start(*row);
	PUPPET_OPEN(app, "sketch", RED);
	puppet_run(app, "windows['sketch'].follow_pen()");
	struct fanlight_frame page = screen_await_box(NULL, RED);
	ctl_pen(page.x + 50, page.y + 60, 0);
	ctl_pen(page.x + 50, page.y + 60, 25);
	AWAIT_FACT(app, "sketch", "pen", "down 50 60 0.25");
	ctl_pen(page.x + 450, page.y + 80, 75);
	AWAIT_FACT(app, "sketch", "pen", "motion 450 80 0.75");
	ctl_pen(page.x + 450, page.y + 80, 0);
	AWAIT_FACT(app, "sketch", "pen", "up 450 80 0.00");
}

TEST_EACH(a_pen_chooses_from_a_menu_and_drags_the_window_by_its_caption, puppet_toolkits)
{
	desk_start_everyday("");
	struct puppet *app = puppet_start(*row);
	PUPPET_OPEN(app, "sketch", RED);
	puppet_set_menu(app, "sketch", GREEN, 120, 40);
	struct fanlight_frame page = screen_await_box(NULL, RED);
	tap(page.x + 200, page.y + 200);
	ctl_click_with("right", page.x + 50, page.y + 60);
	struct fanlight_frame item = screen_await_box(NULL, GREEN);
	tap(item.x + 20, item.y + 20);
	AWAIT_FACT(app, "sketch", "chosen", "yes");

	struct fanlight_frame frame = ctl_box(ctl_window("sketch"));
	for (int step = 0; step <= 4; step++) {
		ctl_pen(page.x + 100 - 30 * step, page.y - 15, 50);
	}
	ctl_pen(page.x - 20, page.y - 15, 0);
	ck_assert_int_lt(ctl_box(ctl_window("sketch")).x, frame.x);
}
