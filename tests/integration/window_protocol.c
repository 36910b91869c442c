/* fanlight-window-v1, against its XML. */
#include <stdlib.h>

#include "tests/fixture/scene.h"

#define ANSWERS "added rejected update_rejected removed frame insets visibility"

static struct win *create_overlay(struct app *app)
{
	return WIN_CREATE(app, "bubble", RED, .type = FANLIGHT_TYPE_APPLICATION_OVERLAY,
	                  AT(100, 300, 64, 64), .blank = true);
}

TEST(an_add_is_answered_before_a_sync_and_shows_once_it_has_a_buffer)
{
	struct win *win = create_overlay(scene_app_with(BUBBLE, "overlay"));
	ASSERT_STACK("");
	wl_surface_commit(win->surface);
	app_sync(win->app);
	ck_assert_str_eq(journal_last(&win->journal, "added"), "added");
	ASSERT_HEARD(win, ANSWERS,
	             "added; frame 100 300 64 64; insets 0 0 0 0 0; visibility not_drawn");
	ASSERT_HEARD(win, NULL, "configure 64 64");
	ASSERT_STACK("(bubble)");

	win_draw(win);
	ASSERT_HEARD(win, ANSWERS, "visibility none");
	ASSERT_HEARD(win, "focus", "focus 1");
	ASSERT_AREA(RED, "100 300 64 64");
}

TEST(a_refusal_comes_before_a_sync)
{
	struct win *win = create_overlay(app_connect(BUBBLE));
	wl_surface_commit(win->surface);
	app_sync(win->app);
	ck_assert_str_eq(journal_last(&win->journal, "rejected"),
	                 "rejected permission_denied not_granted");
}

TEST(parameters_wait_for_the_commit_and_then_apply_together)
{
	struct win *win = scene_bubble(0);
	FORGET(win);
	fanlight_window_v1_set_position(win->params, 1, 2);
	fanlight_window_v1_set_position(win->params, 20, 30);
	fanlight_window_v1_set_gravity(win->params, FANLIGHT_GRAVITY_RIGHT | FANLIGHT_GRAVITY_BOTTOM);
	fanlight_window_v1_set_size(win->params, 100, 50);
	ASSERT_HEARD(win, NULL, "");
	ASSERT_AREA(RED, "100 300 64 64");

	ASSERT_HEARD(win_commit(win), ANSWERS, "frame 1160 640 100 50");
	ASSERT_AREA(RED, "1160 640 100 50");
}

TEST(margins_and_the_layout_direction_reach_the_frame)
{
	struct win *win = scene_bubble(0);
	fanlight_window_v1_set_gravity(win->params, FANLIGHT_GRAVITY_START | FANLIGHT_GRAVITY_TOP);
	fanlight_window_v1_set_layout_direction(win->params, FANLIGHT_LAYOUT_DIRECTION_RTL);
	fanlight_window_v1_set_margins(win->params, 100000, -250000);
	win_commit(win);
	ASSERT_AREA(RED, "988 120 64 64");
}

TEST(a_wrap_content_frame_follows_the_window_geometry)
{
	struct win *win = WIN_OPEN(scene_app_with(BUBBLE, "overlay"), "bubble", RED,
	                           .type = FANLIGHT_TYPE_APPLICATION_OVERLAY,
	                           .width = FANLIGHT_SIZE_WRAP_CONTENT, .height = 300);
	ASSERT_CONTAINS(journal_last(&win->journal, "configure"), "configure 0 300");
	ASSERT_FRAME("bubble", CENTRED);

	xdg_surface_set_window_geometry(win->xdg_surface, 50, 0, 200, 300);
	win_commit(win);
	ASSERT_FRAME("bubble", "540 210 200 300");
	ctl_click(540, 210);
	ASSERT_HEARD(win, "press", "press left 50 0");

	xdg_surface_set_window_geometry(win->xdg_surface, 0, 0, 0, 0);
	win_commit(win);
	ASSERT_FRAME("bubble", CENTRED);
}

TEST(content_is_cut_to_the_frame_for_the_eye_and_for_touches)
{
	struct win *notes = scene_activity(app_connect(NOTES), "notes", BLUE);
	WIN_OPEN(scene_app_with(BUBBLE, "overlay"), "bubble", RED,
	         .type = FANLIGHT_TYPE_APPLICATION_OVERLAY, .flags = FANLIGHT_FLAG_NOT_FOCUSABLE,
	         AT(100, 300, 64, 64), .stubborn = true);
	ASSERT_AREA(RED, "100 300 64 64");
	ctl_tap(164, 310);
	ASSERT_HEARD(notes, "touch_down", "touch_down 0 164 310");
}

