/* Plain xdg toplevels, from clients that know nothing of Fanlight. */
#include "tests/fixture/scene.h"

static struct win *open_notes(void)
{
	return WIN_OPEN(app_connect(NULL), "notes", BLUE);
}

#define ASSERT_CONFIGURED(win, expected) \
	do { \
		loop_settle(); \
		ck_assert_str_eq(journal_last(&(win)->journal, "configure"), "configure " expected); \
	} while (0)

TEST(a_toplevel_is_an_activity_that_opens_in_the_centre_at_its_own_size)
{
	struct win *notes = open_notes();
	ASSERT_HEARD(notes, "configure", "configure 0 0; configure 0 0 activated");
	ASSERT_FIELD(ctl_window("notes"), "type", "base_application");
	ASSERT_AREA(BLUE, CENTRED);
	win_await_frame(notes);

	WIN_OPEN(app_connect(NULL), "other", GREEN);
	ASSERT_CONFIGURED(notes, "0 0");
	ASSERT_STACK("*other notes");
	ASSERT_AREA(GREEN, "472 242 400 300");
}

TEST(a_toplevel_is_told_that_it_can_maximize_fill_the_screen_and_minimize_but_has_no_menu)
{
	struct app *app = app_connect(NULL);
	app->globals.wm_base = app_bind(app, &xdg_wm_base_interface, 5);
	ASSERT_HEARD(WIN_OPEN(app, "notes", BLUE), "capability",
	             "capability 2; capability 3; capability 4");
}

TEST(a_new_title_is_reported)
{
	xdg_toplevel_set_title(open_notes()->toplevel, "letter");
	ASSERT_STACK("*letter");
	const char *title;
	do {
		title = ctl_field(ctl_event("window_changed"), "window/title");
	} while (strcmp(title, "letter") != 0);
}

static const int fingers[] = {POINTER, 0};

TEST_EACH(a_held_window_moves_until_it_is_let_go, fingers)
{
	struct win *notes = open_notes();
	ctl_down(*row, 450, 220);
	xdg_toplevel_move(notes->toplevel, notes->app->seat.wl_seat, notes->app->seat.serial);
	ctl_move(*row, 110, 60);
	ASSERT_FRAME("notes", "100 50 400 300");
	ctl_up(*row, 110, 60);
	ctl_move(POINTER, 700, 600);
	ASSERT_AREA(BLUE, "100 50 400 300");
}

TEST(a_window_that_is_not_held_cannot_start_a_move)
{
	struct win *notes = open_notes();
	ctl_click(450, 220);
	xdg_toplevel_move(notes->toplevel, notes->app->seat.wl_seat, notes->app->seat.serial);
	ctl_move(POINTER, 110, 60);
	ASSERT_FRAME("notes", CENTRED);
}

TEST(a_window_can_close_in_mid_move)
{
	struct win *notes = open_notes();
	ctl_down(POINTER, 450, 220);
	xdg_toplevel_move(notes->toplevel, notes->app->seat.wl_seat, notes->app->seat.serial);
	ctl_move(POINTER, 300, 200);
	win_close(notes);
	ctl_up(POINTER, 110, 60);

	struct win *next = open_notes();
	ctl_click(450, 220);
	ASSERT_HEARD(next, "press", "press left 10 10");
}

TEST(resizing_keeps_the_far_corner_still_and_respects_the_minimum)
{
	struct win *notes = open_notes();
	xdg_toplevel_set_min_size(notes->toplevel, 200, 100);
	win_commit(notes);
	ctl_down(POINTER, 442, 212);
	xdg_toplevel_resize(notes->toplevel, notes->app->seat.wl_seat, notes->app->seat.serial,
	                    XDG_TOPLEVEL_RESIZE_EDGE_TOP_LEFT);
	ctl_move(POINTER, 342, 162);
	ASSERT_CONFIGURED(notes, "500 350 resizing activated");
	ASSERT_AREA(BLUE, "340 160 500 350");

	ctl_move(POINTER, 1000, 700);
	ctl_up(POINTER, 1000, 700);
	ck_assert_ptr_null(strstr(journal_last(&notes->journal, "configure"), "resizing"));
	ASSERT_AREA(BLUE, "640 410 200 100");
}

