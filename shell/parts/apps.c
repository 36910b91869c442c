#include "shell/parts/apps.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "shell/parts/entries.h"
#include "util/interpreter.h"

#define GROUP G_KEY_FILE_DESKTOP_GROUP

/* A burst of toasts, or a list of packages, reads the entries once. */
#define FRESH_US (2L * G_USEC_PER_SEC)

/* How surely an entry is its program's own, and not just one use of it, as `foot -e top` is. */
enum bond {
	BOND_NONE,
	BOND_SWITCHES, /* it passes only options with no value */
	BOND_PLAIN, /* it passes nothing */
	BOND_NAMED, /* its file is named after the program */
};

struct app {
	char *id, *name, *icon;
	char *window_class; /* or NULL */
	char *skeleton; /* of the name */
	char *program; /* the real path of what it runs, or NULL */
	char *flatpak; /* the app that exported it, or NULL */
	enum bond bond;
	bool listed;
	uid_t author;
};

struct apps {
	GPtrArray *list; /* struct app, the user's first */
	gint64 read_at;
	GHashTable *programs; /* by package */
};

static void free_app(void *data)
{
	struct app *app = data;
	g_free(app->id);
	g_free(app->name);
	g_free(app->icon);
	g_free(app->window_class);
	g_free(app->skeleton);
	g_free(app->flatpak);
	free(app->program);
	g_free(app);
}

struct apps *apps_create(void)
{
	struct apps *apps = g_new0(struct apps, 1);
	apps->list = g_ptr_array_new_with_free_func(free_app);
	apps->programs = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
	return apps;
}

void apps_destroy(struct apps *apps)
{
	g_ptr_array_unref(apps->list);
	g_hash_table_unref(apps->programs);
	g_free(apps);
}

void apps_set_program(struct apps *apps, const char *package, const char *path)
{
	if (*path) {
		g_hash_table_insert(apps->programs, g_strdup(package), g_strdup(path));
	} else {
		g_hash_table_remove(apps->programs, package);
	}
}

const char *apps_program(const struct apps *apps, const char *package)
{
	return *package == '/' ? package : g_hash_table_lookup(apps->programs, package);
}

static char *skeleton_of(const char *name)
{
	g_autofree char *folded = entries_fold(name);
	GString *skeleton = g_string_new("");
	for (const char *next = folded; *next; next = g_utf8_next_char(next)) {
		if (g_unichar_isalnum(g_utf8_get_char(next))) {
			g_string_append_unichar(skeleton, g_utf8_get_char(next));
		}
	}
	return g_string_free(skeleton, false);
}

bool apps_read_alike(const char *name, const char *other)
{
	g_autofree char *first = skeleton_of(name), *second = skeleton_of(other);
	return strcmp(first, second) == 0;
}

static const char *file_name(const char *path)
{
	const char *slash = strrchr(path, '/');
	return slash ? slash + 1 : path;
}

/* Steps past `env` and its variables, and from an interpreter to its script. May be NULL. */
static char **find_program(char **words)
{
	if (strcmp(file_name(*words), "env") == 0) {
		do {
			words++;
		} while (*words && strchr(*words, '='));
	}
	const struct interpreter *interpreter = *words ? interpreter_of(*words) : NULL;
	const char *program = interpreter ? interpreter_script(interpreter, words + 1) : *words;
	while (*words && *words != program) {
		words++;
	}
	return *words && (!interpreter || **words == '/') ? words : NULL;
}

static enum bond bond_of(const char *id, char **words)
{
	const char *dot = strrchr(id, '.'), *program = file_name(*words);
	if (g_ascii_strcasecmp(id, program) == 0 ||
	    (dot && g_ascii_strcasecmp(dot + 1, program) == 0)) {
		return BOND_NAMED;
	}
	enum bond bond = BOND_PLAIN;
	while (*++words) {
		if (**words == '-' && !strchr(*words, '=')) {
			bond = BOND_SWITCHES;
		} else if (**words != '%') {
			return BOND_NONE;
		}
	}
	return bond;
}

static void read_exec(struct app *app, GKeyFile *file)
{
	g_autofree char *exec = g_key_file_get_string(file, GROUP, "Exec", NULL);
	g_auto(GStrv) all = NULL;
	char **words = exec && g_shell_parse_argv(exec, NULL, &all, NULL) ? find_program(all) : NULL;
	if (words) {
		g_autofree char *path = **words == '/' ? g_strdup(*words) : g_find_program_in_path(*words);
		app->program = path ? realpath(path, NULL) : NULL;
		app->bond = bond_of(app->id, words);
	}
}

static void add_app(void *list, GKeyFile *file, const char *path, const char *id)
{
	g_autofree char *type = g_key_file_get_string(file, GROUP, "Type", NULL);
	g_autofree char *name = g_key_file_get_locale_string(file, GROUP, "Name", NULL, NULL);
	struct stat status;
	if (g_strcmp0(type, "Application") != 0 || !name || stat(path, &status) != 0 ||
	    g_key_file_get_boolean(file, GROUP, "Hidden", NULL)) {
		return;
	}
	struct app *app = g_new(struct app, 1);
	*app = (struct app){
		.id = g_strndup(id, strlen(id) - strlen(".desktop")),
		.name = g_strdup(name),
		.icon = g_key_file_get_locale_string(file, GROUP, "Icon", NULL, NULL),
		.window_class = g_key_file_get_string(file, GROUP, "StartupWMClass", NULL),
		.skeleton = skeleton_of(name),
		.flatpak = g_key_file_get_string(file, GROUP, "X-Flatpak", NULL),
		.listed = !g_key_file_get_boolean(file, GROUP, "NoDisplay", NULL),
		.author = status.st_uid,
	};
	/* What a sandboxed app has exported speaks for no program outside its sandbox. */
	if (!app->flatpak && !g_key_file_has_key(file, GROUP, "X-SnapInstanceName", NULL)) {
		read_exec(app, file);
	}
	g_ptr_array_add(list, app);
}

