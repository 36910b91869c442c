#include "shell/permissions/switches.h"

#include <xkbcommon/xkbcommon-keysyms.h>

#include "shell/parts/label.h"
#include "shell/parts/toggle.h"

#define HEADING_CHARACTERS 48
#define SUSPENSION WORDING_PERMISSIONS
#define ROWS (SUSPENSION + 1)
#define LEAST_ROW_HEIGHT 36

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
	row->enabled = !(rights->undeclared & bit);
	row->resettable = row->enabled && ((rights->decided | rights->lent) & bit);
	fanlight_view_set_enabled(row->view, row->enabled);
	fanlight_view_set_visible(row->reset, row->resettable);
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
	fanlight_view_set_visible(switches->view, true);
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

static void show_page(void *data)
{
	const struct switches *switches = data;
	for (int i = 0; i < ROWS; i++) {
		int place = i - switches->scroller.first;
		fanlight_view_set_visible(switches->rows[i].view,
		                          place >= 0 && scroller_shows(&switches->scroller, place));
	}
	fanlight_view_set_visible(switches->rule,
	                          switches->scroller.first + switches->scroller.page > SUSPENSION);
}

/* Tab and the arrows reach only what is in view, so a step out of a row brings the next one in. */
static bool handle_key(void *data, struct fanlight_view *view, const struct fanlight_key *key)
{
	const struct switch_row *row = data;
	uint32_t keysym = key->keysym;
	bool back = keysym == XKB_KEY_ISO_Left_Tab || keysym == XKB_KEY_Up || keysym == XKB_KEY_Left ||
	            (keysym == XKB_KEY_Tab && (key->modifiers & FANLIGHT_MODIFIER_SHIFT));
	bool on = keysym == XKB_KEY_Tab || keysym == XKB_KEY_Down || keysym == XKB_KEY_Right;
	if (!(back || on) ||
	    !fanlight_view_has_focus(back && row->resettable ? row->reset : row->toggle)) {
		return false;
	}
	int step = back ? -1 : 1;
	for (int i = (int)row->permission + step; i >= 0 && i < ROWS; i += step) {
		const struct switch_row *next = &row->switches->rows[i];
		if (next->enabled) {
			scroller_reveal(&row->switches->scroller, i);
			fanlight_view_focus(!back && next->resettable ? next->reset : next->toggle);
			return true;
		}
	}
	return false;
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

static struct fanlight_view *add_linear(struct fanlight_view *parent,
                                        enum fanlight_orientation orientation, int spacing)
{
	struct fanlight_view *linear =
		fanlight_linear_create(fanlight_view_get_context(parent), orientation, spacing);
	fanlight_view_set_gravity(linear, orientation == FANLIGHT_VERTICAL
	                                      ? FANLIGHT_GRAVITY_FILL_HORIZONTAL
	                                      : FANLIGHT_GRAVITY_CENTER_VERTICAL);
	return fanlight_view_add(parent, linear);
}

static void add_row(struct switches *switches, uint32_t permission)
{
	static const struct wording suspension = {.trace = trace_pause};
	const struct wording *wording = permission == SUSPENSION ? &suspension : wording_of(permission);
	struct fanlight_context *context = fanlight_view_get_context(switches->view);
	const char *name = permission == SUSPENSION ? C_("an app", "Suspend") : _(wording->name);
	struct switch_row *row = &switches->rows[permission];
	*row = (struct switch_row){switches, permission,
	                           .view = fanlight_linear_create(context, FANLIGHT_HORIZONTAL, 12)};
	fanlight_view_set_gravity(row->view, FANLIGHT_GRAVITY_CENTER_VERTICAL);
	fanlight_view_on_key(scroller_add_row(&switches->scroller, row->view), handle_key, row);
	fanlight_view_set_weight(row->view, 1);
	fanlight_view_add(row->view, wording_create_icon(context, wording, 36));

	struct fanlight_view *lines = add_linear(row->view, FANLIGHT_VERTICAL, 1);
	fanlight_view_set_weight(lines, 1);
	fanlight_text_set(label_add(lines, FANLIGHT_TEXT_BODY, 1), name);
	row->status = label_add(lines, FANLIGHT_TEXT_CAPTION, 1);

	row->reset =
		fanlight_view_add(row->view, fanlight_button_create(context, _("Reset"), change, row));
	fanlight_text_set_style(row->reset, FANLIGHT_TEXT_CAPTION);
	fanlight_view_set_padding(row->reset, 12, 7, 12, 7);
	row->toggle = fanlight_view_add(row->view, fanlight_canvas_create(context, draw_switch, row));
	fanlight_view_set_size(row->toggle, 52, 34);
	fanlight_view_set_background(row->toggle, 0, 17);
	fanlight_view_on_click(row->toggle, change, row);
	fanlight_view_set_role(row->toggle, FANLIGHT_ROLE_SWITCH);
	fanlight_view_set_label(row->toggle, name);
	/* Translators: %s is a permission, such as "Record the screen". */
	g_autofree char *reset = g_strdup_printf(_("Reset “%s”"), name);
	fanlight_view_set_label(row->reset, reset);
}

static void add_heading(struct switches *switches)
{
	struct fanlight_view *row = add_linear(switches->view, FANLIGHT_HORIZONTAL, 12);
	fanlight_view_set_size(row, FANLIGHT_SIZE_MATCH_PARENT, 48);
	icon_add(&switches->icon, row, 36, FANLIGHT_TEXT_TITLE);
	struct fanlight_view *lines = add_linear(row, FANLIGHT_VERTICAL, 1);
	fanlight_view_set_weight(lines, 1);
	switches->heading = label_add(lines, FANLIGHT_TEXT_TITLE, 1);
	switches->subheading = label_add(lines, FANLIGHT_TEXT_CAPTION, 1);
	switches->caveat = label_add(switches->view, FANLIGHT_TEXT_CAPTION, 2);
	fanlight_view_set_padding(switches->caveat, 48, 0, 0, 6);
	fanlight_text_set_color(switches->caveat, FANLIGHT_COLOR_ACCENT);
}

void switches_add(struct switches *switches, struct shell *shell, struct fanlight_view *container)
{
	struct fanlight_view *view = add_linear(container, FANLIGHT_VERTICAL, 0);
	*switches = (struct switches){shell->proxy, .view = view};
	fanlight_view_set_visible(view, false);
	fanlight_view_set_padding(view, 24, 8, 18, 11);
	add_heading(switches);
	switches->scroller = (struct scroller){LEAST_ROW_HEIGHT, ROWS, show_page, .data = switches};
	scroller_add(&switches->scroller, view);
	fanlight_view_set_weight(switches->scroller.view, 1);
	fanlight_view_set_gravity(switches->scroller.view, FANLIGHT_GRAVITY_FILL_VERTICAL);
	for (uint32_t permission = 0; permission < SUSPENSION; permission++) {
		add_row(switches, permission);
	}
	struct fanlight_view *rule = fanlight_frame_create(fanlight_view_get_context(view));
	switches->rule = fanlight_view_add(switches->scroller.column, rule);
	fanlight_view_set_size(rule, FANLIGHT_SIZE_MATCH_PARENT, 1);
	fanlight_view_set_background(rule, FANLIGHT_COLOR_RAISED, 0);
	add_row(switches, SUSPENSION);
	scroller_set_count(&switches->scroller, ROWS);
}
