#include "policy/overrides/recall.h"

#include "policy/desktop/placement.h"
#include "policy/desktop/places.h"
#include "policy/frames/gravity.h"
#include "policy/frames/layout.h"
#include "policy/model/change.h"
#include "policy/model/place_table.h"
#include "policy/overrides/match.h"

enum {
	MOST_STEPS = 64, /* aside from the app's other windows; a bit of a word for each */
};

static void spell(char copy[LIMIT_PLACE_NAME + 1], const char *text)
{
	int length = 0;
	for (; text[length] && length < LIMIT_PLACE_NAME; length++) {
		char c = text[length];
		copy[length] = (char)(c >= ' ' && c <= '~' && c != '"' && c != '%' ? c : '_');
	}
	copy[length] = '\0';
}

/*
 * A window keeps the names that it opened with, since those are what it will open with again. One
 * that the user has pinned by hand opens unpinned, and so has its ordinary place.
 */
static struct place_name name_of(const struct window *window)
{
	const struct policy_host *host = &window->policy->host;
	struct place_name name = window->remembered.name;
	if (!window->remembered.opened && host->names_of) {
		struct window_names names = host->names_of(window);
		spell(name.app_id, names.app_id);
		spell(name.tag, names.tag);
	}
	name.pinned = window->ruled.effects.state == RULE_PINNED ||
	              (window_activity(window) && window->token->pin.by == PIN_BY_APP);
	return name;
}

static bool is_ruled_by_user(const struct window *window, uint32_t keys)
{
	const struct rule *rule = match_last(window->policy, &window->ruled.matched, keys, 0);
	return rule && !rule->built_in;
}

/* As with xterm's -geometry. Where a browser would put its video is nobody's choice. */
static bool has_own_position(const struct window *window)
{
	const struct params *params = &window->params;
	return is_ruled_by_user(window, RULE_POSITION) ||
	       (!window->remembered.name.pinned &&
	        (window->placement.chosen || params->gravity || params->x || params->y));
}

/* The next window after `other`, or the first for NULL, that has the same place as `window`. */
static const struct window *next_twin(const struct window *window, const struct window *other)
{
	const struct list *head = &window->policy->stack;
	for (const struct list *link = other ? other->stack_link.next : head->next; link != head;
	     link = link->next) {
		other = list_item(link, struct window, stack_link);
		if (other != window && other->package == window->package && places_apply_to(other) &&
		    user_equal(&other->user, &window->user) &&
		    place_table_is_same_name(&other->remembered.name, &window->remembered.name)) {
			return other;
		}
	}
	return NULL;
}

/* Down or right if there is room for that, and otherwise the other way. */
static int stride(int room_before, int room_after)
{
	return room_after >= PLACEMENT_CASCADE ? PLACEMENT_CASCADE
	       : room_before > room_after      ? -PLACEMENT_CASCADE
	                                       : room_after;
}

/* Wraps around at the end of the room, as a cascade does. */
static int step(int offset, int room, int steps)
{
	int64_t moved = offset + (int64_t)steps * stride(offset, room - offset);
	return (int)((moved % (room + 1) + room + 1) % (room + 1));
}

/* The first of the frames in a cascade from `frame` that hides no twin exactly. */
static struct rect step_aside(const struct window *window, struct rect frame, struct rect area)
{
	const struct window *twin = next_twin(window, NULL);
	if (!twin) {
		return frame;
	}
	struct rect frames[MOST_STEPS];
	for (int i = 0; i < MOST_STEPS; i++) {
		frames[i] = frame;
		frames[i].x = area.x + step(frame.x - area.x, area.width - frame.width, i);
		frames[i].y = area.y + step(frame.y - area.y, area.height - frame.height, i);
	}
	uint64_t taken = 0;
	for (; twin && ~taken; twin = next_twin(window, twin)) {
		struct rect other = placement_normal_frame(twin);
		for (int i = 0; twin->placement.placed && i < MOST_STEPS; i++) {
			taken |= (uint64_t)(other.x == frames[i].x && other.y == frames[i].y) << i;
		}
	}
	return ~taken ? frames[__builtin_ctzll(~taken)] : frame;
}

static void recall_position(struct window *window)
{
	const struct spot *spot = &window->remembered.spot;
	if (has_own_position(window) ||
	    (window->placement.mode != MODE_NORMAL && !window->placement.placed)) {
		return;
	}
	uint32_t gravity = (spot->from_right ? GRAVITY_RIGHT : GRAVITY_LEFT) |
	                   (spot->from_bottom ? GRAVITY_BOTTOM : GRAVITY_TOP);
	struct rect own = placement_normal_frame(window), area = layout_area(window);
	struct rect wanted = {spot->box.x, spot->box.y, own.width, own.height};
	struct rect frame = gravity_apply(gravity, wanted, window->display->bounds);
	frame = gravity_fit(0, frame, area);
	struct insets gaps = rect_gaps(area, step_aside(window, frame, area));
	placement_suggest_position(window, gravity, spot->from_right ? gaps.right : gaps.left,
	                           spot->from_bottom ? gaps.bottom : gaps.top);
}

