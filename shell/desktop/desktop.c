#include "shell/desktop/desktop.h"

#include "shell/bar/bar.h"
#include "shell/bar/recording.h"
#include "shell/bar/tabs.h"
#include "shell/bar/workspaces.h"
#include "shell/desktop/wallpaper.h"
#include "shell/keyguard/curtain.h"
#include "shell/launcher/app_grid.h"
#include "shell/launcher/starting.h"
#include "shell/navigation/navigation_bar.h"
#include "shell/parts/activity.h"
#include "shell/parts/label.h"
#include "shell/parts/narrow.h"
#include "shell/parts/panel.h"
#include "shell/switcher/switcher.h"

#define BAR_FEATURES \
	(FANLIGHT_SHELL_V1_FEATURE_BAR | FANLIGHT_SHELL_V1_FEATURE_ACTIVITIES | \
	 FANLIGHT_SHELL_V1_FEATURE_CLOCK | FANLIGHT_SHELL_V1_FEATURE_LAUNCHER | \
	 FANLIGHT_SHELL_V1_FEATURE_POWER_MENU | FANLIGHT_SHELL_V1_FEATURE_NOTIFICATIONS)
#define HOME_FEATURES (FANLIGHT_SHELL_V1_FEATURE_BAR | FANLIGHT_SHELL_V1_FEATURE_LAUNCHER)

struct desktop {
	struct shell *shell;
	/* What the wallpapers and bars were made with. */
	uint32_t features;
	char *background;
	double text_scale;
	uint32_t keyguard_state;
	char *keyguard_token;
};

static void renew_wallpaper(const struct desktop *desktop, struct display *display)
{
	g_clear_pointer(&display->wallpaper, wallpaper_destroy);
	if (display->calm_background) {
		display->wallpaper = wallpaper_create_calm(desktop->shell, display->name,
		                                           display->calm_background, display->calm_text);
	} else if (desktop->features & FANLIGHT_SHELL_V1_FEATURE_WALLPAPER) {
		display->wallpaper = wallpaper_create(desktop->shell, display->name, desktop->background);
	}
}

static void renew_app_grid(const struct desktop *desktop, struct display *display)
{
	g_clear_pointer(&display->app_grid, app_grid_destroy);
	if (display->narrow && !display->calm_background &&
	    (desktop->features & HOME_FEATURES) == HOME_FEATURES) {
		display->app_grid = app_grid_create(desktop->shell, display->name);
		app_grid_set_visible(display->app_grid, !desktop->keyguard_state);
	}
}

static void renew_bar(const struct desktop *desktop, struct display *display)
{
	g_clear_pointer(&display->bar, bar_destroy);
	if (desktop->features & FANLIGHT_SHELL_V1_FEATURE_BAR) {
		display->bar = bar_create(desktop->shell, display->name);
	}
}

static void renew_navigation_bar(const struct desktop *desktop, struct display *display)
{
	g_clear_pointer(&display->navigation_bar, navigation_bar_destroy);
	if (desktop->features & NAVIGATION_BAR_FEATURES) {
		display->navigation_bar = navigation_bar_create(desktop->shell, display->name);
	}
}

static void renew_curtain(const struct desktop *desktop, struct display *display)
{
	const char *token = desktop->keyguard_token;
	g_clear_pointer(&display->curtain, curtain_destroy);
	if (display->app_grid) {
		app_grid_set_visible(display->app_grid, !desktop->keyguard_state);
	}
	if (desktop->keyguard_state == FANLIGHT_SHELL_V1_KEYGUARD_STATE_CURTAIN) {
		display->curtain = curtain_create(desktop->shell, display->name, token);
	} else if (desktop->keyguard_state == FANLIGHT_SHELL_V1_KEYGUARD_STATE_ABANDONED) {
		display->curtain = curtain_create_notice(desktop->shell, display->name, token);
	}
}

