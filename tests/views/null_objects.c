/* Every function takes NULL for its object. */
#include "tests/views/stage.h"

TEST(a_function_with_a_result_fails_for_null)
{
	ck_assert(!fanlight_app_get_context(NULL));
	ck_assert(!fanlight_context_get_app(NULL));
	ck_assert(!fanlight_app_get_display(NULL));
	ck_assert(!fanlight_app_get_fanlight(NULL));
	ck_assert(!fanlight_app_run(NULL, NULL));
	ck_assert(!fanlight_app_dispatch(NULL, NULL));
	ck_assert(!fanlight_app_post(NULL, NULL, NULL));
	ck_assert(!fanlight_timer_create(NULL, NULL, NULL));
	ck_assert(!fanlight_watch_create(NULL, 0, NULL, NULL));
	ck_assert(!fanlight_app_has_permission(NULL, 0));
	ck_assert(!fanlight_app_request_permission(NULL, 0, NULL, NULL, NULL));
	ck_assert(!fanlight_wm_add_view(NULL, NULL, NULL));
	ck_assert(!fanlight_wm_update_view_layout(NULL, NULL, NULL));
	ck_assert(!fanlight_wm_remove_view(NULL, NULL));
	ck_assert(!fanlight_wm_remove_view_immediate(NULL, NULL));
	ck_assert(!fanlight_wm_get_window(NULL));
	ck_assert(!fanlight_frame_create(NULL));
	ck_assert(!fanlight_linear_create(NULL, 0, 0));
	ck_assert(!fanlight_view_add(NULL, NULL));
	ck_assert(!fanlight_text_create(NULL, NULL));
	ck_assert(!fanlight_button_create(NULL, NULL, NULL, NULL));
	ck_assert(!fanlight_canvas_create(NULL, NULL, NULL));
	ck_assert(!fanlight_view_get_context(NULL));
	ck_assert(!fanlight_view_is_attached(NULL));
	ck_assert(!fanlight_view_has_focus(NULL));
	ck_assert(!fanlight_activity_start_sized(NULL, NULL, NULL, 0, NULL, NULL));
	ck_assert(!fanlight_activity_get_context(NULL));
	ck_assert(!fanlight_activity_get_token(NULL));
	ck_assert(!fanlight_activity_get_decor_view(NULL));
	ck_assert(!fanlight_activity_get_params(NULL));
	ck_assert(!fanlight_dialog_create(NULL, NULL, NULL));
	ck_assert(!fanlight_dialog_add_button(NULL, NULL, NULL, NULL));
	ck_assert(!fanlight_dialog_get_params(NULL));
	ck_assert(!fanlight_dialog_show(NULL, NULL));
	ck_assert(!fanlight_dialog_is_showing(NULL));
	ck_assert(!fanlight_popup_create(NULL));
	ck_assert(!fanlight_popup_show(NULL, NULL, 0, 0, NULL));
	ck_assert(!fanlight_popup_is_showing(NULL));
	ck_assert(!fanlight_context_toast(NULL, NULL, 0, NULL));
	ck_assert(!fanlight_app_toast_create_text(NULL, NULL));
	ck_assert(!fanlight_app_toast_create_custom(NULL));
	ck_assert(!fanlight_app_toast_show(NULL, 0, NULL));
	ck_assert_int_eq(fanlight_app_get_fd(NULL), -1);
	ck_assert_int_eq(fanlight_view_get_bounds(NULL).width, 0);
	ck_assert_int_eq(fanlight_context_get_display_metrics(NULL).width, 0);
	ck_assert_int_eq(fanlight_view_get_display_metrics(NULL).width, 0);

	struct fanlight_params params = fanlight_params_default();
	ASSERT_FAILS(fanlight_wm_add_view(NULL, &params, &stage.error), "invalid_argument");
	ASSERT_FAILS(fanlight_wm_add_view(fanlight_frame_create(stage.context), NULL, &stage.error),
	             "invalid_argument");
}

TEST(a_function_without_a_result_does_nothing_for_null)
{
	fanlight_app_destroy(NULL);
	fanlight_app_on_error(NULL, NULL, NULL);
	fanlight_app_quit(NULL);
	fanlight_timer_start(NULL, 0);
	fanlight_source_destroy(NULL);
	fanlight_app_on_permission(NULL, NULL, NULL);
	fanlight_wm_set_title(NULL, NULL);
	fanlight_view_remove(NULL);
	fanlight_view_destroy(NULL);
	fanlight_view_clear(NULL);
	fanlight_text_set(NULL, NULL);
	fanlight_text_set_style(NULL, 0);
	fanlight_text_set_color(NULL, 0);
	fanlight_text_set_max_lines(NULL, 0);
	fanlight_button_set_style(NULL, 0);
	fanlight_canvas_on_measure(NULL, NULL);
	fanlight_view_invalidate(NULL);
	fanlight_view_request_layout(NULL);
	fanlight_view_set_size(NULL, 0, 0);
	fanlight_view_set_weight(NULL, 0);
	fanlight_view_set_padding(NULL, 0, 0, 0, 0);
	fanlight_view_set_gravity(NULL, 0);
	fanlight_view_set_layout_gravity(NULL, 0);
	fanlight_view_set_background(NULL, 0, 0);
	fanlight_view_set_shadow(NULL, false);
	fanlight_view_set_visible(NULL, false);
	fanlight_view_set_enabled(NULL, false);
	fanlight_view_on_click(NULL, NULL, NULL);
	fanlight_view_on_touch(NULL, NULL, NULL);
	fanlight_view_on_key(NULL, NULL, NULL);
	fanlight_view_on_preedit(NULL, NULL, NULL);
	fanlight_view_focus(NULL);
	fanlight_view_on_window(NULL, NULL, NULL);
	fanlight_activity_finish(NULL);
	fanlight_activity_set_content_view(NULL, NULL);
	fanlight_activity_set_title(NULL, NULL);
	fanlight_dialog_set_content_view(NULL, NULL);
	fanlight_dialog_set_cancelable(NULL, false, false);
	fanlight_dialog_on_dismiss(NULL, NULL, NULL);
	fanlight_dialog_dismiss(NULL);
	fanlight_dialog_cancel(NULL);
	fanlight_dialog_destroy(NULL);
	fanlight_popup_on_dismiss(NULL, NULL, NULL);
	fanlight_popup_dismiss(NULL);
	fanlight_popup_destroy(NULL);
	fanlight_app_toast_set_text(NULL, NULL);
	fanlight_app_toast_set_gravity(NULL, 0, 0, 0);
	fanlight_app_toast_set_margin(NULL, 0, 0);
	fanlight_app_toast_on_outcome(NULL, NULL, NULL);
	fanlight_app_toast_cancel(NULL);
	fanlight_app_toast_destroy(NULL);
	ASSERT_SAID(NULL, "");
}
