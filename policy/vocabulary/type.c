#include "policy/vocabulary/type.h"

#include <inttypes.h>
#include <stdio.h>

#include "util/count.h"

static const struct type types[] = {
	/* name, value, layer, system layer, rank, traits */
	{"base_application", 1, 2, 2, -1, 0},
	{"application", 2, 2, 2, 0, 0},
	{"application_starting", 3, 2, 2, 1, ALL_USERS},
	{"drawn_application", 4, 2, 2, 0, 0},
	{"application_panel", 1000, 0, 0, 1, 0},
	{"application_media", 1001, 0, 0, -2, 0},
	{"application_sub_panel", 1002, 0, 0, 2, 0},
	{"application_attached_dialog", 1003, 0, 0, 1, PLACED_AS_DIALOG},
	{"application_media_overlay", 1004, 0, 0, -1, 0},
	{"application_above_sub_panel", 1005, 0, 0, 3, 0},
	{"status_bar", 2000, 15, 15, 0, NEEDS_SYSTEM | SINGLETON | TRUSTED | STATUS_INSET | ALL_USERS},
	{"search_bar", 2001, 4, 4, 0, NEEDS_SYSTEM | SINGLETON | STATUS_INSET | ALL_USERS},
	{"phone", 2002, 3, 3, 0, NEEDS_OVERLAY | ALL_USERS},
	{"system_alert", 2003, 9, 12, 0, NEEDS_OVERLAY | AVOIDS_HIDDEN_BARS},
	{"keyguard", 2004, 3, 3, 0, NEEDS_SYSTEM},
	{"toast", 2005, 7, 7, 0, NEEDS_OWN_TOKEN | NO_INPUT | ALWAYS_FITS | AVOIDS_HIDDEN_BARS},
	{"system_overlay", 2006, 10, 23, 0, NEEDS_OVERLAY | NO_INPUT},
	{"priority_phone", 2007, 8, 8, 0, NEEDS_OVERLAY | ALL_USERS},
	{"system_dialog", 2008, 6, 6, 0, NEEDS_SYSTEM | ALL_USERS},
	{"keyguard_dialog", 2009, 19, 19, 0, NEEDS_SYSTEM | ALL_USERS},
	{"system_error", 2010, 9, 27, 0, NEEDS_OVERLAY | ALWAYS_FITS},
	{"input_method", 2011, 13, 13, 0, NEEDS_OWN_TOKEN | TRUSTED | INPUT_METHOD},
	{"input_method_dialog", 2012, 14, 14, 0, NEEDS_SYSTEM | TRUSTED | INPUT_METHOD},
	{"wallpaper", 2013, 1, 1, 0, NEEDS_OWN_TOKEN},
	{"status_bar_panel", 2014, 3, 3, 0, NEEDS_SYSTEM | RETIRED | ALL_USERS},
	{"secure_system_overlay", 2015, 33, 33, 0, NEEDS_SYSTEM | NO_INPUT | TRUSTED},
	{"drag", 2016, 30, 30, 0, NEEDS_SYSTEM},
	{"status_bar_sub_panel", 2017, 18, 18, 0, NEEDS_SYSTEM | ALL_USERS},
	{"pointer", 2018, 35, 35, 0, NEEDS_SYSTEM | ALL_USERS},
	{"navigation_bar", 2019, 24, 24, 0,
     NEEDS_SYSTEM | SINGLETON | TRUSTED | NAVIGATION_INSET | ALL_USERS},
	{"volume_overlay", 2020, 22, 22, 0, NEEDS_SYSTEM | ALL_USERS},
	{"boot_progress", 2021, 34, 34, 0, NEEDS_SYSTEM | ALL_USERS},
	{"input_consumer", 2022, 5, 5, 0, NEEDS_SYSTEM | TRUSTED | ALL_USERS},
	{"navigation_bar_panel", 2024, 25, 25, 0, NEEDS_SYSTEM_LATE | TRUSTED | ALL_USERS},
	{"display_overlay", 2026, 29, 29, 0, NEEDS_SYSTEM | ALL_USERS},
	{"magnification_overlay", 2027, 28, 28, 0, NEEDS_SYSTEM | TRUSTED | ALL_USERS},
	{"private_presentation", 2030, 3, 3, 0, NEEDS_PRIVATE_DISPLAY | ALL_USERS},
	{"voice_interaction", 2031, 21, 21, 0, NEEDS_OWN_TOKEN | TRUSTED},
	{"accessibility_overlay", 2032, 31, 31, 0, NEEDS_OWN_TOKEN | TRUSTED},
	{"voice_interaction_starting", 2033, 20, 20, 0, NEEDS_SYSTEM},
	{"dock_divider", 2034, 3, 3, 0, NEEDS_SYSTEM | TRUSTED | ALL_USERS},
	{"qs_dialog", 2035, 3, 3, 0, NEEDS_OWN_TOKEN},
	{"screenshot", 2036, 26, 26, 0, NEEDS_SYSTEM},
	{"presentation", 2037, 3, 3, 0, NEEDS_PUBLIC_DISPLAY},
	{"application_overlay", 2038, 11, 11, 0, NEEDS_OVERLAY},
	{"accessibility_magnification_overlay", 2039, 32, 32, 0, NEEDS_SYSTEM | TRUSTED},
	{"notification_shade", 2040, 17, 17, 0, NEEDS_SYSTEM | SINGLETON | TRUSTED},
	{"status_bar_additional", 2041, 16, 16, 0, NEEDS_SYSTEM | TRUSTED},
};

const struct type *type_find(uint32_t value)
{
	static const struct type unnamed[] = {
		[CLASS_APPLICATION] = {NULL, 0, 2, 2, 0, 0},
		[CLASS_SUB_WINDOW] = {NULL, 0, 0, 0, 0, 0},
		[CLASS_SYSTEM] = {NULL, 0, 3, 3, 0, NEEDS_SYSTEM},
	};
	for (size_t i = 0; i < COUNT(types); i++) {
		if (types[i].value == value) {
			return &types[i];
		}
	}
	enum type_class class = type_class(value);
	return class == CLASS_INVALID ? NULL : &unnamed[class];
}

enum type_class type_class(uint32_t value)
{
	if (value >= 1 && value <= 99) {
		return CLASS_APPLICATION;
	}
	if (value >= 1000 && value <= 1999) {
		return CLASS_SUB_WINDOW;
	}
	return value >= 2000 && value <= 2999 ? CLASS_SYSTEM : CLASS_INVALID;
}

struct type_label type_label(uint32_t value)
{
	struct type_label label;
	const struct type *type = type_find(value);
	if (type && type->name) {
		snprintf(label.text, sizeof label.text, "%s", type->name);
	} else {
		snprintf(label.text, sizeof label.text, "%" PRIu32, value);
	}
	return label;
}

const struct type *type_after(const struct type *type)
{
	return !type ? types : type + 1 < types + COUNT(types) ? type + 1 : NULL;
}

bool type_suits_any_window(uint32_t value)
{
	const struct type *type = type_find(value);
	return type && type_class(value) != CLASS_SUB_WINDOW && !(type->traits & RETIRED) &&
	       value != TYPE_APPLICATION_STARTING && value != TYPE_TOAST;
}
