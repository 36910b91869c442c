/* An app that asks for the keys that are bound, as a virtual machine's window does. */
#include "keyboard-shortcuts-inhibit-unstable-v1-client-protocol.h"
#include "tests/fixture/card.h"
#include "tests/fixture/locker.h"

#define VIEWER "org.example.Viewer"
#define ESCAPE "super+Escape"

struct inhibitor {
	struct zwp_keyboard_shortcuts_inhibitor_v1 *proxy;
	struct journal journal;
};

static struct inhibitor *inhibit(struct win *win)
{
	struct inhibitor *inhibitor = arena_alloc(sizeof(*inhibitor));
	inhibitor->proxy = zwp_keyboard_shortcuts_inhibit_manager_v1_inhibit_shortcuts(
		app_bind(win->app, &zwp_keyboard_shortcuts_inhibit_manager_v1_interface, 1), win->surface,
		win->app->seat.wl_seat);
	journal_follow(&inhibitor->journal, inhibitor->proxy, NULL, NULL);
	return inhibitor;
}

static struct win *open_viewer(void)
{
	return WIN_OPEN(scene_app_with(VIEWER, "shortcuts"), "viewer", RED);
}

static bool gets_shortcuts(struct win *win)
{
	FORGET(win);
	ctl_key("alt+F4");
	const char *heard = journal_take(&win->journal, "key close");
	ck_assert_int_ne(!strstr(heard, "key F4"), !strstr(heard, "close"));
	return strstr(heard, "key F4");
}

TEST(it_takes_the_permission_and_the_focus)
{
	struct win *notes = scene_activity(app_connect(NOTES), "notes", BLUE);
	struct win *viewer = WIN_OPEN(app_connect(VIEWER), "viewer", RED);
	struct inhibitor *inhibitor = inhibit(viewer);
	ck_assert(!gets_shortcuts(viewer));
	stream_find(&session_process()->err, "fanlightctl grant " VIEWER " shortcuts");

	ctl_grant(VIEWER, "shortcuts");
	ck_assert(gets_shortcuts(viewer));
	ASSERT_CONTAINS(ctl_toasts(), "Super+Esc");
	ctl_revoke(VIEWER, "shortcuts");
	ck_assert(!gets_shortcuts(viewer));
	ctl_grant(VIEWER, "shortcuts");
	ctl_click(10, 10);
	ck_assert(!gets_shortcuts(notes));
	ASSERT_HEARD(inhibitor, NULL, "active; inactive; active; inactive");
}

TEST(the_prompt_asks_for_it)
{
	desk_start(NO_DESKTOP);
	struct win *viewer = WIN_OPEN(app_connect(VIEWER), "viewer", RED);
	struct inhibitor *inhibitor = inhibit(viewer);
	card_await(0);
	card_click(CARD_ALLOW);
	AWAIT(*journal_last(&inhibitor->journal, "active"));
	ck_assert(gets_shortcuts(viewer));
}

TEST(the_escape_holds_against_a_new_inhibitor_and_a_new_window)
{
	struct win *viewer = open_viewer();
	struct inhibitor *inhibitor = inhibit(viewer);
	ctl_key(ESCAPE);
	ASSERT_HEARD(inhibitor, NULL, "active; inactive");
	ASSERT_HEARD(viewer, "key", "key Super_L");
	zwp_keyboard_shortcuts_inhibitor_v1_destroy(inhibitor->proxy);
	inhibit(viewer);
	ck_assert(!gets_shortcuts(viewer));
	struct win *second = WIN_OPEN(viewer->app, "second", GREEN);
	inhibit(second);
	ck_assert(!gets_shortcuts(second));
	ctl_key(ESCAPE);
	ck_assert(gets_shortcuts(second));
}

TEST(no_config_takes_the_escape_away)
{
	SESSION_START(.config = "[keys]\ndefaults = false\nAlt+F4 = close\nSuper+Escape = quit\n");
	struct win *viewer = open_viewer();
	inhibit(viewer);
	ck_assert(gets_shortcuts(viewer));
	ctl_key(ESCAPE);
	ck_assert(!gets_shortcuts(viewer));
}

TEST(it_resumes_when_the_user_comes_back_and_alt_tab_passes_it)
{
	WIN_OPEN(app_connect(PHONE), "phone", GREEN);
	struct win *viewer = open_viewer();
	inhibit(viewer);
	ctl_key(ESCAPE);
	WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	ctl_key("alt+Tab");
	ck_assert(gets_shortcuts(viewer));

	ctl_key(ESCAPE " alt+Tab");
	ctl("{'command': 'input hold', 'keys': 'Alt_L'}");
	ctl_key("Tab Tab");
	ctl("{'command': 'input release', 'keys': 'Alt_L'}");
	ASSERT_CONTAINS(ctl_stack(), "*phone");
}

TEST(a_window_over_the_lock_does_not_get_them)
{
	struct app *app = scene_app_with(PHONE, "lock-screen");
	ctl_grant(PHONE, "shortcuts");
	struct inhibitor *inhibitor = inhibit(locker_open_call(app, FANLIGHT_FLAG_SHOW_WHEN_LOCKED));
	ASSERT_HEARD(inhibitor, NULL, "active");
	locker_lock();
	ctl_tap(150, 150);
	ASSERT_CONTAINS(ctl_stack(), "*call");
	ASSERT_HEARD(inhibitor, NULL, "inactive");
}

TEST(a_client_of_version_1_neither_hears_of_the_permission_nor_gets_it_by_number)
{
	struct app *app = scene_app_with(VIEWER, "shortcuts");
	ck_assert_ptr_null(strstr(journal_take(&app->journal, "permission"), "shortcuts"));
	struct card_request *request = card_request(app, FANLIGHT_PERMISSION_SHORTCUTS);
	AWAIT_ANSWER(request, "no");

	struct journal *journal = arena_alloc(sizeof(*journal));
	journal_follow(journal, app_bind(app, &fanlight_window_manager_v1_interface, 2), NULL, NULL);
	ASSERT_CONTAINS(journal_take(journal, "permission"), "permission shortcuts granted");
}
