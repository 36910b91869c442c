/* The window menu, the keys that go with it, and the marks on tabs. */
#include <unistd.h>

#include "tests/fixture/desk.h"
#include "tests/fixture/scene.h"
#include "xdg-decoration-unstable-v1-client-protocol.h"

#define MENU "Window menu"
#define ON_CAPTION 650, 210 /* with no bar */
#define ON_TAB 60, BAR_MIDDLE

/* The middle of each row, from the menu's top. With a second display, that comes fifth. */
enum row {
	PIN = 24,
	SECURE = 60,
	OPACITY = 96,
	ALWAYS = 139,
	FIFTH = 191,
	SIXTH = 227,
	SEVENTH = 263,
};

static struct win *open_as(const char *package, const char *app_id, const char *title)
{
	struct win *win = WIN_CREATE(app_connect(package), title, BLUE);
	xdg_toplevel_set_app_id(win->toplevel, app_id);
	return win_commit(win);
}

static struct win *start(const char *keys)
{
	desk_start(keys);
	return open_as(NOTES, "notes[*]", "notes");
}

static void start_captioned(void)
{
	desk_start(NO_DESKTOP);
	struct win *win = WIN_CREATE(app_connect(NOTES), "notes", BLUE);
	xdg_toplevel_set_app_id(win->toplevel, "notes");
	zxdg_decoration_manager_v1_get_toplevel_decoration(
		app_bind(win->app, &zxdg_decoration_manager_v1_interface, 1), win->toplevel);
	win_commit(win);
	AWAIT_STACK("*notes Caption");
}

static void open_by_key(void)
{
	ctl_key("alt+space");
	desk_await_focus(MENU);
}

static void use(void (*press)(int x, int y), enum row row)
{
	struct fanlight_frame menu = ctl_box(ctl_window(MENU));
	press(menu.x + 60, menu.y + (int)row);
}

/* The shell acts in order, so what was chosen before has been done by the end of this. */
static void dismiss(void)
{
	ctl_key("Escape");
	desk_await_gone(MENU);
}

static bool is_secure(const char *title)
{
	return strstr(ctl_field(ctl_window(title), "flags"), "secure");
}

static int count_rules(const char *title)
{
	return (int)json_object_array_length(json_object_object_get(ctl_window(title), "rules"));
}

static void ask(const struct win *win, uint32_t serial)
{
	xdg_toplevel_show_window_menu(win->toplevel, win->app->seat.wl_seat, serial, 0, 0);
	loop_settle();
}

/* Were a menu open or on its way, the key would close it. */
static void assert_no_menu_has_opened(void)
{
	open_by_key();
	ASSERT_FRAME(MENU, "442 212 280 287");
	dismiss();
}

TEST(a_right_click_on_a_caption_opens_it_and_a_click_elsewhere_closes_it)
{
	start_captioned();
	ctl_click_with("right", ON_CAPTION);
	AWAIT_STACK("*" MENU " notes Caption");
	ASSERT_FIELD(ctl_window(MENU), "frame/x", "652");
	use(ctl_click, PIN);
	AWAIT_TEXT(ctl_field(ctl_window("notes"), "pinned"), "true");
	screen_await_box(NULL, ACCENT);
	ctl_click(450, 500);
	AWAIT_STACK("*notes Caption");
	ck_assert_int_lt(screen_await_box(NULL, ACCENT).y, 230);

	ctl_click_with("right", ON_CAPTION);
	desk_await_focus(MENU);
	ctl_click(5, 5);
	AWAIT_STACK("*notes Caption");
}

TEST(a_finger_that_rests_on_a_caption_opens_it)
{
	start_captioned();
	ctl_down(0, ON_CAPTION);
	for (int tries = 0; tries < 10000 && !strstr(ctl_stack(), MENU); tries++) {
		ctl_advance(500);
	}
	desk_await_focus(MENU);
	ctl_move(0, 100, 100);
	ctl_up(0, 100, 100);
	ASSERT_FRAME("notes", "440 190 400 340");
	use(ctl_tap, FIFTH);
	AWAIT_STACK("(notes) (Caption)");
}

