/* wlr-foreign-toplevel-management and ext-foreign-toplevel-list, as a task bar uses them. */
#include "ext-foreign-toplevel-list-v1-client-protocol.h"
#include "tests/fixture/scene.h"
#include "wlr-foreign-toplevel-management-unstable-v1-client-protocol.h"

#define MAX_BUTTONS 4

struct button {
	struct zwlr_foreign_toplevel_handle_v1 *handle;
	const char *state;
	struct journal journal;
};

struct bar {
	struct app *app;
	struct zwlr_foreign_toplevel_manager_v1 *manager;
	struct ext_foreign_toplevel_list_v1 *list;
	struct button buttons[MAX_BUTTONS];
	int count;
	struct journal journal;
};

static void handle_button(void *data, const char *event, const union wl_argument *arguments)
{
	static const char *const names[] = {"maximized", "minimized", "activated", "fullscreen"};
	struct button *button = data;
	if (strcmp(event, "state") == 0) {
		button->state = "";
		const uint32_t *state;
		wl_array_for_each (state, arguments[0].a) {
			button->state = arena_join(button->state, " ", names[*state]);
		}
	}
}

static void handle_bar(void *data, const char *event, const union wl_argument *arguments)
{
	struct bar *bar = data;
	if (strcmp(event, "toplevel") == 0) {
		ck_assert_int_lt(bar->count, MAX_BUTTONS);
		struct button *button = &bar->buttons[bar->count++];
		button->handle = (struct zwlr_foreign_toplevel_handle_v1 *)arguments[0].o;
		journal_follow(&button->journal, button->handle, handle_button, button);
	}
}

static struct bar *start_bar(struct app *app)
{
	struct bar *bar = arena_alloc(sizeof(*bar));
	bar->app = app;
	bar->manager = app_bind(app, &zwlr_foreign_toplevel_manager_v1_interface, 3);
	journal_follow(&bar->journal, bar->manager, handle_bar, bar);
	loop_settle();
	return bar;
}

TEST(a_bar_is_told_nothing_until_it_is_granted_and_loses_all_when_revoked)
{
	struct win *notes = WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	struct bar *bar = start_bar(app_connect(PANEL));
	ASSERT_HEARD(bar, NULL, "");
	stream_find(&session_process()->err, "fanlightctl grant " PANEL " system");

	ctl_grant(PANEL, "system");
	ASSERT_HEARD(bar, NULL, "toplevel");
	ASSERT_HEARD(bar->buttons, NULL, "title; app_id; state; done");

	ctl_revoke(PANEL, "system");
	zwlr_foreign_toplevel_handle_v1_close(bar->buttons[0].handle);
	xdg_toplevel_set_title(notes->toplevel, "secret");
	WIN_OPEN(notes->app, "more", RED);
	ASSERT_HEARD(bar->buttons, NULL, "closed");
	ASSERT_HEARD(bar, NULL, "");
	ASSERT_HEARD(notes, "close", "");
}

TEST(a_handle_follows_its_windows_names_and_closes_with_it)
{
	struct bar *bar = start_bar(scene_app_with(PANEL, "system"));
	struct win *notes = WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	scene_bubble(FANLIGHT_FLAG_NOT_FOCUSABLE);
	ASSERT_HEARD(bar, NULL, "toplevel");
	struct button *button = bar->buttons;
	ck_assert_str_eq(journal_string(&button->journal, "title"), "notes");
	FORGET(button);

	xdg_toplevel_set_app_id(notes->toplevel, "editor");
	ASSERT_HEARD(button, NULL, "app_id; done");
	ck_assert_str_eq(journal_string(&button->journal, "app_id"), "editor");
	xdg_toplevel_set_title(notes->toplevel, arena_printf("%1022s\u00e9", ""));
	ASSERT_HEARD(button, NULL, "title; done");
	ck_assert_uint_eq(strlen(journal_string(&button->journal, "title")), 1022);

	win_close(notes);
	ASSERT_HEARD(button, "closed", "closed");
}

