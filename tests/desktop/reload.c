/* The config of a running session. */
#include <stdio.h>
#include <unistd.h>

#include "tests/fixture/fixture.h"

#define USER_CONFIG "home/.config/fanlight/config.ini"

static void save(const char *name, const char *text)
{
	folder_write(name, text);
	ctl_event("config_reloaded");
}

static const char *display_size(void)
{
	struct json_object *displays = ctl("{'command': 'displays'}");
	return arena_printf("%s %s", ctl_column(displays, "width"), ctl_column(displays, "height"));
}

TEST(saving_the_file_changes_the_mode_the_outputs_the_grants_and_the_layout)
{
	SESSION_START(.config = "");
	struct win *notes = WIN_OPEN(app_connect("org.example.Notes"), "notes", BLUE);
	save("config.ini", "[desktop]\nmode = single\n[output *]\nscale = 2\nrotation = 90\n"
	                   "[grants]\norg.example.Notes = overlay\n[input]\nlayout = de");
	ASSERT_FRAME("notes", "0 0 360 640");
	ck_assert_str_eq(journal_last(&notes->app->journal, "permission"),
	                 "permission overlay granted");
	ctl_key("odiaeresis");
	ASSERT_HEARD(notes, "key", "key odiaeresis");
	save("config.ini", "");
	ck_assert_str_eq(display_size(), "1280 720");
}

TEST(a_bad_file_is_named_with_its_line_and_the_running_settings_stay)
{
	SESSION_START(.config = "[output *]\nmode = 800x600");
	folder_write("config.ini", "[output *]\nmode = 640x480\nscale = big");
	ASSERT_CONTAINS(ctl_field(ctl_event("config_rejected"), "message"),
	                "/config.ini:3: scale must be");
	ASSERT_CONTAINS(ctl_toasts(), "*config.ini:3: scale must be");
	ASSERT_CONTAINS(process_run("fanlightctl reload")->err.text, "config.ini:3: scale must be");
	ck_assert_str_eq(display_size(), "800 600");
}

TEST(a_file_is_noticed_in_folders_that_did_not_exist_and_when_it_is_replaced)
{
	SESSION_START(.no_harness = true, .environment = "XDG_CONFIG_HOME=");
	folder_write(USER_CONFIG, "[output *]\nmode = 800x600");
	AWAIT_TEXT(display_size(), "800 600");
	ck_assert(!rename(folder_write("new", "[output *]\nmode = 640x480"), folder_path(USER_CONFIG)));
	AWAIT_TEXT(display_size(), "640 480");
}

TEST(a_link_is_followed_to_the_file_that_is_edited)
{
	ck_assert(!symlink(folder_write("dotfiles/fanlight.ini", ""), folder_path("link.ini")));
	SESSION_START(.arguments = arena_printf("--config %s", folder_path("link.ini")));
	save("dotfiles/fanlight.ini", "[output *]\nmode = 800x600");
	ck_assert_str_eq(display_size(), "800 600");
}

TEST(an_output_is_set_up_as_it_is_plugged_in_and_what_a_tool_has_set_stays)
{
	const char *config =
		"[output HEADLESS-2]\nposition = -400, 0\nscale = 2\n[grants]\nrandr = system";
	SESSION_START(.config = config);
	ctl("{'command': 'display add', 'width': 800, 'height': 600}");
	ASSERT_FIELD(ctl("{'command': 'displays'}"), "1/x", "-400");
	process_output("fanlightctl launch --package randr -- wlr-randr --output HEADLESS-1 --scale 2");
	save("config.ini", config);
	ck_assert_str_eq(display_size(), "640 400 360 300");
}

TEST(the_shell_follows_its_switches)
{
	SESSION_START(.shell = true, .config = "[shell]\nwallpaper = off");
	AWAIT_STACK("Status bar");
	save("config.ini", "[shell]\nbar = off");
	AWAIT_STACK("Wallpaper");
}

TEST(autostart_runs_its_commands)
{
	SESSION_START(.config = "[autostart]\nnotes = fanlight-window --title notes");
	AWAIT_STACK("*notes");
}

TEST(the_example_config_is_valid_with_all_its_lines_switched_on)
{
	const char *text = process_output("sed -n 's/^;//p; t; /^\\[/p' data/config.ini");
	ASSERT_CONTAINS(text, "natural_scroll = false");
	ASSERT_CONTAINS(
		process_output("fanlight --check-config --config %s", folder_write("all.ini", text)),
		": ok");
}
