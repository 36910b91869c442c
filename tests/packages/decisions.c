/* The user's decisions outlast the compositor, and the user hears when they will not. */
#include <unistd.h>

#include "policy/state/state.h"
#include "tests/packages/home.h"

static struct win *add_overlay(const char *package)
{
	return win_commit(WIN_CREATE(app_connect(package), "bubble", RED,
	                             .type = FANLIGHT_TYPE_APPLICATION_OVERLAY, .width = 80,
	                             .height = 20));
}

static const char *refusal_of(const char *arguments)
{
	struct process *tool = process_run("fanlightctl %s", arguments);
	ck_assert_int_eq(tool->status, 1);
	return tool->err.text;
}

TEST(a_restart_remembers_grants_denials_and_suspensions)
{
	home_log_in();
	ASSERT_HEARD(add_overlay(BUBBLE), "added rejected", "rejected permission_denied not_granted");
	process_output("fanlightctl grant " BUBBLE " overlay");
	process_output("fanlightctl revoke " BUBBLE " capture");
	process_output("fanlightctl suspend " NOTES);
	ck_assert_str_eq(home_grants(), "version = 1\n"
	                                "\n[" BUBBLE "]\noverlay = granted\ncapture = denied\n"
	                                "\n[" NOTES "]\nsuspended = true\n");
	ck_assert_str_eq(home_list(STATE), "grants.ini");

	home_log_in();
	add_overlay(BUBBLE);
	ASSERT_AREA(RED, "600 350 80 20");
	ASSERT_STATE(BUBBLE, "capture", "denied");
	ck_assert_str_eq(ctl_package_field(NOTES, "suspended"), "true");
}

TEST(suspending_hides_overlays_and_stops_toasts_until_it_ends)
{
	SESSION_START();
	ctl_grant(BUBBLE, "overlay");
	add_overlay(BUBBLE);
	process_output("fanlightctl suspend " BUBBLE);
	ASSERT_AREA(RED, "nowhere");
	ASSERT_CONTAINS(refusal_of("toast --package " BUBBLE " hello"), "is suspended");
	ASSERT_CONTAINS(process_output("fanlightctl permissions"), "SUSPENDED");

	process_output("fanlightctl unsuspend " BUBBLE);
	ASSERT_AREA(RED, "600 350 80 20");
	ck_assert_str_eq(ctl_package_field(BUBBLE, "suspended"), "false");
}

TEST(a_decision_about_a_programs_bare_name_says_what_its_package_is)
{
	SESSION_START();
	struct process *tool = process_run("fanlightctl revoke fanlight-window overlay");
	ck_assert_int_eq(tool->status, 0);
	ASSERT_CONTAINS(tool->err.text, home_program("fanlight-window"));
	ck_assert_str_eq(process_run("fanlightctl revoke " BUBBLE " overlay")->err.text, "");
}

TEST(forget_brings_back_one_default_or_all)
{
	folder_write(GRANTS,
	             "version = 1\n[" BUBBLE "]\noverlay = denied\ninput = granted\nsuspended = true");
	home_log_in();
	process_output("fanlightctl forget " BUBBLE " overlay");
	ASSERT_STATE(BUBBLE, "overlay", "ask");
	ck_assert_str_eq(home_grants(),
	                 "version = 1\n\n[" BUBBLE "]\ninput = granted\nsuspended = true\n");

	process_output("fanlightctl forget " BUBBLE);
	ASSERT_STATE(BUBBLE, "input", "unknown");
	ck_assert_str_eq(home_grants(), "version = 1\n");
	ASSERT_CONTAINS(refusal_of("forget " BUBBLE " fly"), "unknown permission \"fly\"");
	ck_assert_int_eq(process_run("fanlightctl forget")->status, 2);
}

static const char *const changes_to_the_shell[] = {
	"grant " SHELL_PACKAGE " input", "revoke " SHELL_PACKAGE " system", "forget " SHELL_PACKAGE,
	"suspend " SHELL_PACKAGE,        "unsuspend " SHELL_PACKAGE,
};

