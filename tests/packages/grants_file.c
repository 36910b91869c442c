/* The grants file's format and its writer, without a compositor. */
#include "compositor/packages/grants_file.h"

#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "compositor/files/atomic_file.h"
#include "tests/packages/home.h"
#include "util/count.h"

static char error[2048];

static bool grant(const char *package)
{
	struct wl_list records;
	wl_list_init(&records);
	struct grants_record *record = grants_file_record(&records, package);
	record->decisions[PERMISSION_OVERLAY] = STATE_GRANTED;
	record->unsaved = PERMISSION_BIT(PERMISSION_OVERLAY);
	bool stored = grants_file_update(folder_path(GRANTS), &records, error, sizeof(error));
	grants_file_release(&records);
	return stored;
}

/* The packages that hold `overlay`, each followed by a newline. */
static const char *holders(void)
{
	struct wl_list records;
	ck_assert_msg(grants_file_read(folder_path(GRANTS), &records, NULL, error, sizeof(error)), "%s",
	              error);
	const char *names = "";
	const struct grants_record *record;
	wl_list_for_each (record, &records, link) {
		if (record->decisions[PERMISSION_OVERLAY] == STATE_GRANTED) {
			names = arena_printf("%s%s\n", names, record->package);
		}
	}
	grants_file_release(&records);
	return names;
}

static void assert_round_trip(const char *name)
{
	unlink(folder_path(GRANTS));
	ck_assert_msg(grant(name), "%s", error);
	ck_assert_str_eq(holders(), arena_printf("%s\n", name));
}

TEST(every_pair_of_awkward_pieces_comes_back_as_it_went_in)
{
	static const char *const pieces[] = {
		" ", "[", "]", "\"", "'", "=", ":", " ;", " # ", "%", "%22", "\\", "\u00A0", "\u201C", "a",
	};
	size_t count = COUNT(pieces);
	for (size_t i = 0; i < count * count; i++) {
		assert_round_trip(arena_printf("%s%s", pieces[i / count], pieces[i % count]));
	}
	assert_round_trip("/opt/My \"App\" [v2]/a=b ; c # d");
}

TEST(the_longest_name_comes_back_even_if_every_byte_needs_an_escape)
{
	char name[LIMIT_PACKAGE_NAME + 1] = "";
	assert_round_trip(memset(name, '"', LIMIT_PACKAGE_NAME));
}

TEST(a_file_that_an_editor_has_been_at_reads_the_same)
{
	folder_write(GRANTS, "\uFEFFVersion=1\r\n [ /opt/100% app ] \r\n\tOverlay : \"Granted\" ; ok");
	ck_assert_str_eq(holders(), "/opt/100% app\n");
}

static const struct {
	const char *text, *report;
} damaged[] = {
	{"", ":1: the file is empty"},
	{"[a]\noverlay = granted", ":1: the file must begin with `version = 1`"},
	{"version = one", ":1: version must be 1, not \"one\""},
	{"version = 7\n[new syntax", ":1: version 7 is from a newer Fanlight"},
	{"version = 1\noverlay = granted", ":2: \"overlay\" needs a [package] heading"},
	{"version = 1\n[a]\noverlay = granted\n[b", ":4: the section heading lacks its closing ]"},
	{"version = 1\n[a]\nfly = granted", ":3: unknown permission \"fly\""},
	{"version = 1\n[a]\nsuspended = granted", ":3: suspended must be true or false"},
	{"version = 1\n[a]\ninput = denied\n[a]\ninput = granted", ":5: input is set twice"},
	{"version = 1\n[" SHELL_PACKAGE "]", ":2: " SHELL_PACKAGE " is the shell's package"},
};

TEST_EACH(a_damaged_file_yields_nothing_and_is_never_overwritten, damaged)
{
	const char *path = folder_write(GRANTS, row->text);
	struct wl_list records;
	ck_assert(!grants_file_read(path, &records, NULL, error, sizeof(error)));
	ck_assert(wl_list_empty(&records));
	ASSERT_CONTAINS(error, arena_printf("%s%s", path, row->report));
	ck_assert(!grant(BUBBLE));
	ck_assert_str_eq(home_read(GRANTS), row->text);
}

TEST(a_write_that_fails_half_way_leaves_the_old_file_and_no_litter)
{
	ck_assert(grant(BUBBLE));
	const char *path = folder_path(GRANTS);
	struct wl_list records;
	wl_list_init(&records);
	struct grants_record *record = grants_file_record(&records, NOTES);
	record->suspended = true;
	record->unsaved = GRANTS_SUSPENSION;

	struct rlimit usual;
	getrlimit(RLIMIT_FSIZE, &usual);
	signal(SIGXFSZ, SIG_IGN);
	setrlimit(RLIMIT_FSIZE, &(struct rlimit){50, usual.rlim_max});
	bool stored = grants_file_update(path, &records, error, sizeof(error));
	setrlimit(RLIMIT_FSIZE, &usual);

	ck_assert(!stored);
	ASSERT_CONTAINS(error, "cannot write it: File too large");
	ck_assert_uint_eq(record->unsaved, GRANTS_SUSPENSION);
	ck_assert_str_eq(holders(), BUBBLE "\n");
	ck_assert_str_eq(home_list(STATE), "grants.ini");
	grants_file_release(&records);
}

TEST(no_file_is_written_that_would_be_too_large_to_read)
{
	struct wl_list records;
	wl_list_init(&records);
	for (int i = 0; i < 1100; i++) {
		struct grants_record *record = grants_file_record(&records, arena_printf("%01000d", i));
		record->suspended = true;
		record->unsaved = GRANTS_SUSPENSION;
	}
	ck_assert(!grants_file_update(folder_path(GRANTS), &records, error, sizeof(error)));
	ASSERT_CONTAINS(error, "File too large");
	grants_file_release(&records);
}

TEST(a_link_to_the_file_stays_a_link_and_the_file_is_private)
{
	const char *target = folder_write("dotfiles/grants", "version = 1\n");
	ck_assert_int_eq(unlink(folder_write(GRANTS, "")), 0);
	ck_assert_int_eq(symlink(target, folder_path(GRANTS)), 0);
	ck_assert(grant(BUBBLE));
	ASSERT_CONTAINS(home_read("dotfiles/grants"), BUBBLE);
	struct stat status;
	ck_assert_int_eq(stat(target, &status), 0);
	ck_assert_uint_eq(status.st_mode & 0777, 0600);
}

TEST(a_writer_gives_up_on_a_lock_that_is_never_released)
{
	struct atomic_file file;
	ck_assert(atomic_file_lock(&file, folder_path(GRANTS)));
	ck_assert(!grant(BUBBLE));
	ASSERT_CONTAINS(error, "another program keeps its folder locked");
	atomic_file_unlock(&file);
	ck_assert(grant(BUBBLE));
}

TEST(writers_at_the_same_time_lose_nothing)
{
	pid_t writers[2];
	const char *expected = "";
	for (int i = 0; i < 2; i++) {
		writers[i] = fork();
		for (int n = 10; n < 30; n++) {
			const char *name = arena_printf("app%d.%d", i, n);
			expected = arena_printf("%s%s\n", expected, name);
			/* On a slow disk, one writer may keep the other waiting for too long. */
			while (writers[i] == 0 && !grant(name) && strstr(error, "locked")) {
			}
		}
		if (writers[i] == 0) {
			_exit(EXIT_SUCCESS);
		}
	}
	for (int i = 0; i < 2; i++) {
		ck_assert_int_eq(waitpid(writers[i], NULL, 0), writers[i]);
	}
	ck_assert_str_eq(holders(), expected);
}
