#include "shell/parts/command.h"

#include <string.h>

#define GROUP G_KEY_FILE_DESKTOP_GROUP

/* With the entry's name it must fit into one Wayland message. */
#define MAX_LENGTH 3000

static void append_word(GString *command, const char *word)
{
	g_autofree char *quoted = g_shell_quote(word);
	g_string_append_printf(command, " %s", quoted);
}

static bool is_installed(const char *program)
{
	g_autofree char *path = g_find_program_in_path(program);
	return path;
}

static bool append_terminal(GString *command)
{
	const char *terminals[] = {
		g_getenv("TERMINAL"), "xdg-terminal-exec", "foot", "alacritty", "x-terminal-emulator",
	};
	for (size_t i = 0; i < G_N_ELEMENTS(terminals); i++) {
		if (terminals[i] && is_installed(terminals[i])) {
			append_word(command, terminals[i]);
			append_word(command, "-e");
			return true;
		}
	}
	return false;
}

/* The launcher opens no files, so their codes stand for nothing. False for an unknown code. */
static bool append_expanded(GString *command, const char *word, const char *name, const char *path)
{
	g_autoptr(GString) expanded = g_string_new("");
	for (const char *next = word; *next; next++) {
		if (*next != '%' || *++next == '%') {
			g_string_append_c(expanded, *next);
		} else if (*next == 'c' || *next == 'k') {
			g_string_append(expanded, *next == 'c' ? name : path);
		} else if (!*next || !strchr("fFuUidDnNvm", *next)) {
			return false;
		}
	}
	if (expanded->len > 0 || !*word) {
		append_word(command, expanded->str);
	}
	return true;
}

static char *refuse(const char **fault, const char *cause)
{
	*fault = cause;
	return NULL;
}

char *command_from_entry(GKeyFile *file, const char *name, const char *icon, const char *path,
                         const char **fault)
{
	g_autofree char *try_exec = g_key_file_get_string(file, GROUP, "TryExec", NULL);
	g_autofree char *exec = g_key_file_get_string(file, GROUP, "Exec", NULL);
	g_autofree char *folder = g_key_file_get_string(file, GROUP, "Path", NULL);
	g_auto(GStrv) words = NULL;
	if (try_exec && *try_exec && !is_installed(try_exec)) {
		return NULL;
	}
	if (!exec || !g_shell_parse_argv(exec, NULL, &words, NULL)) {
		return refuse(fault, "Exec is missing or badly quoted");
	}
	/* A relative path starts from the entry's folder, not from ours. */
	bool relative = strchr(words[0], '/') && !g_path_is_absolute(words[0]);
	if (!relative && !is_installed(words[0])) {
		return refuse(fault, "the program that Exec names is not installed");
	}

	g_autoptr(GString) command = g_string_new("");
	if (folder && *folder) {
		g_string_append(command, "cd --");
		append_word(command, folder);
		g_string_append(command, " && ");
	}
	g_string_append(command, "exec");
	if (g_key_file_get_boolean(file, GROUP, "Terminal", NULL) && !append_terminal(command)) {
		return refuse(fault,
		              "it needs a terminal; install foot, or start Fanlight with TERMINAL set");
	}
	for (char **word = words; *word; word++) {
		if (strcmp(*word, "%i") == 0 && icon && *icon) {
			append_word(command, "--icon");
			append_word(command, icon);
		} else if (!append_expanded(command, *word, name, path)) {
			return refuse(fault, "Exec has an unknown field code");
		}
	}
	return command->len <= MAX_LENGTH ? g_strdup(command->str) : refuse(fault, "Exec is too long");
}
