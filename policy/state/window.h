/* A window, and the questions about one that need no rule to answer. */
#pragma once

#include "policy/state/display.h"
#include "policy/state/package.h"
#include "policy/state/token.h"
#include "policy/vocabulary/params.h"
#include "policy/vocabulary/place.h"
#include "policy/vocabulary/rule.h"
#include "policy/vocabulary/type.h"

/* What a client has committed. */
struct content {
	bool drawn;
	int width, height;
	int min_width, min_height, max_width, max_height; /* 0 if there is none */
	bool lagging; /* it was drawn before the client heard of the size that it is asked for */
};

/* Where the user or the desktop has put a window. It overrides the layout parameters. */
struct placement {
	enum window_mode mode;
	enum window_mode windowed; /* the mode to return to from fullscreen */
	bool placed; /* `rect` and `gravity` give the position */
	bool chosen; /* its client has named a position */
	bool resized; /* the content gives the size */
	bool
		asking; /* the client is being asked for the size of `rect`, or if not placed for its own */
	bool resizing; /* the user is holding an edge */
	struct rect rect;
	uint32_t gravity; /* the corner of `rect` that stays put when the size changes */
};

/* How a window's picture is scaled into its frame. All zero if it is not. See frames/fit.h. */
struct fit {
	int width, height; /* of the picture, as its client sees it */
	struct rect box; /* where that shows, from the frame's corner */
};

/* Where a window was before a change of the displays moved it. See desktop/home.h. */
struct home {
	uint64_t turn; /* that display's, or 0 if the window is where it belongs */
	struct rect bounds; /* the display's, then */
	bool placed; /* as in its placement, then */
	struct rect frame; /* in the normal mode */
};

enum motion_style {
	MOTION_NONE,
	MOTION_ACTIVITY,
	MOTION_DIALOG,
	MOTION_TOAST,
};

/* A window's latest entry or exit. See showing/motion.h. */
struct motion {
	enum motion_style style;
	int64_t since; /* TIME_NEVER if the window was there at once */
	uint64_t era; /* that of policy.motions, when it began */
	bool leaving;
	double from; /* how far it had entered when it began to leave */
	struct rect pivot; /* it zooms about the centre of this */
	bool shares_dim;
};

/* What the user has set for one window. */
struct adjustments {
	enum {
		SECRECY_KEPT = 1,
		SECRECY_LIFTED = 2, /* though a rule has made it secure */
	} secrecy; /* or 0 */
	uint32_t alpha; /* or 0 */
	bool sent; /* to a display that the user has named */
};

/* As a `cursor_bottom`: the field does not say where it is. */
#define CURSOR_UNKNOWN 1

/* See model/roster.h. */
enum roster {
	ROSTER_HIDERS, /* visible, and hiding overlays */
	ROSTER_BARS,
	ROSTER_INPUT_METHODS,
	ROSTER_IMMERSIVE, /* visible, and fullscreen or showing the wallpaper */
	ROSTER_DIMMERS,
	ROSTER_KEEPERS, /* visible, and keeping the screen on */
	ROSTER_WAKERS, /* visible, with turn_screen_on */
	ROSTER_STARTERS, /* starting windows */
	ROSTER_MISFITS, /* that have yet to take the size that single mode asks for */
	ROSTER_COUNT,
};