TEST(alpha_blends_a_window_with_what_is_below)
{
	scene_activity(app_connect(NOTES), "notes", BLUE);
	struct win *win = scene_bubble(0);
	fanlight_window_v1_set_alpha(win->params, 250000);
	win_commit(win);
	/* A later buffer must not bring the opacity back. */
	win_draw(win);
	uint32_t pixel = screen_pixel(screen_capture(NULL), 120, 320);
	ck_assert_msg(abs((int)(pixel >> 16) - 0x40) <= 1 && abs((int)(pixel & 0xffff) - 0xbf) <= 1,
	              "%06x is not a quarter red and three quarters blue", pixel);
}

TEST(an_update_that_changes_the_type_is_rejected_whole)
{
	struct win *win = scene_bubble(0);
	FORGET(win);
	fanlight_window_v1_set_type(win->params, FANLIGHT_TYPE_SYSTEM_ALERT);
	fanlight_window_v1_set_position(win->params, 0, 0);
	ASSERT_HEARD(win_commit(win), ANSWERS, "update_rejected invalid_type fixed");
	ASSERT_HEARD(win_commit(win), ANSWERS, "");
	ASSERT_FIELD(ctl_window("bubble"), "type", "application_overlay");
	ASSERT_AREA(RED, "100 300 64 64");
}

TEST(only_the_add_reads_the_token)
{
	struct app *app = app_connect(NOTES);
	struct win *notes = scene_activity(app, "notes", BLUE);
	struct app_token *other = app_start_activity(app);
	fanlight_window_v1_set_token(notes->params, other->text);
	win_commit(notes);
	fanlight_token_v1_destroy(other->proxy);
	ASSERT_STACK("*notes");
}

TEST(a_second_object_for_a_surface_is_rejected_at_once_and_harms_nothing)
{
	struct win *win = scene_bubble(0);
	FORGET(win);
	win_attach(win);
	ASSERT_HEARD(win, ANSWERS, "rejected duplicate_add exists");
	fanlight_window_v1_set_position(win->params, 0, 0);
	win_commit(win);
	fanlight_window_v1_destroy(win->params);
	ASSERT_STACK("*bubble");
	ASSERT_AREA(RED, "100 300 64 64");
}

TEST(an_add_replaces_the_plain_window_of_its_surface)
{
	struct win *win = WIN_OPEN(scene_app_with(BUBBLE, "overlay"), "bubble", RED);
	ASSERT_AREA(RED, CENTRED);
	win->spec = (struct win_spec){
		.color = RED, .type = FANLIGHT_TYPE_APPLICATION_OVERLAY, AT(100, 300, 64, 64)};
	win_attach(win);
	win_commit(win);
	ASSERT_STACK("*bubble");
	ASSERT_FIELD(ctl_window("bubble"), "type", "application_overlay");
	ASSERT_AREA(RED, "100 300 64 64");
}

TEST(a_surface_may_get_its_parameters_before_its_role)
{
	struct app *app = app_connect(NOTES);
	struct wl_surface *surface = wl_compositor_create_surface(app->globals.compositor);
	struct journal journal = {0};
	struct fanlight_window_v1 *params =
		fanlight_window_manager_v1_get_window(app->windows, surface);
	journal_follow(&journal, params, NULL, NULL);
	fanlight_window_v1_set_token(params, app_start_activity(app)->text);
	wl_surface_commit(surface);
	ck_assert_str_eq(journal_take(&journal, NULL), "");

	struct xdg_surface *xdg_surface = xdg_wm_base_get_xdg_surface(app->globals.wm_base, surface);
	xdg_toplevel_set_title(xdg_surface_get_toplevel(xdg_surface), "late");
	wl_surface_commit(surface);
	ck_assert_str_eq(journal_take(&journal, "added frame"), "added; frame " WHOLE_SCREEN);
	ASSERT_STACK("(late)");
}

TEST(a_token_works_for_whoever_holds_it)
{
	struct win *notes = scene_activity(app_connect(NOTES), "notes", BLUE);
	struct app *guest = app_connect(BUBBLE);
	WIN_OPEN(guest, "panel", RED, .type = FANLIGHT_TYPE_APPLICATION_PANEL, .token = notes->token,
	         AT(10, 20, 100, 50));
	process_start("fanlight-window --type application --token %s --size 400x300 --color 00ff00 "
	              "--title dialog",
	              notes->spec.token);
	AWAIT_STACK("*dialog panel notes");
	ASSERT_FIELD(ctl_window("panel"), "parent", ctl_field(ctl_window("notes"), "id"));
	ASSERT_FIELD(ctl_window("dialog"), "activity", ctl_field(ctl_window("notes"), "activity"));
	ASSERT_AREA(RED, "10 20 100 50");
	ASSERT_AREA(GREEN, CENTRED);
}