TEST(a_bar_activates_maximizes_and_closes_windows)
{
	struct win *notes = WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	WIN_OPEN(app_connect(BUBBLE), "other", RED);
	struct bar *bar = start_bar(scene_app_with(PANEL, "system"));
	struct button *button = bar->buttons;
	ck_assert_str_eq(button->state, "");

	zwlr_foreign_toplevel_handle_v1_activate(button->handle, bar->app->seat.wl_seat);
	zwlr_foreign_toplevel_handle_v1_set_maximized(button->handle);
	ASSERT_STACK("*notes other");
	ASSERT_FRAME("notes", WHOLE_SCREEN);
	ck_assert_str_eq(button->state, "maximized activated");
	ck_assert_str_eq(bar->buttons[1].state, "");

	zwlr_foreign_toplevel_handle_v1_set_fullscreen(button->handle, NULL);
	loop_settle();
	ck_assert_str_eq(button->state, "fullscreen activated");
	zwlr_foreign_toplevel_handle_v1_unset_fullscreen(button->handle);
	zwlr_foreign_toplevel_handle_v1_close(button->handle);
	ASSERT_HEARD(notes, "close", "close");
	ck_assert_str_eq(button->state, "maximized activated");

	zwlr_foreign_toplevel_handle_v1_set_minimized(button->handle);
	loop_settle();
	ck_assert_str_eq(button->state, "maximized minimized");
	zwlr_foreign_toplevel_handle_v1_unset_minimized(button->handle);
	ASSERT_FIELD(ctl_window("notes"), "focused", "true");
}

TEST(a_minimized_window_comes_back_when_it_is_maximized_or_made_fullscreen)
{
	WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	struct button *button = start_bar(scene_app_with(PANEL, "system"))->buttons;
	zwlr_foreign_toplevel_handle_v1_set_minimized(button->handle);
	zwlr_foreign_toplevel_handle_v1_set_maximized(button->handle);
	loop_settle();
	ck_assert_str_eq(button->state, "maximized activated");

	zwlr_foreign_toplevel_handle_v1_set_minimized(button->handle);
	zwlr_foreign_toplevel_handle_v1_unset_maximized(button->handle);
	loop_settle();
	ck_assert_str_eq(button->state, "minimized");

	zwlr_foreign_toplevel_handle_v1_set_fullscreen(button->handle, NULL);
	loop_settle();
	ck_assert_str_eq(button->state, "fullscreen activated");
}

TEST(a_handle_enters_an_output_that_is_bound_late_and_leaves_one_that_goes)
{
	WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	struct bar *bar = start_bar(scene_app_with(PANEL, "system"));
	FORGET(bar->buttons);
	app_bind(bar->app, &wl_output_interface, 1);
	ASSERT_HEARD(bar->buttons, NULL, "output_enter; done");
	ctl("{'command': 'display remove', 'name': 'HEADLESS-1'}");
	ASSERT_HEARD(bar->buttons, NULL, "output_leave; done");
}

TEST(a_destroyed_handle_is_not_announced_again_and_the_others_outlive_a_stop)
{
	struct win *notes = WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	struct win *other = WIN_OPEN(notes->app, "other", RED);
	struct bar *bar = start_bar(scene_app_with(PANEL, "system"));
	zwlr_foreign_toplevel_handle_v1_destroy(bar->buttons[0].handle);
	FORGET(bar);
	xdg_toplevel_set_title(notes->toplevel, "renamed");
	ASSERT_HEARD(bar, NULL, "");

	zwlr_foreign_toplevel_manager_v1_stop(bar->manager);
	ASSERT_HEARD(bar, NULL, "finished");
	win_close(other);
	ASSERT_HEARD(&bar->buttons[1], "closed", "closed");
}

