/* An activity's callbacks, its content and its caption. */
#include "tests/views/stage.h"

/* On the screen, for the window as it opens. */
#define CAPTION_Y 180
#define MAXIMIZE_X 866
#define CLOSE_X 900

TEST(an_activitys_callbacks_come_in_order_as_it_opens_is_covered_and_ends)
{
	struct fanlight_activity *notes = stage_activity("notes");
	ASSERT_SAID("life focus", "life create; life resume; life attach; focus 1");

	struct fanlight_activity *other = fanlight_activity_start(stage.app, "other", NULL, NULL, NULL);
	ASSERT_STACK("*other notes");
	ASSERT_SAID("life", "life pause");
	ASSERT_SAID("focus", "focus 0");

	fanlight_activity_finish(other);
	ASSERT_SAID("life", "life resume");
	ASSERT_SAID("focus", "focus 1");
	ck_assert(!fanlight_app_is_quitting(stage.app));

	fanlight_activity_finish(notes);
	ASSERT_SAID("life", "life pause; life detach; life destroy");
	ASSERT_STACK("");
	ck_assert(fanlight_app_is_quitting(stage.app));
}

TEST(the_content_view_fills_the_area_under_the_caption_and_can_be_replaced)
{
	struct fanlight_activity *notes = stage_activity("notes");
	struct fanlight_context *context = fanlight_activity_get_context(notes);
	struct fanlight_view *red = stage_box(context, RED, WRAP, WRAP);
	fanlight_activity_set_content_view(notes, red);
	ASSERT_SAID("content", "content");
	ASSERT_BOUNDS(red, "0 40 560 360");

	fanlight_activity_set_content_view(notes, stage_box(context, BLUE, WRAP, WRAP));
	ASSERT_SAID("content", "content");
	ck_assert(!fanlight_view_is_attached(red));
	ASSERT_DRAWN(RED, "nowhere");
	ASSERT_PIXEL(640, 400, BLUE);

	fanlight_activity_set_content_view(notes, red);
	fanlight_activity_set_title(notes, "renamed");
	stage_frame();
	ASSERT_PIXEL(640, 400, RED);
	ASSERT_STACK("*renamed");
}

TEST(an_activity_gets_the_keys_and_touches_that_no_view_uses)
{
	struct fanlight_view *content = stage_content("notes");
	struct fanlight_view *box = stage_box(fanlight_view_get_context(content), RED, 100, 100);
	fanlight_view_on_click(fanlight_view_add(content, box), stage_on_click, "box");
	stage_press(0, box);
	ctl_tap(660, 360);
	ctl_type("hI");
	ASSERT_SAID("click touch key", "click box; touch down 300 200; touch up 300 200; key h; key I");
}

static const int fingers[] = {POINTER, 0};

static void drag(int finger, int x, int y, int dx, int dy)
{
	ctl_down(finger, x, y);
	ctl_move(finger, x + dx / 2, y + dy / 2);
	ctl_move(finger, x + dx, y + dy);
	ctl_up(finger, x + dx, y + dy);
	stage_frame();
}

static void press(int finger, int x, int y)
{
	ctl_down(finger, x, y);
	ctl_up(finger, x, y);
	stage_frame();
}

TEST_EACH(the_caption_moves_the_window_and_its_corner_resizes_it, fingers)
{
	struct fanlight_view *content = stage_content("notes");
	ASSERT_FRAME("notes", "360 160 560 400");
	drag(*row, 600, CAPTION_Y, -100, -60);
	ASSERT_FRAME("notes", "260 100 560 400");

	drag(*row, 823, 503, 80, 40);
	ASSERT_FRAME("notes", "260 100 640 440");
	ASSERT_BOUNDS(content, "0 40 640 400");
}

TEST_EACH(the_captions_buttons_maximize_restore_and_close, fingers)
{
	struct fanlight_view *content = stage_content("notes");
	press(*row, MAXIMIZE_X, CAPTION_Y);
	ASSERT_FRAME("notes", "0 0 1280 720");
	ASSERT_BOUNDS(content, "0 40 1280 680");

	press(*row, MAXIMIZE_X + 360, 20);
	ASSERT_FRAME("notes", "360 160 560 400");

	FORGET(&stage);
	press(*row, CLOSE_X, CAPTION_Y);
	ASSERT_SAID("life", "life pause; life detach; life destroy");
	ASSERT_STACK("");
}

static void ask_for_an_overlay(void *data, struct fanlight_activity *activity)
{
	fanlight_activity_get_params(activity)->type = FANLIGHT_TYPE_APPLICATION_OVERLAY;
}

TEST(an_activity_whose_window_is_refused_is_destroyed_again)
{
	struct fanlight_activity_listener listener = stage_listener;
	listener.create = ask_for_an_overlay;
	ASSERT_FAILS(fanlight_activity_start(stage.app, "notes", &listener, NULL, &stage.error),
	             "permission_denied");
	ASSERT_SAID("life", "life resume; life pause; life destroy");
	ASSERT_STACK("");
}

TEST(back_cancels_a_dialog_and_then_finishes_the_activity)
{
	struct fanlight_activity *notes = fanlight_activity_start(stage.app, "notes", NULL, NULL, NULL);
	struct fanlight_dialog *dialog =
		fanlight_dialog_create(fanlight_activity_get_context(notes), "Save?", NULL);
	ASSERT_OK(fanlight_dialog_show(dialog, &stage.error));
	ASSERT_STACK("*Save? notes");
	ctl_key("XF86Back");
	ASSERT_STACK("*notes");
	ctl_key("XF86Back");
	ASSERT_STACK("");
}