TEST(a_maximized_window_fills_the_display_and_then_returns)
{
	struct win *notes = open_notes();
	xdg_toplevel_set_maximized(notes->toplevel);
	ASSERT_CONFIGURED(notes, "1280 720 maximized activated");
	ASSERT_AREA(BLUE, WHOLE_SCREEN);
	xdg_toplevel_unset_maximized(notes->toplevel);
	ASSERT_AREA(BLUE, CENTRED);
}

TEST(leaving_fullscreen_returns_to_maximized)
{
	struct win *notes = open_notes();
	xdg_toplevel_set_maximized(notes->toplevel);
	xdg_toplevel_set_fullscreen(notes->toplevel, NULL);
	loop_settle();
	ASSERT_CONTAINS(journal_last(&notes->journal, "configure"), "fullscreen");
	xdg_toplevel_unset_fullscreen(notes->toplevel);
	ASSERT_CONFIGURED(notes, "1280 720 maximized activated");
}

TEST(fullscreen_asked_before_the_first_commit_is_in_the_first_configure)
{
	struct win *film = WIN_CREATE(app_connect(NULL), "film", BLUE, .blank = true);
	xdg_toplevel_set_fullscreen(film->toplevel, NULL);
	ASSERT_HEARD(film, NULL, "");
	ASSERT_HEARD(win_commit(film), NULL, "configure 1280 720 fullscreen");
	film->spec.blank = false;
	win_draw(film);
	ASSERT_AREA(BLUE, WHOLE_SCREEN);

	xdg_toplevel_unset_fullscreen(film->toplevel);
	ASSERT_AREA(BLUE, CENTRED);
}

TEST(an_overlay_cannot_go_fullscreen_but_gets_its_configure)
{
	struct win *bubble = scene_bubble(0);
	FORGET(bubble);
	xdg_toplevel_set_fullscreen(bubble->toplevel, NULL);
	ASSERT_HEARD(bubble, "configure", "configure 64 64 activated");
	ASSERT_AREA(RED, "100 300 64 64");
}

TEST(a_child_toplevel_joins_its_parents_activity)
{
	struct win *notes = open_notes();
	struct win *dialog = WIN_CREATE(notes->app, "dialog", RED, .own_width = 200, .own_height = 100);
	xdg_toplevel_set_parent(dialog->toplevel, notes->toplevel);
	win_commit(dialog);
	ASSERT_FIELD(ctl_window("dialog"), "type", "application");

	WIN_OPEN(app_connect(NULL), "other", GREEN);
	ctl_click(445, 215);
	ASSERT_STACK("dialog *notes other");
	ASSERT_AREA(RED, "540 310 200 100");

	win_close(notes);
	ASSERT_STACK("*dialog other");
}

TEST(an_unmapped_toplevel_gives_up_the_screen_and_the_keyboard_until_it_maps_again)
{
	struct win *behind = WIN_OPEN(app_connect(NULL), "behind", GREEN, .own_width = 600);
	struct win *notes = open_notes();
	win_unmap(notes);
	ASSERT_AREA(BLUE, "nowhere");
	ctl_type("a");
	ASSERT_HEARD(behind, "key", "key a");

	win_commit(notes);
	ASSERT_STACK("*notes behind");
	ASSERT_AREA(BLUE, CENTRED);
}

TEST(an_unmapped_extension_window_keeps_its_place)
{
	struct win *bubble = scene_bubble(0);
	FORGET(bubble);
	win_unmap(bubble);
	ASSERT_HEARD(bubble, "visibility removed", "visibility not_drawn");
	ASSERT_AREA(RED, "nowhere");

	ASSERT_HEARD(win_commit(bubble), "added visibility", "visibility none");
	ASSERT_STACK("*bubble");
	ASSERT_AREA(RED, "100 300 64 64");
}
