/* programs/Notes.java, on X11, with no setting made for it. */
#include "tests/apps/program.h"

#define NOTES "Notes: *"

/* Launched by the compositor, since what that puts in the environment is part of the matter. */
static struct fanlight_frame open_notes(const char *scenario)
{
	program_begin(scenario, "[keys]\nSuper+j = exec java tests/apps/programs/Notes.java");
	ctl_key("Super_L+j");
	struct fanlight_frame frame = program_await(NOTES);
	program_await_pixel(frame.x + frame.width - 20, frame.y + frame.height - 20, GREEN, true);
	return frame;
}

TEST(it_draws_all_of_its_window_at_each_size)
{
	struct fanlight_frame before = open_notes("swing-sizes");
	program_drag_to_edge(NOTES, "Left");
	program_await_pixel(620, 700, GREEN, true);
	program_snap(NOTES, "Up");
	program_await_pixel(1260, 700, GREEN, true);
	program_restore(NOTES, before);
	program_close(NOTES);
}

TEST(its_menu_takes_a_click_and_its_dialogs_share_the_keyboard)
{
	open_notes("swing-dialogs");
	struct fanlight_frame page = screen_await_box(NULL, GREEN);
	program_open_menu_at("left", page.x + 15, page.y - 10);
	ctl_click(page.x + 40, page.y + 15);
	program_await("Input");
	ctl_type("milk\n");
	program_await("Notes: milk");

	program_open_menu("Alt_L+e");
	ctl_key("f");
	program_await("Find: ");
	ctl_type("tea");
	program_await("Find: tea");
	ctl_click(page.x + page.width - 20, page.y + page.height - 20);
	program_await(NOTES);
	ctl_type(", eggs");
	program_await("Notes: milk, eggs");
}