void desktop_set_keyguard(struct desktop *desktop, uint32_t state, const char *token)
{
	desktop->keyguard_state = state;
	g_free(desktop->keyguard_token);
	desktop->keyguard_token = g_strdup(token);
	panel_close(desktop->shell);
	for (guint i = 0; i < desktop->shell->displays->len; i++) {
		renew_curtain(desktop, desktop->shell->displays->pdata[i]);
	}
}

static void measure_bars(struct shell *shell)
{
	shell->bar_height =
		shell->features & FANLIGHT_SHELL_V1_FEATURE_BAR ? bar_height(shell, NULL) : 0;
}

void desktop_configure(struct desktop *desktop, const char *background)
{
	struct shell *shell = desktop->shell;
	uint32_t changed = shell->features ^ desktop->features;
	bool new_background = g_strcmp0(background, desktop->background) != 0;
	desktop->features = shell->features;
	g_free(desktop->background);
	desktop->background = g_strdup(background);
	measure_bars(shell);
	double text_scale = fanlight_app_get_text_scale(shell->app);
	if (text_scale != desktop->text_scale) {
		desktop->text_scale = text_scale;
		changed |= FANLIGHT_SHELL_V1_FEATURE_BAR;
	}
	if (changed & BAR_FEATURES) {
		panel_close(shell);
	}
	for (guint i = 0; i < shell->displays->len; i++) {
		if (changed & NAVIGATION_BAR_FEATURES) {
			renew_navigation_bar(desktop, shell->displays->pdata[i]);
		}
		if (new_background || (changed & FANLIGHT_SHELL_V1_FEATURE_WALLPAPER)) {
			renew_wallpaper(desktop, shell->displays->pdata[i]);
		}
		if (new_background || (changed & (FANLIGHT_SHELL_V1_FEATURE_WALLPAPER | HOME_FEATURES))) {
			renew_app_grid(desktop, shell->displays->pdata[i]);
		}
		if (changed & BAR_FEATURES) {
			renew_bar(desktop, shell->displays->pdata[i]);
		}
	}
}

static struct display *find_display(const struct shell *shell, const char *name)
{
	for (guint i = 0; i < shell->displays->len; i++) {
		struct display *display = shell->displays->pdata[i];
		if (g_str_equal(display->name, name)) {
			return display;
		}
	}
	return NULL;
}

void desktop_set_display(struct desktop *desktop, const char *name, bool narrow)
{
	struct shell *shell = desktop->shell;
	struct display *display = find_display(shell, name);
	if (display && display->narrow == narrow) {
		return;
	}
	if (display) {
		panel_close(shell);
	} else {
		display = g_new0(struct display, 1);
		display->name = g_strdup(name);
		g_ptr_array_add(shell->displays, display);
		renew_wallpaper(desktop, display);
		renew_navigation_bar(desktop, display);
		renew_curtain(desktop, display);
	}
	display->narrow = narrow;
	measure_bars(shell);
	renew_app_grid(desktop, display);
	renew_bar(desktop, display);
}

void desktop_set_calm_screen(struct desktop *desktop, const char *name, const char *background,
                             const char *text)
{
	struct display *display = find_display(desktop->shell, name);
	if (!display || (g_strcmp0(background, display->calm_background) == 0 &&
	                 (!background || g_str_equal(text, display->calm_text)))) {
		return;
	}
	g_free(display->calm_background);
	g_free(display->calm_text);
	display->calm_background = g_strdup(background);
	display->calm_text = g_strdup(text);
	renew_wallpaper(desktop, display);
	renew_app_grid(desktop, display);
}

void desktop_remove_display(struct desktop *desktop, const char *name)
{
	g_ptr_array_remove(desktop->shell->displays, find_display(desktop->shell, name));
	measure_bars(desktop->shell);
}

static struct bar *bar_at(const struct desktop *desktop, guint index)
{
	return ((struct display *)desktop->shell->displays->pdata[index])->bar;
}

static void update_tabs(struct desktop *desktop, struct activity *activity)
{
	switcher_update(desktop->shell->switcher);
	for (guint i = 0; i < desktop->shell->displays->len; i++) {
		const struct bar *bar = bar_at(desktop, i);
		if (bar && bar->tabs) {
			tabs_update(bar->tabs, activity);
		}
	}
}

