/* Every window of the shell on the smallest display, as a screen reader finds its views. */
#include <glib.h>
#include <signal.h>

#include "tests/fixture/card.h"
#include "tests/fixture/reader.h"

#define FINGER 44

static const struct size {
	int width, height;
} sizes[] = {{320, 568}, {568, 320}};

static bool is_target(const char *line)
{
	static const char *const roles[] = {"push button", "toggle button",   "list item",
	                                    "menu item",   "check menu item", "page tab"};
	for (size_t i = 0; i < G_N_ELEMENTS(roles); i++) {
		if (g_str_has_prefix(line, roles[i])) {
			return true;
		}
	}
	return g_str_has_prefix(line, "tool bar");
}

/* The frame in a line of the reader's tree, or an empty one. */
static struct fanlight_frame frame_in(const char *line)
{
	const char *at = g_strrstr(line, " at ");
	int numbers[4] = {0};
	char *next = at ? (char *)at + strlen(" at ") : NULL;
	for (size_t i = 0; next && i < G_N_ELEMENTS(numbers); i++) {
		numbers[i] = (int)strtol(next, &next, 10);
	}
	return (struct fanlight_frame){numbers[0], numbers[1], numbers[2], numbers[3]};
}

/* Waits for a view, checks all that show with it, and returns its frame. Some may be scrolled away.
 */
static struct fanlight_frame inspect(const struct size *display, const char *view)
{
	g_auto(GStrv) lines = g_strsplit(reader_await(view), "\n", -1);
	struct fanlight_frame found = {0};
	for (char **line = lines + 1; *line; line++) {
		struct fanlight_frame at = frame_in(*line);
		ck_assert_msg(at.x >= 0 && at.x + at.width <= display->width, "cut off: %s", *line);
		ck_assert_msg(!is_target(*line) || (at.width >= FINGER && at.height >= FINGER),
		              "too small for a finger: %s", *line);
		found = strstr(*line, view) ? at : found;
	}
	ck_assert_msg(found.y >= 0 && found.y + found.height <= display->height, "cut off: %s", view);
	return found;
}

static void tap(const struct size *display, const char *view)
{
	struct fanlight_frame at = inspect(display, view);
	ctl_tap(at.x + at.width / 2, at.y + at.height / 2);
}

static void start(const struct size *display, const char *mode)
{
	reader_start_buses();
	desk_install(USER_APPS "apple.desktop", "Name=Apple\nComment=A fruit\nExec=true");
	desk_start(arena_printf("accessibility = true\nnarrow = true\n[keys]\nSuper+F1 = help\n"
	                        "[desktop]\nmode = %s\n[output *]\nmode = %dx%d",
	                        mode, display->width, display->height));
	desk_await("Home");
}

TEST_EACH(the_prompt_and_the_card_about_a_hung_app_have_their_buttons_whole, sizes)
{
	start(row, "single");
	struct card_request *request = card_request(app_connect(ASKER), FANLIGHT_PERMISSION_INPUT);
	card_await(0);
	inspect(row, "push button \"Deny\"");
	tap(row, "push button \"Allow\"");
	AWAIT_ANSWER(request, "yes");

	struct process *app = process_start("fanlight-window --title hung");
	desk_await_focus("hung");
	kill(app->pid, SIGSTOP);
	ctl_tap(100, 100);
	ctl_advance(6000);
	inspect(row, "push button \"Close app\"");
	kill(app->pid, SIGCONT);
}

TEST_EACH(the_shade_leads_to_the_permissions_and_the_power_menu, sizes)
{
	start(row, "single");
	ctl_revoke(ASKER, "overlay");
	tap(row, "Open the shade");
	tap(row, "push button \"Permissions\"");
	desk_await_focus("Permissions");
	ctl_advance(GUARD_MS);
	tap(row, "list item \"" ASKER);
	tap(row, "toggle button \"Show over other apps\"");
	AWAIT_TEXT(ctl_package_field(ASKER, "permissions/overlay"), "granted");
	tap(row, "push button \"All apps\"");
	inspect(row, "list item \"" ASKER);

	tap(row, "Open the shade");
	tap(row, "push button \"Power\"");
	tap(row, "menu item \"Log out…\"");
	inspect(row, "push button \"Log out\"");
}

TEST_EACH(notifications_the_launcher_the_overview_and_the_keys_fit, sizes)
{
	start(row, "single");
	tap(row, "push button \"Search applications\"");
	inspect(row, "list item \"Apple");
	ctl_key("Escape");
	process_start("notify-send -A yes=Accept -A no=Decline question");
	inspect(row, "push button \"Decline\"");
	WIN_OPEN(app_connect(NULL), "app", RED);
	tap(row, "Open the shade");
	inspect(row, "push button \"Clear all\"");
	tap(row, "push button \"Overview\"");
	inspect(row, "push button \"Close app\"");
	ctl_key("Escape");
	desk_await_gone("Overview");
	ctl_key("Super+F1");
	inspect(row, "list item \"");
}

TEST_EACH(the_window_menu_fits, sizes)
{
	start(row, "desktop");
	WIN_OPEN(app_connect(NULL), "app", RED);
	ctl_key("Alt+space");
	inspect(row, "check menu item \"Keep on top\"");
}

TEST_EACH(the_capture_mark_has_room_for_its_button, sizes)
{
	start(row, "single");
	ctl_grant(ASKER, "capture");
	process_output(AS_ASKER " grim %s", folder_path("shot.png"));
	tap(row, "push button \"Stop capture\"");
	reader_await_gone("Stop capture");
}
