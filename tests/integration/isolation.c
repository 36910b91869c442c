/* What the other tests may count on: that they see nothing of this machine. */
#include <stdlib.h>

#include "tests/fixture/fixture.h"
#include "tests/support/environment.h"

TEST(the_users_variables_are_dropped_and_those_that_steer_a_run_are_kept)
{
	setenv("GDK_SCALE", "2", 1);
	setenv("LC_ALL", "tr_TR.UTF-8", 1);
	setenv("CK_VERBOSITY", "verbose", 1);
	ck_assert(environment_isolate());
	ck_assert_ptr_null(getenv("GDK_SCALE"));
	ck_assert_pstr_eq(getenv("LC_ALL"), "C.UTF-8");
	ck_assert_pstr_eq(getenv("CK_VERBOSITY"), "verbose");
}

TEST(the_only_fonts_are_inter_and_dejavu)
{
	ck_assert_str_eq(
		process_output("sh -c 'fc-list -f \"%%{family[0]}\\n\" | cut -d\" \" -f1 | sort -u'"),
		"DejaVu\nInter\n");
	ck_assert_str_eq(process_output("fc-match -f '%%{family}' monospace"), "DejaVu Sans Mono");
	ck_assert_str_eq(process_output("fc-match -f '%%{family}' Arial"), "DejaVu Sans");
}
