/* UPower and logind at their worst, at the far end of the shell's readers in this process. */
#include <glib.h>
#include <math.h>
#include <sys/socket.h>

#include "shell/status/machine.h"
#include "shell/status/upower.h"
#include "tests/fuzz/dice.h"
#include "tests/fuzz/rig.h"
#include "tests/fuzz/targets.h"

#define DAEMON "org.freedesktop.DBus"
#define UPOWER "org.freedesktop.UPower"

static void check_charge(void *data, const struct charge *charge)
{
	rig_require(charge->percent >= 0 && charge->percent <= 100 && charge->level <= CHARGE_SPENT,
	            "a charge is in its range");
	rig_require(charge->level == CHARGE_ENOUGH || (charge->present && !charge->plugged_in),
	            "only a battery that is running down is low");
}

static void check_offer(void *data, enum power_action action)
{
	rig_require(action >= POWER_SUSPEND && action < POWER_ACTIONS, "the action is logind's");
}

static void check_refusal(void *data, enum power_action action, const char *reason)
{
	check_offer(data, action);
	rig_require(g_utf8_validate(reason, -1, NULL) && *reason &&
	                g_utf8_strlen(reason, -1) <= MACHINE_MAX_REASON + 1,
	            "a reason is a short text");
}

static int keep_call(sd_bus_message *call, void *calls, sd_bus_error *error)
{
	g_ptr_array_add(calls, sd_bus_message_ref(call));
	return 1;
}

static void append_property(sd_bus_message *message, struct dice *dice)
{
	static const char *const names[] = {"Type",      "State",      "WarningLevel",
	                                    "IsPresent", "Percentage", ""};
	static const char types[] = "uuubds";
	static const double percentages[] = {50, 4.4, -1, 100.5, 1e300, NAN, INFINITY};
	unsigned index = dice_roll(dice, COUNT(names));
	const char *name = names[index];
	switch (types[dice_roll(dice, 8) < 7 ? index : dice_roll(dice, COUNT(names))]) {
	case 'u':
		sd_bus_message_append(message, "{sv}", name, "u", (dice_roll(dice, 8) + 3) % 8 - 1);
		break;
	case 'b':
		sd_bus_message_append(message, "{sv}", name, "b", dice_roll(dice, 8) < 7);
		break;
	case 'd':
		sd_bus_message_append(message, "{sv}", name, "d", DICE_PICK(dice, percentages));
		break;
	default:
		sd_bus_message_append(message, "{sv}", name, "v", "as", 1, "odd");
	}
}

/* Any arguments that either service has, whatever the message. */
static void send_as_anyone(sd_bus *bus, sd_bus_message *message, struct dice *dice)
{
	static const char *const senders[] = {":1.1", ":1.1", ":1.1", ":1.2", DAEMON, NULL};
	static const char *const verdicts[] = {"yes", "challenge", "no", ""};
	unsigned kind = dice_roll(dice, 8);
	if (kind == 7) {
		sd_bus_message_append(message, "sss", UPOWER, "", dice_roll(dice, 2) ? ":1.1" : "");
	} else if (kind == 6) {
		sd_bus_message_append(message, "s", DICE_PICK(dice, verdicts));
	} else if (kind < 5) {
		if (sd_bus_message_is_signal(message, NULL, NULL)) {
			sd_bus_message_append(message, "s", UPOWER ".Device");
		}
		sd_bus_message_open_container(message, 'a', "{sv}");
		for (unsigned count = kind == 4 && dice_roll(dice, 64) == 63 ? 300 : 3 * kind; count > 0;
		     count--) {
			append_property(message, dice);
		}
		sd_bus_message_close_container(message);
		sd_bus_message_append(message, "as", dice_roll(dice, 8) == 7, "State");
	}
	const char *sender = DICE_PICK(dice, senders);
	if (sender) {
		sd_bus_message_set_sender(message, sender);
	}
	sd_bus_send(bus, message, NULL);
	sd_bus_message_unref(message);
}

static void answer(sd_bus *bus, GPtrArray *calls, struct dice *dice)
{
	sd_bus_message *call = g_ptr_array_steal_index(calls, dice_roll(dice, MIN(calls->len, 256)));
	sd_bus_message *reply = NULL;
	if (dice_roll(dice, 4) == 3) {
		int width = (int)dice_roll(dice, 256) * 2;
		sd_bus_reply_method_errorf(call, SD_BUS_ERROR_FAILED, "%*s", width, width ? "é%n" : "");
	} else if (sd_bus_message_new_method_return(call, &reply) >= 0) {
		send_as_anyone(bus, reply, dice);
	}
	sd_bus_message_unref(call);
}

static void emit(sd_bus *bus, struct dice *dice)
{
	static const char *const signals[][3] = {
		{"/org/freedesktop/UPower/devices/DisplayDevice", DAEMON ".Properties",
	     "PropertiesChanged"},
		{"/org/freedesktop/DBus", DAEMON, "NameOwnerChanged"},
	};
	const char *const *name = DICE_PICK(dice, signals);
	sd_bus_message *message = NULL;
	if (sd_bus_message_new_signal(bus, &message, name[0], name[1], name[2]) >= 0) {
		send_as_anyone(bus, message, dice);
	}
}

void fuzz_system_bus(const uint8_t *bytes, size_t size)
{
	static const struct machine_listener listener = {check_offer, check_refusal};
	struct dice dice = {bytes, size};
	sd_bus *shell = NULL, *peer = NULL;
	int fds[2] = {-1, -1};
	rig_require(socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, fds) == 0 &&
	                sd_bus_new(&shell) >= 0 && sd_bus_new(&peer) >= 0,
	            "there is a socket to spare");
	g_autoptr(GPtrArray) calls = g_ptr_array_new();
	sd_bus_set_fd(peer, fds[0], fds[0]);
	sd_bus_set_server(peer, true, SD_ID128_ALLF);
	sd_bus_add_fallback(peer, NULL, "/org", keep_call, calls);
	sd_bus_start(peer);
	sd_bus_set_fd(shell, fds[1], fds[1]);
	sd_bus_start(shell);
	struct upower *upower = upower_create(shell, check_charge, NULL);
	struct machine *machine = machine_create(shell, &listener, NULL);
	while (dice.left > 0) {
		while (sd_bus_process(shell, NULL) > 0 || sd_bus_process(peer, NULL) > 0) {
		}
		unsigned kind = dice_roll(&dice, 16);
		if (kind == 15) {
			machine_ask(machine);
		} else if (kind == 14) {
			machine_act(machine, POWER_SUSPEND + dice_roll(&dice, POWER_ACTIONS - POWER_SUSPEND));
		} else if (kind < 8 && calls->len > 0) {
			answer(peer, calls, &dice);
		} else {
			emit(peer, &dice);
		}
	}
	upower_destroy(upower);
	machine_destroy(machine);
	for (guint i = 0; i < calls->len; i++) {
		sd_bus_message_unref(calls->pdata[i]);
	}
	sd_bus_close(shell);
	sd_bus_close(peer);
	sd_bus_unref(shell);
	sd_bus_unref(peer);
}
