/* The patterns of rules. */
#include "policy/base/glob.h"

#include <fnmatch.h>
#include <string.h>

#include "tests/policy/scenario.h"

static const struct {
	const char *pattern, *text;
	bool matches;
} cases[] = {
	{"", "", true},
	{"mpv", "mpv", true},
	{"mpv", "mpvx", false},
	{"mpv", "MPV", false},
	{"*", "", true},
	{"*.mkv*", "a.mkv - mpv", true},
	{"*.mkv", "a.mkv - mpv", false},
	{"a*a", "a", false},
	{"B?ld", "Bïld", true},
	{"B??ld", "Bïld", false},
	{"[а-я]*", "картинка", true},
	{"*[!0-9]", "tab 7", false},
	{"\\[*\\]", "[x]", true},
	{"*\\*", "unsaved*", true},
	{"*\\*", "saved", false},
	{"?", "\xff", true},
};

TEST_EACH(a_pattern_matches_the_whole_text_by_characters, cases)
{
	ck_assert_ptr_null(glob_fault(row->pattern));
	ck_assert_int_eq(glob_matches(row->pattern, row->text), row->matches);
	struct glob_digest needs = glob_needs(row->pattern), has = glob_has(row->text);
	ck_assert(!row->matches || glob_may_match(&needs, &has));
}

TEST(it_agrees_with_the_c_library_and_its_digest_never_rules_out_a_match)
{
	static const char *const atoms[] = {"a", "b", "ab", "*", "*", "?", "[ab]", "[!a]", "\\b"};
	for (int round = 0; round < 50000; round++) {
		char pattern[64] = "", text[16] = "", *end = pattern;
		for (uint32_t i = random_below(7); i > 0; i--) {
			end = stpcpy(end, atoms[random_below(COUNT(atoms))]);
		}
		for (uint32_t i = random_below(8); i > 0; i--) {
			text[i - 1] = "abc"[random_below(3)];
		}
		bool matches = glob_matches(pattern, text);
		struct glob_digest needs = glob_needs(pattern), has = glob_has(text);
		if (matches != !fnmatch(pattern, text, 0) || (matches && !glob_may_match(&needs, &has))) {
			ck_abort_msg("%s against %s", pattern, text);
		}
	}
}

/* With backtracking, this would outlast the test's time by ages. */
TEST(many_stars_against_a_long_text_come_to_an_end)
{
	static char text[1 << 16];
	memset(text, 'a', sizeof text - 1);
	ck_assert(!glob_matches("*a*a*a*a*a*a*a*a*a*a*?a*a*a*a*a*a*a*a*a*a*b*", text));
}

TEST(an_open_set_and_a_long_run_of_wildcards_are_faults)
{
	char pattern[LIMIT_GLOB_RUN + 3] = "*";
	memset(pattern + 1, '?', LIMIT_GLOB_RUN + 1);
	ck_assert_ptr_nonnull(strstr(glob_fault("a*[b"), "not closed"));
	ck_assert(!glob_matches("a*[b", "a[b"));
	ck_assert_ptr_nonnull(strstr(glob_fault(pattern), "too long"));
}
