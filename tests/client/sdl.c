/* Real SDL 2 on <fanlight/sdl.h>: the bubble demo, and a puppet that hides and shows its window. */
#include <signal.h>
#include <stdlib.h>

#include "tests/fixture/desk.h"
#include "tests/fixture/scene.h"

#define PACKAGE "org.example.Game"
#define LAUNCH "fanlightctl launch --package " PACKAGE " -- "
/* Mesa's drivers are unloaded with their caches, which then look like leaks. */
#define SDL "env ASAN_OPTIONS=detect_leaks=0 DBUS_SESSION_BUS_ADDRESS=disabled: "
#define DEMO SDL "fanlight-demo-sdl"

static const char *const moments[] = {"before", "after"};

static struct process *start_puppet(const char *kind, const char *moment)
{
	struct process *puppet =
		process_start(LAUNCH SDL BUILD_ROOT "/tests/client/sdl-puppet %s %s", kind, moment);
	ck_assert_pstr_eq(stream_line(&puppet->out), "drawn");
	return puppet;
}

/* With the shell, SDL destroys its toplevel to hide it. Without, it uses libdecor and unmaps. */
static void hide_and_show(struct process *puppet)
{
	kill(puppet->pid, SIGUSR1);
	ck_assert_pstr_eq(stream_line(&puppet->out), "hidden");
	ASSERT_AREA(GREEN, "nowhere");
	kill(puppet->pid, SIGUSR1);
	ck_assert_pstr_eq(stream_line(&puppet->out), "drawn");
	desk_await("game");
}

TEST(the_bubble_floats_toasts_and_follows_a_drag)
{
	ctl_grant(PACKAGE, "overlay");
	session_serve_toolkits();
	WIN_OPEN(app_connect("org.example.Other"), "other", BLUE, .own_width = 1280, .own_height = 720);
	struct process *bubble = process_start(LAUNCH DEMO);
	AWAIT_STACK("Bubble *other");
	ASSERT_FIELD(ctl_window("Bubble"), "type", "application_overlay");
	ASSERT_FRAME("Bubble", "1176 320 80 80");
	AWAIT_PIXEL(1186, 360, ACCENT);
	ASSERT_PIXEL(1178, 322, BLUE);

	ctl_click(1216, 360);
	AWAIT_TEXT(ctl_toasts(), "*Hello from SDL");

	/* The move starts when SDL has asked for it, which no event tells of. */
	ctl_down(POINTER, 1186, 360);
	for (int i = 0; ctl_box(ctl_window("Bubble")).x == 1176; i++) {
		ctl_move(POINTER, 1150 + i % 2, 360);
	}
	ctl_move(POINTER, 510, 240);
	ctl_up(POINTER, 510, 240);
	ASSERT_FRAME("Bubble", "500 200 80 80");

	ctl_click_with("right", 540, 240);
	ck_assert_int_eq(process_wait(bubble), 0);
}

TEST(a_refused_bubble_names_the_grant_and_ends)
{
	struct process *bubble = process_run(LAUNCH DEMO);
	ASSERT_CONTAINS(bubble->err.text, "fanlightctl grant " PACKAGE " overlay");
}

static const struct {
	const char *moment;
	bool shell;
} overlays[] = {{"before", true}, {"after", true}, {"before", false}};

TEST_EACH(an_overlay_comes_back_where_the_user_left_it, overlays)
{
	if (row->shell) {
		desk_start(NO_DESKTOP);
	}
	ctl_grant(PACKAGE, "overlay");
	struct process *puppet = start_puppet("overlay", row->moment);
	AWAIT_AREA(GREEN, "100 100 400 200");
	ctl("{'command': 'window', 'id': %s, 'action': 'move', 'x': 500, 'y': 400}",
	    desk_await("game"));
	hide_and_show(puppet);
	ASSERT_FIELD(ctl_window("game"), "type", "application_overlay");
	AWAIT_AREA(GREEN, "500 400 400 200");
}

TEST_EACH(a_secure_window_keeps_its_caption_and_is_never_captured, moments)
{
	desk_start(NO_DESKTOP);
	struct process *puppet = start_puppet("secure", *row);
	const char *frame = NULL;
	for (int i = 0; i < 3; i++) {
		ASSERT_AREA(GREEN, "nowhere");
		desk_await("game");
		desk_await("Caption");
		ASSERT_AREA(GREEN, "nowhere");
		frame = frame ? frame : ctl_frame("game");
		ASSERT_FRAME("game", frame);
		hide_and_show(puppet);
	}
}

TEST(a_secure_window_stays_so_on_libdecor_too)
{
	hide_and_show(start_puppet("secure", "before"));
	ASSERT_AREA(GREEN, "nowhere");
}

static void click_and_close_with_no_toast(struct process *bubble)
{
	struct fanlight_frame middle = screen_await_box(NULL, RAISED);
	ctl_click(middle.x + middle.width / 2, middle.y + middle.height / 2);
	ctl_click_with("right", middle.x + middle.width / 2, middle.y + middle.height / 2);
	ck_assert_int_eq(process_wait(bubble), 0);
	ASSERT_TOASTS("");
}

TEST(on_x11_the_bubble_is_a_plain_window)
{
	session_serve_toolkits();
	struct process *bubble = process_start("env SDL_VIDEODRIVER=x11 " DEMO);
	AWAIT_STACK("*Bubble");
	ASSERT_FIELD(ctl_window("Bubble"), "type", "base_application");
	click_and_close_with_no_toast(bubble);
}

/* Weston runs nested, since SDL crashes on a headless one, which has no seat. */
TEST(on_weston_the_bubble_is_a_plain_window)
{
	struct process *weston = process_start("weston --backend=wayland-backend.so --use-pixman "
	                                       "--socket=other --no-config");
	stream_find(&weston->err, "desktop-shell.so'");
	struct process *bubble = process_start("env WAYLAND_DISPLAY=other " DEMO);
	click_and_close_with_no_toast(bubble);
}
