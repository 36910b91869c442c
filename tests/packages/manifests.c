/* Manifests and the config name packages, limit what they may ask for, and grant in advance. */
#include <unistd.h>

#include "policy/state/state.h"
#include "tests/packages/home.h"

#define HEAD "[package]\nname = " BUBBLE "\n"

TEST(a_manifest_names_the_package_of_its_executables_and_grants_in_advance)
{
	const char *link = folder_path("bubble");
	ck_assert_int_eq(symlink(home_program("fanlight-window"), link), 0);
	folder_write(SYSTEM_MANIFESTS "bubble.ini",
	             arena_printf("version = 1\n" HEAD "executable = /not/installed\nexecutable = %s\n"
	                          "permissions = overlay, capture\ngranted = overlay\n",
	                          link));
	home_log_in();
	process_start("fanlight-window --type application_overlay --title bubble");
	AWAIT_STACK("*bubble");
	ASSERT_FIELD(ctl_window("bubble"), "package", BUBBLE);
	ck_assert_str_eq(ctl_package_field(BUBBLE, "sandboxed"), "false");
	ASSERT_STATE(BUBBLE, "capture", "ask");
	ASSERT_STATE(BUBBLE, "input", "denied");
	ASSERT_STATE(BUBBLE, "notifications", "granted");
	ck_assert_str_eq(home_list(STATE), "");

	process_start("fanlightctl launch --package " NOTES " -- fanlight-window --title notes");
	process_output("fanlightctl wait window --title notes --package " NOTES);
}

TEST(a_manifest_that_an_editor_has_been_at_reads_the_same)
{
	folder_write(SYSTEM_MANIFESTS "bubble.INI",
	             "\uFEFF[ Package ]\r\n  NAME = \"" BUBBLE "\" \r\n"
	             "Permissions = Overlay,\u00A0capture,\r\ngranted='OVERLAY'");
	SESSION_START();
	ASSERT_STATE(BUBBLE, "overlay", "granted");
	ASSERT_STATE(BUBBLE, "capture", "ask");
	ASSERT_STATE(BUBBLE, "input", "denied");
}

TEST(an_undeclared_permission_cannot_be_had)
{
	folder_write(SYSTEM_MANIFESTS "bubble.ini", HEAD "permissions =");
	folder_write(GRANTS, "version = 1\n[" BUBBLE "]\noverlay = granted");
	SESSION_START(.no_harness = true, .config = "[grants]\n" BUBBLE " = overlay");
	ASSERT_CONTAINS(session_process()->err.text, "whose manifest does not declare it");
	ASSERT_CONTAINS(
		ctl_error("{'command': 'grant', 'package': '" BUBBLE "', 'permission': 'overlay'}"),
		"overlay is not declared in the manifest of " BUBBLE);
	struct win *win =
		WIN_CREATE(app_connect(BUBBLE), "bubble", RED, .type = FANLIGHT_TYPE_APPLICATION_OVERLAY);
	ASSERT_HEARD(win_commit(win), "added rejected", "rejected permission_denied not_declared");
}

TEST(the_users_decision_outranks_a_preset_until_it_is_forgotten)
{
	folder_write(SYSTEM_MANIFESTS "bubble.ini", HEAD "granted = overlay");
	const char *config = "[grants]\n" BUBBLE " = system, input";
	SESSION_START(.no_harness = true, .config = config);
	ctl_revoke(BUBBLE, "overlay");
	ctl_revoke(BUBBLE, "input");
	ck_assert_str_eq(home_grants(),
	                 "version = 1\n\n[" BUBBLE "]\noverlay = denied\ninput = denied\n");

	SESSION_START(.no_harness = true, .config = config);
	ASSERT_STATE(BUBBLE, "overlay", "denied");
	ASSERT_STATE(BUBBLE, "input", "denied");
	ASSERT_STATE(BUBBLE, "system", "granted");
	process_output("fanlightctl forget " BUBBLE);
	ASSERT_STATE(BUBBLE, "overlay", "granted");
	ASSERT_STATE(BUBBLE, "input", "granted");
}

TEST(a_damaged_grants_file_does_not_give_back_what_the_user_had_denied)
{
	folder_write(SYSTEM_MANIFESTS "bubble.ini", HEAD "permissions = capture\ngranted = capture");
	folder_write(GRANTS, "version = 1\n[" BUBBLE "]\ncapture = denied\n[" NOTES "]\ninput = den");
	SESSION_START(.no_harness = true, .config = "[grants]\n" NOTES " = input");
	ASSERT_STATE(BUBBLE, "capture", "ask");
	ASSERT_STATE(BUBBLE, "overlay", "denied");
	app_connect(NOTES);
	ASSERT_STATE(NOTES, "input", "ask");
}

TEST(an_earlier_folder_overrides_by_file_name_and_by_package_name)
{
	folder_write(SYSTEM_MANIFESTS "a.ini", HEAD "granted = capture");
	folder_write(LOCAL_MANIFESTS "b.ini", HEAD "granted = input");
	folder_write(USER_MANIFESTS "c.ini", HEAD "granted = overlay");
	folder_write(SYSTEM_MANIFESTS "c.ini", "[package]\nname = " NOTES "\ngranted = overlay");
	home_log_in();
	ASSERT_STATE(BUBBLE, "overlay", "granted");
	ASSERT_STATE(BUBBLE, "input", "ask");
	ASSERT_STATE(NOTES, "overlay", "unknown");

	/* The harness leaves the user's folder out. */
	SESSION_START();
	ASSERT_STATE(BUBBLE, "overlay", "ask");
	ASSERT_STATE(BUBBLE, "input", "granted");
	ASSERT_STATE(BUBBLE, "capture", "ask");
	ASSERT_STATE(NOTES, "overlay", "granted");
}

