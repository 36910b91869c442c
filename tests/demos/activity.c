/* The activity with a dialog and a popup menu. */
#include "tests/demos/demo.h"

#define ALONE "*base_application"

TEST(the_menu_opens_a_note_and_a_touch_outside_cancels_it)
{
	struct process *demo = demo_start("activity", "*Notes");
	ctl_key("Return");
	AWAIT_TEXT(demo_types(), "*application_panel base_application");
	ctl_key("Down Return");
	demo_says(demo, "Opened Ideas");
	AWAIT_TEXT(demo_types(), ALONE);

	ctl_key("Return");
	AWAIT_TEXT(demo_types(), "*application_panel base_application");
	struct fanlight_frame notes = ctl_box(ctl_window("Notes"));
	ctl_tap(notes.x + 30, notes.y + notes.height / 2);
	demo_says(demo, "Cancelled");
	AWAIT_TEXT(demo_types(), ALONE);
	demo_stop(demo);
}

TEST(escape_cancels_the_dialog_and_its_button_confirms)
{
	struct process *demo = demo_start("activity", "*Notes");
	ctl_key("Tab Return");
	AWAIT_TEXT(demo_types(), "*application base_application");
	ctl_key("Escape");
	demo_says(demo, "Cancelled");
	AWAIT_TEXT(demo_types(), ALONE);

	ctl_key("Return");
	AWAIT_TEXT(demo_types(), "*application base_application");
	struct fanlight_frame dialog = ctl_box(demo_top_window());
	struct screen screen = screen_capture(NULL);
	int x = dialog.x + dialog.width - 40, y = dialog.y + dialog.height;
	while (y > dialog.y && screen_pixel(screen, x, y) != ACCENT) {
		y--;
	}
	ctl_click(x, y - 8);
	demo_says(demo, "Cleared the note");
	AWAIT_TEXT(demo_types(), ALONE);
	demo_stop(demo);
}
