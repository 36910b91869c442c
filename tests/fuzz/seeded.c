/* A short run of each fuzz target on fixed pseudo-random input. A fault aborts the test. */
#include <glob.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>

#include "tests/fixture/folder.h"
#include "tests/fuzz/targets.h"
#include "tests/support/test.h"

static void set_up(void)
{
	folder_enter();
	signal(SIGPIPE, SIG_IGN);
}

TEST_FIXTURE(set_up, folder_leave)

static uint32_t next(uint64_t *seed)
{
	*seed = *seed * 6364136223846793005U + 1442695040888963407U;
	return *seed >> 33;
}

static void run_on_noise(void (*target)(const uint8_t *bytes, size_t size), uint64_t seed)
{
	uint8_t bytes[4000];
	for (size_t i = 0; i < sizeof(bytes); i++) {
		bytes[i] = next(&seed);
	}
	target(bytes, sizeof(bytes));
}

TEST_LOOP(random_requests_break_nothing, 8)
{
	run_on_noise(fuzz_requests, _i);
}

TEST_LOOP(a_shell_that_acts_at_random_breaks_nothing, 4)
{
	run_on_noise(fuzz_shell, _i);
}

TEST_LOOP(any_icon_theme_yields_a_file_that_is_there, 4)
{
	run_on_noise(fuzz_icons, _i);
}

#ifdef FUZZ_LOGIN
TEST_LOOP(logind_and_systemd_at_random_break_nothing, 4)
{
	run_on_noise(fuzz_login, _i);
}

TEST_LOOP(upower_and_logind_at_random_tell_the_shell_only_sense, 4)
{
	run_on_noise(fuzz_system_bus, _i);
}
#endif

#ifdef FUZZ_NOTIFY
TEST_LOOP(notifications_with_random_arguments_break_nothing, 16)
{
	run_on_noise(fuzz_notify, _i);
}
#endif

#ifdef FUZZ_X11
TEST(an_x11_program_that_acts_at_random_breaks_nothing)
{
	for (int seed = 0; seed < 4; seed++) {
		run_on_noise(fuzz_x11, seed);
	}
	fuzz_x11_finish();
}
#endif

static const struct {
	const char *seeds;
	void (*target)(const uint8_t *bytes, size_t size);
	int rounds;
} samples[] = {
	{"tests/fuzz/seeds/control/*", fuzz_control, 3},
	{"tests/fuzz/seeds/files/*", fuzz_files, 100},
};

TEST_EACH(samples_with_random_damage_break_nothing, samples)
{
	glob_t found;
	uint64_t seed = 0;
	ck_assert_int_eq(glob(row->seeds, 0, NULL, &found), 0);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		uint8_t bytes[8192];
		FILE *file = fopen(found.gl_pathv[i], "r");
		ck_assert_ptr_nonnull(file);
		size_t size = fread(bytes, 1, sizeof(bytes), file);
		fclose(file);
		for (int round = 0; size > 0 && round < row->rounds; round++) {
			row->target(bytes, size);
			uint8_t damage = next(&seed);
			bytes[next(&seed) % size] = damage;
		}
	}
	globfree(&found);
}
