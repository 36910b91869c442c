/* Minting tokens and finding them again. */
#pragma once

#include "policy/state/state.h"

/* Makes an implicit token, on top of its layer. NULL if memory is short. */
struct token *token_create(struct policy *policy, enum token_kind kind, uint32_t type, int layer);

/* The same, with a text by which it can be found. */
struct token *token_mint(struct policy *policy, enum token_kind kind, uint32_t type, int layer);

/* The live token with this text. If there is none, `why` is missing, unknown or revoked. */
struct token *token_find(const struct policy *policy, const char *text, enum reason *why);

/* Ends a token that has no windows. */
void token_retire(struct token *token);

/* NULL if it has none. */
struct window *token_starting_window(const struct token *token);

/* For messages: "an activity's token" and so on. */
const char *token_describe(const struct token *token);
