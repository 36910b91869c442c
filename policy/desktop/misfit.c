#include "policy/desktop/misfit.h"

#include "policy/frames/fit.h"
#include "policy/frames/layout.h"
#include "policy/model/roster.h"
#include "policy/model/stack.h"

/* How long a window may keep its old size once its client has heard of the new one, and before. */
#define ANSWERED_MS 1000
#define SILENT_MS 5000

void misfit_note_answer(struct window *window, bool changed)
{
	window->misfit.refuses = fit_is_amiss(window) && (changed || window->misfit.refuses);
	window->misfit.due = 0;
}

static struct window *find_overdue(struct policy *policy, int64_t now)
{
	roster_each (window, policy, ROSTER_MISFITS) {
		if (!window->misfit.due) {
			window->misfit.due = now + (window->answered ? ANSWERED_MS : SILENT_MS);
		}
		if (window->misfit.due <= now) {
			return window;
		}
	}
	return NULL;
}

void misfit_settle(struct policy *policy, int64_t now)
{
	if (policy->single != policy->was_single) {
		policy->was_single = policy->single;
		stack_each_from_top (window, policy) {
			window->misfit.refuses &= policy->single;
			layout_update(window);
		}
	}
	for (struct window *window; (window = find_overdue(policy, now));) {
		window->misfit.refuses = true;
		layout_update(window);
	}
}

int64_t misfit_deadline(const struct policy *policy)
{
	int64_t deadline = TIME_NEVER;
	roster_each (window, policy, ROSTER_MISFITS) {
		deadline = earlier(deadline, window->misfit.due);
	}
	return deadline;
}
