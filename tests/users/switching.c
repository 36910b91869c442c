/* `fanlightctl launch --user` and `user switch`. */
#include "tests/fixture/fixture.h"

#define NOTES "org.example.Notes"
#define WINDOW "fanlight-window --size 100x100 --gravity left,top --color 00ff00 --title game"

TEST_FIXTURE(session_set_up, session_tear_down)

static struct process *launch_game(const char *options)
{
	struct process *game = process_start("fanlightctl launch %s -- " WINDOW, options);
	process_event(game, "added");
	return game;
}

TEST(a_window_is_seen_touched_and_typed_into_only_by_its_user)
{
	struct win *notes = WIN_OPEN(app_connect(NOTES), "notes", RED);
	struct process *game = launch_game("--package " NOTES " --user kim");
	ASSERT_STACK("(game) *notes");
	ASSERT_FIELD(ctl_window("game"), "user", "kim");
	ASSERT_FIELD(ctl_window("game"), "hidden_by", "user");
	ASSERT_FIELD(ctl_window("notes"), "user", "default");
	ASSERT_AREA(GREEN, "nowhere");

	process_output("fanlightctl user switch kim");
	ASSERT_FIELD(ctl_event("user_switched"), "name", "kim");
	ASSERT_STACK("*game (notes)");
	ASSERT_AREA(GREEN, "0 0 100 100");
	ASSERT_AREA(RED, "nowhere");
	ctl_tap(640, 360);
	ctl_type("k");
	ASSERT_FIELD(process_event(game, "key"), "text", "k");
	ASSERT_HEARD(notes, "touch_down key", "");

	process_output("fanlightctl user switch default");
	ASSERT_STACK("(game) *notes");
	ASSERT_AREA(RED, "440 210 400 300");
}

TEST(any_other_client_is_the_users_who_is_current_when_it_connects)
{
	struct app *early = app_connect(NULL);
	ctl_switch_user("kim");
	struct app *late = app_connect(NULL);
	launch_game("--package " NOTES);
	ctl_switch_user("lee");
	WIN_OPEN(early, "early", RED);
	WIN_OPEN(late, "late", BLUE);
	ck_assert_str_eq(ctl_column(ctl("{'command': 'windows'}"), "user"), "kim default kim");
}

TEST(without_a_package_the_program_names_it)
{
	launch_game("--user kim");
	ASSERT_FIELD(ctl_window("game"), "package", "fanlight-window");
}

TEST(a_call_shows_to_every_user_and_a_bubble_does_not)
{
	ctl_grant(NOTES, "overlay");
	struct app *app = app_connect(NOTES);
	WIN_OPEN(app, "call", RED, .type = FANLIGHT_TYPE_PHONE, .gravity = LEFT_TOP, .width = 50,
	         .height = 50);
	WIN_OPEN(app, "bubble", BLUE, .type = FANLIGHT_TYPE_APPLICATION_OVERLAY);
	ctl_switch_user("kim");
	ASSERT_STACK("(bubble) *call");
	ASSERT_AREA(RED, "0 0 50 50");
}

TEST(another_users_token_is_refused_but_to_a_holder_of_system)
{
	const char *activity = app_start_activity(app_connect(NOTES))->text;
	ctl_switch_user("kim");
	struct app *app = app_connect(NOTES);
	struct win *refused =
		WIN_OPEN(app, "refused", RED, .type = FANLIGHT_TYPE_APPLICATION, .token = activity);
	ASSERT_HEARD(refused, "rejected", "rejected invalid_user other_user");

	ctl_grant(NOTES, "system");
	WIN_OPEN(app, "dialog", RED, .type = FANLIGHT_TYPE_APPLICATION, .token = activity);
	ASSERT_STACK("(dialog)");
	ASSERT_FIELD(ctl_window("dialog"), "user", "default");
}

TEST(an_absent_users_toasts_are_not_shown)
{
	struct app *app = app_connect(NOTES);
	struct app_toast *before = app_post_toast(app, "private", FANLIGHT_TOAST_DURATION_LONG);
	ctl_switch_user("kim");
	ASSERT_HEARD(before, "cancelled", "cancelled blocked");
	ASSERT_HEARD(app_post_toast(app, "later", FANLIGHT_TOAST_DURATION_LONG), NULL,
	             "refused other_user");
	process_output("fanlightctl toast welcome");
	ASSERT_TOASTS("*welcome");
}

TEST(an_absent_users_virtual_keyboard_types_nothing)
{
	ctl_grant("wtype", "input");
	struct process *game = launch_game("--user default");
	process_output("fanlightctl launch --user kim -- wtype a");
	process_output("fanlightctl launch --user default -- wtype b");
	ASSERT_FIELD(process_event(game, "key"), "text", "b");
}

TEST(user_lists_the_current_one_and_those_with_clients)
{
	launch_game("--user kim");
	ctl_switch_user("lee");
	struct json_object *users = ctl("{'command': 'user'}");
	ck_assert_str_eq(ctl_column(users, "name"), "default kim lee");
	ck_assert_str_eq(ctl_column(users, "clients"), "0 1 0");
	ck_assert_str_eq(ctl_column(users, "current"), "false false true");
	ASSERT_CONTAINS(strstr(process_output("fanlightctl user"), "lee"), "yes");
}

static const struct {
	const char *arguments, *cause;
} mistakes[] = {
	{"user switch ''", "1 to 64 bytes"},
	{"user switch $(printf %065d 0)", "1 to 64 bytes"},
	{"user switch", "needs NAME"},
	{"launch --user '' -- true", "1 to 64 bytes"},
	{"launch --user \"$(printf 'a\\tb')\" -- true", "printable"},
	{"launch -- true", "--package, --user or both"},
};

TEST_EACH(a_bad_name_is_refused_with_the_cause, mistakes)
{
	struct process *tool = process_run("fanlightctl %s", row->arguments);
	ck_assert_int_ne(tool->status, 0);
	ASSERT_CONTAINS(tool->err.text, row->cause);
	ck_assert_str_eq(ctl_column(ctl("{'command': 'user'}"), "name"), "default");
}
