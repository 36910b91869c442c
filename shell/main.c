/* fanlight-shell: connects to the compositor that started it, and hands its events to the parts. */
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "shell/accessibility/reading.h"
#include "shell/bar/bar.h"
#include "shell/bar/drawer.h"
#include "shell/desktop/desktop.h"
#include "shell/help/help.h"
#include "shell/launcher/launcher.h"
#include "shell/launcher/starting.h"
#include "shell/navigation/back_arrow.h"
#include "shell/notifications/notifications.h"
#include "shell/parts/apps.h"
#include "shell/parts/clock.h"
#include "shell/parts/home.h"
#include "shell/parts/narrow.h"
#include "shell/parts/picture.h"
#include "shell/parts/shell.h"
#include "shell/permissions/prompt.h"
#include "shell/permissions/settings.h"
#include "shell/status/battery.h"
#include "shell/status/power_card.h"
#include "shell/status/power_menu.h"
#include "shell/status/system_bus.h"
#include "shell/switcher/switcher.h"
#include "shell/toasts/toast.h"
#include "shell/windows/captions.h"
#include "shell/windows/report.h"
#include "shell/windows/window_menu.h"

#define TEXT_DOMAIN "fanlight"

static void handle_configure(void *data, struct fanlight_shell_v1 *proxy, uint32_t features,
                             const char *background)
{
	struct shell *shell = data;
	shell->features = features;
	desktop_configure(shell->desktop, background);
	system_bus_configure(shell, features);
	notifications_configure(shell);
}

static void handle_icon_theme(void *data, struct fanlight_shell_v1 *proxy, const char *name)
{
	picture_set_icon_theme(name);
}

static void handle_date(void *data, struct fanlight_shell_v1 *proxy, uint32_t minutes)
{
	clock_fix((int64_t)minutes * 60);
}

static void handle_accessibility(void *data, struct fanlight_shell_v1 *proxy,
                                 uint32_t screen_reading, wl_fixed_t text_scale)
{
	struct shell *shell = data;
	bool rescaled = wl_fixed_to_double(text_scale) != fanlight_app_get_text_scale(shell->app);
	fanlight_app_set_text_scale(shell->app, wl_fixed_to_double(text_scale));
	if (rescaled && shell->settings) {
		settings_open(shell);
	}
	reading_configure(shell->reading, screen_reading);
}

static void handle_display(void *data, struct fanlight_shell_v1 *proxy, const char *name,
                           uint32_t narrow)
{
	struct shell *shell = data;
	bool was_narrow = narrow_holds(shell, NULL);
	desktop_set_display(shell->desktop, name, narrow);
	if (shell->settings && narrow_holds(shell, NULL) != was_narrow) {
		settings_open(shell);
	}
}

static void handle_calm_screen(void *data, struct fanlight_shell_v1 *proxy, const char *display,
                               const char *background, const char *text)
{
	struct shell *shell = data;
	desktop_set_calm_screen(shell->desktop, display, background, text);
}

static void handle_display_removed(void *data, struct fanlight_shell_v1 *proxy, const char *name)
{
	struct shell *shell = data;
	desktop_remove_display(shell->desktop, name);
}

static void handle_keyguard(void *data, struct fanlight_shell_v1 *proxy, uint32_t state,
                            const char *token)
{
	struct shell *shell = data;
	power_card_close(shell);
	reading_set_locked(shell->reading, state != FANLIGHT_SHELL_V1_KEYGUARD_STATE_NONE);
	desktop_set_keyguard(shell->desktop, state, token);
}

static void handle_activity(void *data, struct fanlight_shell_v1 *proxy, uint32_t id,
                            const char *title, const char *app_id, const char *package,
                            uint32_t state)
{
	struct shell *shell = data;
	const char *fallback = *app_id ? app_id : package;
	desktop_set_activity(shell->desktop, id, *title ? title : fallback, app_id, package, state);
}

static void handle_icon(void *data, struct fanlight_shell_v1 *proxy, uint32_t id, const char *name,
                        int32_t side, int32_t pixels)
{
	struct shell *shell = data;
	cairo_surface_t *icon = *name ? picture_load_icon(name) : NULL;
	icon = icon ? icon : picture_read_square(pixels, side);
	desktop_set_icon(shell->desktop, id, icon);
	cairo_surface_destroy(icon);
	close(pixels);
	fanlight_shell_v1_next_icon(proxy);
}

static void handle_activity_removed(void *data, struct fanlight_shell_v1 *proxy, uint32_t id)
{
	struct shell *shell = data;
	desktop_remove_activity(shell->desktop, id);
}

