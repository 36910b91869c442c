/* Rules on the windows of real toolkits, Wayland's and X11's. */
#include "tests/everyday/puppet.h"

TEST_EACH(a_ruled_window_is_pinned_in_its_corner_and_another_is_secure, puppet_toolkits)
{
	desk_start_everyday("[rule video]\ntitle = vid*\nstate = pinned\ngravity = right,bottom\n"
	                    "size = 480x270\nfocus = false\n"
	                    "[rule safe]\ntitle = safe\nflags = secure\nstate = maximized");
	struct puppet *app = puppet_start(*row);
	PUPPET_OPEN(app, "safe", RED);
	PUPPET_OPEN(app, "video", GREEN);
	AWAIT_TEXT(ctl_frame("video"), "800 450 480 270");
	ctl_type("a");
	AWAIT_FACT(app, "safe", "text", "a");
	ctl_click(100, 300);
	AWAIT_PIXEL(1200, 650, GREEN);
	ASSERT_AREA(RED, "nowhere");
}
