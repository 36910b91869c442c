/* Which window is above which. All displays share one order. */
#pragma once

#include "policy/state/state.h"

/* Negative if `a` belongs below `b`, positive if above. */
int stack_compare(const struct window *a, const struct window *b);

void stack_insert(struct window *window);
void stack_remove(struct window *window);

/* The layer that a token's windows are in: its own, unless it is lifted. */
int stack_layer(const struct token *token);

/* Puts a token's windows where they belong, after its layer or its order has changed. */
void stack_move(struct token *token);

/* The same, but it looks from `near`, if given, so that moving many to one place stays linear. */
void stack_move_near(struct token *token, struct window *near);

/* Brings a token's windows to the top of their layer. */
void stack_raise(struct token *token);

/* Brings a top-level window, with its sub-windows, above the others of its token and rank. */
void stack_raise_within(struct window *window);

/*
 * The one exception to the order: puts a window directly above a lower one, or above the last that
 * was tucked. They go back to their places with stack_untuck(), and before anything else moves.
 */
void stack_tuck(struct window *window, struct window *onto);
void stack_untuck(struct policy *policy);

/* The window that keeps another of a singleton type off the display, or NULL. */
const struct window *stack_find_singleton(const struct policy *policy, const struct type *type,
                                          const struct display *display);

/* A neighbour, or NULL. */
struct window *stack_below(const struct window *window);
struct window *stack_above(const struct window *window);

#define stack_each_from_top(item, policy) \
	list_each_reverse (item, &(policy)->stack, struct window, stack_link)