TEST(a_bar_lists_only_the_current_users_windows)
{
	ctl_grant(PANEL, "system");
	struct app *app = app_connect(NOTES);
	WIN_OPEN(app, "notes", BLUE);
	struct bar *bar = start_bar(app_connect(PANEL));
	ctl_switch_user("kim");
	ASSERT_HEARD(bar->buttons, "closed", "closed");
	WIN_OPEN(app, "more", RED);
	ck_assert_int_eq(bar->count, 1);
	ctl_switch_user("default");
	ck_assert_int_eq(bar->count, 3);
}

static struct bar *start_list(struct app *app)
{
	struct bar *bar = arena_alloc(sizeof(*bar));
	bar->list = app_bind(app, &ext_foreign_toplevel_list_v1_interface, 1);
	journal_follow(&bar->journal, bar->list, handle_bar, bar);
	loop_settle();
	return bar;
}

static const char *const listing_grants[] = {"system", "capture"};

TEST_EACH(the_plain_list_needs_either_grant_and_names_windows_by_their_ids, listing_grants)
{
	struct win *notes = WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	struct bar *bar = start_list(app_connect(PANEL));
	ASSERT_HEARD(bar, NULL, "");
	stream_find(&session_process()->err, "fanlightctl grant " PANEL " capture");

	ctl_grant(PANEL, *row);
	ASSERT_HEARD(bar->buttons, NULL, "identifier; title; app_id; done");
	ck_assert_str_eq(journal_string(&bar->buttons->journal, "identifier"),
	                 ctl_field(ctl_window("notes"), "id"));
	xdg_toplevel_set_maximized(notes->toplevel);
	xdg_toplevel_set_title(notes->toplevel, "list");
	ASSERT_HEARD(bar->buttons, NULL, "title; done");

	ext_foreign_toplevel_list_v1_stop(bar->list);
	ASSERT_HEARD(bar, NULL, "toplevel; finished");
	WIN_OPEN(notes->app, "more", RED);
	ASSERT_HEARD(bar, NULL, "");
	ctl_revoke(PANEL, *row);
	ASSERT_HEARD(bar->buttons, NULL, "closed");
}

static const char *listed_title(struct bar *bar)
{
	loop_settle();
	return journal_string(&bar->buttons->journal, "title");
}

TEST(a_secure_window_is_listed_without_a_name_except_to_a_holder_of_system)
{
	struct win *notes = WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	struct bar *bar = start_list(scene_app_with(PANEL, "capture"));
	ck_assert_str_eq(listed_title(bar), "notes");
	process_output("fanlightctl window %s secure on", ctl_field(ctl_window("notes"), "id"));
	ck_assert_str_eq(listed_title(bar), "");
	xdg_toplevel_set_title(notes->toplevel, "secret");
	xdg_toplevel_set_app_id(notes->toplevel, "vault");
	ck_assert_str_eq(listed_title(bar), "");
	ck_assert_str_eq(journal_string(&bar->buttons->journal, "app_id"), "");

	ctl_grant(PANEL, "system");
	ck_assert_str_eq(listed_title(bar), "secret");
	ctl_revoke(PANEL, "system");
	ck_assert_str_eq(listed_title(bar), "");
}

TEST(a_title_that_makes_its_window_secure_is_never_listed_to_a_recorder)
{
	SESSION_START(.config = "[rule bank]\ntitle = bank\nflags = secure\n");
	struct win *notes = WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	struct bar *bar = start_list(scene_app_with(PANEL, "capture"));
	ASSERT_HEARD(bar->buttons, "title", "title");
	xdg_toplevel_set_title(notes->toplevel, "bank");
	ck_assert_str_eq(listed_title(bar), "");
	ASSERT_HEARD(bar->buttons, "title", "title");
}

TEST(capture_manages_no_window)
{
	WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	ASSERT_HEARD(start_bar(scene_app_with(PANEL, "capture")), NULL, "");
}
