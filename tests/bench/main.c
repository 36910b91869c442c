/* Usage: bench WORK NUMBER COMMAND... Starts a compositor, gives it one kind of work, and ends it.
 */
#include <stdlib.h>
#include <string.h>

#include "tests/bench/frames.h"
#include "tests/bench/own.h"
#include "tests/bench/plain.h"

static const struct {
	const char *name;
	void (*run)(struct subject *subject, int number);
} works[] = {
	{"start", plain_start},
	{"windows", plain_windows},
	{"named", plain_named_windows},
	{"opaque", frames_opaque},
	{"captured", frames_captured},
	{"stacked", frames_stacked},
	{"scaled", frames_scaled},
	{"turned", frames_turned},
	{"turned_output", frames_on_turned_output},
	{"fractional", frames_at_fractional_scale},
	{"dimmed", frames_dimmed},
	{"fading", frames_fading},
	{"extension", own_windows},
	{"toasts", own_toasts},
	{"keymap", own_keymap},
	{"shell", own_shell},
};

int main(int argc, char **argv)
{
	for (size_t i = 0; argc > 3 && i < sizeof(works) / sizeof(works[0]); i++) {
		if (strcmp(argv[1], works[i].name) == 0) {
			struct subject subject = {0};
			subject_start(&subject, argv + 3);
			works[i].run(&subject, (int)strtol(argv[2], NULL, 10));
			subject_stop(&subject);
			return EXIT_SUCCESS;
		}
	}
	subject_fail("usage: bench WORK NUMBER COMMAND...");
}
