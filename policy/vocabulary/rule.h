/* A rule of the user's: which windows it matches, and what it sets. See overrides/ruling.h. */
#pragma once

#include <stdint.h>

#include "policy/base/glob.h"
#include "policy/base/limit.h"

enum rule_subject {
	RULE_PACKAGE,
	RULE_APP_ID,
	RULE_TITLE,
	RULE_TAG,
	RULE_SUBJECTS,
};

/* What a client says of a window. None is NULL. */
struct window_names {
	const char *app_id, *title, *tag;
};

struct rule_pattern {
	enum rule_subject subject;
	struct glob_digest needs;
	char *glob;
};

enum rule_kind {
	RULE_ANY_WINDOW,
	RULE_DIALOGS,
	RULE_NO_DIALOGS,
};

enum rule_state {
	RULE_NORMAL,
	RULE_PINNED,
	RULE_MAXIMIZED,
	RULE_FULLSCREEN,
	RULE_MINIMIZED,
};

enum rule_key {
	RULE_STATE = 1 << 0,
	RULE_TYPE = 1 << 1,
	RULE_GRAVITY = 1 << 2,
	RULE_X = 1 << 3,
	RULE_Y = 1 << 4,
	RULE_SIZE = 1 << 5,
	RULE_ALPHA = 1 << 6,
	RULE_DISPLAY = 1 << 7,
	RULE_FOCUS = 1 << 8,
	RULE_CAPTION = 1 << 9,
	RULE_WORKSPACE = 1 << 10,
	RULE_OPEN = 1 << 11,
	RULE_POSITION = RULE_GRAVITY | RULE_X | RULE_Y,
};

struct rule_effects {
	uint32_t given; /* enum rule_key: the fields that count. The others are 0 */
	enum rule_state state;
	uint32_t type, flags, gravity;
	int x, y;
	struct rule_size {
		int width, height; /* pixels, MATCH_PARENT or WRAP_CONTENT */
	} size;
	uint32_t alpha; /* a fraction */
	char *display;
	int workspace;
	bool focus, caption, open;
};

struct rule {
	char *name;
	/* In the order of their subjects. For each subject among them, one has to match. */
	struct rule_pattern *patterns;
	int pattern_count;
	uint32_t subjects; /* a bit for each of those */
	enum rule_kind kind;
	struct rule_effects sets;
	bool built_in;
};

/* Whether a key that is true by default, such as RULE_OPEN, is set to false. */
#define RULE_FORBIDS(effects, key, field) (((effects).given & (key)) && !(effects).field)

/* Some of the policy's rules, by their indices. */
struct rule_set {
	uint64_t words[LIMIT_RULES / 64];
};

static inline void rule_set_add(struct rule_set *set, int index)
{
	set->words[index / 64] |= 1ULL << index % 64;
}

static inline bool rule_set_has(const struct rule_set *set, int index)
{
	return set->words[index / 64] >> index % 64 & 1;
}

/* The first index from `from` on, or LIMIT_RULES. */
static inline int rule_set_next(const struct rule_set *set, int from)
{
	for (; from < LIMIT_RULES; from = (from | 63) + 1) {
		uint64_t rest = set->words[from / 64] >> from % 64;
		if (rest) {
			return from + __builtin_ctzll(rest);
		}
	}
	return LIMIT_RULES;
}

static inline bool rule_set_is_empty(const struct rule_set *set)
{
	return rule_set_next(set, 0) == LIMIT_RULES;
}

static inline struct rule_set rule_set_without(struct rule_set set, const struct rule_set *other)
{
	for (int i = 0; i < LIMIT_RULES / 64; i++) {
		set.words[i] &= ~other->words[i];
	}
	return set;
}

/* NOLINTBEGIN(bugprone-macro-parentheses): a declared name cannot be in parentheses. */
#define rule_set_each(index, set) \
	for (int index = rule_set_next(set, 0); index < LIMIT_RULES; \
	     index = rule_set_next(set, index + 1))
/* NOLINTEND(bugprone-macro-parentheses) */
