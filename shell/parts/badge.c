#include "shell/parts/badge.h"

#include <string.h>
#include <unistd.h>

#include "shell/parts/apps.h"
#include "shell/parts/entries.h"
#include "shell/parts/label.h"
#include "util/interpreter.h"

#define SHELL_NAME "Fanlight"
#define MAX_NAME_CHARACTERS 40
#define MAX_MARKS 3 /* on one letter; a pile of them would cover the line beneath */

/* NULL if nothing of it can be read. */
static char *clean(const char *name)
{
	g_autofree char *tidy = label_tidy(name);
	g_autoptr(GString) line = g_string_new("");
	int count = 0, marks = 0;
	bool legible = false;
	for (const char *next = tidy; *next; next = g_utf8_next_char(next)) {
		gunichar character = g_utf8_get_char(next);
		if (g_unichar_type(character) == G_UNICODE_FORMAT) {
			continue;
		}
		marks = g_unichar_ismark(character) ? marks + 1 : 0;
		if (!marks && ++count > MAX_NAME_CHARACTERS) {
			g_string_append(line, "…");
			break;
		}
		if (marks <= MAX_MARKS) {
			g_string_append_unichar(line, character);
		}
		legible |= g_unichar_isalnum(character);
	}
	return legible ? g_strdup(g_strstrip(line->str)) : NULL;
}

static bool describe(struct badge *badge, const char *name, const char *caveat)
{
	badge->name = g_strdup(name);
	badge->caveat = g_strdup(caveat);
	badge->nameless = true;
	return true;
}

/* The packages that stand for many programs, and so for no entry's. */
static bool describe_group(struct badge *badge)
{
	g_autofree char *own_uid = g_strdup_printf("uid:%u", (unsigned)geteuid());
	if (g_str_has_prefix(badge->package, BADGE_UNVERIFIED)) {
		return describe(badge, _("A sandboxed app"),
		                _("Its name cannot be verified: other sandboxed apps can use it too."));
	}
	if (strcmp(badge->package, own_uid) == 0) {
		return describe(badge, _("An unidentified program"),
		                _("This name is shared by all your programs that hide what they are."));
	}
	if (g_str_has_prefix(badge->package, "uid:")) {
		return describe(badge, _("Another user’s program"),
		                _("This name is shared by all programs of that user."));
	}
	if (strcmp(badge->package, "X11") == 0) {
		return describe(badge, _("An X11 program"), _("This name is shared by all X11 programs."));
	}
	return false;
}

static void name_app(struct badge *badge, struct apps *apps)
{
	const char *package = badge->package, *program = apps_program(apps, package);
	const struct interpreter *interpreter = program ? interpreter_of(program) : NULL;
	g_autofree char *file = program ? g_path_get_basename(program) : NULL;
	g_autofree char *file_name = clean(file);
	struct apps_match match = apps_find(apps, package);
	badge->name = clean(match.name);
	badge->icon = badge->name ? g_strdup(match.icon) : NULL;
	if (!badge->name && *package == '/') {
		badge->nameless = interpreter && interpreter->title;
		badge->name = g_strdup(badge->nameless ? _(interpreter->title) : file_name);
	}
	badge->name = badge->name ? badge->name : g_strdup(package);

	if (interpreter) {
		badge->caveat =
			g_strdup_printf(_("This name is shared by everything that %s runs."), file_name);
	} else if (apps_read_alike(badge->name, SHELL_NAME) ||
	           apps_has_namesake(apps, package, match.id, badge->name)) {
		badge->caveat = g_strdup(_("Another app on this system has the same name."));
	}
}

struct badge *badge_create(struct apps *apps, const char *package)
{
	struct badge *badge = g_new0(struct badge, 1);
	badge->package = g_strdup(package);
	if (strcmp(package, BADGE_SHELL_PACKAGE) == 0) {
		badge->name = g_strdup(SHELL_NAME);
	} else if (!describe_group(badge)) {
		name_app(badge, apps);
	}
	return badge;
}

void badge_destroy(struct badge *badge)
{
	cairo_surface_destroy(badge->picture);
	g_free(badge->package);
	g_free(badge->name);
	g_free(badge->caveat);
	g_free(badge->icon);
	g_free(badge);
}

int badge_compare(const struct badge *badge, const struct badge *other)
{
	g_autofree char *first = entries_fold(badge->name), *second = entries_fold(other->name);
	int order = strcmp(first, second);
	return order ? order : strcmp(badge->package, other->package);
}
