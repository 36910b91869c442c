/* The control socket: JSON lines in and out. Other parts add the commands. */
#pragma once

#include "compositor/control/request.h"

struct control_command {
	const char *name;
	void (*run)(struct request *request); /* answers now or later */
	bool needs_harness;
};

/* Sets `server->control` and `server->control_path`. */
bool control_start(struct server *server);

/* `commands` is static and ends with an empty row. Each request carries `owner`. */
bool control_add_commands(struct control *control, const struct control_command *commands,
                          void *owner);

/* From now on the request's asker gets the events. */
void control_subscribe(struct request *request);
bool control_has_subscribers(const struct control *control);

/* Takes `event`. */
void control_broadcast(struct control *control, struct json_object *event);
