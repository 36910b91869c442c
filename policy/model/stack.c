#include "policy/model/stack.h"

#include "policy/model/change.h"
#include "policy/model/roster.h"

static int compare(int64_t a, int64_t b)
{
	return (a > b) - (a < b);
}

/* A parent and its sub-windows: by sub-layer, and a later one is further from the parent. */
static int compare_family(const struct window *a, const struct window *b)
{
	int a_layer = a->parent ? a->rank : 0;
	int b_layer = b->parent ? b->rank : 0;
	if (a_layer != b_layer) {
		return compare(a_layer, b_layer);
	}
	int later = compare((int64_t)a->id, (int64_t)b->id);
	return a_layer < 0 ? -later : later;
}

int stack_layer(const struct token *token)
{
	int layer = token->over_keyguard ? LAYER_KEYGUARD : token->layer;
	return token->over_layer > layer ? token->over_layer : layer;
}

/* Tokens that are lifted into a layer are above its own, and keep their order. */
static int tier_of(const struct token *token)
{
	bool lifted = token->over_keyguard || token->over_layer > token->layer;
	return lifted ? 1 + token->layer : token->tier;
}

static int compare_tokens(const struct token *a, const struct token *b)
{
	if (stack_layer(a) != stack_layer(b)) {
		return compare(stack_layer(a), stack_layer(b));
	}
	return tier_of(a) != tier_of(b) ? compare(tier_of(a), tier_of(b)) : compare(a->order, b->order);
}

int stack_compare(const struct window *a, const struct window *b)
{
	if (a->token != b->token) {
		return compare_tokens(a->token, b->token);
	}
	const struct window *a_root = window_root(a);
	const struct window *b_root = window_root(b);
	if (a_root->rank != b_root->rank) {
		return compare(a_root->rank, b_root->rank);
	}
	if (a_root != b_root) {
		return compare(a_root->order, b_root->order);
	}
	return compare_family(a, b);
}

/* The link that the window belongs after. New windows go near the top, so it looks from there. */
static struct list *place_for(const struct window *window)
{
	stack_each_from_top (other, window->policy) {
		if (stack_compare(other, window) < 0) {
			return &other->stack_link;
		}
	}
	return &window->policy->stack;
}

static void put_after(struct list *place, struct window *window)
{
	list_insert_after(place, &window->stack_link);
	change_mark(window->policy, &window->change, CHANGE_STACK);
	window->policy->stack_stale = true;
}

void stack_insert(struct window *window)
{
	stack_untuck(window->policy);
	window->order = window->order ? window->order : (int64_t)window->id;
	put_after(place_for(window), window);
}

void stack_remove(struct window *window)
{
	stack_untuck(window->policy);
	list_remove(&window->stack_link);
	window->policy->stack_stale = true;
}

void stack_raise_within(struct window *window)
{
	stack_remove(window);
	list_each (child, &window->children, struct window, sibling_link) {
		stack_remove(child);
	}
	window->order = (int64_t)++window->policy->serial;
	stack_insert(window);
	list_each (child, &window->children, struct window, sibling_link) {
		stack_insert(child);
	}
}

void stack_tuck(struct window *window, struct window *onto)
{
	list_remove(&window->stack_link);
	list_insert_after(&onto->stack_link, &window->stack_link);
	change_mark(window->policy, &window->change, CHANGE_STACK);
	window->tucked = true;
	window->policy->tucked = onto->tucked ? window->policy->tucked : window;
}

void stack_untuck(struct policy *policy)
{
	struct window *window = policy->tucked;
	policy->tucked = NULL;
	struct list waiting;
	list_init(&waiting);
	while (window && window->tucked) {
		struct window *next = stack_above(window);
		list_remove(&window->stack_link);
		list_append(&waiting, &window->stack_link);
		window->tucked = false;
		window = next;
	}
	list_each_safe (each, &waiting, struct window, stack_link) {
		list_remove(&each->stack_link);
		put_after(place_for(each), each);
	}
}

const struct window *stack_find_singleton(const struct policy *policy, const struct type *type,
                                          const struct display *display)
{
	if (type->traits & SINGLETON) {
		stack_each_from_top (window, policy) {
			if (window->type == type && window->display == display) {
				return window;
			}
		}
	}
	return NULL;
}

struct window *stack_below(const struct window *window)
{
	return list_at(window->stack_link.prev, &window->policy->stack, struct window, stack_link);
}

struct window *stack_above(const struct window *window)
{
	return list_at(window->stack_link.next, &window->policy->stack, struct window, stack_link);
}

/* The link that a token's windows belong after. The search goes up from `near`, and then down. */
static struct list *place_from(struct window *near, const struct token *token)
{
	struct list *stack = &token->policy->stack;
	while (near && (near->token == token || compare_tokens(near->token, token) < 0)) {
		near = stack_above(near);
	}
	struct window *below = near ? near : list_last(stack, struct window, stack_link);
	while (below && (below->token == token || compare_tokens(below->token, token) >= 0)) {
		below = stack_below(below);
	}
	return below ? &below->stack_link : stack;
}

void stack_move(struct token *token)
{
	stack_move_near(token, NULL);
}

void stack_move_near(struct token *token, struct window *near)
{
	struct window *window = list_first(&token->windows, struct window, sibling_link);
	if (!window) {
		return;
	}
	stack_untuck(token->policy);
	/* Between a pinned activity and the others, the order decides only which is in front. */
	token->policy->stack_stale |= !list_empty(&token->policy->pins);
	/* A token's windows are neighbours. They move as a block, lowest first. */
	while (stack_below(window) && stack_below(window)->token == token) {
		window = stack_below(window);
	}
	struct list *place = place_from(near, token);
	if (place->next == &window->stack_link) {
		return;
	}
	while (window && window->token == token) {
		struct window *next = stack_above(window);
		list_remove(&window->stack_link);
		put_after(place, window);
		place = &window->stack_link;
		window = next;
	}
}

void stack_raise(struct token *token)
{
	struct policy *policy = token->policy;
	token->order = (int64_t)++policy->serial;
	stack_move(token);
	/* It may have been behind the wallpaper. */
	if (!roster_is_empty(policy, ROSTER_IMMERSIVE)) {
		policy->visibility_stale = true;
	}
}
