#include "shell/bar/bar.h"

#include "shell/bar/recording.h"
#include "shell/bar/tabs.h"
#include "shell/launcher/launcher.h"
#include "shell/parts/clock.h"
#include "shell/parts/glyph.h"
#include "shell/parts/window.h"
#include "shell/permissions/settings.h"
#include "shell/status/battery.h"
#include "shell/status/power_menu.h"
#include "shell/status/power_symbols.h"

#define BUTTON_WIDTH 40
#define COLOR 0xff161b26

static void open_launcher(void *data, struct fanlight_view *view)
{
	const struct bar *bar = data;
	panel_toggle(bar->shell, &launcher_panel, bar->display);
}

static void open_settings(void *shell, struct fanlight_view *view)
{
	settings_open(shell);
}

static void open_power_menu(void *data, struct fanlight_view *view)
{
	const struct bar *bar = data;
	panel_toggle(bar->shell, &power_menu_panel, bar->display);
}

struct bar *bar_create(struct shell *shell, const char *display)
{
	struct bar *bar = g_new(struct bar, 1);
	*bar = (struct bar){shell, .display = display};
	bar->view = fanlight_linear_create(shell->context, FANLIGHT_HORIZONTAL, 6);
	fanlight_view_set_background(bar->view, COLOR, 0);
	fanlight_view_set_padding(bar->view, 6, 0, 6, 0);
	fanlight_view_set_gravity(bar->view, FANLIGHT_GRAVITY_CENTER_VERTICAL);

	if (shell->features & FANLIGHT_SHELL_V1_FEATURE_LAUNCHER) {
		fanlight_view_on_click(glyph_add(bar->view, GLYPH_FANLIGHT, BUTTON_WIDTH, TABS_HEIGHT),
		                       open_launcher, bar);
	}
	struct fanlight_view *middle =
		fanlight_view_add(bar->view, fanlight_frame_create(shell->context));
	fanlight_view_set_weight(middle, 1);
	if (shell->features & FANLIGHT_SHELL_V1_FEATURE_ACTIVITIES) {
		bar->tabs = tabs_create(shell, middle);
	}
	bar->recording = fanlight_view_add(
		bar->view, fanlight_linear_create(shell->context, FANLIGHT_HORIZONTAL, 8));
	recording_show(shell, bar->recording);
	bar->battery = battery_add_meter(shell->battery, bar->view);
	if (shell->features & FANLIGHT_SHELL_V1_FEATURE_CLOCK) {
		bar->clock = clock_create(bar->view);
	}
	fanlight_view_on_click(glyph_add(bar->view, GLYPH_SLIDERS, BUTTON_WIDTH, TABS_HEIGHT),
	                       open_settings, shell);
	if (shell->features & FANLIGHT_SHELL_V1_FEATURE_POWER_MENU) {
		struct fanlight_view *power =
			power_symbols_add(bar->view, POWER_POWER_OFF, BUTTON_WIDTH, TABS_HEIGHT);
		fanlight_view_set_label(power, _("Power"));
		fanlight_view_on_click(power, open_power_menu, bar);
	}

	struct fanlight_params params = window_params(FANLIGHT_TYPE_STATUS_BAR, display);
	params.flags |= FANLIGHT_FLAG_NOT_FOCUSABLE;
	params.gravity = FANLIGHT_GRAVITY_TOP;
	params.height = BAR_HEIGHT;
	window_add(bar->view, "Status bar", &params);
	return bar;
}

void bar_destroy(struct bar *bar)
{
	g_clear_pointer(&bar->tabs, tabs_destroy);
	g_clear_pointer(&bar->clock, clock_destroy);
	battery_remove_meter(bar->battery);
	fanlight_view_destroy(bar->view);
	g_free(bar);
}
