/* The manual as `meson install` leaves it. */
#include "tests/fixture/fixture.h"

#define DEAD_LINKS "tests/install/dead_links.py "

static const char *install(void)
{
	process_output("tests/client/staged.sh %s install %s", folder_path("stage"), BUILD_ROOT);
	return folder_path("stage" DOC_DIR);
}

TEST(every_relative_link_resolves)
{
	const char *dead = process_output(DEAD_LINKS "%s", install());
	ck_assert_msg(!*dead, "data/meson.build must install what these lead to:\n%.2000s", dead);
}

TEST(a_link_to_a_missing_file_or_heading_or_out_of_the_manual_is_dead)
{
	folder_write("outside.md", "");
	folder_write("pages/b.md", "## The `end`, at last\n");
	folder_write("pages/a.md", "[1](b.md#the-end-at-last) [2](b.md#start) [3](c.md) "
	                           "[4](../outside.md) [5](https://example.org)\n");
	ck_assert_str_eq(process_output(DEAD_LINKS "%s", folder_path("pages")),
	                 "a.md: ../outside.md\na.md: b.md#start\na.md: c.md\n");
}

TEST(the_sources_of_the_demos_and_test_examples_come_with_it)
{
	const char *manual = install();
	process_output("diff -r -x meson.build -x __pycache__ client-demos %s/client-demos", manual);
	process_output("test -x %s/client-demos/testing/test-reminders.sh", manual);
	process_output("cmp data/config.ini %s/config.ini", manual);
}
