#include "shell/switcher/tile.h"

#include "shell/parts/activity.h"
#include "shell/parts/glyph.h"
#include "shell/parts/label.h"
#include "shell/switcher/grid.h"

#define RING 3
#define RADIUS 14
#define INSET 8
#define MAT 5 /* around the preview */
#define MAT_COLOR 0xff1d2330
#define ICON_SIZE 20
#define CHIP_COLOR 0x24ffffff

static void pick(void *data, struct fanlight_view *view)
{
	const struct tile *tile = data;
	fanlight_shell_switcher_v1_pick(tile->proxy, tile->activity);
}

static void close_activity(void *data, struct fanlight_view *view)
{
	const struct tile *tile = data;
	fanlight_shell_switcher_v1_close(tile->proxy, tile->activity);
}

static void add_header(struct tile *tile, bool has_cross)
{
	struct fanlight_context *context = tile->shell->context;
	struct fanlight_view *header =
		fanlight_view_add(tile->card, fanlight_linear_create(context, FANLIGHT_HORIZONTAL, 0));
	fanlight_view_set_gravity(header, FANLIGHT_GRAVITY_CENTER_VERTICAL);
	int margin = has_cross ? 0 : INSET;
	fanlight_view_set_padding(header, 0, margin, margin, margin);
	struct fanlight_view *badge = fanlight_view_add(header, fanlight_frame_create(context));
	fanlight_view_set_padding(badge, INSET, 0, INSET, 0);
	icon_add(&tile->icon, badge, ICON_SIZE, FANLIGHT_TEXT_CAPTION);
	fanlight_text_set_color(tile->icon.tile, FANLIGHT_COLOR_TEXT);
	marks_add(&tile->marks, header);
	title_add(&tile->title, header);
	tile->workspace = label_add(header, FANLIGHT_TEXT_CAPTION, 1);
	fanlight_view_set_padding(tile->workspace, 6, 1, 6, 1);
	fanlight_view_set_background(tile->workspace, CHIP_COLOR, 5);
	fanlight_text_set_color(tile->workspace, FANLIGHT_COLOR_TEXT);
	tile->cross = glyph_add(header, GLYPH_CROSS, GRID_HEADER, GRID_HEADER);
	fanlight_view_set_visible(tile->cross, has_cross);
	fanlight_view_on_click(tile->cross, close_activity, tile);
}

void tile_add(struct tile *tile, struct fanlight_view *row, struct fanlight_view *well,
              bool has_cross)
{
	struct fanlight_context *context = tile->shell->context;
	tile->view = fanlight_view_add(row, fanlight_frame_create(context));
	fanlight_view_set_padding(tile->view, RING, RING, RING, RING);
	fanlight_view_set_role(tile->view, FANLIGHT_ROLE_LIST_ITEM);
	fanlight_view_on_click(tile->view, pick, tile);

	tile->card =
		fanlight_view_add(tile->view, fanlight_linear_create(context, FANLIGHT_VERTICAL, 0));
	fanlight_view_set_size(tile->card, FANLIGHT_SIZE_MATCH_PARENT, FANLIGHT_SIZE_MATCH_PARENT);
	fanlight_view_set_gravity(tile->card, FANLIGHT_GRAVITY_FILL_HORIZONTAL);
	add_header(tile, has_cross);

	struct fanlight_view *rim = fanlight_view_add(tile->card, fanlight_frame_create(context));
	fanlight_view_set_weight(rim, 1);
	fanlight_view_set_padding(rim, MAT, 0, MAT, MAT);
	struct fanlight_view *mat = fanlight_view_add(rim, fanlight_frame_create(context));
	fanlight_view_set_size(mat, FANLIGHT_SIZE_MATCH_PARENT, FANLIGHT_SIZE_MATCH_PARENT);
	fanlight_view_set_background(mat, MAT_COLOR, MAT);
	fanlight_view_set_padding(mat, MAT, MAT, MAT, MAT);
	tile->well = fanlight_view_add(mat, well);
	fanlight_view_set_size(tile->well, FANLIGHT_SIZE_MATCH_PARENT, FANLIGHT_SIZE_MATCH_PARENT);
}

void tile_update(struct tile *tile, int workspace, bool selected)
{
	fanlight_view_set_background(tile->view, selected ? FANLIGHT_COLOR_ACCENT : 0, RADIUS);
	fanlight_view_set_background(
		tile->card, selected ? FANLIGHT_COLOR_RAISED : FANLIGHT_COLOR_SURFACE, RADIUS - RING);
	fanlight_view_set_selected(tile->view, selected);
	struct activity *activity = activity_find(tile->shell, tile->activity);
	if (!activity) {
		icon_set(&tile->icon, "", NULL);
		return;
	}
	icon_set(&tile->icon, activity->name, activity_icon(tile->shell, activity));
	/* The last picture may be gone, and this one have its address. */
	fanlight_view_invalidate(tile->icon.canvas);
	marks_set(&tile->marks, activity->state & FANLIGHT_SHELL_V1_ACTIVITY_STATE_PINNED,
	          activity->state & FANLIGHT_SHELL_V1_ACTIVITY_STATE_SECURE);
	title_set(&tile->title, tile->shell, activity);
	g_autofree char *number = g_strdup_printf("%d", workspace);
	g_autofree char *away = g_strdup_printf(_("%s, on workspace %d"), activity->name, workspace);
	label_set(tile->workspace, workspace ? number : "");
	fanlight_view_set_label(tile->view, workspace ? away : activity->name);
	g_autofree char *label = g_strdup_printf(_("Close %s"), activity->name);
	fanlight_view_set_label(tile->cross, label);
}
