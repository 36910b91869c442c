/* The buttons that ask for windows which are refused. */
#include "tests/demos/demo.h"
#include "util/count.h"

TEST(each_button_shows_its_refusal_and_leaves_no_window)
{
	static const char *const refusals[] = {
		"bad_app_token (missing): token null is not valid; is your activity running?",
		"bad_app_token (unknown): the token was not issued",
		"bad_app_token (revoked): the token is no longer valid",
		"not_app_token (wrong_kind): application needs an activity's token",
		"bad_subwindow_token (wrong_kind): application_panel needs its parent",
		"bad_subwindow_token (nested_sub_window): a sub-window cannot have",
		"bad_app_token (missing): token null is not valid; enqueue a custom toast",
		"permission_denied (not_granted): ",
	};
	struct process *demo = demo_start("bad-token", "*Bad tokens");
	ASSERT_AREA(DANGER, "nowhere");
	for (size_t i = 0; i < COUNT(refusals); i++) {
		ctl_key("Return Tab");
		ASSERT_CONTAINS(demo_says(demo, "): "), refusals[i]);
		AWAIT_STACK("*Bad tokens");
	}
	screen_await_color(DANGER);
	demo_stop(demo);
}
