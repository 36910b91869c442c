#include "shell/parts/entries.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "shell/parts/command.h"
#include "shell/parts/shell.h"

#define GROUP G_KEY_FILE_DESKTOP_GROUP
#define BYTE_ORDER_MARK "\xef\xbb\xbf"
#define MAX_NAME_CHARACTERS 200
#define MAX_FILE_SIZE (1 << 20)

enum rank {
	RANK_NAME_STARTS,
	RANK_IN_NAME,
	RANK_IN_WORDS,
	RANK_NONE,
};

struct scan {
	entries_func func;
	void *data;
	bool for_menu; /* then faults are logged, and `ids` counts */
	GHashTable *ids; /* the first file of an id hides the others, even if it is not shown */
	GHashTable *folders; /* links may lead in a circle */
};

GStrv entries_data_folders(void)
{
	g_autoptr(GStrvBuilder) folders = g_strv_builder_new();
	g_strv_builder_add(folders, g_get_user_data_dir());
	g_strv_builder_addv(folders, (const char **)g_get_system_data_dirs());
	return g_strv_builder_end(folders);
}

char *entries_fold(const char *text)
{
	g_autofree char *valid = g_utf8_make_valid(text, -1);
	g_autofree char *lower = g_utf8_casefold(valid, -1);
	g_autofree char *apart = g_utf8_normalize(lower, -1, G_NORMALIZE_ALL);
	GString *folded = g_string_new("");
	for (const char *next = apart; *next; next = g_utf8_next_char(next)) {
		if (!g_unichar_ismark(g_utf8_get_char(next))) {
			g_string_append_unichar(folded, g_utf8_get_char(next));
		}
	}
	return g_string_free(folded, false);
}

static bool is_for_this_desktop(GKeyFile *file)
{
	const char *current = g_getenv("XDG_CURRENT_DESKTOP");
	g_auto(GStrv) desktops = g_strsplit(current && *current ? current : "Fanlight", ":", -1);
	g_auto(GStrv) only = g_key_file_get_string_list(file, GROUP, "OnlyShowIn", NULL, NULL);
	g_auto(GStrv) never = g_key_file_get_string_list(file, GROUP, "NotShowIn", NULL, NULL);
	for (char **desktop = desktops; *desktop; desktop++) {
		if (only && g_strv_contains((const char **)only, *desktop)) {
			return true;
		}
		if (never && g_strv_contains((const char **)never, *desktop)) {
			return false;
		}
	}
	return !only;
}

static char *get_local(GKeyFile *file, const char *key)
{
	return g_key_file_get_locale_string(file, GROUP, key, NULL, NULL);
}

static bool is_shown(GKeyFile *file)
{
	g_autofree char *type = g_key_file_get_string(file, GROUP, "Type", NULL);
	return g_strcmp0(type, "Application") == 0 && is_for_this_desktop(file) &&
	       !g_key_file_get_boolean(file, GROUP, "Hidden", NULL) &&
	       !g_key_file_get_boolean(file, GROUP, "NoDisplay", NULL);
}

static char *fold_words(GKeyFile *file, const char *id)
{
	static const char *const keys[] = {"Name", "GenericName", "Comment", "Keywords"};
	g_autoptr(GString) words = g_string_new(id);
	for (size_t i = 0; i < G_N_ELEMENTS(keys); i++) {
		g_autofree char *value = get_local(file, keys[i]);
		g_string_append_printf(words, " %s", value ? value : "");
	}
	return entries_fold(words->str);
}

static void free_entry(void *data)
{
	struct entry *entry = data;
	g_free(entry->id);
	g_free(entry->name);
	g_free(entry->comment);
	g_free(entry->icon);
	g_free(entry->command);
	g_free(entry->folded_name);
	g_free(entry->folded_words);
	g_free(entry->sort_key);
	g_free(entry);
}

static void leave_out(const char *path, const char *cause)
{
	shell_log("%s is left out: %s", path, cause);
}

/* Takes what any editor may have saved. If that is no desktop entry, the caller frees the cause. */
static char *load(GKeyFile *file, const char *path)
{
	g_autofree char *text = NULL;
	g_autoptr(GError) error = NULL;
	gsize size = 0;
	struct stat status;
	if (stat(path, &status) == 0 && status.st_size > MAX_FILE_SIZE) {
		return g_strdup("it is larger than 1 MiB");
	}
	if (!g_file_get_contents(path, &text, &size, &error)) {
		return g_strdup(error->message);
	}
	if (!g_utf8_validate_len(text, size, NULL)) {
		return g_strdup("it is not in UTF-8");
	}
	const char *start =
		text + (g_str_has_prefix(text, BYTE_ORDER_MARK) ? strlen(BYTE_ORDER_MARK) : 0);
	g_auto(GStrv) lines = g_strsplit_set(start, "\r\n", -1);
	for (char **line = lines; *line; line++) {
		g_strchomp(*line);
	}
	g_autofree char *tidy = g_strjoinv("\n", lines);
	g_key_file_load_from_data(file, tidy, strlen(tidy), G_KEY_FILE_NONE, &error);
	return error ? g_strdup(error->message) : NULL;
}

