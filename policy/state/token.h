/* A token is a right, and but for a window's token also a group of windows that stack together. */
#pragma once

#include "policy/base/table.h"
#include "policy/state/change.h"
#include "policy/state/user.h"
#include "policy/state/writer.h"

enum token_kind {
	TOKEN_ACTIVITY,
	TOKEN_WINDOW,
	TOKEN_TOAST,
	TOKEN_SYSTEM,
};

enum {
	TOKEN_LENGTH = 40
};

enum pin {
	PIN_NONE,
	PIN_BY_APP,
	PIN_BY_USER,
};

struct token {
	POLICY_ONLY struct change change;
	WRITTEN_BY (token) {
		struct policy *policy;
		uint64_t id;
		enum token_kind kind;
		uint32_t type; /* what a toast or system token was made for */
		char text[TOKEN_LENGTH + 1]; /* empty if it is implicit: it ends with its last window */
		struct table_entry entry; /* policy.tokens */
	};
	/* Set by whoever has the token made. */
	WRITTEN_BY (client, window, toast, locking, layer_shell, starting, pin) {
		struct client *owner; /* of an activity or a system token that a client asked for */
		struct list owner_link;
		struct user user; /* whose windows may use it */
		int layer;
		int tier; /* within the layer; 0 but for panels, the keyguard and pins in force */
	};
	WRITTEN_BY (stack, activation, task, starting) {
		int64_t order; /* within the tier; higher is on top */
	};
	WRITTEN_BY (window, starting) {
		struct list windows; /* top-level ones, oldest first */
		/* The one that a window token names, that bounds an activity, or that shows a toast. */
		struct window *main;
		bool drawn; /* its windows have had their first frame */
	};
	WRITTEN_BY (keyguard) {
		bool over_keyguard; /* it is lifted above the keyguard */
	};
	WRITTEN_BY (input_method) {
		int over_layer; /* an input method's is lifted to the top of this layer, if that is higher
		                 */
	};
	WRITTEN_BY (task) {
		bool minimized;
	};
	WRITTEN_BY (token, workspace) {
		int workspace; /* an activity's; a pinned one goes wherever the user does */
	};
	WRITTEN_BY (pin) {
		enum pin by;
		uint64_t window; /* the id of the first window, with which it ends */
		struct list link; /* policy.pins */
	}
	pin;
	WRITTEN_BY (activation) {
		bool wants_attention; /* it has asked to come to the front, and might not */
	};
	WRITTEN_BY (power) {
		bool has_woken; /* the display */
	};
	WRITTEN_BY (dim) {
		struct window *dimmer; /* good only within dim_settle() */
	};
	void *data;
};

static inline bool token_is_pinned(const struct token *token)
{
	return token && token->kind == TOKEN_ACTIVITY && token->tier > 0;
}
