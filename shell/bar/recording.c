#include "shell/bar/recording.h"

#include "client/views/fitting.h"
#include "shell/bar/tabs.h"
#include "shell/parts/label.h"
#include "shell/parts/linear.h"
#include "shell/parts/wording.h"

#define COLOR 0xff4a2329
#define DOT_SIZE 10
#define NAME_WIDTH 200
#define NAME_LENGTH 28

static void stop(void *data, struct fanlight_view *view)
{
	const struct shell *shell = data;
	fanlight_shell_v1_stop_capture(shell->proxy, shell->recorder);
}

static void add_name(struct shell *shell, struct fanlight_view *container, bool narrow)
{
	struct fanlight_view *row = narrow ? linear_add(container, FANLIGHT_VERTICAL, 0)
	                                   : linear_add(container, FANLIGHT_HORIZONTAL, 8);
	fanlight_view_set_weight(row, narrow ? 1 : 0);
	struct badge *badge = badge_create(shell->apps, shell->recorder);
	struct fanlight_view *name = label_add(row, FANLIGHT_TEXT_BODY, 1);
	struct fanlight_view *package = label_add(row, FANLIGHT_TEXT_CAPTION, 1);
	fanlight_view_set_max_width(name, label_scale(shell->context, NAME_WIDTH));
	wording_set_badge(name, package, badge, NAME_LENGTH);
	/* There is room for the package only where the name could mislead. */
	if (!badge->caveat) {
		fanlight_view_set_visible(package, false);
	}
	badge_destroy(badge);
}

void recording_show(struct shell *shell, struct fanlight_view *row, bool narrow)
{
	fanlight_view_clear(row);
	fanlight_view_set_visible(row, shell->recorder);
	if (!shell->recorder) {
		return;
	}
	fanlight_view_set_background(row, COLOR, SHELL_RADIUS);
	fanlight_view_set_padding(row, 10, 0, 0, 0);
	fanlight_view_set_gravity(row, FANLIGHT_GRAVITY_CENTER_VERTICAL);
	struct fanlight_view *dot = fanlight_view_add(row, fanlight_frame_create(shell->context));
	fanlight_view_set_size(dot, DOT_SIZE, DOT_SIZE);
	fanlight_view_set_background(dot, FANLIGHT_COLOR_DANGER, DOT_SIZE / 2);
	add_name(shell, row, narrow);
	if (shell->other_recorders) {
		g_autofree char *others = g_strdup_printf("+%u", shell->other_recorders);
		label_set(label_add(row, FANLIGHT_TEXT_BODY, 1), others);
	}

	struct fanlight_view *button = fanlight_view_add(row, fanlight_frame_create(shell->context));
	fanlight_view_set_size(button, FANLIGHT_SIZE_WRAP_CONTENT,
	                       narrow ? FITTING_TARGET : TABS_HEIGHT);
	fanlight_view_set_padding(button, 10, 0, 10, 0);
	fanlight_view_set_background(button, 0, SHELL_RADIUS);
	fanlight_view_on_click(button, stop, shell);
	struct fanlight_view *label = label_add(button, FANLIGHT_TEXT_BODY, 1);
	fanlight_view_set_layout_gravity(label, FANLIGHT_GRAVITY_CENTER);
	fanlight_text_set_color(label, FANLIGHT_COLOR_DANGER);
	label_set(label, narrow ? _("Stop") : _("Stop capture"));
	fanlight_view_set_label(button, _("Stop capture"));
}
