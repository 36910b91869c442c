/*
 * The list of packages, and the switches of the chosen one: side by side, or else as two pages. The
 * views are made once and only refilled, so a click or the keyboard's focus survives an update.
 */
#include "shell/permissions/settings.h"

#include <string.h>
#include <xkbcommon/xkbcommon-keysyms.h>

#include "shell/parts/label.h"
#include "shell/parts/narrow.h"
#include "shell/parts/scroller.h"

#define WINDOW_WIDTH 780
#define WINDOW_HEIGHT 588
#define NARROWEST_SIDE_BY_SIDE 500
#define LIST_SHARE 0.37
#define LIST_COLOR 0xff212734
#define LIST_CHARACTERS 26
#define ROW_HEIGHT 40
#define PAGED_ROW_HEIGHT 52
#define ICON_SIZE 24
#define MAX_ROWS 48

struct package {
	struct settings_rights rights;
	bool stale; /* the list that is on its way has not named it yet */
	struct badge *badge;
};

struct row {
	struct fanlight_view *view, *name, *package;
	struct icon icon;
};

struct settings {
	struct shell *shell;
	struct fanlight_activity *activity;
	GPtrArray *packages; /* sorted by name */
	struct package *chosen; /* NULL only if there are none */
	struct wl_callback *listing; /* done when the list is whole */
	struct scroller scroller;
	struct fanlight_view *list, *empty;
	struct row rows[MAX_ROWS];
	struct switches switches;
	bool paged, on_switches;
};

static struct package *package_in_row(const struct settings *settings, int row)
{
	bool shown = scroller_shows(&settings->scroller, row);
	return shown ? settings->packages->pdata[settings->scroller.first + row] : NULL;
}

static void fill(void *data)
{
	struct settings *settings = data;
	for (int i = 0; i < MAX_ROWS; i++) {
		const struct package *package = package_in_row(settings, i);
		struct row *row = &settings->rows[i];
		fanlight_view_set_visible(row->view, package);
		if (package) {
			bool chosen = package == settings->chosen && !settings->paged;
			fanlight_view_set_selected(row->view, chosen);
			icon_set_badge(&row->icon, package->badge);
			wording_set_badge(row->name, row->package, package->badge, LIST_CHARACTERS);
			fanlight_view_set_background(row->view, chosen ? FANLIGHT_COLOR_RAISED : 0, 8);
			fanlight_text_set_color(row->name,
			                        chosen ? FANLIGHT_COLOR_ACCENT : FANLIGHT_COLOR_TEXT);
		}
	}
	if (settings->chosen) {
		switches_show(&settings->switches, settings->chosen->badge, &settings->chosen->rights);
	}
}

static void choose(struct settings *settings, int index)
{
	index = CLAMP(index, 0, settings->scroller.count - 1);
	settings->chosen = settings->packages->pdata[index];
	scroller_reveal(&settings->scroller, index);
	fanlight_view_focus(settings->rows[index - settings->scroller.first].view);
}

static void show_packages(struct settings *settings)
{
	int count = (int)settings->packages->len;
	fanlight_view_set_visible(settings->list, count && !settings->on_switches);
	fanlight_view_set_visible(settings->switches.view,
	                          count && (settings->on_switches || !settings->paged));
	fanlight_view_set_visible(settings->empty, !count);
	scroller_set_count(&settings->scroller, count);
	if (count && !settings->chosen) {
		choose(settings, 0);
	}
}

static void free_package(void *data)
{
	struct package *package = data;
	badge_destroy(package->badge);
	g_free(package);
}

static struct package *find_or_insert(struct settings *settings, const char *name)
{
	GPtrArray *packages = settings->packages;
	for (guint i = 0; i < packages->len; i++) {
		if (strcmp(((struct package *)packages->pdata[i])->badge->package, name) == 0) {
			return packages->pdata[i];
		}
	}
	struct package *package = g_new0(struct package, 1);
	package->badge = badge_create(settings->shell->apps, name);
	guint index = 0;
	while (index < packages->len &&
	       badge_compare(((struct package *)packages->pdata[index])->badge, package->badge) < 0) {
		index++;
	}
	g_ptr_array_insert(packages, (int)index, package);
	return package;
}

void settings_update(struct shell *shell, const char *name, struct settings_rights rights)
{
	struct settings *settings = shell->settings;
	if (!settings) {
		return;
	}
	struct package *package = find_or_insert(settings, name);
	package->rights = rights;
	package->stale = false;
	if (!settings->listing) {
		show_packages(settings);
	}
}

