/* Adding, updating and removing views as windows, the contexts' tokens, and permissions. */
#include "tests/views/stage.h"
#include "util/count.h"

static struct fanlight_view *make_box(struct fanlight_context *context)
{
	struct fanlight_view *box = stage_box(context, RED, 80, 20);
	fanlight_wm_set_title(box, "box");
	fanlight_view_on_window(box, stage_on_window, "box");
	return box;
}

TEST(an_added_view_is_a_window_that_follows_its_parameters_and_its_content)
{
	struct fanlight_view *box = make_box(stage.context);
	struct fanlight_params params = stage_overlay(100, 50);
	ASSERT_OK(fanlight_wm_add_view(box, &params, &stage.error));
	ASSERT_SAID("box", "box attached");
	ASSERT_DRAWN(RED, "100 50 80 20");

	fanlight_view_set_size(box, 120, 40);
	ASSERT_DRAWN(RED, "100 50 120 40");

	params.x = 300;
	params.width = 200;
	ASSERT_OK(fanlight_wm_update_view_layout(box, &params, &stage.error));
	ASSERT_DRAWN(RED, "300 50 200 40");
	ASSERT_FRAME("box", "300 50 200 40");
	ck_assert_int_eq(fanlight_wm_get_params(box, &(struct fanlight_params){0})->x, 300);

	params.type = FANLIGHT_TYPE_SYSTEM_ALERT;
	ck_assert(!fanlight_wm_update_view_layout(box, &params, &stage.error));
	ck_assert_int_eq(fanlight_wm_get_params(box, &params)->type, FANLIGHT_TYPE_APPLICATION_OVERLAY);
}

TEST(a_removed_view_is_dying_until_the_next_turn_unless_it_is_removed_immediately)
{
	struct fanlight_view *box = stage_show(make_box(stage.context), "box");
	ASSERT_OK(fanlight_wm_remove_view(box, &stage.error));
	ck_assert(fanlight_view_is_attached(box));
	AWAIT(!fanlight_view_is_attached(box));
	ASSERT_SAID("box", "box attached; box detached");
	ASSERT_STACK("");

	stage_show(box, "box");
	ASSERT_AREA(RED, "0 0 80 20");
	ASSERT_OK(fanlight_wm_remove_view(box, &stage.error));
	ASSERT_OK(fanlight_wm_remove_view_immediate(box, &stage.error));
	ck_assert(!fanlight_view_is_attached(box));
	ASSERT_SAID("box", "box attached; box detached");
	ASSERT_AREA(RED, "nowhere");
}

TEST(adding_a_dying_view_completes_its_removal_first)
{
	struct fanlight_view *box = stage_show(make_box(stage.context), "box");
	struct fanlight_params params = stage_overlay(100, 50);
	FORGET(&stage);
	ASSERT_OK(fanlight_wm_remove_view(box, &stage.error));
	ASSERT_OK(fanlight_wm_add_view(box, &params, &stage.error));
	ASSERT_SAID("box", "box detached; box attached");
	ASSERT_DRAWN(RED, "100 50 80 20");
	ASSERT_STACK("*box");
}

TEST(adding_twice_or_changing_what_was_never_added_is_an_error_value)
{
	struct fanlight_view *box = make_box(stage.context);
	struct fanlight_params params = stage_overlay(100, 50);
	ASSERT_FAILS(fanlight_wm_update_view_layout(box, &params, &stage.error), "not_added");
	ASSERT_FAILS(fanlight_wm_remove_view(box, &stage.error), "not_added");
	ASSERT_FAILS(fanlight_wm_remove_view_immediate(box, &stage.error), "not_added");

	struct fanlight_view *child = fanlight_view_add(box, fanlight_frame_create(stage.context));
	stage_show(box, "box");
	ASSERT_FAILS(fanlight_wm_add_view(box, &params, &stage.error), "already_added");
	ASSERT_FAILS(fanlight_wm_remove_view(child, &stage.error), "not_added");
	ck_assert(!fanlight_wm_add_view(child, &params, NULL));
	ASSERT_STACK("*box");
	ASSERT_FRAME("box", "0 0 80 20");
}

