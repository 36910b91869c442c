/* Going back in real toolkits, on Wayland and on X11. */
#include "tests/everyday/puppet.h"

static void swipe_back(void)
{
	ctl_down(0, 2, 500);
	ctl_move(0, 100, 500);
	ctl_up(0, 100, 500);
}

TEST_EACH(a_swipe_closes_a_menu_then_its_dialog_and_leaves_the_main_window, puppet_toolkits)
{
	desk_start_everyday("[desktop]\nmode = single\nnavigation = gestures\n");
	ctl("{'command': 'clock freeze'}");
	struct puppet *app = puppet_start(*row);
	PUPPET_OPEN(app, "document", RED);
	PUPPET_OPEN(app, "find", BLUE, .parent = "document", .modal = true);
	puppet_set_menu(app, "find", GREEN, 120, 40);
	ctl_advance(1000);
	struct fanlight_frame page = screen_await_box(NULL, BLUE);
	ctl_click_with("right", page.x + 50, page.y + 60);
	screen_await_box(NULL, GREEN);
	swipe_back();
	AWAIT_FACT(app, "find", "menu", "closed");
	desk_await("find");
	swipe_back();
	desk_await_gone("find");
	swipe_back();
	ctl_type("milk");
	AWAIT_FACT(app, "document", "text", "milk");
}
