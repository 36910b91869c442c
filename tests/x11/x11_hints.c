/* Window types, input and modal hints, and what programs are told of the desktop. */
#include <stdlib.h>

#include "tests/fixture/desk.h"
#include "tests/fixture/scene.h"
#include "tests/x11/x.h"

#define STATE_REMOVE 0
#define STATE_ADD 1
#define STATE_TOGGLE 2

static const struct {
	const char *type, *stack, *frame, *extents;
	bool joins;
} kinds[] = {
	{"NORMAL", "*it", "540 290 200 140", "0 0 40 0", false},
	{"UTILITY", "*it", "540 290 200 140", "0 0 40 0", true},
	{"SPLASH", "*main", "540 310 200 100", "0 0 0 0", false},
	{"NOTIFICATION", "*main", "540 310 200 100", "0 0 0 0", false},
	{"DOCK", "*main", "0 0 200 100", "0 0 0 0", false},
	{"TOOLTIP", "*main", "0 0 200 100", "0 0 0 0", true},
};

TEST_EACH(a_type_decides_on_the_caption_the_place_and_the_keyboard, kinds)
{
	desk_start(NO_DESKTOP);
	X_OPEN("main", RED, .width = 400, .height = 300);
	xcb_window_t it = X_OPEN("it", BLUE, .type = row->type);
	x_await_property(it, "_NET_FRAME_EXTENTS", row->extents);
	ASSERT_FRAME("it", row->frame);
	ASSERT_FIELD(ctl_window("it"), "type", row->joins ? "application" : "base_application");
	ASSERT_CONTAINS(ctl_stack(), row->stack);
	struct fanlight_frame box = ctl_box(ctl_window("it"));
	x_await_geometry(it, arena_printf("%d %d 200 100", box.x, box.y + box.height - 100));
	ctl_click(box.x + 100, box.y + 80);
	ck_assert_uint_eq(((const xcb_button_press_event_t *)x_event(XCB_BUTTON_PRESS))->event, it);
	ASSERT_CONTAINS(ctl_stack(), row->stack);
}

static const char *const unlisted[] = {"SPLASH", "NOTIFICATION", "DOCK", "TOOLTIP"};

TEST_EACH(no_type_stays_on_top_takes_room_or_fills_the_display, unlisted)
{
	xcb_window_t it = X_CREATE("it", BLUE, .type = *row, .placed = true);
	uint32_t strut[12] = {0, 0, 100, 0, [9] = 1279};
	x_set(it, "_NET_WM_STRUT_PARTIAL", XCB_ATOM_CARDINAL, strut, 12);
	x_map(it, "it");
	x_ask(it, "_NET_WM_STATE", STATE_ADD, x_atom("_NET_WM_STATE_FULLSCREEN"),
	      x_atom("_NET_WM_STATE_ABOVE"));
	x_sync();
	ASSERT_FRAME("it", "0 0 200 100");
	WIN_OPEN(app_connect(NOTES), "notes", YELLOW);
	ctl_key("Super+Up");
	ASSERT_FRAME("notes", WHOLE_SCREEN);
	X_OPEN("second", CYAN, .type = *row);
	ASSERT_AREA(YELLOW, WHOLE_SCREEN);
	ASSERT_AREA(BLUE, "nowhere");
	ASSERT_AREA(CYAN, "nowhere");
}

TEST(a_program_opens_in_front_after_its_splash)
{
	session_x11_display();
	process_start("xterm -T old");
	AWAIT_STACK("*old");
	WIN_OPEN(app_connect(NOTES), "notes", YELLOW);
	X_OPEN("splash", BLUE, .type = "SPLASH");
	ASSERT_STACK("splash *notes old");
	X_OPEN("main", RED);
	ASSERT_STACK("*main splash notes old");
}

TEST(a_window_that_declines_input_has_the_keyboard_only_once_it_stops_declining)
{
	WIN_OPEN(app_connect(NOTES), "notes", YELLOW);
	xcb_window_t clock = X_OPEN("clock", RED, .no_input = true);
	ctl_click(640, 360);
	ASSERT_STACK("clock *notes");
	x_set_input(clock, true);
	AWAIT_STACK("*clock notes");
	x_set_input(clock, false);
	AWAIT_STACK("clock *notes");
}

TEST(a_window_that_decides_for_itself_is_offered_the_keyboard_and_has_it_once_it_takes_it)
{
	WIN_OPEN(app_connect(NOTES), "notes", YELLOW);
	xcb_window_t main = X_OPEN("main", RED, .no_input = true, .takes_focus = true);
	x_protocol_message("WM_TAKE_FOCUS");
	ASSERT_STACK("main *notes");
	ctl_click(640, 360);
	x_protocol_message("WM_TAKE_FOCUS");
	xcb_set_input_focus(x_connection(), XCB_INPUT_FOCUS_PARENT, main, XCB_CURRENT_TIME);
	xcb_flush(x_connection());
	AWAIT_STACK("*main notes");
	ctl_type("a");
	ck_assert_uint_eq(((const xcb_key_press_event_t *)x_event(XCB_KEY_PRESS))->event, main);

	ctl_click(450, 220);
	xcb_set_input_focus(x_connection(), XCB_INPUT_FOCUS_PARENT, main, XCB_CURRENT_TIME);
	x_sync();
	ASSERT_STACK("*notes main");
}

