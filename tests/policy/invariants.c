#include "tests/policy/invariants.h"

#include "policy/model/package.h"
#include "tests/policy/rules.h"

/* Compares addresses only, so the link may dangle. */
static bool listed(const struct list *head, const struct list *link)
{
	for (const struct list *at = head->next; at != head; at = at->next) {
		if (at == link) {
			return true;
		}
	}
	return false;
}

static int length(const struct list *head)
{
	int count = 0;
	for (const struct list *at = head->next; at != head; at = at->next) {
		count++;
	}
	return count;
}

static bool stacked(const struct policy *policy, const struct window *window)
{
	return listed(&policy->stack, &window->stack_link);
}

static bool findable(const struct token *token)
{
	return table_find(&token->policy->tokens, token->text) == &token->entry;
}

static int type_layer(const struct window *window)
{
	return is_system(window->package) ? window->type->system_layer : window->type->layer;
}

static bool has_public_display(const struct policy *policy)
{
	bool found = false;
	list_each (display, &policy->displays, struct display, link) {
		found = found || !display->private;
	}
	return found;
}

static const char *check_links(const struct window *window)
{
	const struct policy *policy = window->policy;
	const struct window *parent = window->parent;
	const struct token *token = window->token;
	enum type_class class = type_class(window->params.type);
	REQUIRE(window->type == type_find(window->params.type), "a window keeps its type");
	REQUIRE(listed(&window->package->clients, &window->client->link) &&
	            listed(&window->client->windows, &window->client_link),
	        "a window belongs to a connected client");
	REQUIRE(window->display == &policy->nowhere ? !has_public_display(policy)
	                                            : listed(&policy->displays, &window->display->link),
	        "a window is on a display, if there is a public one");
	REQUIRE(token == policy->keyguard.token ||
	            window->display->private ==
	                !!(window_root(window)->type->traits & NEEDS_PRIVATE_DISPLAY),
	        "just private presentations, and a locker's windows, are on private displays");
	REQUIRE(findable(window->handle) && window->handle->main == window,
	        "a window's token names it");
	REQUIRE(!token->text[0] || findable(token), "no window outlives its token");
	REQUIRE(token->main == main_of(token), "a token's main window is its oldest fit one");
	REQUIRE((class == CLASS_SUB_WINDOW) == (parent != NULL), "just the sub-windows have parents");
	REQUIRE(!window->owner || listed(&token->windows, &window->owner->sibling_link),
	        "a dialog's owner is in its activity");
	REQUIRE(listed(parent ? &parent->children : &token->windows, &window->sibling_link),
	        "a window is listed by its parent or its token");
	if (parent) {
		REQUIRE(stacked(policy, parent) && !parent->parent, "a parent is a live top-level window");
		REQUIRE(token == parent->token && window->display == parent->display,
		        "a sub-window shares its parent's token and display");
		return NULL;
	}
	REQUIRE((class == CLASS_APPLICATION) == (token->kind == TOKEN_ACTIVITY),
	        "just the application types are in activities");
	REQUIRE(token->text[0] || token->layer == type_layer(window),
	        "a window without a token is in its type's layer");
	REQUIRE(window->params.type != TYPE_APPLICATION_STARTING || !token->drawn,
	        "an activity that has drawn has no starting window");
	return NULL;
}

static const char *check_singleton(const struct window *window)
{
	if (window->type->traits & SINGLETON) {
		list_each (other, &window->policy->stack, struct window, stack_link) {
			REQUIRE(other == window || other->type != window->type ||
			            other->display != window->display,
			        "a display has one of each singleton");
		}
	}
	return NULL;
}

/* The stack is sorted by these, the first being the most significant. */
struct key {
	int64_t parts[7];
};

static struct key key_of(const struct window *window)
{
	const struct window *root = window_root(window);
	int rank = window_activity(root) ? root->type->rank : type_layer(root);
	int sub_layer = window->parent ? window->type->rank : 0;
	int64_t id = (int64_t)window->id;
	const struct token *token = root->token;
	int layer = token->over_keyguard ? LAYER_KEYGUARD : token->layer;
	bool lifted = token->over_keyguard || token->over_layer > layer;
	return (struct key){{token->over_layer > layer ? token->over_layer : layer,
	                     lifted ? 100 + token->layer : token->tier, token->order, rank, root->order,
	                     sub_layer, sub_layer < 0 ? -id : id}};
}

static const char *check_order(const struct window *window)
{
	const struct window *below =
		list_at(window->stack_link.prev, &window->policy->stack, struct window, stack_link);
	if (window->tucked) {
		REQUIRE(window_root(window)->params.type == TYPE_INPUT_METHOD &&
		            (below->tucked || below->token == window->policy->focus->token),
		        "only a keyboard leaves its layer, for the windows that are typed in");
		return NULL;
	}
	while (below && below->tucked) {
		below = list_at(below->stack_link.prev, &window->policy->stack, struct window, stack_link);
	}
	if (!below) {
		return NULL;
	}
	struct key low = key_of(below);
	struct key high = key_of(window);
	size_t i = 0;
	while (i < 6 && low.parts[i] == high.parts[i]) {
		i++;
	}
	REQUIRE(low.parts[i] < high.parts[i], "the stack is sorted by layer, token, rank and age");
	return NULL;
}

static const char *check_windows(const struct policy *policy)
{
	static const char *(*const checks[])(const struct window *) = {
		check_links, check_singleton, check_order, check_state, check_user, check_keyguard,
		check_frame, check_reach,     check_bars,  check_dim,   check_pin,
	};
	for (size_t i = 0; i < sizeof checks / sizeof *checks; i++) {
		list_each (window, &policy->stack, struct window, stack_link) {
			const char *broken = checks[i](window);
			REQUIRE(!broken, broken);
		}
	}
	return NULL;
}