struct window {
	POLICY_ONLY struct change change;
	WRITTEN_BY (window) {
		struct policy *policy;
		uint64_t id; /* a later window has a higher one */
		struct package *package;
		struct client *client;
		struct list client_link;
		bool plain; /* its client knows nothing of layout parameters */
		bool unmanaged; /* a menu or the like, which places itself and never bounds an activity */
		const struct type *type;
		struct params params;
		uint32_t flags; /* those of `params` that are in force, and those that the type imposes */
		uint32_t alpha; /* the one in force */
		struct content content;
		struct token *handle; /* names this window as a parent */
		struct window *parent;
		struct list children;
		int rank; /* among its siblings */
		struct window *owner; /* the window of its activity that a plain one is a dialog of */
		bool modal; /* its toolkit says that the windows below it in its activity take no input */
		enum removal removal; /* goes with CHANGE_REMOVED */
	};
	WRITTEN_BY (window, starting) {
		struct token *token; /* the group that it stacks in; a sub-window has its parent's */
		struct list sibling_link; /* parent->children, or else token->windows */
		struct user user; /* its parent's or its activity's, or else its client's */
	};
	WRITTEN_BY (stack) {
		struct list stack_link;
		int64_t order; /* among the top-level windows of its token and rank; higher is on top */
		bool tucked; /* see stack_tuck() */
	};
	WRITTEN_BY (choice) {
		bool passed_over; /* the user has chosen to type in a window below it */
		bool shy; /* it has opened without the keyboard, and the user has yet to choose it */
	};
	WRITTEN_BY (ruling) {
		bool applies; /* rules are for windows such as this */
		bool dialog;
		struct rule_set matched;
		struct rule_effects effects; /* of those together */
		uint32_t due; /* enum rule_key: what has yet to be applied once */
		uint32_t type; /* that they called for as it was added, or 0 */
		const struct rule *secured_by; /* which may match no longer */
	}
	ruled;
	WRITTEN_BY (adjust, ruling) {
		struct adjustments adjusted;
	};
	WRITTEN_BY (roster) {
		struct list rosters[ROSTER_COUNT];
	};
	WRITTEN_BY (placement, window) {
		struct placement placement;
	};
	WRITTEN_BY (home) {
		struct home home;
	};
	WRITTEN_BY (places, recall) {
		struct place_name name;
		struct spot spot; /* as it was remembered, or as the user has left this window since */
		bool holds; /* `spot` is this window's, and not that of another with its name */
		bool opened; /* it has had its first frame */
		uint32_t given; /* enum deed: what it has from `spot` and might have to give back */
		enum window_mode mode; /* as of the last settle */
	}
	remembered;
	WRITTEN_BY (task) {
		enum window_mode desktop_mode; /* the one to return to when single mode ends */
	};
	WRITTEN_BY (layout) {
		struct display *display;
		struct rect frame;
		int asked_width, asked_height; /* the size to draw at; 0 leaves it to the client */
		struct fit fit;
		struct insets insets; /* how far the visible bars reach into the frame */
		int keyboard_inset;
	};
	WRITTEN_BY (layout, placement) {
		bool answered; /* the client has drawn since the asked size last changed */
	};
	WRITTEN_BY (span) {
		struct rect span; /* around the displays that its [app] names, if several; or empty */
	};
	WRITTEN_BY (fit, misfit) {
		bool refuses; /* to draw at the size that it is asked for */
		int64_t due; /* on ROSTER_MISFITS: when it is taken to; 0 until the next settle */
	}
	misfit;
	WRITTEN_BY (free_area) {
		struct insets bar_room; /* for a bar: what those before it have taken */
	};
	WRITTEN_BY (input_method) {
		int cursor_bottom; /* of its active text field, in the frame; or 0 */
		bool pans; /* in place of resizing, which has left that cursor under the keyboard */
		int64_t pans_at; /* when it will, unless the cursor comes out; or 0 */
	};
	WRITTEN_BY (visibility) {
		enum hidden_by hidden_by;
	};
	WRITTEN_BY (importance) {
		enum importance importance; /* what it is counted as in its package */
	};
	WRITTEN_BY (occupancy) {
		int workspace; /* the one that it is counted on, or 0 */
		bool calling;
	}
	counted;
	WRITTEN_BY (power) {
		bool inhibiting; /* its client keeps the session from going idle */
		bool has_woken; /* the display, since it came into view */
	};
	WRITTEN_BY (dim) {
		uint32_t amount; /* 0 for none */
		struct rect rect;
		bool shared; /* a lower window would have it otherwise */
	}
	dim; /* black, directly under the window */
	WRITTEN_BY (starting, policy) {
		int64_t gives_up_at; /* a starting window's */
	};
	WRITTEN_BY (motion) {
		struct motion motion;
		bool has_entered, was_shown;
	};
	WRITTEN_BY (sensitive) {
		struct package *package; /* in whose name it hides overlays, while it does */
		int64_t opens_at;
		bool open; /* it takes the user's input */
	}
	sensitive;
	WRITTEN_BY (touch) {
		double outside_x, outside_y; /* goes with CHANGE_OUTSIDE_TOUCH */
	};
	void *data;
};

static inline bool window_visible(const struct window *window)
{
	return window->hidden_by == HIDDEN_BY_NONE;
}

/* Whether the user has put it out of sight, so that its client may rest. */
static inline bool window_is_put_away(const struct window *window)
{
	return window->hidden_by == HIDDEN_BY_MINIMIZED || window->hidden_by == HIDDEN_BY_WORKSPACE;
}

static inline bool window_responds(const struct window *window)
{
	return !window->client || !window->client->response.overdue;
}

/* The activity that a window or its parent belongs to, or NULL. */
static inline struct token *window_activity(const struct window *window)
{
	return window->token && window->token->kind == TOKEN_ACTIVITY ? window->token : NULL;
}

/* The top-level window that a window is or belongs to. */
static inline struct window *window_root(const struct window *window)
{
	return window->parent ? window->parent : (struct window *)window;
}

/* Whether an ordinary window is a dialog or a menu of `owner`, at any remove. */
static inline bool window_is_owned_by(const struct window *window, const struct window *owner)
{
	while (window->owner && window->owner != owner) {
		window = window->owner;
	}
	return window->owner;
}

/* Whether it is the window that bounds an activity. */
static inline bool window_is_main(const struct window *window)
{
	return window_activity(window) && window->token->main == window;
}

