#include "policy/desktop/span.h"

#include "policy/desktop/placement.h"
#include "policy/frames/layout.h"
#include "policy/model/program.h"
#include "policy/model/roster.h"
#include "policy/model/stack.h"

static bool may_span(const struct program *program)
{
	return program && program->settings.displays.count > 1;
}

static struct rect span_of(const struct window *window)
{
	const struct program *program = window_is_main(window) ? program_of(window->client) : NULL;
	struct rect span = {0};
	if (!may_span(program) || window_has_pin(window)) {
		return span;
	}
	list_each (display, &window->policy->displays, struct display, link) {
		if (program_names(program, display)) {
			span = rect_around(display->bounds, span);
		}
	}
	return span;
}

void span_settle(struct policy *policy)
{
	bool due = policy->spanning;
	list_each (program, &policy->programs, struct program, link) {
		due |= may_span(program);
	}
	if (!due) {
		return;
	}
	policy->spanning = false;
	stack_each_from_top (window, policy) {
		struct rect span = span_of(window);
		policy->spanning |= span.width > 0;
		if (rect_equal(span, window->span)) {
			continue;
		}
		bool begins = !window->span.width;
		window->span = span;
		if (begins) {
			placement_request(window, MODE_MAXIMIZED, true);
		}
		layout_update(window);
	}
}

void span_settle_bars(struct policy *policy)
{
	list_each (display, &policy->displays, struct display, link) {
		bool spanned = false;
		roster_each (window, policy, ROSTER_IMMERSIVE) {
			spanned |= window->display != display && window_is_on(window, display) &&
			           window->display->immersion == IMMERSION_ALL_BARS;
		}
		policy->visibility_stale |= spanned != display->spanned;
		display->spanned = spanned;
	}
}
