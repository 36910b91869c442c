/* Windows that the user or the desktop places. */
#include "tests/policy/scenario.h"

TEST(a_plain_window_opens_centred_and_its_twin_a_step_aside)
{
	expect_frame(add_plain(app, NULL, 400, 300), 440, 210, 400, 300);
	expect_frame(add_plain(app, NULL, 400, 300), 472, 242, 400, 300);
}

TEST(a_plain_window_larger_than_the_display_is_asked_to_fit)
{
	struct window *window = add_plain(app, NULL, 2000, 300);
	expect_asked(window, 1280, 300);
	draw(window, 1280, 300);
	expect_frame(window, 0, 210, 1280, 300);
	expect_asked(window, 0, 0);
}

TEST(an_apps_window_may_be_moved_off_any_edge_but_the_top)
{
	struct window *window = add_plain(app, NULL, 400, 300);
	drag(window, 0, 700, -500);
	expect_frame(window, 1140, 0, 400, 300);
}

TEST(a_moved_overlay_stays_on_the_display_until_its_client_places_it_again)
{
	struct window *overlay = add(floater, OVERLAY, AT(100, 100, 50, 50));
	drag(overlay, 0, 5000, 10);
	update(overlay, alpha, FRACTION_ONE / 2);
	expect_frame(overlay, 1230, 110, 50, 50);
	update(overlay, x, 101);
	expect_frame(overlay, 101, 100, 50, 50);
}

TEST(a_resize_keeps_the_far_corner_whatever_size_the_client_takes)
{
	struct window *window = add_plain(app, NULL, 400, 300);
	drag(window, EDGE_LEFT | EDGE_TOP, -45, -25);
	expect_asked(window, 445, 325);
	draw(window, 440, 320);
	expect_frame(window, 400, 190, 440, 320);
	expect_asked(window, 0, 0);
}

TEST(a_resize_stays_within_the_clients_bounds)
{
	struct window *window = add_plain(app, NULL, 400, 300);
	window_set_content(window,
	                   (struct content){true, 400, 300, .min_width = 350, .max_height = 320});
	drag(window, EDGE_RIGHT | EDGE_BOTTOM, -300, 300);
	expect_asked(window, 350, 320);
}

static const enum window_mode modes[] = {MODE_MAXIMIZED, MODE_FULLSCREEN};

TEST_EACH(a_mode_fills_the_display_and_leaving_it_restores_the_frame, modes)
{
	struct window *window = add_plain(app, NULL, 400, 300);
	placement_set_mode(window, *row);
	draw(window, 1280, 720);
	expect_frame(window, 0, 0, 1280, 720);
	ck_assert(!touch_begin_drag(press(0, 5, 5), 0, EDGE_LEFT));
	placement_set_mode(window, MODE_NORMAL);
	expect_asked(window, 400, 300);
	draw(window, 400, 300);
	expect_frame(window, 440, 210, 400, 300);
}

TEST(maximizing_during_a_drag_keeps_the_frame_to_return_to)
{
	struct window *window = add_plain(app, NULL, 400, 300);
	ck_assert(touch_begin_drag(press(0, 500, 300), 0, EDGE_RIGHT));
	placement_set_mode(window, MODE_MAXIMIZED);
	slide(0, 900, 300);
	placement_set_mode(window, MODE_NORMAL);
	expect_asked(window, 400, 300);
}

TEST(an_overlay_that_asks_for_a_mode_is_only_configured_again)
{
	struct window *overlay = add(floater, OVERLAY, AT(100, 100, 50, 50));
	record_of(overlay)->what = 0;
	placement_set_mode(overlay, MODE_FULLSCREEN);
	settle();
	ck_assert_uint_eq(record_of(overlay)->what, CHANGE_CONFIGURE);
}

TEST(only_the_window_that_holds_a_contact_can_be_dragged_by_it)
{
	struct window *window = add_plain(app, NULL, 400, 300);
	ck_assert(!touch_begin_drag(window, 0, 0));
	press(0, 5, 5);
	ck_assert(!touch_begin_drag(window, 0, 0));
}
