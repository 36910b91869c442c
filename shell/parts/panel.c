#include "shell/parts/panel.h"

#include <xkbcommon/xkbcommon-keysyms.h>

#include "shell/parts/label.h"
#include "shell/parts/window.h"

#define MARGIN 6

struct panel {
	const struct panel_kind *kind;
	char *display;
	struct fanlight_view *sheet;
	void *content;
};

void panel_close(struct shell *shell)
{
	struct panel *panel = g_steal_pointer(&shell->panel);
	if (panel) {
		fanlight_view_destroy(panel->sheet);
		panel->kind->close(panel->content);
		g_free(panel->display);
		g_free(panel);
	}
}

void *panel_content(const struct shell *shell, const struct panel_kind *kind)
{
	return shell->panel && shell->panel->kind == kind ? shell->panel->content : NULL;
}

static bool handle_key(void *data, struct fanlight_view *view, const struct fanlight_key *key)
{
	struct shell *shell = data;
	const struct panel *panel = shell->panel;
	if (key->keysym == XKB_KEY_Escape) {
		panel_close(shell);
		return true;
	}
	return panel->kind->key && panel->kind->key(panel->content, key);
}

/*
 * The window is modal, so it gets the touches around it, those on the bar's button too. A finger
 * there may yet become a swipe.
 */
static bool handle_touch(void *data, struct fanlight_view *view, const struct fanlight_touch *touch)
{
	struct fanlight_frame bounds = fanlight_view_get_bounds(view);
	bool outside =
		touch->x < 0 || touch->y < 0 || touch->x >= bounds.width || touch->y >= bounds.height;
	if (outside && (touch->button || touch->phase == FANLIGHT_GESTURE_PHASE_UP)) {
		panel_close(data);
	}
	return outside;
}

static void fit_display(const struct shell *shell)
{
	const struct panel *panel = shell->panel;
	struct fanlight_display_metrics display = fanlight_view_get_display_metrics(panel->sheet);
	int room = display.width - 2 * MARGIN;
	fanlight_view_set_max_height(panel->sheet, display.height - shell->bar_height - 2 * MARGIN);
	int width = label_scale(fanlight_view_get_context(panel->sheet), panel->kind->width);
	fanlight_view_set_size(panel->sheet, CLAMP(room, 1, width), FANLIGHT_SIZE_WRAP_CONTENT);
}

static void handle_window(void *data, struct fanlight_view *view, enum fanlight_window_event event)
{
	struct shell *shell = data;
	if (!shell->panel || shell->panel->sheet != view) {
		return;
	}
	if (event == FANLIGHT_WINDOW_ATTACHED || event == FANLIGHT_WINDOW_DISPLAY_CHANGED) {
		fit_display(shell);
	} else if (event == FANLIGHT_WINDOW_DETACHED || event == FANLIGHT_WINDOW_UNFOCUSED ||
	           event == FANLIGHT_WINDOW_CLOSE_REQUESTED) {
		panel_close(shell);
	}
}

static struct fanlight_view *create_sheet(struct shell *shell)
{
	struct fanlight_view *sheet = fanlight_linear_create(shell->context, FANLIGHT_VERTICAL, 8);
	fanlight_view_set_background(sheet, FANLIGHT_COLOR_SURFACE, 14);
	fanlight_view_set_shadow(sheet, true);
	fanlight_view_set_padding(sheet, 8, 8, 8, 8);
	fanlight_view_set_gravity(sheet, FANLIGHT_GRAVITY_FILL_HORIZONTAL);
	fanlight_view_set_role(sheet, FANLIGHT_ROLE_DIALOG);
	fanlight_view_on_key(sheet, handle_key, shell);
	fanlight_view_on_touch(sheet, handle_touch, shell);
	fanlight_view_on_window(sheet, handle_window, shell);
	return sheet;
}

void panel_toggle(struct shell *shell, const struct panel_kind *kind, const char *display)
{
	bool was_open = panel_content(shell, kind) && g_strcmp0(shell->panel->display, display) == 0;
	panel_close(shell);
	if (was_open) {
		return;
	}
	struct panel *panel = g_new(struct panel, 1);
	*panel = (struct panel){kind, g_strdup(display), .sheet = create_sheet(shell)};
	panel->content = kind->open(shell, panel->sheet, panel->display);
	shell->panel = panel;

	struct fanlight_params params = window_params(FANLIGHT_TYPE_STATUS_BAR_ADDITIONAL, display);
	params.gravity = FANLIGHT_GRAVITY_TOP | kind->gravity;
	params.x = kind->gravity == FANLIGHT_GRAVITY_CENTER_HORIZONTAL ? 0 : MARGIN;
	params.y = MARGIN;
	params.flags &= ~FANLIGHT_FLAG_LAYOUT_IN_SCREEN;
	params.soft_input = FANLIGHT_SOFT_INPUT_RESIZE;
	params.width = params.height = FANLIGHT_SIZE_WRAP_CONTENT;
	if (!window_add(panel->sheet, _(kind->title), &params)) {
		panel_close(shell);
	}
}
