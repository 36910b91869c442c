/* xdg popups, which belong to their parent's window. */
#include "tests/fixture/scene.h"

static struct win *open_menu(struct win *parent)
{
	struct win *menu = win_create_popup(parent, GREEN, 350, 20, 100, 80);
	xdg_popup_grab(menu->popup, parent->app->seat.wl_seat, parent->app->seat.serial);
	return win_commit(menu);
}

TEST(a_popup_hangs_from_its_parent_and_takes_input_beyond_it)
{
	struct win *notes = WIN_OPEN(app_connect(NULL), "notes", BLUE);
	struct win *menu = win_commit(win_create_popup(notes, GREEN, 350, 20, 100, 80));
	win_commit(win_create_popup(menu, RED, 100, 10, 50, 50));
	ASSERT_HEARD(menu, "configure", "configure 350 20 100 80");
	ASSERT_STACK("*notes");
	ASSERT_AREA(GREEN, "790 230 100 80");
	ASSERT_AREA(RED, "890 240 50 50");

	ctl_click(880, 240);
	ASSERT_HEARD(menu, "press", "press left 90 10");
}

TEST(a_popup_slides_to_stay_on_the_screen)
{
	struct win *notes = WIN_OPEN(app_connect(NULL), "notes", BLUE);
	win_commit(win_create_popup(notes, GREEN, 390, 290, 600, 400));
	ASSERT_AREA(GREEN, "680 320 600 400");
}

TEST(a_menu_slides_even_if_it_allows_no_adjustment)
{
	struct win *notes = WIN_OPEN(app_connect(NULL), "notes", BLUE);
	ctl_click(450, 220);
	struct win *menu = open_menu(notes);
	struct xdg_positioner *place = xdg_wm_base_create_positioner(notes->app->globals.wm_base);
	xdg_positioner_set_size(place, 100, 400);
	xdg_positioner_set_anchor_rect(place, 0, 290, 1, 1);
	xdg_positioner_set_gravity(place, XDG_POSITIONER_GRAVITY_BOTTOM_RIGHT);
	FORGET(menu);
	xdg_popup_reposition(menu->popup, place, 1);
	ASSERT_HEARD(menu, "configure", "configure 0 110 100 400");
}

TEST(a_popup_is_no_higher_than_its_parent)
{
	struct win *notes = scene_activity(app_connect(NOTES), "notes", BLUE);
	scene_bubble(FANLIGHT_FLAG_NOT_FOCUSABLE);
	win_commit(win_create_popup(notes, GREEN, 50, 250, 200, 200));
	ASSERT_AREA(GREEN, "50 250 200 200");
	ASSERT_AREA(RED, "100 300 64 64");
}

TEST(a_popup_slides_clear_of_a_bar)
{
	ctl_grant("org.example.Bar", "system");
	WIN_OPEN(app_connect("org.example.Bar"), "bar", RED, .type = FANLIGHT_TYPE_STATUS_BAR,
	         .flags = FANLIGHT_FLAG_NOT_FOCUSABLE, .width = FANLIGHT_SIZE_MATCH_PARENT,
	         .height = 40);
	struct win *notes = WIN_OPEN(app_connect(NULL), "notes", BLUE);
	win_commit(win_create_popup(notes, GREEN, 0, -300, 100, 400));
	ASSERT_AREA(GREEN, "440 40 100 400");
}

TEST(a_secure_windows_popup_is_black_in_a_capture_also_above_a_dialog)
{
	struct app *app = app_connect(NOTES);
	const char *token = app_start_activity(app)->text;
	struct win *notes =
		WIN_OPEN(app, "notes", BLUE, .type = FANLIGHT_TYPE_BASE_APPLICATION, .token = token,
	             .flags = FANLIGHT_FLAG_SECURE, .width = FANLIGHT_SIZE_MATCH_PARENT,
	             .height = FANLIGHT_SIZE_MATCH_PARENT);
	WIN_OPEN(app, "find", RED, .type = FANLIGHT_TYPE_APPLICATION, .token = token,
	         .flags = FANLIGHT_FLAG_NOT_TOUCH_MODAL, .width = 200, .height = 100);
	struct win *menu = win_commit(win_create_popup(notes, GREEN, 500, 300, 140, 200));
	ASSERT_AREA(GREEN, "nowhere");
	ASSERT_AREA(RED, "640 310 100 100");
	ctl_click(600, 350);
	ASSERT_HEARD(menu, "press", "press left 100 50");
	win_close(menu);
	ASSERT_AREA(RED, "540 310 200 100");
}

TEST(a_popup_hides_with_its_parent)
{
	struct win *bubble = scene_bubble(0);
	win_commit(win_create_popup(bubble, GREEN, 10, 10, 20, 20));
	ASSERT_AREA(GREEN, "110 310 20 20");
	ctl_revoke(BUBBLE, "overlay");
	ASSERT_AREA(GREEN, "nowhere");
}

TEST(a_popup_of_a_refused_window_is_not_shown)
{
	struct win *refused =
		WIN_OPEN(app_connect(BUBBLE), "bubble", RED, .type = FANLIGHT_TYPE_APPLICATION_OVERLAY);
	win_commit(win_create_popup(refused, GREEN, 10, 10, 200, 200));
	ASSERT_AREA(GREEN, "nowhere");
}