static void handle_workspaces(void *data, struct fanlight_shell_v1 *proxy, uint32_t current,
                              uint32_t used, uint32_t calling)
{
	struct shell *shell = data;
	desktop_set_workspaces(shell->desktop, current, used, calling);
}

static void handle_summon(void *data, struct fanlight_shell_v1 *proxy, uint32_t view,
                          const char *display)
{
	struct shell *shell = data;
	uint32_t launcher = FANLIGHT_SHELL_V1_FEATURE_BAR | FANLIGHT_SHELL_V1_FEATURE_LAUNCHER;
	switch (view) {
	case FANLIGHT_SHELL_V1_VIEW_POWER:
		if (shell->features & FANLIGHT_SHELL_V1_FEATURE_POWER_MENU) {
			panel_toggle(shell, &power_menu_panel, display);
		}
		break;
	case FANLIGHT_SHELL_V1_VIEW_BAR:
		bar_toggle_keyboard(shell, display);
		break;
	case FANLIGHT_SHELL_V1_VIEW_SHADE:
		drawer_toggle(shell, display);
		break;
	case FANLIGHT_SHELL_V1_VIEW_HELP:
		help_toggle(shell->help, display);
		break;
	case FANLIGHT_SHELL_V1_VIEW_LAUNCHER:
		if ((shell->features & launcher) == launcher) {
			panel_toggle(shell, &launcher_panel, display);
		}
		break;
	}
}

static void handle_caption(void *data, struct fanlight_shell_v1 *proxy, const char *token,
                           int32_t height, const char *title, uint32_t state)
{
	captions_set(data, token, height, title, state);
}

static void handle_caption_removed(void *data, struct fanlight_shell_v1 *proxy, const char *token)
{
	captions_remove(data, token);
}

static void handle_menu(void *data, struct fanlight_shell_v1 *proxy, uint32_t id,
                        const char *display, int32_t x, int32_t y, int32_t room, const char *home)
{
	window_menu_open(data, id, display, x, y, room, home);
}

static void handle_menu_state(void *data, struct fanlight_shell_v1 *proxy, uint32_t offered,
                              uint32_t on, uint32_t opacity, uint32_t stored)
{
	window_menu_update(data, (struct window_menu_state){offered, on, opacity, stored});
}

static void handle_menu_ended(void *data, struct fanlight_shell_v1 *proxy)
{
	window_menu_close(data);
}

static void handle_back_swipe(void *data, struct fanlight_shell_v1 *proxy, const char *display,
                              uint32_t from_right, int32_t y, wl_fixed_t progress, uint32_t armed)
{
	back_arrow_show(
		data, (struct back_swipe){display, from_right, y, wl_fixed_to_double(progress), armed});
}

static void handle_back_swipe_ended(void *data, struct fanlight_shell_v1 *proxy)
{
	back_arrow_hide(data);
}

static void handle_toast(void *data, struct fanlight_shell_v1 *proxy, const char *token,
                         const char *package, const char *text)
{
	struct shell *shell = data;
	toast_show(shell->toast, token, package, text);
}

static void handle_prompt(void *data, struct fanlight_shell_v1 *proxy, uint32_t id,
                          const char *package, uint32_t permissions)
{
	struct shell *shell = data;
	/* A panel would lie above the prompt, and keep the keyboard. */
	panel_close(shell);
	power_card_close(shell);
	prompt_show(shell, id, package, permissions);
}

static void handle_prompt_ended(void *data, struct fanlight_shell_v1 *proxy)
{
	prompt_close(data);
}

static void handle_not_responding(void *data, struct fanlight_shell_v1 *proxy, uint32_t id,
                                  const char *title, const char *package)
{
	report_show(data, id, title, package);
}

static void handle_report_ended(void *data, struct fanlight_shell_v1 *proxy)
{
	report_close(data);
}

static void handle_capture(void *data, struct fanlight_shell_v1 *proxy, const char *package,
                           uint32_t others)
{
	struct shell *shell = data;
	desktop_set_recorder(shell->desktop, package, others);
}

static void handle_program(void *data, struct fanlight_shell_v1 *proxy, const char *package,
                           const char *path)
{
	struct shell *shell = data;
	apps_set_program(shell->apps, package, path);
}

static void handle_package(void *data, struct fanlight_shell_v1 *proxy, const char *package,
                           uint32_t granted, uint32_t denied, uint32_t undeclared, uint32_t decided,
                           uint32_t lent, uint32_t suspended)
{
	settings_update(
		data, package,
		(struct settings_rights){granted, denied, undeclared, decided, lent, suspended});
}

