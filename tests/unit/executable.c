#include "util/executable.h"

#include <stdlib.h>
#include <string.h>

#include "tests/support/test.h"

static char path[PATH_MAX];

TEST(the_first_folder_on_path_that_has_the_program_wins)
{
	setenv("PATH", "::/no/such/folder:/bin:/usr/bin:", 1);
	ck_assert(executable_on_path("sh", path));
	ck_assert_str_eq(path, "/bin/sh");
	ck_assert(!executable_on_path("no-such-program", path));

	unsetenv("PATH");
	ck_assert(!executable_on_path("sh", path));
}

TEST(neither_a_folder_nor_a_plain_file_is_a_program)
{
	setenv("PATH", "/usr:/etc", 1);
	ck_assert(!executable_on_path("bin", path));
	ck_assert(!executable_on_path("passwd", path));
	ck_assert(!executable_on_path("", path));
}

TEST(the_nearest_program_is_beside_this_one_or_else_on_path)
{
	char self[PATH_MAX];
	ck_assert(realpath("/proc/self/exe", self));
	setenv("PATH", "/bin", 1);
	ck_assert(executable_nearest(strrchr(self, '/') + 1, path));
	ck_assert_str_eq(path, self);
	ck_assert(executable_nearest("sh", path));
	ck_assert_str_eq(path, "/bin/sh");
}
