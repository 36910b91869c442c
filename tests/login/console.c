/*
 * Linked into a `fanlight` of the tests' own, which logs in although it is headless and under the
 * harness, and whose machine has slept for as many seconds as the file "slept" in HOME has bytes.
 */
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "compositor/server/server.h"

static bool logging_in;

/* NOLINTBEGIN(*-identifier-naming,*-reserved-identifier,cert-dcl*): the names are the linker's. */
bool __real_login_start(struct server *server);
bool __wrap_login_start(struct server *server);
bool __real_wlr_backend_is_drm(struct wlr_backend *backend);
bool __wrap_wlr_backend_is_drm(struct wlr_backend *backend);
int64_t __real_clock_read(clockid_t id);
int64_t __wrap_clock_read(clockid_t id);

bool __wrap_login_start(struct server *server)
{
	bool harness = server->options.harness;
	server->options.harness = getenv("ADMIT_HARNESS");
	logging_in = !getenv("ADMIT_HEADLESS");
	bool started = __real_login_start(server);
	logging_in = false;
	server->options.harness = harness;
	return started;
}

bool __wrap_wlr_backend_is_drm(struct wlr_backend *backend)
{
	return logging_in || __real_wlr_backend_is_drm(backend);
}

int64_t __wrap_clock_read(clockid_t id)
{
	struct stat slept = {0};
	if (id == CLOCK_BOOTTIME) {
		char path[4096];
		snprintf(path, sizeof(path), "%s/slept", getenv("HOME"));
		stat(path, &slept);
	}
	return __real_clock_read(id) + slept.st_size * 1000;
}
/* NOLINTEND(*-identifier-naming,*-reserved-identifier,cert-dcl*) */