static const struct fanlight_shell_v1_listener shell_listener = {
	.configure = handle_configure,
	.icon_theme = handle_icon_theme,
	.accessibility = handle_accessibility,
	.date = handle_date,
	.display = handle_display,
	.calm_screen = handle_calm_screen,
	.display_removed = handle_display_removed,
	.keyguard = handle_keyguard,
	.activity = handle_activity,
	.activity_removed = handle_activity_removed,
	.workspaces = handle_workspaces,
	.icon = handle_icon,
	.summon = handle_summon,
	.caption = handle_caption,
	.caption_removed = handle_caption_removed,
	.menu = handle_menu,
	.menu_state = handle_menu_state,
	.menu_ended = handle_menu_ended,
	.back_swipe = handle_back_swipe,
	.back_swipe_ended = handle_back_swipe_ended,
	.toast = handle_toast,
	.prompt = handle_prompt,
	.prompt_ended = handle_prompt_ended,
	.not_responding = handle_not_responding,
	.report_ended = handle_report_ended,
	.capture = handle_capture,
	.program = handle_program,
	.package = handle_package,
};

static void handle_global(void *data, struct wl_registry *registry, uint32_t name,
                          const char *interface, uint32_t version)
{
	if (strcmp(interface, fanlight_shell_v1_interface.name) == 0) {
		*(uint32_t *)data = name;
	}
}

static void handle_global_remove(void *data, struct wl_registry *registry, uint32_t name)
{
}

/* Binds after the round trip, so that the first event arrives in the loop. */
static bool bind_shell(struct shell *shell)
{
	static const struct wl_registry_listener listener = {handle_global, handle_global_remove};
	struct wl_display *display = fanlight_app_get_display(shell->app);
	struct wl_registry *registry = wl_display_get_registry(display);
	uint32_t name = 0;
	wl_registry_add_listener(registry, &listener, &name);
	wl_display_roundtrip(display);
	if (name) {
		shell->proxy = wl_registry_bind(registry, name, &fanlight_shell_v1_interface, 1);
		fanlight_shell_v1_add_listener(shell->proxy, &shell_listener, shell);
	}
	wl_registry_destroy(registry);
	return shell->proxy;
}

static void run(struct shell *shell)
{
	shell->reading = reading_create(shell->app);
	shell->apps = apps_create();
	picture_start(shell->context);
	shell->battery = battery_create();
	shell->desktop = desktop_create(shell);
	shell->switcher = switcher_create(shell);
	shell->toast = toast_create(shell);
	shell->help = help_create(shell);
	notifications_start(shell);
	fanlight_app_run(shell->app, NULL);
	reading_destroy(shell->reading);
	panel_close(shell);
	prompt_close(shell);
	power_card_close(shell);
	system_bus_configure(shell, 0);
	report_close(shell);
	window_menu_close(shell);
	back_arrow_hide(shell);
	starting_close_all(shell);
	captions_remove_all(shell);
	switcher_destroy(shell->switcher);
	help_destroy(shell->help);
	toast_destroy(shell->toast);
	desktop_destroy(shell->desktop);
	battery_destroy(shell->battery);
	notifications_stop(shell);
	picture_stop();
	apps_destroy(shell->apps);
	fanlight_shell_v1_destroy(shell->proxy);
}

static void speak_the_users_language(void)
{
	g_autofree char *catalogues = home_find("po", LOCALEDIR_FROM_BINDIR);
	setlocale(LC_ALL, "");
	bindtextdomain(TEXT_DOMAIN, catalogues);
	bind_textdomain_codeset(TEXT_DOMAIN, "UTF-8");
	textdomain(TEXT_DOMAIN);
}

int main(void)
{
	speak_the_users_language();
	/* Over the socket that fanlight hands us, a failed connection is the end of the session. */
	bool in_session = getenv("WAYLAND_SOCKET");
	struct fanlight_error error;
	struct shell shell = {.app = fanlight_app_create("org.fanlight.shell", &error)};
	if (!shell.app && in_session && error.result == FANLIGHT_RESULT_DISCONNECTED) {
		return EXIT_SUCCESS;
	}
	if (!shell.app) {
		shell_log("%s", error.message);
		return EXIT_FAILURE;
	}
	shell.context = fanlight_app_get_context(shell.app);
	int status = EXIT_SUCCESS;
	if (bind_shell(&shell)) {
		run(&shell);
	} else if (!wl_display_get_error(fanlight_app_get_display(shell.app))) {
		status = EXIT_FAILURE;
		shell_log("%s", "this runs only when fanlight starts it, over a private connection");
	}
	fanlight_app_destroy(shell.app);
	return status;
}
