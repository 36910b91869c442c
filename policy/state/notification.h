/* One notification that is kept for its user. */
#pragma once

#include "policy/state/change.h"
#include "policy/state/user.h"
#include "policy/state/writer.h"

/* The numbers of these two are those of the freedesktop specification. */
enum urgency {
	URGENCY_LOW,
	URGENCY_NORMAL,
	URGENCY_CRITICAL,
};

enum closure {
	CLOSURE_EXPIRED = 1,
	CLOSURE_DISMISSED,
	CLOSURE_WITHDRAWN,
	CLOSURE_OTHER,
};

/* How it asks for a look, besides lying in the shade. */
enum alert {
	ALERT_NONE,
	ALERT_TOAST,
	ALERT_CARD,
};

struct notification_action {
	char key[LIMIT_ACTION_KEY + 1], label[LIMIT_ACTION_LABEL + 1];
};

/* All that its sender chooses. */
struct notification_content {
	char summary[LIMIT_SUMMARY + 1], body[LIMIT_BODY + 1];
	struct notification_action actions[LIMIT_ACTIONS];
	int action_count;
	enum urgency urgency;
	int timeout; /* ms; 0 for never, and below that for the usual */
	int progress; /* in percent, or -1 */
	bool resident; /* it stays after an action */
	bool transient; /* it ends with its alert */
	int side; /* of its square picture, or 0 */
	uint32_t *pixels;
};

struct notification {
	POLICY_ONLY struct change change;
	WRITTEN_BY (notification) {
		uint32_t id;
		uint64_t order; /* which a replacement keeps */
		struct package *package;
		struct user user;
		struct list link; /* policy.notifications.kept */
		struct notification_content content;
		int64_t posted;
		enum alert alert;
		struct toast *toast; /* with ALERT_TOAST */
		bool showing; /* its alert has the screen */
		int64_t until; /* when its card leaves; TIME_NEVER until that has shown */
		int invoked; /* an index of its actions; goes with CHANGE_INVOKED */
		enum closure closure; /* goes with CHANGE_REMOVED */
	};
	void *data;
};

struct notifications {
	struct list kept; /* the newest first */
	int count;
	uint32_t last_id;
	bool quiet; /* do not disturb */
	bool held; /* cards wait, for the keyguard to go or for the shell to come */
	int64_t deadline;
};
