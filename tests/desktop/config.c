/* The system's config beneath the user's, and how warnings reach the user. */
#include "tests/fixture/fixture.h"

#define SYSTEM_CONFIG "etc/fanlight/config.ini"
#define VENDOR_CONFIG "vendor/fanlight/config.ini"
#define USER_CONFIG "home/.config/fanlight/config.ini"
#define CUT "[autostart]\njob = true ; true\n"

static const char *system_folders(void)
{
	return arena_printf("XDG_CONFIG_DIRS=%s:%s", folder_path("etc"), folder_path("vendor"));
}

static const char *display_size(void)
{
	struct json_object *displays = ctl("{'command': 'displays'}");
	return arena_printf("%s %s", ctl_column(displays, "width"), ctl_column(displays, "height"));
}

static void await_log(const char *text)
{
	AWAIT(strstr(session_process()->err.text, text));
}

TEST(a_warning_fails_the_check_and_a_note_does_not)
{
	struct process *check =
		process_run("fanlight --check-config --config %s", folder_write("a.ini", CUT));
	ck_assert_int_eq(check->status, 1);
	ASSERT_CONTAINS(check->err.text, "/a.ini:2: warning: ");
	ck_assert_str_eq(check->out.text, "");

	check = process_run("fanlight --check-config --config %s",
	                    folder_write("a.ini", "[autostart]\njob = no-such-program"));
	ck_assert_int_eq(check->status, 0);
	ASSERT_CONTAINS(check->err.text, "/a.ini:2: note: ");
	ASSERT_CONTAINS(check->out.text, "/a.ini: ok");
}

TEST(the_released_configs_pass_the_check)
{
	process_output("fanlight --check-config --config tests/released/0.1.0/desktop.ini");
	process_output("fanlight --check-config --config tests/released/0.1.0/kiosk.ini");
}

TEST(warnings_are_logged_at_the_start_and_at_a_reload_and_the_file_is_used)
{
	SESSION_START(.config = CUT "[output DP-7]\n[output *]\nmode = 800x600");
	await_log("/config.ini:2: warning: ");
	await_log("/config.ini:3: note: there is no output DP-7 now, only HEADLESS-1");
	ck_assert_str_eq(display_size(), "800 600");

	folder_write("config.ini", "[output *]\nmode = 640x480\n[shell]\nbackground = #12");
	ctl_event("config_reloaded");
	await_log("/config.ini:4: warning: ");
	ASSERT_CONTAINS(ctl_toasts(), "*config.ini:4: warning: the background");
	ck_assert_str_eq(display_size(), "640 480");
}

TEST(a_grant_that_a_manifest_makes_idle_is_named)
{
	folder_write("home/.local/share/fanlight/packages/a.ini",
	             "[package]\nname = org.example.A\nexecutable = /bin/sh\npermissions = overlay");
	folder_write(USER_CONFIG, "[grants]\n/bin/sh = overlay\norg.example.A = overlay, capture");
	const char *said = process_run("fanlight --check-config")->err.text;
	ASSERT_CONTAINS(said, "config.ini:2: warning: the grant to ");
	ASSERT_CONTAINS(said, "config.ini:3: warning: this grants capture to org.example.A, whose");
}

TEST(each_file_outranks_those_beneath_it_key_by_key)
{
	folder_write(VENDOR_CONFIG, "[output *]\nmode = 640x480\nrotation = 90\n"
	                            "[input]\nlayout = us\nvariant = colemak\n"
	                            "[autostart]\na = echo vendor\nb = echo unwanted\nc = echo kept");
	folder_write(SYSTEM_CONFIG, "[output *]\nmode = 800x600\nscale = 4\n"
	                            "[grants]\nA = overlay\nB = overlay");
	folder_write(USER_CONFIG, "[output *]\nscale = 2\n[grants]\nB = input\n[input]\nlayout = de\n"
	                          "[autostart]\na = echo own\nb =");
	SESSION_START(.no_harness = true, .environment = system_folders());
	ck_assert_str_eq(display_size(), "300 400");
	ck_assert_str_eq(ctl_package_field("A", "permissions/overlay"), "granted");
	ck_assert_str_eq(ctl_package_field("B", "permissions/overlay"), "ask");
	ck_assert_str_eq(ctl_package_field("B", "permissions/input"), "granted");
	struct stream *out = &session_process()->out;
	AWAIT(strstr(out->text, "own") && strstr(out->text, "kept"));
	ck_assert(!strstr(out->text, "vendor") && !strstr(out->text, "unwanted"));
}

TEST(the_systems_file_is_watched_and_a_slip_in_it_loses_no_setting)
{
	SESSION_START(.no_harness = true, .environment = system_folders());
	folder_write(SYSTEM_CONFIG, "[output *]\nmode = 800x600");
	AWAIT_TEXT(display_size(), "800 600");
	folder_write(SYSTEM_CONFIG, "[output *]\nmode = big");
	ASSERT_CONTAINS(ctl_field(ctl_event("config_rejected"), "message"), SYSTEM_CONFIG ":2: mode");
	ck_assert_str_eq(display_size(), "800 600");
}

TEST(a_bad_file_of_the_systems_is_skipped_whole_and_keeps_nobody_out)
{
	folder_write(SYSTEM_CONFIG, "[output *]\nscale = 2\nmode = big");
	struct process *check = process_run("env %s fanlight --check-config", system_folders());
	ck_assert_int_eq(check->status, 1);
	ASSERT_CONTAINS(check->err.text, SYSTEM_CONFIG ":3: mode must be");

	SESSION_START(.no_harness = true, .environment = system_folders());
	await_log("the whole file is skipped");
	folder_write(USER_CONFIG, "[output *]\nmode = 800x600");
	AWAIT_TEXT(display_size(), "800 600");
}

TEST(the_harness_ignores_the_systems_file)
{
	folder_write(SYSTEM_CONFIG, "[output *]\nmode = 800x600");
	SESSION_START(.environment = system_folders());
	ck_assert_str_eq(display_size(), "1280 720");
}
