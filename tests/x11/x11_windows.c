/* Where X11 windows go, and what X is told of that. */
#include <stdlib.h>

#include "tests/fixture/locker.h"
#include "tests/fixture/scene.h"
#include "tests/x11/x.h"

#define STATE_REMOVE 0
#define STATE_ADD 1
#define ICONIC 3
#define MOVE 8

static void move_window(xcb_window_t window, uint32_t mask, uint32_t first, uint32_t second)
{
	xcb_configure_window(x_connection(), window, mask, (uint32_t[]){first, second});
	xcb_flush(x_connection());
}

static xcb_window_t click(int x, int y)
{
	ctl_click(x, y);
	return ((const xcb_button_press_event_t *)x_event(XCB_BUTTON_PRESS))->event;
}

TEST(a_window_is_an_activity_and_a_dialog_joins_its_parent_if_it_has_one)
{
	xcb_window_t main = X_OPEN("main", RED, .width = 400, .height = 300);
	xcb_window_t dialog = X_OPEN("dialog", BLUE, .parent = main);
	ASSERT_FIELD(ctl_window("main"), "package", "X11");
	ASSERT_FIELD(ctl_window("dialog"), "type", "application");
	AWAIT_AREA(RED, "440 210 400 300");
	AWAIT_AREA(BLUE, "540 310 200 100");
	x_await_geometry(dialog, "540 310 200 100");

	xcb_window_t orphan =
		X_OPEN("orphan", CYAN, .parent = 0x7654321, .placed = true, .x = 400, .y = 200);
	ASSERT_FIELD(ctl_window("orphan"), "type", "base_application");
	ASSERT_STACK("*orphan dialog main");
	ck_assert_uint_eq(click(450, 220), orphan);
	ck_assert_uint_eq(click(830, 500), main);
	ASSERT_STACK("dialog *main orphan");
	ck_assert_uint_eq(click(450, 220), main);
	ctl_type("a");
	ck_assert_uint_eq(((const xcb_key_press_event_t *)x_event(XCB_KEY_PRESS))->event, main);

	xcb_destroy_window(x_connection(), main);
	xcb_flush(x_connection());
	AWAIT_STACK("*dialog orphan");
}

TEST(a_menu_goes_where_it_asks_but_no_higher_than_its_program)
{
	X_OPEN("main", RED);
	xcb_window_t menu = X_OPEN("menu", BLUE, .menu = true, .x = 1200, .y = 20);
	ASSERT_STACK("menu *main");
	ASSERT_FRAME("menu", "1200 20 200 100");
	move_window(menu, XCB_CONFIG_WINDOW_X | XCB_CONFIG_WINDOW_Y, 30, 40);
	AWAIT_AREA(BLUE, "30 40 200 100");
	ck_assert_uint_eq(click(35, 45), menu);

	WIN_OPEN(app_connect("org.example.Notes"), "notes", YELLOW);
	X_OPEN("tooltip", CYAN, .menu = true, .width = 1280, .height = 720);
	ASSERT_STACK("*notes tooltip menu main");
	ASSERT_PIXEL(640, 360, YELLOW);
}

/* As a toolkit opens one. Returns the window that has the grab. */
static xcb_window_t open_menu(void)
{
	xcb_connection_t *c = x_connection();
	xcb_window_t menu = X_OPEN("menu", BLUE, .menu = true);
	xcb_grab_pointer_reply_t *grab = xcb_grab_pointer_reply(
		c,
		xcb_grab_pointer(c, true, menu, XCB_EVENT_MASK_BUTTON_PRESS, XCB_GRAB_MODE_ASYNC,
	                     XCB_GRAB_MODE_ASYNC, 0, 0, XCB_CURRENT_TIME),
		NULL);
	ck_assert_int_eq(grab->status, XCB_GRAB_STATUS_SUCCESS);
	free(grab);
	return menu;
}

static const char *const ways_out[] = {
	"'input click', 'x': 450, 'y': 220",
	"'input click', 'x': 1000, 'y': 600",
	"'input tap', 'x': 450, 'y': 220",
	"'input key', 'keys': 'Alt+Tab'",
};

TEST_EACH(a_menu_hears_of_a_click_outside_it_when_the_user_goes_elsewhere, ways_out)
{
	WIN_OPEN(app_connect("org.example.Notes"), "notes", YELLOW);
	X_OPEN("main", RED);
	xcb_window_t menu = open_menu();
	ctl("{'command': %s}", *row);
	const xcb_button_press_event_t *press = x_event(XCB_BUTTON_PRESS);
	ck_assert_uint_eq(press->event, menu);
	ck_assert_str_eq(arena_printf("%d %d", press->root_x, press->root_y), "1279 0");
}

TEST(a_program_with_no_menu_hears_nothing_of_a_click_elsewhere)
{
	X_OPEN("main", RED, .width = 1280, .height = 720);
	scene_bubble(FANLIGHT_FLAG_NOT_FOCUSABLE);
	ctl_click(110, 310);
	x_sync();
	ctl_click(640, 360);
	ck_assert_int_eq(((const xcb_button_press_event_t *)x_event(XCB_BUTTON_PRESS))->root_x, 640);
}