static void add_entry(void *entries, GKeyFile *file, const char *path, const char *id)
{
	if (!is_shown(file)) {
		return;
	}
	g_autofree char *name = get_local(file, "Name");
	if (!name || !*name) {
		leave_out(path, "it has no Name");
		return;
	}
	struct entry *entry = g_new0(struct entry, 1);
	entry->name = g_utf8_substring(name, 0, MIN(g_utf8_strlen(name, -1), MAX_NAME_CHARACTERS));
	entry->id = g_strndup(id, strlen(id) - strlen(".desktop"));
	entry->comment = get_local(file, "Comment");
	entry->icon = get_local(file, "Icon");
	const char *fault = NULL;
	entry->command = command_from_entry(file, name, entry->icon, path, &fault);
	entry->folded_name = entries_fold(name);
	entry->folded_words = fold_words(file, entry->id);
	entry->sort_key = g_utf8_collate_key(entry->folded_name, -1);
	if (entry->command) {
		g_ptr_array_add(entries, entry);
		return;
	}
	if (fault) {
		leave_out(path, fault);
	}
	free_entry(entry);
}

static void read_file(const struct scan *scan, const char *path, const char *id)
{
	g_autoptr(GKeyFile) file = g_key_file_new();
	g_autofree char *fault = load(file, path);
	if (!fault) {
		scan->func(scan->data, file, path, id);
	} else if (scan->for_menu) {
		leave_out(path, fault);
	}
}

/* The id of applications/a/b.desktop is a-b.desktop. */
static void read_folder(struct scan *scan, const char *folder, const char *prefix)
{
	char *real = realpath(folder, NULL);
	bool is_new = real && g_hash_table_add(scan->folders, real);
	g_autoptr(GDir) dir = is_new ? g_dir_open(folder, 0, NULL) : NULL;
	for (const char *name = NULL; dir && (name = g_dir_read_name(dir));) {
		g_autofree char *path = g_build_filename(folder, name, NULL);
		g_autofree char *id = g_strconcat(prefix, name, NULL);
		if (g_file_test(path, G_FILE_TEST_IS_DIR)) {
			g_autofree char *deeper = g_strconcat(id, "-", NULL);
			read_folder(scan, path, deeper);
		} else if (g_str_has_suffix(name, ".desktop") &&
		           (g_hash_table_add(scan->ids, g_strdup(id)) || !scan->for_menu) &&
		           g_file_test(path, G_FILE_TEST_IS_REGULAR)) {
			read_file(scan, path, id);
		}
	}
}

static int compare(const void *a, const void *b)
{
	return strcmp((*(struct entry *const *)a)->sort_key, (*(struct entry *const *)b)->sort_key);
}

static void read_folders(struct scan scan)
{
	scan.ids = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
	scan.folders = g_hash_table_new_full(g_str_hash, g_str_equal, free, NULL);
	g_auto(GStrv) folders = entries_data_folders();
	for (char **folder = folders; *folder; folder++) {
		g_autofree char *applications = g_build_filename(*folder, "applications", NULL);
		read_folder(&scan, applications, "");
	}
	g_hash_table_unref(scan.ids);
	g_hash_table_unref(scan.folders);
}

void entries_read_all(entries_func func, void *data)
{
	read_folders((struct scan){.func = func, .data = data});
}

GPtrArray *entries_load(void)
{
	GPtrArray *entries = g_ptr_array_new_with_free_func(free_entry);
	read_folders((struct scan){.func = add_entry, .data = entries, .for_menu = true});
	g_ptr_array_sort(entries, compare);
	return entries;
}

static enum rank rank_of(const struct entry *entry, const char *query, char **words)
{
	enum rank rank = g_str_has_prefix(entry->folded_name, query) ? RANK_NAME_STARTS : RANK_IN_NAME;
	for (char **word = words; *word; word++) {
		if (!strstr(entry->folded_words, *word)) {
			return RANK_NONE;
		}
		rank = strstr(entry->folded_name, *word) ? rank : RANK_IN_WORDS;
	}
	return rank;
}

GPtrArray *entries_search(const GPtrArray *entries, const char *query)
{
	g_autofree char *folded = g_strstrip(entries_fold(query));
	g_auto(GStrv) words = g_strsplit(folded, " ", -1);
	GPtrArray *found = g_ptr_array_new();
	for (enum rank rank = RANK_NAME_STARTS; rank < RANK_NONE; rank++) {
		for (guint i = 0; i < entries->len; i++) {
			if (rank_of(entries->pdata[i], folded, words) == rank) {
				g_ptr_array_add(found, entries->pdata[i]);
			}
		}
	}
	return found;
}
