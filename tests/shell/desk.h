/* Starts a session with the shell, and works its bar and launcher as the user does. */
#pragma once

#include "tests/fixture/fixture.h"

#define BAR_COLOR 0x161b26
#define BAR_MIDDLE 18
#define NO_DESKTOP "wallpaper = false\nbar = false\n"
#define TABS_ONLY "wallpaper = false\nlauncher = false\nclock = false\n"
#define TELLS_ITS_PID "command = echo $$ && exec fanlight-shell\n"

/* The user's and the system's .desktop files. No others are in reach. */
#define USER_APPS "home/.local/share/applications/"
#define SYSTEM_APPS "share/applications/"

/* `keys` are lines of the [shell] section. */
void desk_start(const char *keys);
void desk_start_with(const char *environment, const char *keys);

/* Waits for the next start of a shell that prints its pid. */
pid_t desk_await_pid(void);

/* Waits until the window with this title is visible, and returns its id. */
const char *desk_await(const char *title);
void desk_await_gone(const char *title);

/* Waits until that window has the keyboard too. */
void desk_await_focus(const char *title);

/* Waits for the line under this tab, which with TABS_ONLY is all that has the accent colour. */
void desk_await_front_tab(int tab);

/* Writes an application's entry with these keys. */
void desk_install(const char *file, const char *keys);

/* Clicks the bar's button, and waits until the launcher has the keyboard. */
void desk_open_launcher(void);

/* Waits for the next line that a launched program prints, and for the launcher to close. */
const char *desk_launched(void);

/* Opens the launcher, types `query` and Return, and does as desk_launched(). */
const char *desk_launch(const char *query);
