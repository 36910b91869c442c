/* The entry for libFuzzer, which scripts/fuzz runs with a target's name in FUZZ_TARGET. */
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "tests/fuzz/targets.h"

/* NOLINTBEGIN(readability-identifier-naming): the name is libFuzzer's. */
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
	const char *target = getenv("FUZZ_TARGET");
	signal(SIGPIPE, SIG_IGN);
	if (target && strcmp(target, "control") == 0) {
		fuzz_control(bytes, size);
	} else if (target && strcmp(target, "files") == 0) {
		fuzz_files(bytes, size);
	} else if (target && strcmp(target, "shell") == 0) {
		fuzz_shell(bytes, size);
#ifdef FUZZ_X11
	} else if (target && strcmp(target, "x11") == 0) {
		fuzz_x11(bytes, size);
#endif
	} else {
		fuzz_requests(bytes, size);
	}
	return 0;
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
