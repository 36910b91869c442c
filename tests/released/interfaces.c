/* The libraries and the public protocols against the baselines that baseline.py has recorded. */
#include "tests/fixture/fixture.h"

static struct process *compare(const char *part, const char *baseline)
{
	return process_run("tests/released/baseline.py %s %s %s", part, BUILD_ROOT, baseline);
}

static const char *const parts[] = {"symbols", "headers", "protocols"};

TEST_EACH(all_that_was_released_is_still_there, parts)
{
	struct process *check = compare(*row, arena_printf("tests/released/%s.txt", *row));
	ck_assert_msg(check->status == 0, "the %s break the last release:\n%.1500s%.1500s", *row,
	              check->out.text, check->err.text);
}

/* Each edit makes a release that today's tree would break. */
static const struct {
	const char *part, *edit, *report;
} breaks[] = {
	{"symbols", "s/fanlight_connect@.*/&0/", "fanlight_connect@FANLIGHT_10"},
	{"headers", "/^constant FANLIGHT_TYPE_TOAST /s/$/0/", "FANLIGHT_TYPE_TOAST 20050"},
	{"headers", "/^type fanlight_connect /s/)$/, int)/", "changed: type fanlight_connect"},
	{"headers", "/^member fanlight_frame x /d", "moved or changed: member fanlight_frame y"},
	{"headers", "/^member fanlight_insets keyboard /d", "fanlight_insets may not grow"},
	{"protocols", "s/ request 0 / request 9 /", "changed: fanlight_window_manager_v1 request 9"},
	{"protocols", "/ type.toast /d", "new, so it needs a `since`"},
};

TEST_EACH(a_break_is_named, breaks)
{
	const char *edited = process_output("sed '%s' tests/released/%s.txt", row->edit, row->part);
	struct process *check = compare(row->part, folder_write("baseline.txt", edited));
	ck_assert_int_eq(check->status, 1);
	ASSERT_CONTAINS(check->out.text, row->report);
}
