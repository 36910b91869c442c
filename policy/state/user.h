/* One of the people who share the device. There is no more to a user than the name. */
#pragma once

#include <string.h>

#include "policy/base/limit.h"

struct user {
	char name[LIMIT_USER_NAME + 1]; /* empty for nobody in particular, as with the shell */
};

#define USER_DEFAULT ((struct user){"default"})

static inline bool user_equal(const struct user *a, const struct user *b)
{
	return strcmp(a->name, b->name) == 0;
}
