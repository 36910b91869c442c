/*
 * The policy's state. Anyone may read it; only files in policy/ write it, except for the `data`
 * fields, which are the host's. The policy owns every object. One that is removed stays readable
 * until policy_settle() has reported that.
 */
#pragma once

#include <string.h>

#include "policy/base/limit.h"
#include "policy/base/list.h"
#include "policy/base/rect.h"
#include "policy/base/table.h"
#include "policy/vocabulary/params.h"
#include "policy/vocabulary/settings.h"
#include "policy/vocabulary/spelling.h"
#include "policy/vocabulary/type.h"

#define TIME_NEVER INT64_MAX
#define PERMISSION_BIT(permission) (1U << (permission))
#define ALL_PERMISSIONS (PERMISSION_BIT(PERMISSION_COUNT) - 1)

/* The shell's package. The host gives this name to no other client. */
#define SHELL_PACKAGE "org.fanlight.Shell"

/* That of all X11 programs and no other. They can act for each other, so it holds nothing. */
#define X11_PACKAGE "X11"

/* One of the people who share the device. There is no more to a user than the name. */
struct user {
	char name[LIMIT_USER_NAME + 1]; /* empty for nobody in particular, as with the shell */
};

#define USER_DEFAULT ((struct user){"default"})

/* An object's place in the list of what has changed. */
struct change {
	struct list link; /* policy.changes */
	enum {
		SUBJECT_WINDOW,
		SUBJECT_TOKEN,
		SUBJECT_TOAST,
		SUBJECT_PACKAGE
	} subject;
	uint32_t what; /* enum change_bit */
};

/* See budget.h. */
struct cost {
	int objects;
	uint64_t round;
	int64_t round_ms, delay_ms, delayed_at;
};

/* Whom permissions and limits belong to. It lives while something refers to it or it has grants. */
struct package {
	struct change change;
	struct policy *policy;
	struct table_entry entry; /* policy.packages_by_name */
	struct list link; /* policy.packages */
	int references;
	bool trusted; /* the shell's: it holds everything, and no decision changes that */
	bool barred; /* X11's: it holds nothing, and no decision changes that */
	bool sandboxed;
	bool suspended;
	bool left_behind; /* another package has taken the front from it */
	enum permission_state decisions[PERMISSION_COUNT]; /* the user's; STATE_ASK if none yet */
	/* Sets of permissions, with PERMISSION_BIT(): */
	uint32_t undeclared; /* its manifest rules these out */
	uint32_t preset; /* granted by a manifest or the config, unless the user decides */
	uint32_t lent; /* granted until its last client goes */
	uint32_t reminded; /* the user has been told how to grant these */
	struct list clients;
	struct list toasts; /* in queue order */
	int window_count, token_count, toast_count;
	struct cost cost;
	int hider_count; /* its share of ROSTER_HIDERS */
	enum importance importance;
	int windows_by_importance[IMPORTANCE_COUNT]; /* but for the background's */
	struct list unrated_link; /* policy.unrated, which holds a reference */
	int64_t next_round; /* the first round of the toast queue in which it has not had a turn */
	uint32_t clearness; /* obscure.c adds up its windows' opacity here */
	char name[];
};

/* One connection. */
struct client {
	struct package *package;
	struct list link; /* package.clients */
	struct user user;
	struct list windows, tokens, toasts;
	int objects; /* its share of the package's cost */
	struct {
		struct list link; /* policy.awaited or policy.stalled, or neither */
		int64_t due; /* while it is awaited */
		uint32_t report; /* an id, while it is stalled */
		bool overdue; /* it is not responding */
	} response;
	bool has_opened; /* an activity */
	uint64_t ticket; /* with which its next activity may open in front */
	uint64_t starting_window; /* the id of the one that it has claimed for its next window, or 0 */
	void *data;
};

enum bar_kind {
	BAR_STATUS,
	BAR_NAVIGATION,
	BAR_NONE,
};

/* How far the bars of each kind, and the keyboard, reach into a display. */
struct taken {
	struct insets shown[BAR_NONE];
	struct insets kept[BAR_NONE]; /* with those that are hidden for a while */
	int keyboard; /* from the bottom */
};

