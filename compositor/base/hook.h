/*
 * Ties signals to handlers. An object declares `struct hook hooks[N]`, zeroed, fills them with
 * HOOK() and lets go of them all with one UNHOOK(), so that none is left behind.
 */
#pragma once

#include <wayland-server-core.h>

/* `data` is what the signal was emitted with. */
typedef void (*hook_handler)(void *owner, void *data);

struct hook {
	struct wl_listener listener;
	hook_handler handler; /* NULL while the hook is free */
	void *owner;
};

#define HOOK_COUNT(owner) (sizeof((owner)->hooks) / sizeof(struct hook))
#define HOOK(owner, signal, handler) \
	hook_add((owner)->hooks, HOOK_COUNT(owner), signal, handler, owner)
#define UNHOOK(owner) hook_remove_all((owner)->hooks, HOOK_COUNT(owner))

void hook_add(struct hook *hooks, size_t count, struct wl_signal *signal, hook_handler handler,
              void *owner);
void hook_remove_all(struct hook *hooks, size_t count);
