/* The settings window, opened from the bar and operated by real input. */
#include "tests/fixture/card.h"

#define TITLE "Permissions"
#define TRACK 0x4a556b
#define SUSPENSION (FANLIGHT_PERMISSION_SHORTCUTS + 1)

/* From the window's corner. */
#define LIST_X 16
#define ROW_Y(row) (70 + 40 * (row))
#define SWITCH_X 736
#define RESET_X 670
#define SWITCH_Y(permission) (120 + 48 * (permission))

static struct fanlight_frame frame(void)
{
	return ctl_box(ctl_window(TITLE));
}

/* A pointer would stay, and light up what it is over. */
static void tap(int x, int y)
{
	ctl_tap(frame().x + x, frame().y + y);
}

#define AWAIT_CHOSEN(row) AWAIT_PIXEL(frame().x + LIST_X, frame().y + ROW_Y(row), RAISED)

/* The knob never reaches the edge of its track. */
#define AWAIT_SWITCH(permission, on) \
	AWAIT_PIXEL(frame().x + SWITCH_X, frame().y + SWITCH_Y(permission) - 9, (on) ? ACCENT : TRACK)

/* Packages app00, app01 and so on are known, each by a decision of the user's. */
static void start(int packages)
{
	desk_start("wallpaper = false");
	for (int i = 0; i < packages; i++) {
		ctl_revoke(arena_printf("app%02d", i), "input");
	}
	desk_await("Status bar");
}

static void open_guarded(void)
{
	ctl_click(1208, BAR_MIDDLE);
	desk_await_focus(TITLE);
	AWAIT_CHOSEN(0);
}

static void open_settings(void)
{
	open_guarded();
	ctl_advance(GUARD_MS);
}

/* Switches `capture` for the chosen package, and returns that package's name. */
static const char *switch_capture(void)
{
	tap(SWITCH_X, SWITCH_Y(FANLIGHT_PERMISSION_CAPTURE));
	for (;;) {
		struct json_object *event = ctl_event("permissions_changed");
		if (strcmp(ctl_field(event, "permissions/capture"), "granted") == 0) {
			return ctl_field(event, "package");
		}
	}
}

TEST(a_switch_grants_and_denies_and_reset_forgets)
{
	start(2);
	open_settings();
	tap(LIST_X, ROW_Y(1));
	AWAIT_CHOSEN(1);
	ck_assert_str_eq(switch_capture(), "app01");
	AWAIT_SWITCH(FANLIGHT_PERMISSION_CAPTURE, true);

	tap(SWITCH_X, SWITCH_Y(FANLIGHT_PERMISSION_CAPTURE));
	AWAIT_SWITCH(FANLIGHT_PERMISSION_CAPTURE, false);
	ck_assert_str_eq(ctl_package_field("app01", "permissions/capture"), "denied");
	tap(RESET_X, SWITCH_Y(FANLIGHT_PERMISSION_CAPTURE));
	AWAIT_TEXT(ctl_package_field("app01", "permissions/capture"), "ask");
}

TEST(the_last_switch_suspends)
{
	start(1);
	open_settings();
	tap(SWITCH_X, SWITCH_Y(SUSPENSION));
	AWAIT_SWITCH(SUSPENSION, true);
	ck_assert_str_eq(ctl_package_field("app00", "suspended"), "true");
}

TEST(a_change_from_elsewhere_shows_at_once)
{
	start(1);
	open_settings();
	AWAIT_SWITCH(FANLIGHT_PERMISSION_OVERLAY, false);
	ctl_grant("app00", "overlay");
	AWAIT_SWITCH(FANLIGHT_PERMISSION_OVERLAY, true);
	ctl_grant("an-earlier-name", "overlay");
	AWAIT_CHOSEN(1);
}

TEST(the_wheel_scrolls_a_long_list_as_far_as_its_end)
{
	start(30);
	open_settings();
	ctl("{'command': 'input scroll', 'x': %d, 'y': %d, 'steps': 25}", frame().x + LIST_X,
	    frame().y + ROW_Y(5));
	tap(LIST_X, ROW_Y(12));
	ck_assert_str_eq(switch_capture(), "app29");
}

TEST(a_finger_drags_the_list_and_chooses_nothing)
{
	start(30);
	open_settings();
	tap(LIST_X, ROW_Y(7));
	int x = frame().x + LIST_X, y = frame().y;
	ctl_down(0, x, y + ROW_Y(9));
	ctl_move(0, x, y + ROW_Y(4));
	ctl_up(0, x, y + ROW_Y(4));
	AWAIT_CHOSEN(2);
	ck_assert_str_eq(switch_capture(), "app07");
}

TEST(the_keyboard_reaches_every_package_and_its_switches)
{
	start(30);
	open_settings();
	ctl_key("End");
	ctl_key("Up");
	ctl_type("\t ");
	AWAIT_TEXT(ctl_package_field("app28", "permissions/overlay"), "granted");
}

TEST(a_package_that_has_gone_stays_chosen_so_that_no_click_serves_another)
{
	start(1);
	struct app *gone = app_connect("a.gone");
	open_settings();
	WIN_OPEN(gone, "gone", BLUE);
	desk_await("gone");
	app_kill(gone);
	desk_await_gone("gone");
	ctl_advance(GUARD_MS);
	ck_assert_str_eq(switch_capture(), "a.gone");
}

static void toast_from(const char *package)
{
	ctl("{'command': 'toast', 'package': '%s', 'text': 'hello'}", package);
	ctl_advance(2000);
}

TEST(the_last_16_senders_of_toasts_stay_listed_so_that_they_can_be_silenced)
{
	start(0);
	for (int i = 0; i <= 16; i++) {
		toast_from("chatty");
		toast_from(arena_printf("app%02d", i));
	}
	ck_assert_str_eq(ctl_package_field("app01", "package"), "unknown");
	open_settings();
	tap(SWITCH_X, SWITCH_Y(FANLIGHT_PERMISSION_NOTIFICATIONS));
	AWAIT_TEXT(ctl_package_field("app02", "permissions/notifications"), "denied");
}

TEST(the_settings_hide_overlays_and_take_neither_early_nor_virtual_input)
{
	start(1);
	ctl_grant(ASKER, "overlay");
	ctl_grant(ASKER, "input");
	card_open_bubble(app_connect(ASKER));
	open_guarded();
	ASSERT_FIELD(ctl_window("bubble"), "hidden_by", "hide_overlays");

	tap(SWITCH_X, SWITCH_Y(FANLIGHT_PERMISSION_OVERLAY));
	ctl_advance(GUARD_MS);
	process_output(AS_ASKER " wtype -k Tab -k Return");
	ck_assert_str_eq(switch_capture(), "app00");
	ck_assert_str_eq(ctl_package_field("app00", "permissions/overlay"), "ask");
}
