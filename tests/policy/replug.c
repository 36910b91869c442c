#include "tests/policy/replug.h"

#include <stdlib.h>
#include <string.h>

#include "policy/model/change.h"
#include "policy/model/stack.h"
#include "tests/policy/scenario.h"

struct sighting {
	const struct window *window;
	uint64_t turn;
	struct placement placement;
	struct rect frame;
};

static void replug(void)
{
	struct display gone[3];
	uint32_t count = 0;
	bool all = random_below(2);
	list_each_safe (display, &world.policy->displays, struct display, link) {
		if (!display->private && (all || random_below(2))) {
			ck_assert_uint_lt(count, COUNT(gone));
			gone[count++] = *display;
			display_remove(world.policy, display);
		}
	}
	while (count > 0) {
		struct display *next = &gone[random_below(count)];
		display_add(world.policy, next->name, next->bounds);
		*next = gone[--count];
	}
}

static void expect_back(const struct sighting *before)
{
	const struct window *window = before->window;
	const struct placement *was = &before->placement, *is = &window->placement;
	if (change_removed(&window->change)) {
		return;
	}
	ck_assert_msg(window->display->turn == before->turn && is->mode == was->mode,
	              "%sa window comes back to its display, in its mode", world.context);
	struct rect place = was->mode == MODE_NORMAL && !was->asking ? before->frame : was->rect;
	bool outgrown = place.width > was->rect.width || place.height > was->rect.height;
	/* One with no size that lay beside its display is fetched onto it. */
	bool astray = place.width == 0 && place.height == 0 &&
	              !rect_contains(window->display->bounds, place.x, place.y);
	ck_assert_msg(!was->placed || astray || (outgrown && !window_activity(window)) ||
	                  rect_equal(is->rect, was->rect) ||
	                  (is->rect.x == clamp(place.x, -LIMIT_COORDINATE, LIMIT_COORDINATE) &&
	                   is->rect.y == clamp(place.y, -LIMIT_COORDINATE, LIMIT_COORDINATE)),
	              "%sa window comes back to its place", world.context);
}

void replug_at_random(void)
{
	size_t count = 0;
	struct sighting *seen = NULL;
	stack_each_from_top (window, world.policy) {
		bool follows = window->parent || (window_activity(window) && !window_is_main(window) &&
		                                  !window->placement.placed);
		if (!follows && !window->home.turn && window->display->turn) {
			seen = reallocarray(seen, count + 1, sizeof *seen);
			ck_assert_ptr_nonnull(seen);
			seen[count++] =
				(struct sighting){window, window->display->turn, window->placement, window->frame};
		}
	}
	replug();
	for (size_t i = 0; i < count; i++) {
		expect_back(&seen[i]);
	}
	free(seen);
}
