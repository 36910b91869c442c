/* The invariants of flags, visibility, the keyguard and dimming. */
#include "policy/model/stack.h"
#include "tests/policy/rules.h"

#define LOCK_SCREEN_FLAGS (FLAG_SHOW_WHEN_LOCKED | FLAG_TURN_SCREEN_ON | FLAG_DISMISS_KEYGUARD)

static bool another_hides_overlays(const struct window *window)
{
	list_each (other, &window->policy->stack, struct window, stack_link) {
		if (other->params.hide_overlays && window_visible(other) &&
		    window_root(other)->package != window->package &&
		    !(window_root(other)->type->traits & INPUT_METHOD)) {
			return true;
		}
	}
	return false;
}

static bool is_other_activity_in_view(const struct window *other, const struct window *window)
{
	return window_visible(other) && window_activity(other) && other->token != window->token &&
	       other->display == window->display;
}

static bool is_behind_wallpaper(const struct window *window)
{
	list_each (other, &window->policy->stack, struct window, stack_link) {
		if (is_other_activity_in_view(other, window) && !other->parent &&
		    (other->flags & FLAG_SHOW_WALLPAPER) && other->token->order > window->token->order) {
			return window_activity(window) && !window->token->over_keyguard &&
			       !token_is_pinned(window->token);
		}
	}
	return false;
}

static bool yields_to_fullscreen(const struct window *bar)
{
	const struct token *front = NULL;
	bool status = window_bar_kind(bar) == BAR_STATUS, hidden = false;
	if (!bar->params.yields && !(bar->type->traits & (STATUS_INSET | NAVIGATION_INSET))) {
		return false;
	}
	stack_each_from_top (other, bar->policy) {
		const struct window *main = other->token->main;
		bool aside = token_is_pinned(other->token) && main->placement.mode != MODE_FULLSCREEN &&
		             !((main->flags & FLAG_FULLSCREEN) && window_is_full_size(main));
		front = !front && !aside && is_other_activity_in_view(other, bar) ? other->token : front;
		hidden |= other->token == front && is_other_activity_in_view(other, bar) &&
		          !other->parent &&
		          (other->placement.mode == MODE_FULLSCREEN ||
		           (status && (other->flags & FLAG_FULLSCREEN) && window_is_full_size(other)));
	}
	return hidden && bar->policy->now >= bar->display->revealed_until;
}

/* The keyguard's part has a check of its own. */
static enum hidden_by hidden_by_others(const struct window *window)
{
	const struct window *focus = window->policy->focus;
	if (window->hidden_by == HIDDEN_BY_KEYGUARD && window->policy->keyguard.token) {
		return HIDDEN_BY_KEYGUARD;
	}
	if ((window->type->traits & INPUT_METHOD) && focus && (focus->flags & FLAG_ALT_FOCUSABLE_IM) &&
	    !(window_root(focus)->type->traits & INPUT_METHOD)) {
		return window->policy->keyguard.token ? window->hidden_by : HIDDEN_BY_INPUT_METHOD;
	}
	if (window->params.type == TYPE_INPUT_METHOD && focus &&
	    focus->id == window->policy->keyboard_dismissed) {
		return HIDDEN_BY_INPUT_METHOD;
	}
	if (yields_to_fullscreen(window)) {
		return HIDDEN_BY_FULLSCREEN;
	}
	if (is_behind_wallpaper(window)) {
		return HIDDEN_BY_WALLPAPER;
	}
	return window->content.drawn ? HIDDEN_BY_NONE : HIDDEN_BY_NOT_DRAWN;
}

static bool is_kept_from_user(const struct window *window)
{
	const struct policy *policy = window->policy;
	uint32_t type = window->params.type;
	bool shared =
		(window->type->traits & ALL_USERS) || window->package->trusted ||
		(window->token == policy->keyguard.token && type == TYPE_KEYGUARD) ||
		(is_system(window->package) &&
	     (type == TYPE_WALLPAPER || type == TYPE_INPUT_METHOD || type == TYPE_INPUT_METHOD_DIALOG));
	return !window->parent && !shared && strcmp(window->user.name, policy->user.name) != 0;
}

const char *check_user(const struct window *window)
{
	const struct user *own = &window->client->user;
	const struct user *user = window->parent            ? &window->parent->user
	                          : window_activity(window) ? &window->token->user
	                                                    : own;
	REQUIRE(user_equal(&window->user, user->name[0] ? user : own),
	        "a window is its parent's or activity's user's, or else its client's");
	return NULL;
}

