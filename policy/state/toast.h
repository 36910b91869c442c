/* One toast in the queue. */
#pragma once

#include "policy/state/change.h"
#include "policy/state/writer.h"
#include "policy/vocabulary/constants.h"

struct toast {
	POLICY_ONLY struct change change;
	WRITTEN_BY (toast) {
		uint64_t id;
		struct package *package;
		struct client *client; /* a custom toast's, which draws it */
		struct list queue_link, package_link, client_link;
		char *text; /* NULL for a custom toast */
		char *key; /* by which its package can replace it, or NULL */
		int duration; /* ms */
		int64_t round; /* the queue is sorted by it */
		bool showing; /* it is this toast's turn */
		bool drawn; /* and it is on screen */
		bool renewed; /* it was enqueued again during its turn */
		bool inherited; /* it runs on the time of the toast that it replaced */
		int64_t since;
		struct token *token; /* for the window that shows it, during its turn */
		enum cancellation cancellation; /* goes with CHANGE_CANCELLED */
	};
	void *data;
};
