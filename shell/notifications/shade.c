#include "shell/notifications/shade.h"

#include "client/views/scroll.h"
#include "shell/notifications/item.h"
#include "shell/notifications/rotation_lock.h"
#include "shell/parts/glyph.h"
#include "shell/parts/label.h"
#include "shell/parts/linear.h"
#include "shell/parts/toggle.h"

#define FOLDED_ITEMS 3 /* of an app, until the user asks for the rest */
#define MAX_APPS 40
#define BODY_LINES 8

enum control {
	CONTROL_SILENCE,
	CONTROL_CLEAR,
	CONTROL_TOASTS,
	CONTROL_MORE,
	CONTROL_COUNT
};

/* One app's part of the list. */
struct section {
	struct shade *shade;
	struct badge *badge;
	struct icon icon;
	struct fanlight_view *view, *list, *controls[CONTROL_COUNT];
	GPtrArray *items; /* struct row, from the top down */
};

struct row {
	uint32_t id;
	struct item *item;
};

struct shade {
	struct shell *shell;
	struct inbox *inbox;
	struct fanlight_view *quiet, *clear, *notice, *notice_text, *scroll, *column, *empty;
	struct fanlight_view *rotation;
	GPtrArray *sections; /* from the top down */
	char *unfolded, *silenced; /* packages, or NULL */
};

static void silence(struct section *section)
{
	struct shade *shade = section->shade;
	g_autofree char *text = g_strdup_printf(_("%s is silenced."), section->badge->name);
	g_free(shade->silenced);
	shade->silenced = g_strdup(section->badge->package);
	label_set(shade->notice_text, text);
	fanlight_view_set_visible(shade->notice, true);
	fanlight_shell_v1_set_permission(shade->shell->proxy, shade->silenced,
	                                 FANLIGHT_PERMISSION_NOTIFICATIONS,
	                                 FANLIGHT_PERMISSION_STATE_DENIED);
}

static void undo_silence(void *data, struct fanlight_view *view)
{
	const struct shade *shade = data;
	fanlight_shell_v1_set_permission(shade->shell->proxy, shade->silenced,
	                                 FANLIGHT_PERMISSION_NOTIFICATIONS,
	                                 FANLIGHT_PERMISSION_STATE_ASK);
	fanlight_view_set_visible(shade->notice, false);
}

static void use_control(void *data, struct fanlight_view *view)
{
	struct section *section = data;
	struct shade *shade = section->shade;
	const char *package = section->badge->package;
	if (view == section->controls[CONTROL_SILENCE]) {
		silence(section);
	} else if (view == section->controls[CONTROL_CLEAR]) {
		fanlight_shell_notifications_v1_clear(shade->inbox->proxy, package);
	} else if (view == section->controls[CONTROL_TOASTS]) {
		fanlight_shell_notifications_v1_clear_toasts(shade->inbox->proxy, package);
	} else {
		bool was_unfolded = g_strcmp0(shade->unfolded, package) == 0;
		g_free(shade->unfolded);
		shade->unfolded = was_unfolded ? NULL : g_strdup(package);
		inbox_announce_change(shade->inbox);
	}
}

static void free_row(void *data)
{
	struct row *row = data;
	item_destroy(row->item);
	g_free(row);
}

static void free_section(void *data)
{
	struct section *section = data;
	g_ptr_array_unref(section->items);
	g_free(section);
}

static struct fanlight_view *add_symbol(struct section *section, struct fanlight_view *heading,
                                        enum glyph glyph, char *label)
{
	struct fanlight_view *view = item_make_button(
		glyph_add(heading, glyph, FITTING_TARGET, FITTING_TARGET), label, use_control, section);
	g_free(label);
	return view;
}

/* An app that comes while the shade is open goes to the end, so that nothing moves. */
static struct section *section_for(struct shade *shade, const char *package)
{
	struct badge *badge = inbox_badge(shade->inbox, package);
	for (guint i = 0; i < shade->sections->len; i++) {
		if (((struct section *)shade->sections->pdata[i])->badge == badge) {
			return shade->sections->pdata[i];
		}
	}
	struct section *section = g_new(struct section, 1);
	*section = (struct section){shade, badge, .items = g_ptr_array_new_with_free_func(free_row)};
	section->view = linear_add(shade->column, FANLIGHT_VERTICAL, 0);
	struct fanlight_view *heading = linear_add(section->view, FANLIGHT_HORIZONTAL, 0);
	struct fanlight_view **controls = section->controls;
	fanlight_view_set_padding(heading, 8, 0, 0, 0);
	item_add_sender(heading, &section->icon, badge);
	controls[CONTROL_SILENCE] = add_symbol(section, heading, GLYPH_SILENT_BELL,
	                                       g_strdup_printf(_("Silence %s"), badge->name));
	controls[CONTROL_CLEAR] = add_symbol(section, heading, GLYPH_CROSS,
	                                     g_strdup_printf(_("Dismiss all from %s"), badge->name));
	section->list = linear_add(section->view, FANLIGHT_VERTICAL, 4);
	fanlight_view_set_role(section->list, FANLIGHT_ROLE_LIST);
	struct fanlight_view *foot = linear_add(section->view, FANLIGHT_HORIZONTAL, 0);
	controls[CONTROL_MORE] = item_add_button(foot, "", use_control, section);
	controls[CONTROL_TOASTS] = item_add_button(foot, "", use_control, section);
	g_ptr_array_add(shade->sections, section);
	return section;
}

