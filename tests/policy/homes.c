/* Windows go back to a display that comes back. */
#include <stdio.h>

#include "policy/desktop/task.h"
#include "tests/policy/scenario.h"

static struct display *plug_large(void)
{
	return plug("large", 1280, 1920, 1080);
}

/* At 2540 390, where it would not fit on the first display. */
static struct window *add_to_large(int width, int height)
{
	tap(1300, 5);
	struct window *window = add_plain(app, NULL, width, height);
	drag(window, 0, 2540 - window->frame.x, 390 - window->frame.y);
	return window;
}

static void answer(struct window *window)
{
	draw(window, window->asked_width, window->asked_height);
}

static void resize_display(struct display *display, int width, int height)
{
	struct rect bounds = {display->bounds.x, display->bounds.y, width, height};
	display_set_bounds(world.policy, display, bounds);
	settle();
}

TEST(a_window_returns_to_its_place_wherever_its_display_now_lies)
{
	struct display *large = plug_large();
	struct window *window = add_to_large(400, 300);
	unplug(large);
	expect_frame(window, 880, 390, 400, 300);
	plug("other", 1280, 1920, 1080);
	ck_assert_ptr_eq(window->display, world.display);
	plug("large", 3200, 1920, 1080);
	expect_frame(window, 4460, 390, 400, 300);
}

TEST(a_window_that_had_to_shrink_gets_its_size_back)
{
	struct display *large = plug_large();
	tap(1300, 5);
	struct window *window = add_plain(app, NULL, 1600, 900);
	unplug(large);
	answer(window);
	expect_frame(window, 0, 0, 1280, 720);
	plug_large();
	answer(window);
	expect_frame(window, 1440, 90, 1600, 900);
}

TEST(a_dialog_that_had_to_shrink_gets_its_size_back)
{
	struct display *large = plug_large();
	tap(1300, 5);
	struct window *dialog = add_plain(app, add_plain(app, NULL, 400, 300), 600, 900);
	unplug(large);
	answer(dialog);
	ck_assert_int_eq(dialog->frame.height, 720);
	plug_large();
	answer(dialog);
	expect_frame(dialog, 1940, 90, 600, 900);
}

static const enum window_mode modes[] = {MODE_MAXIMIZED, MODE_FULLSCREEN, MODE_LEFT_HALF,
                                         MODE_RIGHT_HALF};

TEST_EACH(a_window_returns_in_its_mode_and_leaves_that_for_its_old_place, modes)
{
	struct display *large = plug_large();
	struct window *window = add_to_large(400, 300);
	set_mode(window, *row);
	struct rect frame = window->frame;
	unplug(large);
	plug_large();
	expect_rect(window->frame, frame, __LINE__);
	set_mode(window, MODE_NORMAL);
	expect_frame(window, 2540, 390, 400, 300);
}

static void move_it(struct window *window)
{
	drag(window, 0, -100, 0);
}

static void resize_it(struct window *window)
{
	drag(window, EDGE_LEFT, -100, 0);
}

static void snap_it(struct window *window)
{
	set_mode(window, MODE_LEFT_HALF);
}

static void put_it(struct window *window)
{
	placement_put(window, (struct rect){10, 10, 400, 300});
	settle();
}

static void (*const moves[])(struct window *) = {move_it, resize_it, snap_it, put_it};

TEST_EACH(a_window_that_was_put_somewhere_meanwhile_stays_and_so_does_its_dialog, moves)
{
	struct display *large = plug_large();
	struct window *window = add_to_large(400, 300), *dialog = add_plain(app, window, 50, 50);
	drag(dialog, 0, 0, 200);
	unplug(large);
	(*row)(window);
	struct rect frame = window->frame;
	plug_large();
	expect_rect(window->frame, frame, __LINE__);
	ck_assert_ptr_eq(dialog->display, world.display);
}

TEST(a_click_on_the_title_bar_is_no_move)
{
	struct display *large = plug_large();
	struct window *window = add_to_large(400, 300);
	unplug(large);
	drag(window, 0, 0, 0);
	plug_large();
	expect_frame(window, 2540, 390, 400, 300);
}

