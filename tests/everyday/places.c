/* Remembered places, with the windows of real toolkits, Wayland's and X11's. */
#include "tests/everyday/puppet.h"

#define CAPTION 0x2e3647

static void act(const char *title, const char *action)
{
	process_output("fanlightctl window %s %s", ctl_field(ctl_window(title), "id"), action);
}

/* The frame in the event that told of its first being visible. */
static const char *first_frame(const char *title)
{
	struct json_object *events = ctl_events(), *window;
	for (size_t i = 0; i < json_object_array_length(events); i++) {
		if (json_object_object_get_ex(json_object_array_get_idx(events, i), "window", &window) &&
		    json_object_is_type(window, json_type_object) && ctl_number(window, "visible") &&
		    strcmp(ctl_field(window, "title"), title) == 0) {
			struct fanlight_frame box = ctl_box(window);
			return arena_printf("%d %d %d %d", box.x, box.y, box.width, box.height);
		}
	}
	return "never visible";
}

TEST_EACH(a_window_reopens_as_it_was_left_from_its_first_frame, puppet_toolkits)
{
	desk_start_everyday("[desktop]\nremember_places = true");
	struct puppet *app = puppet_start(*row);
	PUPPET_OPEN(app, "first", RED);
	act("first", "move 100 80");
	act("first", "resize 600x450");
	AWAIT_TEXT(ctl_frame("first"), "100 80 600 450");
	puppet_close(app, "first");

	PUPPET_OPEN(app, "again", GREEN);
	ck_assert_str_eq(first_frame("again"), "100 80 600 450");
	PUPPET_OPEN(app, "twin", BLUE);
	ck_assert_str_eq(first_frame("twin"), "132 112 600 450");
	puppet_close(app, "twin");
	AWAIT_PIXEL(500, 90, CAPTION);
	ctl_click(648, 100); /* its maximize button */
	AWAIT_TEXT(ctl_frame("again"), "0 36 1280 684");
	puppet_close(app, "again");

	PUPPET_OPEN(app, "large", RED);
	ck_assert_str_eq(first_frame("large"), "0 36 1280 684");
	act("large", "restore");
	AWAIT_TEXT(ctl_frame("large"), "100 80 600 450");
}
