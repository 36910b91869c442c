/* A process that is started and ended on the policy's orders: the shell's, or an app's. */
#pragma once

#include "compositor/server/server.h"
#include "compositor/session/child.h"

struct ward;

struct ward_role {
	/* Starts it with the handler in `options`. If it cannot, it says why and returns NULL. */
	struct child *(*spawn)(struct ward *ward, struct child_options options);
	/* Its process has ended. What else is left of that run has to go before the next. */
	void (*clean_up)(struct ward *ward);
	/* `wait` is the ms until its next start, or negative if there is none. May finish the ward. */
	void (*ended)(struct ward *ward, int status, int wait);
};

/* Its owner keeps it in place. */
struct ward {
	struct server *server;
	const struct ward_role *role;
	struct program *program;
	struct child *child; /* NULL while it does not run */
	struct hook hooks[1];
};

/* It starts at the next settle. */
bool ward_init(struct ward *ward, struct server *server, const struct ward_role *role,
               const char *package, const struct program_settings *settings);

/* While its process runs, only as the server ends. */
void ward_finish(struct ward *ward);
