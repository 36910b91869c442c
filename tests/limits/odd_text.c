/* Invalid UTF-8 and control characters stay harmless text wherever a client's words end up. */
#include <sys/mman.h>
#include <unistd.h>

#include "tests/fixture/desk.h"
#include "tests/fixture/panel.h"
#include "tests/limits/capped.h"
#include "util/utf8.h"
#include "virtual-keyboard-unstable-v1-client-protocol.h"
#include "xdg-decoration-unstable-v1-client-protocol.h"

/* An escape sequence, a new line, DEL, the one-character CSI, a turn of direction, and markup. */
#define CONTROLS "a\033[2J\r\nb\177\302\233\342\200\256<b>%n"
#define ODD CONTROLS "\377\300z"
#define REPAIRED CONTROLS "\357\277\275\357\277\275z"

static const char *harmless(const char *text)
{
	for (const char *next = text; *next;) {
		uint32_t code = utf8_next(&next);
		ck_assert_msg(code == '\n' || utf8_is_plain(code), "there is a %#x at byte %td", code,
		              next - text);
	}
	ck_assert_msg(!strstr(text, "\nb"), "a client has begun a line");
	return text;
}

static struct win *open_odd(void)
{
	struct win *win = WIN_CREATE(app_connect(APP), CONTROLS, RED);
	xdg_toplevel_set_app_id(win->toplevel, ODD);
	if (app_is_offered(win->app, zxdg_decoration_manager_v1_interface.name)) {
		zxdg_toplevel_decoration_v1_set_mode(
			zxdg_decoration_manager_v1_get_toplevel_decoration(
				app_bind(win->app, &zxdg_decoration_manager_v1_interface, 1), win->toplevel),
			ZXDG_TOPLEVEL_DECORATION_V1_MODE_SERVER_SIDE);
	}
	app_post_toast(win->app, ODD, FANLIGHT_TOAST_DURATION_SHORT);
	return win_commit(win);
}

static const char *const listings[] = {"windows", "toasts", "explain 640 360"};

TEST_EACH(fanlightctl_escapes_them_in_tables_and_in_json, listings)
{
	open_odd();
	ASSERT_CONTAINS(harmless(process_output("fanlightctl %s", *row)), "a\\x1b[2J\\x0d\\x0ab\\x7f");
	ASSERT_CONTAINS(harmless(process_output("fanlightctl --json %s", *row)),
	                "a\\u001b[2J\\r\\nb\\u007f\\u009b\\u202e<b>");
}

TEST(json_keeps_all_but_the_bad_bytes)
{
	open_odd();
	const char *printed = process_output("fanlightctl --json toasts");
	ASSERT_FIELD(arena_keep(json_tokener_parse(printed)), "0/text", REPAIRED);
	ASSERT_STACK("*" CONTROLS);
}

/* wlroots sees to that, as xdg-shell asks for UTF-8. */
TEST(a_toplevel_whose_title_is_not_utf8_ends_only_its_client)
{
	ASSERT_CONTAINS(app_await_error(WIN_CREATE(app_connect(APP), ODD, RED)->app), "xdg_toplevel");
	capped_expect_service();
}

TEST(a_panels_name_is_repaired)
{
	ctl_grant(APP, "system");
	PANEL_OPEN(app_connect(APP), ODD, RED, .width = 10, .height = 10);
	ASSERT_STACK(REPAIRED);
}

TEST(they_are_no_packages_name_or_else_are_escaped)
{
	ck_assert_str_eq(app_connect(ODD)->package, "sandbox:org.example.Sandbox");
	CAPPED_START(.arguments = "--verbose");
	WIN_OPEN(app_connect("a\342\200\256z"), "w", RED, .type = FANLIGHT_TYPE_APPLICATION_OVERLAY);
	ASSERT_CONTAINS(harmless(stream_find(&session_process()->err, "Refused")), "a\\xe2\\x80\\xaez");
	ASSERT_CONTAINS(harmless(process_output("fanlightctl permissions")), "a\\xe2\\x80\\xaez");
}

static void type_with_odd_keymap(struct app *app)
{
	static const char keymap[] = "xkb_keymap { xkb_keycodes { include \"a\033[2J\" }; "
								 "xkb_types { }; xkb_compat { }; xkb_symbols { }; };";
	int fd = memfd_create("keymap", MFD_CLOEXEC);
	ck_assert_int_eq(write(fd, keymap, sizeof(keymap)), sizeof(keymap));
	struct zwp_virtual_keyboard_v1 *keyboard =
		zwp_virtual_keyboard_manager_v1_create_virtual_keyboard(
			app_bind(app, &zwp_virtual_keyboard_manager_v1_interface, 1), app->seat.wl_seat);
	zwp_virtual_keyboard_v1_keymap(keyboard, WL_KEYBOARD_KEYMAP_FORMAT_XKB_V1, fd, sizeof(keymap));
	zwp_virtual_keyboard_v1_key(keyboard, 0, 1, WL_KEYBOARD_KEY_STATE_PRESSED);
	wl_display_roundtrip(app->display);
	app_kill(app);
}

TEST(the_log_escapes_them_whichever_library_writes_the_line)
{
	CAPPED_START(.arguments = "--verbose");
	struct stream *log = &session_process()->err;
	ctl_grant(APP, "overlay");
	ctl_grant(APP, "input");
	struct app *app = open_odd()->app;
	WIN_OPEN(app, "w", RED, .type = FANLIGHT_TYPE_APPLICATION_OVERLAY, .display = ODD);
	stream_find(log, "Refused");

	struct wl_data_source *source = wl_data_device_manager_create_data_source(
		app_bind(app, &wl_data_device_manager_interface, 3));
	wl_data_source_offer(source, ODD);
	wl_data_source_offer(source, ODD);
	loop_settle();
	ASSERT_CONTAINS(stream_find(log, "duplicate MIME type"), "\\xff\\xc0z");

	type_with_odd_keymap(app);
	stream_find(log, "a\\x1b[2J");
	harmless(log->text);
}

TEST(the_shell_draws_them_in_its_bar_a_caption_and_a_toast_without_complaint)
{
	CAPPED_START(.shell = true);
	open_odd();
	desk_await("Toast");
	desk_await("Caption");
	desk_await("Status bar");
	ck_assert_ptr_null(strstr(harmless(session_process()->err.text), "WARNING"));
}