TEST(dialogs_go_back_too_even_one_that_opened_meanwhile)
{
	struct display *large = plug_large();
	struct window *window = add_to_large(400, 300), *moved = add_plain(app, window, 50, 50);
	drag(moved, 0, 0, 400);
	struct window *centred = add_plain(app, window, 100, 100);
	unplug(large);
	struct window *late =
		window_add(app, (struct window_request[]){window_plain_request(window)}, &world.refusal);
	placement_put(late, (struct rect){900, 400, 50, 50});
	draw(late, 50, 50);
	large = plug_large();
	expect_frame(moved, 2715, 915, 50, 50);
	expect_frame(centred, 2690, 490, 100, 100);
	ck_assert_ptr_eq(late->display, large);
}

TEST(an_overlay_goes_back_unless_its_app_has_moved_it_under_the_users_finger)
{
	struct display *large = plug_large();
	struct window *held =
		add(floater, OVERLAY, .display = "large", AT(0, 0, 50, 50), .flags = FLAG_NOT_FOCUSABLE);
	struct window *grown =
		add(floater, OVERLAY, .display = "large", AT(100, 0, 50, 50), .flags = FLAG_NOT_FOCUSABLE);
	unplug(large);
	update(grown, width, 80);
	ck_assert_ptr_eq(press(0, 10, 10), held);
	update(held, y, 200);
	release(0);
	plug_large();
	expect_frame(held, 0, 200, 50, 50);
	expect_frame(grown, 1380, 0, 80, 50);
}

TEST_LOOP(all_displays_may_go_and_come_back_in_either_order, 2)
{
	char first[sizeof world.display->name];
	snprintf(first, sizeof first, "%s", world.display->name);
	struct window *left = add_plain(app, NULL, 400, 300);
	drag(left, 0, -500, 0);
	struct display *large = plug_large();
	struct window *right = add_to_large(400, 300);
	unplug(world.display);
	unplug(large);
	if (_i) {
		plug_large();
	}
	world.display = plug(first, 0, 1280, 720);
	if (!_i) {
		plug_large();
	}
	expect_frame(left, -60, 210, 400, 300);
	expect_frame(right, 2540, 390, 400, 300);
	ck_assert_ptr_eq(display_after(world.policy, NULL), world.display);
}

TEST(a_place_outlasts_a_smaller_mode)
{
	struct display *large = plug_large();
	struct window *window = add_to_large(400, 300);
	unplug(large);
	large = plug("large", 1280, 800, 600);
	expect_frame(window, 1680, 300, 400, 300);
	resize_display(large, 640, 480);
	resize_display(large, 1920, 1080);
	expect_frame(window, 2540, 390, 400, 300);
}

TEST(no_window_returns_to_a_display_that_is_private_now)
{
	struct display *large = plug_large();
	struct window *window = add_to_large(400, 300);
	unplug(large);
	large = plug_private("large", 1280, 1920, 1080);
	ck_assert_ptr_eq(window->display, world.display);
	unplug(large);
	plug_large();
	expect_frame(window, 2540, 390, 400, 300);
}

TEST(the_display_that_came_first_of_those_that_are_gone_is_forgotten_first)
{
	struct display *large = plug_large();
	struct window *window = add_to_large(400, 300);
	uint64_t turn = world.display->turn;
	unplug(large);
	for (int i = 0; i < LIMIT_KNOWN_DISPLAYS - 1; i++) {
		char name[16];
		snprintf(name, sizeof name, "%d", i);
		unplug(plug(name, 1280, 100, 100));
	}
	plug_large();
	ck_assert_ptr_eq(window->display, world.display);
	ck_assert_uint_eq(world.policy->known_displays[0].turn, turn);
}

TEST_EACH(a_window_has_its_mode_again_after_single_mode, modes)
{
	struct window *window = add_plain(app, NULL, 400, 300);
	set_mode(window, *row);
	task_set_single(world.policy, true);
	task_set_single(world.policy, false);
	settle();
	ck_assert_int_eq(window->placement.mode, *row);
}
