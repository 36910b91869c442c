/*
 * The policy's state, of which this is the root. Anyone may read it. The host writes only `host`
 * and the `data` fields; each other field names the rules that write it, besides those that make
 * and end its object. The policy owns every object. One that is removed stays readable until
 * policy_settle() has reported that.
 */
#pragma once

#include "policy/state/contact.h"
#include "policy/state/navigation.h"
#include "policy/state/notification.h"
#include "policy/state/place.h"
#include "policy/state/program.h"
#include "policy/state/switcher.h"
#include "policy/state/toast.h"
#include "policy/state/window.h"
#include "policy/vocabulary/refusal.h"
#include "policy/vocabulary/settings.h"

#define TIME_NEVER INT64_MAX

struct motions {
	double speed; /* the setting, as of the last settle */
	uint64_t era; /* how often that has changed */
	bool cut_due;
	int64_t cut_before; /* exits that began before this time are over */
	int64_t burst_since;
	int burst; /* how many windows have entered since then */
};

/* A question for the user. */
struct prompt {
	uint32_t id;
	struct package *package;
	uint32_t permissions; /* a set of PERMISSION_BIT() */
};

/* The questions that one package has taken back in a row, each while it was being asked. */
struct withdrawals {
	struct package *package; /* referenced, or NULL */
	int count;
	int64_t until; /* then they are forgotten */
};

struct keyguard {
	struct token *token; /* of its windows; NULL while there is no keyguard */
	bool locked; /* it is a session lock, not the curtain */
	struct client *locker; /* NULL if that has gone */
	uint64_t touched; /* the id of the token whose window the user has turned to */
};

struct power {
	int64_t screen_since, lock_since; /* when each time-out began, or TIME_NEVER */
	int64_t visit_since; /* likewise, for displays that are on outside their hours */
	bool lock_requested; /* since the last input or keyguard */
	bool lock_due; /* and the host has not heard of it */
};

/* The activity that the user has stepped to, and how it was before. */
struct cycle {
	uint64_t activity; /* its id, or 0 */
	int64_t order;
	bool minimized, shy;
	uint64_t focus; /* the id of the window that had the keyboard before the first step, or 0 */
};

/* The last click or tap in a window. */
struct press {
	uint64_t window; /* its id, or 0 */
	int64_t until; /* what follows by then may be its outcome */
	bool held;
};

/* The user's last press of a key or a button, or touch. */
struct act {
	uint64_t id;
	int64_t until; /* what an app asks for by then may be its outcome */
};

/* How many of the current user's tasks a workspace has. */
struct occupancy {
	int tasks;
	int calling; /* those that want attention */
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
	/* Whether its client shows a menu or the like as part of it. May be NULL. */
	bool (*has_popup)(const struct window *window);
	/* Whether the user has just started this client's program. May be NULL. */
	bool (*started_by_user)(const struct client *client);
	/* The id of the starting window under which its program was launched, or 0. May be NULL. */
	uint64_t (*starting_window_of)(const struct client *client);
	/* The workspace that its program was launched on, or 0. It answers once. May be NULL. */
	int (*launched_on)(const struct client *client);
	/* What its client calls it now. May be NULL if there are no rules. */
	struct window_names (*names_of)(const struct window *window);
	/* A rule cannot have its way. It changes nothing in the policy, and may be NULL. */
	void (*rule_refused)(void *data, const struct package *package, const struct params *params,
	                     const struct refusal *refusal);
	void *data;
};

