#include "shell/status/machine.h"

#include <glib.h>

#define LOGIND "org.freedesktop.login1"
#define PATH "/org/freedesktop/login1"
#define MANAGER LOGIND ".Manager"

#define ANSWER_SECONDS 25
#define PASSWORD_SECONDS 300

static const struct {
	const char *question, *order;
} methods[POWER_ACTIONS] = {
	[POWER_SUSPEND] = {"CanSuspend", "Suspend"},
	[POWER_RESTART] = {"CanReboot", "Reboot"},
	[POWER_POWER_OFF] = {"CanPowerOff", "PowerOff"},
};

struct question {
	struct machine *machine;
	enum power_action action;
	sd_bus_slot *call; /* NULL unless it is open */
	bool needs_password; /* by the last answer */
};

struct machine {
	sd_bus *connection;
	const struct machine_listener *listener;
	void *data;
	struct question questions[POWER_ACTIONS];
	sd_bus_slot *order;
	enum power_action ordered;
};

static int handle_answer(sd_bus_message *reply, void *data, sd_bus_error *error)
{
	struct question *question = data;
	const char *answer = "";
	question->call = sd_bus_slot_unref(question->call);
	if (!sd_bus_message_get_error(reply)) {
		sd_bus_message_read(reply, "s", &answer);
	}
	question->needs_password = g_str_equal(answer, "challenge");
	if (question->needs_password || g_str_equal(answer, "yes")) {
		question->machine->listener->offered(question->machine->data, question->action);
	}
	return 0;
}

void machine_ask(struct machine *machine)
{
	for (enum power_action action = POWER_SUSPEND; action < POWER_ACTIONS; action++) {
		struct question *question = &machine->questions[action];
		if (!question->call) {
			question->machine = machine;
			question->action = action;
			sd_bus_call_method_async(machine->connection, &question->call, LOGIND, PATH, MANAGER,
			                         methods[action].question, handle_answer, question, "");
		}
	}
}

static void refuse(const struct machine *machine, const char *reason)
{
	g_autofree char *valid = g_utf8_make_valid(reason, -1);
	g_autofree char *start =
		g_utf8_substring(valid, 0, MIN(g_utf8_strlen(valid, -1), MACHINE_MAX_REASON));
	g_autofree char *cut = g_strconcat(start, g_str_equal(start, valid) ? "" : "…", NULL);
	machine->listener->refused(machine->data, machine->ordered, cut);
}

static int handle_outcome(sd_bus_message *reply, void *data, sd_bus_error *error)
{
	struct machine *machine = data;
	const sd_bus_error *failure = sd_bus_message_get_error(reply);
	machine->order = sd_bus_slot_unref(machine->order);
	if (failure) {
		refuse(machine, failure->message && *failure->message ? failure->message : failure->name);
	}
	return 0;
}

static int send_order(struct machine *machine)
{
	uint64_t seconds =
		machine->questions[machine->ordered].needs_password ? PASSWORD_SECONDS : ANSWER_SECONDS;
	sd_bus_message *call = NULL;
	int result = sd_bus_message_new_method_call(machine->connection, &call, LOGIND, PATH, MANAGER,
	                                            methods[machine->ordered].order);
	if (result >= 0) {
		/* It may have polkit ask for a password. */
		sd_bus_message_append(call, "b", true);
		result = sd_bus_call_async(machine->connection, &machine->order, call, handle_outcome,
		                           machine, seconds * G_USEC_PER_SEC);
	}
	sd_bus_message_unref(call);
	return result;
}

void machine_act(struct machine *machine, enum power_action action)
{
	machine->order = sd_bus_slot_unref(machine->order);
	machine->ordered = action;
	int result = send_order(machine);
	if (result < 0) {
		refuse(machine, g_strerror(-result));
	}
}

struct machine *machine_create(sd_bus *connection, const struct machine_listener *listener,
                               void *data)
{
	struct machine *machine = g_new(struct machine, 1);
	*machine = (struct machine){connection, listener, .data = data};
	return machine;
}

void machine_destroy(struct machine *machine)
{
	for (size_t i = 0; i < POWER_ACTIONS; i++) {
		sd_bus_slot_unref(machine->questions[i].call);
	}
	sd_bus_slot_unref(machine->order);
	g_free(machine);
}
