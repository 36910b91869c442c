#include "compositor/shell/settings_channel.h"

#include <stdlib.h>

#include "compositor/shell/navigation_channel.h"
#include "fanlight-shell-v1-protocol.h"

/* A harness may well have none, and the shell need not complain of that. */
static bool may_use_bus(const struct server *server)
{
	const char *address = getenv("DBUS_SESSION_BUS_ADDRESS");
	return !server->options.harness || (address && *address);
}

static void send_accessibility(const struct server *server, struct wl_resource *shell)
{
	const struct shell_config *config = &server->options.config->shell;
	fanlight_shell_v1_send_accessibility(
		shell, may_use_bus(server) ? config->accessibility : SCREEN_READING_OFF,
		wl_fixed_from_double(config->text_scale));
}

void settings_channel_send(const struct server *server, struct wl_resource *shell)
{
	const struct shell_config *config = &server->options.config->shell;
	bool notifications = config->notifications && may_use_bus(server);
	uint32_t features = (config->wallpaper ? FANLIGHT_SHELL_V1_FEATURE_WALLPAPER : 0) |
	                    (config->bar ? FANLIGHT_SHELL_V1_FEATURE_BAR : 0) |
	                    (config->activities ? FANLIGHT_SHELL_V1_FEATURE_ACTIVITIES : 0) |
	                    (config->clock ? FANLIGHT_SHELL_V1_FEATURE_CLOCK : 0) |
	                    (config->launcher ? FANLIGHT_SHELL_V1_FEATURE_LAUNCHER : 0) |
	                    (notifications ? FANLIGHT_SHELL_V1_FEATURE_NOTIFICATIONS : 0);
	features |= (config->battery ? FANLIGHT_SHELL_V1_FEATURE_BATTERY : 0) |
	            (config->power_menu ? FANLIGHT_SHELL_V1_FEATURE_POWER_MENU : 0) |
	            (server->is_login ? FANLIGHT_SHELL_V1_FEATURE_SYSTEM_BUS : 0);
	features |= navigation_channel_features(server);
	fanlight_shell_v1_send_icon_theme(shell, config->icon_theme);
	send_accessibility(server, shell);
	fanlight_shell_v1_send_configure(shell, features, config->background);
}
