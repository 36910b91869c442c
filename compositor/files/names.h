/* Reads the words that the files and commands about packages have in common. */
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "policy/state/state.h"

/* Each returns false with the cause written to `cause`, which may be NULL if `size` is 0. */

/* Whether an app's package may have this name. The shell's is not among those. */
bool names_check_package(const char *name, char *cause, size_t size);

bool names_parse_user(const char *name, struct user *user, char *cause, size_t size);

bool names_parse_permission(const char *name, enum permission *permission, char *cause,
                            size_t size);

/* Turns a list such as "overlay, system", which may be empty, into a set of PERMISSION_BIT(). */
bool names_parse_permissions(const char *list, uint32_t *set, char *cause, size_t size);

/* Whether a file's format version is the one that is `known`. */
bool names_check_version(const char *text, int known, char *cause, size_t size);
