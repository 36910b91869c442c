#include "policy/frames/layout.h"

#include <string.h>

#include "policy/frames/fit.h"
#include "policy/frames/gravity.h"
#include "policy/frames/reach.h"
#include "policy/model/change.h"

/* A field reaches about this far below its text cursor. */
#define FIELD_MARGIN 24

struct insets layout_all_bars(const struct insets bars[BAR_NONE])
{
	return insets_max(bars[BAR_STATUS], bars[BAR_NAVIGATION]);
}

struct rect layout_free_area(const struct display *display)
{
	const struct taken *taken = &display->taken;
	return rect_inset(display->bounds, insets_max(layout_all_bars(taken->kept), taken->cutout));
}

uint32_t layout_gravity(const struct window *window)
{
	const struct params *params = &window->params;
	bool at_top = !params->gravity && (window->type->traits & STATUS_INSET);
	return at_top ? GRAVITY_TOP : gravity_resolve(params->gravity, params->rtl);
}

static bool hides_status_bar(const struct window *window)
{
	return window->placement.mode == MODE_FULLSCREEN ||
	       ((window->flags & FLAG_FULLSCREEN) && window_is_full_size(window));
}

/* Activities behind a fullscreen one would otherwise all be resized, unseen. */
static bool avoids_hidden_bars(const struct window *window)
{
	const struct token *activity = window_activity(window);
	if (!activity) {
		return window->type->traits & AVOIDS_HIDDEN_BARS;
	}
	const struct window *main = activity->main;
	return !main || main == window_root(window) || !hides_status_bar(main);
}

static struct insets bars_to_avoid(const struct window *window)
{
	const struct taken *taken = &window->display->taken;
	const struct window *root = window_root(window);
	if (window_bar_kind(window) != BAR_NONE) {
		return window->bar_room;
	}
	/* A sub-window may go wherever its parent may. */
	uint32_t flags = window->flags | root->flags;
	if ((flags & FLAG_TRANSLUCENT_NAVIGATION) || root->placement.mode == MODE_FULLSCREEN ||
	    window_bar_kind(root) != BAR_NONE) {
		return (struct insets){0};
	}
	const struct insets *bars = avoids_hidden_bars(window) ? taken->kept : taken->shown;
	bool under_status = (flags & (FLAG_LAYOUT_IN_SCREEN | FLAG_TRANSLUCENT_STATUS)) ||
	                    ((flags & FLAG_FULLSCREEN) && window_is_full_size(root));
	return under_status ? bars[BAR_NAVIGATION] : layout_all_bars(bars);
}

/* Only a window that asks to lie under a bar goes into the cutout, and no fullscreen one does. */
static struct insets cutout_to_avoid(const struct window *window)
{
	const struct window *root = window_root(window);
	struct insets cutout = window->display->taken.cutout;
	uint32_t flags = window->flags | root->flags;
	if (hides_status_bar(root) || root->params.type == TYPE_WALLPAPER ||
	    window_bar_kind(root) != BAR_NONE) {
		return cutout;
	}
	cutout.top = flags & FLAG_TRANSLUCENT_STATUS ? 0 : cutout.top;
	return flags & FLAG_TRANSLUCENT_NAVIGATION ? (struct insets){0} : cutout;
}

/* How the window makes room for the keyboard. Only one that could be typed into does so. */
static enum soft_input soft_input_of(const struct window *window)
{
	const struct params *params = &window->params;
	if (params->type == TYPE_TOAST) {
		return SOFT_INPUT_RESIZE;
	}
	if (!(window->flags & FLAG_NOT_FOCUSABLE) != !(window->flags & FLAG_ALT_FOCUSABLE_IM) ||
	    (window_root(window)->type->traits & INPUT_METHOD) || window_bar_kind(window) != BAR_NONE) {
		return SOFT_INPUT_NOTHING;
	}
	if (params->soft_input_mode != SOFT_INPUT_UNSPECIFIED) {
		return params->soft_input_mode;
	}
	enum window_mode mode = window->placement.mode;
	bool fills = mode == MODE_NORMAL ? params->height == MATCH_PARENT
	                                 : mode != MODE_FULLSCREEN || window->cursor_bottom > 0;
	return fills && !window->pans ? SOFT_INPUT_RESIZE : SOFT_INPUT_PAN;
}

struct rect layout_area(const struct window *window)
{
	struct insets avoided = insets_max(bars_to_avoid(window), cutout_to_avoid(window));
	if (soft_input_of(window) == SOFT_INPUT_RESIZE) {
		avoided = insets_max(avoided, (struct insets){.bottom = window->display->taken.keyboard});
	}
	return rect_inset(window_bounds(window), avoided);
}