/* Distributions start many a program through a wrapper, and keep the real one close by. */
static bool wraps(const char *wrapper, const char *program)
{
	static const char *const names[][2] = {{"", ""}, {"", ".bin"}, {"", "-bin"}, {".", "-wrapped"}};
	static const char *const places[] = {"lib/", "lib64/", "libexec/", "share/"};
	bool named = false;
	for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
		g_autofree char *name = g_strconcat(names[i][0], file_name(wrapper), names[i][1], NULL);
		named |= strcmp(name, file_name(program)) == 0;
	}
	g_autofree char *folder = g_path_get_dirname(wrapper), *its = g_path_get_dirname(program);
	g_autofree char *prefix = g_path_get_dirname(folder);
	bool near = strcmp(folder, its) == 0;
	for (size_t i = 0; i < G_N_ELEMENTS(places); i++) {
		g_autofree char *place = g_build_filename(prefix, places[i], NULL);
		near |= g_str_has_prefix(program, place);
	}
	return named && near;
}

static bool runs(const struct app *app, const char *program)
{
	return program && app->program && wraps(app->program, program);
}

/* Of two that are equally sure and disagree, neither is believed. */
static const struct app *find_by_program(const struct apps *apps, const char *program)
{
	struct stat status;
	if (!program || interpreter_of(program) || stat(program, &status) != 0) {
		return NULL;
	}
	const struct app *best = NULL;
	int best_score = 0;
	for (guint i = 0; i < apps->list->len; i++) {
		const struct app *app = apps->list->pdata[i];
		/* So nothing in a home folder renames a program of the system's. */
		bool entitled = app->author == 0 || app->author == status.st_uid;
		int score =
			app->bond && entitled && runs(app, program) ? 2 * (int)app->bond + app->listed : 0;
		if (score > best_score) {
			best = app;
			best_score = score;
		} else if (best && score == best_score && strcmp(app->id, best->id) != 0 &&
		           strcmp(app->name, best->name) != 0) {
			best = NULL;
		}
	}
	return best;
}

static const struct app *find_by_id(const struct apps *apps, const char *package)
{
	for (guint i = 0; i < apps->list->len; i++) {
		const struct app *app = apps->list->pdata[i];
		if (strcmp(app->id, package) == 0 &&
		    (!app->flatpak || strcmp(app->flatpak, package) == 0)) {
			return app;
		}
	}
	return NULL;
}

static void freshen(struct apps *apps)
{
	if (!apps->read_at || g_get_monotonic_time() - apps->read_at > FRESH_US) {
		g_ptr_array_set_size(apps->list, 0);
		entries_read_all(add_app, apps->list);
		apps->read_at = g_get_monotonic_time();
	}
}

/* X11 programs capitalize their class, and older apps leave out their entry's domain. */
static int likeness(const struct app *app, const char *app_id)
{
	const char *dot = strrchr(app->id, '.');
	const bool ways[] = {
		dot && g_ascii_strcasecmp(dot + 1, app_id) == 0,
		g_ascii_strcasecmp(app->id, app_id) == 0,
		app->window_class && g_ascii_strcasecmp(app->window_class, app_id) == 0,
		strcmp(app->id, app_id) == 0,
	};
	int best = G_N_ELEMENTS(ways);
	while (best > 0 && !ways[best - 1]) {
		best--;
	}
	return best;
}

static const struct app *find_likest(struct apps *apps, const char *app_id, bool with_icon)
{
	freshen(apps);
	const struct app *found = NULL;
	int best = 0;
	for (guint i = 0; i < apps->list->len; i++) {
		const struct app *app = apps->list->pdata[i];
		int score = app->icon || !with_icon ? likeness(app, app_id) : 0;
		if (score > best) {
			best = score;
			found = app;
		}
	}
	return found;
}

const char *apps_find_icon(struct apps *apps, const char *app_id)
{
	const struct app *app = find_likest(apps, app_id, true);
	return app ? app->icon : NULL;
}

const char *apps_find_id(struct apps *apps, const char *app_id)
{
	const struct app *app = find_likest(apps, app_id, false);
	return app ? app->id : NULL;
}

struct apps_match apps_find(struct apps *apps, const char *package)
{
	freshen(apps);
	const struct app *app = find_by_id(apps, package);
	app = app ? app : find_by_program(apps, apps_program(apps, package));
	return app ? (struct apps_match){app->id, app->name, app->icon} : (struct apps_match){0};
}

bool apps_has_namesake(const struct apps *apps, const char *package, const char *id,
                       const char *name)
{
	g_autofree char *skeleton = skeleton_of(name);
	for (guint i = 0; i < apps->list->len; i++) {
		const struct app *app = apps->list->pdata[i];
		if (strcmp(app->skeleton, skeleton) == 0 && g_strcmp0(app->id, id) != 0 &&
		    !runs(app, apps_program(apps, package))) {
			return true;
		}
	}
	return false;
}
