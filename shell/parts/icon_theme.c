#include "shell/parts/icon_theme.h"

#include <glib.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define GROUP "Icon Theme"
#define DEFAULT_THEME "Adwaita"
#define LAST_THEME "hicolor"

#define MAX_THEMES 16
#define MAX_FOLDERS 4096 /* of one theme; hicolor lists 650 */
#define MAX_INDEX_SIZE (1 << 20)
#define MAX_SIZE 65536
#define MAX_SCALE 16

/* Its icons suit the logical sizes from `least` to `most`. */
struct folder {
	int least, most, scale;
	char *path;
};

struct icon_theme {
	GPtrArray *bases; /* where themes lie, and last the pixmaps */
	GPtrArray *names; /* of the themes that have been looked for */
	GPtrArray *chain; /* for each theme, in the order of the search, a GArray of its folders */
};

static GKeyFile *read_key_file(const char *path)
{
	struct stat status;
	g_autoptr(GKeyFile) file = g_key_file_new();
	g_key_file_set_list_separator(file, ',');
	return stat(path, &status) == 0 && S_ISREG(status.st_mode) &&
	               status.st_size <= MAX_INDEX_SIZE &&
	               g_key_file_load_from_file(file, path, G_KEY_FILE_NONE, NULL)
	           ? g_steal_pointer(&file)
	           : NULL;
}

/* Apps put icons into hicolor's folders even where no package has brought its index. */
static GKeyFile *make_usual_index(void)
{
	static const int sizes[] = {16, 22, 24, 32, 48, 64, 96, 128, 256, 512};
	GKeyFile *index = g_key_file_new();
	g_key_file_set_list_separator(index, ',');
	g_autoptr(GString) folders = g_string_new("scalable/apps");
	g_key_file_set_string(index, "scalable/apps", "Type", "Scalable");
	g_key_file_set_integer(index, "scalable/apps", "Size", 1);
	g_key_file_set_integer(index, "scalable/apps", "MaxSize", 512);
	for (size_t i = 0; i < G_N_ELEMENTS(sizes); i++) {
		g_autofree char *folder = g_strdup_printf("%dx%d/apps", sizes[i], sizes[i]);
		g_key_file_set_integer(index, folder, "Size", sizes[i]);
		g_string_append_printf(folders, ",%s", folder);
	}
	g_key_file_set_string(index, GROUP, "Directories", folders->str);
	return index;
}

static int get_number(GKeyFile *index, const char *group, const char *key, int otherwise)
{
	int number = g_key_file_get_integer(index, group, key, NULL);
	return number > 0 ? MIN(number, MAX_SIZE) : otherwise;
}

static struct folder describe(GKeyFile *index, const char *group)
{
	g_autofree char *type = g_key_file_get_string(index, group, "Type", NULL);
	int size = get_number(index, group, "Size", 0);
	struct folder folder = {size, size, .scale = get_number(index, group, "Scale", 1)};
	folder.scale = MIN(folder.scale, MAX_SCALE);
	if (g_strcmp0(type, "Scalable") == 0) {
		folder.least = get_number(index, group, "MinSize", size);
		folder.most = get_number(index, group, "MaxSize", size);
	} else if (g_strcmp0(type, "Fixed") != 0) {
		int threshold = get_number(index, group, "Threshold", 2);
		folder.least -= threshold;
		folder.most += threshold;
	}
	return folder;
}

/* Most of hicolor's folders are empty, and a search would try each. */
static bool holds_files(const char *path)
{
	g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
	return folder && g_dir_read_name(folder);
}

static void add_folders(GArray *folders, const GPtrArray *roots, GKeyFile *index, const char *key)
{
	g_auto(GStrv) groups = g_key_file_get_string_list(index, GROUP, key, NULL, NULL);
	for (size_t i = 0; groups && groups[i] && i < MAX_FOLDERS; i++) {
		const char *group = g_strstrip(groups[i]);
		for (guint root = 0; root < roots->len && g_key_file_has_group(index, group); root++) {
			g_autofree char *path = g_build_filename(roots->pdata[root], group, NULL);
			if (folders->len < MAX_FOLDERS && holds_files(path)) {
				struct folder folder = describe(index, group);
				folder.path = g_strdup(path);
				g_array_append_val(folders, folder);
			}
		}
	}
}

static void clear_folder(void *folder)
{
	g_free(((struct folder *)folder)->path);
}

/* A theme may be spread over the bases, and the first index counts. Returns that, or NULL. */
static GKeyFile *add_theme(struct icon_theme *theme, const char *name)
{
	g_autoptr(GPtrArray) roots = g_ptr_array_new_with_free_func(g_free);
	GKeyFile *index = NULL;
	for (guint i = 0; i < theme->bases->len; i++) {
		g_autofree char *root = g_build_filename(theme->bases->pdata[i], name, NULL);
		g_autofree char *path = g_build_filename(root, "index.theme", NULL);
		if (holds_files(root)) {
			index = index ? index : read_key_file(path);
			g_ptr_array_add(roots, g_steal_pointer(&root));
		}
	}
	if (!index && g_str_equal(name, LAST_THEME)) {
		index = make_usual_index();
	}
	if (index) {
		GArray *folders = g_array_new(false, false, sizeof(struct folder));
		g_array_set_clear_func(folders, clear_folder);
		add_folders(folders, roots, index, "Directories");
		add_folders(folders, roots, index, "ScaledDirectories");
		g_ptr_array_add(theme->chain, folders);
	}
	return index;
}