/* One that opens in the centre may find a twin there, under other apps' windows. */
static void avoid_twins(struct window *window)
{
	if (!window->plain || window->placement.mode != MODE_NORMAL || has_own_position(window) ||
	    (window->ruled.effects.given & RULE_POSITION)) {
		return;
	}
	struct rect area = layout_area(window);
	struct rect frame = gravity_fit(0, placement_normal_frame(window), area);
	struct rect aside = step_aside(window, frame, area);
	if (!rect_equal(aside, frame)) {
		placement_suggest_position(window, GRAVITY_LEFT | GRAVITY_TOP, aside.x - area.x,
		                           aside.y - area.y);
	}
}

static void recall_display(struct window *window)
{
	list_each (display, &window->policy->displays, struct display, link) {
		if (strcmp(display->name, window->remembered.spot.display) == 0) {
			placement_send_to(window, display);
		}
	}
}

static int at_most(int size, int most)
{
	return most > 0 && most < size ? most : size;
}

static void recall_size(struct window *window)
{
	const struct rule_effects *effects = &window->ruled.effects;
	struct rect box = window->remembered.spot.box;
	placement_suggest_size(window, at_most(box.width, window->content.max_width),
	                       at_most(box.height, window->content.max_height));
	window->remembered.given |= DEED_RESIZE;
	if (effects->given & RULE_POSITION) {
		placement_suggest_position(window, effects->gravity, effects->x, effects->y);
	}
}

/* All but the position. An app that asks to open maximized or fullscreen has its way. */
static void recall_shape(struct window *window)
{
	const struct spot *spot = &window->remembered.spot;
	bool own_position = has_own_position(window);
	if (!own_position && !is_ruled_by_user(window, RULE_DISPLAY) &&
	    window->placement.mode != MODE_FULLSCREEN) {
		recall_display(window);
	}
	if (window_is_fixed(window) || is_ruled_by_user(window, RULE_SIZE) ||
	    (own_position && !is_ruled_by_user(window, RULE_POSITION))) {
		return;
	}
	bool takes_mode = spot->mode != MODE_NORMAL && window->remembered.holds && !own_position &&
	                  !window->remembered.name.pinned && !is_ruled_by_user(window, RULE_STATE);
	/* One that opens in a mode has no size of its own to go with the position. */
	if (spot->resized || (spot->moved && (takes_mode || window->placement.mode != MODE_NORMAL))) {
		recall_size(window);
	}
	if (takes_mode && window->placement.mode != MODE_MAXIMIZED) {
		placement_request(window, spot->mode, true);
		window->remembered.given |= DEED_MODE;
	}
}

/* The window has turned out to be another before its first frame, as by a late title. */
static void take_back(struct window *window)
{
	if (window->remembered.given & DEED_MODE) {
		placement_request(window, window->remembered.spot.mode, false);
	}
	if ((window->remembered.given & DEED_RESIZE) && !(window->ruled.effects.given & RULE_SIZE)) {
		placement_withdraw(window);
	}
}

/* Returns whether there is a place under the window's new name. */
static bool rename_to(struct window *window, const struct place_name *name)
{
	if (!window->content.drawn) {
		take_back(window);
	}
	window->remembered.name = *name;
	const struct place *place =
		places_apply_to(window)
			? place_table_find(&window->policy->places, window->package->name, &window->user, name)
			: NULL;
	window->remembered.spot = place ? place->spot : (struct spot){0};
	window->remembered.holds = place && !next_twin(window, NULL);
	window->remembered.given = 0;
	return place;
}

static void review(struct window *window)
{
	struct place_name name = name_of(window);
	bool opening = !window->remembered.opened;
	bool renamed = (window->change.what & CHANGE_ADDED) ||
	               !place_table_is_same_name(&name, &window->remembered.name);
	window->remembered.opened |= window->content.drawn;
	bool found = renamed && rename_to(window, &name) && (opening || name.pinned);
	if (found) {
		recall_shape(window);
	}
	/* Where a window ends depends on its size, which the first frame tells. */
	bool first_frame = opening && window->content.drawn && places_apply_to(window);
	if (window->remembered.spot.moved && (found || first_frame)) {
		recall_position(window);
	} else if (first_frame) {
		avoid_twins(window);
	}
	/* So that a mode from here, or from a rule, does not pass for the outcome of a click. */
	window->remembered.mode = window->placement.mode;
}

void recall_settle(struct policy *policy)
{
	list_each (change, &policy->changes, struct change, link) {
		if (change->subject == SUBJECT_WINDOW && !change_removed(change) &&
		    list_item(change, struct window, change)->ruled.applies) {
			review(list_item(change, struct window, change));
		}
	}
}
