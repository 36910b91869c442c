/* Every window and menu can be reached, whatever size its client chooses. */
#include "policy/desktop/task.h"
#include "policy/frames/menu.h"
#include "tests/policy/scenario.h"

static struct window *add_bar(void)
{
	return add(shell, STATUS_BAR, .flags = FLAG_NOT_FOCUSABLE, .height = 20);
}

static void draw_at_least(struct window *window, int width, int height)
{
	window_set_content(
		window, (struct content){true, width, height, .min_width = width, .min_height = height});
	settle();
}

/* As with Super and the left button, from the middle of the display. */
static void seize(struct window *window, int dx, int dy)
{
	ck_assert_ptr_eq(touch_window_at(world.policy, 640, 360, true), window);
	touch_seize(window, 640, 360, false);
	slide(TOUCH_POINTER, 640 + dx, 360 + dy);
	release(TOUCH_POINTER);
}

TEST(a_dialog_that_opens_too_tall_is_asked_to_shrink_and_has_its_true_frame_until_then)
{
	add_bar();
	struct window *dialog = add_plain(app, add_plain(app, NULL, 400, 300), 600, 900);
	expect_frame(dialog, 340, 20, 600, 900);
	expect_asked(dialog, 600, 700);
	draw(dialog, 600, 700);
	expect_frame(dialog, 340, 20, 600, 700);
	expect_asked(dialog, 0, 0);
}

TEST(a_window_that_grows_slides_into_view_and_then_is_asked_to_shrink)
{
	struct window *window = add_plain(app, NULL, 400, 300);
	draw(window, 1000, 600);
	expect_frame(window, 280, 120, 1000, 600);
	expect_asked(window, 0, 0);
	draw(window, 1000, 900);
	expect_frame(window, 280, 0, 1000, 900);
	expect_asked(window, 1000, 720);
}

TEST(a_window_that_the_user_put_off_an_edge_goes_no_further_by_itself)
{
	struct window *window = add_plain(app, NULL, 400, 300);
	drag(window, 0, 600, 0);
	draw(window, 500, 600);
	expect_frame(window, 940, 120, 500, 600);
}

TEST(a_window_that_shrinks_keeps_the_part_that_was_in_view)
{
	struct window *window = add_plain(app, NULL, 800, 300);
	seize(window, -630, 0);
	expect_frame(window, -390, 210, 800, 300);
	draw(window, 300, 300);
	expect_frame(window, 0, 210, 300, 300);
}

TEST(a_window_and_its_dialog_outlive_a_smaller_display)
{
	struct window *window = add_plain(app, NULL, 1000, 600);
	struct window *dialog = add_plain(app, window, 700, 500);
	display_set_bounds(world.policy, world.display, (struct rect){0, 0, 640, 480});
	settle();
	expect_asked(window, 640, 480);
	expect_asked(dialog, 640, 480);
	expect_frame(dialog, 0, 0, 700, 500);
}

TEST(a_window_is_asked_for_no_less_than_it_can_draw)
{
	struct window *window = add_plain(app, NULL, 400, 300);
	window_set_content(window, (struct content){true, 2000, 1000, .min_height = 800});
	settle();
	expect_asked(window, 1280, 800);
}

static const struct {
	bool dialog;
} unshrinkable[] = {{false}, {true}};

TEST_EACH(a_window_that_cannot_shrink_can_be_dragged_until_each_edge_shows, unshrinkable)
{
	add_bar();
	struct window *window = add_plain(app, row->dialog ? add_activity(app) : NULL, 400, 300);
	draw_at_least(window, 1400, 900);
	expect_frame(window, 0, 20, 1400, 900);
	seize(window, -120, -360);
	expect_frame(window, -120, -180, 1400, 900);
	seize(window, 120, 200);
	expect_frame(window, 0, 20, 1400, 900);
}

TEST(single_mode_fetches_back_a_dialog_that_was_pushed_aside)
{
	struct window *dialog = add_plain(app, add_plain(app, NULL, 400, 300), 400, 300);
	seize(dialog, 600, 0);
	task_set_single(world.policy, true);
	settle();
	expect_frame(dialog, 880, 210, 400, 300);
}

TEST(a_resize_leaves_the_top_edge_in_view)
{
	add_bar();
	struct window *window = add_plain(app, NULL, 400, 300);
	drag(window, EDGE_TOP, 0, -220);
	expect_asked(window, 400, 500);
}

TEST(a_window_that_is_wider_than_its_half_is_snapped_whole)
{
	struct window *window = add_plain(app, NULL, 800, 300);
	draw_at_least(window, 800, 300);
	set_mode(window, MODE_RIGHT_HALF);
	expect_asked(window, 800, 720);
	expect_frame(window, 480, 0, 800, 720);
}

