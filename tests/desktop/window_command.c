/* fanlightctl window ID ACTION. */
#include <unistd.h>

#include "tests/fixture/scene.h"

static struct win *open_two(void)
{
	SESSION_START(.config = "");
	struct win *notes = WIN_OPEN(app_connect(NULL), "notes", BLUE);
	WIN_OPEN(app_connect(NULL), "other", RED, .own_width = 50, .own_height = 50);
	ctl("{'command': 'display add', 'width': 800, 'height': 600}");
	return notes;
}

static struct process *act(const char *action)
{
	return process_run("fanlightctl window %s %s", ctl_field(ctl_window("notes"), "id"), action);
}

static const struct {
	const char *action, *field, *value;
} actions[] = {
	{"focus", "focused", "true"},
	{"minimize", "hidden_by", "minimized"},
	{"maximize", "frame/width", "1280"},
	{"fullscreen", "frame/height", "720"},
	{"pin", "pinned", "true"},
	{"move -20 30", "frame/x", "-20"},
	{"move 20 30", "surface/y", "30"},
	{"resize 500x200", "frame/width", "500"},
	{"display HEADLESS-2", "display", "HEADLESS-2"},
	{"secure on", "flags/1", "secure"},
	{"alpha 0.5", "alpha", "0.5"},
	{"workspace 2", "workspace", "2"},
};

TEST_EACH(each_action_shows_in_the_list_of_windows, actions)
{
	open_two();
	ck_assert_int_eq(act(row->action)->status, 0);
	ASSERT_FIELD(ctl_window("notes"), row->field, row->value);
}

TEST(restore_undoes_minimizing_and_then_a_mode_and_close_asks_the_app)
{
	struct win *notes = open_two();
	act("maximize");
	act("minimize");
	act("restore");
	ASSERT_STACK("*notes other");
	ASSERT_FRAME("notes", WHOLE_SCREEN);
	act("restore");
	ASSERT_FRAME("notes", CENTRED);
	act("close");
	ASSERT_HEARD(notes, "close", "close");
	ck_assert_int_eq(ctl_number(ctl_window("notes"), "pid"), getpid());
}

static const struct {
	const char *action;
	int status;
	const char *words;
} mistakes[] = {
	{"jump", 1, "no action \"jump\""},     {"move 1", 2, "needs Y"},
	{"pin now", 2, "unexpected argument"}, {"resize big", 2, "WxH"},
	{"secure maybe", 2, "on or off"},      {"display DP-9", 1, "no display named"},
	{"workspace 10", 1, "from 1 to 9"},    {"alpha 0", 1, "alpha"},
};

TEST_EACH(a_mistake_is_named, mistakes)
{
	open_two();
	const struct process *process = act(row->action);
	ck_assert_int_eq(process->status, row->status);
	ASSERT_CONTAINS(process->err.text, row->words);
}

TEST(what_the_app_has_made_secure_stays_so)
{
	SESSION_START(.config = "");
	WIN_OPEN(scene_app_with(BUBBLE, "overlay"), "notes", BLUE,
	         .type = FANLIGHT_TYPE_APPLICATION_OVERLAY, .flags = FANLIGHT_FLAG_SECURE);
	ASSERT_CONTAINS(act("secure off")->err.text, "the app itself");
	ASSERT_CONTAINS(act("pin")->err.text, "application_overlay");
	ASSERT_CONTAINS(process_run("fanlightctl window 9999 pin")->err.text, "no window 9999");
}
