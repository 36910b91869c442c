/* fanlightctl and fanlight-window, as a user or a script meets them. */
#include <png.h>

#include "tests/fixture/scene.h"
#include "util/count.h"

static struct json_object *ask(const char *command)
{
	const char *text = process_output("fanlightctl --json %s", command);
	struct json_object *answer = json_tokener_parse(text);
	ck_assert_msg(answer, "%s printed no JSON: %.1000s", command, text);
	return arena_keep(answer);
}

TEST(windows_lists_the_stack_from_the_top)
{
	ck_assert_uint_eq(json_object_array_length(ask("windows")), 0);
	scene_activity(app_connect(NOTES), "letter", BLUE);
	scene_bubble(FANLIGHT_FLAG_NOT_FOCUSABLE);
	ck_assert_str_eq(ctl_column(ask("windows"), "title"), "bubble letter");

	const char *table = process_output("fanlightctl windows");
	ASSERT_CONTAINS(table, "application_overlay");
	ASSERT_CONTAINS(strstr(table, "application_overlay"), "letter");
	ASSERT_CONTAINS(table, BUBBLE);
}

TEST(toast_posts_toasts_lists_and_clock_moves_them_along)
{
	process_output("fanlightctl clock freeze");
	process_output("fanlightctl toast --long --package " NOTES " 'Grüße'");
	process_output("fanlightctl toast second");
	struct json_object *toasts = ask("toasts");
	ASSERT_FIELD(toasts, "0/package", NOTES);
	ck_assert_str_eq(ctl_column(toasts, "duration"), "3500 2000");
	ASSERT_CONTAINS(process_output("fanlightctl toasts"), "Grüße");

	process_output("fanlightctl clock advance 3500");
	ASSERT_TOASTS("*second");
}

TEST(a_key_replaces_a_toast_in_its_place_and_cancel_keeps_to_one_package)
{
	process_output("fanlightctl toast --key volume 10");
	process_output("fanlightctl toast --key volume --package " NOTES " theirs");
	process_output("fanlightctl toast cancel");
	process_output("fanlightctl toast --key light dim");
	process_output("fanlightctl toast --key volume 20");
	ASSERT_TOASTS("*20 theirs cancel dim");

	process_output("fanlightctl toasts cancel --key nothing");
	process_output("fanlightctl toasts cancel --key light");
	ASSERT_TOASTS("*20 theirs cancel");
	process_output("fanlightctl toasts cancel");
	ASSERT_TOASTS("*theirs");
	process_output("fanlightctl toasts cancel --package " NOTES);
	ASSERT_TOASTS("");

	ASSERT_CONTAINS(process_run("fanlightctl toast --key %0257d long", 0)->err.text, "256 bytes");
}

TEST(a_refused_toast_exits_1_with_the_reason)
{
	process_output("fanlightctl revoke " NOTES " notifications");
	struct process *tool = process_run("fanlightctl toast --package " NOTES " hello");
	ck_assert_int_eq(tool->status, 1);
	ASSERT_CONTAINS(tool->err.text, "notifications");
}

TEST(permissions_lists_a_grant_to_a_package_that_is_not_running)
{
	process_output("fanlightctl grant " NOTES " lock-screen");
	struct json_object *packages = ask("permissions");
	ASSERT_FIELD(packages, "0/package", NOTES);
	ASSERT_FIELD(packages, "0/permissions/lock-screen", "granted");
	ASSERT_FIELD(packages, "0/permissions/overlay", "ask");
	ASSERT_CONTAINS(process_output("fanlightctl permissions"), NOTES);
}

TEST(explain_names_the_target_and_why_the_others_pass)
{
	scene_activity(app_connect(NOTES), "letter", BLUE);
	scene_bubble(FANLIGHT_FLAG_NOT_TOUCHABLE);
	struct json_object *answer = ask("explain 110 310");
	ASSERT_FIELD(answer, "target/title", "letter");
	const char *text = process_output("fanlightctl explain 110 310");
	ASSERT_CONTAINS(text, ctl_field(answer, "windows/0/why"));
	ASSERT_CONTAINS(text, "letter");
}

TEST(events_streams_refusals)
{
	struct process *events = process_start("fanlightctl --json events");
	/* Nothing says when it has subscribed, so it gets one cause after another until it speaks. */
	struct app *app = app_connect(NOTES);
	while (events->out.length == 0 && !events->exited) {
		WIN_OPEN(app, "dialog", RED, .type = FANLIGHT_TYPE_APPLICATION, .blank = true);
	}
	ASSERT_FIELD(process_event(events, "window_rejected"), "result", "bad_app_token");
}

TEST(wait_returns_when_the_window_comes_is_focused_or_goes)
{
	struct process *comes = process_start("fanlightctl wait window --title letter");
	struct win *letter = WIN_OPEN(app_connect(NULL), "letter", BLUE);
	ck_assert_int_eq(process_wait(comes), 0);

	WIN_OPEN(letter->app, "other", GREEN);
	struct process *early =
		process_run("fanlightctl wait window --title letter --focused --timeout 0.1");
	ck_assert_int_eq(early->status, 1);
	ASSERT_CONTAINS(early->err.text, "letter");
	ctl_click(445, 215);
	process_output("fanlightctl wait window --title letter --focused");

	struct process *goes = process_start("fanlightctl wait window --title letter --gone");
	win_close(letter);
	ck_assert_int_eq(process_wait(goes), 0);
}

