#include "compositor/control/incident.h"

#include <stdlib.h>
#include <wlr/util/log.h>

#include "compositor/clients/connection.h"
#include "compositor/control/control.h"
#include "compositor/control/describe.h"
#include "policy/model/package.h"

/* A virtual pointer could fill the log, so the same drop is logged only this often. */
#define REPEAT_MS 1000

struct incidents {
	struct server *server;
	struct wl_list hangs; /* hang.link */
	struct {
		uint64_t blame; /* the window's id */
		int64_t quiet_until;
	} last_drop;
	struct hook hooks[1];
};

/* A client that has been told of as not responding. */
struct hang {
	struct wl_list link;
	struct package *package; /* referenced */
	const struct client *client; /* freed, if it is not among the package's any more */
};

static struct json_object *make_event(const char *name, const struct package *package)
{
	struct json_object *event = describe_pair("event", describe_text(name));
	describe_add(event, "package", describe_text(package->name));
	return event;
}

void incident_touch_dropped(struct server *server, struct route route)
{
	struct incidents *incidents = server->incidents;
	const struct window *blame = route.blame;
	int64_t now = server_now(server);
	if (blame->id != incidents->last_drop.blame || now >= incidents->last_drop.quiet_until) {
		incidents->last_drop.blame = blame->id;
		incidents->last_drop.quiet_until = now + REPEAT_MS;
		wlr_log(WLR_ERROR, "Dropped a touch for %s because of a window of %s: %s",
		        route.winner->package->name, blame->package->name, describe_drop_why(route.drop));
	}
	struct json_object *event = make_event("touch_dropped", blame->package);
	describe_add(event, "cause", describe_text(describe_drop_cause(route.drop)));
	describe_add(event, "target", describe_text(route.winner->package->name));
	describe_add(event, "window", describe_window(blame));
	control_broadcast(server->control, event);
}

static void tell_of_app(struct server *server, const struct client *client, const char *name,
                        const char *sentence)
{
	pid_t pid = connection_pid(client);
	wlr_log(WLR_ERROR, "%s (pid %d) %s", client->package->name, (int)pid, sentence);
	struct json_object *event = make_event(name, client->package);
	describe_add(event, "pid", json_object_new_int(pid));
	control_broadcast(server->control, event);
}

void incident_app_closed(struct server *server, const struct client *client)
{
	tell_of_app(server, client, "app_closed", "was not responding, and the user has closed it");
}

static bool is_connected(const struct hang *hang)
{
	list_each (client, &hang->package->clients, struct client, link) {
		if (client == hang->client) {
			return true;
		}
	}
	return false;
}

static void note_hang(struct incidents *incidents, const struct client *client)
{
	struct hang *hang;
	wl_list_for_each (hang, &incidents->hangs, link) {
		if (hang->client == client) {
			return;
		}
	}
	if ((hang = malloc(sizeof(*hang)))) {
		*hang = (struct hang){.package = package_ref(client->package), .client = client};
		wl_list_insert(&incidents->hangs, &hang->link);
		tell_of_app(incidents->server, client, "app_not_responding", "is not responding");
	}
}

static void end_hang(struct hang *hang)
{
	wl_list_remove(&hang->link);
	package_unref(hang->package);
	free(hang);
}

static void handle_settled(void *owner, void *data)
{
	struct incidents *incidents = owner;
	struct hang *hang, *next;
	wl_list_for_each_safe (hang, next, &incidents->hangs, link) {
		bool connected = is_connected(hang);
		if (connected && hang->client->response.overdue) {
			continue;
		}
		/* One that has lost its windows is only no longer waited for. */
		if (connected && !list_empty(&hang->client->windows)) {
			tell_of_app(incidents->server, hang->client, "app_responding", "is responding again");
		}
		end_hang(hang);
	}
	list_each (client, &incidents->server->policy->stalled, struct client, response.link) {
		note_hang(incidents, client);
	}
}

static void finish(void *part)
{
	struct hang *hang, *next;
	wl_list_for_each_safe (hang, next, &((struct incidents *)part)->hangs, link) {
		end_hang(hang);
	}
}

bool incident_start(struct server *server)
{
	struct incidents *incidents = SERVER_ADD_PART(server, struct incidents, finish);
	if (!incidents) {
		return false;
	}
	incidents->server = server;
	server->incidents = incidents;
	wl_list_init(&incidents->hangs);
	HOOK(incidents, &server->events.settled, handle_settled);
	return true;
}
