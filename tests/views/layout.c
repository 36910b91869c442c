/* Where containers put views, and how text takes its room. */
#include "tests/views/stage.h"

static struct fanlight_view *add_box(struct fanlight_view *container, int width, int height)
{
	return fanlight_view_add(container, stage_box(stage.context, RED, width, height));
}

static struct fanlight_view *linear(enum fanlight_orientation orientation, int width, int height)
{
	struct fanlight_view *view = fanlight_linear_create(stage.context, orientation, 10);
	fanlight_view_set_size(view, width, height);
	return view;
}

TEST(a_frame_places_each_child_by_gravity_inside_its_padding_the_last_on_top)
{
	struct fanlight_view *frame = stage_box(stage.context, BLUE, 200, 100);
	fanlight_view_set_padding(frame, 10, 20, 30, 40);
	struct fanlight_view *filling = add_box(frame, MATCH, MATCH);
	struct fanlight_view *box = fanlight_view_add(frame, stage_box(stage.context, GREEN, 20, 10));
	stage_show(frame, "frame");
	ASSERT_BOUNDS(filling, "10 20 160 40");
	ASSERT_AREA(GREEN, "10 20 20 10");

	fanlight_view_set_gravity(frame, FANLIGHT_GRAVITY_CENTER);
	ASSERT_BOUNDS(box, "80 35 20 10");
	fanlight_view_set_layout_gravity(box, FANLIGHT_GRAVITY_END | FANLIGHT_GRAVITY_BOTTOM);
	ASSERT_DRAWN(GREEN, "150 50 20 10");
}

TEST(a_linear_view_wraps_its_visible_children_and_the_space_between_them)
{
	struct fanlight_view *column = linear(FANLIGHT_VERTICAL, WRAP, WRAP);
	fanlight_view_set_padding(column, 5, 5, 5, 5);
	struct fanlight_view *wide = add_box(column, 100, 20), *narrow = add_box(column, 40, 30);
	struct fanlight_view *rule = add_box(column, MATCH, 2);
	stage_show(column, "column");
	ASSERT_FRAME("column", "0 0 110 82");
	ASSERT_BOUNDS(narrow, "5 35 40 30");
	ASSERT_BOUNDS(rule, "5 75 100 2");

	fanlight_view_set_visible(wide, false);
	ASSERT_BOUNDS(narrow, "5 5 40 30");
	ASSERT_FRAME("column", "0 0 50 52");
}

TEST(a_wrapping_container_that_stretches_its_children_is_as_wide_as_the_widest)
{
	struct fanlight_view *column = linear(FANLIGHT_VERTICAL, WRAP, WRAP);
	fanlight_view_set_gravity(column, FANLIGHT_GRAVITY_FILL_HORIZONTAL);
	struct fanlight_view *narrow = add_box(column, 40, 20);
	add_box(column, 100, 20);
	stage_show(column, "column");
	ASSERT_BOUNDS(narrow, "0 0 100 20");
}

TEST(weights_share_what_the_others_leave_to_the_last_pixel)
{
	struct fanlight_view *row = linear(FANLIGHT_HORIZONTAL, 370, 50);
	fanlight_view_set_gravity(row, FANLIGHT_GRAVITY_CENTER_VERTICAL);
	add_box(row, 50, 10);
	struct fanlight_view *one = add_box(row, WRAP, 10), *two = add_box(row, WRAP, MATCH);
	fanlight_view_set_weight(one, 1);
	fanlight_view_set_weight(two, 2);
	stage_show(row, "row");
	ASSERT_BOUNDS(one, "60 20 100 10");
	ASSERT_BOUNDS(two, "170 0 200 50");

	fanlight_view_set_size(row, 371, 50);
	ASSERT_DRAWN(RED, "0 0 371 50");
}

TEST(a_right_to_left_window_starts_its_rows_at_the_right)
{
	struct fanlight_view *row = linear(FANLIGHT_HORIZONTAL, 200, 20);
	struct fanlight_view *first = add_box(row, 50, 20), *second = add_box(row, 30, 20);
	struct fanlight_params params = stage_overlay(0, 0);
	params.layout_direction = FANLIGHT_LAYOUT_DIRECTION_RTL;
	ASSERT_OK(fanlight_wm_add_view(row, &params, &stage.error));
	ASSERT_BOUNDS(first, "150 0 50 20");
	ASSERT_BOUNDS(second, "110 0 30 20");
}

static int height_of(const struct fanlight_view *view)
{
	stage_frame();
	return fanlight_view_get_bounds(view).height;
}

TEST(text_wraps_to_its_room_up_to_its_limit_of_lines)
{
	struct fanlight_view *column = linear(FANLIGHT_VERTICAL, 120, WRAP);
	struct fanlight_view *text = fanlight_text_create(stage.context, "One");
	fanlight_view_add(column, text);
	stage_show(column, "column");
	int line = height_of(text);
	ck_assert_int_gt(line, 0);

	fanlight_text_set(text, "One sentence that is far too long for a column as narrow as this one");
	ck_assert_int_gt(height_of(text), 3L * line);
	ck_assert_int_le(fanlight_view_get_bounds(text).width, 120);

	fanlight_text_set_max_lines(text, 1);
	ck_assert_int_eq(height_of(text), line);
	fanlight_text_set(text, "One\nTwo\nThree");
	ck_assert_int_eq(height_of(text), line);
}

/* Which halves of a text of 300x30 at 0, 0 have ink on them. */
static const char *inked_halves(void)
{
	stage_frame();
	struct screen screen = screen_capture(NULL);
	bool inked[2] = {false, false};
	for (int x = 0; x < 300; x++) {
		for (int y = 0; y < 30; y += 3) {
			inked[x / 150] |= screen_pixel(screen, x, y) != BLUE;
		}
	}
	return arena_printf("%s%s", inked[0] ? "left" : "", inked[1] ? "right" : "");
}

TEST(text_starts_on_the_side_of_its_script_and_bad_bytes_are_replaced)
{
	struct fanlight_view *text = fanlight_text_create(stage.context, "Hello");
	fanlight_view_set_size(text, 300, 30);
	fanlight_view_set_background(text, OPAQUE(BLUE), 0);
	stage_show(text, "bad \xff title");
	ck_assert_str_eq(inked_halves(), "left");

	fanlight_text_set(text, "שלום עולם");
	ck_assert_str_eq(inked_halves(), "right");

	fanlight_text_set(text, "<b>\xff");
	ck_assert_str_eq(fanlight_text_get(text), "<b>\uFFFD");
	fanlight_text_set(text, fanlight_text_get(text));
	ck_assert_str_eq(inked_halves(), "left");
}
