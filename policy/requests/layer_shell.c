#include "policy/requests/layer_shell.h"

#include "policy/frames/gravity.h"
#include "policy/requests/client.h"
#include "policy/windows/window.h"

/* The shell's wallpaper and its prompt are of the same two types, in tier 0. */
static const struct {
	uint32_t type;
	int tier;
} levels[] = {
	[PANEL_BACKGROUND] = {TYPE_WALLPAPER, 1},
	[PANEL_BOTTOM] = {TYPE_WALLPAPER, 2},
	[PANEL_TOP] = {TYPE_STATUS_BAR_ADDITIONAL, -2},
	[PANEL_OVERLAY] = {TYPE_STATUS_BAR_ADDITIONAL, -1},
};

static int size_of(uint32_t size)
{
	return size == 0 ? MATCH_PARENT : clamp(size, 1, LIMIT_COORDINATE);
}

/* Anchored to both ends of an axis or to neither, a panel is centred. */
static uint32_t pull(uint32_t anchors, uint32_t edge, uint32_t opposite, uint32_t gravity)
{
	return (anchors & (edge | opposite)) == edge ? gravity : 0;
}

static int margin_at(const struct panel *panel, uint32_t edge, int margin)
{
	return panel->anchors & edge ? clamp(margin, -LIMIT_COORDINATE, LIMIT_COORDINATE) : 0;
}

/* An exclusive zone needs one edge: the only anchor, or the one that two others flank. */
static uint32_t edge_of(uint32_t anchors)
{
	uint32_t vertical = anchors & (EDGE_TOP | EDGE_BOTTOM), horizontal = anchors & ~vertical;
	bool one_vertical = vertical == EDGE_TOP || vertical == EDGE_BOTTOM;
	bool one_horizontal = horizontal == EDGE_LEFT || horizontal == EDGE_RIGHT;
	return one_vertical == one_horizontal ? 0 : one_vertical ? vertical : horizontal;
}

static bool is_keyboard(const struct panel *panel)
{
	return panel->types && panel->level >= PANEL_TOP && panel->keyboard == PANEL_KEYBOARD_NONE &&
	       edge_of(panel->anchors) == EDGE_BOTTOM;
}

static void set_zone(struct params *params, const struct panel *panel)
{
	const struct insets *margins = &params->clearance;
	uint32_t edge = edge_of(panel->anchors);
	if (panel->zone < 0) {
		params->flags |= FLAG_TRANSLUCENT_NAVIGATION;
	} else if (panel->zone > 0 && edge) {
		int margin = edge == EDGE_TOP      ? margins->top
		             : edge == EDGE_BOTTOM ? margins->bottom
		             : edge == EDGE_LEFT   ? margins->left
		                                   : margins->right;
		params->zone = clamp((int64_t)panel->zone + margin, 0, LIMIT_COORDINATE);
		params->zone_edge = edge;
	}
	params->soft_input_mode = panel->zone < 0 ? SOFT_INPUT_NOTHING : SOFT_INPUT_RESIZE;
	/* One that insists on the keyboard, such as a launcher, has to be seen. */
	params->yields = panel->keyboard != PANEL_KEYBOARD_EXCLUSIVE &&
	                 (panel->level == PANEL_TOP || (panel->level < PANEL_TOP && params->zone));
}

struct params layer_shell_params(const struct panel *panel)
{
	struct params params = PARAMS_DEFAULT;
	params.type = levels[panel->level].type;
	params.flags = FLAG_NOT_TOUCH_MODAL | FLAG_SPLIT_TOUCH | FLAG_LAYOUT_NO_LIMITS |
	               (panel->keyboard == PANEL_KEYBOARD_NONE ? FLAG_NOT_FOCUSABLE : 0);
	params.focus_on_demand = panel->keyboard == PANEL_KEYBOARD_ON_DEMAND ||
	                         (panel->keyboard != PANEL_KEYBOARD_NONE && panel->level < PANEL_TOP);
	params.keeps_focus = panel->keyboard == PANEL_KEYBOARD_EXCLUSIVE && !params.focus_on_demand;
	params.width = size_of(panel->width);
	params.height = size_of(panel->height);
	params.gravity = pull(panel->anchors, EDGE_LEFT, EDGE_RIGHT, GRAVITY_LEFT) |
	                 pull(panel->anchors, EDGE_RIGHT, EDGE_LEFT, GRAVITY_RIGHT) |
	                 pull(panel->anchors, EDGE_TOP, EDGE_BOTTOM, GRAVITY_TOP) |
	                 pull(panel->anchors, EDGE_BOTTOM, EDGE_TOP, GRAVITY_BOTTOM);
	params.clearance = (struct insets){
		.left = margin_at(panel, EDGE_LEFT, panel->margins.left),
		.top = margin_at(panel, EDGE_TOP, panel->margins.top),
		.right = margin_at(panel, EDGE_RIGHT, panel->margins.right),
		.bottom = margin_at(panel, EDGE_BOTTOM, panel->margins.bottom),
	};
	if (is_keyboard(panel)) {
		params.type = TYPE_INPUT_METHOD;
	} else {
		set_zone(&params, panel);
	}
	return params;
}

struct window *layer_shell_add(struct client *client, const struct panel *panel,
                               const char *display, struct refusal *refusal)
{
	struct window_request request = {.params = layer_shell_params(panel), .display = display};
	struct token *token = client_create_token(client, request.params.type, refusal);
	if (!token) {
		return NULL;
	}
	token->tier = is_keyboard(panel) ? 0 : levels[panel->level].tier;
	request.token = token->text;
	struct window *window = window_add(client, &request, refusal);
	if (!window) {
		window_revoke_token(token);
	}
	return window;
}
