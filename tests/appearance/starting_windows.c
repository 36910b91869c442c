/* The card that the shell's launcher shows until a program has drawn. */
#include "tests/appearance/canvas.h"
#include "tests/fixture/desk.h"
#include "xdg-activation-v1-client-protocol.h"

#define CARD_COLOR 0x272e3c

/* Launches "Notes", which prints its activation token, waits for go(), and then runs `command`. */
static const char *launch(const char *command)
{
	desk_install(USER_APPS "a.desktop",
	             arena_printf("Name=Notes\nExec=sh %s", folder_path("run.sh")));
	folder_write("run.sh", arena_printf("cd %s; mkfifo gate; echo $XDG_ACTIVATION_TOKEN\n"
	                                    "read -r line <gate\n%s\n",
	                                    folder_path(""), command));
	desk_start("wallpaper = false");
	WIN_OPEN(app_connect(NULL), "older", GREEN, .own_width = 1000, .own_height = 600);
	const char *token = desk_launch("");
	AWAIT_STACK("Status bar Starting Notes *older");
	return token;
}

static void go(void)
{
	process_output("echo >%s", folder_path("gate"));
}

static void activate(const struct win *win, const char *token)
{
	xdg_activation_v1_activate(app_bind(win->app, &xdg_activation_v1_interface, 1), token,
	                           win->surface);
}

TEST(a_card_shows_until_the_program_has_drawn)
{
	launch("exec fanlight-window --title notes --color 0000ff");
	ASSERT_FIELD(ctl_window("Starting Notes"), "type", "application_starting");
	ASSERT_PIXEL(500, 378, CARD_COLOR);
	go();
	AWAIT_STACK("Status bar *notes older");
	ASSERT_PIXEL(500, 378, BLUE);
}

TEST(the_program_opens_behind_a_window_that_the_user_has_turned_to)
{
	launch("fanlight-window --title notes &");
	ctl_click(150, 100);
	ASSERT_STACK("Status bar *older Starting Notes");
	go();
	AWAIT_STACK("Status bar *older notes");
}

TEST(the_card_goes_if_the_program_ends_without_a_window)
{
	launch("exit 1");
	go();
	AWAIT_STACK("Status bar *older");
}

TEST(the_card_goes_after_ten_seconds)
{
	launch("");
	ctl_advance(9999);
	ASSERT_STACK("Status bar Starting Notes *older");
	ctl_advance(1);
	ASSERT_STACK("Status bar *older");
}

TEST(a_token_ties_another_process_to_the_card_and_a_drawn_application_holds_it)
{
	const char *token = launch("");
	struct app *app = app_connect(NOTES);
	const char *activity = app_start_activity(app)->text;
	struct win *main = WIN_CREATE(app, "main", BLUE, .type = FANLIGHT_TYPE_BASE_APPLICATION,
	                              .token = activity, .blank = true);
	activate(main, token);
	win_commit(main);
	struct win *map = WIN_OPEN(app, "map", RED, .type = FANLIGHT_TYPE_DRAWN_APPLICATION,
	                           .token = activity, .blank = true);
	win_draw(main);
	ASSERT_STACK("Status bar Starting Notes (map) *main older");
	win_draw(map);
	ASSERT_STACK("Status bar *map main older");
}

TEST(the_card_goes_when_a_running_program_raises_its_window_instead)
{
	const char *token = launch("");
	struct win *running = WIN_OPEN(app_connect(NOTES), "running", BLUE);
	ASSERT_STACK("Status bar *running Starting Notes older");
	activate(running, token);
	ASSERT_STACK("Status bar *running older");
}
