#include "tests/client/look.h"

TEST_FIXTURE(session_set_up, session_tear_down)

void look_click_accent(void)
{
	struct fanlight_frame box = screen_await_color(LOOK(ACCENT));
	ctl_click(box.x + box.width / 2, box.y + box.height / 2);
}
