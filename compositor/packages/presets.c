#include "compositor/packages/presets.h"

#include <string.h>
#include <wlr/util/log.h>

#include "policy/model/package.h"
#include "policy/requests/permission.h"

struct presets {
	struct server *server;
	struct catalog catalog;
	struct hook hooks[1];
};

static void log_fault(const char *error)
{
	wlr_log(WLR_ERROR, "Skipping %s", error);
}

/* In one step, so that a permission which stays is not taken away for a moment. */
static bool declare(struct server *server, const char *name)
{
	struct package *package = package_get(server->policy, name);
	if (!package) {
		return false;
	}
	const struct manifest *manifest = catalog_find_package(server->catalog, name);
	uint32_t preset = manifest ? manifest->granted : 0;
	const struct config_grants *grants = &server->options.config->grants;
	for (size_t i = 0; i < grants->count; i++) {
		preset |= strcmp(grants->rows[i].package, name) == 0 ? grants->rows[i].permissions : 0;
	}
	permission_declare(package, manifest ? ALL_PERMISSIONS & ~manifest->declared : 0,
	                   server->denials_lost ? 0 : preset);
	package_unref(package);
	return true;
}

bool presets_reload(struct server *server)
{
	catalog_release(server->catalog);
	catalog_load(server->catalog, !server->options.harness, log_fault);

	bool done = true;
	list_each_safe (package, &server->policy->packages, struct package, link) {
		if (package->undeclared || package->preset) {
			done &= declare(server, package->name);
		}
	}
	const struct manifest *manifest;
	wl_list_for_each (manifest, &server->catalog->manifests, link) {
		warnings_log(&manifest->warnings);
		done &= declare(server, manifest->package);
	}
	const struct config_grants *grants = &server->options.config->grants;
	for (size_t i = 0; i < grants->count; i++) {
		done &= declare(server, grants->rows[i].package);
	}
	server_settle(server);
	return done;
}

static void handle_config(void *owner, void *old)
{
	presets_reload(((struct presets *)owner)->server);
}

static void finish(void *part)
{
	catalog_release(&((struct presets *)part)->catalog);
}

bool presets_start(struct server *server)
{
	struct presets *presets = SERVER_ADD_PART(server, struct presets, finish);
	if (!presets) {
		return false;
	}
	wl_list_init(&presets->catalog.manifests);
	presets->server = server;
	server->catalog = &presets->catalog;
	HOOK(presets, &server->events.config, handle_config);
	return presets_reload(server);
}
