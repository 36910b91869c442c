/* Alt+Tab and the overview, as the user works them. */
#include <signal.h>

#include "pointer-gestures-unstable-v1-client-protocol.h"
#include "tests/fixture/desk.h"

#define SUSPENDED " 9" /* the state, as the journal has it */

static struct win *red, *green, *blue;

/* From the front: blue, green, red. They are alike in size, so that each covers the last. */
static void start(const char *keys)
{
	desk_start(arena_printf("wallpaper = false\nlauncher = false\n%s", keys));
	desk_await("Status bar");
	struct app *app = app_connect(NULL);
	app->globals.wm_base = app_bind(app, &xdg_wm_base_interface, 6);
	red = WIN_OPEN(app, "red", RED);
	green = WIN_OPEN(app, "green", GREEN);
	blue = WIN_OPEN(app, "blue", BLUE);
}

static void use_alt(const char *verb)
{
	ctl("{'command': 'input %s', 'keys': 'alt'}", verb);
}

static void swipe(int fingers, int dx, int dy)
{
	ctl("{'command': 'input swipe', 'fingers': %d, 'dx': %d, 'dy': %d}", fingers, dx, dy);
}

static void open_overview(void)
{
	ctl_key("super+Tab");
	desk_await_focus("Overview");
}

static void press_on(void (*press)(int x, int y), uint32_t color)
{
	struct fanlight_frame box = screen_await_color(color);
	press(box.x + box.width / 2, box.y + box.height / 2);
}

TEST(alt_tab_shows_previews_by_last_use_and_the_release_picks)
{
	start("");
	use_alt("hold");
	ctl_key("Tab Tab");
	desk_await("Switcher");
	ASSERT_STACK("Switcher Status bar *blue green red");
	AWAIT_PIXEL(400, 375, BLUE);
	ASSERT_PIXEL(640, 375, GREEN);
	ASSERT_PIXEL(880, 375, RED);
	use_alt("release");
	AWAIT_STACK("Status bar *red blue green");
}

TEST(escape_cancels_alt_tab_and_the_app_hears_neither_key)
{
	start("");
	FORGET(blue);
	use_alt("hold");
	ctl_key("Tab Right Escape");
	use_alt("release");
	AWAIT_STACK("Status bar *blue green red");
	ASSERT_HEARD(blue, "key keyboard_leave", "key Alt_L");
}

TEST(a_quick_alt_tab_works_while_the_shell_is_stopped)
{
	start(TELLS_ITS_PID);
	pid_t shell = desk_await_pid();
	kill(shell, SIGSTOP);
	ctl_key("alt+Tab");
	const char *stack = ctl_stack();
	kill(shell, SIGCONT);
	ck_assert_str_eq(stack, "Status bar *green blue red");
}

static void (*const presses[])(int x, int y) = {ctl_click, ctl_tap};

TEST_EACH(the_bars_button_opens_the_overview_where_a_press_on_a_preview_picks, presses)
{
	start("");
	(*row)(26, BAR_MIDDLE);
	desk_await_focus("Overview");
	FORGET(red);
	press_on(*row, RED);
	AWAIT_STACK("Status bar *red blue green");
	ASSERT_HEARD(red, "press touch_down", "");
}

TEST(the_cross_asks_an_activity_to_close_and_a_click_beside_the_tiles_dismisses)
{
	start("");
	open_overview();
	struct fanlight_frame ring = screen_await_color(ACCENT);
	ctl_click(ring.x + ring.width - 25, ring.y + 25);
	AWAIT(*journal_last(&blue->journal, "close"));
	win_close(blue);
	AWAIT_AREA(BLUE, "nowhere");
	ASSERT_STACK("*Overview Status bar green red");
	ctl_click(5, 715);
	AWAIT_STACK("Status bar *green red");
}

TEST(the_keyboard_works_the_overview)
{
	start("");
	open_overview();
	ctl_key("End Left Delete Right Return");
	AWAIT_STACK("Status bar *red blue green");
	ASSERT_HEARD(green, "close", "close");
	open_overview();
	ctl_key("Right Escape");
	AWAIT_STACK("Status bar *red blue green");
}

TEST(many_activities_are_on_pages_that_a_finger_turns)
{
	start("");
	for (int i = 0; i < 24; i++) {
		WIN_OPEN(red->app, arena_printf("%d", i), YELLOW);
	}
	open_overview();
	screen_await_color(YELLOW);
	ASSERT_AREA(RED, "nowhere");
	ctl("{'command': 'input drag', 'touch': true, 'x': 900, 'y': 300, 'x2': 500, 'y2': 300}");
	press_on(ctl_tap, RED);
	desk_await_focus("red");
}

TEST(a_minimized_activity_is_live_in_its_preview)
{
	start("");
	ctl_key("super+h");
	ASSERT_CONTAINS(journal_last(&blue->journal, "configure"), SUSPENDED);
	open_overview();
	screen_await_color(BLUE);
	const char *area = screen_area(screen_capture(NULL), BLUE);
	loop_settle();
	ck_assert_ptr_null(strstr(journal_last(&blue->journal, "configure"), SUSPENDED));
	blue->spec.color = CYAN;
	win_await_frame(blue);
	AWAIT_AREA(CYAN, area);
	ctl_key("super+Tab");
	ASSERT_CONTAINS(journal_last(&blue->journal, "configure"), SUSPENDED);
}

TEST(a_covered_activity_keeps_drawing_and_its_preview_has_its_dialog)
{
	start("");
	struct win *dialog = WIN_CREATE(red->app, "dialog", YELLOW, .own_width = 100, .own_height = 50);
	xdg_toplevel_set_parent(dialog->toplevel, red->toplevel);
	win_commit(dialog);
	open_overview();
	screen_await_color(GREEN);
	win_await_frame(green);
	struct fanlight_frame outer = screen_await_color(RED), inner = screen_await_color(YELLOW);
	ck_assert_int_gt(inner.x, outer.x);
	ck_assert_int_lt(inner.x + inner.width, outer.x + outer.width);
}

static const char *const interruptions[] = {"'lock'", "'user switch', 'name': 'kim'"};

TEST_EACH(previews_go_at_once_though_the_shell_is_stopped, interruptions)
{
	start(TELLS_ITS_PID);
	pid_t shell = desk_await_pid();
	open_overview();
	screen_await_color(GREEN);
	kill(shell, SIGSTOP);
	ctl("{'command': %s}", *row);
	const char *area = screen_area(screen_capture(NULL), GREEN);
	kill(shell, SIGCONT);
	ck_assert_str_eq(area, "nowhere");
	desk_await_gone("Overview");
}

TEST(three_fingers_open_and_close_the_overview_and_other_swipes_reach_the_app)
{
	start("");
	struct journal heard = {0};
	void *gestures = app_bind(blue->app, &zwp_pointer_gestures_v1_interface, 1);
	journal_follow(&heard,
	               zwp_pointer_gestures_v1_get_swipe_gesture(gestures, blue->app->seat.pointer),
	               NULL, NULL);
	ctl_move(POINTER, 640, 360);
	swipe(3, 0, -100);
	desk_await_focus("Overview");
	swipe(3, 0, 100);
	AWAIT_STACK("Status bar *blue green red");
	ck_assert_str_eq(journal_take(&heard, NULL), "");

	ctl_move(POINTER, 641, 360);
	swipe(3, 100, 0);
	ASSERT_CONTAINS(journal_take(&heard, "end"), "end");
	swipe(4, 0, -100);
	ASSERT_CONTAINS(journal_take(&heard, "end"), "end");
	ASSERT_STACK("Status bar *blue green red");
}