static const struct {
	int finger;
	bool over_a_window;
} outside[] = {{POINTER, false}, {POINTER, true}, {0, false}, {0, true}};

TEST_EACH(a_press_outside_dismisses_a_grabbing_popup, outside)
{
	if (row->over_a_window) {
		scene_activity(app_connect(BUBBLE), "behind", YELLOW);
	}
	struct win *notes = WIN_OPEN(app_connect(NULL), "notes", BLUE);
	ctl_click(790, 230);
	struct win *menu = open_menu(notes);
	ctl_down(row->finger, 880, 240);
	ctl_up(row->finger, 880, 240);
	ASSERT_HEARD(menu, "popup_done", "");

	ctl_down(row->finger, 10, 10);
	ctl_up(row->finger, 10, 10);
	ASSERT_HEARD(menu, "popup_done", "popup_done");
	win_close(menu);
	ASSERT_STACK(row->over_a_window ? "*behind notes" : "*notes");
	ASSERT_AREA(GREEN, "nowhere");
}

TEST_EACH(a_press_elsewhere_that_moves_no_keyboard_dismisses_a_popup_with_no_grab, outside)
{
	if (row->over_a_window) {
		scene_bubble(FANLIGHT_FLAG_NOT_FOCUSABLE);
	}
	struct win *notes = WIN_OPEN(app_connect(NULL), "notes", BLUE);
	struct win *menu = win_commit(win_create_popup(notes, GREEN, 350, 20, 100, 80));
	ctl_down(row->finger, 500, 400);
	ctl_up(row->finger, 500, 400);
	ASSERT_HEARD(menu, "popup_done", "");

	ctl_down(row->finger, 110, 310);
	ctl_up(row->finger, 110, 310);
	ASSERT_HEARD(menu, "popup_done", "popup_done");
	ASSERT_AREA(GREEN, "nowhere");
	ctl_type("a");
	ASSERT_HEARD(notes, "key", "key a");
}

TEST(a_tap_on_the_on_screen_keyboard_leaves_a_list_of_completions_open)
{
	struct win *notes = WIN_OPEN(app_connect(NULL), "notes", BLUE);
	struct win *list = win_commit(win_create_popup(notes, GREEN, 350, 20, 100, 80));
	struct app *app = scene_app_with(PANEL, "system");
	struct win *keys =
		WIN_OPEN(app, "keys", YELLOW, .type = FANLIGHT_TYPE_INPUT_METHOD, .height = 100,
	             .token = app_create_token(app, FANLIGHT_TYPE_INPUT_METHOD)->text,
	             .gravity = FANLIGHT_GRAVITY_BOTTOM);
	ctl_tap(10, 710);
	ASSERT_HEARD(keys, "touch_down", "touch_down 0 10 90");
	ASSERT_HEARD(list, "popup_done", "");
}

TEST(an_open_menu_does_not_keep_the_keyboard_from_a_new_window)
{
	struct win *notes = WIN_OPEN(app_connect(NULL), "notes", BLUE);
	ctl_click(790, 230);
	open_menu(notes);
	struct win *other = WIN_OPEN(app_connect(NULL), "other", RED);
	ctl_type("a");
	ASSERT_HEARD(other, "key", "key a");
}

TEST(a_client_can_die_with_its_menu_open)
{
	struct win *behind = scene_activity(app_connect(BUBBLE), "behind", YELLOW);
	struct win *notes = WIN_OPEN(app_connect(NULL), "notes", BLUE);
	ctl_click(790, 230);
	open_menu(notes);
	app_kill(notes->app);
	AWAIT_STACK("*behind");
	ASSERT_AREA(GREEN, "nowhere");
	ctl_click(880, 240);
	ctl_type("a");
	ASSERT_HEARD(behind, "press key", "press left 880 240; key a");
}

TEST(the_topmost_grabbing_popup_has_the_keyboard_and_hands_it_back)
{
	struct win *notes = WIN_OPEN(app_connect(NULL), "notes", BLUE);
	ctl_click(790, 230);
	struct win *menu = open_menu(notes);
	ctl_type("a");
	struct win *submenu = open_menu(menu);
	ctl_type("b");
	ASSERT_HEARD(submenu, "key", "key b");
	win_close(submenu);
	ctl_type("c");
	ASSERT_HEARD(menu, "key popup_done", "key a; key c");
	win_close(menu);

	win_commit(win_create_popup(notes, GREEN, 10, 10, 20, 20));
	ctl_type("d");
	ASSERT_HEARD(notes, "key", "key d");
}

TEST(a_popup_that_is_dismissed_but_stays_loses_the_keyboard)
{
	struct win *notes = WIN_OPEN(app_connect(NULL), "notes", BLUE);
	ctl_click(790, 230);
	open_menu(notes);
	ctl_click(10, 10);
	ctl_type("a");
	ASSERT_HEARD(notes, "key", "key a");
}

TEST(a_grabbing_popup_takes_no_keyboard_from_another_window)
{
	struct win *behind = WIN_OPEN(app_connect(NULL), "behind", BLUE);
	struct win *front = WIN_OPEN(app_connect(NULL), "front", RED);
	open_menu(behind);
	ctl_type("a");
	ASSERT_HEARD(front, "key", "key a");
}
