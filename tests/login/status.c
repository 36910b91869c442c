/* The shell's battery and power menu, against mocks of UPower and logind. */
#include <math.h>
#include <signal.h>

#include "tests/fixture/card.h"
#include "tests/login/mock.h"

#define UPOWER "org.freedesktop.UPower"
#define DEVICE_PATH "/org/freedesktop/UPower/devices/DisplayDevice"
#define PROPERTIES "org.freedesktop.DBus.Properties"

#define PLUGGED_COLOR 0x4fae78
#define MENU_KEY "Control_L+Alt_L+Delete"
#define QUESTION "End the session"
#define ROW_HEIGHT 44
#define SHEET_PADDING 8

enum {
	CHARGING = 1,
	DISCHARGING = 2
};
enum {
	NO_WARNING = 1,
	LOW = 3,
	CRITICAL = 4
};
enum {
	LOCK,
	LOG_OUT,
	SUSPEND,
	RESTART,
	POWER_OFF,
	ROWS
};

static struct {
	bool present, hangs;
	int questions;
} upower;

static int handle_get_all(sd_bus_message *call, void *data, sd_bus_error *error)
{
	upower.questions++;
	if (!upower.hangs) {
		sd_bus_reply_method_return(call, "a{sv}", 6, "Model", "s", "", "Type", "u", 2, "IsPresent",
		                           "b", upower.present, "State", "u", CHARGING, "Percentage", "d",
		                           100.0, "WarningLevel", "u", NO_WARNING);
	}
	return 1;
}

/* One peer is both services. */
static void start_upower(void)
{
	ck_assert_int_ge(sd_bus_request_name(logind.bus, UPOWER, 0), 0);
}

static void start_mocks(bool battery)
{
	mock_start(&logind, LOGIND);
	upower.present = battery;
	sd_bus_add_object(logind.bus, NULL, DEVICE_PATH, handle_get_all, NULL);
	start_upower();
}

static void log_in(const char *environment)
{
	SESSION_START(.shell = true, .config = "[shell]\nwallpaper = false\nclock = false",
	              .environment =
	                  arena_printf("PATH=%s:%s %s", CONSOLE_FOLDER, getenv("PATH"), environment));
	desk_await("Status bar");
}

#define CHANGE(count, ...) \
	do { \
		sd_bus_emit_signal(logind.bus, DEVICE_PATH, PROPERTIES, "PropertiesChanged", "sa{sv}as", \
		                   UPOWER ".Device", count, __VA_ARGS__, 0); \
		sd_bus_flush(logind.bus); \
	} while (0)

static void change(int state, double percentage, int warning)
{
	CHANGE(3, "State", "u", state, "Percentage", "d", percentage, "WarningLevel", "u", warning);
}

static void await_no_battery(struct fanlight_frame fill)
{
	AWAIT_AREA(PLUGGED_COLOR, "nowhere");
	AWAIT_PIXEL(fill.x, fill.y, BAR_COLOR);
}

static void await_rows(int count)
{
	desk_await_focus("Power");
	AWAIT_TEXT(ctl_field(ctl_window("Power"), "frame/height"),
	           arena_printf("%d", count * ROW_HEIGHT + 2 * SHEET_PADDING));
}

static void choose(int row, int count)
{
	ctl_key(MENU_KEY);
	await_rows(count);
	struct fanlight_frame menu = ctl_box(ctl_window("Power"));
	ctl_click(menu.x + 50, menu.y + SHEET_PADDING + row * ROW_HEIGHT + ROW_HEIGHT / 2);
}

static void answer(const char *title, const char *keys)
{
	desk_await_focus(title);
	ctl_advance(GUARD_MS);
	ctl_key(keys);
	desk_await_gone(title);
}

TEST(the_battery_shows_while_upower_is_there_and_has_one)
{
	start_mocks(true);
	log_in("");
	struct fanlight_frame fill = screen_await_box(NULL, PLUGGED_COLOR);
	ck_assert_int_eq(fill.width, 15);
	CHANGE(1, "IsPresent", "b", false);
	await_no_battery(fill);
	CHANGE(1, "IsPresent", "b", true);
	screen_await_color(PLUGGED_COLOR);
	ck_assert_int_eq(upower.questions, 1);

	sd_bus_release_name(logind.bus, UPOWER);
	await_no_battery(fill);
	start_upower();
	screen_await_color(PLUGGED_COLOR);
}

TEST(a_upower_that_hangs_or_talks_nonsense_leaves_the_shell_working)
{
	start_mocks(true);
	upower.hangs = true;
	log_in("");
	AWAIT(upower.questions == 1);
	ctl_key(MENU_KEY);
	await_rows(ROWS);
	ASSERT_AREA(PLUGGED_COLOR, "nowhere");

	upower.hangs = false;
	sd_bus_release_name(logind.bus, UPOWER);
	start_upower();
	struct fanlight_frame fill = screen_await_box(NULL, PLUGGED_COLOR);
	change(CHARGING, NAN, NO_WARNING);
	await_no_battery(fill);
	CHANGE(3, "State", "s", "odd", "IsPresent", "as", 0, "Percentage", "d", 1e300);
	ck_assert_int_eq(screen_await_box(NULL, PLUGGED_COLOR).width, 15);
}

