#include "compositor/commands/users.h"

#include "compositor/control/control.h"
#include "compositor/control/describe.h"
#include "compositor/files/names.h"

#define CAUSE_SIZE 128

/* `counts` maps each user's name to a number. */
static void count(struct json_object *counts, const struct user *user, int more)
{
	if (counts && user->name[0]) {
		int sum = json_object_get_int(json_object_object_get(counts, user->name)) + more;
		json_object_object_add(counts, user->name, json_object_new_int(sum));
	}
}

static void list_users(struct request *request)
{
	const struct policy *policy = request->server->policy;
	struct json_object *clients = json_object_new_object(), *users = json_object_new_array();
	count(clients, &USER_DEFAULT, 0);
	list_each (package, &policy->packages, struct package, link) {
		list_each (client, &package->clients, struct client, link) {
			count(clients, &client->user, 1);
		}
	}
	count(clients, &policy->user, 0);
	if (clients) {
		json_object_object_foreach (clients, name, number) {
			struct json_object *user = describe_pair("name", describe_text(name));
			describe_add(user, "current",
			             json_object_new_boolean(strcmp(name, policy->user.name) == 0));
			describe_add(user, "clients", json_object_get(number));
			describe_append(users, user);
		}
	}
	json_object_put(clients);
	request_reply(request, users);
}

static void switch_user(struct request *request)
{
	const char *name = NULL;
	struct user user;
	char cause[CAUSE_SIZE];
	if (!request_string(request, "name", &name)) {
		return;
	}
	if (names_parse_user(name, &user, cause, sizeof(cause))) {
		server_switch_user(request->server, &user);
		request_reply(request, NULL);
	} else {
		request_fail(request, "%s", cause);
	}
}

bool users_start(struct server *server)
{
	static const struct control_command commands[] = {
		{.name = "user", .run = list_users},
		{.name = "user switch", .run = switch_user},
		{0},
	};
	return control_add_commands(server->control, commands, NULL);
}