TEST(a_tab_opens_it_by_a_right_click_or_a_long_press)
{
	struct win *notes = start(TABS_ONLY);
	desk_await_front_tab(0);
	ctl_click_with("right", ON_TAB);
	desk_await_focus(MENU);
	ASSERT_FRAME(MENU, "62 38 280 287");
	use(ctl_click, SIXTH);
	AWAIT_AREA(BLUE, "0 36 1280 684");

	ctl_down(0, ON_TAB);
	desk_await_focus(MENU);
	ctl_up(0, ON_TAB);
	use(ctl_tap, SEVENTH);
	desk_await_gone(MENU);
	ASSERT_HEARD(notes, "close", "close");
	ASSERT_FIELD(ctl_window("notes"), "visible", "true");
}

TEST(the_keyboard_works_all_of_it)
{
	struct win *notes = start(NO_DESKTOP);
	open_by_key();
	ctl_key("Return Down Return Down Down Left Left Left Right");
	dismiss();
	ASSERT_FIELD(ctl_window("notes"), "pinned", "true");
	ASSERT_PIXEL(450, 220, 0x0607d6); /* 80% of blue, over the bare background */
	ASSERT_STACK("*notes");

	open_by_key();
	ctl_key("Down Down space Up Up Return");
	desk_await_gone(MENU);
	ck_assert(is_secure("notes"));
	ASSERT_HEARD(notes, "close", "close");
}

TEST(the_slider_leaves_the_window_visible)
{
	start(NO_DESKTOP);
	open_by_key();
	ctl_drag(680, 212 + OPACITY, 450, 212 + OPACITY);
	dismiss();
	ASSERT_PIXEL(450, 220, 0x181d59); /* 20% */
}

TEST(super_p_pins_and_unpins_and_the_tab_has_marks)
{
	start(TABS_ONLY);
	desk_await_front_tab(0);
	ctl_key("super+p");
	ASSERT_FIELD(ctl_window("notes"), "pinned", "true");
	ctl_key("super+p");
	ASSERT_FIELD(ctl_window("notes"), "pinned", "false");
	desk_await_front_tab(0);

	process_output("fanlightctl window %s secure on", ctl_field(ctl_window("notes"), "id"));
	for (int tries = 0; screen_box(screen_capture(NULL), ACCENT).y > BAR_MIDDLE; tries++) {
		ck_assert_msg(tries < 1000, "the tab has no mark");
	}
}

TEST(both_keys_can_be_bound_anew)
{
	start(NO_DESKTOP "[keys]\ndefaults = false\nF1 = pin\nF2 = menu\n");
	ctl_key("super+p F1");
	ASSERT_FIELD(ctl_window("notes"), "pinned", "true");
	ctl_key("F2");
	desk_await_focus(MENU);
	ctl_key("F2");
	AWAIT_STACK("*notes");
}

TEST(it_moves_a_window_to_another_display)
{
	start(NO_DESKTOP);
	ctl("{'command':'display add','width':800,'height':600}");
	open_by_key();
	use(ctl_click, FIFTH);
	desk_await_gone(MENU);
	ASSERT_FIELD(ctl_window("notes"), "display", "HEADLESS-2");

	open_by_key();
	use(ctl_click, ALWAYS);
	dismiss();
	ctl_click(5, 5);
	open_as(NOTES, "notes[*]", "second");
	ASSERT_FIELD(ctl_window("second"), "display", "HEADLESS-2");
}

