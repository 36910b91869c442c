/* One request on the control socket: reading its arguments, and answering it exactly once. */
#pragma once

#include <json.h>

#include "compositor/server/server.h"

struct request {
	struct server *server;
	void *owner; /* who added the command */
	struct json_object *arguments;

	/* Takes the answer. NULL once the asker has gone. */
	void (*deliver)(void *asker, struct json_object *answer);
	void *asker;
};

/* These free the request. request_reply() takes `result`, which may be NULL. */
void request_reply(struct request *request, struct json_object *result);
void request_fail(struct request *request, const char *format, ...)
	__attribute__((format(printf, 2, 3)));

/* Whether an optional argument is there. */
bool request_has(const struct request *request, const char *key);

/* These fail the request, and so free it, if the argument is missing or not as it should be. */
bool request_string(struct request *request, const char *key, const char **value);
bool request_number(struct request *request, const char *key, double low, double high,
                    double *value);
bool request_int(struct request *request, const char *key, int low, int high, int *value);
bool request_window(struct request *request, const char *key, struct window **window);
bool request_shown_window(struct request *request, const char *key, struct window **window);

/* The same, but a missing one is false. */
bool request_flag(struct request *request, const char *key, bool *value);
