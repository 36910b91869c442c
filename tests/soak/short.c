#include "tests/soak/soak.h"
#include "tests/support/test.h"

TEST(life_cycles_and_deaths_leave_nothing_behind)
{
	soak(2000, 200);
}
