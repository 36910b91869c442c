/* What every program does in its first minute, in each toolkit. */
#include "tests/everyday/puppet.h"

#include <stdlib.h>

TEST_EACH(a_window_and_its_dialog_take_typing_in_turn_and_its_menu_takes_a_click, puppet_toolkits)
{
	desk_start_everyday("");
	struct puppet *app = puppet_start(*row);
	PUPPET_OPEN(app, "document", RED, .width = 600, .height = 400);
	ctl_type("milk");
	AWAIT_FACT(app, "document", "text", "milk");

	PUPPET_OPEN(app, "save", GREEN, .parent = "document", .modal = true, .height = 150);
	desk_await_focus("save");
	ctl_type("list");
	AWAIT_FACT(app, "save", "text", "list");
	puppet_close(app, "save");
	desk_await_focus("document");
	ctl_type(", eggs");
	AWAIT_FACT(app, "document", "text", "milk, eggs");

	puppet_set_menu(app, "document", BLUE, 120, 80);
	struct fanlight_frame page = screen_await_box(NULL, RED);
	ck_assert_int_eq(strtol(puppet_fact(app, "document", "size"), NULL, 10), page.width);
	ctl_click_with("right", page.x + 100, page.y + 100);
	struct fanlight_frame item = screen_await_box(NULL, BLUE);
	ck_assert_int_eq(item.width, 120);
	ck_assert_int_eq(item.height, 80);
	ctl_click(item.x + 60, item.y + 40);
	AWAIT_FACT(app, "document", "chosen", "yes");
	AWAIT_FACT(app, "document", "menu", "closed");
}
