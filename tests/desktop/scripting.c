/* What a shell script needs to work one window: its picture, its coordinates, and its rest. */
#include <signal.h>

#include "tests/fixture/scene.h"

#define APP "org.example.Scripted"

static struct win *open_tile(const char *title, uint32_t color, int x, int y, int side)
{
	return WIN_OPEN(scene_app_with(APP, "overlay"), title, color,
	                .type = FANLIGHT_TYPE_APPLICATION_OVERLAY, .flags = FANLIGHT_FLAG_NOT_FOCUSABLE,
	                AT(x, y, side, side));
}

static int id_of(const char *title)
{
	return ctl_number(ctl_window(title), "id");
}

TEST(a_windows_picture_has_only_that_window)
{
	open_tile("below", BLUE, 100, 50, 80);
	open_tile("above", RED, 120, 60, 20);
	struct json_object *shot = ctl("{'command': 'screenshot', 'window': %d}", id_of("below"));
	struct screen screen = {ctl_number(shot, "width"), ctl_number(shot, "height"),
	                        ctl_field(shot, "pixels")};
	ck_assert_str_eq(screen_area(screen, BLUE), "0 0 80 80");
	ck_assert_str_eq(screen_area_without(screen, BLUE), "nowhere");
	ASSERT_CONTAINS(process_output("fanlightctl --json screenshot --window %d %s", id_of("above"),
	                               folder_path("above.png")),
	                "{\"width\":20,\"height\":20,\"file\"");

	ASSERT_CONTAINS(ctl_error("{'command': 'screenshot', 'window': 9999}"), "no window 9999");
	ctl_revoke(APP, "overlay");
	ASSERT_CONTAINS(ctl_error("{'command': 'screenshot', 'window': %d}", id_of("below")),
	                "is hidden: permission");
}

TEST(a_picture_is_not_sent_again_while_it_is_the_same)
{
	const char *again = arena_printf("{'command': 'screenshot', 'unless': '%s'}",
	                                 ctl_field(ctl("{'command': 'screenshot'}"), "edition"));
	ck_assert_ptr_null(ctl("%s", again));
	open_tile("new", BLUE, 0, 0, 8);
	ASSERT_FIELD(ctl("%s", again), "width", "1280");
}

TEST(input_can_be_relative_to_a_window)
{
	struct win *tile = open_tile("tile", BLUE, 300, 200, 80);
	process_output("fanlightctl input tap --count 2 --window %d 10 20", id_of("tile"));
	loop_settle();
	ASSERT_HEARD(tile, "touch_down", "touch_down 0 10 20; touch_down 0 10 20");
	ASSERT_CONTAINS(ctl_error("{'command': 'input click', 'window': 9999, 'x': 1, 'y': 1}"),
	                "no window 9999");
}

TEST(surfaces_say_where_a_popup_is)
{
	struct win *tile = open_tile("tile", BLUE, 300, 200, 80);
	win_commit(win_create_popup(tile, RED, 5, 6, 30, 20));
	struct json_object *surfaces = ctl("{'command': 'surfaces'}");
	ck_assert_str_eq(ctl_column(surfaces, "kind"), "window popup");
	ck_assert_str_eq(ctl_column(surfaces, "geometry/x"), "300 305");
	ASSERT_CONTAINS(process_output("fanlightctl surfaces"), "30x20 at 305,206");
}

/* It must rest for an hour, or is never to be waited for, so the machine's speed decides nothing.
 */
TEST(wait_still_ends_with_a_rest_or_a_time_out_or_its_window)
{
	struct win *tile = open_tile("tile", BLUE, 0, 0, 80);
	int id = id_of("tile");
	process_output("fanlightctl wait still --window %d", id);
	struct process *hasty = process_run("fanlightctl wait still --for 3600000 --timeout 0");
	ck_assert_int_eq(hasty->status, 1);
	ASSERT_CONTAINS(hasty->err.text, "never rested for 3600000 ms");

	struct process *patient =
		process_start("fanlightctl wait still --window %d --for 3600000 --timeout 3600", id);
	app_kill(tile->app);
	stream_find(&patient->err, "there is no window");
}

TEST(a_subscriber_is_not_dropped_for_one_large_answer)
{
	ctl("{'command': 'display add', 'name': 'large', 'width': 2560, 'height': 1440}");
	struct process *reader = process_start(
		"python3 -c \"import os, signal, socket; s = socket.socket(socket.AF_UNIX); "
		"signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGUSR1]); "
		"s.connect(os.environ['FANLIGHT_SOCKET']); f = s.makefile(); "
		"s.send(open('%s', 'rb').read()); f.readline(); f.read(1); print('asked', flush=True); "
		"signal.sigwait([signal.SIGUSR1]); f.readline(); print(f.readline(), flush=True)\"",
		folder_write("requests", "{\"command\":\"events\"}\n"
	                             "{\"command\":\"screenshot\",\"display\":\"large\"}\n"));
	stream_find(&reader->out, "asked");
	ctl("{'command': 'toast', 'text': 'meanwhile'}");
	kill(reader->pid, SIGUSR1);
	stream_find(&reader->out, "meanwhile");
}