void desktop_set_activity(struct desktop *desktop, uint32_t id, const char *name,
                          const char *app_id, const char *package, uint32_t state)
{
	struct activity *activity = activity_find(desktop->shell, id);
	if (!activity) {
		activity = g_new0(struct activity, 1);
		activity->package = g_strdup(package);
		bool front = state & FANLIGHT_SHELL_V1_ACTIVITY_STATE_FRONT;
		activity->entry = front ? starting_take_entry(desktop->shell) : NULL;
		g_ptr_array_add(desktop->shell->activities, activity);
	}
	g_free(activity->name);
	activity->id = id;
	activity->name = label_tidy(name);
	activity_set_app_id(activity, app_id);
	activity->front = state & FANLIGHT_SHELL_V1_ACTIVITY_STATE_FRONT;
	activity->state = state;
	update_tabs(desktop, activity);
}

void desktop_set_icon(struct desktop *desktop, uint32_t id, cairo_surface_t *icon)
{
	struct activity *activity = activity_find(desktop->shell, id);
	if (activity) {
		cairo_surface_destroy(activity->icon);
		activity->icon = cairo_surface_reference(icon);
		update_tabs(desktop, activity);
	}
}

void desktop_remove_activity(struct desktop *desktop, uint32_t id)
{
	g_ptr_array_remove(desktop->shell->activities, activity_find(desktop->shell, id));
	for (guint i = 0; i < desktop->shell->displays->len; i++) {
		const struct bar *bar = bar_at(desktop, i);
		if (bar && bar->tabs) {
			tabs_remove(bar->tabs, id);
		}
	}
	switcher_update(desktop->shell->switcher);
}

void desktop_set_recorder(struct desktop *desktop, const char *package, uint32_t others)
{
	struct shell *shell = desktop->shell;
	g_free(shell->recorder);
	shell->recorder = g_strdup(package);
	shell->other_recorders = others;
	for (guint i = 0; i < shell->displays->len; i++) {
		const struct bar *bar = bar_at(desktop, i);
		if (bar) {
			recording_show(shell, bar->recording, narrow_holds(shell, bar->display));
		}
	}
}

void desktop_set_workspaces(struct desktop *desktop, uint32_t current, uint32_t used,
                            uint32_t calling)
{
	struct shell *shell = desktop->shell;
	shell->workspaces = (typeof(shell->workspaces)){current, used, calling};
	for (guint i = 0; i < shell->displays->len; i++) {
		const struct bar *bar = bar_at(desktop, i);
		if (bar && bar->workspaces) {
			workspaces_update(bar->workspaces);
		}
	}
}

static void free_display(void *data)
{
	struct display *display = data;
	g_clear_pointer(&display->bar, bar_destroy);
	g_clear_pointer(&display->app_grid, app_grid_destroy);
	g_clear_pointer(&display->wallpaper, wallpaper_destroy);
	g_clear_pointer(&display->curtain, curtain_destroy);
	g_free(display->calm_background);
	g_free(display->calm_text);
	g_clear_pointer(&display->navigation_bar, navigation_bar_destroy);
	g_free(display->name);
	g_free(display);
}

struct desktop *desktop_create(struct shell *shell)
{
	struct desktop *desktop = g_new0(struct desktop, 1);
	desktop->shell = shell;
	shell->displays = g_ptr_array_new_with_free_func(free_display);
	shell->activities = g_ptr_array_new_with_free_func((GDestroyNotify)activity_destroy);
	return desktop;
}

void desktop_destroy(struct desktop *desktop)
{
	g_clear_pointer(&desktop->shell->displays, g_ptr_array_unref);
	g_clear_pointer(&desktop->shell->activities, g_ptr_array_unref);
	g_clear_pointer(&desktop->shell->recorder, g_free);
	g_free(desktop->background);
	g_free(desktop->keyguard_token);
	g_free(desktop);
}
