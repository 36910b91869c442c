/* Who asks: packages, which permissions and limits belong to, and their connections. */
#pragma once

#include "policy/base/table.h"
#include "policy/state/change.h"
#include "policy/state/user.h"
#include "policy/state/writer.h"
#include "policy/vocabulary/constants.h"

#define PERMISSION_BIT(permission) (1U << (permission))
#define ALL_PERMISSIONS (PERMISSION_BIT(PERMISSION_COUNT) - 1)

/* These are held until the user says no, and so need not be declared. */
#define DEFAULT_PERMISSIONS \
	(PERMISSION_BIT(PERMISSION_NOTIFICATIONS) | PERMISSION_BIT(PERMISSION_PIN))

/* The shell's package. The host gives this name to no other client. */
#define SHELL_PACKAGE "org.fanlight.Shell"

/* That of all X11 programs and no other. They can act for each other, so it may only pin. */
#define X11_PACKAGE "X11"

struct cost {
	int objects;
	uint64_t round;
	int64_t round_ms, delay_ms, delayed_at;
};

/* It lives while something refers to it or it has grants. */
struct package {
	POLICY_ONLY struct change change;
	WRITTEN_BY (package) {
		struct policy *policy;
		struct table_entry entry; /* policy.packages_by_name */
		struct list link; /* policy.packages */
		int references;
		bool trusted; /* the shell's: it holds everything, and no decision changes that */
		bool barred; /* X11's: it holds nothing but `pin`, and no decision changes that */
	};
	WRITTEN_BY (client) {
		struct list clients;
		bool sandboxed;
	};
	WRITTEN_BY (permission) {
		bool suspended;
		enum permission_state decisions[PERMISSION_COUNT]; /* the user's; STATE_ASK if none yet */
		/* Sets of permissions, with PERMISSION_BIT(): */
		uint32_t undeclared; /* its manifest rules these out */
		uint32_t preset; /* granted by a manifest or the config, unless the user decides */
		uint32_t lent; /* granted until its last client goes */
	};
	WRITTEN_BY (package, permission) {
		uint32_t reminded; /* the user has been told how to grant these */
	};
	WRITTEN_BY (activation, task, client) {
		bool left_behind; /* another package has taken the front from it */
		int64_t left_at; /* when */
	};
	WRITTEN_BY (activation) {
		uint64_t act; /* the id of the user's last one in its windows */
		uint64_t invitation; /* a ticket, since the user has answered one of its notifications */
		int64_t invited_until;
	};
	WRITTEN_BY (window, client, token) {
		int window_count, token_count;
	};
	WRITTEN_BY (toast) {
		struct list toasts; /* in queue order */
		int toast_count;
		int64_t next_round; /* the first round of the queue in which it has not had a turn */
	};
	WRITTEN_BY (recording) {
		int waiting; /* pictures that it has asked for */
		bool listed, stopped; /* it is capturing; the user has ended that, and it still tries */
		struct list link; /* policy.recorders while it is listed, which holds a reference */
		int64_t until;
	}
	recording;
	WRITTEN_BY (budget) {
		struct cost cost;
	};
	WRITTEN_BY (sensitive) {
		int hider_count; /* its share of ROSTER_HIDERS */
	};
	WRITTEN_BY (importance) {
		enum importance importance;
		int windows_by_importance[IMPORTANCE_COUNT]; /* but for the background's */
		struct list unrated_link; /* policy.unrated, which holds a reference */
	};
	WRITTEN_BY (obscure) {
		uint32_t clearness; /* where its windows' opacity is added up */
	};
	POLICY_ONLY char name[];
};

/* One connection. */
struct client {
	WRITTEN_BY (client) {
		struct package *package;
		struct list link; /* package.clients */
		struct user user;
		struct package *origin; /* that an X11 program was launched as; referenced, or NULL */
	};
	WRITTEN_BY (window, client, token, toast) {
		struct list windows, tokens, toasts;
	};
	WRITTEN_BY (prompt) {
		uint32_t asked, foreseen; /* the permissions that it waits for, and is about to need */
	};
	WRITTEN_BY (budget) {
		int objects; /* its share of the package's cost */
	};
	WRITTEN_BY (response) {
		struct list link; /* policy.awaited or policy.stalled, or neither */
		int64_t due; /* while it is awaited */
		uint32_t report; /* an id, while it is stalled */
		bool overdue; /* it is not responding */
	}
	response;
	WRITTEN_BY (activation) {
		bool has_opened; /* an activity */
		uint64_t ticket; /* with which its next activity may open in front */
	};
	WRITTEN_BY (starting) {
		uint64_t starting_window; /* the id of the one that it has claimed for its next window */
	};
	void *data;
};
