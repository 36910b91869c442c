/* GIMP. Version 2 is an X11 program. */
#include "tests/apps/program.h"

#define IMAGE "*green* GIMP"

TEST(a_picture_is_painted_on_scaled_in_a_dialog_and_saved)
{
	program_begin("gimp", "");
	folder_write("home/green.ppm", "P3 1 1 255 0 255 0\n");
	struct process *gimp = program_start("gimp green.ppm");
	struct fanlight_frame before = program_await(IMAGE);

	program_open_menu("Alt_L+i");
	ctl_key("s");
	program_await("Scale Image");
	ctl_type("300\t");
	ctl_key("Alt_L+s");
	program_await("*300x300*");

	program_drag_to_edge(IMAGE, "Up");
	ctl_key("1 n");
	program_await(IMAGE);
	struct fanlight_frame canvas = screen_await_box(NULL, GREEN);
	int x = canvas.x + canvas.width / 2, y = canvas.y + canvas.height / 2;
	ctl_drag(x - 80, y, x + 80, y);
	program_await_pixel(x, y, 0x000000, true);
	program_restore(IMAGE, before);

	ctl_key("Control_L+s");
	program_await("Save Image");
	ctl_key("Return");
	program_await_output("head -c 8 green.xcf", "gimp xcf");
	program_await("green.xcf*");
	program_close(IMAGE);
	ck_assert_int_eq(process_wait(gimp), 0);
}
