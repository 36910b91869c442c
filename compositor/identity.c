#include "compositor/identity.h"

#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>
#include <wlr/types/wlr_security_context_v1.h>

#include "util/utf8.h"

static bool is_usable(const char *name)
{
	return name && *name && strlen(name) <= LIMIT_PACKAGE_NAME && utf8_is_printable(name) &&
	       strcmp(name, SHELL_PACKAGE) != 0;
}

static bool take_name(struct identity *identity, const char *name)
{
	if (!is_usable(name)) {
		return false;
	}
	memcpy(identity->package, name, strlen(name) + 1);
	return true;
}

static bool take_executable(struct identity *identity, pid_t pid)
{
	char link[64], path[PATH_MAX];
	snprintf(link, sizeof(link), "/proc/%d/exe", (int)pid);
	ssize_t length = readlink(link, path, sizeof(path) - 1);
	if (length <= 0) {
		return false;
	}
	path[length] = '\0';

	/* A program that was upgraded while it ran is still the same package. */
	char *mark = strrchr(path, ' ');
	if (mark && strcmp(mark, " (deleted)") == 0) {
		*mark = '\0';
	}
	return take_name(identity, path);
}

void identity_of_client(struct identity *identity, struct server *server,
                        const struct wl_client *client)
{
	const struct wlr_security_context_v1_state *context =
		wlr_security_context_manager_v1_lookup_client(server->security_contexts, client);
	if (context) {
		identity->sandboxed = true;
		if (!take_name(identity, context->app_id)) {
			snprintf(identity->package, sizeof(identity->package), "sandbox:%.900s",
			         is_usable(context->sandbox_engine) ? context->sandbox_engine : "unknown");
		}
		return;
	}

	pid_t pid = 0;
	uid_t uid = 0;
	wl_client_get_credentials((struct wl_client *)client, &pid, &uid, NULL);
	/* Another user's process could borrow any executable's name by running it after connecting. */
	identity->sandboxed = uid != geteuid();
	if (identity->sandboxed || !take_executable(identity, pid)) {
		snprintf(identity->package, sizeof(identity->package), "uid:%u", (unsigned)uid);
	}
}

void identity_of_process(struct identity *identity, struct server *server, pid_t pid)
{
	identity->sandboxed = false;
	if (!take_executable(identity, pid)) {
		take_name(identity, "unknown");
	}
}
