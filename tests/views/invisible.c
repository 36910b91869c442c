/* A window whose own view is invisible. */
#include "tests/views/stage.h"

static void set_visible(struct fanlight_view *view, bool visible)
{
	fanlight_view_set_visible(view, visible);
	loop_settle();
}

TEST(an_invisible_root_view_hides_its_window_which_takes_no_keys_and_no_touches)
{
	stage_activity("notes");
	struct fanlight_view *box = stage_box(stage.context, RED, 100, 100);
	fanlight_view_on_touch(box, stage_on_touch, "box");
	fanlight_wm_set_title(box, "box");
	struct fanlight_params params = stage_overlay(400, 300);
	params.flags = 0;
	ASSERT_OK(fanlight_wm_add_view(box, &params, &stage.error));
	ASSERT_STACK("*box notes");
	const char *id = ctl_field(ctl_window("box"), "id");

	set_visible(box, false);
	ASSERT_STACK("(box) *notes");
	ASSERT_DRAWN(RED, "nowhere");
	ctl_tap(410, 310);
	ctl_type("a");
	ASSERT_SAID("box touch key", "touch down 50 150; touch up 50 150; key a");

	params.x = 420;
	ASSERT_OK(fanlight_wm_update_view_layout(box, &params, &stage.error));
	ASSERT_STACK("(box) *notes");
	set_visible(box, true);
	ASSERT_DRAWN(RED, "420 300 100 100");
	ASSERT_FIELD(ctl_window("box"), "id", id);
	ctl_tap(430, 310);
	ASSERT_SAID("box touch", "box down 10 10; box up 10 10");
	ASSERT_STACK("*box notes");
}

TEST(a_view_that_is_added_invisible_shows_once_it_is_made_visible)
{
	struct fanlight_view *box = stage_box(stage.context, RED, 100, 100);
	fanlight_view_set_visible(box, false);
	stage_show(box, "box");
	ASSERT_STACK("(box)");
	set_visible(box, true);
	ASSERT_DRAWN(RED, "0 0 100 100");
}

TEST(an_invisible_decor_hides_its_activity_and_its_popup_until_it_is_visible_again)
{
	stage_activity("below");
	struct fanlight_activity *notes = stage_activity("notes");
	struct fanlight_view *decor = fanlight_activity_get_decor_view(notes);
	struct fanlight_popup *popup =
		fanlight_popup_create(stage_box(fanlight_activity_get_context(notes), RED, 40, 40));
	ASSERT_OK(fanlight_popup_show(popup, decor, 0, -100, &stage.error));
	ASSERT_STACK("*Popup notes below");

	set_visible(decor, false);
	ASSERT_STACK("(Popup) (notes) *below");
	set_visible(decor, true);
	ASSERT_STACK("*Popup notes below");
	ASSERT_FRAME("notes", "360 160 560 400");
}

TEST(a_window_comes_back_where_the_user_left_it_and_as_large)
{
	struct fanlight_view *decor = fanlight_activity_get_decor_view(stage_activity("notes"));
	ctl_drag(500, 180, 400, 130);
	ctl_drag(822, 300, 862, 300);
	stage_frame();
	ASSERT_FRAME("notes", "260 110 600 400");
	set_visible(decor, false);
	set_visible(decor, true);
	ASSERT_FRAME("notes", "260 110 600 400");

	ctl_click(806, 130);
	ASSERT_FRAME("notes", "0 0 1280 720");
	set_visible(decor, false);
	set_visible(decor, true);
	ASSERT_FRAME("notes", "0 0 1280 720");
	ASSERT_BOUNDS(decor, "0 0 1280 720");
}

TEST(a_configure_that_crosses_the_hiding_costs_no_connection)
{
	struct fanlight_view *box = stage_show(stage_box(stage.context, RED, 100, 100), "box");
	struct fanlight_params params = stage_overlay(0, 0);
	for (int side = 50; side < 60; side++) {
		params.width = params.height = side;
		ASSERT_OK(fanlight_wm_update_view_layout(box, &params, &stage.error));
		set_visible(box, false);
		set_visible(box, true);
	}
	ASSERT_DRAWN(RED, "0 0 59 59");
}
