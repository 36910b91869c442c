#include "tests/soak/soak.h"
#include "tests/support/test.h"

TEST(a_hundred_thousand_life_cycles_and_a_thousand_deaths_leave_nothing_behind)
{
	soak(100000, 1000);
}