/*
 * Whether an app has pinned it. Such a window covers at most half the display, draws nothing
 * outside its frame but menus, takes every click inside that, and hides with the overlays.
 */
static inline bool window_is_held(const struct window *window)
{
	return token_is_pinned(window->token) && window->token->pin.by == PIN_BY_APP;
}

/* Whether its activity has been pinned, though the pin may have to wait. */
static inline bool window_has_pin(const struct window *window)
{
	return window_activity(window) && window->token->pin.by != PIN_NONE;
}

/* An overlay or a toast: what an app can put above the windows of others. */
static inline bool window_floats(const struct window *window)
{
	return (window->type->traits & NEEDS_OVERLAY) || window->params.type == TYPE_TOAST;
}

/* The shell's title bar and edges for an app's window. What the user does to it is for that. */
static inline bool window_is_caption(const struct window *window)
{
	return window->parent && !window->parent->package->trusted && window->package->trusted;
}

/* Whether the shell would draw it a title bar, if its client left that to the compositor. */
static inline bool window_takes_caption(const struct window *window)
{
	bool is_apps = window_activity(window) || (window->plain && window_floats(window));
	return is_apps && !window->parent && !window->package->trusted &&
	       !(window->flags & FLAG_SCALED);
}

/* Whether it wants one: by a rule, or else because its client draws none. */
static inline bool window_wants_caption(const struct window *window, bool draws_none)
{
	return window->ruled.effects.given & RULE_CAPTION ? window->ruled.effects.caption : draws_none;
}

/* The user's word goes before a rule's, and that before the client's. A caption follows its window.
 */
static inline uint32_t window_wanted_alpha(const struct window *window)
{
	const struct window *own = window_is_caption(window) ? window->parent : window;
	return own->adjusted.alpha                     ? own->adjusted.alpha
	       : own->ruled.effects.given & RULE_ALPHA ? own->ruled.effects.alpha
	                                               : own->params.alpha;
}

/* The shell's card that asks for permissions. Its panels have that type too, but no guard. */
static inline bool window_is_prompt(const struct window *window)
{
	return window->package->trusted && window->params.type == TYPE_STATUS_BAR_ADDITIONAL &&
	       window->params.hide_overlays;
}

/* The shell's window menu. */
static inline bool window_is_menu(const struct window *window)
{
	return window->package->trusted && window->params.type == TYPE_STATUS_BAR_SUB_PANEL;
}

/* Whether its client allows it one width only. */
static inline bool window_is_fixed(const struct window *window)
{
	return window->content.max_width > 0 && window->content.max_width == window->content.min_width;
}

/* A top-level application window that takes all the room there is. */
static inline bool window_is_full_size(const struct window *window)
{
	const struct params *params = &window->params;
	enum window_mode mode = window->placement.mode;
	return window_activity(window) && !window->parent &&
	       (mode == MODE_MAXIMIZED || mode == MODE_FULLSCREEN ||
	        (mode == MODE_NORMAL && params->width == MATCH_PARENT &&
	         params->height == MATCH_PARENT && params->x == 0 && params->y == 0));
}

/* A panel with an exclusive zone is a status bar at the top, and elsewhere a navigation bar. */
static inline enum bar_kind window_bar_kind(const struct window *window)
{
	if (window->params.zone) {
		return window->params.zone_edge == EDGE_TOP ? BAR_STATUS : BAR_NAVIGATION;
	}
	uint32_t traits = window->type->traits;
	return traits & STATUS_INSET       ? BAR_STATUS
	       : traits & NAVIGATION_INSET ? BAR_NAVIGATION
	                                   : BAR_NONE;
}

/* What the shell always shows above its wallpaper. */
static inline bool window_is_desktop(const struct window *window)
{
	return window->package->trusted && window_bar_kind(window) != BAR_NONE;
}

/* What it fills when it is maximized or fullscreen: its display, or all that it spans. */
static inline struct rect window_bounds(const struct window *window)
{
	return window->span.width ? window->span : window->display->bounds;
}

static inline bool window_is_on(const struct window *window, const struct display *display)
{
	return window->display == display || rect_overlaps(window->span, display->bounds);
}

/* Whether what its picture leaves of its frame is black, and takes input for it. */
static inline bool window_has_backdrop(const struct window *window)
{
	return window->placement.mode == MODE_FULLSCREEN ||
	       (window->fit.width && window->placement.mode != MODE_NORMAL);
}

/* Whether captures show black in its place. A sub-window follows its parent, whoever added it. */
static inline bool window_secure(const struct window *window)
{
	return (window->flags | window_root(window)->flags) & FLAG_SECURE;
}

/* A window that takes no input draws nothing outside its frame: no shadow, and no popup. */
static inline bool window_confined(const struct window *window)
{
	return window_root(window)->type->traits & NO_INPUT;
}
