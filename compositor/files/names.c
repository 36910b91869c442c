#include "compositor/files/names.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "compositor/files/ini_file.h"
#include "policy/vocabulary/spelling.h"
#include "util/utf8.h"

bool names_check_package(const char *name, char *cause, size_t size)
{
	if (!*name || strlen(name) > LIMIT_PACKAGE_NAME || !utf8_is_printable(name)) {
		snprintf(cause, size, "a package's name is 1 to %d bytes of printable UTF-8",
		         LIMIT_PACKAGE_NAME);
		return false;
	}
	if (strcmp(name, SHELL_PACKAGE) == 0) {
		snprintf(cause, size, "%s is the shell's package, whose permissions cannot change", name);
		return false;
	}
	if (strcmp(name, X11_PACKAGE) == 0) {
		snprintf(cause, size, "%s is the package of all X11 programs, which can hold no permission",
		         name);
		return false;
	}
	return true;
}

bool names_parse_user(const char *name, struct user *user, char *cause, size_t size)
{
	if (!*name || strlen(name) > LIMIT_USER_NAME || !utf8_is_printable(name)) {
		snprintf(cause, size, "a user's name is 1 to %d bytes of printable UTF-8", LIMIT_USER_NAME);
		return false;
	}
	snprintf(user->name, sizeof(user->name), "%s", name);
	return true;
}

bool names_parse_permission(const char *name, enum permission *permission, char *cause, size_t size)
{
	if (spelling_parse_permission(name, permission)) {
		return true;
	}
	char names[200], *end = names;
	for (enum permission each = 0; each < PERMISSION_COUNT; each++) {
		end = stpcpy(stpcpy(end, each ? ", " : ""), spelling_permission(each));
	}
	snprintf(cause, size, "unknown permission \"%.80s\"; use one of: %s", name, names);
	return false;
}

bool names_parse_permissions(const char *list, uint32_t *set, char *cause, size_t size)
{
	*set = 0;
	for (size_t length; (length = ini_file_next_word(&list)) > 0; list += length) {
		char name[80];
		snprintf(name, sizeof(name), "%.*s", (int)length, list);
		enum permission permission = 0;
		if (!names_parse_permission(name, &permission, cause, size)) {
			return false;
		}
		*set |= PERMISSION_BIT(permission);
	}
	return true;
}

bool names_check_version(const char *text, int known, char *cause, size_t size)
{
	char *end = NULL;
	long version = strtol(text, &end, 10);
	if (!*end && version > known) {
		snprintf(cause, size, "version %ld is from a newer Fanlight; this one reads version %d",
		         version, known);
		return false;
	}
	if (*end || version != known) {
		snprintf(cause, size, "version must be %d, not \"%.80s\"", known, text);
		return false;
	}
	return true;
}
