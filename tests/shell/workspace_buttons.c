/* The workspaces in the bar. */
#include "tests/fixture/desk.h"
#include "tests/fixture/scene.h"

#define CURRENT_COLOR 0x465169

TEST(a_click_goes_to_a_workspace_in_use)
{
	desk_start(TABS_ONLY);
	desk_await("Status bar");
	WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	ctl_key("super+3");
	struct fanlight_frame third = screen_await_color(CURRENT_COLOR);
	ctl_click(third.x - third.width / 2, BAR_MIDDLE);
	desk_await_focus("notes");
	AWAIT_AREA(CURRENT_COLOR, "nowhere");
}
