/*
 * A client that can send any request of any protocol, since it goes by their descriptions. It binds
 * a global when it first needs it, and answers configures and pings. Nothing here blocks.
 */
#pragma once

#include <wayland-client.h>

#include "tests/fuzz/dice.h"

#define ACTOR_OBJECTS 256
#define ACTOR_OFFERS 64

/* The tokens that any actor has been told, which all of them may use. */
struct hearsay {
	char tokens[8][64];
	unsigned count;
};

struct actor {
	struct wl_display *display; /* NULL unless it is connected */
	struct hearsay *hearsay;
	struct object {
		struct wl_proxy *proxy;
		const struct wl_interface *interface;
	} objects[ACTOR_OBJECTS]; /* the oldest first */
	size_t object_count;
	struct offer {
		const struct wl_interface *interface;
		uint32_t name, version;
	} offers[ACTOR_OFFERS]; /* the globals that it binds on demand */
	size_t offer_count;
	int memory; /* the file that it passes for any descriptor */
	uint32_t serial; /* of the last input */
	uint32_t layout; /* the serial of the outputs' last configuration */
	int width, height; /* as last configured */
	uint32_t activity, prompt, report, menu; /* the last of each that the shell has heard of */
	bool hangs; /* it answers no ping */
};

void actor_connect(struct actor *actor, int fd, struct hearsay *hearsay);

/* These do nothing unless it is connected. It disconnects by itself after a protocol error. */
void actor_disconnect(struct actor *actor);
void actor_flush(struct actor *actor);

/* Makes another registry, which binds the outputs and the shell's global once more. */
void actor_add_registry(struct actor *actor);

/* Binds the globals that it has not needed so far. */
void actor_bind_all(struct actor *actor);

/* Returns whether there were events. */
bool actor_listen(struct actor *actor);

/* Its newest object of that interface, or NULL. */
void *actor_find(struct actor *actor, const char *interface);

/* Sends some request of some object, with some arguments. */
void actor_improvise(struct actor *actor, struct dice *dice);
void actor_improvise_on(struct actor *actor, const char *interface, struct dice *dice);

/*
 * Sends requests up to a "|" or the end, and returns that place. A request is written as
 * "interface.request:argument,argument", and goes to the newest such object, or after a "?" to any.
 * A number or string stands for itself. "w" and "h" are the configured size, "r" is 4 w, "s" the
 * last serial, "l" the layout's, "t" the last token, "p" the object before the newest, "-" null,
 * and "?" anything. For the shell, "a" is the last activity, "q" the last prompt, "n" the last
 * report, "m" the last menu, and "P" any package. An object that is left out is the newest, and any
 * other argument is anything. An interface alone skips the rest of the script unless the actor has
 * such an object.
 */
const char *actor_run(struct actor *actor, const char *script, struct dice *dice);
