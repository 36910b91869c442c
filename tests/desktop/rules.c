/* [rule] sections, on windows that know nothing of Fanlight. */
#include "tests/fixture/scene.h"

#define RULE "[rule test]\ntitle = notes*\n"

static struct win *open_under(const char *config)
{
	SESSION_START(.config = config);
	return WIN_OPEN(app_connect(NOTES), "notes", BLUE);
}

static void save(const char *config)
{
	folder_write("config.ini", config);
	ctl_event("config_reloaded");
	loop_settle();
}

static void retitle(struct win *win, const char *title)
{
	xdg_toplevel_set_title(win->toplevel, title);
	loop_settle();
}

static void act(const char *title, const char *action)
{
	process_output("fanlightctl window %s %s", ctl_field(ctl_window(title), "id"), action);
}

static const struct {
	const char *keys, *frame;
} places[] = {
	{"gravity = right,bottom\nsize = 480x270", "800 450 480 270"},
	{"gravity = right, bottom\nx = 20\ny = 10", "860 410 400 300"},
	{"gravity = top|left\nsize = match x 100", "0 0 1280 100"},
	{"size = 200×100", "540 310 200 100"},
	{"state = maximized", WHOLE_SCREEN},
	{"state = fullscreen", WHOLE_SCREEN},
	{"size = 10x10\n[rule later]\nsize = 200x100\n[rule other]\ntitle = x\nsize = 9x9",
     "540 310 200 100"},
	{"package = org.example.Other\nstate = maximized", CENTRED},
	{"dialog = true\nstate = maximized", CENTRED},
};

TEST_EACH(a_rule_places_a_window_from_its_first_frame, places)
{
	open_under(arena_printf(RULE "%s", row->keys));
	ASSERT_FRAME("notes", row->frame);
	ASSERT_AREA(BLUE, row->frame);
}

TEST(the_first_configure_has_the_rules_size)
{
	ASSERT_HEARD(open_under(RULE "size = 480x270"), "configure",
	             "configure 480 270; configure 480 270 activated");
}

TEST(a_place_is_applied_once_for_each_time_that_its_rule_starts_to_match)
{
	struct win *notes = open_under(RULE "gravity = left,top");
	act("notes", "move 100 100");
	retitle(notes, "notes 2");
	save("[rule first]\nalpha = 1\n" RULE "gravity = left,top");
	ASSERT_FRAME("notes 2", "100 100 400 300");
	ASSERT_FIELD(ctl_window("notes 2"), "rules", "[ \"first\", \"test\" ]");
	retitle(notes, "other");
	retitle(notes, "notes");
	ASSERT_FRAME("notes", "0 0 400 300");
	save(RULE "gravity = right,top");
	ASSERT_FRAME("notes", "880 0 400 300");
}

TEST(flags_and_alpha_hold_while_their_rule_matches)
{
	struct win *notes = open_under(RULE "flags = keep_screen_on\nalpha = 50%");
	ASSERT_FIELD(ctl("{'command': 'status'}"), "kept_awake", "true");
	ASSERT_FIELD(ctl_window("notes"), "alpha", "0.5");
	retitle(notes, "other");
	ASSERT_FIELD(ctl("{'command': 'status'}"), "kept_awake", "false");
	ASSERT_AREA(BLUE, CENTRED);
}

TEST(secure_stays_when_the_title_changes_until_the_user_lifts_it)
{
	struct win *notes = open_under(RULE "flags = secure");
	ASSERT_AREA(BLUE, "nowhere");
	retitle(notes, "other");
	save("[rule first]\nalpha = 1\n" RULE "flags = secure\nx = 0");
	ASSERT_AREA(BLUE, "nowhere");
	win_unmap(notes);
	win_commit(notes);
	ASSERT_AREA(BLUE, "nowhere");
	retitle(notes, "other");
	act("other", "secure off");
	ASSERT_AREA(BLUE, CENTRED);
	retitle(notes, "notes");
	ASSERT_AREA(BLUE, "nowhere");
	save("");
	ASSERT_AREA(BLUE, CENTRED);
}

TEST(a_dialog_of_a_secure_window_is_secure)
{
	struct win *notes = open_under(RULE "flags = secure");
	struct win *dialog = WIN_CREATE(notes->app, "dialog", RED);
	xdg_toplevel_set_parent(dialog->toplevel, notes->toplevel);
	win_commit(dialog);
	ASSERT_STACK("*dialog notes");
	ASSERT_AREA(RED, "nowhere");
}