TEST(a_window_that_keeps_its_size_when_maximized_has_that_frame_in_the_centre)
{
	struct window *window = add_plain(app, NULL, 400, 300);
	set_mode(window, MODE_MAXIMIZED);
	expect_frame(window, 0, 0, 1280, 720);
	draw(window, 400, 300);
	expect_frame(window, 440, 210, 400, 300);
}

TEST(a_snapped_window_that_takes_another_size_is_told_again_once)
{
	struct window *window = add_plain(app, NULL, 400, 300);
	set_mode(window, MODE_LEFT_HALF);
	record_of(window)->what = 0;
	draw(window, 800, 750);
	ck_assert(record_of(window)->what & CHANGE_CONFIGURE);
	record_of(window)->what = 0;
	draw(window, 800, 750);
	draw(window, 640, 720);
	ck_assert(!(record_of(window)->what & CHANGE_CONFIGURE));
}

TEST(a_dialog_gets_its_size_back_too)
{
	struct window *dialog = add_plain(app, add_activity(app), 400, 300);
	set_mode(dialog, MODE_MAXIMIZED);
	draw(dialog, 1280, 720);
	set_mode(dialog, MODE_NORMAL);
	expect_asked(dialog, 400, 300);
}

TEST(a_slow_client_gets_its_size_back_however_fast_the_modes_change)
{
	struct window *window = add_plain(app, NULL, 400, 300);
	set_mode(window, MODE_LEFT_HALF);
	set_mode(window, MODE_NORMAL);
	window_set_content(window, (struct content){true, 640, 720, .lagging = true});
	set_mode(window, MODE_MAXIMIZED);
	set_mode(window, MODE_NORMAL);
	expect_asked(window, 400, 300);
	draw(window, 400, 300);
	expect_frame(window, 440, 210, 400, 300);
}

static const enum window_mode modes[] = {MODE_MAXIMIZED, MODE_FULLSCREEN};

TEST_EACH(a_window_returns_from_its_mode_clear_of_a_bar_that_came_meanwhile, modes)
{
	struct window *window = add_plain(app, NULL, 400, 720);
	set_mode(window, *row);
	add_panel((struct panel){.level = PANEL_TOP, .anchors = EDGE_BOTTOM, .height = 40, .zone = 40});
	set_mode(window, MODE_NORMAL);
	expect_asked(window, 400, 680);
}

TEST(a_menu_has_the_display_that_it_hangs_from_less_the_bars_and_the_keyboard)
{
	plug("second", 1280, 800, 600);
	plug_private("private", 2080, 800, 600);
	struct window *bar = add_bar(), *window = add_plain(app, NULL, 400, 300);
	add_keyboard(200);
	expect_rect(menu_area(window, 100, 100), (struct rect){0, 20, 1280, 500}, __LINE__);
	expect_rect(menu_area(window, 1500, 100), (struct rect){1280, 0, 800, 600}, __LINE__);
	expect_rect(menu_area(window, 2100, 100), (struct rect){0, 20, 1280, 500}, __LINE__);
	expect_rect(menu_area(bar, 100, 10), (struct rect){0, 0, 1280, 720}, __LINE__);
}

TEST(a_menu_covers_its_apps_dialogs_but_neither_anothers_nor_a_modal_one)
{
	struct window *window = add_plain(app, NULL, 400, 300);
	struct window *find = add_plain(app, window, 200, 100);
	struct window *chooser = add_plain(floater, window, 200, 100);
	ck_assert(menu_lies_over(window, find) && !menu_lies_over(window, chooser));
	remove_window(chooser);
	add_plain(app, NULL, 400, 300);
	ck_assert_ptr_eq(menu_ceiling(window), find);
	update(find, flags, 0);
	ck_assert_ptr_eq(menu_ceiling(window), window);
}

TEST(the_menu_of_a_panel_behind_the_apps_covers_them_but_no_overlay)
{
	struct window *panel = add_panel((struct panel){.level = PANEL_BOTTOM, .height = 40});
	struct window *window = add_activity(app);
	add(floater, OVERLAY, AT(0, 0, 50, 50));
	ck_assert_ptr_eq(menu_ceiling(panel), window);
}

TEST(a_menu_that_places_itself_under_a_bar_moves_clear_unless_it_is_parked)
{
	add_bar();
	struct window_request request = window_plain_request(add_activity(app));
	request.unmanaged = true;
	struct window *menu = accepted(window_add(app, &request, &world.refusal));
	placement_put(menu, (struct rect){100, 5, 200, 300});
	draw(menu, 200, 300);
	expect_frame(menu, 100, 20, 200, 300);
	placement_put(menu, (struct rect){-500, -500, 200, 300});
	settle();
	expect_frame(menu, -500, -500, 200, 300);
}
