#include "compositor/packages/grants.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <wlr/util/log.h>

#include "compositor/files/names.h"
#include "policy/model/package.h"
#include "policy/requests/permission.h"
#include "policy/requests/toast.h"

struct grants {
	struct server *server;
	char *path; /* NULL with no home */
	struct wl_list records; /* the decisions as the policy last had them */
	bool changed; /* since the last attempt to store them */
	char error[PATH_MAX + 600];
	struct hook hooks[2];
};

/* Whoever answers a prompt or flips a switch does not read the log. */
static void tell_user(struct server *server, const char *text)
{
	toast_announce(server->policy, text);
	server_settle(server);
}

static bool save(struct grants *grants)
{
	grants->changed = false;
	if (!grants->path) {
		snprintf(grants->error, sizeof(grants->error), "neither XDG_STATE_HOME nor HOME is set");
	} else if (grants_file_update(grants->path, &grants->records, grants->error,
	                              sizeof(grants->error))) {
		return true;
	}
	wlr_log(WLR_ERROR, "A decision is not stored: %s", grants->error);
	return false;
}

static uint32_t differences(const struct grants_record *record, const struct package *package)
{
	uint32_t fields = record->suspended != package->suspended ? GRANTS_SUSPENSION : 0;
	for (enum permission each = 0; each < PERMISSION_COUNT; each++) {
		fields |= record->decisions[each] != package->decisions[each] ? PERMISSION_BIT(each) : 0;
	}
	return fields;
}

/* Marks as unsaved what has changed in the package, and `fields` too. False if memory is short. */
static bool note(struct grants *grants, const struct package *package, uint32_t fields)
{
	struct grants_record *record = grants_file_record(&grants->records, package->name);
	if (!record) {
		return false;
	}
	fields |= differences(record, package);
	grants->changed |= fields != 0;
	record->unsaved |= fields;
	record->suspended = package->suspended;
	for (enum permission each = 0; each < PERMISSION_COUNT; each++) {
		record->decisions[each] = package->decisions[each];
	}
	/* Packages come and go, and most are never decided about. */
	if (!record->unsaved && !differences(&(struct grants_record){0}, package)) {
		wl_list_remove(&record->link);
		free(record);
	}
	return true;
}

const char *grants_store(struct server *server, const struct package *package, uint32_t fields)
{
	struct grants *grants = server->grants;
	if (!grants) {
		return NULL;
	}
	if (!note(grants, package, fields)) {
		return "the compositor is out of memory";
	}
	return save(grants) ? NULL : grants->error;
}

static void handle_package(void *owner, void *data)
{
	const struct package *package = ((struct server_change *)data)->package;
	if (names_check_package(package->name, NULL, 0) && !note(owner, package, 0)) {
		wlr_log(WLR_ERROR, "A decision is not stored: out of memory");
	}
}

static void handle_permissions(void *owner, void *data)
{
	struct grants *grants = owner;
	if (grants->changed && !save(grants)) {
		tell_user(grants->server, "This decision could not be stored, so it lasts only until you "
		                          "log out. Fanlight's log says why.");
	}
}

static bool restore(struct policy *policy, const struct grants_record *record)
{
	struct package *package = package_get(policy, record->package);
	if (!package) {
		return false;
	}
	for (enum permission each = 0; each < PERMISSION_COUNT; each++) {
		permission_decide(package, each, record->decisions[each]);
	}
	permission_suspend(package, record->suspended);
	package_unref(package);
	return true;
}

/* The file may have denied any of them. */
static void withhold_presets(struct server *server)
{
	server->denials_lost = true;
	list_each (package, &server->policy->packages, struct package, link) {
		permission_declare(package, package->undeclared, 0);
	}
}

static bool load(struct grants *grants)
{
	grants_file_sweep(grants->path);
	struct warnings warnings = {0};
	bool readable = grants_file_read(grants->path, &grants->records, &warnings, grants->error,
	                                 sizeof(grants->error));
	warnings_log(&warnings);
	warnings_finish(&warnings);
	if (!readable) {
		wlr_log(WLR_ERROR,
		        "%s. The file is kept and grants nothing, and neither do manifests and the config. "
		        "Repair or remove it, and restart Fanlight.",
		        grants->error);
		withhold_presets(grants->server);
		tell_user(grants->server, "Your permissions cannot be read, and new decisions are not "
		                          "stored. Run fanlight --check-config.");
	}
	const struct grants_record *record;
	wl_list_for_each (record, &grants->records, link) {
		if (!restore(grants->server->policy, record)) {
			return false;
		}
	}
	server_settle(grants->server);
	return true;
}

static void finish(void *part)
{
	struct grants *grants = part;
	grants_file_release(&grants->records);
	free(grants->path);
}

bool grants_start(struct server *server)
{
	if (server->options.harness) {
		return true;
	}
	struct grants *grants = SERVER_ADD_PART(server, struct grants, finish);
	if (!grants) {
		return false;
	}
	server->grants = grants;
	grants->server = server;
	grants->path = grants_file_path();
	wl_list_init(&grants->records);
	if (grants->path && !load(grants)) {
		return false;
	}
	HOOK(grants, &server->events.package, handle_package);
	HOOK(grants, &server->events.permissions, handle_permissions);
	return true;
}
