/* data/examples/kiosk.ini as a visitor meets it, with Chromium and squeekboard. */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>

#include "tests/apps/program.h"

#define PAGE 0xf4f1ea
#define LAST_CHANCE_MS 2000

/* Places on programs/kiosk.html, and on squeekboard's usual layout, menu and terminal layout. */
#define FIELD 640, 165
#define POP_UP_BUTTON 640, 252
#define KEY_Q 118, 405
#define KEY_GLOBE 350, 675
#define MENU_TERMINAL 320, 559
#define KEY_CTRL 425, 384
#define KEY_N 868, 603
#define KEY_W 240, 446

#define WARM_UP 20
#define KILLS 100
#define SLACK_KB 200

/* The example with a local page, and patient with a busy machine. `edits` is a script for sed. */
static void start(const char *name, const char *edits)
{
	setenv("GSETTINGS_BACKEND", "keyfile", 1);
	/* Without a layout to return to, squeekboard offers no other. */
	process_output("gsettings set org.gnome.desktop.input-sources sources \"[('xkb', 'us')]\"");
	const char *config =
		process_output("sed -e 's|= chromium|= fresh-chromium|; s|^patience.*|patience = 1h|; "
	                   "s|^idle.*|idle = 1h|' "
	                   "-e \"s|https://.*|file://$PWD/tests/apps/programs/kiosk.html|\" -e '%s' "
	                   "data/examples/kiosk.ini",
	                   edits);
	program_begin(name, config);
	program_await("ready*");
}

static void expect_refusal(const char *title)
{
	stream_find(&session_process()->err, "an app has one activity");
	ctl_advance(LAST_CHANCE_MS);
	program_await(title);
	ASSERT_PIXEL(5, 5, PAGE);
}

static void choose_terminal_layout(void)
{
	uint32_t key = screen_pixel(screen_capture(NULL), 275, 590);
	ctl_tap(KEY_GLOBE);
	program_await_pixel(275, 590, key, false);
	program_await("typed q*");
	uint32_t q = screen_pixel(screen_capture(NULL), 85, 407);
	ctl_tap(MENU_TERMINAL);
	program_await_pixel(85, 407, q, false);
	program_await("typed q*");
}

TEST(a_visitor_types_finds_no_way_out_and_leaves_nothing_behind)
{
	start("kiosk", "");
	ctl_tap(FIELD);
	UNTIL(program_frame("osk").width);
	program_await("ready*");
	ctl_tap(KEY_Q);
	program_await("typed q*");

	choose_terminal_layout();
	ctl_tap(KEY_CTRL);
	ctl_tap(KEY_N);
	expect_refusal("typed q*");
	ctl_tap(KEY_CTRL);
	ctl_tap(KEY_W);
	program_await("typed qw*");

	ctl_tap(POP_UP_BUTTON);
	expect_refusal("opened*");
	ctl_drag(640, 719, 640, 300);
	ctl_drag(640, 0, 640, 400);
	ctl_key("Super+q Alt+Tab Super+Tab Super+space Super+Return Super+l Ctrl+Alt+Delete");
	program_await("opened*");
	ASSERT_STACK("*opened - Chromium Calm screen");

	ctl_advance(3600000);
	ASSERT_FIELD(ctl_event("app_ended"), "cause", "idle");
	program_await("ready*");
}

static const char *const platforms[] = {"wayland", "x11"};

TEST_EACH(closing_the_page_does_not_hand_the_screen_to_a_new_window, platforms)
{
	start(arena_printf("kiosk-%s", *row),
	      arena_printf("s/platform=wayland/platform=%s/; /^.app keyboard/,/^$/d", *row));
	ctl_key("Ctrl+n");
	expect_refusal("ready*");
	ctl_tap(FIELD);
	program_await("ready to type*");
	ctl_type("a");
	program_await("typed a*");

	ctl("{'command': 'clock freeze'}");
	ctl_key("Ctrl+n");
	stream_find(&session_process()->err, "an app has one activity");
	ctl_key("Ctrl+w");
	AWAIT_STACK("Calm screen");
	ctl_advance(LAST_CHANCE_MS);
	ASSERT_STACK("Calm screen");
	ASSERT_FIELD(ctl_event("app_ended"), "cause", "exited");
}

static long measure(const char *command)
{
	return strtol(process_output("env -C /proc/%d sh -c '%s'", session_process()->pid, command),
	              NULL, 10);
}

static void kill_app(int times)
{
	for (int i = 0; i < times; i++) {
		desk_await("light");
		ck_assert_int_eq(kill(ctl_number(ctl_window("light"), "pid"), SIGKILL), 0);
		ctl_advance(ctl_number(ctl_event("app_ended"), "restart_ms"));
	}
	desk_await("light");
}

TEST(a_hundred_kills_leave_the_compositors_memory_flat)
{
	/* ASan would otherwise keep what is freed. */
	SESSION_START(.shell = true,
	              .environment =
	                  "ASAN_OPTIONS=quarantine_size_mb=0:thread_local_quarantine_size_kb=0:"
	                  "detect_stack_use_after_return=0",
	              .config = "[kiosk]\nlocked = true\n[app light]\ncommand = exec fanlight-window "
	                        "--title light --size matchxmatch >/dev/null");
	const char *memory = "sed -n s/RssAnon://p status", *descriptors = "ls fd | wc -l";
	desk_await("Calm screen");
	kill_app(WARM_UP);
	long kb = measure(memory), count = measure(descriptors);
	ck_assert_int_gt(kb, 0);
	kill_app(KILLS);
	printf("Anonymous memory went from %ld kB to %ld kB\n", kb, measure(memory));
	ck_assert_int_le(measure(memory), kb + SLACK_KB);
	UNTIL(measure(descriptors) <= count);
}
