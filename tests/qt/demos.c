/* The two bubbles in client-demos/. */
#include "tests/qt/puppet.h"

static const struct {
	const char *program, *title, *toast;
} demos[] = {
	{NULL, "Qt bubble", "*Hello from Qt"},
	{"client-demos/qml/bubble.qml", "QML bubble", "*Hello from QML"},
};

TEST_EACH(a_bubble_is_dragged_toasts_and_closes, demos)
{
	desk_start(NO_DESKTOP);
	ctl_grant(ASKER, "overlay");
	if (row->program) {
		puppet_start(arena_printf(QUICK " %s", row->program));
	} else {
		process_start(AS_ASKER " %s/client-demos/fanlight-demo-qt", BUILD_ROOT);
	}
	desk_await(row->title);
	ASSERT_FIELD(ctl_window(row->title), "type", "application_overlay");
	struct fanlight_frame start = ctl_box(ctl_window(row->title)), box = start;

	/* It asks for the move once it has seen one begin. */
	ctl_down(POINTER, start.x + 40, start.y + 40);
	for (int tries = 0; tries < 5000 && box.y == start.y; tries++) {
		ctl_move(POINTER, start.x + 40, start.y + 60 + tries % 2);
		box = ctl_box(ctl_window(row->title));
	}
	ctl_move(POINTER, 640, 200);
	ctl_up(POINTER, 640, 200);
	box = ctl_box(ctl_window(row->title));
	ck_assert_int_eq(box.x, 600);
	ASSERT_TOASTS("");

	ctl_click(box.x + 40, box.y + 40);
	AWAIT_TEXT(ctl_toasts(), row->toast);
	ctl_click_with("right", box.x + 40, box.y + 40);
	desk_await_gone(row->title);
}
