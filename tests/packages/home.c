#include "tests/packages/home.h"

#include <dirent.h>
#include <stdlib.h>

#include "compositor/files/text_file.h"

/* No session is started, since most tests write some files first. */
static void set_up(void)
{
	folder_enter();
	setenv("XDG_DATA_DIRS", arena_printf("%s:%s", folder_path("local"), folder_path("system")), 1);
}

TEST_FIXTURE(set_up, session_tear_down)

void home_log_in(void)
{
	SESSION_START(.no_harness = true);
}

const char *home_program(const char *name)
{
	const char *path = process_output("sh -c 'printf %%s \"$(command -v %s)\"'", name);
	return arena_keep(realpath(path, NULL));
}

const char *home_read(const char *name)
{
	char cause[200];
	char *text = text_file_load(folder_path(name), cause, sizeof(cause));
	ck_assert_msg(text, "%s: %s", name, cause);
	return arena_keep(text);
}

const char *home_grants(void)
{
	const char *version = strstr(home_read(GRANTS), "version");
	ck_assert_ptr_nonnull(version);
	return version;
}

const char *home_list(const char *name)
{
	struct dirent **entries = NULL;
	int count = scandir(folder_path(name), &entries, NULL, alphasort);
	const char *list = "";
	for (int i = 0; i < count; i++) {
		const char *each = entries[i]->d_name;
		if (strcmp(each, ".") != 0 && strcmp(each, "..") != 0) {
			list = arena_printf("%s%s%s", list, *list ? " " : "", each);
		}
		free(entries[i]);
	}
	free(entries);
	return list;
}
