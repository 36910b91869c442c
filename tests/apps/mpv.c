/* mpv, which draws with no toolkit. */
#include "tests/apps/program.h"

#define PLAYER "paused: *"
#define FILM "av://lavfi:color=lime:size=480x270:rate=2,format=rgb24"

TEST(a_video_pauses_goes_fullscreen_snaps_and_gets_its_size_back)
{
	program_begin("mpv", "");
	struct process *mpv =
		program_start("mpv --vo=wlshm --no-osc --really-quiet --title='paused: ${pause}' " FILM);
	struct fanlight_frame before = program_await("paused: no");
	program_await_pixel(640, 380, GREEN, true);
	ctl_key("space");
	program_await("paused: yes");

	ctl_key("f");
	program_await_pixel(4, 4, GREEN, true);
	program_await_pixel(1275, 715, GREEN, true);
	program_await(PLAYER);
	ctl_key("Escape");
	program_await_pixel(600, 4, BAR_COLOR, true);
	program_await_pixel(before.x - 10, 380, GREEN, false);
	ck_assert_int_eq(program_await(PLAYER).width, before.width);

	program_drag_to_edge(PLAYER, "Right");
	program_await_pixel(1270, 380, GREEN, true);
	program_restore(PLAYER, before);
	program_close(PLAYER);
	ck_assert_int_eq(process_wait(mpv), 0);
}

TEST(ontop_on_x11_keeps_it_above_a_maximized_window)
{
	program_begin("mpv-ontop", "");
	program_start(ON_X11 " mpv --vo=x11 --ontop --no-osc --really-quiet --title=video " FILM);
	program_await("video");
	ck_assert_str_eq(program_field("video", "pinned"), "true");

	program_start("foot --maximized --title terminal");
	ck_assert_int_eq(program_await("terminal").width, 1280);
	ctl_click(100, 600);
	program_await("terminal");
	program_await_pixel(640, 380, GREEN, true);

	/* T is mpv's key for the same option. */
	ctl_click(640, 380);
	program_await("video");
	ctl_key("T");
	UNTIL(strcmp(program_field("video", "pinned"), "false") == 0);
	ctl_click(100, 600);
	program_await_pixel(640, 380, GREEN, false);
}
