#include "compositor/program/runtime_dir.h"

#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tests/support/test.h"

static const char *const unusable[] = {NULL, "", "tests", "/no/such/folder", "/dev/null"};

TEST_EACH(an_unusable_folder_is_replaced_by_a_private_one, unusable)
{
	unsetenv("XDG_RUNTIME_DIR");
	if (*row) {
		setenv("XDG_RUNTIME_DIR", *row, 1);
	}
	struct runtime_dir dir;
	ck_assert(runtime_dir_init(&dir));
	ck_assert_pstr_eq(getenv("XDG_RUNTIME_DIR"), dir.private_path);

	struct stat info;
	ck_assert_int_eq(stat(dir.private_path, &info), 0);
	ck_assert_uint_eq(info.st_mode, S_IFDIR | 0700);
	runtime_dir_finish(&dir);
}

static struct runtime_dir make_private(void)
{
	struct runtime_dir dir;
	unsetenv("XDG_RUNTIME_DIR");
	ck_assert(runtime_dir_init(&dir));
	return dir;
}

TEST(a_usable_folder_is_kept_and_never_removed)
{
	struct runtime_dir users = make_private();
	struct runtime_dir dir;
	ck_assert(runtime_dir_init(&dir));
	runtime_dir_finish(&dir);
	ck_assert_pstr_eq(getenv("XDG_RUNTIME_DIR"), users.private_path);
	ck_assert_int_eq(access(users.private_path, F_OK), 0);
	runtime_dir_finish(&users);
}

TEST(the_private_folder_goes_with_its_contents_but_not_with_what_they_link_to)
{
	struct runtime_dir other = make_private();
	struct runtime_dir dir = make_private();
	const struct runtime_dir before = dir;
	ck_assert_int_eq(chdir(dir.private_path), 0);
	ck_assert_int_eq(mkdir("folder", 0700), 0);
	ck_assert_int_eq(symlink(other.private_path, "folder/link"), 0);
	ck_assert_int_eq(mkdir("folder/link/kept", 0700), 0);
	ck_assert_int_eq(chdir(other.private_path), 0);

	runtime_dir_finish(&dir);
	ck_assert_int_ne(access(before.private_path, F_OK), 0);
	ck_assert_int_eq(access("kept", F_OK), 0);
	runtime_dir_finish(&other);
}

TEST(the_parent_compositor_stays_reachable_when_its_folder_is_replaced)
{
	setenv("XDG_RUNTIME_DIR", "/no/such/folder", 1);
	setenv("WAYLAND_DISPLAY", "wayland-7", 1);
	struct runtime_dir dir;
	ck_assert(runtime_dir_init(&dir));
	runtime_dir_finish(&dir);
	ck_assert_pstr_eq(getenv("WAYLAND_DISPLAY"), "/no/such/folder/wayland-7");
}
