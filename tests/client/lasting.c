/* Windows that a toolkit hides and shows, with libfanlight's old calls and with lasting windows. */
#include <fanlight/fanlight.h>

#include "tests/fixture/card.h"
#include "tests/fixture/desk.h"
#include "tests/fixture/scene.h"

#define PACKAGE "org.example.Toolkit"
#define OVERLAY FANLIGHT_TYPE_APPLICATION_OVERLAY

static const bool keeps_surface[] = {true, false};

static struct {
	struct app *app;
	struct fanlight *fanlight;
	struct journal journal;
} client;

static void note_added(void *data, struct fanlight_window *window)
{
	journal_add(&client.journal, "added");
}

static void note_refusal(void *data, struct fanlight_window *window,
                         const struct fanlight_error *error)
{
	journal_add(&client.journal, "refusal %s", fanlight_reason_name(error->reason));
}

static void note_pinned(void *data, struct fanlight_window *window, bool pinned)
{
	journal_add(&client.journal, "pinned %d", pinned);
}

static struct fanlight_window *noted(struct fanlight_window *window)
{
	static const struct fanlight_window_listener noting = {
		.added = note_added,
		.rejected = note_refusal,
		.update_rejected = note_refusal,
		.pinned = note_pinned,
	};
	ck_assert_ptr_nonnull(window);
	fanlight_window_set_listener(window, &noting, NULL);
	return window;
}

static struct win *open_first(const char *title)
{
	client.app = app_connect(PACKAGE);
	client.fanlight = fanlight_connect(client.app->display, NULL);
	return WIN_OPEN(client.app, title, RED);
}

static struct fanlight_params square(enum fanlight_type type, uint32_t flags)
{
	struct fanlight_params params = fanlight_params_ordinary();
	params.type = type;
	params.flags = flags | FANLIGHT_FLAG_NOT_TOUCH_MODAL;
	params.gravity = LEFT_TOP;
	params.x = params.y = params.width = params.height = 100;
	return params;
}

static struct fanlight_window *create(struct win *win, struct fanlight_params params)
{
	return noted(fanlight_window_create(client.fanlight, win->surface, &params, NULL));
}

static void act(const char *title, const char *action)
{
	ctl("{'command': 'window', 'id': %d, 'action': %s}", ctl_number(ctl_window(title), "id"),
	    action);
}

TEST_EACH(an_added_window_comes_back_as_the_user_left_it, keeps_surface)
{
	struct win *win = open_first("it");
	ctl_grant(PACKAGE, "overlay");
	struct fanlight_params params = square(OVERLAY, FANLIGHT_FLAG_SECURE);
	struct fanlight_window *window =
		noted(fanlight_window_add(client.fanlight, win->surface, &params, NULL));
	act("it", "'move', 'x': 500, 'y': 400");
	win_hide(win, *row);
	ASSERT_STACK("");

	win_commit(win_reshow(win));
	ASSERT_HEARD(&client, NULL, "added");
	ASSERT_FIELD(ctl_window("it"), "type", "application_overlay");
	ASSERT_FRAME("it", "500 400 100 100");
	ASSERT_AREA(RED, "nowhere");

	params.x = 300;
	ck_assert(fanlight_window_update(window, &params, NULL));
	ASSERT_FRAME("it", "300 100 100 100");

	struct fanlight_window *again =
		fanlight_window_add(client.fanlight, win->surface, &params, NULL);
	ck_assert_ptr_nonnull(again);
	fanlight_window_destroy(window);
	ASSERT_STACK("*it");
}

TEST_EACH(a_client_of_the_first_version_keeps_its_parameters_and_hears_no_more, keeps_surface)
{
	struct win *bubble = scene_bubble(FANLIGHT_FLAG_SECURE);
	win_hide(bubble, *row);
	ASSERT_HEARD(bubble, "added removed", "added; removed requested");
	win_commit(win_reshow(bubble));
	ASSERT_FRAME("bubble", "100 300 64 64");
	ASSERT_AREA(RED, "nowhere");
	ASSERT_HEARD(bubble, "added removed", "");
}