TEST(screenshot_saves_the_screens_pixels_as_a_png)
{
	scene_activity(app_connect(NOTES), "notes", BLUE);
	scene_bubble(0);
	process_output("fanlightctl screenshot %s", folder_path("shot.png"));

	png_image image = {.version = PNG_IMAGE_VERSION};
	ck_assert(png_image_begin_read_from_file(&image, folder_path("shot.png")));
	ck_assert(image.width == 1280 && image.height == 720);
	image.format = PNG_FORMAT_RGB;
	uint8_t (*rows)[1280][3] = arena_alloc(720 * sizeof(*rows));
	ck_assert(png_image_finish_read(&image, NULL, rows, 0, NULL));
	ck_assert_mem_eq(rows[300][99], "\x00\x00\xff\xff\x00\x00", 6);
}

TEST(input_has_been_delivered_when_it_returns)
{
	struct win *notes = scene_activity(app_connect(NOTES), "notes", BLUE);
	process_output("fanlightctl input tap 10 20");
	process_output("fanlightctl input click 30 40");
	process_output("fanlightctl input type hi");
	process_output("fanlightctl input key Escape");
	ck_assert_str_eq(journal_last(&notes->journal, "key"), "key Escape");
	ASSERT_HEARD(notes, "touch_down press key",
	             "touch_down 0 10 20; press left 30 40; key h; key i; key Escape");
}

TEST(display_plugs_and_unplugs)
{
	const char *name = ctl_field(ask("display add 640x480"), "name");
	ck_assert_str_eq(ctl_column(ask("displays"), "width"), "1280 640");
	ASSERT_CONTAINS(process_output("fanlightctl displays"), name);
	process_output("fanlightctl display remove %s", name);
	ck_assert_str_eq(ctl_column(ask("displays"), "width"), "1280");
}

TEST(a_bad_command_line_fails_and_names_what_is_wrong)
{
	static const char *const cases[][2] = {
		{"fanlightctl dance", "dance"},
		{"fanlightctl grant " NOTES, "PERMISSION"},
		{"fanlightctl grant " NOTES " fly", "fly"},
		{"fanlightctl explain left 3", "left"},
		{"fanlightctl display add huge", "huge"},
		{"fanlightctl screenshot \"$HOME/missing/shot.png\"", "missing/shot.png"},
		{"fanlightctl launch --package " NOTES " -- no-such-program", "no-such-program"},
		{"env FANLIGHT_SOCKET=\"$HOME/absent\" fanlightctl windows", "absent"},
		{"fanlight-window --type porthole", "porthole"},
		{"fanlight-window --flags secure,shiny", "shiny"},
		{"fanlight-window --size 10by10", "10by10"},
		{"fanlight-window --color mauve", "mauve"},
		{"fanlight-window --alpha 2", "alpha"},
	};
	for (size_t i = 0; i < COUNT(cases); i++) {
		struct process *tool = process_run("%s", cases[i][0]);
		ck_assert_msg(tool->status > 0 && tool->status < 128, "%s exited %d", tool->command,
		              tool->status);
		ASSERT_CONTAINS(tool->err.text, cases[i][1]);
	}
	ASSERT_STACK("");
}

TEST(fanlight_window_prints_what_happens_to_its_window)
{
	struct win *notes = scene_activity(app_connect(NOTES), "notes", BLUE);
	struct process *tool = process_start(
		"fanlight-window --type application_panel --token %s --gravity right,bottom --x 10 --y 20 "
		"--size 100x50 --color ff0000 --flags not_touch_modal,watch_outside_touch --title panel",
		notes->token);
	ck_assert_str_ne(ctl_field(process_event(tool, "added"), "token"), "");
	ASSERT_FIELD(process_event(tool, "frame"), "x", "1170");
	ASSERT_FIELD(process_event(tool, "focus"), "focused", "true");
	ASSERT_AREA(RED, "1170 650 100 50");

	ctl_tap(1180, 660);
	process_event(tool, "press");
	ctl_tap(10, 10);
	ASSERT_FIELD(process_event(tool, "outside"), "x", "0");
	ASSERT_FIELD(process_event(tool, "focus"), "focused", "false");
	ctl_tap(1180, 660);
	ctl_type("q");
	ASSERT_FIELD(process_event(tool, "key"), "key", "q");
	win_close(notes);
	ASSERT_FIELD(process_event(tool, "removed"), "cause", "parent_removed");
}

TEST(fanlight_window_starts_an_activity_unless_it_is_told_not_to)
{
	struct process *refused = process_run("fanlight-window --type application --token none");
	struct json_object *event = process_event(refused, "rejected");
	ASSERT_FIELD(event, "result", "bad_app_token");
	ASSERT_FIELD(event, "reason", "missing");
	ASSERT_CONTAINS(ctl_field(event, "message"), "token null");
	ck_assert_int_eq(refused->status, 1);

	struct process *tool = process_start("fanlight-window --type application --title tool");
	const char *activity = ctl_field(process_event(tool, "added"), "activity");
	WIN_OPEN(app_connect(NOTES), "guest", RED, .type = FANLIGHT_TYPE_APPLICATION,
	         .token = activity);
	AWAIT_STACK("*guest tool");
}

TEST(fanlight_window_mints_a_system_token_on_request)
{
	ctl_grant(PANEL, "system");
	process_start(
		"fanlightctl launch --package " PANEL " -- fanlight-window --type wallpaper "
		"--token new --flags not_focusable --size matchxmatch --color 00ff00 --title paper");
	AWAIT_STACK("paper");
	ASSERT_AREA(GREEN, WHOLE_SCREEN);
}
