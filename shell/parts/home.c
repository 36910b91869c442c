#include "shell/parts/home.h"

#include <glib.h>

char *home_find(const char *built, const char *installed)
{
	g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
	g_autofree char *folder = g_path_get_dirname(program ? program : "/");
	g_autofree char *ninja = g_build_filename(folder, "..", "build.ninja", NULL);
	if (g_str_has_suffix(folder, "/shell") && g_file_test(ninja, G_FILE_TEST_EXISTS)) {
		return g_build_filename(folder, "..", built, NULL);
	}
	return g_canonicalize_filename(installed, folder);
}
