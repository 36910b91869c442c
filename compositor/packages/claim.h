/* One line of a manifest that says which processes are its package. */
#pragma once

#include <stddef.h>

/* The most specific first, which is the order in which they are tried. */
enum claim_kind {
	CLAIM_SCRIPT, /* a path or a pattern */
	CLAIM_EXECUTABLE, /* a path, in which no character is special */
	CLAIM_PATTERN,
};

struct claim {
	enum claim_kind kind;
	char *path; /* up to the first part that has a wildcard, with symbolic links resolved */
	char *pattern; /* the rest from its slash on, or empty */
};

/* On failure `cause` continues a sentence that began with the key. */
bool claim_init(struct claim *claim, enum claim_kind kind, const char *text, char *cause,
                size_t size);
void claim_finish(struct claim *claim);

bool claim_equals(const struct claim *claim, const struct claim *other);

/* `path` is a real path. No wildcard matches a slash, or an interpreter's whole name. */
bool claim_matches(const struct claim *claim, const char *path);