/* How far a frame slides up, so that its text cursor is above the keyboard. */
static int pan_of(const struct window *window, struct rect frame)
{
	const struct display *display = window->display;
	int keyboard = display->taken.keyboard;
	if (soft_input_of(window) != SOFT_INPUT_PAN || window->cursor_bottom == 0) {
		return 0;
	}
	int shown = display->bounds.y + display->bounds.height - keyboard - frame.y;
	/* With no cursor to go by, as much of it shows as can without losing its top. */
	if (window->cursor_bottom == CURSOR_UNKNOWN) {
		return clamp(frame.height - shown, 0, clamp(frame.y - layout_area(window).y, 0, keyboard));
	}
	int wanted = window->cursor_bottom + (window->pans ? FIELD_MARGIN : 0);
	return clamp(clamp(wanted, 0, frame.height) - shown, 0, keyboard);
}

bool layout_loses_cursor(const struct window *window)
{
	struct rect area = layout_area(window);
	return window->params.soft_input_mode == SOFT_INPUT_UNSPECIFIED &&
	       soft_input_of(window) == SOFT_INPUT_RESIZE && window->display->taken.keyboard > 0 &&
	       window->frame.y + window->cursor_bottom >= area.y + area.height;
}

static bool is_placed_in_parent(const struct window *window)
{
	return window->parent && !(window->type->traits & PLACED_AS_DIALOG);
}

/* The window that this one is placed against, or NULL if that is the display. */
static const struct window *anchor_of(const struct window *window)
{
	if (is_placed_in_parent(window)) {
		return window->parent;
	}
	const struct token *activity = window_activity(window);
	if (!activity || activity->main == window || window->params.type == TYPE_APPLICATION_STARTING) {
		return NULL;
	}
	return activity->main;
}

static struct rect container_of(const struct window *window)
{
	const struct window *anchor = anchor_of(window);
	if (!anchor || (window->flags & FLAG_LAYOUT_IN_SCREEN)) {
		return layout_area(window);
	}
	/* A dialog has the part of its activity that is on the display, and free of bars. */
	struct rect part = rect_intersect(anchor->frame, layout_area(window));
	return is_placed_in_parent(window) || part.width == 0 ? anchor->frame : part;
}

static int size_of(int wanted, bool drawn, int measured, int room)
{
	if (wanted == WRAP_CONTENT && drawn) {
		return measured;
	}
	return wanted < 0 ? room : clamp(wanted, 0, LIMIT_COORDINATE);
}

static int offset_of(int position, int margin, int room)
{
	int64_t sum = (int64_t)position * FRACTION_ONE + (int64_t)margin * room;
	return clamp(sum / FRACTION_ONE, -LIMIT_COORDINATE, LIMIT_COORDINATE);
}

/* A toast may cover a quarter of the display. It loses height first, as its text runs sideways. */
static void limit_toast(const struct window *window, uint32_t *gravity, struct rect *wanted)
{
	struct rect bounds = window->display->bounds;
	if (gravity_fills(*gravity, GRAVITY_FILL_HORIZONTAL)) {
		wanted->width = bounds.width;
	}
	if (gravity_fills(*gravity, GRAVITY_FILL_VERTICAL)) {
		wanted->height = bounds.height;
		*gravity &= ~(uint32_t)GRAVITY_FILL_VERTICAL;
	}
	wanted->width = clamp(wanted->width, 0, bounds.width);
	if (wanted->width > 0) {
		int64_t quarter = (int64_t)bounds.width * bounds.height / 4;
		wanted->height = clamp(quarter / wanted->width, 0, wanted->height);
	}
}

static struct rect fit(const struct window *window, uint32_t gravity, struct rect frame)
{
	if (window->parent && window->parent->params.type == TYPE_TOAST) {
		return gravity_fit(0, frame, window->parent->frame);
	}
	/* A vast window costs its app one stretched pixel, but the shell would have to draw it all. */
	if (window_is_caption(window)) {
		frame.width = clamp(frame.width, 0, window->display->bounds.width);
		frame.height = clamp(frame.height, 0, window->display->bounds.height);
	}
	if ((window->flags & FLAG_LAYOUT_NO_LIMITS) && !(window->type->traits & ALWAYS_FITS)) {
		return frame;
	}
	return gravity_fit(gravity, frame, layout_area(window));
}

