/*
 * A page of packages beside the switches of the chosen one. The views are made once and only
 * refilled, so a click or the keyboard's focus survives an update. A switch shows what the
 * compositor last said, never what was asked of it.
 */
#include "shell/settings.h"

#include <math.h>
#include <string.h>

#include "shell/wording.h"

#define WINDOW_WIDTH 780
#define WINDOW_HEIGHT 540
#define LIST_WIDTH 280
#define LIST_COLOR 0xff212734
#define TRACK_COLOR 0xff4a556b
#define SLOTS 10
#define LIST_CHARACTERS 28
#define HEADING_CHARACTERS 90

/* The rows are the permissions, and then this one. */
#define SUSPENSION WORDING_PERMISSIONS

struct package {
	struct settings_rights rights;
	bool stale; /* the list that is on its way has not named it yet */
	char name[];
};

struct row {
	struct settings *settings;
	uint32_t permission;
	bool on;
	struct fanlight_view *view, *status, *reset, *toggle;
};

struct settings {
	struct shell *shell;
	struct fanlight_activity *activity;
	GPtrArray *packages; /* sorted by name */
	struct package *chosen; /* NULL only if there are none */
	int page;
	struct wl_callback *listing; /* done when the list is whole */
	struct fanlight_view *entries[SLOTS], *pager, *previous, *position, *next;
	struct fanlight_view *details, *empty, *heading;
	struct row rows[SUSPENSION + 1];
};

static struct package *package_in_slot(const struct settings *settings, int slot)
{
	guint index = settings->page * SLOTS + slot;
	return index < settings->packages->len ? settings->packages->pdata[index] : NULL;
}

static const char *describe(const struct settings_rights *rights, uint32_t permission)
{
	uint32_t bit = 1U << permission;
	if (permission == SUSPENSION) {
		return "Hides its overlays, and stops its notifications and questions";
	}
	if (rights->undeclared & bit) {
		return "Not declared in its manifest";
	}
	if (rights->lent & bit) {
		return "Allowed this time";
	}
	if (rights->granted & bit) {
		return rights->decided & bit ? "Allowed" : "Allowed by default";
	}
	if (rights->denied & bit) {
		return rights->decided & bit ? "Denied" : "Denied by default";
	}
	return "Asks first";
}

static void fill_row(struct row *row, const struct settings_rights *rights)
{
	uint32_t bit = 1U << row->permission;
	row->on = row->permission == SUSPENSION ? rights->suspended : rights->granted & bit;
	fanlight_text_set(row->status, describe(rights, row->permission));
	fanlight_view_set_enabled(row->view, !(rights->undeclared & bit));
	fanlight_view_set_visible(row->reset,
	                          (rights->decided | rights->lent) & ~rights->undeclared & bit);
	fanlight_view_invalidate(row->toggle);
}

static void fill_list(struct settings *settings)
{
	int pages = MAX(((int)settings->packages->len + SLOTS - 1) / SLOTS, 1);
	settings->page = CLAMP(settings->page, 0, pages - 1);
	for (int slot = 0; slot < SLOTS; slot++) {
		const struct package *package = package_in_slot(settings, slot);
		struct fanlight_view *entry = settings->entries[slot];
		fanlight_view_set_visible(entry, package);
		if (package) {
			bool chosen = package == settings->chosen;
			wording_set_package(entry, package->name, LIST_CHARACTERS);
			fanlight_button_set_style(entry, FANLIGHT_BUTTON_FLAT);
			fanlight_view_set_background(entry, chosen ? FANLIGHT_COLOR_RAISED : 0, 8);
			fanlight_text_set_color(entry, chosen ? FANLIGHT_COLOR_ACCENT : FANLIGHT_COLOR_TEXT);
		}
	}
	char position[32];
	g_snprintf(position, sizeof(position), "%d of %d", settings->page + 1, pages);
	fanlight_text_set(settings->position, position);
	fanlight_view_set_visible(settings->pager, pages > 1);
	fanlight_view_set_enabled(settings->previous, settings->page > 0);
	fanlight_view_set_enabled(settings->next, settings->page < pages - 1);
}

static void fill(struct settings *settings)
{
	if (!settings->chosen) {
		settings->page = 0;
		settings->chosen = package_in_slot(settings, 0);
	}
	fill_list(settings);
	fanlight_view_set_visible(settings->details, settings->chosen);
	fanlight_view_set_visible(settings->empty, !settings->chosen);
	if (settings->chosen) {
		wording_set_package(settings->heading, settings->chosen->name, HEADING_CHARACTERS);
		for (size_t i = 0; i < G_N_ELEMENTS(settings->rows); i++) {
			fill_row(&settings->rows[i], &settings->chosen->rights);
		}
	}
}

static struct package *find_or_insert(GPtrArray *packages, const char *name)
{
	guint index = 0;
	for (; index < packages->len; index++) {
		struct package *package = packages->pdata[index];
		int order = strcmp(package->name, name);
		if (order == 0) {
			return package;
		}
		if (order > 0) {
			break;
		}
	}
	size_t size = strlen(name) + 1;
	struct package *package = g_malloc0(sizeof(*package) + size);
	memcpy(package->name, name, size);
	g_ptr_array_insert(packages, (int)index, package);
	return package;
}

