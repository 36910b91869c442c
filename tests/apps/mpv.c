/* mpv, which draws with no toolkit. */
#include "tests/apps/program.h"

#define PLAYER "paused: *"

TEST(a_video_pauses_goes_fullscreen_snaps_and_gets_its_size_back)
{
	program_begin("mpv", "");
	struct process *mpv =
		program_start("mpv --vo=wlshm --no-osc --really-quiet --title='paused: ${pause}' "
	                  "av://lavfi:color=lime:size=480x270:rate=2,format=rgb24");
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
