/* A manifest and a grants file of release 0.1.0 give each package what they gave it then. */
#include "tests/fixture/fixture.h"

#define BUBBLE "org.example.Bubble"

TEST_FIXTURE(folder_enter, session_tear_down)

static void log_in(void)
{
	folder_write("home/.local/share/fanlight/packages/bubble.ini",
	             process_output("sed \"s|@PROGRAM@|$(command -v fanlight-window)|\" "
	                            "tests/released/0.1.0/manifest.ini"));
	folder_write("home/.local/state/fanlight/grants.ini",
	             process_output("cat tests/released/0.1.0/grants.ini"));
	process_output("fanlight --check-config");
	SESSION_START(.no_harness = true);
}

/* The package's permissions that are in this state, of those that the release had. */
static const char *permissions(const char *package, const char *state)
{
	static const char *const names[] = {"overlay", "lock-screen", "system",       "capture",
	                                    "input",   "clipboard",   "notifications"};
	const char *list = "";
	for (size_t i = 0; i < COUNT(names); i++) {
		const char *path = arena_printf("permissions/%s", names[i]);
		if (strcmp(ctl_package_field(package, path), state) == 0) {
			list = arena_printf("%s%s%s", list, *list ? " " : "", names[i]);
		}
	}
	return list;
}

static void assert_decisions(void)
{
	const char *all = "overlay lock-screen system capture input clipboard notifications";
	ck_assert_str_eq(permissions("org.example.Trusted", "granted"), all);
	ck_assert_str_eq(permissions("org.example.Distrusted", "denied"), all);
	ck_assert_str_eq(permissions(BUBBLE, "denied"), "lock-screen system input clipboard");
	ck_assert_str_eq(ctl_package_field("/opt/100% \"odd\"", "suspended"), "true");
}

TEST(the_manifest_names_its_program_and_limits_and_grants)
{
	log_in();
	process_start("fanlight-window --type application_overlay --title bubble");
	AWAIT_STACK("*bubble");
	ASSERT_FIELD(ctl_window("bubble"), "package", BUBBLE);
	ck_assert_str_eq(permissions(BUBBLE, "granted"), "overlay notifications");
	ck_assert_str_eq(permissions(BUBBLE, "ask"), "capture");
}

TEST(the_users_decisions_hold_and_outlast_a_rewrite_of_the_file)
{
	log_in();
	assert_decisions();
	ctl_grant("org.example.New", "input");
	SESSION_START(.no_harness = true);
	assert_decisions();
	ck_assert_str_eq(ctl_package_field("org.example.New", "permissions/input"), "granted");
}