static bool is_among(const struct row *row, const GPtrArray *notes, guint count)
{
	for (guint i = 0; i < count; i++) {
		if (((const struct note *)notes->pdata[i])->id == row->id) {
			return true;
		}
	}
	return false;
}

/* Views can only be appended, so those that must come after a new one are added again. */
static void insert_row(struct section *section, guint index, uint32_t id)
{
	struct row *row = g_new(struct row, 1);
	*row = (struct row){id, item_create(section->shade->shell, section->list)};
	for (guint i = index; i < section->items->len; i++) {
		const struct item *item = ((struct row *)section->items->pdata[i])->item;
		bool focused = item_has_focus(item);
		fanlight_view_remove(item_view(item));
		fanlight_view_add(section->list, item_view(item));
		if (focused) {
			item_focus(item);
		}
	}
	g_ptr_array_insert(section->items, (int)index, row);
}

static struct row *row_at(const struct section *section, guint index)
{
	return section->items->pdata[index];
}

/* Keeps the views of those that stay. The focus passes from one that goes to its neighbour. */
static void show_items(struct section *section, const GPtrArray *notes, guint count)
{
	int lost_focus = -1;
	for (guint i = section->items->len; i-- > 0;) {
		if (!is_among(row_at(section, i), notes, count)) {
			lost_focus = item_has_focus(row_at(section, i)->item) ? (int)i : lost_focus;
			fanlight_view_destroy(item_view(row_at(section, i)->item));
			g_ptr_array_remove_index(section->items, i);
		}
	}
	for (guint i = 0; i < count; i++) {
		const struct note *note = notes->pdata[i];
		if (i == section->items->len || row_at(section, i)->id != note->id) {
			insert_row(section, i, note->id);
		}
		item_show(row_at(section, i)->item, note, BODY_LINES);
	}
	if (lost_focus >= 0 && count > 0) {
		item_focus(row_at(section, MIN((guint)lost_focus, count - 1))->item);
	}
}

static void show_group(struct section *section, const struct group *group)
{
	struct fanlight_view **controls = section->controls;
	guint count = group->notes->len, more = MAX(count, FOLDED_ITEMS) - FOLDED_ITEMS;
	bool unfolded = g_strcmp0(section->shade->unfolded, group->package) == 0;
	show_items(section, group->notes, unfolded ? count : count - more);

	g_autofree char *rest = g_strdup_printf(ngettext("Show %u more", "Show %u more", more), more);
	g_autofree char *toasts = g_strdup_printf(
		ngettext("Clear %u queued toast", "Clear %u queued toasts", group->toasts), group->toasts);
	label_set(controls[CONTROL_MORE], !more ? "" : unfolded ? _("Show fewer") : rest);
	label_set(controls[CONTROL_TOASTS], group->toasts ? toasts : "");
	fanlight_view_set_visible(controls[CONTROL_CLEAR], count > 0);
	fanlight_view_set_visible(controls[CONTROL_SILENCE],
	                          !g_str_equal(group->package, BADGE_SHELL_PACKAGE));
}

static void update(void *data)
{
	struct shade *shade = data;
	g_autoptr(GPtrArray) groups = inbox_group(shade->inbox);
	g_autoptr(GPtrArray) wanted = g_ptr_array_new();
	for (guint i = 0; i < MIN(groups->len, MAX_APPS); i++) {
		const struct group *group = groups->pdata[i];
		struct section *section = section_for(shade, group->package);
		show_group(section, group);
		g_ptr_array_add(wanted, section);
	}
	for (guint i = shade->sections->len; i-- > 0;) {
		const struct section *section = shade->sections->pdata[i];
		if (!g_ptr_array_find(wanted, section, NULL)) {
			fanlight_view_destroy(section->view);
			g_ptr_array_remove_index(shade->sections, i);
		}
	}
	fanlight_view_set_visible(shade->empty, groups->len == 0);
	fanlight_view_set_visible(shade->scroll, groups->len > 0);
	fanlight_view_set_visible(shade->clear, shade->inbox->notes->len > 0);
	fanlight_view_set_selected(shade->quiet, shade->inbox->quiet);
	fanlight_view_invalidate(shade->quiet);
	rotation_lock_update(shade->inbox, shade->rotation);
}