TEST(a_refusal_reaches_the_caller_and_leaves_nothing_behind)
{
	static const struct {
		enum fanlight_type type;
		const char *token, *result, *reason;
	} refusals[] = {
		{FANLIGHT_TYPE_APPLICATION, NULL, "bad_app_token", "missing"},
		{FANLIGHT_TYPE_APPLICATION, "made-up", "bad_app_token", "unknown"},
		{FANLIGHT_TYPE_APPLICATION_PANEL, NULL, "bad_subwindow_token", "missing"},
		{FANLIGHT_TYPE_APPLICATION_OVERLAY, NULL, "permission_denied", "not_granted"},
	};
	struct fanlight_view *box = make_box(stage.context);
	for (size_t i = 0; i < COUNT(refusals); i++) {
		struct fanlight_params params = fanlight_params_default();
		params.type = refusals[i].type;
		params.token = refusals[i].token;
		ASSERT_FAILS(fanlight_wm_add_view(box, &params, &stage.error), refusals[i].result);
		ck_assert_str_eq(fanlight_reason_name(stage.error.reason), refusals[i].reason);
		ck_assert(!fanlight_view_is_attached(box) && !fanlight_wm_get_window(box));
	}
	ASSERT_SAID("box", "");
	ASSERT_STACK("");

	stage_show(box, "box");
	ASSERT_AREA(RED, "0 0 80 20");
}

TEST(an_activitys_context_gives_its_token_and_to_a_sub_window_its_main_windows)
{
	struct fanlight_activity *notes = stage_activity("notes");
	struct fanlight_view *box = make_box(fanlight_activity_get_context(notes));
	struct fanlight_params params = fanlight_params_default();
	params.width = params.height = WRAP;
	ASSERT_OK(fanlight_wm_add_view(box, &params, &stage.error));
	ASSERT_STACK("*box notes");
	fanlight_wm_remove_view_immediate(box, NULL);

	params.type = FANLIGHT_TYPE_APPLICATION_MEDIA;
	ASSERT_OK(fanlight_wm_add_view(box, &params, &stage.error));
	ASSERT_STACK("*notes box");
}

TEST(a_view_hears_when_the_compositor_takes_its_window_away)
{
	struct fanlight_activity *notes = stage_activity("notes");
	struct fanlight_view *box = make_box(stage.context);
	struct fanlight_params params = fanlight_params_default();
	params.token = fanlight_activity_get_token(notes);
	ASSERT_OK(fanlight_wm_add_view(box, &params, &stage.error));

	fanlight_activity_finish(notes);
	ASSERT_SAID("box", "box attached; box detached");
	ASSERT_STACK("");
}

static void on_permission(void *name, enum fanlight_permission permission, bool granted)
{
	journal_add(&stage.journal, "%s %s %d", (char *)name, fanlight_permission_name(permission),
	            granted);
}

TEST(an_app_queries_and_requests_a_permission_and_hears_of_each_change)
{
	enum fanlight_permission overlay = FANLIGHT_PERMISSION_OVERLAY;
	fanlight_app_on_permission(stage.app, on_permission, "changed");
	ck_assert(!fanlight_app_has_permission(stage.app, overlay));

	ctl_grant(stage.package, "overlay");
	ck_assert(fanlight_app_has_permission(stage.app, overlay));
	ASSERT_OK(fanlight_app_request_permission(stage.app, overlay, on_permission, "answer", NULL));
	ASSERT_SAID(NULL, "changed overlay 1; answer overlay 1");

	ctl_revoke(stage.package, "overlay");
	ck_assert(!fanlight_app_has_permission(stage.app, overlay));
	ASSERT_OK(fanlight_app_request_permission(stage.app, overlay, on_permission, "answer", NULL));
	ASSERT_SAID(NULL, "changed overlay 0; answer overlay 0");

	ASSERT_OK(fanlight_app_request_permission(stage.app, overlay, on_permission, "late", NULL));
	stage_disconnect();
	ASSERT_SAID(NULL, "");
}
