#include "policy/desktop/places.h"

#include "policy/desktop/placement.h"
#include "policy/model/change.h"
#include "policy/model/place_table.h"

bool places_apply_to(const struct window *window)
{
	const struct policy *policy = window->policy;
	return policy->settings.remember_places && window->ruled.applies && window_is_main(window) &&
	       (window->remembered.name.pinned || (!window->ruled.dialog && !policy->single));
}

static void store(const struct window *window)
{
	place_table_put(&window->policy->places, window->package->name, &window->user,
	                &window->remembered.name, &window->remembered.spot);
}

/* A video keeps to its nearest corner, whatever its size or the display's is the next time. */
static void measure(const struct window *window, struct spot *spot)
{
	struct rect frame = placement_normal_frame(window), bounds = window->display->bounds;
	struct insets gaps = rect_gaps(bounds, frame);
	bool pinned = window->remembered.name.pinned;
	spot->from_right = pinned && gaps.right < gaps.left;
	spot->from_bottom = pinned && gaps.bottom < gaps.top;
	int x = spot->from_right ? gaps.right : gaps.left;
	int y = spot->from_bottom ? gaps.bottom : gaps.top;
	spot->box.x = clamp(x, -LIMIT_COORDINATE, LIMIT_COORDINATE);
	spot->box.y = clamp(y, -LIMIT_COORDINATE, LIMIT_COORDINATE);
	/* A splash may share the name of the window that the user has resized. */
	if (!spot->resized || !window_is_fixed(window)) {
		spot->box.width = clamp(frame.width, 1, LIMIT_COORDINATE);
		spot->box.height = clamp(frame.height, 1, LIMIT_COORDINATE);
	}
}

void places_note(struct window *window, uint32_t deeds)
{
	enum window_mode mode = window->placement.mode;
	if (!places_apply_to(window) || !window->content.drawn ||
	    window->display == &window->policy->nowhere ||
	    (mode == MODE_FULLSCREEN && deeds == DEED_MODE)) {
		return;
	}
	struct spot *spot = &window->remembered.spot;
	memcpy(spot->display, window->display->name, sizeof spot->display);
	if (deeds != DEED_MODE && window->placement.placed) {
		measure(window, spot);
		spot->moved |= deeds & (DEED_MOVE | DEED_RESIZE);
		spot->resized |= (deeds & DEED_RESIZE) && !window_is_fixed(window);
	}
	if (deeds != DEED_DISPLAY && mode != MODE_FULLSCREEN) {
		spot->mode = mode;
	}
	window->remembered.holds = true;
	store(window);
}

bool places_restore(struct policy *policy, const struct place_table *stored)
{
	return place_table_merge(&policy->places, stored, 0);
}

/* A press that ends is seen only as being gone, so the time runs from the settle after it. */
static void follow_presses(struct policy *policy, int64_t now)
{
	struct press *press = &policy->press;
	press->until = press->held ? now + PLACES_PRESS_GRACE : press->until;
	press->held = false;
	for (int i = 0; i < LIMIT_CONTACTS; i++) {
		const struct contact *contact = &policy->contacts[i];
		if (contact->down && contact->window && !contact->drag.active) {
			*press = (struct press){window_root(contact->window)->id, now, .held = true};
		}
	}
}

/* A client asks for a mode in the same way whether or not the user has clicked its button. */
static void follow_mode(struct window *window, int64_t now)
{
	const struct press *press = &window->policy->press;
	enum window_mode before = window->remembered.mode;
	if (before != window->placement.mode && before != MODE_FULLSCREEN &&
	    press->window == window->id && now <= press->until) {
		places_note(window, DEED_MODE);
	}
}

void places_settle(struct policy *policy, int64_t now)
{
	follow_presses(policy, now);
	list_each (change, &policy->changes, struct change, link) {
		if (change->subject != SUBJECT_WINDOW) {
			continue;
		}
		struct window *window = list_item(change, struct window, change);
		if (!change_removed(change)) {
			follow_mode(window, now);
		} else if (window->remembered.holds && policy->settings.remember_places) {
			/* Of an app's windows, the last to close has the last word. */
			store(window);
		}
	}
}