void settings_update(struct shell *shell, const char *name, struct settings_rights rights)
{
	struct settings *settings = shell->settings;
	if (!settings) {
		return;
	}
	struct package *package = find_or_insert(settings->packages, name);
	package->rights = rights;
	package->stale = false;
	if (!settings->listing) {
		fill(settings);
	}
}

static void handle_listed(void *data, struct wl_callback *callback, uint32_t serial)
{
	struct settings *settings = data;
	g_clear_pointer(&settings->listing, wl_callback_destroy);
	if (settings->chosen && settings->chosen->stale) {
		settings->chosen = NULL;
	}
	for (guint i = settings->packages->len; i-- > 0;) {
		if (((struct package *)settings->packages->pdata[i])->stale) {
			g_ptr_array_remove_index(settings->packages, i);
		}
	}
	fill(settings);
}

static void handle_resume(void *data, struct fanlight_activity *activity)
{
	static const struct wl_callback_listener listener = {handle_listed};
	struct settings *settings = ((struct shell *)data)->settings;
	if (settings->listing) {
		return;
	}
	for (guint i = 0; i < settings->packages->len; i++) {
		((struct package *)settings->packages->pdata[i])->stale = true;
	}
	fanlight_shell_v1_list_packages(settings->shell->proxy);
	settings->listing = wl_display_sync(fanlight_app_get_display(settings->shell->app));
	wl_callback_add_listener(settings->listing, &listener, settings);
}

static void choose(void *data, struct fanlight_view *entry)
{
	struct settings *settings = data;
	for (int slot = 0; slot < SLOTS; slot++) {
		if (settings->entries[slot] == entry) {
			settings->chosen = package_in_slot(settings, slot);
		}
	}
	fill(settings);
}

static void turn_page(void *data, struct fanlight_view *button)
{
	struct settings *settings = data;
	settings->page += button == settings->next ? 1 : -1;
	fill(settings);
}

static void change(void *data, struct fanlight_view *control)
{
	const struct row *row = data;
	struct fanlight_shell_v1 *proxy = row->settings->shell->proxy;
	const char *package = row->settings->chosen->name;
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
	const struct row *row = data;
	cairo_translate(cr, width / 2, height / 2);
	cairo_arc(cr, -9, 0, 11, M_PI_2, -M_PI_2);
	cairo_arc(cr, 9, 0, 11, -M_PI_2, M_PI_2);
	fanlight_cairo_set_color(cr, row->on ? FANLIGHT_COLOR_ACCENT : TRACK_COLOR);
	cairo_fill(cr);
	cairo_arc(cr, row->on ? 9 : -9, 0, 7.5, 0, 2 * M_PI);
	fanlight_cairo_set_color(cr, row->on ? FANLIGHT_COLOR_ON_ACCENT : FANLIGHT_COLOR_MUTED);
	cairo_fill(cr);
}

static void trace_pause(cairo_t *cr)
{
	cairo_rectangle(cr, -6, -7, 4, 14);
	cairo_rectangle(cr, 2, -7, 4, 14);
}