TEST(a_bad_manifest_is_reported_and_skipped_whole)
{
	folder_write(SYSTEM_MANIFESTS "bad.ini", HEAD "granted = overlay\npermisions = overlay");
	folder_write(SYSTEM_MANIFESTS "good.ini", "[package]\nname = " NOTES "\ngranted = overlay");
	folder_write(SYSTEM_MANIFESTS "good.ini~", "an editor's backup");
	SESSION_START();
	ASSERT_CONTAINS(session_process()->err.text, "bad.ini:4: unknown key \"permisions\"");
	ck_assert_ptr_null(strstr(session_process()->err.text, "good.ini"));
	ASSERT_STATE(BUBBLE, "overlay", "unknown");
	ASSERT_STATE(NOTES, "overlay", "granted");
}

static const struct {
	const char *text, *report;
} bad[] = {
	{"", ":1: the manifest needs a name"},
	{"name = a", ":1: name belongs under [package]"},
	{"[app]", ":1: unknown section [app]"},
	{"version = 2\n[future]", ":1: version 2 is from a newer Fanlight"},
	{HEAD "name = b", ":3: name is already set on line 2"},
	{HEAD "executable = bubble", ":3: executable must be a path that starts with /"},
	{HEAD "script = ~/a.py", ":3: script must be a path that starts with /"},
	{HEAD "pattern = /opt/[a/b]", ":3: pattern has a [ that is not closed"},
	{HEAD "pattern = /opt/**/a", ":3: pattern has **, but no wildcard matches a /"},
	{HEAD "pattern = /opt/*/../a", ":3: pattern can match no real path"},
	{HEAD "permissions = overlay, fly", ":3: unknown permission \"fly\""},
	{HEAD "granted = input\npermissions = overlay", ":3: input is granted, so it must be among"},
	{"[package]\nname = " SHELL_PACKAGE, ":2: " SHELL_PACKAGE " is the shell's package"},
	{"[package]\nname = " NOTES, ": " NOTES " is already named by a.ini"},
	{HEAD "executable = /opt/notes", ": /opt/notes is already named by a.ini"},
};

TEST_EACH(check_config_names_the_fault_in_a_manifest, bad)
{
	folder_write(USER_MANIFESTS "a.ini", "[package]\nname = " NOTES "\nexecutable = /opt/notes");
	const char *path = folder_write(USER_MANIFESTS "b.ini", row->text);
	struct process *check = process_run("fanlight --check-config");
	ck_assert_int_eq(check->status, 1);
	ASSERT_CONTAINS(check->err.text, arena_printf("%s%s", path, row->report));
	ASSERT_CONTAINS(check->out.text, "a.ini: ok");
}

#define SECTION "version = 1\n[" BUBBLE "]\n"

static const struct {
	const char *file, *text, *advice;
} comments[] = {
	{USER_MANIFESTS "a.ini", HEAD "permissions = overlay ; capture", "use commas"},
	{USER_MANIFESTS "a.ini", HEAD "granted = overlay ;input, pin # why not", "use commas"},
	{USER_MANIFESTS "a.ini", HEAD "granted = overlay ; permissions = overlay", "line of its own"},
	{USER_MANIFESTS "a.ini", HEAD "executable = /opt/a ; /opt/b", "line of its own"},
	{USER_MANIFESTS "a.ini", HEAD "executable = /opt/a ; /opt/b leads here", NULL},
	{USER_MANIFESTS "a.ini", HEAD "granted = overlay ; capture comes later", NULL},
	{USER_MANIFESTS "a.ini", HEAD "granted = overlay ; overlay: for the button", NULL},
	{USER_MANIFESTS "a.ini", HEAD "granted = overlay # capture", NULL},
	{GRANTS, SECTION "overlay = granted ; capture = denied", "line of its own"},
	{GRANTS, SECTION "overlay: granted ; capture: denied", "line of its own"},
	{GRANTS, SECTION "overlay = granted ; capture", "line of its own"},
	{GRANTS, SECTION "overlay = granted ; since May", NULL},
};

TEST_EACH(a_comment_that_reads_as_a_setting_gets_a_warning, comments)
{
	const char *path = folder_write(row->file, row->text);
	struct process *check = process_run("fanlight --check-config");
	ck_assert_int_eq(check->status, row->advice != NULL);
	if (row->advice) {
		ASSERT_CONTAINS(check->err.text, arena_printf("%s:3: warning: \";", path));
		ASSERT_CONTAINS(check->err.text, row->advice);
	}
}

TEST(a_file_with_such_a_comment_is_used_and_the_log_has_the_warning)
{
	folder_write(SYSTEM_MANIFESTS "bubble.ini", HEAD "granted = overlay ; capture");
	folder_write(GRANTS, SECTION "input = denied ; capture = denied");
	home_log_in();
	ASSERT_CONTAINS(session_process()->err.text, "bubble.ini:3: warning: \"; capture\"");
	ASSERT_CONTAINS(session_process()->err.text, "grants.ini:3: warning: \"; capture = denied\"");
	ASSERT_STATE(BUBBLE, "overlay", "granted");
	ASSERT_STATE(BUBBLE, "input", "denied");
	ASSERT_STATE(BUBBLE, "capture", "ask");
}

TEST(check_config_checks_the_grants_file_unless_under_the_harness)
{
	folder_write(GRANTS, "version = 1");
	ASSERT_CONTAINS(process_output("fanlight --check-config"), "grants.ini: ok");

	folder_write(GRANTS, "version = 1\nrubbish");
	struct process *check = process_run("fanlight --check-config");
	ck_assert_int_eq(check->status, 1);
	ASSERT_CONTAINS(check->err.text, "grants.ini:2: expected");
	process_output("fanlight --check-config --harness");
}
