#include "tests/client/look.h"

#include <stdlib.h>

/* Each stays in memory until the test ends. */
#define MAX_CAPTURES 150

TEST_FIXTURE(session_set_up, session_tear_down)

void look_click_accent(void)
{
	for (int i = 0; i < MAX_CAPTURES; i++) {
		const char *area = screen_area(screen_capture(NULL), LOOK(ACCENT));
		if (strcmp(area, "nowhere") != 0) {
			char *rest = NULL;
			long x = strtol(area, &rest, 10), y = strtol(rest, &rest, 10);
			long width = strtol(rest, &rest, 10), height = strtol(rest, &rest, 10);
			ctl_click(x + width / 2, y + height / 2);
			return;
		}
	}
	ck_abort_msg("nothing on the screen is in the accent colour");
}
