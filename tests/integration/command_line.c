/* The `fanlight` program, with and without a command. */
#include <signal.h>

#include "tests/fixture/scene.h"

#define FANLIGHT "fanlight --backend headless --no-shell "

static const struct {
	const char *command;
	int status;
} endings[] = {
	{"true", 0},
	{"sh -c 'exit 7'", 7},
	{"sh -c 'kill -TERM $$'", 128 + SIGTERM},
	{"no-such-program", 127},
};

TEST_EACH(fanlight_exits_with_its_commands_status, endings)
{
	ck_assert_int_eq(process_run(FANLIGHT "-- %s", row->command)->status, row->status);
}

TEST(the_command_talks_to_the_new_compositor_even_with_no_runtime_folder)
{
	const char *displays = process_output("env -u XDG_RUNTIME_DIR " FANLIGHT
	                                      "--size 640x480 -- fanlightctl --json displays");
	ASSERT_FIELD(arena_keep(json_tokener_parse(displays)), "0/width", "640");
}

TEST(stopping_fanlight_stops_its_command)
{
	struct process *fanlight = process_start(FANLIGHT "-- fanlight-window");
	process_event(fanlight, "added");
	ck_assert_int_eq(process_stop(fanlight, SIGTERM), 0);
}

TEST(a_bad_option_or_config_stops_fanlight_with_the_cause)
{
	struct process *option = process_run("fanlight --backend crt");
	ck_assert_int_eq(option->status, 2);
	ASSERT_CONTAINS(option->err.text, "crt");

	struct process *config =
		process_run(FANLIGHT "--config %s", folder_write("bad.ini", "[toasts]\norder = random\n"));
	ck_assert_int_eq(config->status, 1);
	ASSERT_CONTAINS(config->err.text, "bad.ini:2");
}
