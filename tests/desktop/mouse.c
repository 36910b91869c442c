/* Moving, resizing and closing any window with Super and the mouse, and single mode. */
#include "tests/fixture/fixture.h"

static struct win *open_with_super_held(void)
{
	struct win *notes = WIN_OPEN(app_connect("org.example.Notes"), "notes", BLUE);
	ctl("{'command': 'input hold', 'keys': 'super'}");
	return notes;
}

TEST(the_left_button_moves_a_window_that_hears_nothing_of_it)
{
	struct win *notes = open_with_super_held();
	ctl_drag(500, 300, 300, 200);
	ASSERT_AREA(BLUE, "240 110 400 300");
	ASSERT_HEARD(notes, "press release", "");
}

TEST(the_right_button_resizes_it_by_the_nearest_corner)
{
	open_with_super_held();
	ctl("{'command': 'input down', 'button': 'right', 'x': 450, 'y': 500}");
	ctl_move(POINTER, 400, 550);
	ctl("{'command': 'input up', 'button': 'right', 'x': 400, 'y': 550}");
	ASSERT_AREA(BLUE, "390 210 450 350");
}

TEST(the_middle_button_closes_it)
{
	struct win *notes = open_with_super_held();
	ctl("{'command': 'input click', 'button': 'middle', 'x': 500, 'y': 300}");
	ASSERT_HEARD(notes, "close press", "close");
}

TEST(a_window_snaps_to_the_edge_that_it_is_dropped_at_and_is_pulled_off_again)
{
	open_with_super_held();
	ctl_drag(500, 300, 0, 300);
	ASSERT_AREA(BLUE, "0 0 640 720");
	ctl_drag(320, 20, 700, 120);
	ASSERT_AREA(BLUE, "500 100 400 300");
}

TEST(single_mode_fills_the_display_and_keeps_dialogs_and_overlays_above)
{
	SESSION_START(.config = "[desktop]\nmode = single\n[grants]\norg.example.Notes = overlay");
	struct win *notes = open_with_super_held();
	ASSERT_HEARD(notes, "configure",
	             "configure 1280 720 maximized; configure 1280 720 maximized activated");
	struct win *dialog = WIN_CREATE(notes->app, "dialog", RED);
	xdg_toplevel_set_parent(dialog->toplevel, notes->toplevel);
	win_commit(dialog);
	WIN_OPEN(notes->app, "bubble", GREEN, .type = FANLIGHT_TYPE_APPLICATION_OVERLAY, .width = 20,
	         .height = 20, .flags = FANLIGHT_FLAG_NOT_FOCUSABLE);
	ctl_drag(100, 100, 300, 300);
	ASSERT_AREA(BLUE, "0 0 1280 720");
	ASSERT_AREA(RED, "440 210 400 300");
	ASSERT_AREA(GREEN, "630 350 20 20");
}
