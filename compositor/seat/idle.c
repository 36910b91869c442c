#include "compositor/seat/idle.h"

#include <stdlib.h>
#include <wlr/types/wlr_compositor.h>
#include <wlr/types/wlr_idle_inhibit_v1.h>
#include <wlr/types/wlr_idle_notify_v1.h>

#include "compositor/scene/view.h"
#include "compositor/seat/seat.h"
#include "policy/model/stack.h"
#include "policy/requests/supervision.h"
#include "policy/showing/keyguard.h"
#include "policy/showing/power.h"
#include "policy/showing/power_key.h"

/* Under the keyguard, clients hear of input no more often, so none learns a password's rhythm. */
#define GUARDED_NOTICE_MS 1000

/* Two clocks cannot be read at once, so a smaller gap between them is no sleep. */
#define SHORTEST_SLEEP_MS 1000

struct idle {
	struct server *server;
	struct wlr_idle_notifier_v1 *notifier;
	int64_t next_notice;
	bool counts_sleep;
	int64_t slept; /* since the machine started, as last counted */
	struct wlr_idle_inhibit_manager_v1 *inhibit;
	struct wl_event_source *recount; /* NULL unless one is due */
	struct hook hooks[4];
};

/* Lives as long as its wlr_idle_inhibitor_v1. */
struct inhibitor {
	struct idle *idle;
	struct hook hooks[3];
};

static void notify_activity(void *owner, void *data)
{
	struct idle *idle = owner;
	int64_t now = server_now(idle->server);
	bool guarded = keyguard_is_up(idle->server->policy);
	if (!guarded || now >= idle->next_notice) {
		idle->next_notice = guarded ? now + GUARDED_NOTICE_MS : 0;
		wlr_idle_notifier_v1_notify_activity(idle->notifier, idle->server->seat->wlr);
	}
}

void idle_count_sleep(struct server *server)
{
	struct idle *idle = server->idle;
	int64_t slept = clock_read(CLOCK_BOOTTIME) - clock_read(CLOCK_MONOTONIC);
	int64_t duration = slept - idle->slept;
	if (!idle->counts_sleep) {
		idle->counts_sleep = true;
		idle->slept = slept;
	} else if (duration >= SHORTEST_SLEEP_MS) {
		idle->slept = slept;
		power_note_sleep(server->policy, duration);
		server_settle(server);
	}
}

bool idle_note_input(struct server *server)
{
	if (power_key_bars_input(server->policy)) {
		return true;
	}
	/* The key that wakes the machine may come before the news that it has slept. */
	if (server->idle->counts_sleep) {
		idle_count_sleep(server);
	}
	bool was_idle = power_idle_from(server->policy) <= server_now(server);
	bool woke = power_note_input(server->policy, server_now(server));
	supervision_note_input(server->policy, server_now(server));
	notify_activity(server->idle, NULL);
	/* Most input only puts the time-outs off, and a timer that rings early is set again. */
	if (woke || was_idle || policy_deadline(server->policy) < server->clock.deadline) {
		server_settle(server);
	}
	return woke;
}

/* A client such as swayidle must start counting again, whatever has woken the display. */
static void handle_display_power(void *owner, void *display)
{
	if (!((struct display *)display)->off) {
		notify_activity(owner, NULL);
	}
}

static void recount(void *data)
{
	struct idle *idle = data;
	idle->recount = NULL;
	stack_each_from_top (window, idle->server->policy) {
		power_set_inhibiting(window, false);
	}
	struct wlr_idle_inhibitor_v1 *wlr;
	wl_list_for_each (wlr, &idle->inhibit->inhibitors, link) {
		const struct view *view = wlr->surface->mapped ? view_find_owner(wlr->surface) : NULL;
		if (view && view->window) {
			power_set_inhibiting(view->window, true);
		}
	}
	server_settle(idle->server);
}

static void schedule_recount(struct idle *idle)
{
	if (!idle->recount) {
		idle->recount = wl_event_loop_add_idle(idle->server->loop, recount, idle);
	}
}

static void handle_mapping(void *owner, void *data)
{
	schedule_recount(((struct inhibitor *)owner)->idle);
}

static void handle_inhibitor_destroy(void *owner, void *data)
{
	struct inhibitor *inhibitor = owner;
	schedule_recount(inhibitor->idle);
	UNHOOK(inhibitor);
	free(inhibitor);
}

static void handle_new_inhibitor(void *owner, void *data)
{
	struct wlr_idle_inhibitor_v1 *wlr = data;
	struct inhibitor *inhibitor = calloc(1, sizeof(*inhibitor));
	if (!inhibitor) {
		wl_resource_post_no_memory(wlr->resource);
		return;
	}
	inhibitor->idle = owner;
	HOOK(inhibitor, &wlr->surface->events.map, handle_mapping);
	HOOK(inhibitor, &wlr->surface->events.unmap, handle_mapping);
	HOOK(inhibitor, &wlr->events.destroy, handle_inhibitor_destroy);
	schedule_recount(owner);
}

static void handle_window(void *owner, void *data)
{
	struct idle *idle = owner;
	const struct server_change *change = data;
	if ((change->what & CHANGE_ADDED) && !wl_list_empty(&idle->inhibit->inhibitors)) {
		schedule_recount(idle);
	}
}

static void handle_settled(void *owner, void *data)
{
	struct idle *idle = owner;
	wlr_idle_notifier_v1_set_inhibited(idle->notifier, power_is_held(idle->server->policy));
}

static void finish(void *part)
{
	struct idle *idle = part;
	if (idle->recount) {
		wl_event_source_remove(idle->recount);
	}
}

bool idle_start(struct server *server)
{
	struct idle *idle = SERVER_ADD_PART(server, struct idle, finish);
	if (!idle || !(idle->notifier = wlr_idle_notifier_v1_create(server->display)) ||
	    !(idle->inhibit = wlr_idle_inhibit_v1_create(server->display))) {
		return false;
	}
	idle->server = server;
	server->idle = idle;
	HOOK(idle, &idle->inhibit->events.new_inhibitor, handle_new_inhibitor);
	HOOK(idle, &server->events.window, handle_window);
	HOOK(idle, &server->events.settled, handle_settled);
	HOOK(idle, &server->events.display_power, handle_display_power);
	return true;
}
