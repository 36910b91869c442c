#include "shell/bar/bar.h"

#include <xkbcommon/xkbcommon-keysyms.h>

#include "shell/bar/drawer.h"
#include "shell/bar/recording.h"
#include "shell/bar/tabs.h"
#include "shell/bar/workspaces.h"
#include "shell/launcher/launcher.h"
#include "shell/notifications/bell.h"
#include "shell/parts/clock.h"
#include "shell/parts/glyph.h"
#include "shell/parts/label.h"
#include "shell/parts/linear.h"
#include "shell/parts/narrow.h"
#include "shell/parts/window.h"
#include "shell/permissions/settings.h"
#include "shell/status/battery.h"
#include "shell/status/power_menu.h"
#include "shell/status/power_symbols.h"
#include "shell/switcher/switcher.h"

#define BUTTON_WIDTH 40
#define COLOR 0xff161b26
#define LINE_HEIGHT 18
#define MARGINS 18 /* above and below the line together */

int bar_height(const struct shell *shell, const char *display)
{
	return narrow_target(shell, display, label_scale(shell->context, LINE_HEIGHT) + MARGINS);
}

static struct fanlight_params params_of(const struct bar *bar)
{
	struct fanlight_params params = window_params(FANLIGHT_TYPE_STATUS_BAR, bar->display);
	params.flags |= bar->wants_keyboard
	                    ? FANLIGHT_FLAG_NOT_TOUCH_MODAL | FANLIGHT_FLAG_WATCH_OUTSIDE_TOUCH
	                    : FANLIGHT_FLAG_NOT_FOCUSABLE;
	params.gravity = FANLIGHT_GRAVITY_TOP;
	params.height = bar_height(bar->shell, bar->display);
	return params;
}

static void want_keyboard(struct bar *bar, bool wanted)
{
	if (wanted != bar->wants_keyboard) {
		bar->wants_keyboard = wanted;
		struct fanlight_params params = params_of(bar);
		params.display = NULL;
		fanlight_wm_update_view_layout(bar->view, &params, NULL);
	}
	if (wanted) {
		fanlight_view_focus_first(bar->view);
	}
}

void bar_toggle_keyboard(struct shell *shell, const char *display)
{
	panel_close(shell);
	for (guint i = 0; i < shell->displays->len; i++) {
		struct bar *bar = ((struct display *)shell->displays->pdata[i])->bar;
		const struct fanlight_window *window = bar ? fanlight_wm_get_window(bar->view) : NULL;
		if (window) {
			want_keyboard(bar,
			              !bar->wants_keyboard && g_str_equal(bar->display, display) &&
			                  fanlight_window_get_hidden_by(window) == FANLIGHT_HIDDEN_BY_NONE);
		}
	}
}

static bool handle_key(void *bar, struct fanlight_view *view, const struct fanlight_key *key)
{
	if (key->keysym == XKB_KEY_Escape) {
		want_keyboard(bar, false);
	}
	return key->keysym == XKB_KEY_Escape;
}

static void handle_window(void *bar, struct fanlight_view *view, enum fanlight_window_event event)
{
	if (event == FANLIGHT_WINDOW_UNFOCUSED || event == FANLIGHT_WINDOW_OUTSIDE_TOUCH) {
		want_keyboard(bar, false);
	}
}

static void add_button(struct bar *bar, enum glyph glyph, const char *label,
                       fanlight_click_func clicked, void *data)
{
	struct fanlight_view *button = glyph_add(bar->view, glyph, BUTTON_WIDTH, TABS_HEIGHT);
	fanlight_view_set_label(button, label);
	fanlight_view_on_click(button, clicked, data);
}

static void open_launcher(void *data, struct fanlight_view *view)
{
	const struct bar *bar = data;
	panel_toggle(bar->shell, &launcher_panel, bar->display);
}

static void open_overview(void *data, struct fanlight_view *view)
{
	struct bar *bar = data;
	want_keyboard(bar, false);
	switcher_open(bar->shell->switcher, bar->display);
}

static void open_settings(void *data, struct fanlight_view *view)
{
	struct bar *bar = data;
	want_keyboard(bar, false);
	settings_open(bar->shell);
}

static void open_power_menu(void *data, struct fanlight_view *view)
{
	const struct bar *bar = data;
	panel_toggle(bar->shell, &power_menu_panel, bar->display);
}