TEST_EACH(nothing_changes_the_shells_package, changes_to_the_shell)
{
	home_log_in();
	ASSERT_CONTAINS(refusal_of(*row), "is the shell's package");
	ck_assert_str_eq(home_list(STATE), "");
}

TEST(the_file_is_written_only_when_a_decision_changes)
{
	const char *text = "version = 1\n# mine\n[" BUBBLE "]\noverlay = granted\n";
	folder_write(GRANTS, text);
	home_log_in();
	add_overlay(BUBBLE);
	app_connect(NOTES);
	ctl_grant(BUBBLE, "overlay");
	process_output("fanlightctl forget " NOTES);
	session_stop();
	ck_assert_str_eq(home_read(GRANTS), text);
}

TEST(the_harness_reads_and_stores_nothing_of_the_users)
{
	const char *text = "version = 1\n[" BUBBLE "]\noverlay = granted\n";
	folder_write(GRANTS, text);
	SESSION_START();
	ASSERT_STATE(BUBBLE, "overlay", "unknown");
	ctl_grant(NOTES, "overlay");
	session_stop();
	ck_assert_str_eq(home_read(GRANTS), text);
}

static const struct {
	const char *text, *report;
} unusable[] = {
	{"version = 1\n[" BUBBLE "]\noverlay = granted\ncapture = gra",
     "grants.ini:4: capture must be granted or denied, not \"gra\""},
	{"version = 2\n[" BUBBLE "]\noverlay = granted\n",
     "grants.ini:1: version 2 is from a newer Fanlight"},
};

TEST_EACH(a_file_that_cannot_be_used_is_reported_and_kept_and_grants_nothing, unusable)
{
	folder_write(GRANTS, row->text);
	home_log_in();
	ASSERT_CONTAINS(session_process()->err.text, row->report);
	ASSERT_CONTAINS(ctl_toasts(), "new decisions are not stored");
	ASSERT_STATE(BUBBLE, "overlay", "unknown");

	const char *refusal = refusal_of("grant " NOTES " overlay");
	ASSERT_CONTAINS(refusal, "holds until Fanlight exits, but is not stored");
	ASSERT_CONTAINS(refusal, row->report);
	ASSERT_STATE(NOTES, "overlay", "granted");
	session_stop();
	ck_assert_str_eq(home_read(GRANTS), row->text);
	ck_assert_str_eq(home_list(STATE), "grants.ini");
}

TEST(a_failed_write_is_reported_and_logged_and_made_up_for_with_the_next)
{
	const char *obstacle = folder_write(STATE, "a file where the folder belongs");
	home_log_in();
	ASSERT_CONTAINS(refusal_of("grant " BUBBLE " overlay"), "cannot write it: Not a directory");
	ASSERT_CONTAINS(stream_find(&session_process()->err, "is not stored"), "Not a directory");

	ck_assert_int_eq(unlink(obstacle), 0);
	ctl_revoke(BUBBLE, "input");
	ck_assert_str_eq(home_grants(),
	                 "version = 1\n\n[" BUBBLE "]\noverlay = granted\ninput = denied\n");
}

TEST(two_compositors_keep_each_others_decisions)
{
	home_log_in();
	ctl_grant(BUBBLE, "overlay");
	process_output("fanlight --backend headless --no-shell -- sh -c 'fanlightctl revoke " BUBBLE
	               " overlay && fanlightctl grant " NOTES " input'");
	ctl_grant(BUBBLE, "capture");
	ck_assert_str_eq(home_grants(), "version = 1\n"
	                                "\n[" BUBBLE "]\noverlay = denied\ncapture = granted\n"
	                                "\n[" NOTES "]\ninput = granted\n");

	/* The last word counts, though this compositor had the grant all along. */
	ctl_grant(BUBBLE, "overlay");
	ASSERT_CONTAINS(home_grants(), "overlay = granted");
}