/* hicolor comes after all others, wherever it is named. Returns whether the theme is installed. */
static bool add_with_parents(struct icon_theme *theme, const char *name)
{
	if (g_str_equal(name, LAST_THEME) ||
	    g_ptr_array_find_with_equal_func(theme->names, name, g_str_equal, NULL)) {
		return true;
	}
	if (!*name || strchr(name, '/') || theme->names->len == MAX_THEMES) {
		return false;
	}
	g_ptr_array_add(theme->names, g_strdup(name));
	g_autoptr(GKeyFile) index = add_theme(theme, name);
	g_auto(GStrv) parents =
		index ? g_key_file_get_string_list(index, GROUP, "Inherits", NULL, NULL) : NULL;
	for (char **parent = parents; parent && *parent; parent++) {
		add_with_parents(theme, g_strstrip(*parent));
	}
	return index;
}

static char *read_gtk_setting(void)
{
	static const char *const versions[] = {"gtk-4.0", "gtk-3.0"};
	for (size_t i = 0; i < G_N_ELEMENTS(versions); i++) {
		g_autofree char *path =
			g_build_filename(g_get_user_config_dir(), versions[i], "settings.ini", NULL);
		g_autoptr(GKeyFile) file = read_key_file(path);
		char *name =
			file ? g_key_file_get_string(file, "Settings", "gtk-icon-theme-name", NULL) : NULL;
		if (name) {
			return g_strstrip(g_strdelimit(name, "\"", ' '));
		}
	}
	return g_strdup(DEFAULT_THEME);
}

static void free_folders(void *folders)
{
	g_array_unref(folders);
}

struct icon_theme *icon_theme_load(const char *name, char **data_folders)
{
	struct icon_theme *theme = g_new(struct icon_theme, 1);
	*theme = (struct icon_theme){g_ptr_array_new_with_free_func(g_free),
	                             g_ptr_array_new_with_free_func(g_free),
	                             g_ptr_array_new_with_free_func(free_folders)};
	g_ptr_array_add(theme->bases, g_build_filename(g_get_home_dir(), ".icons", NULL));
	for (char **folder = data_folders; *folder; folder++) {
		g_ptr_array_add(theme->bases, g_build_filename(*folder, "icons", NULL));
	}
	g_autofree char *chosen = *name ? g_strdup(name) : read_gtk_setting();
	if (!add_with_parents(theme, chosen)) {
		add_with_parents(theme, DEFAULT_THEME);
	}
	g_key_file_unref(add_theme(theme, LAST_THEME));
	for (char **folder = data_folders; *folder; folder++) {
		g_ptr_array_add(theme->bases, g_build_filename(*folder, "pixmaps", NULL));
	}
	return theme;
}

void icon_theme_destroy(struct icon_theme *theme)
{
	g_ptr_array_unref(theme->bases);
	g_ptr_array_unref(theme->names);
	g_ptr_array_unref(theme->chain);
	g_free(theme);
}

static const char *const endings[] = {
	".png",
#if HAVE_GDK_PIXBUF
	".svg",
	".xpm",
#endif
};

static char *find_file(const char *folder, const char *icon)
{
	char path[PATH_MAX];
	/* GTK's themes hold some symbolic icons as NAME-symbolic.symbolic.png. */
	size_t count = G_N_ELEMENTS(endings) + g_str_has_suffix(icon, "-symbolic");
	for (size_t i = 0; i < count; i++) {
		const char *ending = i < G_N_ELEMENTS(endings) ? endings[i] : ".symbolic.png";
		int length = snprintf(path, sizeof(path), "%s/%s%s", folder, icon, ending);
		if (length < PATH_MAX && access(path, R_OK) == 0) {
			return g_strdup(path);
		}
	}
	return NULL;
}

/* 0 for a match. Any icon that is too large beats one too small, which would be blurred. */
static int distance(const struct folder *folder, int size, int scale)
{
	int pixels = size * scale;
	if (pixels > folder->most * folder->scale) {
		return MAX_SIZE * MAX_SCALE + pixels - folder->most * folder->scale;
	}
	return MAX(folder->least * folder->scale - pixels, 0) + (folder->scale != scale);
}

static char *find_in_theme(const GArray *folders, const char *icon, int size, int scale)
{
	char *best = NULL;
	int least = INT_MAX;
	for (guint i = 0; i < folders->len; i++) {
		const struct folder *folder = &g_array_index(folders, struct folder, i);
		int off = distance(folder, size, scale);
		char *path = off < least ? find_file(folder->path, icon) : NULL;
		if (path) {
			g_free(best);
			best = path;
			least = off;
		}
	}
	return best;
}

static char *find_exactly(const struct icon_theme *theme, const char *icon, int size, int scale)
{
	char *path = NULL;
	for (guint i = 0; !path && i < theme->chain->len; i++) {
		path = find_in_theme(theme->chain->pdata[i], icon, size, scale);
	}
	for (guint i = 0; !path && i < theme->bases->len; i++) {
		path = find_file(theme->bases->pdata[i], icon);
	}
	return path;
}

char *icon_theme_find(const struct icon_theme *theme, const char *icon, int size, int scale)
{
	if (!*icon || strchr(icon, '/') || strlen(icon) > NAME_MAX) {
		return NULL;
	}
	size = CLAMP(size, 1, MAX_SIZE);
	scale = CLAMP(scale, 1, MAX_SCALE);
	/* Some desktop entries give the file's ending too. */
	g_autofree char *name = g_strdup(icon);
	if (g_str_has_suffix(name, ".png") || g_str_has_suffix(name, ".svg") ||
	    g_str_has_suffix(name, ".xpm")) {
		*strrchr(name, '.') = '\0';
	}
	char *path = find_exactly(theme, name, size, scale);
	g_autofree char *symbolic = g_strconcat(name, "-symbolic", NULL);
	return path ? path : find_exactly(theme, symbolic, size, scale);
}
