/* What goes when an activity, a parent, a token, an object or a whole client does. */
#include <signal.h>

#include "tests/fixture/scene.h"

static struct win *open_dialog(struct app *app, const char *token)
{
	return WIN_OPEN(app, "dialog", GREEN, .type = FANLIGHT_TYPE_APPLICATION, .token = token,
	                .width = 400, .height = 300);
}

static struct win *open_popup(struct win *parent)
{
	return WIN_OPEN(parent->app, "popup", RED, .type = FANLIGHT_TYPE_APPLICATION_PANEL,
	                .token = parent->token, AT(10, 20, 100, 50));
}

TEST(finishing_an_activity_removes_its_dialog_and_popup)
{
	scene_activity(app_connect(BUBBLE), "behind", YELLOW);
	struct app *app = app_connect(NOTES);
	struct app_token *activity = app_start_activity(app);
	struct win *notes = WIN_OPEN(app, "notes", BLUE, .type = FANLIGHT_TYPE_BASE_APPLICATION,
	                             .token = activity->text);
	struct win *dialog = open_dialog(app, activity->text);
	struct win *popup = open_popup(dialog);
	ASSERT_STACK("*popup dialog notes behind");
	ASSERT_AREA(GREEN, CENTRED);
	ASSERT_AREA(RED, "450 230 100 50");

	fanlight_token_v1_destroy(activity->proxy);
	ASSERT_HEARD(notes, "removed", "removed activity_finished");
	ASSERT_HEARD(dialog, "removed", "removed activity_finished");
	ASSERT_HEARD(popup, "removed", "removed parent_removed");
	win_await_frame(dialog);
	ASSERT_STACK("*behind");
	ASSERT_PIXEL(460, 240, YELLOW);
}

TEST(a_dead_client_loses_its_windows_tokens_and_custom_toasts)
{
	struct app *doomed = app_connect(NOTES), *other = app_connect(BUBBLE);
	struct win *notes = scene_activity(doomed, "notes", BLUE);
	struct win *guest = open_dialog(other, notes->spec.token);
	scene_toast_window(doomed, app_post_toast(doomed, NULL, SHORT), RED);
	app_post_toast(doomed, NULL, SHORT);
	struct app_toast *next = app_post_toast(other, NULL, SHORT);
	app_post_toast(doomed, "farewell", SHORT);
	ASSERT_STACK("toast *dialog notes");
	ASSERT_AREA(RED, "540 600 200 50");

	app_kill(doomed);
	AWAIT_STACK("");
	ASSERT_HEARD(guest, "removed", "removed activity_finished");
	ASSERT_HEARD(open_dialog(other, notes->spec.token), "rejected",
	             "rejected bad_app_token revoked");
	ASSERT_AREA(BLUE, "nowhere");

	ASSERT_TOASTS("*(custom) farewell");
	scene_toast_window(other, next, YELLOW);
	ASSERT_HEARD(next, NULL, "queued; show; shown");
	ASSERT_AREA(YELLOW, "540 600 200 50");
}

TEST(killing_a_process_in_its_toast_shows_the_next_toast)
{
	struct process *tool =
		process_start("fanlight-window --custom-toast long --size 200x50 --color ff0000");
	ctl_event("toast_shown");
	process_output("fanlightctl toast next");
	ASSERT_TOASTS("*(custom) next");
	ck_assert_str_ne(screen_area(screen_capture(NULL), RED), "nowhere");

	process_stop(tool, SIGKILL);
	AWAIT_TEXT(ctl_toasts(), "*next");
	ASSERT_STACK("");
	ASSERT_AREA(RED, "nowhere");
}

TEST(destroying_the_object_hides_the_surface_until_it_gets_another)
{
	struct win *notes = scene_activity(app_connect(NOTES), "notes", BLUE);
	struct win *popup = open_popup(notes);
	fanlight_window_v1_destroy(notes->params);
	ASSERT_HEARD(popup, "removed", "removed parent_removed");
	win_await_frame(notes);
	ASSERT_STACK("");
	ASSERT_AREA(BLUE, "nowhere");

	win_attach(notes);
	win_commit(notes);
	ASSERT_STACK("*notes");
	ASSERT_AREA(BLUE, WHOLE_SCREEN);
}