/* Which bars the activity in front of a display hides. */
enum immersion {
	IMMERSION_NONE,
	IMMERSION_STATUS_BAR,
	IMMERSION_ALL_BARS,
};

struct display {
	struct list link; /* policy.displays */
	struct rect bounds;
	struct taken taken;
	enum immersion immersion;
	int64_t wallpaper_order; /* that of the topmost activity that shows the wallpaper, or 0 */
	bool off;
	struct window *dimmer; /* good only within dim_settle() */
	bool has_front; /* good only within keyguard_arrange() */
	bool private; /* for private presentations alone */
	char name[64];
};

enum token_kind {
	TOKEN_ACTIVITY,
	TOKEN_WINDOW,
	TOKEN_TOAST,
	TOKEN_SYSTEM,
};

enum {
	TOKEN_LENGTH = 40
};

/* A right, and but for a window's token also a group of windows that stack together. */
struct token {
	struct change change;
	struct policy *policy;
	uint64_t id;
	enum token_kind kind;
	uint32_t type; /* what a toast or system token was made for */
	char text[TOKEN_LENGTH + 1]; /* empty if the token is implicit: it ends with its last window */
	struct table_entry entry; /* policy.tokens */
	struct client *owner; /* of an activity or a system token that a client asked for */
	struct list owner_link;
	struct user user; /* whose windows may use it */
	int layer;
	int tier; /* within the layer; 0 but for panels */
	int64_t order; /* within the tier; higher is on top */
	bool over_keyguard; /* it is lifted above the keyguard */
	int over_layer; /* an input method's is lifted to the top of this layer, if that is higher */
	struct list windows; /* top-level ones, oldest first */
	/*
	 * The window that a window token names, the one that bounds an activity, or the one that
	 * shows a toast.
	 */
	struct window *main;
	bool drawn; /* its windows have had their first frame */
	bool minimized;
	bool has_woken; /* the display */
	struct window *dimmer; /* good only within dim_settle() */
	void *data;
};

/* What a client has committed. */
struct content {
	bool drawn;
	int width, height;
	int min_width, min_height, max_width, max_height; /* 0 if there is none */
};

enum window_mode {
	MODE_NORMAL,
	MODE_MAXIMIZED,
	MODE_FULLSCREEN,
	MODE_LEFT_HALF,
	MODE_RIGHT_HALF,
};

/* Where the user or the desktop has put a window. It overrides the layout parameters. */
struct placement {
	enum window_mode mode;
	enum window_mode windowed; /* the mode to return to from fullscreen */
	bool pinned; /* `rect` and `gravity` give the position */
	bool resized; /* the content gives the size */
	bool asking; /* the client is being asked for the size of `rect` */
	bool resizing; /* the user is holding an edge */
	struct rect rect;
	uint32_t gravity; /* the corner of `rect` that stays put when the size changes */
};

enum motion_style {
	MOTION_NONE,
	MOTION_ACTIVITY,
	MOTION_DIALOG,
	MOTION_TOAST,
};

/* A window's latest entry or exit. See motion.h. */
struct motion {
	enum motion_style style;
	int64_t since; /* TIME_NEVER if the window was there at once */
	bool leaving;
	double from; /* how far it had entered when it began to leave */
	struct rect pivot; /* it zooms about the centre of this */
	bool shares_dim;
};

struct motions {
	double speed; /* 1 is normal and 0 is off; the host sets it before the first window */
	bool cut_due;
	int64_t cut_before; /* exits that began before this time are over */
	int64_t burst_since;
	int burst; /* how many windows have entered since then */
};

/* See roster.h. */
enum roster {
	ROSTER_HIDERS, /* visible, and hiding overlays */
	ROSTER_BARS,
	ROSTER_INPUT_METHODS,
	ROSTER_BACKDROPS, /* visible, and fullscreen or showing the wallpaper */
	ROSTER_DIMMERS,
	ROSTER_KEEPERS, /* visible, and keeping the screen on */
	ROSTER_WAKERS, /* visible, with turn_screen_on */
	ROSTER_STARTERS, /* starting windows */
	ROSTER_COUNT,
};

struct window {
	struct change change;
	struct policy *policy;
	uint64_t id; /* a later window has a higher one */
	struct package *package;
	struct client *client;
	struct list client_link;
	struct user user; /* its parent's or its activity's, or else its client's */
	bool plain; /* its client knows nothing of layout parameters */
	bool unmanaged; /* a menu or the like, which places itself and never bounds an activity */

