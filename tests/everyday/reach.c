/* Every window and menu can be reached, in each toolkit. */
#include <stdlib.h>

#include "tests/everyday/puppet.h"

#define SINGLE "[desktop]\nmode = single"

enum {
	BAR = 36,
	WIDTH = 1280,
	HEIGHT = 720,
	PATIENCE = 200, /* captures, each of which gives the program time to draw */
};

static struct fanlight_frame frame_of(const char *title)
{
	return ctl_box(ctl_window(title));
}

/* Waits for a condition on `frame`, which the program brings about by drawing. */
#define AWAIT_FRAME(title, condition) \
	do { \
		struct fanlight_frame frame = frame_of(title); \
		for (int i_ = 0; i_ < PATIENCE && !(condition); i_++) { \
			screen_capture(NULL); \
			frame = frame_of(title); \
		} \
		ck_assert_msg(condition, "the frame of %s stayed %s", title, ctl_frame(title)); \
	} while (0)

static bool lies_in(struct fanlight_frame frame, int width, int height)
{
	return frame.x >= 0 && frame.y >= BAR && frame.x + frame.width <= width &&
	       frame.y + frame.height <= height;
}

static void drag_with_super(int x, int y, int x2, int y2)
{
	ctl("{'command': 'input hold', 'keys': 'super'}");
	ctl_drag(x, y, x2, y2);
	ctl("{'command': 'input release', 'keys': 'super'}");
}

TEST_EACH(a_window_that_opens_or_grows_too_large_or_outlives_a_mode_is_brought_into_view,
          puppet_toolkits)
{
	desk_start_everyday("");
	struct puppet *app = puppet_start(*row);
	PUPPET_OPEN(app, "document", RED);
	puppet_run(app, "windows['document'].resize(1100, 900)");
	AWAIT_FRAME("document", frame.width >= 1100 && lies_in(frame, WIDTH, HEIGHT));

	PUPPET_OPEN(app, "tall", GREEN, .parent = "document", .width = 600, .height = 900);
	AWAIT_FRAME("tall", frame.height > 600 && lies_in(frame, WIDTH, HEIGHT));
	/* A change of focus brings another configure, which must not undo the first. */
	ctl_click(frame_of("document").x + 50, 400);
	ctl_type("a");
	AWAIT_FACT(app, "document", "text", "a");
	ck_assert(lies_in(frame_of("tall"), WIDTH, HEIGHT));
	ck_assert(lies_in(frame_of("document"), WIDTH, HEIGHT));

	ctl_grant("org.example.Settings", "system");
	process_output("fanlightctl launch --package org.example.Settings -- "
	               "wlr-randr --output HEADLESS-1 --custom-mode 800x500");
	AWAIT_FRAME("document", lies_in(frame, 800, 500));
	AWAIT_FRAME("tall", lies_in(frame, 800, 500));
}

static const enum toolkit unshrinkable[] = {GTK3, QT6_X11};

TEST_EACH(a_window_that_cannot_shrink_can_be_dragged_until_each_edge_shows, unshrinkable)
{
	desk_start_everyday("");
	PUPPET_OPEN(puppet_start(*row), "form", RED, .min_width = 1400, .min_height = 900);
	AWAIT_FRAME("form",
	            frame.x == 0 && frame.y == BAR && frame.width >= 1400 && frame.height >= 900);
	struct fanlight_frame whole = frame_of("form");
	drag_with_super(900, 600, 900 - (whole.width - WIDTH), 100);
	AWAIT_FRAME("form", frame.x + frame.width == WIDTH && frame.y + frame.height == HEIGHT);
	AWAIT_PIXEL(WIDTH - 30, HEIGHT - 30, RED);
	drag_with_super(300, 100, 300 + (whole.width - WIDTH), 100 + whole.height - (HEIGHT - BAR));
	AWAIT_FRAME("form", frame.x == 0 && frame.y == BAR);
}

