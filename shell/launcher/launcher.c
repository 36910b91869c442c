#include "shell/launcher/launcher.h"

#include <xkbcommon/xkbcommon-keysyms.h>

#include "shell/launcher/menu.h"
#include "shell/launcher/starting.h"
#include "shell/parts/glyph.h"
#include "shell/parts/label.h"
#include "shell/parts/window.h"

#define WIDTH 380
#define MARGIN 6
#define FIELD_HEIGHT 40
#define FIELD_COLOR 0xff1b212dU
#define MAX_QUERY 200

struct launcher {
	struct shell *shell;
	char *display;
	int top;
	GString *query;

	/* While it is open. */
	struct fanlight_view *view, *typed, *hint, *notice;
	GPtrArray *entries;
	struct menu *menu;
};

void launcher_close(struct launcher *launcher)
{
	g_clear_pointer(&launcher->view, fanlight_view_destroy);
	g_clear_pointer(&launcher->menu, menu_destroy);
	g_clear_pointer(&launcher->entries, g_ptr_array_unref);
	g_string_truncate(launcher->query, 0);
}

static void launch(void *data, const struct entry *entry)
{
	struct launcher *launcher = data;
	starting_launch(launcher->shell, entry, launcher->display);
	launcher_close(launcher);
}

static void show_hint(struct launcher *launcher, bool composing)
{
	label_set(launcher->hint, launcher->query->len || composing ? "" : "Search applications");
}

static bool handle_preedit(void *data, struct fanlight_view *view, const char *text, int begin,
                           int end)
{
	show_hint(data, *text);
	return false;
}

static void search(struct launcher *launcher)
{
	GPtrArray *found = entries_search(launcher->entries, launcher->query->str);
	fanlight_text_set(launcher->typed, launcher->query->str);
	show_hint(launcher, false);
	label_set(launcher->notice,
	          launcher->entries->len ? "No application matches" : "No applications are installed");
	fanlight_view_set_visible(launcher->notice, found->len == 0);
	menu_set_entries(launcher->menu, found);
}

/* Returns whether the key changed the query. */
static bool edit(GString *query, const struct fanlight_key *key)
{
	size_t length = query->len;
	bool control = key->modifiers & FANLIGHT_MODIFIER_CONTROL;
	if (control && (key->keysym == XKB_KEY_BackSpace || key->keysym == XKB_KEY_u)) {
		g_string_truncate(query, 0);
	} else if (key->keysym == XKB_KEY_BackSpace && length > 0) {
		g_string_truncate(query, g_utf8_prev_char(query->str + length) - query->str);
	} else if (!(key->modifiers & ~FANLIGHT_MODIFIER_SHIFT) && length < MAX_QUERY) {
		g_string_append(query, key->text);
	}
	return query->len != length;
}

static bool handle_key(void *data, struct fanlight_view *view, const struct fanlight_key *key)
{
	struct launcher *launcher = data;
	if (key->keysym == XKB_KEY_Escape) {
		launcher_close(launcher);
	} else if (!menu_handle_key(launcher->menu, key) && edit(launcher->query, key)) {
		search(launcher);
	}
	return true;
}

/* The window is modal, so it gets the touches around it, those on the bar's button too. */
static bool handle_touch(void *data, struct fanlight_view *view, const struct fanlight_touch *touch)
{
	struct fanlight_frame bounds = fanlight_view_get_bounds(view);
	if (touch->x < 0 || touch->y < 0 || touch->x >= bounds.width || touch->y >= bounds.height) {
		launcher_close(data);
	}
	return false;
}

static void handle_window(void *data, struct fanlight_view *view, enum fanlight_window_event event)
{
	if (event == FANLIGHT_WINDOW_DETACHED || event == FANLIGHT_WINDOW_UNFOCUSED ||
	    event == FANLIGHT_WINDOW_CLOSE_REQUESTED) {
		launcher_close(data);
	}
}

