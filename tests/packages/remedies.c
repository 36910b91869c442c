/* A refusal that ends in a command is over once that command has been pasted into a shell. */
#include <stdlib.h>

#include "tests/packages/home.h"

#define PROMPT "run: "

static struct process *open_overlay(const char *package)
{
	setenv("PACKAGE", package, 1);
	return process_start("fanlightctl launch --package=\"$PACKAGE\" -- fanlight-window "
	                     "--title bubble --type application_overlay");
}

static const char *refusal_of(const char *package)
{
	return ctl_field(process_event(open_overlay(package), "rejected"), "message");
}

static void follow(const char *message)
{
	ASSERT_CONTAINS(message, PROMPT);
	folder_write("remedy", strstr(message, PROMPT) + strlen(PROMPT));
	process_output("sh %s", folder_path("remedy"));
}

static void expect_overlay_shown(const char *package)
{
	open_overlay(package);
	AWAIT_STACK("*bubble");
}

static const char *const names[] = {BUBBLE, "/opt/Kim's $HOME/a b", "--json", "-h"};

TEST_EACH(the_command_that_grants_works_for_any_name, names)
{
	SESSION_START();
	follow(refusal_of(*row));
	expect_overlay_shown(*row);
}

TEST(a_request_is_advised_only_if_the_user_would_be_asked)
{
	SESSION_START(.shell = true);
	ASSERT_CONTAINS(refusal_of(BUBBLE), "request it");
	ctl_revoke(BUBBLE, "overlay");
	ck_assert_ptr_null(strstr(refusal_of(BUBBLE), "request it"));
}

TEST(the_remedy_for_a_manifest_has_it_read_again)
{
	folder_write(SYSTEM_MANIFESTS "bubble.ini", "[package]\nname = " BUBBLE "\npermissions =");
	SESSION_START();
	const char *message = refusal_of(BUBBLE);
	folder_write(SYSTEM_MANIFESTS "bubble.ini",
	             "[package]\nname = " BUBBLE "\npermissions = overlay");
	follow(message);
	expect_overlay_shown(BUBBLE);
}

TEST(the_remedies_for_a_suspended_package_end_its_suspension)
{
	const char *toast = "{'command': 'toast', 'text': 'hello', 'package': '" BUBBLE "'}";
	SESSION_START();
	process_output("fanlightctl suspend " BUBBLE);
	follow(ctl_error("%s", toast));
	ctl("%s", toast);

	process_output("fanlightctl suspend " BUBBLE);
	follow(refusal_of(BUBBLE));
	expect_overlay_shown(BUBBLE);
}

TEST(a_second_status_bar_is_told_how_to_turn_the_shells_off)
{
	const char *bar =
		"fanlightctl launch --package " BUBBLE " -- fanlight-window --type status_bar";
	SESSION_START(.shell = true, .config = "[shell]\nwallpaper = false\n");
	ctl_grant(BUBBLE, "system");
	ASSERT_CONTAINS(process_run("%s", bar)->out.text, "`bar = false` under [shell]");
	folder_write("config.ini", "[shell]\nwallpaper = false\nbar = false\n");
	ctl("{'command': 'reload'}");
	AWAIT_STACK("");
	process_event(process_start("%s", bar), "added");
}
