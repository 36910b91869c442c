#include "shell/launcher/launcher.h"

#include <xkbcommon/xkbcommon-keysyms.h>

#include "shell/launcher/menu.h"
#include "shell/launcher/starting.h"
#include "shell/parts/glyph.h"
#include "shell/parts/label.h"

#define FIELD_HEIGHT 40
#define FIELD_COLOR 0xff1b212dU
#define MAX_QUERY 200

struct launcher {
	struct shell *shell;
	const char *display;
	GString *query;
	struct fanlight_view *typed, *hint, *notice;
	GPtrArray *entries;
	struct menu *menu;
};

static void launch(void *data, const struct entry *entry)
{
	struct launcher *launcher = data;
	starting_launch(launcher->shell, entry, launcher->display);
	panel_close(launcher->shell);
}

static void show_hint(struct launcher *launcher, bool composing)
{
	label_set(launcher->hint, launcher->query->len || composing ? "" : _("Search applications"));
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
	label_set(launcher->notice, launcher->entries->len ? _("No application matches")
	                                                   : _("No applications are installed"));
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

static bool handle_key(void *content, const struct fanlight_key *key)
{
	struct launcher *launcher = content;
	if (!menu_handle_key(launcher->menu, key) && edit(launcher->query, key)) {
		search(launcher);
	}
	return true;
}

static void add_field(struct launcher *launcher, struct fanlight_view *sheet)
{
	struct fanlight_context *context = launcher->shell->context;
	struct fanlight_view *field =
		fanlight_view_add(sheet, fanlight_linear_create(context, FANLIGHT_HORIZONTAL, 1));
	fanlight_view_set_size(field, FANLIGHT_SIZE_MATCH_PARENT, label_scale(context, FIELD_HEIGHT));
	fanlight_view_set_background(field, FIELD_COLOR, SHELL_RADIUS);
	fanlight_view_set_gravity(field, FANLIGHT_GRAVITY_CENTER_VERTICAL);
	fanlight_view_set_padding(field, 0, 0, 12, 0);
	glyph_add(field, GLYPH_SEARCH, 48, FIELD_HEIGHT);
	launcher->typed = label_add(field, FANLIGHT_TEXT_BODY, 1);
	fanlight_view_set_role(launcher->typed, FANLIGHT_ROLE_TEXT_FIELD);
	fanlight_view_set_label(launcher->typed, _("Search applications"));
	struct fanlight_view *caret = fanlight_view_add(field, fanlight_frame_create(context));
	fanlight_view_set_size(caret, 2, label_scale(context, 18));
	fanlight_view_set_caret(caret, true);
	fanlight_view_on_preedit(caret, handle_preedit, launcher);
	fanlight_view_set_background(caret, FANLIGHT_COLOR_ACCENT, 0);
	launcher->hint = label_add(field, FANLIGHT_TEXT_BODY, 1);
	fanlight_text_set_color(launcher->hint, FANLIGHT_COLOR_MUTED);
	/* The field has the same words as its name. */
	fanlight_view_set_role(launcher->hint, FANLIGHT_ROLE_IMAGE);
}

static void *open_launcher(struct shell *shell, struct fanlight_view *sheet, const char *display)
{
	struct launcher *launcher = g_new(struct launcher, 1);
	*launcher = (struct launcher){shell, display, g_string_new(""), .entries = entries_load()};
	add_field(launcher, sheet);
	launcher->menu = menu_create(sheet, launch, launcher);
	launcher->notice = label_add(sheet, FANLIGHT_TEXT_BODY, 2);
	fanlight_view_set_role(launcher->notice, FANLIGHT_ROLE_NOTIFICATION);
	fanlight_text_set_color(launcher->notice, FANLIGHT_COLOR_MUTED);
	fanlight_view_set_gravity(launcher->notice, FANLIGHT_GRAVITY_CENTER);
	fanlight_view_set_padding(launcher->notice, 0, 6, 0, 16);
	search(launcher);
	return launcher;
}

static void close_launcher(void *content)
{
	struct launcher *launcher = content;
	menu_destroy(launcher->menu);
	g_ptr_array_unref(launcher->entries);
	g_string_free(launcher->query, true);
	g_free(launcher);
}

const struct panel_kind launcher_panel = {
	.title = N_("Launcher"),
	.width = 380,
	.gravity = FANLIGHT_GRAVITY_START,
	.open = open_launcher,
	.close = close_launcher,
	.key = handle_key,
};