static enum hidden_by hidden_by_of(const struct window *window)
{
	const struct package *package = window->package;
	bool locks =
		window->token == window->policy->keyguard.token && window->params.type == TYPE_KEYGUARD;
	uint32_t traits = is_system(package) || locks ? 0 : window->type->traits;
	bool overlay = is_granted(package, PERMISSION_OVERLAY);
	if ((traits & (NEEDS_SYSTEM | NEEDS_SYSTEM_LATE)) || ((traits & NEEDS_OVERLAY) && !overlay)) {
		return HIDDEN_BY_PERMISSION;
	}
	if ((traits & NEEDS_OVERLAY) && package->suspended) {
		return HIDDEN_BY_SUSPENDED;
	}
	bool floats = (traits & NEEDS_OVERLAY) || (window->params.type == TYPE_TOAST && traits) ||
	              (window_is_held(window) && !window->parent && !is_system(package));
	if (floats && another_hides_overlays(window)) {
		return HIDDEN_BY_HIDE_OVERLAYS;
	}
	if (window->parent && !window_visible(window->parent)) {
		return HIDDEN_BY_PARENT;
	}
	if (is_kept_from_user(window)) {
		return HIDDEN_BY_USER;
	}
	if (window_activity(window) && !token_is_pinned(window->token) &&
	    window->token->workspace != window->policy->workspace) {
		return HIDDEN_BY_WORKSPACE;
	}
	return window->token->minimized ? HIDDEN_BY_MINIMIZED : hidden_by_others(window);
}

const char *check_state(const struct window *window)
{
	uint32_t flags = window->params.flags, root_type = window_root(window)->params.type;
	flags |= window->ruled.effects.flags & ~FLAG_SECURE;
	bool secured = window->ruled.secured_by && window->adjusted.secrecy != SECRECY_LIFTED;
	flags |= secured || window->adjusted.secrecy == SECRECY_KEPT ? FLAG_SECURE : 0;
	flags &= window_is_held(window) ? ~(FLAG_NOT_TOUCHABLE | FLAG_DIM_BEHIND | FLAG_SHOW_WALLPAPER)
	                                : ~0U;
	flags &= is_granted(window->package, PERMISSION_LOCK_SCREEN) ? ~0U : ~LOCK_SCREEN_FLAGS;
	flags &= is_system(window->package) ? ~0U : ~FLAG_SLIPPERY;
	flags &= root_type != TYPE_TOAST ? ~0U : ~(FLAG_DIM_BEHIND | FLAG_SHOW_WHEN_LOCKED);
	flags |= root_type == TYPE_INPUT_METHOD ? FLAG_NOT_FOCUSABLE : 0;
	if (window_root(window)->type->traits & NO_INPUT) {
		flags = (flags | FLAG_NOT_FOCUSABLE | FLAG_NOT_TOUCHABLE) & ~FLAG_WATCH_OUTSIDE_TOUCH;
	}
	REQUIRE(window->flags == flags,
	        "the flags in force are those that the permissions and the type leave");
	REQUIRE(window->hidden_by == hidden_by_of(window), "a window is hidden for its first reason");
	return NULL;
}

static bool may_cover_keyguard(const struct window *window)
{
	bool flagged = false;
	list_each (other, &window->token->windows, struct window, sibling_link) {
		flagged |= (other == window || window_activity(window)) &&
		           ((other->params.flags | other->ruled.effects.flags) & FLAG_SHOW_WHEN_LOCKED) &&
		           is_granted(other->package, PERMISSION_LOCK_SCREEN);
	}
	return flagged;
}

const char *check_keyguard(const struct window *window)
{
	const struct keyguard *keyguard = &window->policy->keyguard;
	const struct token *token = window->token;
	REQUIRE(keyguard->token || !token->over_keyguard,
	        "with no keyguard, nothing is lifted over it");
	if (!keyguard->token || window->parent || !window_visible(window) || token == keyguard->token ||
	    (window->params.type == TYPE_WALLPAPER && !keyguard->locked)) {
		return NULL;
	}
	REQUIRE(token->layer > LAYER_KEYGUARD || (window->type->traits & INPUT_METHOD) ||
	            (may_cover_keyguard(window) && token->over_keyguard),
	        "nothing is visible under a keyguard unless it is allowed");
	return NULL;
}

const char *check_dim(const struct window *window)
{
	bool dims = window_visible(window) && (window->flags & FLAG_DIM_BEHIND);
	for (const struct window *other = stack_above(window); dims && other;
	     other = stack_above(other)) {
		bool same_host = window_activity(window)
		                     ? other->token == window->token
		                     : !window_activity(other) && other->display == window->display;
		dims = !same_host || !window_visible(other) || !(other->flags & FLAG_DIM_BEHIND);
	}
	REQUIRE((window->dim.amount > 0) == (dims && window->params.dim_amount > 0),
	        "of an activity's or a display's windows, the topmost that asks to dim does");
	return NULL;
}

const char *check_pin(const struct window *window)
{
	if (!window_is_held(window) || !window_is_main(window)) {
		return NULL;
	}
	int64_t area = (int64_t)window->frame.width * window->frame.height;
	REQUIRE(area <= 1 || area <= display_half(window->display),
	        "what an app has pinned covers half the display at most");
	REQUIRE(area == 0 || window->cursor_bottom > 0 ||
	            rect_holds(window->display->bounds, window->frame),
	        "it is wholly in view");
	REQUIRE(window->package->decisions[PERMISSION_PIN] != STATE_DENIED, "it has the permission");
	list_each (other, &window->policy->stack, struct window, stack_link) {
		REQUIRE(other == window || !window_is_held(other) || !window_is_main(other) ||
		            other->package != window->package,
		        "an app pins one window");
	}
	return NULL;
}
