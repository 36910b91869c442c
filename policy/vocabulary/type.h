/* Window types. All that sets one type apart from another is its row in type.c. */
#pragma once

#include <stdint.h>

/* The types that code outside the table has to name. */
enum {
	TYPE_BASE_APPLICATION = 1,
	TYPE_APPLICATION = 2,
	TYPE_APPLICATION_STARTING = 3,
	TYPE_DRAWN_APPLICATION = 4,
	TYPE_STATUS_BAR = 2000,
	TYPE_SEARCH_BAR = 2001,
	TYPE_KEYGUARD = 2004,
	TYPE_TOAST = 2005,
	TYPE_INPUT_METHOD = 2011,
	TYPE_INPUT_METHOD_DIALOG = 2012,
	TYPE_WALLPAPER = 2013,
	TYPE_STATUS_BAR_SUB_PANEL = 2017,
	TYPE_NAVIGATION_BAR = 2019,
	TYPE_STATUS_BAR_ADDITIONAL = 2041,
};

enum {
	LAYER_APPLICATION = 2,
	LAYER_KEYGUARD = 17,
};

enum type_class {
	CLASS_APPLICATION, /* belongs to an activity */
	CLASS_SUB_WINDOW, /* belongs to a parent window */
	CLASS_SYSTEM,
	CLASS_INVALID,
};

enum type_trait {
	NEEDS_OVERLAY = 1 << 0, /* an alert type */
	NEEDS_SYSTEM = 1 << 1,
	NEEDS_SYSTEM_LATE = 1 << 2, /* the same, but checked after display and token */
	NEEDS_OWN_TOKEN = 1 << 3, /* one that was minted for this very type */
	NEEDS_PUBLIC_DISPLAY = 1 << 4,
	NEEDS_PRIVATE_DISPLAY = 1 << 5,
	SINGLETON = 1 << 6, /* one per display */
	RETIRED = 1 << 7, /* cannot be added */
	NO_INPUT = 1 << 8, /* never focused, touched or told of touches */
	PLACED_AS_DIALOG = 1 << 9, /* a sub-window that is not placed in its parent */
	ALWAYS_FITS = 1 << 10, /* ignores layout_no_limits */
	TRUSTED = 1 << 11, /* never obscures another window */
	STATUS_INSET = 1 << 12, /* a bar that others may ask to reach under, or to hide */
	NAVIGATION_INSET = 1 << 13, /* any other bar */
	INPUT_METHOD = 1 << 14, /* shown and stacked with regard to the focus */
	AVOIDS_HIDDEN_BARS = 1 << 15,
	ALL_USERS = 1 << 16, /* shown whoever the current user is */
};

struct type {
	const char *name; /* NULL for a value without a name */
	uint32_t value;
	int layer;
	int system_layer; /* the layer for a holder of the system permission */
	int rank; /* an application type's place in its activity; a sub-window's sub-layer */
	uint32_t traits;
};

struct type_label {
	char text[40];
};

/* NULL outside the three ranges. A value without a name gets the rules of its range. */
const struct type *type_find(uint32_t value);
enum type_class type_class(uint32_t value);

/* The name, or else the number. */
struct type_label type_label(uint32_t value);

/* Those with a name: the first for NULL, and after that the others. */
const struct type *type_after(const struct type *type);

/* Whether a rule can give it: it needs no parent, toast or launch to stand for. */
bool type_suits_any_window(uint32_t value);
