#include "tests/support/test.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "tests/support/environment.h"

/* Only a hung test should get this far, even under sanitizers on a busy machine. */
#define TIMEOUT_SECONDS 60

struct entry {
	const TTest *test;
	int count;
	struct entry *next;
};

static struct entry *entries;
static struct entry **entries_end = &entries;
static SFun fixture_set_up;
static SFun fixture_tear_down;

[[noreturn]] static void die(const char *what)
{
	perror(what);
	exit(EXIT_FAILURE);
}

void test_register(const TTest *test, int count)
{
	struct entry *entry = malloc(sizeof(*entry));
	if (!entry) {
		die(test->name);
	}
	*entry = (struct entry){.test = test, .count = count};
	*entries_end = entry;
	entries_end = &entry->next;
}

void test_set_fixture(SFun set_up, SFun tear_down)
{
	if (fixture_set_up) {
		fputs("A folder has one TEST_FIXTURE; of two, the linker would choose.\n", stderr);
		abort();
	}
	fixture_set_up = set_up;
	fixture_tear_down = tear_down;
}

static bool is_in_suite(const TTest *test, const char *suite)
{
	const char *file = basename(test->file);
	size_t length = strlen(suite);
	return strncmp(file, suite, length) == 0 && strcmp(file + length, ".c") == 0;
}

/* Adds the tests of the suite `name`, or all if it is NULL. Returns whether there were any. */
static bool add_tests(Suite *suite, const char *name)
{
	bool found = false;
	for (const struct entry *entry = entries; entry; entry = entry->next) {
		if (name && !is_in_suite(entry->test, name)) {
			continue;
		}
		TCase *tcase = tcase_create(entry->test->name);
		tcase_set_timeout(tcase, TIMEOUT_SECONDS);
		tcase_add_checked_fixture(tcase, fixture_set_up, fixture_tear_down);
		tcase_add_loop_test(tcase, entry->test, 0, entry->count);
		suite_add_tcase(suite, tcase);
		found = true;
	}
	return found;
}

int main(int argc, char **argv)
{
	if (!environment_isolate()) {
		die("the environment");
	}
	if (chdir(SOURCE_ROOT) != 0) {
		die(SOURCE_ROOT);
	}

	Suite *suite = suite_create(argc == 2 ? argv[1] : basename(argv[0]));
	SRunner *runner = srunner_create(suite);
	if (argc == 1) {
		add_tests(suite, NULL);
	}
	for (int i = 1; i < argc; i++) {
		if (!add_tests(suite, argv[i])) {
			fprintf(stderr, "%s: there are no tests in a file named %s.c\n", argv[0], argv[i]);
			srunner_free(runner);
			return EXIT_FAILURE;
		}
	}

	srunner_run_all(runner, CK_ENV);
	bool passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
	srunner_free(runner);
	return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