	const struct type *type;
	struct params params;
	uint32_t flags; /* those of `params` that are in force, and those that the type imposes */
	uint32_t alpha; /* the one in force */
	struct content content;
	struct placement placement;

	struct token *token; /* the group that it stacks in; a sub-window has its parent's */
	struct token *handle; /* names this window as a parent */
	struct window *parent;
	struct list children;
	struct list sibling_link; /* parent->children, or else token->windows */
	struct list stack_link;
	int rank; /* among its siblings */

	struct display *display;
	struct rect frame;
	int asked_width, asked_height; /* the size to draw at; 0 leaves it to the client */
	struct insets insets; /* how far the visible bars reach into the frame */
	int keyboard_inset;
	struct insets bar_room; /* for a bar: what those before it have taken */
	int cursor_bottom; /* of its active text field, in the frame; or 0 */
	enum hidden_by hidden_by;
	enum importance importance; /* what it is counted as in its package */
	struct list rosters[ROSTER_COUNT];
	bool inhibiting; /* its client keeps the session from going idle */
	bool has_woken; /* the display, since it came into view */
	struct {
		uint32_t amount; /* 0 for none */
		struct rect rect;
		bool shared; /* a lower window would have it otherwise */
	} dim; /* black, directly under the window */
	int64_t gives_up_at; /* a starting window's */
	struct motion motion;
	bool has_entered, was_shown; /* motion.c's memory of it */
	struct {
		struct package *package; /* in whose name it hides overlays, while it does */
		int64_t opens_at;
		bool open; /* it takes the user's input */
	} guard;
	double outside_x, outside_y; /* goes with CHANGE_OUTSIDE_TOUCH */
	enum removal removal; /* goes with CHANGE_REMOVED */
	void *data;
};

struct toast {
	struct change change;
	uint64_t id;
	struct package *package;
	struct client *client; /* a custom toast's, which draws it */
	struct list queue_link, package_link, client_link;
	char *text; /* NULL for a custom toast */
	int duration; /* ms */
	int64_t round; /* the queue is sorted by it */
	bool showing; /* it is this toast's turn */
	bool drawn; /* and it is on screen */
	bool renewed; /* it was enqueued again during its turn */
	bool inherited; /* it runs on the time of the toast that it replaced */
	int64_t since;
	struct token *token; /* for the window that shows it, during its turn */
	enum cancellation cancellation; /* goes with CHANGE_CANCELLED */
	void *data;
};

/* A finger, or the pointer with a button held. */
struct contact {
	bool down;
	int id;
	double x, y;
	struct window *window; /* NULL if nobody took it, or its window has gone */
	uint32_t obscured; /* enum obscured, as of when it landed */
	struct {
		bool active; /* it moves or resizes the window, whose client no longer hears of it */
		uint32_t edges;
		double x, y;
		struct rect frame;
	} drag;
};

/* A question for the user. */
struct prompt {
	uint32_t id;
	struct package *package;
	enum permission permission;
};

struct keyguard {
	struct token *token; /* of its windows; NULL while there is no keyguard */
	bool locked; /* it is a session lock, not the curtain */
	struct client *locker; /* NULL if that has gone */
	uint64_t touched; /* the id of the token whose window the user has turned to */
};

struct power {
	int64_t screen_since, lock_since; /* when each time-out began, or TIME_NEVER */
	bool lock_requested; /* since the last input or keyguard */
	bool lock_due; /* and the host has not heard of it */
};

/* The activity that the user has stepped to, and how it was before. */
struct cycle {
	uint64_t activity; /* its id, or 0 */
	int64_t order;
	bool minimized;
};

enum shell_state {
	SHELL_NONE,
	SHELL_STARTING, /* prompts and text toasts wait for it */
	SHELL_RUNNING,
};

