/* The man pages, and so the manual that they are made from, against the programs. */
#include "tests/fixture/fixture.h"

/* Without scdoc's escapes. */
static const char *page(const char *name)
{
	return process_output("sed 's/\\\\//g' %s/man/%s.scd", BUILD_ROOT, name);
}

/* Calls `check` with each line that a pipeline prints, of which there must be several. */
static void for_each_line(const char *pipeline, void (*check)(const char *text, const char *line),
                          const char *text)
{
	char *lines = arena_printf("%s", process_output("sh %s", folder_write("list", pipeline)));
	int count = 0;
	for (const char *line; *(line = strsep(&lines, "\n")); count++) {
		check(text, line);
	}
	ck_assert_int_gt(count, 5);
}

static void assert_names(const char *text, const char *name)
{
	bool found = false;
	for (const char *at = text; !found && (at = strstr(at + 1, name));) {
		found = strchr("*[", at[-1]) && strchr("*] ", at[strlen(name)]);
	}
	ck_assert_msg(found, "the man page lacks %s", name);
}

static void assert_has_key(const char *text, const char *line)
{
	const char *key = strchr(line, ' ') + 1;
	const char *section = strstr(text, arena_printf("\n## [%.*s", (int)(key - line - 1), line));
	ck_assert_msg(section, "the man page lacks the section of %s", line);
	assert_names(arena_printf("%.*s", (int)(strstr(section + 1, "\n#") - section), section), key);
}

static const char *const programs[] = {"fanlight", "fanlight-window"};

TEST_EACH(every_option_is_documented, programs)
{
	for_each_line(arena_printf("%s --help | grep -oE -- '--[a-z-]+'", *row), assert_names,
	              page(arena_printf("%s.1", *row)));
}

TEST(every_command_is_documented_with_its_options)
{
	const char *commands = "fanlightctl --help | sed -nE 's/^  ([a-z]+( [a-z]+)?)  .*/\\1/p'";
	for_each_line(commands, assert_names, page("fanlightctl.1"));
	for_each_line(
		arena_printf("%s | xargs -L 1 fanlightctl --help | grep -oE -- '--[a-z-]+'", commands),
		assert_names, page("fanlightctl.1"));
}

TEST(every_config_key_is_documented_under_its_section)
{
	for_each_line("sed -nE 's/^\t\\{\"(\\w+)\", \"(\\w+)\", &.*/\\1 \\2/p' compositor/config/*.c",
	              assert_has_key, page("fanlight.5"));
}
