/* A client's package comes from its connection, and from nothing that it says. */
#include <stdlib.h>

#include "tests/fixture/scene.h"

static const char *real_path(const char *path)
{
	return arena_keep(realpath(path, NULL));
}

static struct win *create_overlay(struct app *app, const char *title)
{
	return WIN_CREATE(app, title, RED, .type = FANLIGHT_TYPE_APPLICATION_OVERLAY,
	                  AT(100, 300, 64, 64));
}

TEST(a_plain_client_is_known_by_its_executable)
{
	struct app *app = app_connect(NULL);
	ck_assert_str_eq(app->package, real_path("/proc/self/exe"));
	ASSERT_CONTAINS(journal_take(&app->journal, NULL), "permission system ask");

	struct process *tool = process_start("fanlight-window --title tool");
	AWAIT_STACK("*tool");
	ASSERT_FIELD(ctl_window("tool"), "package", real_path(arena_printf("/proc/%d/exe", tool->pid)));

	ctl_grant(app->package, "overlay");
	win_commit(create_overlay(app, "bubble"));
	ASSERT_AREA(RED, "100 300 64 64");
}

TEST(a_sandboxed_client_is_known_by_its_context_and_gains_nothing_from_its_executable)
{
	ctl_grant(real_path("/proc/self/exe"), "overlay");
	struct app *app = app_connect(BUBBLE);
	ck_assert_str_eq(app->package, BUBBLE);
	ASSERT_HEARD(win_commit(create_overlay(app, "bubble")), "added rejected",
	             "rejected permission_denied not_granted");
}

TEST(a_sandboxed_client_cannot_make_a_context_of_its_own)
{
	ck_assert(app_is_offered(app_connect(NULL), "wp_security_context_manager_v1"));
	ck_assert(!app_is_offered(app_connect(BUBBLE), "wp_security_context_manager_v1"));
}

TEST(an_app_id_or_a_title_gains_nothing)
{
	ctl_grant(BUBBLE, "overlay");
	struct win *win = create_overlay(app_connect(NULL), BUBBLE);
	xdg_toplevel_set_app_id(win->toplevel, BUBBLE);
	ASSERT_HEARD(win_commit(win), "added rejected", "rejected permission_denied not_granted");
	ASSERT_AREA(RED, "nowhere");
}

TEST(no_package_name_is_special)
{
	ASSERT_HEARD(win_commit(create_overlay(app_connect("android"), "bubble")), "added rejected",
	             "rejected permission_denied not_granted");
}

TEST(launch_runs_a_command_as_a_package)
{
	process_start("fanlightctl launch --package " NOTES " -- fanlight-window --title notes");
	AWAIT_STACK("*notes");
	ASSERT_FIELD(ctl_window("notes"), "package", NOTES);
	ck_assert_int_eq(
		process_run("fanlightctl launch --package " NOTES " -- sh -c 'exit 7'")->status, 7);
}