TEST_EACH(secrecy_fails_closed_when_the_rest_cannot_come_back, keeps_surface)
{
	struct win *win = open_first("it");
	struct fanlight_token *activity = fanlight_token_start_activity(client.fanlight, NULL);
	struct fanlight_params params = square(FANLIGHT_TYPE_APPLICATION, FANLIGHT_FLAG_SECURE);
	params.token = fanlight_token_get_string(activity);
	struct fanlight_window *window =
		fanlight_window_add(client.fanlight, win->surface, &params, NULL);
	fanlight_token_destroy(activity);
	win_hide(win, *row);
	win->spec.title = "renamed";
	win_commit(win_reshow(win));
	ASSERT_STACK("*renamed");
	ASSERT_AREA(RED, "nowhere");

	WIN_OPEN(app_connect(NOTES), "another app's", GREEN);
	ASSERT_AREA(GREEN, ctl_frame("another app's"));
	fanlight_window_destroy(window);
	WIN_OPEN(client.app, "later", BLUE);
	ck_assert_ptr_null(strstr(ctl_field(ctl_window("later"), "flags"), "secure"));
}

TEST_EACH(one_call_makes_an_ordinary_window_secure_for_good, keeps_surface)
{
	struct win *win = open_first("it");
	const char *id = ctl_field(ctl_window("it"), "id");
	struct fanlight_window *window =
		noted(fanlight_window_create_secure(client.fanlight, win->surface, NULL));
	ASSERT_AREA(RED, "nowhere");
	ASSERT_FIELD(ctl_window("it"), "id", id);
	ck_assert_int_eq(fanlight_window_get_frame(window).x, 440);

	act("it", "'move', 'x': 20, 'y': 30");
	win_hide(win, *row);
	win_commit(win_reshow(win));
	ASSERT_FRAME("it", "20 30 400 300");
	ASSERT_AREA(RED, "nowhere");

	struct fanlight_params params = fanlight_params_ordinary();
	fanlight_window_update(window, &params, NULL);
	ASSERT_AREA(RED, "nowhere");
	win_draw(win);
	ASSERT_AREA(RED, "20 30 400 300");
}

TEST_EACH(a_window_that_the_user_made_secure_comes_back_so_until_they_lift_that, keeps_surface)
{
	struct win *win = open_first("it");
	act("it", "'secure', 'on': true");
	win_hide(win, *row);
	win_close(WIN_OPEN(client.app, "other", GREEN));
	win_commit(win_reshow(win));
	ASSERT_STACK("*it");
	ASSERT_AREA(RED, "nowhere");

	act("it", "'secure', 'on': false");
	win_hide(win, *row);
	win_commit(win_reshow(win));
	ASSERT_AREA(RED, CENTRED);
}

TEST(a_hidden_window_that_says_so_leaves_the_others_readable)
{
	struct win *win = open_first("it");
	struct fanlight_window *window =
		fanlight_window_create_secure(client.fanlight, win->surface, NULL);
	win_hide(win, false);
	fanlight_window_set_surface(window, NULL);
	WIN_OPEN(client.app, "it", GREEN);
	ASSERT_AREA(GREEN, CENTRED);

	win->spec.title = "renamed";
	fanlight_window_set_surface(window, win_reshow(win)->surface);
	win_commit(win);
	ASSERT_AREA(RED, "nowhere");
	fanlight_window_destroy(window);
	ASSERT_STACK("*renamed it");
	ASSERT_AREA(RED, "nowhere");
}

