/* Which workspaces the current user has tasks on. */
#pragma once

#include "policy/state/state.h"

/* What a bar shows of the workspaces. In a set, bit N is workspace N. */
struct workspace_summary {
	int current;
	uint32_t used; /* those that have a task, and the current one. Pinned tasks count for none */
	uint32_t calling; /* those with a task that wants attention */
};

/* Counts a window toward its workspace, if it stands for a task. */
void occupancy_enrol(struct window *window);

struct workspace_summary occupancy_summary(const struct policy *policy);

static inline bool occupancy_same(struct workspace_summary a, struct workspace_summary b)
{
	return a.current == b.current && a.used == b.used && a.calling == b.calling;
}
