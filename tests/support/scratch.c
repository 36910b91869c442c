#include "tests/support/scratch.h"

#include <check.h>
#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>

const char *scratch_file(const void *bytes, size_t length)
{
	static int fd = -1;
	static char path[32];
	if (fd >= 0) {
		close(fd);
	}
	fd = memfd_create("scratch", 0);
	ck_assert_int_ge(fd, 0);
	ck_assert_int_eq(write(fd, bytes, length), length);
	snprintf(path, sizeof(path), "/proc/self/fd/%d", fd);
	return path;
}