static void toggle_quiet(void *data, struct fanlight_view *view)
{
	struct inbox *inbox = data;
	inbox->quiet = !inbox->quiet;
	fanlight_shell_notifications_v1_set_quiet(inbox->proxy, inbox->quiet);
}

static void clear_all(void *data, struct fanlight_view *view)
{
	fanlight_shell_notifications_v1_clear(((struct inbox *)data)->proxy, NULL);
}

static void draw_switch(void *data, cairo_t *cr, double width, double height)
{
	cairo_translate(cr, width / 2, height / 2);
	toggle_draw(cr, ((const struct inbox *)data)->quiet);
}

static void add_top(struct shade *shade, struct fanlight_view *sheet)
{
	struct fanlight_context *context = shade->shell->context;
	struct fanlight_view *top = linear_add(sheet, FANLIGHT_HORIZONTAL, 0);
	shade->quiet = linear_add(top, FANLIGHT_HORIZONTAL, 10);
	fanlight_view_set_padding(shade->quiet, 8, 0, 10, 0);
	fanlight_view_set_background(shade->quiet, 0, SHELL_RADIUS);
	fanlight_view_set_role(shade->quiet, FANLIGHT_ROLE_SWITCH);
	fanlight_view_on_click(shade->quiet, toggle_quiet, shade->inbox);
	fanlight_view_set_size(
		fanlight_view_add(shade->quiet, fanlight_canvas_create(context, draw_switch, shade->inbox)),
		40, FITTING_TARGET);
	label_set(label_add(shade->quiet, FANLIGHT_TEXT_BODY, 1), _("Do not disturb"));
	fanlight_view_set_weight(fanlight_view_add(top, fanlight_frame_create(context)), 1);
	shade->clear = item_add_button(top, _("Clear all"), clear_all, shade->inbox);

	shade->notice = linear_add(sheet, FANLIGHT_HORIZONTAL, 8);
	fanlight_view_set_padding(shade->notice, 8, 0, 0, 0);
	fanlight_view_set_visible(shade->notice, false);
	shade->notice_text = label_add(shade->notice, FANLIGHT_TEXT_BODY, 2);
	fanlight_view_set_weight(shade->notice_text, 1);
	item_add_button(shade->notice, _("Undo"), undo_silence, shade);
}

static void *open_shade(struct shell *shell, struct fanlight_view *sheet, const char *display)
{
	struct shade *shade = g_new(struct shade, 1);
	*shade = (struct shade){shell, shell->inbox,
	                        .sections = g_ptr_array_new_with_free_func(free_section)};
	shade->rotation = rotation_lock_add(shade->inbox, sheet);
	add_top(shade, sheet);
	shade->scroll = fanlight_view_add(sheet, fanlight_private_scroll_create(shell->context, 0));
	shade->column = linear_add(shade->scroll, FANLIGHT_VERTICAL, 4);
	shade->empty = label_add(sheet, FANLIGHT_TEXT_BODY, 1);
	label_set(shade->empty, _("No notifications"));
	fanlight_text_set_color(shade->empty, FANLIGHT_COLOR_MUTED);
	fanlight_view_set_gravity(shade->empty, FANLIGHT_GRAVITY_CENTER);
	fanlight_view_set_padding(shade->empty, 0, 24, 0, 36);
	update(shade);
	inbox_watch(shade->inbox, update, shade);
	/* The cards make way, and come back when it closes. */
	shade->inbox->in_shade = true;
	inbox_announce_change(shade->inbox);
	return shade;
}

static void close_shade(void *content)
{
	struct shade *shade = content;
	inbox_unwatch(shade->inbox, shade);
	shade->inbox->in_shade = false;
	inbox_announce_change(shade->inbox);
	g_ptr_array_unref(shade->sections);
	g_free(shade->unfolded);
	g_free(shade->silenced);
	g_free(shade);
}

const struct panel_kind shade_panel = {
	.title = N_("Notifications"),
	.width = 400,
	.gravity = FANLIGHT_GRAVITY_END,
	.open = open_shade,
	.close = close_shade,
};
