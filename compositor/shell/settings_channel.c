#include "compositor/shell/settings_channel.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "compositor/shell/navigation_channel.h"
#include "fanlight-shell-v1-protocol.h"

/* Whether a session bus is named, and is not the one that a login sets up in its runtime folder. */
static bool has_private_bus(void)
{
	const char *address = getenv("DBUS_SESSION_BUS_ADDRESS"), *folder = getenv("XDG_RUNTIME_DIR");
	char login_bus[PATH_MAX];
	snprintf(login_bus, sizeof(login_bus), "=%s/bus", folder ? folder : "");
	const char *found = address ? strstr(address, login_bus) : NULL;
	return address && *address && !strstr(address, "=/run/user/") &&
	       !(found && strchr(",;", found[strlen(login_bus)]));
}

static void send_accessibility(const struct server *server, struct wl_resource *shell)
{
	const struct shell_config *config = &server->options.config->shell;
	/* A test must not speak through the screen reader of the desktop that it runs on. */
	bool may_speak = !server->options.harness || has_private_bus();
	fanlight_shell_v1_send_accessibility(shell,
	                                     may_speak ? config->accessibility : SCREEN_READING_OFF,
	                                     wl_fixed_from_double(config->text_scale));
}

void settings_channel_send(const struct server *server, struct wl_resource *shell)
{
	const struct shell_config *config = &server->options.config->shell;
	/* A test must not take the notifications of the desktop that it runs on. */
	bool notifications = config->notifications && (!server->options.harness || has_private_bus());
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
