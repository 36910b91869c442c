#include "compositor/commands/decisions.h"

#include "compositor/control/control.h"
#include "compositor/files/names.h"
#include "compositor/packages/grants.h"
#include "policy/model/package.h"
#include "policy/requests/permission.h"
#include "policy/vocabulary/spelling.h"

#define CAUSE_SIZE 512

/* Takes a reference to the package, or fails the request. */
static struct package *get_package(struct request *request)
{
	const char *name = NULL;
	if (!request_string(request, "package", &name)) {
		return NULL;
	}
	char cause[CAUSE_SIZE] = "the compositor is out of memory";
	struct package *package = names_check_package(name, cause, sizeof(cause))
	                              ? package_get(request->server->policy, name)
	                              : NULL;
	if (!package) {
		request_fail(request, "%s", cause);
	}
	return package;
}

static bool get_permission(struct request *request, enum permission *permission)
{
	const char *name = NULL;
	char cause[CAUSE_SIZE];
	if (!request_string(request, "permission", &name)) {
		return false;
	}
	if (!names_parse_permission(name, permission, cause, sizeof(cause))) {
		request_fail(request, "%s", cause);
		return false;
	}
	return true;
}

/* Stores the fields that were decided, lets go of the package, and answers. */
static void conclude(struct request *request, struct package *package, uint32_t fields)
{
	const char *error = grants_store(request->server, package, fields);
	package_unref(package);
	server_settle(request->server);
	if (error) {
		request_fail(request, "the decision holds until Fanlight exits, but is not stored: %s",
		             error);
	} else {
		request_reply(request, NULL);
	}
}

static void decide(struct request *request, enum permission_state decision)
{
	enum permission permission = 0;
	struct package *package = get_permission(request, &permission) ? get_package(request) : NULL;
	if (!package) {
		return;
	}
	if (decision == STATE_GRANTED && (package->undeclared & PERMISSION_BIT(permission))) {
		request_fail(request,
		             "%s is not declared in the manifest of %s; add it to `permissions` there, "
		             "and run: fanlightctl reload",
		             spelling_permission(permission), package->name);
		package_unref(package);
		return;
	}
	permission_decide(package, permission, decision);
	conclude(request, package, PERMISSION_BIT(permission));
}

static void grant(struct request *request)
{
	decide(request, STATE_GRANTED);
}

static void revoke_grant(struct request *request)
{
	decide(request, STATE_DENIED);
}

static void forget(struct request *request)
{
	if (request_has(request, "permission")) {
		decide(request, STATE_ASK);
		return;
	}
	struct package *package = get_package(request);
	if (package) {
		for (enum permission each = 0; each < PERMISSION_COUNT; each++) {
			permission_decide(package, each, STATE_ASK);
		}
		permission_suspend(package, false);
		conclude(request, package, GRANTS_ALL_FIELDS);
	}
}

static void set_suspended(struct request *request, bool suspended)
{
	struct package *package = get_package(request);
	if (package) {
		permission_suspend(package, suspended);
		conclude(request, package, GRANTS_SUSPENSION);
	}
}

static void suspend(struct request *request)
{
	set_suspended(request, true);
}

static void unsuspend(struct request *request)
{
	set_suspended(request, false);
}

static const struct control_command commands[] = {
	{.name = "grant", .run = grant},         {.name = "revoke", .run = revoke_grant},
	{.name = "forget", .run = forget},       {.name = "suspend", .run = suspend},
	{.name = "unsuspend", .run = unsuspend}, {0},
};

bool decisions_start(struct server *server)
{
	return control_add_commands(server->control, commands, NULL);
}
