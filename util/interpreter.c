#include "util/interpreter.h"

#include <string.h>

#include "util/count.h"

/* Marks the titles, which the shell translates. */
#define N_(text) text

static const struct interpreter interpreters[] = {
	{"python pypy", N_("A Python program"), "cm", "WX"},
	{"sh dash bash zsh ksh mksh fish tcsh", N_("A shell script"), "cs", "oO"},
	{"perl", N_("A Perl program"), "eE", "IMm"},
	{"ruby", N_("A Ruby program"), "e", "CEIr"},
	{"lua luajit", N_("A Lua program"), "e", "l"},
	{"php", N_("A PHP program"), "r", "cd"},
	{"tclsh wish", N_("A Tcl program"), "", ""},
	{"guile", N_("A Scheme program"), "c", "Lel"},
	{"node nodejs", N_("A JavaScript program"), "ep", "r"},
	{"gjs gjs-console cjs cjs-console", N_("A JavaScript program"), "c", "I"},
	{"electron", N_("An Electron app"), "", ""},
	{"qml qmlscene", N_("A QML program"), "", ""},
	{"java", N_("A Java program"), "", ""},
	{"mono mono-sgen dotnet", N_("A .NET program"), "", ""},
	{.files =
         "env busybox toybox coreutils ld-linux ld-linux- ld-musl- sudo doas pkexec nice nohup"},
	{.files = "flatpak snap bwrap firejail appimage-run gapplication systemd-run xdg-open"},
	{.files = "wine wine-preloader deno bun"},
};

/* A stem that ends in a dash takes any ending. The others take a version, as in python3.11. */
static bool has_stem(const char *name, const char *stem, size_t length)
{
	if (strncmp(name, stem, length) != 0) {
		return false;
	}
	const char *rest = name + length;
	rest += *rest == '-';
	return !name[length] || stem[length - 1] == '-' || (*rest >= '0' && *rest <= '9');
}

const struct interpreter *interpreter_of(const char *path)
{
	const char *slash = strrchr(path, '/');
	for (size_t i = 0; i < COUNT(interpreters); i++) {
		for (const char *stem = interpreters[i].files; *stem; stem += *stem == ' ') {
			size_t length = strcspn(stem, " ");
			if (has_stem(slash ? slash + 1 : path, stem, length)) {
				return &interpreters[i];
			}
			stem += length;
		}
	}
	return NULL;
}

const char *interpreter_script(const struct interpreter *interpreter, char *const *arguments)
{
	for (; interpreter->title && *arguments; arguments++) {
		const char *word = *arguments;
		if (word[0] != '-') {
			return word;
		}
		if (strcmp(word, "--") == 0) {
			return arguments[1];
		}
		if (!word[1]) {
			return NULL;
		}
		/* Letters may be run together, and the first that takes a value ends them. */
		size_t value = 1 + strcspn(word + 1, interpreter->value_options);
		if (word[1] != '-' && 1 + strcspn(word + 1, interpreter->code_options) < value) {
			return NULL;
		}
		arguments += word[1] != '-' && word[value] && !word[value + 1] && arguments[1];
	}
	return NULL;
}
