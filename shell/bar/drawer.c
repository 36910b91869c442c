#include "shell/bar/drawer.h"

#include "shell/notifications/shade.h"
#include "shell/parts/clock.h"
#include "shell/parts/glyph.h"
#include "shell/parts/label.h"
#include "shell/parts/linear.h"
#include "shell/parts/narrow.h"
#include "shell/permissions/settings.h"
#include "shell/status/power_menu.h"
#include "shell/status/power_symbols.h"
#include "shell/switcher/switcher.h"

struct drawer {
	struct shell *shell;
	const char *display;
	struct clock *clock;
	void *shade; /* NULL if there are no notifications */
};

static void go_home(void *data, struct fanlight_view *view)
{
	struct shell *shell = ((struct drawer *)data)->shell;
	panel_close(shell);
	fanlight_shell_v1_go_home(shell->proxy);
}

static void open_overview(void *data, struct fanlight_view *view)
{
	const struct drawer *drawer = data;
	switcher_open(drawer->shell->switcher, drawer->display);
	panel_close(drawer->shell);
}

static void open_settings(void *data, struct fanlight_view *view)
{
	struct shell *shell = ((struct drawer *)data)->shell;
	panel_close(shell);
	settings_open(shell);
}

static void open_power_menu(void *data, struct fanlight_view *view)
{
	const struct drawer *drawer = data;
	g_autofree char *display = g_strdup(drawer->display);
	panel_toggle(drawer->shell, &power_menu_panel, display);
}

static void make_button(struct drawer *drawer, struct fanlight_view *view, const char *label,
                        fanlight_click_func clicked)
{
	fanlight_view_set_background(view, FANLIGHT_COLOR_RAISED, FITTING_TARGET / 2);
	fanlight_view_set_label(view, label);
	fanlight_view_on_click(view, clicked, drawer);
}

static void add_buttons(struct drawer *drawer, struct fanlight_view *row)
{
	constexpr int side = FITTING_TARGET;
	uint32_t features = drawer->shell->features;
	if (features & FANLIGHT_SHELL_V1_FEATURE_LAUNCHER) {
		make_button(drawer, glyph_add(row, GLYPH_GRID, side, side), _("Home"), go_home);
	}
	if (features & FANLIGHT_SHELL_V1_FEATURE_ACTIVITIES) {
		make_button(drawer, glyph_add(row, GLYPH_WINDOWS, side, side), _("Overview"),
		            open_overview);
	}
	make_button(drawer, glyph_add(row, GLYPH_SLIDERS, side, side), _("Permissions"), open_settings);
	if (features & FANLIGHT_SHELL_V1_FEATURE_POWER_MENU) {
		make_button(drawer, power_symbols_add(row, POWER_POWER_OFF, side, side), _("Power"),
		            open_power_menu);
	}
}

static void show_date(void *date, GDateTime *now)
{
	g_autofree char *text = g_date_time_format(now, _("%a %-d %b"));
	label_set(date, text);
}

static void *open_drawer(struct shell *shell, struct fanlight_view *sheet, const char *display)
{
	struct drawer *drawer = g_new(struct drawer, 1);
	struct fanlight_view *row = linear_add(sheet, FANLIGHT_HORIZONTAL, 6);
	*drawer = (struct drawer){shell, .display = display};
	struct fanlight_view *date = label_add(row, FANLIGHT_TEXT_BODY, 2);
	fanlight_view_set_weight(date, 1);
	fanlight_view_set_padding(date, 8, 0, 0, 0);
	if (shell->features & FANLIGHT_SHELL_V1_FEATURE_CLOCK) {
		drawer->clock = clock_start(shell->context, show_date, date);
	}
	add_buttons(drawer, row);
	if (shell->features & FANLIGHT_SHELL_V1_FEATURE_NOTIFICATIONS) {
		drawer->shade = shade_panel.open(shell, sheet, display);
	}
	return drawer;
}

static void close_drawer(void *content)
{
	struct drawer *drawer = content;
	g_clear_pointer(&drawer->clock, clock_destroy);
	if (drawer->shade) {
		shade_panel.close(drawer->shade);
	}
	g_free(drawer);
}

void drawer_toggle(struct shell *shell, const char *display)
{
	static const struct panel_kind drawer_panel = {
		.title = N_("Notifications"),
		.width = 480,
		.gravity = FANLIGHT_GRAVITY_CENTER_HORIZONTAL,
		.open = open_drawer,
		.close = close_drawer,
	};
	if (narrow_holds(shell, display) && (shell->features & FANLIGHT_SHELL_V1_FEATURE_BAR)) {
		panel_toggle(shell, &drawer_panel, display);
	} else if (shell->features & FANLIGHT_SHELL_V1_FEATURE_NOTIFICATIONS) {
		panel_toggle(shell, &shade_panel, display);
	}
}
