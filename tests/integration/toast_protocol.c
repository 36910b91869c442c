/* fanlight-toast-v1, against its XML. */
#include "tests/fixture/scene.h"

TEST(the_answer_to_enqueue_comes_before_a_sync)
{
	struct app *app = app_connect(NOTES);
	ck_assert_str_eq(journal_last(&app_post_toast(app, "saved", SHORT)->journal, "queued"),
	                 "queued");
	ctl_revoke(NOTES, "notifications");
	ck_assert_str_eq(journal_last(&app_post_toast(app, "saved", SHORT)->journal, "refused"),
	                 "refused not_granted");
}

TEST(a_toast_enqueued_again_keeps_its_place_and_takes_the_new_text_and_duration)
{
	struct app *app = app_connect(NOTES);
	app_post_toast(app, "first", SHORT);
	struct app_toast *toast = app_post_toast(app, "old", SHORT);
	app_post_toast(app, "last", SHORT);
	fanlight_toast_v1_enqueue(toast->proxy, "new", LONG);
	ASSERT_HEARD(toast, NULL, "queued; queued");
	ASSERT_TOASTS("*first new last");
	ck_assert_str_eq(ctl_column(ctl("{'command': 'toasts'}"), "duration"), "2000 3500 2000");
}

TEST(a_cancelled_toast_makes_way_and_can_be_enqueued_afresh)
{
	struct app *app = app_connect(NOTES);
	struct app_toast *toast = app_post_toast(app, "first", SHORT);
	app_post_toast(app, "second", SHORT);
	fanlight_toast_v1_cancel(toast->proxy);
	fanlight_toast_v1_cancel(toast->proxy);
	ASSERT_HEARD(toast, NULL, "queued; shown; cancelled requested");

	fanlight_toast_v1_enqueue(toast->proxy, "again", SHORT);
	ASSERT_HEARD(toast, NULL, "queued");
	ASSERT_TOASTS("*second again");
}

TEST(turning_a_text_toast_into_a_custom_one_cancels_it_first)
{
	struct app_toast *toast = app_post_toast(app_connect(NOTES), "text", SHORT);
	FORGET(toast);
	fanlight_toast_v1_enqueue(toast->proxy, NULL, SHORT);
	ASSERT_HEARD(toast, NULL, "cancelled requested; queued; show");
	ASSERT_TOASTS("*(custom)");
}

TEST(a_text_past_2000_bytes_is_refused_and_cancels_the_toast_that_it_would_change)
{
	struct app_toast *toast = app_post_toast(app_connect(NOTES), arena_printf("%2000d", 1), SHORT);
	ASSERT_HEARD(toast, NULL, "queued; shown");
	fanlight_toast_v1_enqueue(toast->proxy, arena_printf("%2001d", 1), SHORT);
	ASSERT_HEARD(toast, NULL, "cancelled requested; refused limit");
	ASSERT_TOASTS("");
}

TEST(destroying_the_object_ends_a_custom_toast_but_not_a_text_toast)
{
	struct app *app = app_connect(NOTES);
	struct app_toast *custom = app_post_toast(app, NULL, SHORT);
	struct win *win = scene_toast_window(app, custom, RED);
	fanlight_toast_v1_destroy(app_post_toast(app, "text", SHORT)->proxy);
	fanlight_toast_v1_destroy(custom->proxy);
	ASSERT_HEARD(win, "removed", "removed toast_ended");
	ASSERT_TOASTS("*text");
	ASSERT_AREA(RED, "nowhere");
	ctl_advance(2000);
	ASSERT_TOASTS("");
}

TEST(closing_its_window_cancels_a_custom_toast)
{
	struct app *app = app_connect(NOTES);
	struct app_toast *toast = app_post_toast(app, NULL, SHORT);
	win_close(scene_toast_window(app, toast, RED));
	ASSERT_HEARD(toast, NULL, "queued; show; shown; cancelled requested");
	ASSERT_TOASTS("");
}

TEST(a_custom_toast_that_does_not_draw_is_skipped_and_its_late_add_is_refused)
{
	struct app *app = app_connect(NOTES);
	struct app_toast *toast = app_post_toast(app, NULL, SHORT);
	app_post_toast(app, "next", SHORT);
	ctl_advance(2000);
	ASSERT_HEARD(toast, NULL, "queued; show; cancelled not_drawn");
	ASSERT_HEARD(scene_toast_window(app, toast, RED), "rejected", "rejected bad_app_token revoked");
	ASSERT_TOASTS("*next");
	ASSERT_AREA(RED, "nowhere");
}

TEST(a_custom_toast_has_one_window_of_a_quarter_of_the_display_that_takes_no_input)
{
	struct win *notes = scene_activity(app_connect(NOTES), "notes", BLUE);
	struct app *app = app_connect(BUBBLE);
	struct app_toast *toast = app_post_toast(app, NULL, SHORT);
	WIN_OPEN(app, "toast", RED, .type = FANLIGHT_TYPE_TOAST, .token = app_toast_token(toast),
	         .own_width = 1280, .own_height = 720, .stubborn = true);
	ASSERT_HEARD(scene_toast_window(app, toast, GREEN), "rejected",
	             "rejected duplicate_add exists");
	ASSERT_STACK("toast *notes");
	ASSERT_AREA(RED, "0 270 1280 180");

	ctl_tap(640, 360);
	ASSERT_HEARD(notes, "touch_down", "");
	ASSERT_FIELD(ctl("{'command':'explain','x':640,'y':360}"), "windows/0/verdict",
	             "not_touchable");
}

TEST(revoking_notifications_drops_the_packages_toasts)
{
	struct app *app = app_connect(NOTES);
	struct app_toast *showing = app_post_toast(app, NULL, SHORT);
	scene_toast_window(app, showing, RED);
	struct app_toast *waiting = app_post_toast(app, "waiting", SHORT);
	app_post_toast(app_connect(BUBBLE), "other", SHORT);

	ctl_revoke(NOTES, "notifications");
	ASSERT_HEARD(showing, "hidden cancelled", "cancelled blocked");
	ASSERT_HEARD(waiting, NULL, "queued; cancelled blocked");
	ASSERT_TOASTS("*other");
	ASSERT_AREA(RED, "nowhere");
}

TEST(a_duration_outside_the_enum_is_fatal)
{
	struct app *app = app_connect(NOTES);
	fanlight_toast_v1_enqueue(fanlight_toast_manager_v1_create_toast(app->toasts), "text", 2);
	ck_assert_str_eq(app_await_error(app), arena_printf("fanlight_toast_v1 %d",
	                                                    FANLIGHT_TOAST_V1_ERROR_INVALID_DURATION));
	ASSERT_TOASTS("");
}
