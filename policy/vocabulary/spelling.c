#include "policy/vocabulary/spelling.h"

#include <ctype.h>

const char *spelling_result(enum result result)
{
	static const char *const names[] = {
		"okay",
		"bad_app_token",
		"bad_subwindow_token",
		"not_app_token",
		"app_exiting",
		"duplicate_add",
		"starting_not_needed",
		"multiple_singleton",
		"permission_denied",
		"invalid_display",
		"invalid_type",
		"invalid_user",
	};
	return names[-result];
}

const char *spelling_reason(enum reason reason)
{
	static const char *const names[] = {
		"none",        "missing",      "unknown",      "revoked", "wrong_kind", "nested_sub_window",
		"not_granted", "not_declared", "limit",        "exists",  "fixed",      "suspended",
		"other_user",  "rule",         "not_in_front",
	};
	return names[reason];
}

const char *spelling_permission(enum permission permission)
{
	static const char *const names[] = {
		"overlay",   "lock-screen",   "system", "capture",   "input",
		"clipboard", "notifications", "pin",    "shortcuts",
	};
	return names[permission];
}

const char *spelling_permission_state(enum permission_state state)
{
	static const char *const names[] = {
		"ask",
		"granted",
		"denied",
	};
	return names[state];
}

const char *spelling_hidden_by(enum hidden_by hidden_by)
{
	static const char *const names[] = {
		"none", "not_drawn", "parent",     "permission",   "suspended", "hide_overlays", "keyguard",
		"user", "minimized", "fullscreen", "input_method", "wallpaper", "workspace",
	};
	return names[hidden_by];
}

const char *spelling_importance(enum importance importance)
{
	static const char *const names[] = {
		"background",
		"perceptible",
		"visible",
		"foreground",
	};
	return names[importance];
}

const char *spelling_removal(enum removal removal)
{
	static const char *const names[] = {
		"requested",   "activity_finished", "parent_removed",  "token_revoked",
		"toast_ended", "activity_drawn",    "display_removed", "not_started",
	};
	return names[removal];
}

const char *spelling_cancellation(enum cancellation cancellation)
{
	static const char *const names[] = {
		"requested",
		"replaced",
		"not_drawn",
		"blocked",
	};
	return names[cancellation];
}

const char *spelling_flag(int bit)
{
	static const char *const names[] = {
		"allow_lock_while_screen_on",
		"dim_behind",
		"blur_behind",
		"not_focusable",
		"not_touchable",
		"not_touch_modal",
		"touchable_when_waking",
		"keep_screen_on",
		"layout_in_screen",
		"layout_no_limits",
		"fullscreen",
		"force_not_fullscreen",
		"dither",
		"secure",
		"scaled",
		"ignore_cheek_presses",
		"layout_inset_decor",
		"alt_focusable_im",
		"watch_outside_touch",
		"show_when_locked",
		"show_wallpaper",
		"turn_screen_on",
		"dismiss_keyguard",
		"split_touch",
		"hardware_accelerated",
		"layout_in_overscan",
		"translucent_status",
		"translucent_navigation",
		"local_focus_mode",
		"slippery",
		"layout_attached_in_decor",
		"draws_system_bar_backgrounds",
	};
	return names[bit];
}

static bool spelled_as(const char *typed, const char *name)
{
	while (*name && (*typed == '_' ? '-' : tolower((unsigned char)*typed)) == *name) {
		typed++;
		name++;
	}
	return !*name && !*typed;
}

bool spelling_parse_permission(const char *name, enum permission *permission)
{
	for (*permission = 0; *permission < PERMISSION_COUNT; (*permission)++) {
		if (spelled_as(name, spelling_permission(*permission))) {
			return true;
		}
	}
	return false;
}
