/* Orca reads the shell. With no speech synthesizer, its log says what it would speak. */
#include <signal.h>

#include "tests/fixture/card.h"
#include "tests/fixture/reader.h"

static struct process *orca;

/* The log that its command line offers is buffered. */
static const char customizations[] = "from orca import debug, settings\n"
									 "debug.debugFile = open(1, 'w', buffering=1)\n"
									 "debug.debugLevel = debug.LEVEL_INFO\n"
									 "settings.speechServerFactory = ''\n"
									 "settings.speechFactoryModules = []\n";

static void hear(const char *words)
{
	while (!strstr(stream_find(&orca->out, "SPEECH OUTPUT"), words)) {
	}
}

/* It is Orca that turns accessibility on. */
static void start(void)
{
	reader_start_buses();
	desk_install(USER_APPS "apple.desktop", "Name=Apple\nComment=A fruit\nExec=true");
	desk_install(USER_APPS "beet.desktop", "Name=Beet\nExec=true");
	desk_start("wallpaper = false");
	session_x11_display();
	folder_write("home/.local/share/orca/orca-customizations.py", customizations);
	orca = process_start("env XDG_DATA_DIRS=/usr/share orca --disable braille");
	hear("Screen reader on");
	reader_await("Status bar");
}

/* While it is idle it does not see a SIGTERM. */
static void finish(void)
{
	process_stop(orca, SIGKILL);
}

TEST(it_reads_the_prompt_and_its_buttons)
{
	start();
	card_request(app_connect(ASKER), FANLIGHT_PERMISSION_CAPTURE);
	card_await(0);
	hear("wants to record the screen");
	ctl_key("Tab");
	hear("Deny");
	ctl_key("Tab");
	hear("Allow this time");
	finish();
}

TEST(it_reads_the_launcher_what_is_typed_and_the_selected_row)
{
	start();
	ctl_key("Super+space");
	hear("Search applications");
	ctl_key("Down");
	hear("Beet");
	ctl_type("p");
	hear("'p");
	hear("Apple A fruit");
	finish();
}

TEST(it_reads_toasts_and_notifications)
{
	start();
	app_post_toast(app_connect(ASKER), "Saved", FANLIGHT_TOAST_DURATION_SHORT);
	hear("Saved");
	ctl_advance(2000);
	process_output("notify-send --urgency critical Battery 'Five percent left'");
	hear("Five percent left");
	finish();
}

TEST(it_reads_the_switcher_which_never_has_the_keyboard)
{
	start();
	struct app *app = app_connect(NULL);
	WIN_OPEN(app, "red", RED);
	WIN_OPEN(app, "green", GREEN);
	WIN_OPEN(app, "blue", BLUE);
	ctl("{'command': 'input hold', 'keys': 'alt'}");
	ctl_key("Tab");
	hear("'green");
	ctl_key("Tab");
	hear("'red");
	finish();
}

TEST(it_reads_the_bar)
{
	start();
	ctl_key("Super+b");
	hear("Launcher");
	finish();
}
