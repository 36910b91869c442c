/* ext-workspace, as a bar uses it. */
#include "ext-workspace-v1-client-protocol.h"
#include "tests/fixture/scene.h"

#define WORKSPACES 9

struct part {
	void *proxy;
	struct journal journal;
};

struct bar {
	struct ext_workspace_manager_v1 *manager;
	struct part group, workspaces[WORKSPACES];
	int count;
	struct journal journal;
};

static void handle_bar(void *data, const char *event, const union wl_argument *arguments)
{
	struct bar *bar = data;
	if (strncmp(event, "workspace", strlen("workspace")) == 0) {
		bool is_group = strcmp(event, "workspace_group") == 0;
		struct part *part = is_group ? &bar->group : &bar->workspaces[bar->count++ % WORKSPACES];
		part->proxy = arguments[0].o;
		journal_follow(&part->journal, part->proxy, NULL, NULL);
	}
}

static struct bar *start_bar(struct app *app)
{
	struct bar *bar = arena_alloc(sizeof(*bar));
	bar->manager = app_bind(app, &ext_workspace_manager_v1_interface, 1);
	journal_follow(&bar->journal, bar->manager, handle_bar, bar);
	loop_settle();
	return bar;
}

static void pick(struct bar *bar, int number)
{
	ext_workspace_handle_v1_activate(bar->workspaces[number - 1].proxy);
	ext_workspace_manager_v1_commit(bar->manager);
}

TEST(a_bar_sees_and_switches_them_only_while_it_holds_system)
{
	WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	struct bar *bar = start_bar(app_connect(PANEL));
	ASSERT_HEARD(bar, NULL, "");
	ctl_grant(PANEL, "system");
	ck_assert_int_eq(bar->count, WORKSPACES);
	ASSERT_HEARD(&bar->workspaces[0], "state", "state 1");
	ASSERT_HEARD(&bar->workspaces[1], "state", "state 4");

	pick(bar, 2);
	ASSERT_HEARD(&bar->workspaces[0], "state", "state 0");
	ASSERT_HEARD(&bar->workspaces[1], "state", "state 1");
	ASSERT_STACK("(notes)");

	ctl_revoke(PANEL, "system");
	ASSERT_HEARD(&bar->workspaces[0], "removed", "removed");
	pick(bar, 1);
	ASSERT_STACK("(notes)");
}

TEST(the_group_has_each_output_that_the_bar_binds)
{
	ctl_grant(PANEL, "system");
	struct app *app = app_connect(PANEL);
	struct bar *bar = start_bar(app);
	FORGET(&bar->group);
	app_bind(app, &wl_output_interface, 1);
	ASSERT_HEARD(&bar->group, NULL, "output_enter");
}

TEST(a_package_has_32_lists_at_most)
{
	struct app *app = app_connect(PANEL);
	for (int i = 0; i < 32; i++) {
		ASSERT_HEARD(start_bar(app), "finished", "");
	}
	ASSERT_HEARD(start_bar(app), "finished", "finished");
}
