/* Icon themes whose index files are made of the specification's words, in any order. */
#include <glib.h>
#include <stdlib.h>

#include "shell/parts/icon_theme.h"
#include "tests/fuzz/dice.h"
#include "tests/fuzz/rig.h"
#include "tests/fuzz/targets.h"

static const char *const names[] = {"a", "b", "hicolor"};

static void put(const char *root, const char *theme, const char *name, const char *text)
{
	g_autofree char *path = g_build_filename(root, "icons", theme, name, NULL);
	g_autofree char *folder = g_path_get_dirname(path);
	g_mkdir_with_parents(folder, 0700);
	rig_require(g_file_set_contents_full(path, text, -1, G_FILE_SET_CONTENTS_NONE, 0600, NULL),
	            "a theme can be written");
}

static char *make_index(struct dice *dice)
{
	static const char *const lines[] = {
		"[Icon Theme]\nInherits=",
		"[Icon Theme]\nDirectories=",
		"[Icon Theme]\nScaledDirectories=",
		"[a]\nSize=",
		"[b]\nSize=",
		"Scale=",
		"Type=",
		"MinSize=",
		"MaxSize=",
		"Threshold=",
	};
	static const char *const values[] = {
		"a", "b",  "a,b",        "b, hicolor,,a", "..",    "/",        "",     "0",  "-1",
		"2", "48", "2147483647", "99999999999",   "Fixed", "Scalable", "\xff", "\\",
	};
	GString *index = g_string_new("[Icon Theme]\nDirectories=a,b\n[a]\n");
	for (unsigned count = dice_roll(dice, 24); count > 0; count--) {
		g_string_append(index, DICE_PICK(dice, lines));
		g_string_append(index, DICE_PICK(dice, values));
		g_string_append_c(index, dice_roll(dice, 64) == 63 ? (char)dice_roll(dice, 256) : '\n');
	}
	return g_string_free(index, false);
}

void fuzz_icons(const uint8_t *bytes, size_t size)
{
	static const int numbers[] = {32, 1, 2, 0, -1, INT_MAX};
	struct dice dice = {bytes, size};
	char *folders[] = {getenv("XDG_RUNTIME_DIR"), NULL};
	for (size_t i = 0; i < COUNT(names); i++) {
		put(*folders, names[i], "a/star.png", "");
		put(*folders, names[i], "b/star-symbolic.symbolic.png", "");
	}
	while (dice.left > 0) {
		g_autofree char *index = make_index(&dice);
		put(*folders, DICE_PICK(&dice, names), "index.theme", index);
		struct icon_theme *theme = icon_theme_load(DICE_PICK(&dice, names), folders);
		int side = DICE_PICK(&dice, numbers);
		g_autofree char *path = icon_theme_find(theme, "star", side, DICE_PICK(&dice, numbers));
		rig_require(!path || g_file_test(path, G_FILE_TEST_IS_REGULAR), "what is found is there");
		icon_theme_destroy(theme);
	}
}
