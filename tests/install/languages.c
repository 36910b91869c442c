/* The shell in another language, and the lists that its translations are made from. */
#include "tests/fixture/card.h"
#include "tests/fixture/reader.h"

/* Messages go by the locale's name, so any data will do under it. */
static const char *german(void)
{
	folder_enter();
	process_output("ln -s /usr/lib/locale/C.utf8 %s", folder_path("de_DE.UTF-8"));
	/* glibc leaks its copy of LOCPATH. */
	return arena_printf("LOCPATH=%s LC_ALL=de_DE.UTF-8 LSAN_OPTIONS=suppressions=%s",
	                    folder_path(""), folder_write("leaks.supp", "leak:argz_add_sep\n"));
}

static const char *built_shell(void)
{
	return "fanlight-shell";
}

/* It lies under another prefix than it was built for. */
static const char *installed_shell(void)
{
	process_output("tests/client/staged.sh %s install %s", folder_path("stage"), BUILD_ROOT);
	return process_output("find %s -name fanlight-shell -printf %%p", folder_path("stage"));
}

static const char *(*const shells[])(void) = {built_shell, installed_shell};

TEST_EACH(the_prompt_speaks_german, shells)
{
	reader_start_buses();
	desk_start_with(german(), arena_printf("accessibility = true\ncommand = exec %s", (*row)()));
	card_request(app_connect(ASKER), FANLIGHT_PERMISSION_CAPTURE);
	const char *tree = reader_await("alert \"Berechtigung\"");
	ASSERT_CONTAINS(tree, ASKER " möchte den Bildschirm aufzeichnen");
	ASSERT_CONTAINS(tree, "push button \"Ablehnen\"");
}

TEST(every_file_with_a_marked_string_is_in_potfiles)
{
	ck_assert_str_eq(process_output("sh -c \"grep -rlE --include=*.[ch] "
	                                "'\\<(N?C?_|ngettext)\\(.' shell util | sort | "
	                                "diff - po/POTFILES || true\""),
	                 "");
}
