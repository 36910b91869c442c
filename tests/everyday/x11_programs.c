/* X11 programs among Wayland ones. */
#include "tests/everyday/puppet.h"

static const enum toolkit on_x11[] = {GTK3_X11, QT6_X11};

/* Leaves "notes" on the left half and "x" on the right, with the keyboard. */
static void open_side_by_side(struct puppet *wayland, struct puppet *x11)
{
	PUPPET_OPEN(wayland, "notes", YELLOW);
	ctl_key("Super+Left");
	PUPPET_OPEN(x11, "x", RED);
	desk_await_focus("x");
	ctl_key("Super+Right");
	AWAIT_PIXEL(20, 700, YELLOW);
	AWAIT_PIXEL(1260, 700, RED);
}

TEST_EACH(a_click_on_the_caption_or_in_a_wayland_window_closes_a_menu, on_x11)
{
	desk_start_everyday("");
	struct puppet *notes = puppet_start(GTK3), *app = puppet_start(*row);
	open_side_by_side(notes, app);
	puppet_set_menu(app, "x", BLUE, 120, 80);
	static const int places[][2] = {{900, 56}, {300, 400}};
	for (int i = 0; i < 2; i++) {
		ctl_click_with("right", 900, 400);
		screen_await_box(NULL, BLUE);
		AWAIT_FACT(app, "x", "menu", "open");
		ctl_click(places[i][0], places[i][1]);
		AWAIT_FACT(app, "x", "menu", "closed");
		AWAIT_AREA(BLUE, "nowhere");
	}
	ctl_type("milk");
	AWAIT_FACT(notes, "notes", "text", "milk");
	ck_assert_str_eq(puppet_fact(app, "x", "chosen"), "");
}

TEST_EACH(windows_that_decline_input_leave_the_keyboard_where_it_is, on_x11)
{
	desk_start_everyday("");
	struct puppet *notes = puppet_start(GTK3), *app = puppet_start(*row);
	PUPPET_OPEN(notes, "notes", YELLOW);
	PUPPET_OPEN(app, "splash", GREEN, .hint = "splashscreen");
	PUPPET_OPEN(app, "meter", RED, .no_input = true);
	struct fanlight_frame meter = screen_await_box(NULL, RED);
	ctl_click(meter.x + 50, meter.y + 50);
	ctl_type("milk");
	AWAIT_FACT(notes, "notes", "text", "milk");
}

static const enum toolkit drags[][2] = {{GTK3_X11, GTK4}, {QT6_X11, GTK3}};

TEST_EACH(text_is_dragged_from_x11_into_a_wayland_window, drags)
{
	desk_start_everyday("");
	struct puppet *notes = puppet_start_behind("env WAYLAND_DEBUG=client", (*row)[1]);
	struct puppet *app = puppet_start((*row)[0]);
	open_side_by_side(notes, app);
	ctl_type("marmalade");
	ctl_key("Control_L+a");
	/* A program takes its keys and its clicks in order, so the text is selected by the press. */
	struct fanlight_frame page = screen_await_box(NULL, RED);
	ctl_down(POINTER, page.x + 30, page.y + 10);
	ctl_move(POINTER, page.x + 30, page.y + 60);
	/* The user too holds on until the taker shows that it will have the text. */
	for (int step = 0; !strstr(notes->process->err.text, ".accept("); step++) {
		ctl_move(POINTER, 300 + step % 2, 400);
		screen_capture(NULL);
	}
	for (int step = 0; step < 5; step++) {
		ctl_move(POINTER, 300, 401 + step);
		screen_capture(NULL);
	}
	ctl_up(POINTER, 300, 405);
	AWAIT_FACT(notes, "notes", "text", "marmalade");
}