TEST(one_call_pins_a_window_until_the_user_unpins_it)
{
	struct win *win = open_first("video");
	struct fanlight_window *window =
		noted(fanlight_window_create_pinned(client.fanlight, win->surface, NULL));
	ASSERT_HEARD(&client, NULL, "added; pinned 1");
	struct win *second = WIN_OPEN(client.app, "second", GREEN);
	ASSERT_STACK("video *second");
	noted(fanlight_window_create_pinned(client.fanlight, second->surface, NULL));
	ASSERT_HEARD(&client, NULL, "added; refusal limit; pinned 0");

	win_hide(win, true);
	win_commit(win_reshow(win));
	ASSERT_HEARD(&client, NULL, "added; pinned 1");
	act("video", "'unpin'");
	ASSERT_HEARD(&client, NULL, "pinned 0");
	ck_assert(!fanlight_window_is_pinned(window));
	win_hide(win, true);
	win_commit(win_reshow(win));
	ASSERT_FIELD(ctl_window("video"), "pinned", "false");

	ctl_revoke(PACKAGE, "pin");
	FORGET(&client);
	fanlight_window_set_pinned(window, true);
	ASSERT_HEARD(&client, NULL, "refusal not_granted; pinned 0");
}

TEST(a_lasting_window_changes_its_type_and_appears_with_a_grant)
{
	struct win *win = open_first("it");
	struct fanlight_params params = square(FANLIGHT_TYPE_ORDINARY, 0);
	struct fanlight_window *window = create(win, params);
	ASSERT_AREA(RED, "100 100 100 100");

	params.type = OVERLAY;
	fanlight_window_update(window, &params, NULL);
	ASSERT_HEARD(&client, NULL, "added; refusal not_granted");
	win_commit(win);
	ASSERT_STACK("");
	ASSERT_HEARD(&client, NULL, "");
	ctl_grant(PACKAGE, "overlay");
	ASSERT_HEARD(&client, NULL, "added");
	ASSERT_FIELD(ctl_window("it"), "type", "application_overlay");

	params = fanlight_params_ordinary();
	fanlight_window_update(window, &params, NULL);
	ASSERT_FIELD(ctl_window("it"), "type", "base_application");
	ASSERT_STACK("*it");
}

TEST(an_overlay_asks_for_its_permission_and_waits_for_the_answer)
{
	desk_start(NO_DESKTOP);
	struct fanlight_params params = square(OVERLAY, 0);
	params.ask_permission = true;
	create(open_first("it"), params);
	card_await(0);
	ASSERT_HEARD(&client, NULL, "");
	ctl_revoke(PACKAGE, "overlay");
	ASSERT_HEARD(&client, NULL, "refusal not_granted");
	ctl_grant(PACKAGE, "overlay");
	ASSERT_HEARD(&client, NULL, "added");
}

TEST(a_sub_window_and_a_dialog_find_their_tokens_in_an_ordinary_parent)
{
	struct win *main = open_first("main");
	struct fanlight_window *parent = create(main, fanlight_params_ordinary());
	struct fanlight_params params =
		square(FANLIGHT_TYPE_APPLICATION_PANEL, FANLIGHT_FLAG_NOT_FOCUSABLE);
	struct win *panel = WIN_CREATE(client.app, "panel", GREEN);
	fanlight_window_set_parent(create(panel, params), parent);
	win_commit(panel);
	ASSERT_AREA(GREEN, "540 310 100 100");

	win_hide(main, true);
	ASSERT_STACK("");
	win_commit(win_reshow(main));
	ASSERT_STACK("panel *main");

	struct fanlight_window *dialog =
		create(WIN_OPEN(client.app, "dialog", BLUE), square(FANLIGHT_TYPE_APPLICATION, 0));
	ASSERT_FRAME("dialog", "100 100 100 100");
	fanlight_window_set_parent(dialog, parent);
	ASSERT_FRAME("dialog", "540 310 100 100");
	fanlight_window_destroy(parent);
	ASSERT_STACK("*dialog panel main");
}

TEST(a_surface_has_one_lasting_window)
{
	struct win *win = open_first("it");
	create(win, fanlight_params_ordinary());
	create(win, fanlight_params_ordinary());
	ASSERT_HEARD(&client, NULL, "added; refusal exists");
}
