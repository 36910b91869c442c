/* Swipes, the three buttons and the keys for back and home, as apps and the user see them. */
#include "tests/fixture/panel.h"
#include "tests/shell/notice.h"
#include "virtual-keyboard-unstable-v1-client-protocol.h"

#define BAR "Navigation bar"
#define ARROW "Go back"
#define TOUCHES "touch_down touch_motion touch_up touch_cancel"
#define GESTURES "[desktop]\nmode = single\nnavigation = gestures\n"
#define BUTTONS "[desktop]\nmode = single\nnavigation = buttons\n"

enum button {
	BACK = -1,
	HOME,
	RECENTS,
};

static struct win *start(const char *config)
{
	desk_start(arena_printf("wallpaper = false\n%s", config));
	desk_await("Status bar");
	desk_await(BAR);
	return WIN_OPEN(app_connect(NULL), "notes", BLUE);
}

static void swipe(int x, int y, int x2, int y2)
{
	ctl_down(0, x, y);
	ctl_move(0, x2, y2);
	ctl_up(0, x2, y2);
}

static void swipe_back(void)
{
	swipe(2, 300, 100, 300);
}

static void press(enum button button)
{
	ctl_tap(640 + 104 * button, 696);
}

static struct win *open_menu(struct win *parent)
{
	struct win *menu = win_create_popup(parent, GREEN, 350, 20, 100, 80);
	xdg_popup_grab(menu->popup, parent->app->seat.wl_seat, parent->app->seat.serial);
	return win_commit(menu);
}

TEST(the_app_hears_the_finger_at_once_then_a_cancel_and_then_the_back_key)
{
	struct win *notes = start(GESTURES);
	ASSERT_FRAME(BAR, "0 700 1280 20");
	ctl_down(0, 2, 336);
	ASSERT_HEARD(notes, TOUCHES, "touch_down 0 2 300");
	ctl_move(0, 30, 336);
	ASSERT_HEARD(notes, TOUCHES, "touch_cancel");
	desk_await(ARROW);
	ctl_move(0, 100, 336);
	AWAIT_PIXEL(20, 288, ACCENT);
	ctl_up(0, 100, 336);
	ASSERT_HEARD(notes, TOUCHES " key", "key XF86Back");
	desk_await_gone(ARROW);
}

TEST(a_window_of_the_extension_hears_its_cancel_too)
{
	struct win *notes = start(GESTURES);
	ctl_grant("org.example.Bubble", "overlay");
	struct win *bubble =
		WIN_OPEN(app_connect("org.example.Bubble"), "bubble", RED,
	             .type = FANLIGHT_TYPE_APPLICATION_OVERLAY, .flags = FANLIGHT_FLAG_NOT_FOCUSABLE,
	             .gravity = LEFT_TOP, .y = 200, .width = 100, .height = 100);
	swipe_back();
	ck_assert_ptr_nonnull(strstr(journal_last(&bubble->journal, "gesture"), "cancel"));
	ASSERT_HEARD(notes, "key", "key XF86Back");
}

TEST(back_dismisses_one_menu_at_a_time_and_the_finger_is_cancelled_under_their_grab)
{
	struct win *notes = start(GESTURES);
	ctl_tap(300, 300);
	struct win *menu = open_menu(notes), *submenu = open_menu(menu);
	FORGET(notes);
	swipe_back();
	ASSERT_HEARD(notes, "touch_cancel key", "touch_cancel");
	ASSERT_HEARD(submenu, "popup_done", "popup_done");
	ASSERT_HEARD(menu, "popup_done", "");
}

TEST(back_closes_a_panel_and_the_overview_and_the_app_hears_of_neither)
{
	struct win *notes = start(GESTURES "[keys]\nF7 = power_menu\n");
	ctl_key("F7");
	desk_await_focus("Power");
	swipe_back();
	desk_await_gone("Power");

	ctl_down(0, 640, 718);
	ctl_move(0, 640, 500);
	ctl_advance(400);
	desk_await_focus("Overview");
	ctl_up(0, 640, 500);
	swipe_back();
	desk_await_focus("notes");
	ASSERT_HEARD(notes, "key", "");
	swipe(640, 718, 640, 500);
	ASSERT_FIELD(ctl_window("notes"), "visible", "false");
}

TEST(a_swipe_from_the_top_opens_the_shade)
{
	notice_start(GESTURES);
	desk_await(BAR);
	swipe(640, 2, 640, 200);
	desk_await_focus("Notifications");
}

TEST(the_keyboard_sits_on_the_buttons_and_back_puts_it_away_first)
{
	struct win *notes = start(BUTTONS);
	ASSERT_FRAME(BAR, "0 672 1280 48");
	ctl_grant("org.example.Keys", "system");
	struct app *keys = app_connect("org.example.Keys");
	zwp_virtual_keyboard_manager_v1_create_virtual_keyboard(
		app_bind(keys, &zwp_virtual_keyboard_manager_v1_interface, 1), keys->seat.wl_seat);
	PANEL_OPEN(keys, "osk", GREEN, .layer = PANEL_LAYER(TOP),
	           .anchors = PANEL_ANCHOR(LEFT) | PANEL_ANCHOR(BOTTOM) | PANEL_ANCHOR(RIGHT),
	           .height = 200, .exclusive_zone = 200);
	ASSERT_FRAME("osk", "0 472 1280 200");
	press(BACK);
	AWAIT_TEXT(ctl_field(ctl_window("osk"), "hidden_by"), "input_method");
	ASSERT_HEARD(notes, "key", "");
	press(BACK);
	AWAIT(strcmp(journal_last(&notes->journal, "key"), "key XF86Back") == 0);
}

TEST(the_other_buttons_open_the_recent_apps_and_go_home)
{
	start(BUTTONS);
	press(RECENTS);
	desk_await_focus("Overview");
	press(HOME);
	desk_await_gone("Overview");
	ASSERT_FIELD(ctl_window("notes"), "visible", "false");
}

TEST(the_keys_work_with_no_navigation_bar)
{
	SESSION_START(.config = "[keys]\nSuper+BackSpace = back\nF7 = home\n");
	struct win *notes = WIN_OPEN(app_connect(NULL), "notes", BLUE);
	ctl_key("Super_L+BackSpace");
	ASSERT_HEARD(notes, "key", "key Super_L; key XF86Back");
	ctl_key("F7");
	ASSERT_STACK("(notes)");
}

TEST(the_bar_hides_under_the_keyguard_and_keeps_its_place)
{
	start(BUTTONS);
	const char *frame = ctl_frame("notes");
	ctl_key("Super_L+l");
	desk_await("Curtain");
	ASSERT_FIELD(ctl_window(BAR), "hidden_by", "keyguard");
	ASSERT_FRAME("notes", frame);
}

static const struct {
	const char *randr;
	int width, height;
} displays[] = {{"--scale 2", 640, 360}, {"--transform 90 --scale 2", 360, 640}};

TEST_EACH(the_edges_follow_a_display_that_is_scaled_and_turned, displays)
{
	struct win *notes = start(GESTURES);
	ctl_grant("org.example.Randr", "system");
	process_output("fanlightctl launch --package org.example.Randr -- wlr-randr --output "
	               "HEADLESS-1 %s",
	               row->randr);
	swipe(row->width - 2, 200, row->width - 60, 200);
	ASSERT_HEARD(notes, "key", "key XF86Back");
	swipe(100, row->height - 2, 100, row->height - 60);
	ASSERT_FIELD(ctl_window("notes"), "visible", "false");
}
