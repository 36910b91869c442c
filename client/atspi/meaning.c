#include "client/atspi/meaning.h"

bool meaning_window_shows(const struct root *root)
{
	const struct fanlight_view *top = root->tree.top;
	bool is_backdrop = root->params.type == FANLIGHT_TYPE_WALLPAPER &&
	                   (root->params.flags & FANLIGHT_FLAG_NOT_TOUCHABLE);
	return root->mapped && !root->dying && !top->hidden && !top->hollow && !is_backdrop &&
	       (!root->window ||
	        fanlight_window_get_hidden_by(root->window) == FANLIGHT_HIDDEN_BY_NONE);
}

/* These are the windows that policy/showing/sensitive.c keeps from virtual devices. */
bool meaning_window_is_guarded(const struct root *root)
{
	return root->params.hide_overlays || root->params.type == FANLIGHT_TYPE_STATUS_BAR_SUB_PANEL;
}

AtkRole meaning_window_role(const struct root *root)
{
	enum fanlight_role role = root->tree.top->role;
	return role == FANLIGHT_ROLE_DIALOG  ? ATK_ROLE_DIALOG
	       : role == FANLIGHT_ROLE_ALERT ? ATK_ROLE_ALERT
	                                     : ATK_ROLE_FRAME;
}

static bool is_in_menu(const struct fanlight_view *view)
{
	return view && (view->role == FANLIGHT_ROLE_MENU || is_in_menu(view->parent));
}

static bool has_words(const struct fanlight_view *view)
{
	const char *text = fanlight_text_get(view);
	return text && *text && !view_is_symbol(view);
}

AtkRole meaning_role(const struct fanlight_view *view)
{
	switch (view->role) {
	case FANLIGHT_ROLE_DIALOG:
	case FANLIGHT_ROLE_ALERT:
		return view->parent ? ATK_ROLE_PANEL : ATK_ROLE_INVALID;
	case FANLIGHT_ROLE_NOTIFICATION:
		return ATK_ROLE_NOTIFICATION;
	case FANLIGHT_ROLE_HEADING:
		return ATK_ROLE_HEADING;
	case FANLIGHT_ROLE_IMAGE:
		return view->label ? ATK_ROLE_IMAGE : ATK_ROLE_INVALID;
	case FANLIGHT_ROLE_LIST:
		return ATK_ROLE_LIST_BOX;
	case FANLIGHT_ROLE_LIST_ITEM:
		return ATK_ROLE_LIST_ITEM;
	case FANLIGHT_ROLE_MENU:
		return ATK_ROLE_MENU;
	case FANLIGHT_ROLE_MENU_ITEM:
		return ATK_ROLE_MENU_ITEM;
	case FANLIGHT_ROLE_PROGRESS_BAR:
		return ATK_ROLE_PROGRESS_BAR;
	case FANLIGHT_ROLE_SWITCH:
		return is_in_menu(view) ? ATK_ROLE_CHECK_MENU_ITEM : ATK_ROLE_TOGGLE_BUTTON;
	case FANLIGHT_ROLE_TAB:
		return ATK_ROLE_PAGE_TAB;
	case FANLIGHT_ROLE_TAB_LIST:
		return ATK_ROLE_PAGE_TAB_LIST;
	case FANLIGHT_ROLE_TEXT_FIELD:
		return ATK_ROLE_ENTRY;
	case FANLIGHT_ROLE_TOOL_BAR:
		return ATK_ROLE_TOOL_BAR;
	case FANLIGHT_ROLE_AUTO:
		break;
	}
	const struct root *root = NULL;
	root = view->tree ? wl_container_of(view->tree, root, tree) : NULL;
	if (root && root->params.type == FANLIGHT_TYPE_TOAST) {
		return ATK_ROLE_NOTIFICATION;
	}
	if (view_is_clickable(view)) {
		return view->skips_focus ? ATK_ROLE_INVALID : ATK_ROLE_PUSH_BUTTON;
	}
	return has_words(view) || (view->label && view->parent) ? ATK_ROLE_LABEL : ATK_ROLE_INVALID;
}

enum node_kind meaning_kind(AtkRole role)
{
	if (role == ATK_ROLE_LIST_BOX || role == ATK_ROLE_PAGE_TAB_LIST) {
		return NODE_LIST;
	}
	return role == ATK_ROLE_ENTRY ? NODE_FIELD : NODE_PLAIN;
}

bool meaning_absorbs_text(AtkRole role)
{
	return meaning_kind(role) != NODE_LIST && role != ATK_ROLE_PANEL && role != ATK_ROLE_MENU &&
	       role != ATK_ROLE_TOOL_BAR;
}

uint64_t meaning_states(const struct fanlight_view *view, AtkRole role)
{
	uint64_t states = view_is_clickable(view) ? NODE_STATE(FOCUSABLE) : 0;
	if (view->role == FANLIGHT_ROLE_SWITCH) {
		states |= NODE_STATE(CHECKABLE) | (view->selected ? NODE_STATE(CHECKED) : 0);
	} else if (role == ATK_ROLE_LIST_ITEM || role == ATK_ROLE_PAGE_TAB) {
		states |= NODE_STATE(FOCUSABLE) | NODE_STATE(SELECTABLE) |
		          (view->selected ? NODE_STATE(SELECTED) : 0);
	} else if (role == ATK_ROLE_ENTRY) {
		states |= NODE_STATE(FOCUSABLE) | NODE_STATE(EDITABLE) | NODE_STATE(SINGLE_LINE);
	}
	return states;
}

/* The marks that only steer the direction of text or its line breaks are left out. */
static void append_words(GString *all, const char *words)
{
	g_string_append(all, all->len ? " " : "");
	for (; *words; words = g_utf8_next_char(words)) {
		gunichar character = g_utf8_get_char(words);
		if (character != u'\u200b' && character != u'\u200e') {
			g_string_append_unichar(all, character);
		}
	}
}

/* A notification is read without the focus, so its text takes in that of its buttons. */
static void collect_text(const struct fanlight_view *view, bool with_buttons, GString *all)
{
	if (has_words(view)) {
		append_words(all, fanlight_text_get(view));
	}
	const struct fanlight_view *child;
	view_each_child (child, view) {
		/* A notification would be read again at each step of its progress. */
		if (child->hidden || child->role == FANLIGHT_ROLE_PROGRESS_BAR ||
		    (view_is_clickable(child) && (!with_buttons || child->label))) {
			continue;
		}
		if (child->label) {
			append_words(all, child->label);
		} else if (child->role != FANLIGHT_ROLE_IMAGE) {
			collect_text(child, with_buttons, all);
		}
	}
}

char *meaning_text(const struct fanlight_view *view)
{
	GString *all = g_string_new("");
	collect_text(view, view->role == FANLIGHT_ROLE_NOTIFICATION, all);
	return g_string_free(all, FALSE);
}

char *meaning_name(const struct fanlight_view *view, AtkRole role)
{
	if (view->label || role == ATK_ROLE_ENTRY || !meaning_absorbs_text(role)) {
		return g_strdup(view->label ? view->label : "");
	}
	return meaning_text(view);
}
