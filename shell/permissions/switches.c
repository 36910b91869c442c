#include "shell/permissions/switches.h"

#include "shell/parts/glyph.h"
#include "shell/parts/label.h"
#include "shell/parts/linear.h"
#include "shell/parts/narrow.h"
#include "shell/parts/toggle.h"

#define HEADING_CHARACTERS 48
#define SUSPENSION WORDING_PERMISSIONS

static const char *describe(const struct settings_rights *rights, uint32_t permission)
{
	uint32_t bit = 1U << permission;
	if (permission == SUSPENSION) {
		return _("Hides its overlays, and stops its notifications and questions");
	}
	if (rights->undeclared & bit) {
		return _("Not declared in its manifest");
	}
	if (rights->lent & bit) {
		return _("Allowed this time");
	}
	if (rights->granted & bit) {
		return rights->decided & bit ? _("Allowed") : _("Allowed by default");
	}
	if (rights->denied & bit) {
		return rights->decided & bit ? _("Denied") : _("Denied by default");
	}
	return _("Asks first");
}

static void fill_row(struct switch_row *row, const struct settings_rights *rights)
{
	uint32_t bit = 1U << row->permission;
	row->on = row->permission == SUSPENSION ? rights->suspended : rights->granted & bit;
	fanlight_text_set(row->status, describe(rights, row->permission));
	bool enabled = !(rights->undeclared & bit);
	fanlight_view_set_enabled(row->view, enabled);
	fanlight_view_set_visible(row->reset, enabled && ((rights->decided | rights->lent) & bit));
	fanlight_view_set_selected(row->toggle, row->on);
	fanlight_view_invalidate(row->toggle);
}

void switches_show(struct switches *switches, struct badge *badge,
                   const struct settings_rights *rights)
{
	switches->package = badge->package;
	icon_set_badge(&switches->icon, badge);
	wording_set_badge(switches->heading, switches->subheading, badge, HEADING_CHARACTERS);
	label_set(switches->caveat, badge->caveat);
	for (size_t i = 0; i < G_N_ELEMENTS(switches->rows); i++) {
		fill_row(&switches->rows[i], rights);
	}
}

static void change(void *data, struct fanlight_view *control)
{
	const struct switch_row *row = data;
	struct fanlight_shell_v1 *proxy = row->switches->proxy;
	const char *package = row->switches->package;
	if (row->permission == SUSPENSION) {
		fanlight_shell_v1_set_suspended(proxy, package, !row->on);
		return;
	}
	uint32_t other = row->on ? FANLIGHT_PERMISSION_STATE_DENIED : FANLIGHT_PERMISSION_STATE_GRANTED;
	fanlight_shell_v1_set_permission(proxy, package, row->permission,
	                                 control == row->reset ? FANLIGHT_PERMISSION_STATE_ASK : other);
}

static void draw_switch(void *data, cairo_t *cr, double width, double height)
{
	const struct switch_row *row = data;
	cairo_translate(cr, width / 2, height / 2);
	toggle_draw(cr, row->on);
}

static void trace_pause(cairo_t *cr)
{
	cairo_rectangle(cr, -6, -7, 4, 14);
	cairo_rectangle(cr, 2, -7, 4, 14);
}

