/* Fanlight in a window of another compositor, or of an X server. */
#include <signal.h>
#include <stdlib.h>

#include "tests/fixture/scene.h"

static const char *const backends[] = {"wayland", "x11"};

/* Returns once the red window in it has the keyboard. The process prints that window's events. */
static struct process *start_nested(const char *backend)
{
	struct process *nested = process_start(
		"fanlight --backend %s --no-shell --size 400x300 -- fanlight-window --color ff0000",
		backend);
	process_event(nested, "focus");
	return nested;
}

TEST(a_nested_fanlight_shows_its_windows_and_passes_input_on)
{
	struct process *nested = start_nested("wayland");
	AWAIT_AREA(RED, CENTRED);

	/* The back end takes its position from motion alone, so the pointer enters first. */
	ctl_move(POINTER, 445, 225);
	ctl_click(450, 230);
	ASSERT_FIELD(process_event(nested, "press"), "x", "10");
	ctl_type("a");
	ASSERT_FIELD(process_event(nested, "key"), "key", "a");
}

TEST(an_x_servers_input_reaches_the_windows)
{
	scene_x_server();
	struct process *nested = start_nested("x11");
	process_output("xdotool mousemove 5 15 mousemove 10 20 click 1 key a");
	ASSERT_FIELD(process_event(nested, "press"), "x", "10");
	ASSERT_FIELD(process_event(nested, "key"), "key", "a");
}

TEST_EACH(it_exits_when_its_host_dies, backends)
{
	struct process *host;
	if (strcmp(*row, "x11") == 0) {
		host = scene_x_server();
	} else {
		host = process_start("fanlight --backend headless --no-shell -- "
		                     "sh -c 'echo $WAYLAND_DISPLAY && exec fanlight-window'");
		setenv("WAYLAND_DISPLAY", stream_line(&host->out), 1);
	}
	struct process *with_command = start_nested(*row);
	struct process *bare = process_start("fanlight --backend %s", *row);
	stream_find(&bare->err, "fanlight: ready");

	/* An X server that is killed outright leaves its socket behind. */
	process_stop(host, strcmp(*row, "x11") == 0 ? SIGTERM : SIGKILL);
	ck_assert_int_eq(process_wait(with_command), 0);
	ck_assert_int_eq(process_wait(bare), 0);
}
