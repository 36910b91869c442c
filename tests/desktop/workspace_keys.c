/* Workspaces, by the keys and by the control socket. */
#include "tests/fixture/scene.h"
#include "xdg-activation-v1-client-protocol.h"

#define ASSERT_WORKSPACE(number) ASSERT_FIELD(ctl("{'command': 'status'}"), "workspace", number)

static const struct {
	const char *layout, *first, *second;
} layouts[] = {{"us", "1", "2"}, {"fr", "ampersand", "eacute"}};

TEST_EACH(a_digit_switches_and_with_shift_moves_the_activity, layouts)
{
	SESSION_START(.config = arena_printf("[input]\nlayout = %s", row->layout));
	WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	ctl_key(arena_printf("super+shift+%s", row->second));
	ASSERT_AREA(BLUE, "nowhere");
	ASSERT_FIELD(ctl_window("notes"), "hidden_by", "workspace");
	ASSERT_FIELD(ctl_window("notes"), "workspace", "2");
	ctl_key(arena_printf("super+%s", row->second));
	ASSERT_STACK("*notes");
	ASSERT_FIELD(ctl_event("workspace_switched"), "workspace", "2");
	ctl_key(arena_printf("super+%s", row->first));
	ASSERT_WORKSPACE("1");
}

TEST(a_rule_a_binding_and_the_commands_name_workspaces)
{
	SESSION_START(.config = "[rule a]\ntitle = notes\nworkspace = 3\n[keys]\nF5 = workspace 5");
	WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	ASSERT_CONTAINS(process_output("fanlightctl windows"), "hidden: workspace 3");
	process_output("fanlightctl window %s focus", ctl_field(ctl_window("notes"), "id"));
	ASSERT_WORKSPACE("3");
	ctl_key("F5");
	ASSERT_WORKSPACE("5");
	process_output("fanlightctl workspace 9");
	ASSERT_WORKSPACE("9");
	ASSERT_CONTAINS(ctl_error("{'command': 'workspace', 'number': 10}"), "from 1 to 9");
}

TEST(a_client_of_the_first_version_hears_that_it_is_minimized)
{
	struct win *notes = scene_activity(app_connect(NOTES), "notes", BLUE);
	ctl_key("super+2");
	ck_assert_str_eq(journal_last(&notes->journal, "visibility"), "visibility minimized");
}

static void hand_over(struct win *from, struct win *to)
{
	struct journal *journal = arena_alloc(sizeof(*journal));
	struct xdg_activation_token_v1 *token = xdg_activation_v1_get_activation_token(
		app_bind(from->app, &xdg_activation_v1_interface, 1));
	journal_follow(journal, token, NULL, NULL);
	xdg_activation_token_v1_set_surface(token, from->surface);
	xdg_activation_token_v1_commit(token);
	loop_settle();
	xdg_activation_v1_activate(app_bind(to->app, &xdg_activation_v1_interface, 1),
	                           journal_string(journal, "done"), to->surface);
}

TEST(an_app_leads_to_another_workspace_only_just_after_the_users_key)
{
	struct win *browser = WIN_OPEN(app_connect("org.example.Browser"), "browser", RED);
	ctl_key("super+2");
	struct win *notes = WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	hand_over(notes, browser);
	ASSERT_WORKSPACE("2");
	ASSERT_FIELD(ctl_window("browser"), "attention", "true");
	ctl_key("Return");
	hand_over(notes, browser);
	ASSERT_WORKSPACE("1");
}

TEST(a_program_opens_where_it_was_started)
{
	process_output("mkfifo %s", folder_path("go"));
	SESSION_START(.config =
	                  arena_printf("[keys]\nF5 = exec cat %s && exec fanlight-window --title slow",
	                               folder_path("go")));
	ctl_key("F5 super+2");
	process_output("cp /dev/null %s", folder_path("go"));
	AWAIT_STACK("(slow)");
	ASSERT_FIELD(ctl_window("slow"), "workspace", "1");
}