/* The chosen one stays: a click on its switch may be under way, and must not serve another. */
static void handle_listed(void *data, struct wl_callback *callback, uint32_t serial)
{
	struct settings *settings = data;
	g_clear_pointer(&settings->listing, wl_callback_destroy);
	for (guint i = settings->packages->len; i-- > 0;) {
		const struct package *package = settings->packages->pdata[i];
		if (package->stale && package != settings->chosen) {
			g_ptr_array_remove_index(settings->packages, i);
		}
	}
	show_packages(settings);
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

static void turn_page(struct settings *settings, bool to_switches)
{
	settings->on_switches = to_switches;
	show_packages(settings);
	guint index = 0;
	if (to_switches) {
		fanlight_view_focus(settings->switches.back);
	} else if (g_ptr_array_find(settings->packages, settings->chosen, &index)) {
		choose(settings, (int)index);
	}
}

static void go_back(void *settings, struct fanlight_view *view)
{
	turn_page(settings, false);
}

static bool go_back_by_key(void *settings, struct fanlight_view *view,
                           const struct fanlight_key *key)
{
	bool goes = key->keysym == XKB_KEY_Escape || key->keysym == XKB_KEY_XF86Back;
	if (goes) {
		turn_page(settings, false);
	}
	return goes;
}

static void handle_click(void *data, struct fanlight_view *view)
{
	struct settings *settings = data;
	for (int row = 0; row < MAX_ROWS; row++) {
		if (settings->rows[row].view == view) {
			choose(settings, settings->scroller.first + row);
		}
	}
	if (settings->paged) {
		turn_page(settings, true);
	}
}

static bool handle_key(void *data, struct fanlight_view *view, const struct fanlight_key *key)
{
	struct settings *settings = data;
	const struct scroller *scroller = &settings->scroller;
	int distance = scroller_distance(scroller, key->keysym);
	guint index = 0;
	if (distance && g_ptr_array_find(settings->packages, settings->chosen, &index)) {
		choose(settings, (int)index + distance);
	} else if (key->keysym == XKB_KEY_Tab || key->keysym == XKB_KEY_Right) {
		/* The focus moves on from the last row, so the switches are one step away. */
		fanlight_view_focus(settings->rows[MIN(scroller->page, scroller->count) - 1].view);
	}
	return distance;
}

static void add_row(struct settings *settings, struct fanlight_context *context, struct row *row)
{
	row->view = scroller_add_row(&settings->scroller,
	                             fanlight_linear_create(context, FANLIGHT_HORIZONTAL, 10));
	fanlight_view_on_click(row->view, handle_click, settings);
	fanlight_view_set_role(row->view, FANLIGHT_ROLE_LIST_ITEM);
	fanlight_view_set_padding(row->view, 10, 0, 8, 0);
	fanlight_view_set_gravity(row->view, FANLIGHT_GRAVITY_CENTER_VERTICAL);
	icon_add(&row->icon, row->view, ICON_SIZE, FANLIGHT_TEXT_BODY);
	struct fanlight_view *lines =
		fanlight_view_add(row->view, fanlight_linear_create(context, FANLIGHT_VERTICAL, 0));
	fanlight_view_set_weight(lines, 1);
	row->name = label_add(lines, FANLIGHT_TEXT_BODY, 1);
	row->package = label_add(lines, FANLIGHT_TEXT_CAPTION, 1);
}

static void add_list(struct settings *settings, struct fanlight_view *container)
{
	struct fanlight_context *context = fanlight_view_get_context(container);
	settings->list = fanlight_view_add(container, fanlight_frame_create(context));
	fanlight_view_set_weight(settings->list, LIST_SHARE);
	fanlight_view_set_padding(settings->list, 10, 10, 10, 10);
	fanlight_view_set_background(settings->list, LIST_COLOR, 0);
	fanlight_view_set_gravity(settings->list, FANLIGHT_GRAVITY_FILL);
	fanlight_view_on_key(settings->list, handle_key, settings);

	int row_height = settings->paged ? PAGED_ROW_HEIGHT : ROW_HEIGHT;
	settings->scroller = (struct scroller){row_height, MAX_ROWS, fill, .data = settings};
	scroller_add(&settings->scroller, settings->list);
	fanlight_view_set_role(settings->scroller.column, FANLIGHT_ROLE_LIST);
	fanlight_view_set_label(settings->scroller.column, _("Applications"));
	for (int i = 0; i < MAX_ROWS; i++) {
		add_row(settings, context, &settings->rows[i]);
	}
}

static struct fanlight_view *create_content(struct settings *settings)
{
	struct fanlight_context *context = fanlight_activity_get_context(settings->activity);
	bool narrow = narrow_holds(settings->shell, NULL);
	settings->paged = narrow || fanlight_context_get_display_metrics(context).width <
	                                label_scale(context, NARROWEST_SIDE_BY_SIDE);
	struct fanlight_view *content = fanlight_linear_create(context, FANLIGHT_HORIZONTAL, 0);
	fanlight_view_set_gravity(content, FANLIGHT_GRAVITY_FILL_VERTICAL);
	add_list(settings, content);
	switches_add(&settings->switches, settings->shell, content, settings->paged);
	if (settings->paged) {
		fanlight_view_on_click(settings->switches.back, go_back, settings);
		fanlight_view_on_key(settings->switches.view, go_back_by_key, settings);
	}
	if (narrow) {
		fanlight_private_activity_suit_fingers(settings->activity);
	}
	fanlight_view_set_weight(settings->switches.view, 1 - LIST_SHARE);

	settings->empty = fanlight_view_add(
		content, fanlight_text_create(context, _("Apps appear here once they have connected")));
	fanlight_text_set_color(settings->empty, FANLIGHT_COLOR_MUTED);
	fanlight_view_set_gravity(settings->empty, FANLIGHT_GRAVITY_CENTER);
	fanlight_view_set_weight(settings->empty, 1);
	/* Neither shows until the first list has come. */
	fanlight_view_set_visible(settings->empty, false);
	fanlight_view_set_visible(settings->list, false);
	return content;
}

static void handle_create(void *shell, struct fanlight_activity *activity)
{
	struct settings *settings = g_new0(struct settings, 1);
	settings->shell = shell;
	settings->shell->settings = settings;
	settings->activity = activity;
	settings->packages = g_ptr_array_new_with_free_func(free_package);

	struct fanlight_params *params = fanlight_activity_get_params(activity);
	params->width = label_scale(settings->shell->context, WINDOW_WIDTH);
	params->height = label_scale(settings->shell->context, WINDOW_HEIGHT);
	/* This window grants, so it is guarded as the prompt is. */
	params->hide_overlays = true;
	fanlight_activity_set_content_view(activity, create_content(settings));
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
	if (!fanlight_activity_start(shell->app, _("Permissions"), &listener, shell, &error)) {
		shell_log("cannot open the settings: %s", error.message);
	}
}