TEST(a_menu_whose_program_has_no_window_gets_one_turn_in_front)
{
	WIN_OPEN(app_connect("org.example.Notes"), "notes", YELLOW);
	xcb_window_t first = X_OPEN("first", RED, .menu = true, .x = -20, .y = 700);
	ASSERT_STACK("*first notes");
	AWAIT_AREA(RED, "0 700 180 20");
	xcb_unmap_window(x_connection(), first);
	X_OPEN("second", BLUE, .menu = true);
	ASSERT_STACK("*notes second");
}

TEST(a_new_program_opens_in_front_though_another_was_left_behind)
{
	WIN_OPEN(app_connect("org.example.Notes"), "notes", YELLOW);
	X_OPEN("first", RED);
	ctl_key("Super+h");
	ASSERT_STACK("*notes (first)");
	session_x11_display();
	process_start("xterm -T second");
	AWAIT_STACK("*second notes (first)");
}

TEST(a_lock_hides_every_x11_window)
{
	X_OPEN("main", RED);
	struct locker *locker = locker_lock();
	X_OPEN("menu", BLUE, .menu = true);
	X_OPEN("late", CYAN);
	ASSERT_AREA(LOCK_COLOR, "0 0 1280 720");
	ck_assert_str_eq(screen_area_without(screen_capture(NULL), LOCK_COLOR), "nowhere");
	locker_unlock(locker);
	AWAIT_AREA(BLUE, "0 0 200 100");
}

TEST(a_window_may_ask_for_a_size_a_place_and_a_mode)
{
	xcb_window_t main = X_OPEN("main", RED);
	move_window(main, XCB_CONFIG_WINDOW_WIDTH | XCB_CONFIG_WINDOW_HEIGHT, 300, 200);
	AWAIT_AREA(RED, "540 310 300 200");
	move_window(main, XCB_CONFIG_WINDOW_X | XCB_CONFIG_WINDOW_Y, 5000, 20);
	AWAIT_AREA(RED, "980 20 300 200");

	xcb_atom_t wide = x_atom("_NET_WM_STATE_MAXIMIZED_HORZ");
	xcb_atom_t tall = x_atom("_NET_WM_STATE_MAXIMIZED_VERT");
	x_ask(main, "_NET_WM_STATE", STATE_ADD, wide, tall);
	AWAIT_AREA(RED, "0 0 1280 720");
	x_ask(main, "_NET_WM_STATE", STATE_REMOVE, wide, tall);
	AWAIT_AREA(RED, "980 20 300 200");
	ctl_key("Super+f");
	x_await_geometry(main, "0 0 1280 720");
	x_ask(main, "_NET_WM_STATE", STATE_REMOVE, x_atom("_NET_WM_STATE_FULLSCREEN"), 0);
	x_await_geometry(main, "980 20 300 200");
	x_ask(main, "WM_CHANGE_STATE", ICONIC, 0, 0);
	AWAIT_STACK("(main)");
}

TEST(the_mouse_moves_and_closes_a_window)
{
	xcb_window_t main = X_OPEN("main", RED);
	ctl_down(POINTER, 600, 350);
	x_ask(main, "_NET_WM_MOVERESIZE", 600, 350, MOVE);
	/* The window manager answers in order. */
	X_OPEN("menu", BLUE, .menu = true);
	ctl_up(POINTER, 500, 300);
	x_await_geometry(main, "440 260 200 100");

	ctl("{'command': 'input hold', 'keys': 'Super'}");
	ctl_drag(500, 300, 700, 400);
	AWAIT_AREA(RED, "640 360 200 100");
	ctl("{'command': 'input click', 'x': 700, 'y': 400, 'button': 'middle'}");
	ck_assert_uint_eq(x_protocol_message("WM_DELETE_WINDOW")->window, main);
}

TEST(a_title_of_any_bytes_stays_harmless_text)
{
	static const char title[] = "a\033[2J\n\377z";
	xcb_change_property(x_connection(), XCB_PROP_MODE_REPLACE, X_OPEN("plain", RED, 0),
	                    x_atom("_NET_WM_NAME"), x_atom("UTF8_STRING"), 8, strlen(title), title);
	xcb_flush(x_connection());
	AWAIT_STACK("*a\033[2J\n\357\277\275z");
	ASSERT_CONTAINS(process_output("fanlightctl windows"), "a\\x1b[2J\\x0a\357\277\275z");
}

TEST(pixels_stay_crisp_on_a_display_of_scale_2)
{
	SESSION_START(.config = "[output HEADLESS-1]\nscale = 2\n");
	xcb_window_t main = X_OPEN("main", RED, .placed = true), dot = xcb_generate_id(x_connection());
	xcb_create_window(x_connection(), XCB_COPY_FROM_PARENT, dot, main, 10, 10, 1, 1, 0,
	                  XCB_WINDOW_CLASS_INPUT_OUTPUT, XCB_COPY_FROM_PARENT, XCB_CW_BACK_PIXEL,
	                  (uint32_t[]){BLUE});
	xcb_map_window(x_connection(), dot);
	xcb_flush(x_connection());
	AWAIT_AREA(BLUE, "20 20 2 2");
}
