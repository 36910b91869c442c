/* What each shell offers when Tab is pressed. */
#include "tests/fixture/fixture.h"

static const char *press_tab(const char *shell, const char *line)
{
	return process_output("tests/install/press-tab.sh %s %s %s '%s'", folder_path("home"),
	                      BUILD_ROOT, shell, line);
}

static const char *const shells[] = {"bash", "zsh", "fish"};

TEST_EACH(each_program_completes_in_each_shell, shells)
{
	ck_assert_str_eq(press_tab(*row, "fanlight --ver"), "--verbose --version\n");
	ck_assert_str_eq(press_tab(*row, "fanlightctl toa"), "toast toasts\n");
	ck_assert_str_eq(press_tab(*row, "fanlight-window --custom-toast "), "long short\n");
}

static const struct {
	const char *line, *offered;
} cases[] = {
	{"fanlight --backend ", "auto drm headless wayland x11"},
	{"fanlight --size ", ""},
	{"fanlight --verbose -- fanlightc", "fanlightctl"},
	{"fanlightctl --json clock ", "advance date freeze"},
	{"fanlightctl toast --", "--help --json --key --long --package"},
	{"fanlightctl toasts ", "cancel"},
	{"fanlightctl toasts cancel --", "--help --json --key --package"},
	{"fanlightctl input click --button ", "left middle right"},
	{"fanlightctl grant org.example.Bubble c", "capture clipboard"},
	{"fanlightctl screenshot --display H", "HEADLESS-1"},
	{"fanlightctl wait window --type application_o", "application_overlay"},
	{"fanlightctl nonsense ", ""},
	{"fanlight-window --gravity left,to", "left,top"},
};

TEST_EACH(values_come_from_the_help_the_protocol_and_the_compositor, cases)
{
	ck_assert_str_eq(press_tab("bash", row->line), arena_printf("%s\n", row->offered));
}

TEST(every_command_in_the_table_is_offered)
{
	const char *table = "sed -nE 's/^\t\\{\"([a-z]+)[ \"].*/\\1/p' tools/ctl/commands.c | "
						"LC_ALL=C sort -u | paste -sd ' '";
	ck_assert_str_eq(press_tab("bash", "fanlightctl "),
	                 process_output("sh %s", folder_write("list", table)));
}
