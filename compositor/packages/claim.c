#include "compositor/packages/claim.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "policy/base/glob.h"
#include "util/interpreter.h"

#define MAX_PATTERN 1000

/* Copies the part after a path's first slash, and steps to the next. False if none is left. */
static bool take_part(const char **path, char part[MAX_PATTERN + 1])
{
	size_t length = **path == '/' ? strcspn(*path + 1, "/") : SIZE_MAX;
	if (length > MAX_PATTERN) {
		return false;
	}
	*(char *)mempcpy(part, *path + 1, length) = '\0';
	*path += 1 + length;
	return true;
}

static const char *fault_of(const char *pattern)
{
	char part[MAX_PATTERN + 1];
	while (take_part(&pattern, part)) {
		if (!*part || strcmp(part, ".") == 0 || strcmp(part, "..") == 0) {
			return "can match no real path: after a wildcard it has //, . or .., or ends in /";
		}
		if (strstr(part, "**")) {
			return "has **, but no wildcard matches a /; write one * for each folder";
		}
		if (glob_fault(part)) {
			return glob_fault(part);
		}
	}
	return NULL;
}

bool claim_init(struct claim *claim, enum claim_kind kind, const char *text, char *cause,
                size_t size)
{
	if (text[0] != '/') {
		snprintf(cause, size, "must be a path that starts with /, not \"%.80s\"", text);
		return false;
	}
	if (kind != CLAIM_EXECUTABLE && strlen(text) > MAX_PATTERN) {
		snprintf(cause, size, "is longer than %d bytes", MAX_PATTERN);
		return false;
	}
	const char *rest = text + strcspn(text, kind == CLAIM_EXECUTABLE ? "" : "*?[\\");
	while (*rest && *rest != '/') {
		rest--;
	}
	const char *fault = fault_of(rest);
	if (fault) {
		snprintf(cause, size, "%s", fault);
		return false;
	}
	/* The kernel knows a process by its real path. The program may not be installed yet. */
	char *typed = strndup(text, rest - text), real[PATH_MAX];
	bool resolved = typed && realpath(typed, real);
	*claim = (struct claim){kind, resolved ? strdup(real) : typed, strdup(rest)};
	if (resolved) {
		free(typed);
	}
	if (!claim->path || !claim->pattern) {
		claim_finish(claim);
		snprintf(cause, size, "cannot be kept: out of memory");
		return false;
	}
	return true;
}

void claim_finish(struct claim *claim)
{
	free(claim->path);
	free(claim->pattern);
}

bool claim_equals(const struct claim *claim, const struct claim *other)
{
	return claim->kind == other->kind && strcmp(claim->path, other->path) == 0 &&
	       strcmp(claim->pattern, other->pattern) == 0;
}

bool claim_matches(const struct claim *claim, const char *path)
{
	size_t length = strlen(claim->path);
	if (strncmp(path, claim->path, length) != 0) {
		return false;
	}
	/* A wildcard must not take in every script on the system by accident. */
	if (*claim->pattern && interpreter_of(path) && !interpreter_of(claim->pattern)) {
		return false;
	}
	path += length;
	char wanted[MAX_PATTERN + 1], part[MAX_PATTERN + 1];
	for (const char *pattern = claim->pattern; take_part(&pattern, wanted);) {
		if (!take_part(&path, part) || !glob_matches(wanted, part)) {
			return false;
		}
	}
	return !*path;
}