static const char *check_input(const struct policy *policy)
{
	const struct token *front = NULL;
	list_each (window, &policy->stack, struct window, stack_link) {
		const struct window *root = window_root(window);
		bool stands_in = window->unmanaged || root->shy ||
		                 (root->params.type == TYPE_APPLICATION_STARTING &&
		                  (window->flags & FLAG_NOT_FOCUSABLE));
		if (window_visible(window) && window_activity(window) && !stands_in &&
		    (!token_is_pinned(window->token) || !front || window->token->order > front->order)) {
			front = window->token;
		}
	}
	REQUIRE(policy->front_activity == front, "the visible activity that was used last is in front");
	REQUIRE(!policy->active_display || listed(&policy->displays, &policy->active_display->link),
	        "the active display exists");
	REQUIRE(!policy->active_display || !policy->active_display->private,
	        "the active display is public");
	REQUIRE(!policy->swipe.stage || (!policy->keyguard.token && !policy->settings.locked),
	        "there is no swipe under the keyguard or in a locked kiosk");
	for (int i = 0; i < LIMIT_CONTACTS; i++) {
		const struct contact *contact = &policy->contacts[i];
		const struct window *held = contact->window;
		REQUIRE(!held || (contact->down && stacked(policy, held) && window_visible(held)),
		        "a contact holds only a visible window");
		REQUIRE(held || !contact->drag.active, "a drag has a window");
		REQUIRE(!held || policy->swipe.stage != SWIPE_TAKEN || policy->swipe.id != contact->id,
		        "a finger that the system has taken is no window's");
	}
	return NULL;
}

static const char *check_package(const struct package *package)
{
	int windows = 0;
	int tokens = 0;
	list_each (client, &package->clients, struct client, link) {
		windows += length(&client->windows);
		list_each (token, &client->tokens, struct token, owner_link) {
			REQUIRE(token->owner == client && findable(token), "a client's tokens are live");
			REQUIRE(token->kind == TOKEN_ACTIVITY || is_system(package),
			        "only a holder of system keeps system tokens");
			REQUIRE(token->main == main_of(token), "a token's main window is its oldest fit one");
			tokens++;
		}
	}
	int toasts = length(&package->toasts);
	REQUIRE(windows == package->window_count && tokens == package->token_count &&
	            toasts == package->toast_count,
	        "a package's counts are right");
	REQUIRE(windows <= LIMIT_WINDOWS && tokens <= LIMIT_TOKENS, "a package is within its limits");
	REQUIRE(package->references >= length(&package->clients) + windows + toasts,
	        "whatever refers to a package holds a reference");
	REQUIRE(toasts == 0 || is_system(package) ||
	            (!package->suspended && package_holds(package, PERMISSION_NOTIFICATIONS)),
	        "a blocked package has no toasts");
	return NULL;
}

static const char *check_counts(const struct policy *policy)
{
	int windows = 0;
	int toasts = 0;
	size_t tokens = 0;
	list_each (package, &policy->packages, struct package, link) {
		const char *broken = check_package(package);
		REQUIRE(!broken, broken);
		windows += package->window_count;
		toasts += package->toast_count;
		tokens += package->window_count + package->token_count;
	}
	const struct toast *head = list_first(&policy->toasts, struct toast, queue_link);
	tokens += (head && head->token) + (policy->keyguard.token != NULL);
	REQUIRE(windows == length(&policy->stack), "every window is in the stack");
	REQUIRE(toasts == length(&policy->toasts) && toasts == policy->toast_count,
	        "every toast is in the queue");
	REQUIRE(tokens == policy->tokens.count, "no token outlives what it stands for");
	REQUIRE(list_empty(&policy->changes), "every change has been reported");
	return NULL;
}

static const char *check_toasts(const struct policy *policy)
{
	const struct toast *before = NULL;
	list_each (toast, &policy->toasts, struct toast, queue_link) {
		REQUIRE(toast->showing == !before ||
		            (!before && toast->text && policy->shell == SHELL_STARTING),
		        "just the first toast has its turn, unless it waits for the shell");
		REQUIRE(!before || before->round <= toast->round, "the queue is sorted by round");
		REQUIRE(!toast->text != !toast->client, "a toast has text or else a client");
		REQUIRE(toast->text || listed(&toast->package->clients, &toast->client->link),
		        "a custom toast dies with its client");
		REQUIRE(toast->text || user_is_present(policy, &toast->client->user),
		        "only the current user has toasts");
		REQUIRE(!toast->token == !toast->showing, "a toast has a token during its turn");
		REQUIRE(toast->drawn == (toast->showing && (toast->text || toast->token->drawn)),
		        "a toast is on screen once it has its turn and its first frame");
		before = toast;
	}
	const struct toast *head = list_first(&policy->toasts, struct toast, queue_link);
	list_each (window, &policy->stack, struct window, stack_link) {
		REQUIRE(window->params.type != TYPE_TOAST ||
		            (head && head->token && head->token->main == window),
		        "only the showing toast has a toast window, and only one");
	}
	return NULL;
}

const char *invariants_check(const struct policy *policy)
{
	static const char *(*const checks[])(const struct policy *) = {
		check_counts,     check_windows,   check_input, check_focus,      check_toasts,
		check_importance, check_responses, check_homes, check_workspaces,
	};
	const char *broken = NULL;
	for (size_t i = 0; !broken && i < sizeof checks / sizeof *checks; i++) {
		broken = checks[i](policy);
	}
	return broken;
}
