/* wvkbd and foot, as they come. */
#include "tests/input_method/cast.h"

TEST(foot_gets_the_text_of_an_input_method)
{
	struct ime *ime = ime_start();
	struct process *foot = scene_foot();
	AWAIT(*journal_last(&ime->journal, "done"));
	ck_assert_str_eq(journal_last(&ime->journal, "content_type"), "content_type 0 13");
	ime_type(ime, "日本語");
	ctl_key("Return");
	stream_find(&foot->out, "日本語");
}
