/* Who may come to the front. */
#include "tests/fixture/desk.h"
#include "tests/fixture/scene.h"
#include "xdg-activation-v1-client-protocol.h"

TEST_FIXTURE(session_set_up, session_tear_down)

#define EDITOR "org.example.Editor"

static struct win *notes, *editor;

/* The user has used the notes, and has gone on to the editor. */
static void turn_away(void)
{
	notes = WIN_OPEN(app_connect(NOTES), "notes", RED);
	editor = WIN_OPEN(app_connect(EDITOR), "editor", BLUE);
	ASSERT_STACK("*editor notes");
}

static const char *token_from(struct win *win)
{
	struct journal *journal = arena_alloc(sizeof(*journal));
	struct xdg_activation_token_v1 *token =
		xdg_activation_v1_get_activation_token(app_bind(win->app, &xdg_activation_v1_interface, 1));
	journal_follow(journal, token, NULL, NULL);
	xdg_activation_token_v1_set_surface(token, win->surface);
	xdg_activation_token_v1_commit(token);
	loop_settle();
	return journal_string(journal, "done");
}

static void activate(struct win *win, const char *token)
{
	xdg_activation_v1_activate(app_bind(win->app, &xdg_activation_v1_interface, 1), token,
	                           win->surface);
}

TEST(window_after_window_from_the_background_opens_at_the_back)
{
	turn_away();
	WIN_OPEN(notes->app, "second", RED);
	WIN_OPEN(app_connect(NOTES), "third", RED);
	ASSERT_STACK("*editor notes second third");
}

TEST(an_app_cannot_give_the_keyboard_to_a_window_that_a_rule_opened_without_it)
{
	SESSION_START(.config = "[rule banner]\ntitle = banner\nfocus = false");
	notes = WIN_OPEN(app_connect(NOTES), "notes", RED);
	struct win *banner = WIN_OPEN(notes->app, "banner", GREEN);
	activate(banner, token_from(notes));
	ASSERT_STACK("banner *notes");

	editor = WIN_OPEN(app_connect(EDITOR), "editor", BLUE);
	activate(banner, token_from(editor));
	ASSERT_STACK("*banner editor notes");
}

TEST(a_flood_of_tokens_pushes_out_only_those_that_are_of_no_use)
{
	turn_away();
	const char *token = token_from(editor);
	for (int i = 0; i < 300; i++) {
		token_from(notes);
	}
	activate(notes, token);
	ASSERT_STACK("*notes editor");
}

TEST(only_the_newest_tokens_are_kept)
{
	turn_away();
	const char *first = token_from(editor), *last = NULL;
	for (int i = 0; i < 300; i++) {
		last = token_from(editor);
	}
	activate(notes, first);
	ASSERT_STACK("*editor notes");
	activate(notes, last);
	ASSERT_STACK("*notes editor");
}

TEST(its_own_token_and_one_made_up_do_not_raise_it)
{
	turn_away();
	activate(notes, token_from(notes));
	activate(notes, "0123456789abcdef");
	ASSERT_STACK("*editor notes");
}

TEST(a_token_kept_from_its_time_in_front_does_not_either)
{
	notes = WIN_OPEN(app_connect(NOTES), "notes", RED);
	const char *hoarded = token_from(notes);
	WIN_OPEN(app_connect(EDITOR), "editor", BLUE);
	activate(notes, hoarded);
	ASSERT_STACK("*editor notes");
}

TEST(a_token_from_the_app_in_front_raises_it_once)
{
	turn_away();
	const char *token = token_from(editor);
	activate(notes, token);
	ASSERT_STACK("*notes editor");
	activate(editor, token_from(notes));
	ASSERT_STACK("*editor notes");
	activate(notes, token);
	ASSERT_STACK("*editor notes");
}

TEST(a_token_may_come_before_the_first_commit)
{
	turn_away();
	struct win *second = WIN_CREATE(notes->app, "second", RED);
	activate(second, token_from(editor));
	win_commit(second);
	ASSERT_STACK("*second editor notes");
}

/* The test's process is the editor's, so what it starts is as if typed into a terminal. */
TEST(a_second_copy_comes_to_the_front_only_if_the_focused_app_has_started_it)
{
	process_event(process_start("fanlight-window --title first"), "focus");
	WIN_OPEN(app_connect(EDITOR), "editor", BLUE);
	process_start("fanlight-window --title second");
	AWAIT_STACK("*second editor first");

	process_start("fanlightctl launch --package " NOTES " -- fanlight-window --title notes");
	AWAIT_STACK("*notes second editor first");
	process_start("fanlight-window --title third");
	AWAIT_STACK("*notes second editor first third");
}

TEST(a_window_that_may_not_come_to_the_front_is_marked_in_its_tab_until_it_is_there)
{
	desk_start(TABS_ONLY);
	desk_await("Status bar");
	notes = WIN_OPEN(app_connect(NOTES), "notes", RED);
	editor = WIN_OPEN(app_connect(EDITOR), "editor", BLUE);
	desk_await_front_tab(1);
	activate(notes, token_from(notes));
	ASSERT_FIELD(ctl_window("notes"), "attention", "true");
	AWAIT_PIXEL(TABS_LEFT + 6, 10, ACCENT);
	ctl_click(60, BAR_MIDDLE);
	desk_await_front_tab(0);
	ASSERT_FIELD(ctl_window("notes"), "attention", "false");
}