/* Whether X's news or the surface comes first is up to chance. */
TEST_LOOP(a_dialog_that_takes_the_keyboard_as_soon_as_it_is_mapped_has_it, 4)
{
	xcb_window_t main = X_OPEN("main", RED, .width = 400, .height = 300);
	xcb_window_t dialog =
		X_CREATE("dialog", BLUE, .parent = main, .no_input = true, .takes_focus = true);
	xcb_map_window(x_connection(), dialog);
	xcb_flush(x_connection());
	while (((const xcb_map_notify_event_t *)x_event(XCB_MAP_NOTIFY))->window != dialog) {
	}
	xcb_set_input_focus(x_connection(), XCB_INPUT_FOCUS_PARENT, dialog, XCB_CURRENT_TIME);
	xcb_flush(x_connection());
	AWAIT_STACK("*dialog main");
}

TEST(the_keyboard_comes_back_from_a_dialog_in_which_its_program_has_kept_it)
{
	xcb_window_t main =
		X_OPEN("main", RED, .width = 400, .height = 300, .no_input = true, .takes_focus = true);
	xcb_set_input_focus(x_connection(), XCB_INPUT_FOCUS_PARENT, main, XCB_CURRENT_TIME);
	xcb_window_t dialog = X_OPEN("dialog", BLUE, .parent = main);
	ctl_click(450, 220);
	x_event(XCB_BUTTON_PRESS);
	ASSERT_STACK("dialog *main");
	xcb_unmap_window(x_connection(), dialog);
	xcb_flush(x_connection());
	x_event(XCB_UNMAP_NOTIFY);
	ck_assert_uint_eq(x_protocol_message("WM_TAKE_FOCUS")->window, main);
}

TEST(a_dialog_keeps_the_keyboard_from_its_parent_for_as_long_as_it_is_modal)
{
	xcb_window_t main = X_OPEN("main", RED, .width = 400, .height = 300);
	xcb_window_t dialog = X_OPEN("dialog", BLUE, .parent = main, .modal = true);
	ctl_click(450, 220);
	ASSERT_STACK("*dialog main");

	x_ask(dialog, "_NET_WM_STATE", STATE_REMOVE, x_atom("_NET_WM_STATE_MODAL"), 0);
	x_sync();
	x_sync();
	ctl_click(450, 220);
	ASSERT_STACK("dialog *main");
	x_ask(dialog, "_NET_WM_STATE", STATE_ADD, x_atom("_NET_WM_STATE_MODAL"), 0);
	AWAIT_STACK("*dialog main");

	xcb_unmap_window(x_connection(), dialog);
	x_sync();
	x_map(dialog, "dialog");
	ctl_click(450, 220);
	ASSERT_STACK("dialog *main");
}

TEST(the_above_state_pins_one_window_and_says_whether_it_is)
{
	xcb_atom_t above = x_atom("_NET_WM_STATE_ABOVE");
	xcb_window_t video = X_CREATE("video", RED, .no_input = true);
	x_set(video, "_NET_WM_STATE", XCB_ATOM_ATOM, &above, 1);
	x_map(video, "video");
	xcb_window_t other = X_OPEN("other", GREEN, 0);
	ASSERT_STACK("video *other");
	x_await_property(video, "_NET_WM_STATE", arena_printf("%u", above));

	x_ask(other, "_NET_WM_STATE", STATE_ADD, above, 0);
	x_sync();
	ASSERT_FIELD(ctl_window("other"), "pinned", "false");

	x_ask(video, "_NET_WM_STATE", STATE_TOGGLE, 0, above);
	x_await_property(video, "_NET_WM_STATE", "");
	ASSERT_FIELD(ctl_window("video"), "pinned", "false");
	x_ask(other, "_NET_WM_STATE", STATE_ADD, above, 0);
	x_sync();
	ASSERT_FIELD(ctl_window("other"), "pinned", "true");

	ctl("{'command': 'window', 'id': %d, 'action': 'pin'}", ctl_number(ctl_window("video"), "id"));
	x_await_property(video, "_NET_WM_STATE", arena_printf("%u", above));
}

TEST(a_window_learns_its_workspace_and_lies_lowest_while_that_is_another)
{
	desk_start(NO_DESKTOP);
	xcb_window_t staying = X_OPEN("staying", RED, .width = 400, .height = 300);
	xcb_window_t sent = X_OPEN("sent", BLUE, .width = 400, .height = 300);
	ctl_key("super+shift+3");
	x_await_property(sent, "_NET_WM_DESKTOP", "2");
	x_await_property(x_root(), "_NET_CLIENT_LIST_STACKING", arena_printf("%u %u", sent, staying));
	ctl_key("super+3");
	x_await_property(x_root(), "_NET_CURRENT_DESKTOP", "2");
	x_await_property(x_root(), "_NET_CLIENT_LIST_STACKING", arena_printf("%u %u", staying, sent));
}

