#include "tests/fixture/fixture.h"

static void set_up(void)
{
	SESSION_START(.shell = true);
}

TEST_FIXTURE(set_up, session_tear_down)

TEST(no_other_client_sees_the_shells_global)
{
	ck_assert(!app_is_offered(app_connect(NULL), "fanlight_shell_v1"));
	ck_assert(!app_is_offered(app_connect("android"), "fanlight_shell_v1"));
}