TEST_EACH(in_single_mode_it_is_scaled_to_fit_and_its_far_corner_and_menu_work, puppet_toolkits)
{
	desk_start_everyday(SINGLE);
	struct puppet *app = puppet_start(*row);
	PUPPET_OPEN(app, "form", RED, .min_width = 2 * WIDTH, .min_height = 300);
	puppet_set_menu(app, "form", BLUE, 200, 80);
	AWAIT_PIXEL(WIDTH - 3, HEIGHT - 3, RED);
	ctl_click_with("right", 1000, 300);
	struct fanlight_frame item = screen_await_box(NULL, BLUE);
	ck_assert_msg(abs(item.width - 100) <= 2 && abs(item.y - 300) < 20,
	              "the menu is %d wide at %d, %d", item.width, item.x, item.y);
	/* Qt on Wayland keeps a menu within the size of the display by itself. */
	ck_assert_int_lt(abs(item.x - (*row == QT6 ? 540 : 1000)), 20);
	ctl_click(item.x + 90, item.y + 20);
	AWAIT_FACT(app, "form", "chosen", "yes");
}

static void leave_and_return(const struct puppet *app, const char *title, const char *keys,
                             int width)
{
	struct fanlight_frame before = frame_of(title);
	ctl_key(keys);
	AWAIT_FRAME(title, frame.width == width);
	AWAIT_PIXEL(40, HEIGHT - 40, RED);
	ctl_key("Super+Down");
	AWAIT_FRAME(title, memcmp(&frame, &before, sizeof(frame)) == 0);
	/* By the time that it has taken a key, it has heard all that followed. */
	const char *text = arena_printf("%sa", puppet_fact(app, title, "text"));
	ctl_type("a");
	AWAIT_FACT(app, title, "text", text);
	screen_await_box(NULL, RED);
	AWAIT_FRAME(title, memcmp(&frame, &before, sizeof(frame)) == 0);
}

TEST_EACH(a_window_gets_its_frame_back_from_every_mode, puppet_toolkits)
{
	desk_start_everyday("");
	struct puppet *app = puppet_start(*row);
	PUPPET_OPEN(app, "document", RED, .width = 500, .height = 400);
	screen_await_box(NULL, RED);
	leave_and_return(app, "document", "Super+Left", WIDTH / 2);
	leave_and_return(app, "document", "Super+Up", WIDTH);
	leave_and_return(app, "document", "Super+f", WIDTH);
}

TEST_EACH(a_menu_opens_on_the_display_that_was_clicked_and_above_a_dialog, puppet_toolkits)
{
	desk_start_everyday("");
	ctl("{'command': 'display add', 'width': 800, 'height': 720}");
	struct puppet *app = puppet_start(*row);
	PUPPET_OPEN(app, "document", RED, .width = 800, .height = 500);
	puppet_set_menu(app, "document", BLUE, 200, 80);
	PUPPET_OPEN(app, "find", GREEN, .parent = "document", .width = 300, .height = 200);
	struct fanlight_frame find = screen_await_box(NULL, GREEN);
	ctl_click_with("right", find.x - 60, find.y + 20);
	struct fanlight_frame item = screen_await_box(NULL, BLUE);
	ck_assert_int_eq(item.width, 200);
	ck_assert_int_eq(item.height, 80);
	ck_assert_int_gt(item.x + 180, find.x);
	ctl_click(item.x + 180, item.y + 40);
	AWAIT_FACT(app, "document", "chosen", "yes");
	AWAIT_FACT(app, "document", "menu", "closed");
	puppet_close(app, "find");

	int x = frame_of("document").x;
	drag_with_super(x + 50, 400, 850, 400);
	ASSERT_FIELD(ctl_window("document"), "display", "HEADLESS-1");
	ctl_click_with("right", WIDTH + 100, 400);
	ck_assert_int_eq(screen_await_box("HEADLESS-2", BLUE).width, 200);
}
