/* The list of keys, and the hint that points to it. */
#include "shell/help/actions.h"
#include "tests/fixture/desk.h"

#define TITLE "Keyboard shortcuts"
#define ROW_HEIGHT 40
#define OWN_KEYS "[shell]\n" NO_DESKTOP "[keys]\ndefaults = false\nSuper+/ = help\n"

static bool is_worded(const char *action)
{
	for (size_t i = 0; i < action_words_count; i++) {
		if (action_words[i].name && strcmp(action_words[i].name, action) == 0) {
			return true;
		}
	}
	return false;
}

TEST(every_action_has_its_words)
{
	struct process *process =
		process_run("fanlight --config %s", folder_write("bad.ini", "[keys]\nF1 = ?"));
	const char *start = "the actions are: none, ", *line = stream_find(&process->err, start);
	char *rest = (char *)arena_printf("%s", strstr(line, start) + strlen(start));
	ASSERT_CONTAINS(rest, "previous_track");
	for (char *action; (action = strsep(&rest, ",\n")) && *action;) {
		ck_assert_msg(is_worded(action + (*action == ' ')), "%s has no words", action);
	}
}

static const char *height(void)
{
	return ctl_field(ctl_window(TITLE), "frame/height");
}

/* The number of lines shows in the panel's height. */
TEST(the_list_follows_the_config_and_leaves_out_what_cannot_fire)
{
	SESSION_START(.shell = true, .config = OWN_KEYS);
	process_output("fanlightctl toast ready");
	process_output("fanlightctl wait window --type toast");
	ctl_key("super+slash");
	desk_await_focus(TITLE);
	int two_lines = ctl_number(ctl_window(TITLE), "frame/height");
	folder_write("config.ini",
	             OWN_KEYS "F2 = lock\nF3 = none\nGreek_alpha = quit\n"
	                      "Alt+1 = workspace 1\nAlt+2 = workspace 2\nAlt+3 = workspace 3");
	AWAIT_TEXT(height(), arena_printf("%d", two_lines + 3 * ROW_HEIGHT));
	ctl_key("super+slash");
	desk_await_gone(TITLE);
}

static const struct {
	const char *layout, *keys;
} hints[] = {{"us", "Super+/"}, {"fr", "Super+/"}, {"de", "Super+F1"}};

TEST_EACH(the_first_start_names_keys_that_work_on_the_layout_and_stores_that, hints)
{
	SESSION_START(.shell = true, .no_harness = true,
	              .config = arena_printf("[input]\nlayout = %s", row->layout));
	AWAIT_TEXT(ctl_toasts(), arena_printf("*Press %s to see the keyboard shortcuts", row->keys));
	ASSERT_CONTAINS(process_output("cat %s", folder_path("home/.local/state/fanlight/hints.ini")),
	                "version = 1\nkeys = shown");
}
