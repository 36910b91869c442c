#include "policy/showing/keyguard.h"

#include "policy/model/package.h"
#include "policy/model/stack.h"

bool keyguard_hides(const struct window *window)
{
	const struct keyguard *keyguard = &window->policy->keyguard;
	const struct window *root = window_root(window);
	/* The shell's leads nowhere while the keyguard is up. */
	if (root->params.type == TYPE_NAVIGATION_BAR && root->package->trusted) {
		return keyguard->token;
	}
	if (!keyguard->token || root->token == keyguard->token || root->token->layer > LAYER_KEYGUARD) {
		return false;
	}
	if (root->type->traits & INPUT_METHOD) {
		return window->policy->input_method_hidden_by == HIDDEN_BY_KEYGUARD;
	}
	if (window_activity(root)) {
		return !root->token->over_keyguard;
	}
	bool behind_curtain = root->params.type == TYPE_WALLPAPER && !keyguard->locked;
	return !behind_curtain && !(root->flags & FLAG_SHOW_WHEN_LOCKED);
}

bool keyguard_lets_focus(const struct window *window)
{
	const struct keyguard *keyguard = &window->policy->keyguard;
	return !keyguard->locked || window->token == keyguard->token ||
	       window->token->id == keyguard->touched;
}

bool keyguard_lets_inject(const struct package *package)
{
	return !keyguard_is_up(package->policy) || package_holds(package, PERMISSION_SYSTEM);
}

/* The flags of all of a token's top-level windows. */
static uint32_t flags_of(const struct token *token)
{
	uint32_t flags = 0;
	list_each (window, &token->windows, struct window, sibling_link) {
		flags |= window->flags;
	}
	return flags;
}

static bool would_be_visible(const struct window *window)
{
	return window->content.drawn &&
	       (window_visible(window) || window->hidden_by == HIDDEN_BY_KEYGUARD);
}

/* An activity rises only from the front. It stays up, whatever opens under the keyguard later. */
static bool belongs_above(const struct token *token, uint32_t flags, bool in_front)
{
	return token->policy->keyguard.token && token->layer <= LAYER_KEYGUARD &&
	       token != token->policy->keyguard.token && (flags & FLAG_SHOW_WHEN_LOCKED) &&
	       (token->kind != TOKEN_ACTIVITY || in_front || token->over_keyguard);
}

bool keyguard_arrange(struct policy *policy)
{
	bool dismiss = false;
	each_display (display, policy) {
		display->has_front = false;
	}
	struct window *next = list_last(&policy->stack, struct window, stack_link);
	struct window *last_moved = NULL;
	while (next) {
		struct window *top = next;
		struct token *token = next->token;
		struct display *display = next->display;
		bool shown = false;
		for (; next && next->token == token; next = stack_below(next)) {
			shown = shown || (token->kind == TOKEN_ACTIVITY && would_be_visible(next));
		}
		uint32_t flags = flags_of(token);
		/* As in Android, what is pinned neither covers the keyguard nor keeps another from that. */
		shown = shown && !token_is_pinned(token);
		bool above = belongs_above(token, flags, !display->has_front) && !token_is_pinned(token);
		dismiss = dismiss || (shown && !display->has_front && (flags & FLAG_DISMISS_KEYGUARD));
		display->has_front = display->has_front || (shown && !above);
		if (above != token->over_keyguard) {
			token->over_keyguard = above;
			stack_move_near(token, last_moved);
			last_moved = top;
			policy->visibility_stale = true;
		}
	}
	return dismiss;
}
