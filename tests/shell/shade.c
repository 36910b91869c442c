/* The cards, the shade and the bell, worked as the user does. */
#include <cairo.h>
#include <signal.h>

#include "tests/shell/notice.h"

#define CARDS "Notification cards"
#define SHADE "Notifications"
#define PIXEL(red, green, blue) "<(1, 1, 3, false, 8, 3, [byte " #red ", " #green ", " #blue "])>"

static void open_shade(void)
{
	ctl_key("Super_L+n");
	desk_await_focus(SHADE);
}

static void notify(const char *icon, const char *actions, const char *hints)
{
	process_output(CALL ".Notify app 0 \"'%s'\" note '' \"[%s]\" \"{%s}\" 0", icon, actions, hints);
}

TEST(a_click_on_a_cards_button_answers_it)
{
	notice_start(NO_DESKTOP);
	struct process *asker = process_start("notify-send -A yes=Yes -A no=No question");
	desk_await(CARDS);
	struct fanlight_frame card = ctl_box(ctl_window(CARDS));
	ctl_click(card.x + card.width * 3 / 4, card.y + card.height - 36);
	ck_assert_str_eq(stream_line(&asker->out), "no");
	desk_await_gone(CARDS);
}

TEST(the_keyboard_reaches_an_action_in_the_shade)
{
	notice_start(NO_DESKTOP);
	struct process *asker = process_start("notify-send -A yes=Yes -A no=No question");
	desk_await(CARDS);
	open_shade();
	desk_await_gone(CARDS);
	ctl_key("Shift_L+Tab Shift_L+Tab Return");
	ck_assert_str_eq(stream_line(&asker->out), "yes");
	desk_await_gone(SHADE);
}

TEST(do_not_disturb_lets_only_critical_ones_show)
{
	notice_start(NO_DESKTOP);
	open_shade();
	ctl_key("Tab Return Escape");
	desk_await_gone(SHADE);
	process_output("notify-send plain");
	process_output("notify-send -u critical urgent");
	ASSERT_TOASTS("");
	ck_assert_str_eq(notice_column("showing"), "true false");
}

TEST(an_app_is_silenced_from_the_shade_and_that_is_undone)
{
	notice_start(NO_DESKTOP);
	notify("", "", "");
	const char *package = notice_column("package");
	desk_await(CARDS);
	open_shade();
	ctl_key("Tab Tab Tab Return");
	AWAIT_KEPT("");
	ck_assert_str_eq(ctl_package_field(package, "permissions/notifications"), "denied");
	AWAIT_AREA(RAISED, "nowhere");
	ctl_key("Shift_L+Tab Return");
	AWAIT_TEXT(ctl_package_field(package, "permissions/notifications"), "unknown");
	notify("", "", "");
}

TEST(an_apps_queued_toasts_are_cleared_from_the_shade)
{
	notice_start(NO_DESKTOP);
	for (int i = 0; i < 5; i++) {
		ctl("{'command': 'toast', 'package': '%s', 'text': '%d'}", i < 4 ? "loud" : "calm", i);
	}
	desk_await("Toast");
	open_shade();
	screen_await_color(ACCENT);
	ctl_key("Shift_L+Tab Return");
	AWAIT_TEXT(ctl_toasts(), "*4");
}

TEST(a_long_list_scrolls_by_finger_and_to_the_focus)
{
	notice_start(NO_DESKTOP);
	notify("", "", "'image-data': " PIXEL(255, 0, 0));
	for (int i = 0; i < 8; i++) {
		process_output("fanlightctl launch --package p%d -- notify-send -t 0 a b", i);
	}
	screen_await_color(RAISED);
	process_output("notify-send -u critical last");
	screen_await_color(DANGER);
	open_shade();
	desk_await_gone(CARDS);
	ASSERT_AREA(RED, "nowhere");
	ctl_key("Shift_L+Tab");
	struct fanlight_frame picture = screen_await_color(RED);
	ctl_down(0, picture.x, 200);
	ctl_move(0, picture.x, 600);
	ctl_up(0, picture.x, 600);
	AWAIT_AREA(RED, "nowhere");
}

static const char *write_picture(const char *name, uint32_t color)
{
	cairo_surface_t *picture = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 1, 1);
	memcpy(cairo_image_surface_get_data(picture), &color, sizeof(color));
	cairo_surface_mark_dirty(picture);
	cairo_surface_write_to_png(picture, folder_path(name));
	cairo_surface_destroy(picture);
	return folder_path(name);
}

TEST_LOOP(the_picture_is_the_first_that_the_specification_names, 5)
{
	static const uint32_t colors[] = {RED, GREEN, BLUE, YELLOW, CYAN};
	notice_start(NO_DESKTOP);
	const char *hints =
		arena_printf("%s %s 'image-path': <'file://%s'>, 'icon_data': " PIXEL(0, 255, 255),
	                 _i < 1 ? "'image-data': " PIXEL(255, 0, 0) "," : "",
	                 _i < 2 ? "'image_data': " PIXEL(0, 255, 0) "," : "",
	                 _i < 3 ? write_picture("path.png", BLUE) : folder_path("missing.png"));
	notify(_i < 4 ? write_picture("icon.png", YELLOW) : "", "", hints);
	ck_assert_int_eq(screen_await_color(colors[_i]).width, 40);
}

TEST(pictures_and_actions_outlast_the_shell)
{
	notice_start(NO_DESKTOP TELLS_ITS_PID);
	pid_t shell = desk_await_pid();
	notify("", "'default', ''", "'image-data': " PIXEL(255, 0, 0));
	screen_await_color(RED);
	kill(shell, SIGKILL);
	desk_await_pid();
	struct fanlight_frame picture = screen_await_color(RED);
	process_output("gdbus wait --session " NAME);
	struct process *signals = notice_monitor();
	ctl_click(picture.x + 60, picture.y + 10);
	ASSERT_CONTAINS(stream_find(&signals->out, "ActionInvoked"), "(uint32 1, 'default')");
	ASSERT_CLOSED(signals, 1, 2);
}

TEST(the_keyguard_shows_the_same_whatever_the_notification_says)
{
	notice_start(NO_DESKTOP);
	process_output("notify-send -r 7 -u critical -i %s secret", write_picture("icon.png", RED));
	screen_await_color(RED);
	ctl("{'command': 'lock'}");
	desk_await("Waiting notifications");
	desk_await_gone(CARDS);
	const char *frame = ctl_frame("Waiting notifications");
	process_output("notify-send -r 7 another 'long secret\nof two lines'");
	ASSERT_TOASTS("");
	ASSERT_AREA(RED, "nowhere");
	ASSERT_AREA(RAISED, "nowhere");
	ASSERT_FRAME("Waiting notifications", frame);
	ctl_key("a");
	desk_await_gone("Waiting notifications");
}

TEST(the_bell_opens_the_shade)
{
	notice_start(TABS_ONLY);
	desk_await("Status bar");
	ctl_click(1210, BAR_MIDDLE);
	desk_await_focus(SHADE);
}
