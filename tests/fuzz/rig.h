/* A whole compositor in this process and thread, with three apps, a shell and a control connection.
 */
#pragma once

#include "compositor/server/server.h"
#include "tests/fuzz/actor.h"

#define RIG_ACTORS 3
#define RIG_SHELL RIG_ACTORS /* one more, on the shell's private connection */

struct rig {
	struct config config;
	struct server *server;
	int control;
	struct actor actors[RIG_SHELL + 1];
	struct hearsay hearsay;
};

/* Aborts, naming the rule, unless it holds. */
void rig_require(bool condition, const char *rule);

/* The packages are p0, which is unsandboxed and holds everything, p1 with overlay, and p2. */
struct rig *rig_create(void);

/* The same with Xwayland, which starts for the first X11 client. */
struct rig *rig_create_with_x11(void);

/* With the clients still connected. */
void rig_destroy(struct rig *rig);

/* Connects it anew if it has lost its connection. */
struct actor *rig_actor(struct rig *rig, unsigned index);

/* Lets everybody answer, and aborts if an invariant of the policy is broken then. */
void rig_pump(struct rig *rig);

/* Runs a script of actor_run()'s, in which "|" pumps. */
void rig_run(struct rig *rig, unsigned index, const char *script, struct dice *dice);

void rig_send(struct rig *rig, const void *bytes, size_t size);
__attribute__((format(printf, 2, 3))) void rig_command(struct rig *rig, const char *format, ...);

/* Draws every output, without waiting for its timer. */
void rig_render(struct rig *rig);