static const char *for_each_workspace(const char *area)
{
	const char *all = area;
	for (int i = 1; i < 9; i++) {
		all = arena_join(all, " ", area);
	}
	return all;
}

TEST(the_work_area_follows_the_bar_and_the_displays)
{
	desk_start("");
	desk_await("Status bar");
	x_await_property(x_root(), "_NET_WORKAREA", for_each_workspace("0 36 1280 684"));
	ctl("{'command': 'display add', 'width': 800, 'height': 900}");
	x_await_property(x_root(), "_NET_WORKAREA", for_each_workspace("0 36 2080 864"));
	ASSERT_CONTAINS(arena_printf("%s ", x_property(x_root(), "_NET_SUPPORTED")),
	                arena_printf(" %u ", x_atom("_NET_WORKAREA")));
}

TEST(the_frame_extents_are_told_in_advance_and_follow_the_caption)
{
	desk_start(NO_DESKTOP);
	xcb_window_t main = X_CREATE("main", RED, 0);
	x_ask(main, "_NET_REQUEST_FRAME_EXTENTS", 0, 0, 0);
	x_await_property(main, "_NET_FRAME_EXTENTS", "0 0 40 0");
	x_map(main, "main");
	ctl_key("Super+f");
	x_await_property(main, "_NET_FRAME_EXTENTS", "0 0 0 0");
	ctl_key("Super+f");
	x_await_property(main, "_NET_FRAME_EXTENTS", "0 0 40 0");
}

static const struct {
	xcb_gravity_t gravity;
	const char *frame, *picture;
} gravities[] = {
	{0, "100 200 200 140", "100 240 200 100"},
	{XCB_GRAVITY_CENTER, "100 180 200 140", "100 220 200 100"},
	{XCB_GRAVITY_STATIC, "100 160 200 140", "100 200 200 100"},
};

TEST_EACH(a_position_is_read_by_the_gravity_and_holds_when_the_window_is_shown_again, gravities)
{
	desk_start(NO_DESKTOP);
	xcb_window_t main =
		X_OPEN("main", RED, .placed = true, .x = 100, .y = 200, .gravity = row->gravity);
	ASSERT_FRAME("main", row->frame);
	x_await_geometry(main, row->picture);
	xcb_unmap_window(x_connection(), main);
	x_sync();
	x_map(main, "main");
	ASSERT_FRAME("main", row->frame);
}

TEST(java_can_tell_from_the_managers_name_that_it_makes_no_frame_windows)
{
	x_sync();
	xcb_window_t manager = strtoul(x_property(x_root(), "_NET_SUPPORTING_WM_CHECK"), NULL, 10);
	ck_assert_str_eq(x_property(manager, "_NET_WM_NAME"), "LG3D (Fanlight)");
}

static const char *attention(void)
{
	x_sync();
	return ctl_field(ctl_window("chat"), "attention");
}

static void set_urgent(xcb_window_t window, bool urgent)
{
	const uint32_t hints[9] = {urgent ? 1 << 8 : 0};
	x_set(window, "WM_HINTS", XCB_ATOM_WM_HINTS, hints, 9);
}

TEST(an_urgent_window_wants_attention_until_it_relents_or_is_in_front)
{
	xcb_window_t chat = X_OPEN("chat", RED);
	set_urgent(chat, true);
	ck_assert_str_eq(attention(), "false");
	WIN_OPEN(app_connect(NOTES), "notes", YELLOW);
	set_urgent(chat, true);
	ck_assert_str_eq(attention(), "true");
	ASSERT_STACK("*notes chat");
	set_urgent(chat, false);
	ck_assert_str_eq(attention(), "false");
	set_urgent(chat, true);
	ck_assert_str_eq(attention(), "true");
	ctl_key("Alt+Tab");
	ck_assert_str_eq(attention(), "false");
}

TEST(a_window_demands_attention_through_its_state)
{
	xcb_window_t chat = X_OPEN("chat", RED);
	xcb_atom_t demands = x_atom("_NET_WM_STATE_DEMANDS_ATTENTION");
	WIN_OPEN(app_connect(NOTES), "notes", YELLOW);
	x_ask(chat, "_NET_WM_STATE", STATE_ADD, demands, 0);
	set_urgent(chat, false);
	ck_assert_str_eq(attention(), "true");
	x_ask(chat, "_NET_WM_STATE", STATE_REMOVE, 0, demands);
	ck_assert_str_eq(attention(), "false");
	x_ask(chat, "_NET_WM_STATE", STATE_TOGGLE, demands, 0);
	ck_assert_str_eq(attention(), "true");
}
