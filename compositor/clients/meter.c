#include "compositor/clients/meter.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>
#include <wlr/types/wlr_compositor.h>

#include "compositor/clients/connection.h"
#include "compositor/clients/intake.h"
#include "policy/model/budget.h"

#define FIRST_SERVER_ID 0xff000000U

struct meter {
	struct server *server;
	struct wl_client *served; /* whose request came last in this round, or NULL */
	uint64_t round;
	int64_t tick, used_ms; /* the coarse clock and the processor's, when that was last read */
	int descriptors; /* our limit */
	bool probe_due; /* the clock has ticked, or a request has brought a descriptor */
	struct cost lock; /* of whoever holds the session lock */
	struct wl_client *resting; /* the locker, while its requests are left unread */
	struct alarm rest_end;
	struct wl_event_source *round_end, *relief;
	struct wl_listener client_created;
	struct hook hooks[3];
};

/* One for each client. */
struct account {
	struct meter *meter;
	struct wl_listener resource_created, destroy;
};

/*
 * What a surface counts as beyond its own object. wlroots keeps every commit that waits for its
 * parent's, with its buffer, so each of those is one more.
 */
struct surcharge {
	struct wlr_surface *surface;
	int objects;
	struct hook hooks[3];
};

void meter_count(struct wl_resource *resource, int objects)
{
	struct client *client = connection_client_of(resource);
	if (client && !budget_count(client, objects) && objects > 0) {
		connection_cut_off(
			wl_resource_get_client(resource),
			"its package has %d objects, with each %d bytes in them as one more, which "
			"is the limit; destroy those that are no longer used",
			LIMIT_OBJECTS, LIMIT_OBJECT_BYTES);
	}
}

static void handle_resource_destroy(struct wl_listener *listener, void *resource)
{
	meter_count(resource, -1);
	free(listener);
}

static bool is_serving_package_of(const struct meter *meter, struct wl_resource *resource)
{
	const struct client *served = meter->served ? connection_client(meter->served) : NULL;
	const struct client *owner = served ? connection_client_of(resource) : NULL;
	return owner && owner->package == served->package;
}

/* One that we make, such as an offer, counts only if a request of that package has caused it. */
static void handle_resource_created(struct wl_listener *listener, void *resource)
{
	const struct account *account = wl_container_of(listener, account, resource_created);
	if (wl_resource_get_id(resource) >= FIRST_SERVER_ID &&
	    !is_serving_package_of(account->meter, resource)) {
		return;
	}
	struct wl_listener *destroy = malloc(sizeof(*destroy));
	if (!destroy) {
		wl_resource_post_no_memory(resource);
		return;
	}
	destroy->notify = handle_resource_destroy;
	wl_resource_add_destroy_listener(resource, destroy);
	meter_count(resource, 1);
}

static void add_surcharge(struct surcharge *surcharge, int objects)
{
	surcharge->objects += objects;
	meter_count(surcharge->surface->resource, objects);
}

static void handle_client_commit(void *surcharge, void *data)
{
	add_surcharge(surcharge, 1);
}

static void handle_commit(void *surcharge, void *data)
{
	add_surcharge(surcharge, -1);
}

static void handle_surface_destroy(void *owner, void *data)
{
	struct surcharge *surcharge = owner;
	add_surcharge(surcharge, -surcharge->objects);
	UNHOOK(surcharge);
	free(surcharge);
}

static void handle_new_surface(void *owner, void *data)
{
	struct wlr_surface *surface = data;
	struct surcharge *surcharge = calloc(1, sizeof(*surcharge));
	if (!surcharge) {
		wl_resource_post_no_memory(surface->resource);
		return;
	}
	surcharge->surface = surface;
	add_surcharge(surcharge, LIMIT_SURFACE_OBJECTS - 1);
	HOOK(surcharge, &surface->events.client_commit, handle_client_commit);
	HOOK(surcharge, &surface->events.commit, handle_commit);
	HOOK(surcharge, &surface->events.destroy, handle_surface_destroy);
}

static bool spend(struct meter *meter, struct client *client, int64_t ms)
{
	return budget_holds_lock(client)
	           ? budget_spend_locked(&meter->lock, meter->round, ms, server_now(meter->server))
	           : budget_spend(client->package, meter->round, ms, meter->tick);
}

/*
 * From now on the time is `next`'s. The processor's clock takes a system call, so it is read only
 * when the coarse one has ticked, and all that was used since goes to whoever is being served.
 */
static void serve(struct meter *meter, struct wl_client *next)
{
	struct wl_client *served = meter->served;
	int64_t tick = clock_read(CLOCK_MONOTONIC_COARSE), before = meter->used_ms;
	meter->served = next;
	if (tick == meter->tick) {
		return;
	}
	meter->tick = tick;
	meter->probe_due = true;
	meter->used_ms = clock_read(CLOCK_THREAD_CPUTIME_ID);
	struct client *client = served ? connection_client(served) : NULL;
	if (client && !spend(meter, client, meter->used_ms - before)) {
		connection_cut_off(served, "its requests have kept the other apps waiting for %d ms",
		                   LIMIT_DELAY_MS);
	}
	struct rlimit limit;
	getrlimit(RLIMIT_NOFILE, &limit);
	meter->descriptors = limit.rlim_cur < INT32_MAX ? (int)limit.rlim_cur : INT32_MAX;
}

