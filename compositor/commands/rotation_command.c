#include "compositor/commands/rotation_command.h"

#include "compositor/control/control.h"
#include "compositor/control/describe.h"
#include "compositor/input/rotation.h"

static void tell(struct request *request)
{
	const struct rotation *rotation = request->server->rotation;
	const struct output *output = rotation_output(rotation);
	struct json_object *result =
		describe_pair("display", describe_text(output ? output->wlr->name : NULL));
	describe_add(result, "degrees",
	             output ? json_object_new_int((int)output->wlr->transform % 4 * 90) : NULL);
	describe_add(result, "sensor", json_object_new_boolean(rotation_is_available(rotation)));
	describe_add(result, "locked", json_object_new_boolean(rotation_is_locked(rotation)));
	request_reply(request, result);
}

static void set_locked(struct request *request, bool locked)
{
	if (!request->server->options.config->rotation.sensor) {
		request_fail(request, "no display follows the sensor; set sensor = true under [rotation]");
		return;
	}
	rotation_set_locked(request->server->rotation, locked);
	request_reply(request, NULL);
}

static void lock(struct request *request)
{
	set_locked(request, true);
}

static void unlock(struct request *request)
{
	set_locked(request, false);
}

bool rotation_command_start(struct server *server)
{
	static const struct control_command commands[] = {
		{.name = "rotation", .run = tell},
		{.name = "rotation lock", .run = lock},
		{.name = "rotation unlock", .run = unlock},
		{0},
	};
	return control_add_commands(server->control, commands, NULL);
}
