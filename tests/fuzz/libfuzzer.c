/* The entry for libFuzzer, which scripts/fuzz runs with a target's name in FUZZ_TARGET. */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/fuzz/targets.h"
#include "util/count.h"

static const struct {
	const char *name;
	void (*run)(const uint8_t *bytes, size_t size);
} targets[] = {
	{.name = "requests", .run = fuzz_requests}, {.name = "shell", .run = fuzz_shell},
	{.name = "control", .run = fuzz_control},   {.name = "files", .run = fuzz_files},
	{.name = "icons", .run = fuzz_icons},
#ifdef FUZZ_LOGIN
	{.name = "login", .run = fuzz_login},       {.name = "system_bus", .run = fuzz_system_bus},
#endif
#ifdef FUZZ_NOTIFY
	{.name = "notify", .run = fuzz_notify},
#endif
#ifdef FUZZ_X11
	{.name = "x11", .run = fuzz_x11},
#endif
};

/* NOLINTBEGIN(readability-identifier-naming): the name is libFuzzer's. */
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
	const char *name = getenv("FUZZ_TARGET");
	signal(SIGPIPE, SIG_IGN);
	for (size_t i = 0; name && i < COUNT(targets); i++) {
		if (strcmp(name, targets[i].name) == 0) {
			targets[i].run(bytes, size);
			return 0;
		}
	}
	fputs("There is no such fuzz target. These there are:\n", stderr);
	for (size_t i = 0; i < COUNT(targets); i++) {
		fprintf(stderr, "  %s\n", targets[i].name);
	}
	_Exit(2);
}
/* NOLINTEND(readability-identifier-naming) */

/*
 * The actors' libwayland-client leaks the objects of events that follow a protocol error. A
 * stripped library shows only the second name.
 */
/* NOLINTBEGIN(*-identifier-naming,*-reserved-identifier,cert-dcl*): the name is LeakSanitizer's. */
const char *__lsan_default_suppressions(void);

const char *__lsan_default_suppressions(void)
{
	return "leak:wl_proxy_create_for_id\nleak:wl_display_read_events";
}
/* NOLINTEND(*-identifier-naming,*-reserved-identifier,cert-dcl*) */