static void handle_request(void *owner, void *data)
{
	struct meter *meter = owner;
	const struct wl_protocol_logger_message *request = data;
	meter->probe_due = meter->probe_due || strchr(request->message->signature, 'h');
	serve(meter, wl_resource_get_client(request->resource));
}

static void handle_render(void *meter, void *data)
{
	serve(meter, NULL);
}

/* A new descriptor has the lowest free number, so one is open only if all below it once were. */
static bool is_short_of_descriptors(const struct meter *meter)
{
	int mark = meter->descriptors - meter->descriptors / 4;
	if (fcntl(mark, F_GETFD) < 0) {
		return false;
	}
	int lowest = fcntl(mark, F_DUPFD_CLOEXEC, 0);
	if (lowest >= 0) {
		close(lowest);
	}
	return lowest < 0 || lowest > mark;
}

static void relieve(void *data)
{
	struct meter *meter = data;
	meter->relief = NULL;
	/* One that has never spoken has no package until it is asked for. */
	struct wl_client *wl_client;
	wl_client_for_each (wl_client, wl_display_get_client_list(meter->server->display)) {
		connection_client(wl_client);
	}
	const struct client *hog = NULL;
	while (is_short_of_descriptors(meter) &&
	       (hog = budget_find_hog(meter->server->policy, meter->descriptors))) {
		wl_client = hog->data;
		connection_cut_off(wl_client,
		                   "the compositor is short of descriptors, and its package has the most");
		wl_client_destroy(wl_client);
	}
}

static void end_rest(struct alarm *alarm)
{
	struct meter *meter = wl_container_of(alarm, meter, rest_end);
	if (meter->resting) {
		intake_set(meter->resting, true);
		meter->resting = NULL;
	}
}

static void rest_locker(struct meter *meter)
{
	struct server *server = meter->server;
	const struct client *locker = server->policy->keyguard.locker;
	int64_t ms = locker ? budget_rest(&meter->lock, meter->round) : 0;
	if (ms > 0) {
		end_rest(&meter->rest_end);
		meter->resting = locker->data;
		intake_set(meter->resting, false);
		clock_set_alarm(&server->clock, &meter->rest_end, server_now(server) + ms);
	}
}

static int handle_round_end(void *data)
{
	struct meter *meter = data;
	serve(meter, NULL);
	rest_locker(meter);
	meter->round++;
	/* Not here and now: the loop is walking through sources that a client may take with it. */
	if (meter->probe_due && !meter->relief && is_short_of_descriptors(meter)) {
		meter->relief = wl_event_loop_add_idle(meter->server->loop, relieve, meter);
	}
	meter->probe_due = false;
	return 0;
}

static void handle_client_destroy(struct wl_listener *listener, void *wl_client)
{
	struct account *account = wl_container_of(listener, account, destroy);
	if (account->meter->served == wl_client) {
		account->meter->served = NULL;
	}
	if (account->meter->resting == wl_client) {
		account->meter->resting = NULL;
	}
	wl_list_remove(&account->resource_created.link);
	free(account);
}

static void handle_client_created(struct wl_listener *listener, void *wl_client)
{
	struct meter *meter = wl_container_of(listener, meter, client_created);
	struct account *account = malloc(sizeof(*account));
	if (!account) {
		wl_client_post_no_memory(wl_client);
		return;
	}
	*account = (struct account){meter, .resource_created.notify = handle_resource_created,
	                            .destroy.notify = handle_client_destroy};
	wl_client_add_resource_created_listener(wl_client, &account->resource_created);
	wl_client_add_destroy_listener(wl_client, &account->destroy);
}

static void finish(void *part)
{
	struct meter *meter = part;
	wl_list_remove(&meter->client_created.link);
	clock_set_alarm(&meter->server->clock, &meter->rest_end, TIME_NEVER);
	if (meter->round_end) {
		wl_event_source_remove(meter->round_end);
	}
	if (meter->relief) {
		wl_event_source_remove(meter->relief);
	}
}

bool meter_start(struct server *server)
{
	struct meter *meter = SERVER_ADD_PART(server, struct meter, finish);
	if (!meter) {
		return false;
	}
	meter->server = server;
	meter->rest_end.ring = end_rest;
	meter->client_created.notify = handle_client_created;
	wl_display_add_client_created_listener(server->display, &meter->client_created);
	HOOK(meter, &server->events.request, handle_request);
	HOOK(meter, &server->events.render, handle_render);
	HOOK(meter, &server->compositor->events.new_surface, handle_new_surface);
	/* The timer is never set. A checked source is called at the end of every round. */
	meter->round_end = wl_event_loop_add_timer(server->loop, handle_round_end, meter);
	if (meter->round_end) {
		wl_event_source_check(meter->round_end);
	}
	return meter->round_end;
}