static void add_wide_parts(struct bar *bar)
{
	struct shell *shell = bar->shell;
	fanlight_view_set_padding(bar->view, 6, 0, 6, 0);
	if (shell->features & FANLIGHT_SHELL_V1_FEATURE_LAUNCHER) {
		add_button(bar, GLYPH_FANLIGHT, _("Launcher"), open_launcher, bar);
	}
	if (shell->features & FANLIGHT_SHELL_V1_FEATURE_ACTIVITIES) {
		add_button(bar, GLYPH_WINDOWS, _("Overview"), open_overview, bar);
		bar->workspaces = workspaces_create(shell, bar->view);
	}
	struct fanlight_view *middle =
		fanlight_view_add(bar->view, fanlight_frame_create(shell->context));
	fanlight_view_set_weight(middle, 1);
	if (shell->features & FANLIGHT_SHELL_V1_FEATURE_ACTIVITIES) {
		bar->tabs = tabs_create(shell, middle);
	}
	bar->recording = fanlight_view_add(
		bar->view, fanlight_linear_create(shell->context, FANLIGHT_HORIZONTAL, 8));
	recording_show(shell, bar->recording, false);
	bar->battery = battery_add_meter(shell->battery, bar->view);
	if (shell->features & FANLIGHT_SHELL_V1_FEATURE_NOTIFICATIONS) {
		bar->bell = bell_create(shell, bar->view, TABS_HEIGHT, bar->display);
	}
	if (shell->features & FANLIGHT_SHELL_V1_FEATURE_CLOCK) {
		bar->clock = clock_create(bar->view);
	}
	add_button(bar, GLYPH_SLIDERS, _("Permissions"), open_settings, bar);
	if (shell->features & FANLIGHT_SHELL_V1_FEATURE_POWER_MENU) {
		struct fanlight_view *power =
			power_symbols_add(bar->view, POWER_POWER_OFF, BUTTON_WIDTH, TABS_HEIGHT);
		fanlight_view_set_label(power, _("Power"));
		fanlight_view_on_click(power, open_power_menu, bar);
	}
}

static void open_shade(void *data, struct fanlight_view *view)
{
	const struct bar *bar = data;
	drawer_toggle(bar->shell, bar->display);
}

/* All of it is one button. */
static void add_narrow_parts(struct bar *bar)
{
	struct shell *shell = bar->shell;
	struct fanlight_view *row = linear_add(bar->view, FANLIGHT_HORIZONTAL, 0);
	fanlight_view_set_size(row, FANLIGHT_SIZE_MATCH_PARENT, FANLIGHT_SIZE_MATCH_PARENT);
	fanlight_view_set_padding(row, 10, 0, 10, 0);
	fanlight_view_set_label(row, _("Open the shade"));
	fanlight_view_set_role(row, FANLIGHT_ROLE_TOOL_BAR);
	fanlight_view_on_click(row, open_shade, bar);
	if (shell->features & FANLIGHT_SHELL_V1_FEATURE_CLOCK) {
		bar->clock = clock_create(row);
	}
	struct fanlight_view *middle = linear_add(row, FANLIGHT_HORIZONTAL, 0);
	fanlight_view_set_weight(middle, 1);
	bar->recording = linear_add(middle, FANLIGHT_HORIZONTAL, 6);
	recording_show(shell, bar->recording, true);
	if (shell->features & FANLIGHT_SHELL_V1_FEATURE_NOTIFICATIONS) {
		bar->bell = bell_create(shell, row, TABS_HEIGHT, NULL);
	}
	bar->battery = battery_add_meter(shell->battery, row);
}

struct bar *bar_create(struct shell *shell, const char *display)
{
	struct bar *bar = g_new(struct bar, 1);
	*bar = (struct bar){shell, .display = display};
	bar->view = fanlight_linear_create(shell->context, FANLIGHT_HORIZONTAL, 6);
	fanlight_view_set_background(bar->view, COLOR, 0);
	fanlight_view_set_gravity(bar->view, FANLIGHT_GRAVITY_CENTER_VERTICAL);
	fanlight_view_set_role(bar->view, FANLIGHT_ROLE_TOOL_BAR);
	fanlight_view_on_key(bar->view, handle_key, bar);
	fanlight_view_on_window(bar->view, handle_window, bar);
	(narrow_holds(shell, display) ? add_narrow_parts : add_wide_parts)(bar);

	struct fanlight_params params = params_of(bar);
	window_add(bar->view, _("Status bar"), &params);
	return bar;
}

void bar_destroy(struct bar *bar)
{
	g_clear_pointer(&bar->tabs, tabs_destroy);
	g_clear_pointer(&bar->bell, bell_destroy);
	g_clear_pointer(&bar->clock, clock_destroy);
	battery_remove_meter(bar->battery);
	fanlight_view_on_window(bar->view, NULL, NULL);
	fanlight_view_destroy(bar->view);
	g_free(bar->workspaces);
	g_free(bar);
}
