#include "compositor/renderer/plan.h"

#include "compositor/renderer/cells.h"

bool plan_add(struct plan *plan, const struct picture *target, pixman_box32_t box,
              const struct layer *const *stack, int count, bool replaces)
{
	size_t first = plan->layers.size / sizeof(*stack);
	const struct layer **layers = wl_array_add(&plan->layers, count * sizeof(*stack));
	struct job *job = layers ? wl_array_add(&plan->jobs, sizeof(*job)) : NULL;
	if (!job) {
		return false;
	}
	*job = (struct job){target, box, first, count, replaces};
	for (int i = 0; i < count; i++) {
		layers[i] = stack[i];
		plan->cost += cells_area(box) * layer_cost(stack[i]);
	}
	return true;
}

void plan_finish(struct plan *plan)
{
	wl_array_release(&plan->jobs);
	wl_array_release(&plan->layers);
}