static struct fanlight_view *add_line(struct fanlight_view *parent, const char *string,
                                      enum fanlight_text_style style)
{
	struct fanlight_view *text = fanlight_text_create(fanlight_view_get_context(parent), string);
	fanlight_text_set_style(text, style);
	fanlight_text_set_max_lines(text, 1);
	return fanlight_view_add(parent, text);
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

static void add_row(struct settings *settings, uint32_t permission)
{
	static const struct wording suspension = {.name = "Suspend", .trace = trace_pause};
	const struct wording *wording = permission == SUSPENSION ? &suspension : wording_of(permission);
	struct fanlight_context *context = fanlight_view_get_context(settings->details);
	struct row *row = &settings->rows[permission];
	*row = (struct row){settings, permission,
	                    .view = add_linear(settings->details, FANLIGHT_HORIZONTAL, 12)};
	fanlight_view_set_weight(row->view, 1);
	fanlight_view_add(row->view, wording_create_icon(context, wording, 36));

	struct fanlight_view *lines = add_linear(row->view, FANLIGHT_VERTICAL, 1);
	fanlight_view_set_weight(lines, 1);
	add_line(lines, wording->name, FANLIGHT_TEXT_BODY);
	row->status = add_line(lines, NULL, FANLIGHT_TEXT_CAPTION);

	row->reset =
		fanlight_view_add(row->view, fanlight_button_create(context, "Reset", change, row));
	fanlight_text_set_style(row->reset, FANLIGHT_TEXT_CAPTION);
	fanlight_view_set_padding(row->reset, 12, 7, 12, 7);
	row->toggle = fanlight_view_add(row->view, fanlight_canvas_create(context, draw_switch, row));
	fanlight_view_set_size(row->toggle, 52, 34);
	fanlight_view_set_background(row->toggle, 0, 17);
	fanlight_view_on_click(row->toggle, change, row);
}

static void add_details(struct settings *settings, struct fanlight_view *parent)
{
	struct fanlight_context *context = fanlight_view_get_context(parent);
	settings->empty = add_line(parent, "No app has connected yet", FANLIGHT_TEXT_BODY);
	fanlight_text_set_color(settings->empty, FANLIGHT_COLOR_MUTED);
	fanlight_view_set_gravity(settings->empty, FANLIGHT_GRAVITY_CENTER);
	fanlight_view_set_weight(settings->empty, 1);

	settings->details = add_linear(parent, FANLIGHT_VERTICAL, 0);
	fanlight_view_set_weight(settings->details, 1);
	fanlight_view_set_padding(settings->details, 24, 8, 18, 11);
	settings->heading = add_line(settings->details, NULL, FANLIGHT_TEXT_TITLE);
	fanlight_text_set_max_lines(settings->heading, 2);
	fanlight_view_set_size(settings->heading, FANLIGHT_SIZE_MATCH_PARENT, 48);
	fanlight_view_set_gravity(settings->heading, FANLIGHT_GRAVITY_CENTER_VERTICAL);
	for (uint32_t permission = 0; permission < SUSPENSION; permission++) {
		add_row(settings, permission);
	}
	struct fanlight_view *rule =
		fanlight_view_add(settings->details, fanlight_frame_create(context));
	fanlight_view_set_size(rule, FANLIGHT_SIZE_MATCH_PARENT, 1);
	fanlight_view_set_background(rule, FANLIGHT_COLOR_RAISED, 0);
	add_row(settings, SUSPENSION);
}

static void add_list(struct settings *settings, struct fanlight_view *parent)
{
	struct fanlight_context *context = fanlight_view_get_context(parent);
	struct fanlight_view *list = add_linear(parent, FANLIGHT_VERTICAL, 2);
	fanlight_view_set_size(list, LIST_WIDTH, FANLIGHT_SIZE_MATCH_PARENT);
	fanlight_view_set_padding(list, 12, 12, 12, 12);
	fanlight_view_set_background(list, LIST_COLOR, 0);
	/* The slots share the height, so a page fits into a window of any size. */
	for (int slot = 0; slot <= SLOTS; slot++) {
		struct fanlight_view *room = fanlight_view_add(list, fanlight_frame_create(context));
		fanlight_view_set_weight(room, 1);
		fanlight_view_set_gravity(room, FANLIGHT_GRAVITY_FILL);
		if (slot < SLOTS) {
			settings->entries[slot] =
				fanlight_view_add(room, fanlight_button_create(context, NULL, choose, settings));
			fanlight_view_set_padding(settings->entries[slot], 12, 0, 8, 0);
		} else {
			settings->pager = add_linear(room, FANLIGHT_HORIZONTAL, 8);
		}
	}
	settings->previous = fanlight_view_add(
		settings->pager, fanlight_button_create(context, "Back", turn_page, settings));
	settings->position = add_line(settings->pager, NULL, FANLIGHT_TEXT_CAPTION);
	fanlight_view_set_weight(settings->position, 1);
	fanlight_view_set_gravity(settings->position, FANLIGHT_GRAVITY_CENTER);
	settings->next = fanlight_view_add(
		settings->pager, fanlight_button_create(context, "Next", turn_page, settings));
}

static void handle_create(void *shell, struct fanlight_activity *activity)
{
	struct settings *settings = g_new0(struct settings, 1);
	settings->shell = shell;
	settings->shell->settings = settings;
	settings->activity = activity;
	settings->packages = g_ptr_array_new_with_free_func(g_free);

	struct fanlight_params *params = fanlight_activity_get_params(activity);
	params->width = WINDOW_WIDTH;
	params->height = WINDOW_HEIGHT;
	params->hide_overlays = true;

	struct fanlight_view *content =
		fanlight_linear_create(fanlight_activity_get_context(activity), FANLIGHT_HORIZONTAL, 0);
	fanlight_view_set_gravity(content, FANLIGHT_GRAVITY_FILL_VERTICAL);
	add_list(settings, content);
	add_details(settings, content);
	fill(settings);
	fanlight_view_set_visible(settings->empty, false);
	fanlight_activity_set_content_view(activity, content);
}

static void handle_destroy(void *data, struct fanlight_activity *activity)
{
	struct settings *settings = g_steal_pointer(&((struct shell *)data)->settings);
	if (settings) {
		g_clear_pointer(&settings->listing, wl_callback_destroy);
		g_ptr_array_unref(settings->packages);
		g_free(settings);
	}
}

void settings_open(struct shell *shell)
{
	static const struct fanlight_activity_listener listener = {
		.create = handle_create,
		.resume = handle_resume,
		.destroy = handle_destroy,
	};
	if (shell->settings) {
		fanlight_activity_finish(shell->settings->activity);
	}
	struct fanlight_error error;
	if (!fanlight_activity_start(shell->app, "Permissions", &listener, shell, &error)) {
		shell_log("cannot open the settings: %s", error.message);
	}
}
