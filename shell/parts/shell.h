/* What the parts of fanlight-shell share. main.c owns it, and passes events on to the parts. */
#pragma once

#include <fanlight/views.h>
#include <glib.h>
#include <glib/gi18n.h>

#include "fanlight-shell-v1-client-protocol.h"

/* One line in the compositor's log, whose stderr the shell shares. */
#define shell_log(format, ...) g_printerr("fanlight-shell: " format "\n", __VA_ARGS__)

#define SHELL_RADIUS 8

struct activity {
	uint32_t id;
	char *name; /* one line of valid UTF-8 */
	char *package;
	char *entry; /* the id of the desktop entry that it was launched from, or NULL */
	bool front;
	uint32_t state; /* enum fanlight_shell_v1_activity_state */
	cairo_surface_t *icon; /* its window's own choice, which never stands for a package; or NULL */
	struct {
		char *id;
		cairo_surface_t *icon;
		bool known; /* the icon has been looked for */
		int lookups;
	} app; /* activity.c's */
};

struct display {
	char *name;
	char *calm_background, *calm_text; /* the first is NULL unless it is an app's display */
	bool narrow;
	/* Each is NULL if it is turned off. */
	struct wallpaper *wallpaper;
	struct app_grid *app_grid;
	struct bar *bar;
	struct navigation_bar *navigation_bar;
	struct curtain *curtain; /* NULL unless there is something to hang over it */
};

struct shell {
	struct fanlight_app *app;
	struct fanlight_context *context; /* the app's */
	struct fanlight_shell_v1 *proxy;
	uint32_t features; /* enum fanlight_shell_v1_feature */
	int bar_height; /* of the tallest; 0 if there is no bar */
	GPtrArray *displays; /* struct display, the oldest first */
	GPtrArray *activities; /* struct activity, the oldest first */
	struct {
		uint32_t current, used, calling;
	} workspaces; /* as in the event of that name */
	char *recorder; /* the package that captures the screen, or NULL */
	uint32_t other_recorders;
	GSList *captions; /* captions.c's */
	GSList *starting_cards; /* starting.c's */
	struct {
		char *entry;
		int64_t at;
	} started; /* starting.c's too: the card that closed last */
	struct reading *reading;
	struct apps *apps;
	struct desktop *desktop;
	struct panel *panel; /* the one that is open, or NULL */
	struct switcher *switcher;
	struct help *help;
	struct toast *toast;
	struct back_arrow *back_arrow; /* NULL unless a finger is on its way */
	struct card *prompt, *report;
	struct battery *battery;
	struct power_card *power_card;
	struct system_bus *system_bus; /* NULL unless it is connected */
	struct settings *settings;
	struct window_menu *window_menu;
	struct notifications *notifications;
	struct inbox *inbox;
};