TEST(sub_windows_stack_around_their_parent_and_move_with_it)
{
	struct win *bubble = scene_bubble(0);
	WIN_OPEN(bubble->app, "panel", GREEN, .type = FANLIGHT_TYPE_APPLICATION_PANEL,
	         .token = bubble->token, AT(32, 0, 64, 16));
	WIN_OPEN(bubble->app, "media", BLUE, .type = FANLIGHT_TYPE_APPLICATION_MEDIA,
	         .token = bubble->token, AT(32, 32, 64, 16));
	fanlight_window_v1_set_position(bubble->params, 500, 100);
	win_commit(bubble);
	ASSERT_STACK("*panel bubble media");
	ASSERT_AREA(GREEN, "532 100 64 16");
	ASSERT_AREA(BLUE, "564 132 32 16");
}

TEST(an_activity_is_resumed_while_it_is_in_front)
{
	struct app *app = app_connect(NOTES);
	struct app_token *activity = app_start_activity(app);
	ASSERT_HEARD(activity, NULL, "minted");
	WIN_OPEN(app, "notes", BLUE, .type = FANLIGHT_TYPE_BASE_APPLICATION, .token = activity->text);
	ASSERT_HEARD(activity, NULL, "resumed");
	scene_bubble(FANLIGHT_FLAG_NOT_TOUCH_MODAL);
	ASSERT_HEARD(activity, NULL, "");

	struct win *other = WIN_OPEN(app_connect(NULL), "other", GREEN);
	ASSERT_HEARD(activity, NULL, "paused");
	win_close(other);
	ASSERT_HEARD(activity, NULL, "resumed");
}

TEST(every_connection_of_a_package_hears_of_its_permissions)
{
	struct app *app = app_connect(NOTES), *twin = app_connect(NOTES), *other = app_connect(BUBBLE);
	ASSERT_HEARD(app, NULL,
	             "package; permission overlay ask; permission lock-screen ask; "
	             "permission system denied; permission capture ask; permission input ask; "
	             "permission clipboard ask; permission notifications granted");
	FORGET(twin);
	FORGET(other);

	ctl_grant(NOTES, "overlay");
	ctl_grant(NOTES, "overlay");
	ctl_revoke(NOTES, "overlay");
	ASSERT_HEARD(app, NULL, "permission overlay granted; permission overlay denied");
	ASSERT_HEARD(twin, NULL, "permission overlay granted; permission overlay denied");
	ASSERT_HEARD(other, NULL, "");
}

static const char *request(struct app *app, uint32_t permission)
{
	struct journal *journal = arena_alloc(sizeof(*journal));
	journal_follow(journal, fanlight_window_manager_v1_request_permission(app->windows, permission),
	               NULL, NULL);
	return journal_take(journal, NULL);
}

TEST(with_nobody_to_prompt_a_request_gets_only_what_is_held)
{
	struct app *app = app_connect(NOTES);
	const char *granted = arena_printf("done %d", FANLIGHT_PERMISSION_STATE_GRANTED);
	const char *denied = arena_printf("done %d", FANLIGHT_PERMISSION_STATE_DENIED);
	ck_assert_str_eq(request(app, FANLIGHT_PERMISSION_NOTIFICATIONS), granted);
	ck_assert_str_eq(request(app, FANLIGHT_PERMISSION_OVERLAY), denied);
	ck_assert_str_eq(request(app, 99), denied);
}

static void set_width(struct fanlight_window_v1 *params, uint32_t width)
{
	fanlight_window_v1_set_size(params, (int32_t)width, 1);
}

static const struct {
	void (*set)(struct fanlight_window_v1 *params, uint32_t value);
	int32_t last_good, first_bad;
} ranges[] = {
	{set_width, -2, -3},
	{fanlight_window_v1_set_layout_direction, 1, 2},
	{fanlight_window_v1_set_alpha, 1000000, 1000001},
	{fanlight_window_v1_set_dim_amount, 1000000, 1000001},
};

TEST_EACH(a_value_out_of_range_is_fatal_to_its_client, ranges)
{
	struct win *win = scene_bubble(0);
	row->set(win->params, row->last_good);
	win_commit(win);
	row->set(win->params, row->first_bad);
	ck_assert_str_eq(app_await_error(win->app),
	                 arena_printf("fanlight_window_v1 %d", FANLIGHT_WINDOW_V1_ERROR_INVALID_VALUE));
	AWAIT_STACK("");
}

TEST(committing_with_another_role_is_fatal)
{
	struct win *popup =
		win_create_popup(WIN_OPEN(app_connect(NOTES), "notes", BLUE), RED, 0, 0, 9, 9);
	popup->spec.type = FANLIGHT_TYPE_APPLICATION;
	win_attach(popup);
	wl_surface_commit(popup->surface);
	ck_assert_str_eq(app_await_error(popup->app),
	                 arena_printf("fanlight_window_v1 %d", FANLIGHT_WINDOW_V1_ERROR_ROLE));
	AWAIT_STACK("");
}
