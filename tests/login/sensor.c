/* Turning with the device, against a mock of iio-sensor-proxy on the mocks' system bus. */
#include "tests/fixture/reader.h"
#include "tests/login/mock.h"

#define PROXY "net.hadess.SensorProxy"
#define PROXY_PATH "/net/hadess/SensorProxy"
#define FOLLOWS "[rotation]\nsensor = true\n"

static const char *orientation = "normal", *caller;
static bool claimed;

static int handle_call(sd_bus_message *call, void *data, sd_bus_error *error)
{
	const char *member = sd_bus_message_get_member(call);
	ck_assert_str_eq(sd_bus_message_get_path(call), PROXY_PATH);
	caller = arena_printf("%s", sd_bus_message_get_sender(call));
	logind.calls = arena_printf("%s%s\n", logind.calls, member);
	if (logind.refused && strcmp(member, logind.refused) == 0) {
		return sd_bus_reply_method_errorf(call, SD_BUS_ERROR_ACCESS_DENIED, "the mock refuses");
	}
	if (strcmp(member, "GetAll") == 0) {
		return sd_bus_reply_method_return(call, "a{sv}", 3, "LightLevel", "d", 3.5,
		                                  "HasAccelerometer", "b", true, "AccelerometerOrientation",
		                                  "s", orientation);
	}
	ck_assert_str_eq(sd_bus_message_get_interface(call), PROXY);
	claimed = strcmp(member, "ClaimAccelerometer") == 0;
	return sd_bus_reply_method_return(call, "");
}

static void serve(void)
{
	claimed = false;
	sd_bus_add_fallback(logind.bus, NULL, "/net", handle_call, NULL);
}

/* Returns once the compositor has had its answer to the next GetAll. */
static void await_reading(void)
{
	mock_await(&logind, "GetAll");
	ck_assert_int_ge(sd_bus_call_method(logind.bus, caller, "/", "org.freedesktop.DBus.Peer",
	                                    "Ping", NULL, NULL, ""),
	                 0);
}

static void start(const char *config, bool shell)
{
	mock_start(&logind, PROXY);
	serve();
	SESSION_START(.config = config, .shell = shell);
	await_reading();
}

static const char *rotation(const char *field)
{
	return ctl_field(ctl("{'command': 'rotation'}"), field);
}

/* Returns the display's degrees afterwards. */
static const char *tilt(const char *way)
{
	orientation = way;
	sd_bus_emit_signal(logind.bus, PROXY_PATH, "org.freedesktop.DBus.Properties",
	                   "PropertiesChanged", "sa{sv}as", PROXY, 1, "AccelerometerOrientation", "s",
	                   way, 0);
	await_reading();
	return rotation("degrees");
}

TEST(the_display_follows_each_way_up_and_stays_when_the_device_lies_flat)
{
	start(FOLLOWS, false);
	ck_assert(claimed);
	ck_assert_str_eq(tilt("left-up"), "90");
	ASSERT_FIELD(ctl("{'command': 'displays'}"), "0/width", "720");
	ck_assert_str_eq(tilt("bottom-up"), "180");
	ck_assert_str_eq(tilt("right-up"), "270");
	ck_assert_str_eq(tilt("undefined"), "270");
	ck_assert_str_eq(tilt("normal"), "0");
}

TEST(a_panel_that_is_mounted_sideways_turns_from_there_and_goes_back_with_the_setting)
{
	start(FOLLOWS "[output *]\nrotation = 270", false);
	ck_assert_str_eq(tilt("left-up"), "0");
	folder_write("config.ini", "[output *]\nrotation = 270");
	AWAIT(!claimed);
	ASSERT_FIELD(ctl("{'command': 'displays'}"), "0/width", "720");
	ASSERT_CONTAINS(ctl_error("{'command': 'rotation lock'}"), "sensor = true under [rotation]");
}

TEST(a_named_display_turns_alone_and_is_claimed_for_only_while_it_is_there)
{
	start(FOLLOWS "output = HEADLESS-2", false);
	ck_assert(!claimed);
	orientation = "left-up";
	process_output("fanlightctl display add 800x600");
	await_reading();
	ck_assert_str_eq(ctl_column(ctl("{'command': 'displays'}"), "width"), "1280 600");
	process_output("fanlightctl display remove HEADLESS-2");
	AWAIT(!claimed);
}

TEST(the_lock_lets_go_of_the_sensor_and_keeps_the_display_as_it_is)
{
	start(FOLLOWS, false);
	tilt("left-up");
	process_output("fanlightctl rotation lock");
	AWAIT(!claimed);
	ck_assert_str_eq(tilt("bottom-up"), "90");
	ck_assert_str_eq(process_output("fanlightctl rotation"),
	                 "DISPLAY     DEGREES  SENSOR  LOCKED\nHEADLESS-1  90       yes     yes\n");
	process_output("fanlightctl rotation unlock");
	await_reading();
	ck_assert_str_eq(rotation("degrees"), "180");
}

TEST(the_sensor_rests_while_the_screen_is_off)
{
	start(FOLLOWS "[keys]\nXF86PowerOff = power", false);
	ctl_key("XF86PowerOff");
	AWAIT(!claimed);
	ck_assert_str_eq(tilt("left-up"), "0");
	ASSERT_FIELD(ctl("{'command': 'status'}"), "asleep", "true");
	ctl_key("XF86PowerOff");
	await_reading();
	ck_assert_str_eq(rotation("degrees"), "90");
}

TEST(a_proxy_that_starts_anew_is_claimed_again)
{
	start(FOLLOWS, false);
	orientation = "left-up";
	mock_reconnect(&logind, PROXY);
	serve();
	await_reading();
	ck_assert(claimed);
	ck_assert_str_eq(rotation("degrees"), "90");
}

TEST(a_refused_claim_is_logged_and_not_repeated)
{
	start(FOLLOWS "locked = true", false);
	logind.refused = "ClaimAccelerometer";
	process_output("fanlightctl rotation unlock");
	stream_find(&session_process()->err, "Cannot claim the accelerometer: the mock refuses");
	await_reading();
	tilt("normal");
	ck_assert_str_eq(logind.calls, "GetAll\nClaimAccelerometer\nGetAll\nGetAll\n");
}

TEST(the_shades_switch_locks_and_unlocks)
{
	reader_start_session_bus(); /* under the harness there is no shade without one */
	start(FOLLOWS, true);
	desk_await("Status bar");
	ctl_key("Super_L+n");
	desk_await_focus("Notifications");
	struct fanlight_frame shade = ctl_box(ctl_window("Notifications"));
	ctl_tap(shade.x + 80, shade.y + 34);
	AWAIT(!claimed);
	ck_assert_str_eq(rotation("locked"), "true");
	ctl_tap(shade.x + 80, shade.y + 34);
	AWAIT(claimed);
}
