#include "policy/model/token.h"

#include <stdlib.h>
#include <string.h>

#include "policy/model/change.h"

/*
 * A token's text is 128 random bits and a salted checksum of them, in hex. The checksum guards
 * nothing. It tells a token that has ended from one that was made up, without a record of every
 * token there ever was.
 */
enum {
	RANDOM_BYTES = 16,
	RANDOM_LENGTH = 2 * RANDOM_BYTES,
};

static void write_hex(char *text, const void *bytes, size_t count)
{
	for (const unsigned char *byte = bytes; count > 0; byte++, count--) {
		*text++ = "0123456789abcdef"[*byte >> 4];
		*text++ = "0123456789abcdef"[*byte & 0xf];
	}
	*text = '\0';
}

static void write_checksum(const struct policy *policy, char text[TOKEN_LENGTH + 1])
{
	text[RANDOM_LENGTH] = '\0';
	uint32_t sum = table_hash(&policy->tokens, text);
	write_hex(text + RANDOM_LENGTH, &sum, sizeof sum);
}

static bool was_minted_here(const struct policy *policy, const char *text)
{
	if (strlen(text) != TOKEN_LENGTH) {
		return false;
	}
	char expected[TOKEN_LENGTH + 1];
	memcpy(expected, text, RANDOM_LENGTH);
	write_checksum(policy, expected);
	return strcmp(text, expected) == 0;
}

struct token *token_create(struct policy *policy, enum token_kind kind, uint32_t type, int layer)
{
	struct token *token = calloc(1, sizeof *token);
	if (!token) {
		return NULL;
	}
	token->policy = policy;
	token->id = ++policy->serial;
	token->order = (int64_t)token->id;
	token->kind = kind;
	token->type = type;
	token->layer = layer;
	change_init(&token->change, SUBJECT_TOKEN);
	list_init(&token->owner_link);
	list_init(&token->windows);
	list_init(&token->pin.link);
	if (kind == TOKEN_ACTIVITY) {
		token->workspace = policy->workspace;
		policy->newest_activity = token;
	}
	return token;
}

struct token *token_mint(struct policy *policy, enum token_kind kind, uint32_t type, int layer)
{
	struct token *token = token_create(policy, kind, type, layer);
	if (!token) {
		return NULL;
	}
	unsigned char bytes[RANDOM_BYTES];
	policy->host.random(policy->host.data, bytes, sizeof bytes);
	write_hex(token->text, bytes, sizeof bytes);
	write_checksum(policy, token->text);
	table_insert(&policy->tokens, &token->entry, token->text);
	return token;
}

struct token *token_find(const struct policy *policy, const char *text, enum reason *why)
{
	if (!text || !*text) {
		*why = REASON_MISSING;
		return NULL;
	}
	struct table_entry *entry = table_find(&policy->tokens, text);
	if (!entry) {
		*why = was_minted_here(policy, text) ? REASON_REVOKED : REASON_UNKNOWN;
		return NULL;
	}
	*why = REASON_NONE;
	return list_item(entry, struct token, entry);
}

void token_retire(struct token *token)
{
	struct policy *policy = token->policy;
	if (token->text[0]) {
		table_remove(&policy->tokens, &token->entry);
	}
	if (token->owner) {
		token->owner->package->token_count--;
		token->owner = NULL;
		list_remove(&token->owner_link);
	}
	list_remove(&token->pin.link);
	if (policy->front_activity == token) {
		policy->front_activity = NULL;
	}
	if (policy->newest_activity == token) {
		policy->newest_activity = NULL;
	}
	change_mark(policy, &token->change, CHANGE_REMOVED);
}

struct window *token_starting_window(const struct token *token)
{
	list_each (window, &token->windows, struct window, sibling_link) {
		if (window->params.type == TYPE_APPLICATION_STARTING) {
			return window;
		}
	}
	return NULL;
}

const char *token_describe(const struct token *token)
{
	static const char *const kinds[] = {
		[TOKEN_ACTIVITY] = "an activity's token",
		[TOKEN_WINDOW] = "a window's token",
		[TOKEN_TOAST] = "a toast's token",
		[TOKEN_SYSTEM] = "another type's system token",
	};
	return kinds[token->kind];
}
