#include "tests/limits/capped.h"

#include <sys/resource.h>

/*
 * ASan maps terabytes, so RLIMIT_AS cannot be the cap. Neither its quarantine nor its stacks on the
 * heap, which slow every call, are what we measure.
 */
#define MEMORY_CAP \
	"ASAN_OPTIONS=hard_rss_limit_mb=400:quarantine_size_mb=16:detect_stack_use_after_return=0"
#define CPU_SECONDS 60

void capped_start(struct session_options options)
{
	options.environment = MEMORY_CAP;
	session_start(&options);
	struct rlimit cap = {CPU_SECONDS, CPU_SECONDS};
	ck_assert_int_eq(prlimit(session_process()->pid, RLIMIT_CPU, &cap, NULL), 0);
}

void capped_expect_service(void)
{
	ctl_grant("org.example.Modest", "overlay");
	WIN_OPEN(app_connect("org.example.Modest"), "modest", CYAN,
	         .type = FANLIGHT_TYPE_APPLICATION_OVERLAY, .width = 20, .height = 20);
	ASSERT_AREA(CYAN, "630 350 20 20");
}

static void set_up(void)
{
	CAPPED_START(0);
}

TEST_FIXTURE(set_up, session_tear_down)