static void add_row(struct switches *switches, struct fanlight_view *list, uint32_t permission)
{
	static const struct wording suspension = {.trace = trace_pause};
	const struct wording *wording = permission == SUSPENSION ? &suspension : wording_of(permission);
	struct fanlight_context *context = fanlight_view_get_context(switches->view);
	const char *name = permission == SUSPENSION ? C_("an app", "Suspend") : _(wording->name);
	struct switch_row *row = &switches->rows[permission];
	*row = (struct switch_row){switches, permission,
	                           .view = linear_add(list, FANLIGHT_HORIZONTAL, 12)};
	fanlight_view_set_padding(row->view, 0, 6, 0, 6);
	if (!switches->back) {
		fanlight_view_add(row->view, wording_create_icon(context, wording, 36));
	}

	struct fanlight_view *lines = linear_add(row->view, FANLIGHT_VERTICAL, 1);
	fanlight_view_set_weight(lines, 1);
	fanlight_text_set(label_add(lines, FANLIGHT_TEXT_BODY, 0), name);
	row->status = label_add(lines, FANLIGHT_TEXT_CAPTION, switches->back ? 0 : 1);

	row->reset =
		fanlight_view_add(row->view, fanlight_button_create(context, _("Reset"), change, row));
	fanlight_text_set_style(row->reset, FANLIGHT_TEXT_CAPTION);
	int padding = switches->back ? 15 : 7;
	fanlight_view_set_padding(row->reset, 12, padding, 12, padding);
	row->toggle = fanlight_view_add(row->view, fanlight_canvas_create(context, draw_switch, row));
	fanlight_view_set_size(row->toggle, 52, switches->back ? FITTING_TARGET : 34);
	fanlight_view_set_background(row->toggle, 0, 17);
	fanlight_view_on_click(row->toggle, change, row);
	fanlight_view_set_role(row->toggle, FANLIGHT_ROLE_SWITCH);
	fanlight_view_set_label(row->toggle, name);
	/* Translators: %s is a permission, such as "Record the screen". */
	g_autofree char *reset = g_strdup_printf(_("Reset “%s”"), name);
	fanlight_view_set_label(row->reset, reset);
}

static void add_heading(struct switches *switches, bool is_page)
{
	struct fanlight_view *row = linear_add(switches->view, FANLIGHT_HORIZONTAL, 12);
	fanlight_view_set_size(row, FANLIGHT_SIZE_MATCH_PARENT, 48);
	if (is_page) {
		switches->back = glyph_add(row, GLYPH_BACK, FITTING_TARGET, FITTING_TARGET);
		fanlight_view_set_background(switches->back, FANLIGHT_COLOR_RAISED, FITTING_TARGET / 2);
		fanlight_view_set_label(switches->back, _("All apps"));
	}
	icon_add(&switches->icon, row, 36, FANLIGHT_TEXT_TITLE);
	struct fanlight_view *lines = linear_add(row, FANLIGHT_VERTICAL, 1);
	fanlight_view_set_weight(lines, 1);
	switches->heading = label_add(lines, FANLIGHT_TEXT_TITLE, 1);
	switches->subheading = label_add(lines, FANLIGHT_TEXT_CAPTION, 1);
}

void switches_add(struct switches *switches, struct shell *shell, struct fanlight_view *container,
                  bool is_page)
{
	struct fanlight_view *view = linear_add(container, FANLIGHT_VERTICAL, 0);
	*switches = (struct switches){shell->proxy, .view = view};
	fanlight_view_set_visible(view, false);
	fanlight_view_set_padding(view, is_page ? 14 : 24, 8, is_page ? 6 : 18, is_page ? 0 : 11);
	add_heading(switches, is_page);
	struct fanlight_view *list = linear_add_scrolling(view, 0);
	switches->caveat = label_add(list, FANLIGHT_TEXT_CAPTION, 0);
	fanlight_view_set_padding(switches->caveat, is_page ? 0 : 48, is_page ? 6 : 0, 0, 6);
	fanlight_text_set_color(switches->caveat, FANLIGHT_COLOR_ACCENT);
	for (uint32_t permission = 0; permission < SUSPENSION; permission++) {
		add_row(switches, list, permission);
	}
	struct fanlight_view *rule =
		fanlight_view_add(list, fanlight_frame_create(fanlight_view_get_context(view)));
	fanlight_view_set_size(rule, FANLIGHT_SIZE_MATCH_PARENT, 1);
	fanlight_view_set_background(rule, FANLIGHT_COLOR_RAISED, 0);
	add_row(switches, list, SUSPENSION);
}
