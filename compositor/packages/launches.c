#include "compositor/packages/launches.h"

#include <stdlib.h>
#include <string.h>

#include "compositor/files/names.h"
#include "compositor/packages/peer.h"

#define USER_PREFIX "user=" /* in the instance id */
#define MAX_GENERATIONS 256

struct launches {
	struct wl_list list; /* the newest first */
	struct hook hooks[1];
};

struct launch {
	struct wl_list link;
	pid_t pid;
	unsigned long long birth;
	struct user user;
	char app_id[];
};

/* Forgets those that have ended, and any of the process `pid`. */
static void prune(struct launches *launches, pid_t pid)
{
	struct launch *launch, *next;
	wl_list_for_each_safe (launch, next, &launches->list, link) {
		pid_t parent = 0;
		unsigned long long birth = 0;
		if (launch->pid == pid || !peer_lineage(launch->pid, &parent, &birth) ||
		    birth != launch->birth) {
			wl_list_remove(&launch->link);
			free(launch);
		}
	}
}

static bool is_launch(const struct wlr_security_context_v1_state *context)
{
	return context && context->sandbox_engine &&
	       strcmp(context->sandbox_engine, LAUNCHES_ENGINE) == 0;
}

struct user launches_user_of(const struct wlr_security_context_v1_state *context)
{
	struct user user = {0};
	if (is_launch(context) && context->instance_id &&
	    strncmp(context->instance_id, USER_PREFIX, strlen(USER_PREFIX)) == 0) {
		names_parse_user(context->instance_id + strlen(USER_PREFIX), &user, NULL, 0);
	}
	return user;
}

static void handle_commit(void *owner, void *data)
{
	struct launches *launches = owner;
	const struct wlr_security_context_v1_commit_event *event = data;
	const char *app_id = event->state->app_id;
	pid_t pid = 0, parent = 0;
	unsigned long long birth = 0;
	wl_client_get_credentials(event->parent_client, &pid, NULL, NULL);
	/* Other engines may make contexts for processes that are not their own. */
	if (!is_launch(event->state) || !app_id || !peer_lineage(pid, &parent, &birth)) {
		return;
	}
	prune(launches, pid);
	size_t size = strlen(app_id) + 1;
	struct launch *launch = malloc(sizeof(*launch) + size);
	if (launch) {
		*launch =
			(struct launch){.pid = pid, .birth = birth, .user = launches_user_of(event->state)};
		memcpy(launch->app_id, app_id, size);
		wl_list_insert(&launches->list, &launch->link);
	}
}

const char *launches_find(const struct launches *launches, pid_t pid, struct user *user)
{
	pid_t parent = 0;
	unsigned long long birth = 0;
	for (int i = 0; i < MAX_GENERATIONS && peer_lineage(pid, &parent, &birth); i++) {
		const struct launch *launch;
		wl_list_for_each (launch, &launches->list, link) {
			if (launch->pid == pid && launch->birth == birth) {
				*user = launch->user;
				return launch->app_id;
			}
		}
		pid = parent;
	}
	return NULL;
}

static void finish(void *part)
{
	struct launches *launches = part;
	struct launch *launch, *next;
	wl_list_for_each_safe (launch, next, &launches->list, link) {
		free(launch);
	}
}

bool launches_start(struct server *server)
{
	struct launches *launches = SERVER_ADD_PART(server, struct launches, finish);
	if (!launches) {
		return false;
	}
	server->launches = launches;
	wl_list_init(&launches->list);
	HOOK(launches, &server->security_contexts->events.commit, handle_commit);
	return true;
}
