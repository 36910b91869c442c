/* The control socket's JSON, against docs/control.md. */
#include <stdlib.h>
#include <sys/stat.h>

#include "tests/fixture/scene.h"
#include "util/count.h"

TEST(the_socket_lies_beside_the_wayland_socket_and_is_the_users_alone)
{
	const char *path = folder_path(arena_printf("run/%s.fanlight", getenv("WAYLAND_DISPLAY")));
	ck_assert_str_eq(getenv("FANLIGHT_SOCKET"), path);
	struct stat status;
	ck_assert_int_eq(stat(path, &status), 0);
	ck_assert_int_eq(status.st_mode & (S_IRWXG | S_IRWXO), 0);

	session_stop();
	ck_assert_int_eq(stat(path, &status), -1);
}

TEST(a_window_has_every_documented_field)
{
	scene_bubble(FANLIGHT_FLAG_NOT_FOCUSABLE | FANLIGHT_FLAG_WATCH_OUTSIDE_TOUCH);
	struct json_object *window = ctl_window("bubble");
	ASSERT_FIELD(window, "package", BUBBLE);
	ASSERT_FIELD(window, "type", "application_overlay");
	ASSERT_FIELD(window, "flags/0", "not_focusable");
	ASSERT_FIELD(window, "flags/1", "watch_outside_touch");
	ASSERT_FIELD(window, "hidden_by", "null");
	ASSERT_FIELD(window, "display", ctl_field(ctl("{'command': 'displays'}"), "0/name"));
	ASSERT_FIELD(window, "layer", "11");
	ASSERT_FIELD(window, "parent", "null");
	ASSERT_FIELD(window, "activity", "null");
	ck_assert(json_object_get_double(json_object_object_get(window, "alpha")) == 1);
	ASSERT_FIELD(ctl_event("window_added"), "window/id", ctl_field(window, "id"));
}

TEST(explain_walks_down_to_the_window_that_takes_the_touch)
{
	scene_activity(app_connect(NOTES), "notes", BLUE);
	scene_bubble(FANLIGHT_FLAG_NOT_FOCUSABLE);
	struct json_object *answer = ctl("{'command': 'explain', 'x': 5, 'y': 5}");
	ASSERT_FIELD(answer, "target/title", "notes");
	struct json_object *windows = json_object_object_get(answer, "windows");
	ck_assert_str_eq(ctl_column(windows, "title"), "bubble notes");
	ck_assert_str_eq(ctl_column(windows, "verdict"), "outside inside");
}

TEST(malformed_lines_get_an_error_and_the_connection_goes_on)
{
	static const char *const lines[] = {
		"windows",
		"{\"command\": ",
		"[]",
		"7",
		"null",
		"{}",
		"{\"command\": 7}",
		"{\"command\": \"windows\"} extra",
		"\xff\xfe",
	};
	for (size_t i = 0; i < COUNT(lines); i++) {
		struct json_object *answer = ctl_exchange(lines[i]);
		ck_assert_msg(strcmp(ctl_field(answer, "ok"), "false") == 0, "%s was accepted", lines[i]);
		ck_assert_str_ne(ctl_field(answer, "error"), "");
	}
	ASSERT_STACK("");
}

TEST(an_error_names_its_cause)
{
	static const char *const cases[][2] = {
		{"{'command': 'dance'}", "dance"},
		{"{'command': 'grant', 'permission': 'overlay'}", "package"},
		{"{'command': 'grant', 'package': '', 'permission': 'overlay'}", "package"},
		{"{'command': 'grant', 'package': 'a', 'permission': 'fly'}", "\"fly\"; use one of"},
		{"{'command': 'toast', 'text': null}", "text"},
		{"{'command': 'explain', 'x': 'left', 'y': 1}", "x"},
		{"{'command': 'screenshot', 'display': 'DP-9'}", "DP-9"},
		{"{'command': 'input click', 'x': 1, 'y': 1, 'button': 'top'}", "button"},
		{"{'command': 'input down', 'x': 1, 'y': 1, 'finger': 10}", "finger"},
		{"{'command': 'input key', 'keys': 'Hyperdrive'}", "Hyperdrive"},
		{"{'command': 'clock advance', 'ms': -1}", "ms"},
		{"{'command': 'display add', 'width': 0, 'height': 100}", "width"},
		{"{'command': 'display remove', 'name': 'DP-9'}", "DP-9"},
	};
	for (size_t i = 0; i < COUNT(cases); i++) {
		ASSERT_CONTAINS(ctl_error("%s", cases[i][0]), cases[i][1]);
	}
}

TEST(input_the_clock_and_displays_need_the_harness)
{
	static const char *const commands[] = {
		"input tap",     "input click",  "input move",     "input drag", "input down",
		"input up",      "input scroll", "input type",     "input key",  "clock freeze",
		"clock advance", "display add",  "display remove",
	};
	SESSION_START(.no_harness = true);
	for (size_t i = 0; i < COUNT(commands); i++) {
		ASSERT_CONTAINS(ctl_error("{'command': '%s'}", commands[i]), "--harness");
	}
	scene_bubble(0);
	ASSERT_AREA(RED, "100 300 64 64");
}

TEST(a_window_moves_to_the_first_display_when_its_own_is_removed)
{
	const char *name =
		ctl_field(ctl("{'command': 'display add', 'width': 640, 'height': 480}"), "name");
	ASSERT_FIELD(ctl("{'command': 'displays'}"), "1/x", "1280");
	struct win *win = WIN_CREATE(scene_app_with(BUBBLE, "overlay"), "bubble", RED,
	                             .type = FANLIGHT_TYPE_APPLICATION_OVERLAY, AT(100, 300, 64, 64));
	fanlight_window_v1_set_display(win->params, name);
	win_commit(win);
	ASSERT_FRAME("bubble", "1380 300 64 64");
	ck_assert_str_eq(screen_area(screen_capture(name), RED), "100 300 64 64");

	ctl("{'command': 'display remove', 'name': '%s'}", name);
	ASSERT_FIELD(ctl_event("display_removed"), "name", name);
	ASSERT_AREA(RED, "100 300 64 64");
}

TEST(a_toast_that_is_not_utf8_still_gives_valid_json)
{
	app_post_toast(app_connect(NOTES), "caf\xe9\n\"", SHORT);
	const char *dump = process_output("fanlightctl --json toasts");
	ASSERT_CONTAINS(dump, "caf");
	ck_assert_ptr_null(strchr(dump, '\xe9'));
}

TEST(tokens_are_in_no_dump_event_or_log)
{
	SESSION_START(.arguments = "--verbose");
	struct app *app = app_connect(NOTES);
	struct win *notes = scene_activity(app, "notes", BLUE);
	struct app_toast *toast = app_post_toast(app, NULL, SHORT);
	scene_toast_window(app, toast, RED);
	WIN_OPEN(app, "refused", GREEN, .type = FANLIGHT_TYPE_APPLICATION, .token = notes->token);

	const char *said = arena_printf("%s%s%s", process_output("fanlightctl --json windows"),
	                                process_output("fanlightctl --json toasts"),
	                                process_output("fanlightctl --json explain 1 1"));
	ASSERT_STACK("toast *notes");
	said = arena_join(said, "", json_object_to_json_string(ctl_events()));
	said = arena_join(said, "", session_process()->err.text);
	ASSERT_CONTAINS(said, "not_app_token");
	ck_assert_ptr_null(strstr(said, notes->spec.token));
	ck_assert_ptr_null(strstr(said, notes->token));
	ck_assert_ptr_null(strstr(said, app_toast_token(toast)));
}