static struct layout from_params(const struct window *window)
{
	const struct params *params = &window->params;
	const struct content *content = &window->content;
	struct rect container = rect_inset(container_of(window), params->clearance);
	bool scaled = window->flags & FLAG_SCALED;
	bool measured = content->drawn && !scaled;
	uint32_t gravity = layout_gravity(window);
	struct rect wanted = {
		.x = offset_of(params->x, params->horizontal_margin, container.width),
		.y = offset_of(params->y, params->vertical_margin, container.height),
		.width = size_of(params->width, measured, content->width, container.width),
		.height = size_of(params->height, measured, content->height, container.height),
	};
	bool wraps_width = !scaled && params->width == WRAP_CONTENT &&
	                   !gravity_fills(gravity, GRAVITY_FILL_HORIZONTAL);
	bool wraps_height =
		!scaled && params->height == WRAP_CONTENT && !gravity_fills(gravity, GRAVITY_FILL_VERTICAL);
	if (params->type == TYPE_TOAST) {
		limit_toast(window, &gravity, &wanted);
	}
	struct rect frame = fit(window, gravity, gravity_apply(gravity, wanted, container));
	return (struct layout){frame, wraps_width ? 0 : frame.width, wraps_height ? 0 : frame.height};
}

static struct layout from_placement(const struct window *window)
{
	const struct placement *placement = &window->placement;
	struct layout layout = from_params(window);
	if (placement->resized) {
		struct rect asked = reach_at_least(window, placement->rect);
		layout.asked_width = placement->asking ? asked.width : 0;
		layout.asked_height = placement->asking ? asked.height : 0;
	}
	bool own =
		placement->resized || (window->plain && window_activity(window) && window->content.drawn);
	struct rect size = {
		.width = own || !layout.asked_width ? window->content.width : layout.frame.width,
		.height = own || !layout.asked_height ? window->content.height : layout.frame.height,
	};
	layout.frame = gravity_apply(placement->gravity, size, placement->rect);
	/* The user may push an app's window partly off the display, but nothing that floats. */
	if (!window_activity(window)) {
		layout.frame = fit(window, 0, layout.frame);
	}
	return layout;
}

/* Whatever size a client chooses, its window goes no further out of view than the user put it. */
static void keep_in_reach(const struct window *window, struct layout *layout)
{
	const struct content *content = &window->content;
	const struct placement *placement = &window->placement;
	struct rect area = layout_area(window);
	struct rect given = placement->placed ? placement->rect : area;
	bool draws_freely = window->plain && content->drawn;
	if (draws_freely) {
		layout->frame.width = content->width;
		layout->frame.height = content->height;
		struct rect fitted = gravity_fit(0, layout->frame, rect_around(area, given));
		fitted = reach_at_least(window, fitted);
		if (!placement->asking &&
		    (fitted.width < content->width || fitted.height < content->height)) {
			layout->asked_width = fitted.width;
			layout->asked_height = fitted.height;
		}
	}
	if ((draws_freely || placement->placed) && !placement->asking) {
		layout->frame = reach_slide(layout->frame, area, given);
	}
}

static struct layout in_normal_mode(const struct window *window)
{
	struct layout layout = window->placement.placed ? from_placement(window) : from_params(window);
	if (window_activity(window) && !window->parent && !window->unmanaged) {
		keep_in_reach(window, &layout);
	}
	return layout;
}

/* A plain window's client has the last word on its size, but for fullscreen, which has a backdrop.
 */
static struct layout in_other_mode(const struct window *window)
{
	const struct placement *placement = &window->placement;
	struct rect area = layout_area(window), part = area;
	if (placement->mode == MODE_FULLSCREEN) {
		return (struct layout){area, area.width, area.height};
	}
	if (placement->mode == MODE_LEFT_HALF) {
		part.width /= 2;
	} else if (placement->mode == MODE_RIGHT_HALF) {
		part = rect_inset(area, (struct insets){.left = area.width / 2});
	}
	struct rect asked = reach_at_least(window, part), frame = asked;
	if (window->plain && window->answered && window->asked_width == asked.width &&
	    window->asked_height == asked.height) {
		struct rect drawn = {.width = window->content.width, .height = window->content.height};
		frame = gravity_apply(0, drawn, part);
	}
	frame = reach_slide(frame, area, area);
	return (struct layout){frame, asked.width, asked.height};
}

/* The largest size of the same shape that has no more than this area. */
static struct rect shrink_to(int width, int height, int64_t area)
{
	width = clamp(width, 1, INT32_MAX);
	int low = 1, high = width;
	while (low < high) {
		int middle = high - (high - low) / 2;
		bool fits = (int64_t)middle * clamp((int64_t)middle * height / width, 1, height) <= area;
		low = fits ? middle : low;
		high = fits ? high : middle - 1;
	}
	return (struct rect){.width = low,
	                     .height =
	                         clamp((int64_t)low * height / width, 1, (int)earlier(area, height))};
}

