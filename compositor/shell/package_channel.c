#include "compositor/shell/package_channel.h"

#include <string.h>
#include <wlr/util/log.h>

#include "compositor/files/names.h"
#include "compositor/packages/catalog.h"
#include "fanlight-shell-v1-protocol.h"
#include "policy/model/package.h"
#include "policy/requests/permission.h"

void package_channel_send_program(const struct server *server, struct wl_resource *shell,
                                  const struct package *package)
{
	const struct manifest *manifest = catalog_find_package(server->catalog, package->name);
	const char *path = manifest ? manifest_program(manifest) : NULL;
	fanlight_shell_v1_send_program(shell, package->name,
	                               path && strlen(path) < SHELL_NAME_SIZE ? path : "");
}

void package_channel_send(const struct server *server, struct wl_resource *shell,
                          const struct package *package)
{
	uint32_t sets[STATE_DENIED + 1] = {0}, decided = 0;
	for (enum permission permission = 0; permission < PERMISSION_COUNT; permission++) {
		sets[package_state(package, permission)] |= PERMISSION_BIT(permission);
		decided |= package->decisions[permission] != STATE_ASK ? PERMISSION_BIT(permission) : 0;
	}
	if (shell && !package->trusted && !package->barred) {
		package_channel_send_program(server, shell, package);
		fanlight_shell_v1_send_package(shell, package->name, sets[STATE_GRANTED],
		                               sets[STATE_DENIED], package->undeclared, decided,
		                               package->lent, package->suspended);
	}
}

/* The caller unrefs it. NULL if the user can decide nothing about a package of this name. */
static struct package *get_app_package(const struct server *server, const char *name)
{
	char cause[200];
	if (!names_check_package(name, cause, sizeof(cause))) {
		wlr_log(WLR_ERROR, "Ignoring a decision from the shell: %s", cause);
		return NULL;
	}
	return package_get(server->policy, name);
}

void package_channel_decide(struct server *server, const char *name, uint32_t permission,
                            uint32_t state)
{
	bool known = permission < PERMISSION_COUNT && state <= STATE_DENIED;
	struct package *package = known ? get_app_package(server, name) : NULL;
	if (package) {
		permission_decide(package, permission, state);
		package_unref(package);
		server_settle(server);
	}
}

void package_channel_suspend(struct server *server, const char *name, bool suspended)
{
	struct package *package = get_app_package(server, name);
	if (package) {
		permission_suspend(package, suspended);
		package_unref(package);
		server_settle(server);
	}
}
