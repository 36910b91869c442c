/* Importance as fanlightctl shows it, and as the kernel is told of it. */
#include <stdlib.h>
#include <unistd.h>

#include "tests/fixture/fixture.h"

#define NOTES "org.example.Notes"
#define MAIL "org.example.Mail"
/* Above any that the test starts with, since lowering that would take a privilege. */
#define SCORES \
	"[importance]\noom_score_adj = true\nforeground = 901\nvisible = 902\nperceptible = 903\n" \
	"background = 904\n"

TEST_FIXTURE(session_set_up, session_tear_down)

static pid_t launch(const char *package, const char *options)
{
	struct process *process =
		process_start("fanlightctl launch --package %s -- fanlight-window %s", package, options);
	process_event(process, "added");
	return process->pid;
}

static int score_of(pid_t pid)
{
	return (int)strtol(process_output("cat /proc/%d/oom_score_adj", pid), NULL, 10);
}

TEST(the_table_the_json_and_the_events_tell_each_packages_importance)
{
	WIN_OPEN(app_connect(NOTES), "notes", RED);
	struct json_object *event = ctl_event("importance_changed");
	ASSERT_FIELD(event, "package", NOTES);
	ASSERT_FIELD(event, "importance", "foreground");
	WIN_OPEN(app_connect(MAIL), "mail", BLUE);
	ctl("{'command': 'toast', 'text': 'Hello'}");
	app_connect("org.example.Idle");
	ck_assert_str_eq(ctl_column(ctl("{'command': 'permissions'}"), "importance"),
	                 "visible foreground perceptible background");
	ASSERT_CONTAINS(strstr(process_output("fanlightctl permissions"), MAIL), "foreground");
	ck_assert_ptr_null(strstr(ctl_column(ctl_events(), "event"), "permissions_changed"));
}

TEST(no_score_is_written_by_default)
{
	pid_t notes = launch(NOTES, "");
	launch(MAIL, "");
	ck_assert_int_eq(score_of(notes), score_of(getpid()));
}

TEST(a_process_has_the_score_of_its_package)
{
	SESSION_START(.config = SCORES);
	ctl_grant("org.example.Bubble", "overlay");
	pid_t notes = launch(NOTES, "");
	ck_assert_int_eq(score_of(notes), 901);
	pid_t bubble = launch("org.example.Bubble", "--type application_overlay --flags not_focusable");
	pid_t mail = launch(MAIL, "");
	ck_assert_int_eq(score_of(notes), 902);
	ck_assert_int_eq(score_of(bubble), 903);
	ck_assert_int_eq(score_of(launch(MAIL, "")), 901);
	ctl_switch_user("kim");
	ck_assert_int_eq(score_of(mail), 904);
}

TEST(a_process_of_several_packages_counts_as_the_most_important)
{
	SESSION_START(.config = SCORES);
	WIN_OPEN(app_connect(NOTES), "notes", RED);
	app_post_toast(app_connect(MAIL), "Hello", FANLIGHT_TOAST_DURATION_SHORT);
	ck_assert_int_eq(score_of(getpid()), 901);
}

TEST(the_shells_connection_does_not_lead_to_the_compositors_own_score)
{
	SESSION_START(.config = SCORES, .shell = true);
	AWAIT_TEXT(ctl_package_field("org.fanlight.Shell", "importance"), "visible");
	ck_assert_int_eq(score_of(session_process()->pid), score_of(getpid()));
}

TEST(a_score_that_cannot_be_written_is_logged_once)
{
	SESSION_START(.config = "[importance]\noom_score_adj = on\nforeground = -1000\nvisible = -999",
	              .environment = geteuid() == 0 ? "setpriv --bounding-set -sys_resource" : "");
	struct process *compositor = session_process();
	launch(NOTES, "");
	launch(MAIL, "");
	session_stop();
	const char *first =
		strstr(compositor->err.text, "Cannot set oom_score_adj to -1000 for " NOTES);
	ck_assert_ptr_nonnull(first);
	ck_assert_ptr_null(strstr(first + 1, "Cannot set"));
}