static const char *warnings(const char *field)
{
	return ctl_column(ctl("{'command': 'notifications'}"), field);
}

TEST(each_level_warns_once_and_a_critical_warning_stays_until_the_plug_is_in)
{
	start_mocks(true);
	log_in("");
	screen_await_color(PLUGGED_COLOR);
	change(DISCHARGING, 19, LOW);
	AWAIT_TEXT(warnings("body"), "19% is left. Plug in soon.");
	long first = strtol(warnings("id"), NULL, 10);
	change(DISCHARGING, 21, NO_WARNING);
	change(DISCHARGING, 18, LOW);
	ctl_key(MENU_KEY);
	await_rows(ROWS);
	ctl_key("Escape");
	change(DISCHARGING, 4, CRITICAL);
	AWAIT_TEXT(warnings("summary"), "Battery critically low");
	ck_assert_int_eq(strtol(warnings("id"), NULL, 10), first + 1);
	ctl_advance(120000);
	ck_assert_str_eq(warnings("showing"), "true");

	ctl_key(MENU_KEY);
	await_rows(ROWS);
	change(CHARGING, 4, NO_WARNING);
	AWAIT_TEXT(warnings("summary"), "");
	change(DISCHARGING, 15, LOW);
	AWAIT_TEXT(warnings("summary"), "Battery low");
}

static const char *const guests[] = {"ADMIT_HARNESS=1", "ADMIT_HEADLESS=1"};

TEST_EACH(a_session_that_is_not_the_desktop_leaves_the_system_bus_alone, guests)
{
	start_mocks(true);
	log_in(*row);
	choose(LOCK, SUSPEND);
	desk_await("Curtain");
	char **names = NULL;
	int count = 0;
	ck_assert_int_ge(sd_bus_list_names(logind.bus, &names, NULL), 0);
	for (char **name = names; *name; name++) {
		count += **name == ':';
		free(*name);
	}
	free(names);
	ck_assert_int_eq(count, 1);
	ck_assert_str_eq(logind.calls, "");
}

TEST(the_menu_offers_only_what_logind_allows)
{
	start_mocks(false);
	logind.forbidden = "CanSuspend";
	logind.garbled = "CanReboot";
	logind.verdict = "challenge";
	log_in("");
	choose(2, 3);
	answer(QUESTION, "Tab Tab Return");
	ck_assert_str_eq(mock_await(&logind, "PowerOff"), "PowerOff true");

	logind.refused = "CanPowerOff";
	logind.ignored = "CanReboot";
	logind.forbidden = NULL;
	choose(2, 3);
	mock_await(&logind, "Suspend");
}

TEST(nothing_ends_until_a_real_device_has_confirmed_it)
{
	start_mocks(false);
	log_in("");
	ctl_grant(ASKER, "input");
	choose(RESTART, ROWS);
	desk_await_focus(QUESTION);
	ctl_advance(GUARD_MS);
	process_output(AS_ASKER " wtype -k Tab -k Tab -k Return");
	answer(QUESTION, "Return Tab Return");
	choose(POWER_OFF, ROWS);
	answer(QUESTION, "Escape");
	choose(SUSPEND, ROWS);
	mock_await(&logind, "Suspend");
	ck_assert(!strstr(logind.calls, "\nReboot") && !strstr(logind.calls, "\nPowerOff"));

	choose(RESTART, ROWS);
	answer(QUESTION, "Tab Tab Return");
	mock_await(&logind, "Reboot");
}

TEST(logging_out_ends_the_session)
{
	start_mocks(false);
	log_in("");
	choose(LOG_OUT, ROWS);
	desk_await_focus(QUESTION);
	ctl_advance(GUARD_MS);
	ctl_key("Tab Tab");
	process_run("fanlightctl input key Return");
	ck_assert_int_eq(process_wait(session_process()), 0);
}

TEST(a_refusal_is_shown_and_so_is_a_logind_that_goes_without_an_answer)
{
	start_mocks(false);
	logind.refused = "Suspend";
	log_in("");
	choose(SUSPEND, ROWS);
	answer("Refused", "Escape");
	stream_find(&session_process()->err, "Cannot suspend: the mock refuses");

	logind.ignored = "PowerOff";
	choose(POWER_OFF, ROWS);
	answer(QUESTION, "Tab Tab Return");
	mock_await(&logind, "PowerOff");
	ctl_key(MENU_KEY);
	await_rows(ROWS);
	mock_reconnect(&logind, LOGIND);
	answer("Refused", "Tab Return");
}

TEST(the_shell_outlives_the_system_bus)
{
	start_mocks(true);
	log_in("");
	struct fanlight_frame fill = screen_await_box(NULL, PLUGGED_COLOR);
	process_stop(logind.daemon, SIGTERM);
	await_no_battery(fill);
	choose(LOCK, SUSPEND);
	desk_await("Curtain");
	ck_assert(!strstr(session_process()->err.text, "The shell ended"));
}
