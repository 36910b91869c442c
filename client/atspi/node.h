/* The ATK objects. They answer from what they were last told, and never look at a view. */
#pragma once

#include <atk/atk.h>
#include <fanlight/fanlight.h>

#define NODE_STATE(name) (UINT64_C(1) << ATK_STATE_##name)

enum node_kind {
	NODE_PLAIN,
	NODE_WINDOW,
	NODE_LIST,
	NODE_FIELD,
};

enum node_wish {
	NODE_WISH_CLICK = 1 << 0,
	NODE_WISH_FOCUS = 1 << 1,
};

struct node {
	AtkObject object;
	GPtrArray *children; /* struct node, each with a reference */
	uint64_t states; /* NODE_STATE() */
	struct fanlight_frame window, bounds; /* on the screen, and in the window */
	char *text; /* a field's */
	uint32_t allowed; /* enum node_wish */
	uint32_t wishes; /* those that have come from the bus, until the owner takes them */
};

struct node *node_create(enum node_kind kind, AtkRole role);

/* Each of these tells the bus what has changed. */
void node_set_states(struct node *node, uint64_t states);
void node_set_children(struct node *node, GPtrArray *children); /* takes the array */

/* Makes it defunct and gives up a reference. The bridge may hold others. */
void node_retire(struct node *node);