TEST(destroying_the_toplevel_removes_the_window_as_requested)
{
	struct win *notes = scene_activity(app_connect(NOTES), "notes", BLUE);
	xdg_toplevel_destroy(notes->toplevel);
	ASSERT_HEARD(notes, "removed", "removed requested");
	ASSERT_FIELD(ctl_event("window_removed"), "cause", "requested");
	ASSERT_AREA(BLUE, "nowhere");
}

TEST(a_system_token_needs_the_permission_and_ends_with_it)
{
	struct app *app = app_connect(PANEL);
	ASSERT_HEARD(app_create_token(app, FANLIGHT_TYPE_WALLPAPER), NULL,
	             "refused permission_denied not_granted");

	ctl_grant(PANEL, "system");
	struct app_token *token = app_create_token(app, FANLIGHT_TYPE_WALLPAPER);
	struct win *paper = WIN_OPEN(app, "paper", GREEN, .type = FANLIGHT_TYPE_WALLPAPER,
	                             .flags = FANLIGHT_FLAG_NOT_FOCUSABLE, .token = token->text);
	WIN_OPEN(app, "plain", BLUE);
	ASSERT_STACK("*plain paper");
	ASSERT_AREA(GREEN, WHOLE_SCREEN);

	ctl_revoke(PANEL, "system");
	ASSERT_HEARD(token, NULL, "minted; revoked");
	ASSERT_HEARD(paper, "removed", "removed token_revoked");
	fanlight_token_v1_destroy(token->proxy);
	ASSERT_STACK("*plain");
	ASSERT_AREA(GREEN, "nowhere");
}

/* Destroys one of the four things that a window stands on. */
static void destroy_part(struct win *win, struct app_token *activity, int part)
{
	if (part == 0) {
		fanlight_window_v1_destroy(win->params);
	} else if (part == 1) {
		fanlight_token_v1_destroy(activity->proxy);
	} else if (part == 2) {
		xdg_toplevel_destroy(win->toplevel);
		xdg_surface_destroy(win->xdg_surface);
		wl_surface_destroy(win->surface);
	} else {
		fanlight_window_manager_v1_destroy(win->app->windows);
	}
}

TEST_LOOP(a_windows_objects_can_be_destroyed_in_any_order, 2)
{
	bool added = _i;
	struct app *app = app_connect(NOTES);
	for (int order = 0; order < 4 * 3 * 2; order++) {
		app->windows = app_bind(app, &fanlight_window_manager_v1_interface, 1);
		struct app_token *activity = app_start_activity(app);
		struct win *win = WIN_CREATE(app, "notes", BLUE, .type = FANLIGHT_TYPE_APPLICATION,
		                             .token = activity->text, .width = 20, .height = 20);
		if (added) {
			win_commit(win);
		}
		ASSERT_STACK(added ? "*notes" : "");

		int parts[] = {0, 1, 2, 3};
		for (int left = 4, rest = order; left > 0; rest /= left--) {
			destroy_part(win, activity, parts[rest % left]);
			parts[rest % left] = parts[left - 1];
			loop_settle();
		}
		ASSERT_STACK("");
	}
	ASSERT_AREA(BLUE, "nowhere");
}

TEST(objects_outlive_their_managers)
{
	struct app *app = app_connect(NOTES);
	struct win *notes = scene_activity(app, "notes", BLUE);
	struct app_toast *toast = app_post_toast(app, "saved", SHORT);
	fanlight_window_manager_v1_destroy(app->windows);
	fanlight_toast_manager_v1_destroy(app->toasts);

	fanlight_window_v1_set_size(notes->params, 400, 300);
	win_commit(notes);
	ASSERT_AREA(BLUE, CENTRED);
	ctl_advance(2000);
	ASSERT_HEARD(toast, NULL, "queued; shown; hidden");
}
