/* Each bad add gets its own result and reason, shows nothing, and leaves the client connected. */
#include "tests/fixture/scene.h"

static void assert_refused(struct win *win, const char *refusal, const char *advice)
{
	ASSERT_HEARD(win, "added rejected", arena_printf("rejected %s", refusal));
	ASSERT_CONTAINS(journal_string(&win->journal, "rejected"), advice);
	ASSERT_AREA(win->spec.color, "nowhere");

	struct json_object *event = ctl_event("window_rejected");
	ASSERT_FIELD(event, "package", win->app->package);
	ck_assert_str_eq(arena_join(ctl_field(event, "result"), " ", ctl_field(event, "reason")),
	                 refusal);
}

static struct win *open_application(struct app *app, const char *token)
{
	return WIN_OPEN(app, "dialog", RED, .type = FANLIGHT_TYPE_APPLICATION, .token = token);
}

TEST(an_application_window_needs_the_token_of_a_running_activity)
{
	struct app *app = app_connect(NOTES);
	assert_refused(open_application(app, NULL), "bad_app_token missing", "token null");
	assert_refused(open_application(app, "0123456789abcdef0123456789abcdef"),
	               "bad_app_token unknown", "not issued");

	struct app_token *finished = app_start_activity(app);
	fanlight_token_v1_destroy(finished->proxy);
	assert_refused(open_application(app, finished->text), "bad_app_token revoked", "no longer");
	ASSERT_STACK("");

	open_application(app, app_start_activity(app)->text);
	ASSERT_STACK("*dialog");
	ASSERT_AREA(RED, WHOLE_SCREEN);
}

TEST(a_sub_window_cannot_have_a_sub_window)
{
	struct app *app = app_connect(NOTES);
	struct win *notes = scene_activity(app, "notes", BLUE);
	struct win *menu = WIN_OPEN(app, "menu", GREEN, .type = FANLIGHT_TYPE_APPLICATION_PANEL,
	                            .token = notes->token, AT(10, 20, 200, 100));
	assert_refused(WIN_OPEN(app, "submenu", RED, .type = FANLIGHT_TYPE_APPLICATION_SUB_PANEL,
	                        .token = menu->token),
	               "bad_subwindow_token nested_sub_window", "top-level parent");
	ASSERT_STACK("*menu notes");
}

TEST(a_display_has_room_for_one_status_bar)
{
	struct app *app = scene_app_with(PANEL, "system");
	struct win *first =
		WIN_OPEN(app, "first", GREEN, .type = FANLIGHT_TYPE_STATUS_BAR,
	             .flags = FANLIGHT_FLAG_NOT_FOCUSABLE, .gravity = LEFT_TOP, .height = 24);
	assert_refused(WIN_OPEN(app, "second", RED, .type = FANLIGHT_TYPE_STATUS_BAR),
	               "multiple_singleton exists", PANEL);
	ASSERT_STACK("first");
	ASSERT_AREA(GREEN, "0 0 1280 24");

	win_close(first);
	WIN_OPEN(app, "third", RED, .type = FANLIGHT_TYPE_STATUS_BAR, .gravity = LEFT_TOP,
	         .height = 24);
	ASSERT_AREA(RED, "0 0 1280 24");
}

TEST(a_toasts_token_is_no_app_token)
{
	struct app *app = app_connect(NOTES);
	struct app_toast *toast = app_post_toast(app, NULL, SHORT);
	ASSERT_HEARD(toast, NULL, "queued; show");
	assert_refused(open_application(app, app_toast_token(toast)), "not_app_token wrong_kind",
	               "start an activity");
	ASSERT_STACK("");
}

static const struct {
	uint32_t type;
	const char *refusal, *advice;
} unprepared[] = {
	{FANLIGHT_TYPE_STATUS_BAR, "permission_denied not_granted", "system"},
	{FANLIGHT_TYPE_TOAST, "bad_app_token missing", "custom toast"},
	{FANLIGHT_TYPE_APPLICATION_PANEL, "bad_subwindow_token missing", "parent"},
	{500, "invalid_type unknown", "500"},
};

TEST_EACH(the_overlay_permission_opens_no_other_type, unprepared)
{
	struct app *app = scene_app_with(BUBBLE, "overlay");
	assert_refused(WIN_OPEN(app, "window", RED, .type = row->type), row->refusal, row->advice);
	ASSERT_STACK("");
}

TEST(a_window_cannot_go_on_a_display_that_does_not_exist)
{
	struct win *win = WIN_CREATE(scene_app_with(BUBBLE, "overlay"), "bubble", RED,
	                             .type = FANLIGHT_TYPE_APPLICATION_OVERLAY);
	fanlight_window_v1_set_display(win->params, "DP-9");
	assert_refused(win_commit(win), "invalid_display unknown", "fanlightctl displays");
}

TEST(a_refused_surface_gets_configures_and_frame_callbacks_but_no_input)
{
	struct win *win = open_application(app_connect(NOTES), NULL);
	ck_assert_str_ne(journal_take(&win->journal, "configure"), "");
	for (int frame = 0; frame < 2; frame++) {
		win_await_frame(win);
	}

	xdg_toplevel_set_maximized(win->toplevel);
	ck_assert_str_ne(journal_take(&win->journal, "configure"), "");
	FORGET(win);
	ctl_click(10, 10);
	ctl_type("a");
	ASSERT_HEARD(win, NULL, "");
	ASSERT_AREA(RED, "nowhere");
}

TEST(a_refused_surface_is_added_by_a_new_object_and_not_by_the_old)
{
	struct app *app = app_connect(NOTES);
	struct win *win = open_application(app, NULL);
	FORGET(win);
	win->spec.token = app_start_activity(app)->text;
	fanlight_window_v1_set_token(win->params, win->spec.token);
	ASSERT_HEARD(win_commit(win), "added rejected", "");

	struct fanlight_window_v1 *refused = win->params;
	win_attach(win);
	ASSERT_HEARD(win_commit(win), "added rejected", "added");
	fanlight_window_v1_destroy(refused);
	ASSERT_STACK("*dialog");
	ASSERT_AREA(RED, WHOLE_SCREEN);
}
