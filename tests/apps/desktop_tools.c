/* The programs that stand in for the shell's parts. */
#include "tests/apps/editor.h"

#define TOOL "org.example.Tool"

static struct process *start_tool(const char *command)
{
	ctl_grant(TOOL, "system");
	return process_start("fanlightctl launch --package " TOOL " -- %s", command);
}

TEST(swaybg_fills_each_display_behind_the_windows)
{
	WIN_OPEN(app_connect(NULL), "notes", BLUE);
	start_tool("swaybg --color '#00ff00'");
	AWAIT_STACK("*notes wallpaper");
	AWAIT_AREA(GREEN, "0 0 1280 720");
	ASSERT_AREA(BLUE, "440 210 400 300");
	program_keep_screenshot("swaybg");

	const char *second =
		ctl_field(ctl("{'command': 'display add', 'width': 640, 'height': 480}"), "name");
	AWAIT_STACK("*notes wallpaper wallpaper");
	AWAIT_AREA_ON(second, GREEN, "0 0 640 480");
}

TEST(waybar_keeps_its_strip_and_its_task_bar_brings_a_window_back)
{
	folder_write("home/.config/waybar/config",
	             "{\"layer\": \"top\", \"height\": 40, \"modules-left\": [\"wlr/taskbar\"],"
	             " \"modules-right\": [\"clock\"],"
	             " \"wlr/taskbar\": {\"format\": \"{title}\", \"on-click\": \"activate\"}}");
	folder_write("home/.config/waybar/style.css",
	             "window#waybar { background: #00ff00; } #taskbar button { background: #ffff00; }");
	editor_open(&foot);
	ctl_key("Super_L+Up");
	start_tool("dbus-run-session waybar");
	AWAIT_STACK("waybar *foot[]");
	AWAIT_TEXT(ctl_frame("foot[]"), "0 40 1280 680");
	program_await_pixel(8, 20, YELLOW, true);
	program_keep_screenshot("waybar");

	ctl_key("Super_L+h");
	ASSERT_STACK("waybar (foot[])");
	ctl_click(8, 20);
	AWAIT_STACK("waybar *foot[]");
}

TEST(fuzzel_takes_the_keyboard_gives_its_answer_and_hands_the_keyboard_back)
{
	editor_open(&foot);
	struct process *fuzzel = start_tool(arena_printf("fuzzel --dmenu --background 00ff00ff <%s",
	                                                 folder_write("list", "bread\neggs\nmilk\n")));
	AWAIT_STACK("*launcher foot[]");
	program_await_pixel(640, 360, GREEN, true);
	program_keep_screenshot("fuzzel");

	ctl_type("mi\n");
	ck_assert_int_eq(process_wait(fuzzel), 0);
	ck_assert_str_eq(fuzzel->out.text, "milk\n");
	AWAIT_STACK("*foot[]");
	editor_type(&foot, "back");
}