/* What the policy cannot know by itself. */
struct policy_host {
	/* Fills a buffer with bytes that nobody can guess. */
	void (*random)(void *data, void *buffer, size_t size);
	/* Whether a visible window takes input at a point. If NULL, its frame decides. */
	bool (*takes_input)(const struct window *window, double x, double y);
	/* Whether it draws at a point, inside its frame or not. May be NULL. */
	bool (*draws_at)(const struct window *window, double x, double y);
	/* Whether the user has just started this client's program. May be NULL. */
	bool (*started_by_user)(const struct client *client);
	/* The id of the starting window under which its program was launched, or 0. May be NULL. */
	uint64_t (*starting_window_of)(const struct client *client);
	void *data;
};

struct policy {
	struct policy_host host;
	uint64_t serial; /* the source of ids and orders */
	struct list changes;
	struct user user; /* the current one */

	struct list packages;
	struct table packages_by_name;
	struct table tokens;
	struct list unrated; /* packages whose importance may have changed */
	struct package *foreground[2]; /* of the focus and the front activity; referenced, or NULL */

	struct list displays; /* the public ones come first, and the first is the default */
	struct display nowhere; /* holds the windows while there is no public display */
	struct display *active_display; /* where the user last touched or typed, or NULL */

	struct list stack; /* every window, bottom first */
	struct window *focus;
	uint64_t demanded; /* the id of the window that has the keyboard on demand, or 0 */
	struct token *front_activity;
	struct cycle cycle;
	bool single; /* each activity fills its display */
	uint64_t front_changes; /* how often one package has taken the front from another */
	struct list rosters[ROSTER_COUNT];
	int hider_count; /* the length of ROSTER_HIDERS */
	bool stack_stale; /* a window's place, flags or visibility has changed */
	bool visibility_stale; /* every window's has to be worked out again */
	enum hidden_by input_method_hidden_by;
	struct keyguard keyguard;
	struct power power;
	struct motions motions;
	struct idle_settings idle_settings;
	struct contact contacts[LIMIT_CONTACTS];
	struct list awaited; /* clients that owe a response, the first due first */
	struct list stalled; /* those that the user is to be asked about */

	struct list toasts;
	int toast_count;
	struct toast_settings toast_settings;

	enum shell_state shell; /* the host sets it */
	struct prompt prompts[LIMIT_PROMPTS];
	int prompt_count;
};

static inline int64_t earlier(int64_t a, int64_t b)
{
	return a < b ? a : b;
}

static inline bool user_equal(const struct user *a, const struct user *b)
{
	return strcmp(a->name, b->name) == 0;
}

/* Whether it is the current user, or nobody in particular. */
static inline bool user_is_present(const struct policy *policy, const struct user *user)
{
	return !user->name[0] || user_equal(user, &policy->user);
}

/* The default display for NULL, and after that the others. With no public one, it is `nowhere`. */
static inline struct display *display_after(struct policy *policy, const struct display *display)
{
	struct display *first = list_first(&policy->displays, struct display, link);
	if (!display) {
		return first && !first->private ? first : &policy->nowhere;
	}
	return display == &policy->nowhere
	           ? first
	           : list_at(display->link.next, &policy->displays, struct display, link);
}

/* Where the user is working. Until they touch or type, it is the default display. */
static inline struct display *display_active(struct policy *policy)
{
	return policy->active_display ? policy->active_display : display_after(policy, NULL);
}

/* NOLINTBEGIN(bugprone-macro-parentheses): a declared name cannot be in parentheses. */
#define each_display(item, policy) \
	for (struct display *item = display_after(policy, NULL); item; \
	     item = display_after(policy, item))
/* NOLINTEND(bugprone-macro-parentheses) */

static inline bool window_visible(const struct window *window)
{
	return window->hidden_by == HIDDEN_BY_NONE;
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

/* Whether it is the window that bounds an activity. */
static inline bool window_is_main(const struct window *window)
{
	return window_activity(window) && window->token->main == window;
}

/* An overlay or a toast: what an app can put above the windows of others. */
static inline bool window_floats(const struct window *window)
{
	return (window->type->traits & NEEDS_OVERLAY) || window->params.type == TYPE_TOAST;
}

/* Whether the shell draws title bars for the windows that have none. */
static inline bool policy_has_captions(const struct policy *policy)
{
	return policy->shell != SHELL_NONE && !policy->single;
}

/* The shell's title bar and edges for an app's window. What the user does to it is for that. */
static inline bool window_is_caption(const struct window *window)
{
	return window->parent && window->parent->plain && window->package->trusted;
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
