#include "compositor/base/hook.h"

#include <assert.h>

static void notify(struct wl_listener *listener, void *data)
{
	struct hook *hook = wl_container_of(listener, hook, listener);
	hook->handler(hook->owner, data);
}

void hook_add(struct hook *hooks, size_t count, struct wl_signal *signal, hook_handler handler,
              void *owner)
{
	struct hook *hook = hooks;
	while (hook < hooks + count && hook->handler) {
		hook++;
	}
	assert(hook < hooks + count && "the owner declares too few hooks");
	*hook = (struct hook){.listener.notify = notify, .handler = handler, .owner = owner};
	wl_signal_add(signal, &hook->listener);
}

void hook_remove_all(struct hook *hooks, size_t count)
{
	for (struct hook *hook = hooks; hook < hooks + count; hook++) {
		if (hook->handler) {
			wl_list_remove(&hook->listener.link);
			hook->handler = NULL;
		}
	}
}
