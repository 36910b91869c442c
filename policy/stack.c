#include "policy/stack.h"

#include "policy/change.h"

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

int stack_compare(const struct window *a, const struct window *b)
{
	if (a->token->layer != b->token->layer) {
		return compare(a->token->layer, b->token->layer);
	}
	if (a->token->tier != b->token->tier) {
		return compare(a->token->tier, b->token->tier);
	}
	if (a->token != b->token) {
		return compare(a->token->order, b->token->order);
	}
	const struct window *a_root = window_root(a);
	const struct window *b_root = window_root(b);
	if (a_root->rank != b_root->rank) {
		return compare(a_root->rank, b_root->rank);
	}
	if (a_root != b_root) {
		return compare((int64_t)a_root->id, (int64_t)b_root->id);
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
	window->policy->focus_stale = true;
}

void stack_insert(struct window *window)
{
	put_after(place_for(window), window);
}

void stack_remove(struct window *window)
{
	list_remove(&window->stack_link);
	window->policy->focus_stale = true;
}

struct window *stack_below(const struct window *window)
{
	return list_at(window->stack_link.prev, &window->policy->stack, struct window, stack_link);
}

struct window *stack_above(const struct window *window)
{
	return list_at(window->stack_link.next, &window->policy->stack, struct window, stack_link);
}

void stack_raise(struct token *token)
{
	token->order = (int64_t)++token->policy->serial;
	struct window *window = list_first(&token->windows, struct window, sibling_link);
	if (!window) {
		return;
	}
	/* A token's windows are neighbours. They move as a block, lowest first. */
	while (stack_below(window) && stack_below(window)->token == token) {
		window = stack_below(window);
	}
	struct list *place = &token->policy->stack;
	stack_each_from_top (other, token->policy) {
		if (other->token->layer <= token->layer) {
			if (other->token == token) {
				return;
			}
			place = &other->stack_link;
			break;
		}
	}
	while (window && window->token == token) {
		struct window *next = stack_above(window);
		list_remove(&window->stack_link);
		put_after(place, window);
		place = &window->stack_link;
		window = next;
	}
}