/* What an app has pinned is small, and wholly where the user can get at it. */
static void hold(const struct window *window, struct layout *layout)
{
	int64_t most = display_half(window->display);
	struct rect area = layout_area(window), *frame = &layout->frame;
	/* One that chooses its size has none until it draws, though its frame has all the room. */
	struct rect own = window->content.drawn ? *frame : (struct rect){0};
	int width = layout->asked_width ? layout->asked_width : own.width;
	int height = layout->asked_height ? layout->asked_height : own.height;
	if ((int64_t)width * height > most) {
		struct rect asked = shrink_to(width, height, most);
		layout->asked_width = asked.width;
		layout->asked_height = asked.height;
	}
	if ((int64_t)frame->width * frame->height > most) {
		uint32_t gravity = window->placement.placed ? window->placement.gravity : 0;
		*frame = gravity_apply(gravity, shrink_to(frame->width, frame->height, most), *frame);
	}
	*frame = gravity_fit(0, *frame, area);
}

static struct layout compute(const struct window *window, struct fit *scaling)
{
	struct layout layout =
		window->placement.mode == MODE_NORMAL ? in_normal_mode(window) : in_other_mode(window);
	if ((window->flags & FLAG_SCALED) && !window->placement.resized) {
		layout.asked_width = 0;
		layout.asked_height = 0;
	}
	if (window_is_held(window) && window_is_main(window) && window->placement.mode == MODE_NORMAL) {
		hold(window, &layout);
	}
	*scaling = fit_apply(window, layout_area(window), &layout);
	layout.frame.y -= pan_of(window, layout.frame);
	return layout;
}

static int overlap(int reach, int gap, int size)
{
	return reach > 0 ? clamp(reach - gap, 0, size) : 0;
}

/* Returns whether they have changed. */
static bool update_insets(struct window *window)
{
	const struct taken *taken = &window->display->taken;
	const struct window *root = window_root(window);
	struct rect bounds = window_bounds(window), frame = window->frame;
	struct insets bars =
		window_bar_kind(root) == BAR_NONE ? layout_all_bars(taken->shown) : (struct insets){0};
	bars = insets_max(bars, taken->cutout);
	int below = bounds.y + bounds.height - frame.y - frame.height;
	struct insets insets = {
		.left = overlap(bars.left, frame.x - bounds.x, frame.width),
		.top = overlap(bars.top, frame.y - bounds.y, frame.height),
		.right = overlap(bars.right, bounds.x + bounds.width - frame.x - frame.width, frame.width),
		.bottom = overlap(bars.bottom, below, frame.height),
	};
	int keyboard =
		root->type->traits & INPUT_METHOD ? 0 : overlap(taken->keyboard, below, frame.height);
	bool changed =
		keyboard != window->keyboard_inset || memcmp(&insets, &window->insets, sizeof insets) != 0;
	window->insets = insets;
	window->keyboard_inset = keyboard;
	return changed;
}

void layout_set_display(struct window *window, struct display *display)
{
	/* What is in front, and what that hides, differs from display to display. */
	if (display != window->display) {
		window->policy->visibility_stale = true;
		window->policy->stack_stale = true;
	}
	window->display = display;
	change_mark(window->policy, &window->change, CHANGE_FRAME);
}

/* The window whose display this one shares. A dialog that the user has placed stays where it is. */
static const struct window *carrier_of(const struct window *window)
{
	if (window->parent) {
		return window->parent;
	}
	return window->placement.placed ? NULL : anchor_of(window);
}

static void update_alone(struct window *window)
{
	const struct window *carrier = carrier_of(window);
	uint32_t changed = 0;
	if (carrier && carrier->display != window->display) {
		layout_set_display(window, carrier->display);
	}
	struct fit scaling;
	struct layout layout = compute(window, &scaling);
	if (!rect_equal(layout.frame, window->frame) ||
	    memcmp(&scaling, &window->fit, sizeof scaling) != 0) {
		window->fit = scaling;
		window->frame = layout.frame;
		changed |= CHANGE_FRAME;
	}
	if (layout.asked_width != window->asked_width || layout.asked_height != window->asked_height) {
		window->asked_width = layout.asked_width;
		window->asked_height = layout.asked_height;
		window->answered = false;
		changed |= CHANGE_CONFIGURE;
	}
	fit_enrol(window);
	if (update_insets(window)) {
		changed |= CHANGE_INSETS;
	}
	if (changed) {
		change_mark(window->policy, &window->change, changed);
	}
}

static void update_family(struct window *window)
{
	update_alone(window);
	list_each (child, &window->children, struct window, sibling_link) {
		update_alone(child);
	}
}

void layout_update(struct window *window)
{
	update_family(window);
	if (!window_is_main(window)) {
		return;
	}
	list_each (other, &window->token->windows, struct window, sibling_link) {
		if (other != window) {
			update_family(other);
		}
	}
}