static void add_field(struct launcher *launcher)
{
	struct fanlight_context *context = launcher->shell->context;
	struct fanlight_view *field =
		fanlight_view_add(launcher->view, fanlight_linear_create(context, FANLIGHT_HORIZONTAL, 1));
	fanlight_view_set_size(field, FANLIGHT_SIZE_MATCH_PARENT, FIELD_HEIGHT);
	fanlight_view_set_background(field, FIELD_COLOR, SHELL_RADIUS);
	fanlight_view_set_gravity(field, FANLIGHT_GRAVITY_CENTER_VERTICAL);
	fanlight_view_set_padding(field, 0, 0, 12, 0);
	glyph_add(field, GLYPH_SEARCH, 48, FIELD_HEIGHT);
	launcher->typed = label_add(field, FANLIGHT_TEXT_BODY, 1);
	struct fanlight_view *caret = fanlight_view_add(field, fanlight_frame_create(context));
	fanlight_view_set_size(caret, 2, 18);
	fanlight_view_set_caret(caret, true);
	fanlight_view_on_preedit(caret, handle_preedit, launcher);
	fanlight_view_set_background(caret, FANLIGHT_COLOR_ACCENT, 0);
	launcher->hint = label_add(field, FANLIGHT_TEXT_BODY, 1);
	fanlight_text_set_color(launcher->hint, FANLIGHT_COLOR_MUTED);
}

static void build(struct launcher *launcher)
{
	struct fanlight_view *view =
		fanlight_linear_create(launcher->shell->context, FANLIGHT_VERTICAL, 8);
	launcher->view = view;
	fanlight_view_set_background(view, FANLIGHT_COLOR_SURFACE, 14);
	fanlight_view_set_shadow(view, true);
	fanlight_view_set_padding(view, 8, 8, 8, 8);
	fanlight_view_set_gravity(view, FANLIGHT_GRAVITY_FILL_HORIZONTAL);
	fanlight_view_on_key(view, handle_key, launcher);
	fanlight_view_on_touch(view, handle_touch, launcher);
	fanlight_view_on_window(view, handle_window, launcher);
	add_field(launcher);
	launcher->menu = menu_create(view, launch, launcher);
	launcher->notice = label_add(view, FANLIGHT_TEXT_BODY, 1);
	fanlight_text_set_color(launcher->notice, FANLIGHT_COLOR_MUTED);
	fanlight_view_set_gravity(launcher->notice, FANLIGHT_GRAVITY_CENTER);
	fanlight_view_set_padding(launcher->notice, 0, 6, 0, 16);
}

void launcher_open(struct launcher *launcher)
{
	if (launcher->view) {
		return;
	}
	launcher->entries = entries_load();
	build(launcher);
	search(launcher);
	struct fanlight_params params =
		window_params(FANLIGHT_TYPE_STATUS_BAR_ADDITIONAL, launcher->display);
	params.gravity = FANLIGHT_GRAVITY_TOP | FANLIGHT_GRAVITY_START;
	params.x = MARGIN;
	params.y = launcher->top + MARGIN;
	params.width = WIDTH;
	params.height = FANLIGHT_SIZE_WRAP_CONTENT;
	if (!window_add(launcher->view, "Launcher", &params)) {
		launcher_close(launcher);
	}
}

void launcher_toggle(struct launcher *launcher, const char *display)
{
	if (!launcher->view && g_strcmp0(display, launcher->display) == 0) {
		launcher_open(launcher);
	} else {
		launcher_close(launcher);
	}
}

struct launcher *launcher_create(struct shell *shell, const char *display, int top)
{
	struct launcher *launcher = g_new0(struct launcher, 1);
	launcher->shell = shell;
	launcher->display = g_strdup(display);
	launcher->top = top;
	launcher->query = g_string_new("");
	return launcher;
}

void launcher_destroy(struct launcher *launcher)
{
	launcher_close(launcher);
	g_string_free(launcher->query, true);
	g_free(launcher->display);
	g_free(launcher);
}
