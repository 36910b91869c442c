/* The programs, excerpts and names in docs/views.md and docs/writing-apps.md. */
#include <signal.h>

#include "tests/client/look.h"

#define PACKAGE "org.example.Manual"

static struct process *start(const char *example)
{
	return process_start("fanlightctl launch --package " PACKAGE " -- %s/tests/client/example-%s",
	                     BUILD_ROOT, example);
}

TEST(hello_opens_an_activity_whose_button_posts_a_toast)
{
	struct process *hello = start("hello");
	AWAIT_STACK("*Hello");
	look_click_accent();
	AWAIT_TEXT(ctl_toasts(), "*Hello!");
	ck_assert_int_eq(process_stop(hello, SIGTERM), 0);
}

TEST(floating_names_the_grant_that_it_lacks_and_then_floats)
{
	struct process *refused = start("floating");
	process_wait(refused);
	ASSERT_CONTAINS(refused->err.text, "fanlightctl grant " PACKAGE " overlay");

	ctl_grant(PACKAGE, "overlay");
	struct process *floating = start("floating");
	AWAIT_STACK("Stop");
	ASSERT_FIELD(ctl_window("Stop"), "type", "application_overlay");
	look_click_accent();
	ck_assert_int_eq(process_wait(floating), 0);
}

TEST(worker_posts_from_its_thread_into_its_own_loop)
{
	ck_assert_int_eq(process_wait(start("worker")), 0);
	ASSERT_TOASTS("*The work is done");
}

TEST(every_function_that_the_pages_name_is_in_a_header)
{
	const char *headers = process_output("cat client/include/fanlight/*.h");
	const char *names =
		process_output("grep -ohE 'fanlight_\\w+\\(\\)' docs/views.md docs/writing-apps.md");
	for (const char *end; (end = strchr(names, ')')); names = end + strlen(")\n")) {
		ASSERT_CONTAINS(headers, arena_printf("%.*s", (int)(end - names), names));
	}
}

/* A block that names a file after its language has that file's lines, or their starts, in order. */
TEST(every_excerpt_is_from_its_demo)
{
	char *page = arena_printf("%s", process_output("cat docs/writing-apps.md"));
	const char *rest = NULL;
	int excerpts = 0;
	for (char *line; (line = strsep(&page, "\n"));) {
		if (strncmp(line, "```", 3) == 0) {
			const char *file = strchr(line, ' ');
			rest = file ? process_output("cat %s", file) : NULL;
			excerpts += rest != NULL;
		} else if (rest) {
			rest = strstr(rest, line + strspn(line, " \t"));
			ck_assert_msg(rest, "the demo no longer has this line of the page: %s", line);
		}
	}
	ck_assert_int_gt(excerpts, 0);
}