struct policy {
	struct policy_host host;
	/* Any rule adds to these. */
	POLICY_ONLY struct {
		uint64_t serial; /* the source of ids and orders */
		struct list changes;
		bool stack_stale; /* a window's place, flags or visibility has changed */
		bool visibility_stale; /* every window's has to be worked out again */
		bool notifications_stale; /* one of them or the toast queue has changed */
	};
	WRITTEN_BY (policy) {
		struct settings settings;
		struct user user; /* the current one */
		enum shell_state shell;
		int64_t now; /* as of the last settle */
	};
	WRITTEN_BY (package, token) {
		struct list packages;
		struct table packages_by_name, tokens;
	};
	WRITTEN_BY (importance) {
		struct list unrated; /* packages whose importance may have changed */
		struct package
			*foreground[2]; /* of the focus and the front activity; referenced, or NULL */
	};
	WRITTEN_BY (display) {
		struct list displays; /* the public ones come first, and the first is the default */
		struct display nowhere; /* holds the windows while there is no public display */
	};
	WRITTEN_BY (home) {
		struct known_display known_displays[LIMIT_KNOWN_DISPLAYS];
	};
	WRITTEN_BY (places) {
		struct place_table places;
		struct press press;
	};
	WRITTEN_BY (display, touch, navigation) {
		struct display *active_display; /* where the user last touched or typed, or NULL */
	};
	WRITTEN_BY (stack) {
		struct list stack; /* every window, bottom first */
		struct window *tucked; /* the lowest of those that are, or NULL */
	};
	WRITTEN_BY (ruling) {
		const struct rule *rules; /* the host's */
		int rule_count;
	};
	WRITTEN_BY (match) {
		/* For each rule, bits that a window's digests must have. It fits the cache; the rules do
		 * not. */
		uint16_t sieve[LIMIT_RULES][4];
	};
	WRITTEN_BY (pin) {
		struct list pins; /* token.pin.link */
	};
	WRITTEN_BY (roster) {
		struct list rosters[ROSTER_COUNT];
	};
	WRITTEN_BY (focus) {
		struct window *focus;
		struct token *front_activity;
	};
	WRITTEN_BY (choice, focus) {
		struct window *demanded; /* the panel that has the keyboard in place of any activity */
	};
	WRITTEN_BY (task) {
		struct cycle cycle;
		bool single; /* each activity fills its display */
	};
	WRITTEN_BY (span) {
		bool spanning; /* some window is */
	};
	WRITTEN_BY (misfit) {
		bool was_single; /* as of the last settle */
	};
	WRITTEN_BY (switcher) {
		struct switcher switcher;
	};
	WRITTEN_BY (workspace) {
		int workspace; /* the current one, which all displays share */
	};
	WRITTEN_BY (occupancy) {
		struct occupancy occupancy[LIMIT_WORKSPACES + 1]; /* by number */
	};
	WRITTEN_BY (activation, task, workspace) {
		uint64_t front_changes; /* how often the user has turned from a package or a workspace */
		struct act act;
	};
	WRITTEN_BY (sensitive) {
		int hider_count; /* the length of ROSTER_HIDERS */
	};
	WRITTEN_BY (input_method, locking) {
		enum hidden_by input_method_hidden_by;
	};
	WRITTEN_BY (locking, focus) {
		struct keyguard keyguard;
	};
	WRITTEN_BY (power) {
		struct power power;
	};
	WRITTEN_BY (power_key) {
		bool held; /* and its release would be a short press */
		bool dark; /* it has turned the displays off */
	}
	power_key;
	WRITTEN_BY (motion) {
		struct motions motions;
	};
	WRITTEN_BY (touch, drag) {
		struct contact contacts[LIMIT_CONTACTS];
	};
	WRITTEN_BY (swipe) {
		struct swipe swipe;
	};
	WRITTEN_BY (navigation) {
		struct navigation navigation;
	};
	WRITTEN_BY (input_method) {
		uint64_t keyboard_dismissed; /* the id of the focus while the user has put it away, or 0 */
	};
	WRITTEN_BY (response) {
		struct list awaited; /* clients that owe a response, the first due first */
		struct list stalled; /* those that the user is to be asked about */
	};
	WRITTEN_BY (token) {
		struct token *newest_activity; /* or NULL, if that has ended */
	};
	WRITTEN_BY (toast) {
		struct list toasts;
		int toast_count;
	};
	WRITTEN_BY (notification) {
		struct notifications notifications;
	};
	WRITTEN_BY (supervision) {
		struct list programs;
	};
	WRITTEN_BY (recording) {
		struct list recorders; /* package.recording.link, the latest first */
	};
	WRITTEN_BY (prompt) {
		struct prompt prompts[LIMIT_PROMPTS];
		int prompt_count;
		struct withdrawals withdrawals;
	};
};

static inline int64_t earlier(int64_t a, int64_t b)
{
	return a < b ? a : b;
}

/* Whether it is the current user, or nobody in particular. */
static inline bool user_is_present(const struct policy *policy, const struct user *user)
{
	return !user->name[0] || user_equal(user, &policy->user);
}

/* Whether it is an activity on another workspace than the current one. It may be NULL. */
static inline bool token_is_elsewhere(const struct token *token)
{
	return token && token->kind == TOKEN_ACTIVITY && token->workspace != token->policy->workspace;
}

/* The default display for NULL, and after that the others. With no public one, it is `nowhere`. */
static inline struct display *display_after(const struct policy *policy,
                                            const struct display *display)
{
	struct display *nowhere = (struct display *)&policy->nowhere;
	struct display *first = list_first(&policy->displays, struct display, link);
	if (!display) {
		return first && !first->private ? first : nowhere;
	}
	return display == nowhere
	           ? first
	           : list_at(display->link.next, &policy->displays, struct display, link);
}

/* Where the user is working. Until they touch or type, it is the default display. */
static inline struct display *display_active(const struct policy *policy)
{
	return policy->active_display ? policy->active_display : display_after(policy, NULL);
}

/* NOLINTBEGIN(bugprone-macro-parentheses): a declared name cannot be in parentheses. */
#define each_display(item, policy) \
	for (struct display *item = display_after(policy, NULL); item; \
	     item = display_after(policy, item))
/* NOLINTEND(bugprone-macro-parentheses) */

/* Whether the shell draws title bars for the windows that have none. */
static inline bool policy_has_captions(const struct policy *policy)
{
	return policy->shell != SHELL_NONE && !policy->single;
}
