#include "compositor/config/command.h"

#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "compositor/files/folders.h"
#include "util/count.h"
#include "util/executable.h"

#define BLANKS " \t"
#define OPERATORS ";&|<>()"
#define VARIABLE "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_"

static const char *const shell_words[] = {
	"!",    ".",      ":",     "[",      "alias", "case",  "cd",     "command", "echo",  "eval",
	"exit", "export", "false", "for",    "if",    "kill",  "printf", "read",    "set",   "test",
	"trap", "true",   "type",  "ulimit", "umask", "unset", "until",  "wait",    "while", "{",
};

struct word {
	char text[PATH_MAX]; /* without its quotes */
	char open; /* the quote or the backslash that the command ends in, or 0 */
};

/* Returns what follows the word. An operator is an empty word. */
static const char *read_word(const char *at, struct word *word)
{
	size_t length = 0;
	for (word->open = 0; *at && (word->open || !strchr(BLANKS OPERATORS, *at)); at++) {
		if (word->open ? *at == word->open : *at == '"' || *at == '\'') {
			word->open = (char)(word->open ? 0 : *at);
		} else if (*at == '\\' && !at[1] && !word->open) {
			word->open = '\\';
		} else {
			at += *at == '\\' && at[1] && word->open != '\'';
			word->text[length] = *at;
			length += length < sizeof(word->text) - 1;
		}
	}
	word->text[length] = '\0';
	return at;
}

/* Skips what only sets the stage. Returns false if only the shell can tell what would run. */
static bool find_program(const char *at, struct word *word)
{
	for (;;) {
		at = read_word(at + strspn(at, BLANKS), word);
		const char *text = word->text;
		bool assigns = text[strspn(text, VARIABLE)] == '=';
		if (strncmp(text, "PATH=", 5) == 0 || (assigns && strchr(text, '`'))) {
			return false;
		}
		if (strcmp(text, "env") == 0 && at[strspn(at, BLANKS)] == '-') {
			return false;
		}
		if (!assigns && strcmp(text, "exec") != 0 && strcmp(text, "env") != 0) {
			bool redirects = *at && strchr("<>(", *at),
				 others_home = *text == '~' && text[1] != '/';
			return *text && !strpbrk(text, "$`*?") && !redirects && !others_home;
		}
	}
}

static bool is_program(const char *name)
{
	char path[PATH_MAX];
	if (strchr(name, '/')) {
		struct stat status;
		folders_expand_home(name, path);
		return stat(path, &status) == 0 && S_ISREG(status.st_mode) && access(path, X_OK) == 0;
	}
	for (size_t i = 0; i < COUNT(shell_words); i++) {
		if (strcmp(name, shell_words[i]) == 0) {
			return true;
		}
	}
	return executable_on_path(name, path);
}

bool command_is_known(const char *command)
{
	struct word word;
	return find_program(command, &word) && is_program(word.text);
}

/* Why the shell would not run all of it, or NULL. */
static const char *find_flaw(const char *at)
{
	struct word word = {0};
	bool awaits_more = false;
	while (*(at += strspn(at, BLANKS))) {
		if (*at == '#') {
			return "/bin/sh drops the command from the # on; put quotes around that word";
		}
		bool both = strncmp(at, "&&", 2) == 0;
		awaits_more = both || *at == '|';
		at = strchr(OPERATORS, *at) ? at + 1 + both : read_word(at, &word);
	}
	if (word.open == '\\' || awaits_more) {
		return "the command is unfinished, and cannot go on in the next line";
	}
	return word.open ? "a quote in the command is never closed" : NULL;
}

/* Whether it has, outside its quotes, what a word processor makes of a space, a quote or --. */
static bool is_typeset(const char *at)
{
	static const char *const marks[] = {"\u00A0",  "\u202F",  "\u3000",  " \u2018",
	                                    " \u201C", " \u201E", " \u2013", " \u2014"};
	char quote = 0;
	for (; *at; at++) {
		if (quote ? *at == quote : *at == '"' || *at == '\'') {
			quote = (char)(quote ? 0 : *at);
		}
		for (size_t i = 0; !quote && i < COUNT(marks); i++) {
			if (strncmp(at, marks[i], strlen(marks[i])) == 0) {
				return true;
			}
		}
	}
	return false;
}

static void review_program(const char *command, struct ini_file_place place,
                           struct warnings *warnings)
{
	struct word word;
	if (!find_program(command, &word) || is_program(word.text)) {
		return;
	}
	if (is_program(command)) {
		warnings_add(warnings, SEVERITY_WARNING, place,
		             "the program's path ends at its first space; put \\ before each");
	} else {
		warnings_add(warnings, SEVERITY_NOTE, place, "there is no program \"%.200s\" %s", word.text,
		             strchr(word.text, '/') ? "that may be run" : "on PATH");
	}
}

void command_review(const char *command, const struct ini_file_entry *entry,
                    struct warnings *warnings)
{
	const char *rest = entry->comment && *entry->comment == ';' ? entry->comment + 1 : "";
	const char *flaw = find_flaw(command);
	if (*rest) {
		/* Running it would run the remarks of those who know that it is a comment. */
		warnings_add(warnings, command_is_known(rest) ? SEVERITY_WARNING : SEVERITY_NOTE,
		             entry->place,
		             "\";%.80s\" is a comment, and does not run; to run it, take out the space "
		             "before the ;, and to keep it a comment, start it with #",
		             rest);
	}
	if (flaw) {
		warnings_add(warnings, SEVERITY_WARNING, entry->place, "%s", flaw);
	} else if (is_typeset(command)) {
		warnings_add(warnings, SEVERITY_NOTE, entry->place,
		             "the command has a no-break space, a curly quote or a long dash, which "
		             "/bin/sh takes for a letter; type the plain one, or put quotes around it");
	} else {
		review_program(command, entry->place, warnings);
	}
}