TEST(a_rule_never_grants_and_the_log_names_the_grant)
{
	open_under(RULE "type = application_overlay\nflags = show_when_locked\ngravity = left,top");
	ASSERT_FIELD(ctl_window("notes"), "type", "base_application");
	ck_assert(!strstr(ctl_field(ctl_window("notes"), "flags"), "show_when_locked"));
	const struct stream *log = &session_process()->err;
	AWAIT(strstr(log->text, "fanlightctl grant " NOTES " overlay"));
	AWAIT(strstr(log->text, "fanlightctl grant " NOTES " lock-screen"));

	ctl_grant(NOTES, "overlay");
	AWAIT_TEXT(ctl_field(ctl_window("notes"), "type"), "application_overlay");
	ASSERT_AREA(BLUE, "0 0 400 300");
	ctl_revoke(NOTES, "overlay");
	AWAIT_TEXT(ctl_field(ctl_window("notes"), "type"), "base_application");
}

TEST(a_plain_window_can_be_a_bar_or_the_wallpaper)
{
	struct win *bar =
		open_under("[grants]\n" NOTES " = system\n" RULE "type = status_bar\nsize = match x 30\n"
	               "flags = not_focusable\n[rule paper]\ntitle = paper\ntype = wallpaper\n"
	               "[rule big]\ntitle = big\nstate = maximized");
	WIN_OPEN(bar->app, "big", RED);
	WIN_OPEN(bar->app, "paper", GREEN);
	ASSERT_STACK("notes *big paper");
	ASSERT_FRAME("big", "0 30 1280 690");
}

TEST(a_rule_that_pins_is_the_apps_own_request_unless_it_names_the_package)
{
	open_under(RULE "state = pinned\nsize = 1280x720");
	ASSERT_FIELD(ctl_window("notes"), "pinned", "true");
	ASSERT_FIELD(ctl_window("notes"), "frame/width", "905");
	ctl_revoke(NOTES, "pin");
	ASSERT_FIELD(ctl_window("notes"), "pinned", "false");
	save(RULE "package = " NOTES "\nstate = pinned\nsize = 1280x720");
	ASSERT_FIELD(ctl_window("notes"), "pinned", "true");
	ASSERT_FRAME("notes", WHOLE_SCREEN);
}

TEST(a_window_that_opens_pinned_chooses_its_own_size)
{
	ASSERT_HEARD(open_under(RULE "state = pinned"), "configure",
	             "configure 0 0; configure 0 0 activated");
	ASSERT_FRAME("notes", CENTRED);
}

TEST(focus_false_opens_it_on_top_without_the_keyboard_until_it_is_clicked)
{
	SESSION_START(.config = RULE "focus = false");
	WIN_OPEN(app_connect(NULL), "terminal", RED);
	WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	ASSERT_STACK("notes *terminal");
	ctl_click(640, 360);
	ASSERT_STACK("*notes terminal");
}

TEST(open_false_refuses_it_and_tells_its_toolkit_to_close_it)
{
	struct win *notes = open_under(RULE "open = false");
	ASSERT_STACK("");
	ASSERT_HEARD(notes, "close", "close");
	ASSERT_FIELD(ctl_event("window_rejected"), "reason", "rule");
}

TEST(a_window_in_use_is_only_taken_away_and_comes_back_when_the_rule_goes)
{
	struct win *notes = open_under("");
	save(RULE "open = false");
	AWAIT_STACK("");
	save("");
	AWAIT_STACK("*notes");
	ASSERT_HEARD(notes, "close", "");
}

TEST(a_rule_names_a_display_and_minimizes)
{
	SESSION_START(.config = RULE "display = HEADLESS-2\nstate = minimized");
	ctl("{'command': 'display add', 'width': 800, 'height': 600}");
	WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	ASSERT_FIELD(ctl_window("notes"), "display", "HEADLESS-2");
	ASSERT_FIELD(ctl_window("notes"), "hidden_by", "minimized");
}

TEST(a_rule_of_the_same_name_replaces_a_built_in_one)
{
	SESSION_START(.config = "");
	struct win *safe = WIN_CREATE(app_connect(NULL), "safe", BLUE);
	xdg_toplevel_set_app_id(safe->toplevel, "org.keepassxc.KeePassXC");
	win_commit(safe);
	ASSERT_AREA(BLUE, "nowhere");
	save("[rule passwords]");
	ASSERT_AREA(BLUE, CENTRED);
}

TEST(a_rule_gives_a_caption_and_takes_it_away)
{
	SESSION_START(.config = RULE "caption = true", .shell = true);
	struct win *notes = WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	AWAIT_TEXT(ctl_field(ctl_window("notes"), "frame/height"), "340");
	retitle(notes, "other");
	AWAIT_TEXT(ctl_field(ctl_window("other"), "frame/height"), "300");
}