TEST(an_app_opens_it_once_for_a_press_of_its_own_and_beside_that)
{
	struct win *notes = start(NO_DESKTOP);
	ask(notes, notes->app->seat.serial);
	assert_no_menu_has_opened();

	ctl_click_with("right", 800, 400);
	uint32_t serial = notes->app->seat.serial;
	ask(notes, serial + 1);
	ask(WIN_OPEN(app_connect(BUBBLE), "other", RED, .blank = true), serial);
	assert_no_menu_has_opened();

	ctl_click_with("right", 800, 400);
	serial = notes->app->seat.serial;
	ask(notes, serial);
	desk_await_focus(MENU);
	ASSERT_FRAME(MENU, "802 402 280 287");
	dismiss();
	ask(notes, serial);
	assert_no_menu_has_opened();

	ctl_key("super+Up");
	ctl_down(0, 1270, 710);
	ask(notes, notes->app->seat.serial);
	desk_await_focus(MENU);
	ASSERT_FRAME(MENU, "988 433 280 287");
}

TEST(apps_are_told_that_there_is_one)
{
	desk_start(NO_DESKTOP);
	struct app *app = app_connect(NOTES);
	app->globals.wm_base = app_bind(app, &xdg_wm_base_interface, 5);
	ASSERT_HEARD(WIN_OPEN(app, "notes", BLUE), "capability",
	             "capability 1; capability 2; capability 3; capability 4");
}

TEST(a_virtual_keyboard_cannot_work_it)
{
	start(NO_DESKTOP);
	ctl_grant(BUBBLE, "input");
	open_by_key();
	process_output("fanlightctl launch --package " BUBBLE " -- wtype -k Down -k Return");
	dismiss();
	ASSERT_FIELD(ctl_window("notes"), "pinned", "false");
}

TEST(it_goes_with_its_window_and_under_the_keyguard)
{
	struct win *notes = start(NO_DESKTOP);
	open_by_key();
	win_close(notes);
	AWAIT_STACK("");

	open_as(NOTES, "notes", "notes");
	open_by_key();
	ctl_key("super+l");
	desk_await_gone(MENU);
}

TEST(what_an_app_has_made_secure_stays_so)
{
	desk_start(NO_DESKTOP);
	struct win *vault = scene_activity(app_connect(NOTES), "vault", BLUE);
	fanlight_window_v1_set_flags(vault->params, FANLIGHT_FLAG_SECURE);
	win_commit(vault);
	open_by_key();
	use(ctl_click, SECURE);
	ASSERT_AREA(BLUE, "nowhere");
	dismiss();
	ck_assert(is_secure("vault"));
}

TEST(always_is_for_one_app_id_of_one_package_and_can_be_undone)
{
	start(NO_DESKTOP);
	open_by_key();
	use(ctl_click, SECURE);
	dismiss();
	open_by_key();
	use(ctl_click, ALWAYS);
	use(ctl_click, PIN);
	dismiss();
	ASSERT_FIELD(ctl_window("notes"), "rules/0", "always for notes[*] (" NOTES ")");
	ASSERT_FIELD(ctl_window("notes"), "rules/1", "always secure for notes[*] (" NOTES ")");
	ck_assert_int_ne(access(folder_path("home/.local/state/fanlight/always.ini"), F_OK), 0);

	open_as(BUBBLE, "notes[*]", "namesake");
	open_as(NOTES, "notes*", "sibling");
	ck_assert_int_eq(count_rules("namesake") + count_rules("sibling"), 0);
	ctl("{'command':'reload'}");
	open_as(NOTES, "notes[*]", "second");
	ASSERT_FIELD(ctl_window("second"), "pinned", "true");
	ck_assert(is_secure("second"));

	process_output("fanlightctl window %s focus", ctl_field(ctl_window("second"), "id"));
	open_by_key();
	use(ctl_click, ALWAYS);
	dismiss();
	ck_assert(is_secure("second"));
	open_as(NOTES, "notes[*]", "third");
	ck_assert_int_eq(count_rules("second") + count_rules("third"), 0);
	ck_assert(!is_secure("third"));
}
