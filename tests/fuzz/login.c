/* logind, systemd and iio-sensor-proxy at their worst, at the far ends of sockets in this process.
 */
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include SD_BUS_HEADER

#include "compositor/session/logind.h"
#include "compositor/session/services.h"
#include "tests/fuzz/rig.h"
#include "tests/fuzz/targets.h"
#include "tests/fuzz/vocabulary.h"

#define LOGIND "org.freedesktop.login1"
#define DAEMON "org.freedesktop.DBus"
#define PROXY "net.hadess.SensorProxy"
#define SESSION "/org/freedesktop/login1/session/c7"

#define MAX_CALLS 64

struct peer {
	sd_bus *bus;
	sd_bus_message *calls[MAX_CALLS]; /* unanswered */
	size_t call_count;
};

static struct peer system_peer, user_peer, sensor_peer;
static int inhibitor[2]; /* a pipe, whose writing end is handed out */

static int connect_to(struct peer *peer, sd_bus **connection)
{
	int fds[2];
	rig_require(socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, fds) == 0 &&
	                sd_bus_new(&peer->bus) >= 0 && sd_bus_new(connection) >= 0,
	            "there is a socket to spare");
	sd_bus_set_fd(peer->bus, fds[0], fds[0]);
	sd_bus_set_server(peer->bus, true, SD_ID128_ALLF);
	sd_bus_start(peer->bus);
	sd_bus_set_fd(*connection, fds[1], fds[1]);
	return sd_bus_start(*connection);
}

/* NOLINTBEGIN(*-identifier-naming,*-reserved-identifier,cert-dcl*): the names are the linker's. */
int __wrap_sd_bus_open_system(sd_bus **connection);
int __wrap_sd_bus_open_user(sd_bus **connection);

int __wrap_sd_bus_open_system(sd_bus **connection)
{
	return connect_to(system_peer.bus ? &sensor_peer : &system_peer, connection);
}

int __wrap_sd_bus_open_user(sd_bus **connection)
{
	return connect_to(&user_peer, connection);
}
/* NOLINTEND(*-identifier-naming,*-reserved-identifier,cert-dcl*) */

static int keep_call(sd_bus_message *call, void *data, sd_bus_error *error)
{
	struct peer *peer = data;
	const char *method = sd_bus_message_get_member(call);
	/* It looks for its session once for each time that logind starts. */
	for (size_t i = 0; i < peer->call_count && strcmp(method, "GetSession") != 0; i++) {
		rig_require(!sd_bus_message_is_method_call(peer->calls[i], NULL, method),
		            "a call that waits for its answer is not repeated");
	}
	if (peer->call_count < MAX_CALLS) {
		peer->calls[peer->call_count++] = sd_bus_message_ref(call);
	}
	return 1;
}

static void exchange(struct rig *rig)
{
	for (int round = 0; round < 2; round++) {
		while (sd_bus_process(system_peer.bus, NULL) > 0 ||
		       sd_bus_process(user_peer.bus, NULL) > 0 ||
		       sd_bus_process(sensor_peer.bus, NULL) > 0) {
		}
		rig_pump(rig);
	}
}

static void append_units(sd_bus_message *message, struct dice *dice)
{
	static const char *const names[] = {"fanlight-session.target", "graphical-session.target", ""};
	static const char *const words[] = {"", "active", "inactive", "stop", "start"};
	sd_bus_message_open_container(message, 'a', "(ssssssouso)");
	for (unsigned count = dice_roll(dice, 4); count > 0; count--) {
		const char *name = DICE_PICK(dice, names), *state = DICE_PICK(dice, words);
		sd_bus_message_append(message, "(ssssssouso)", name, "", "", state, "", "", "/", 0,
		                      DICE_PICK(dice, words), "/");
	}
	sd_bus_message_close_container(message);
}

static void append_reading(sd_bus_message *message, struct dice *dice)
{
	static const char *const names[] = {"HasAccelerometer", "AccelerometerOrientation", "Other"};
	static const char *const ways[] = {"normal", "left-up", "bottom-up", "right-up", "%n"};
	sd_bus_message_open_container(message, 'a', "{sv}");
	for (unsigned count = dice_roll(dice, 8); count > 0; count--) {
		const char *name = DICE_PICK(dice, names);
		if ((name == names[0]) != (dice_roll(dice, 8) == 7)) {
			sd_bus_message_append(message, "{sv}", name, "b", dice_roll(dice, 8) < 7);
		} else {
			sd_bus_message_append(message, "{sv}", name, "s", DICE_PICK(dice, ways));
		}
	}
	sd_bus_message_close_container(message);
}

/* Any arguments that a service has, whatever the message, and some that none has. */
static void send_as_anyone(struct peer *peer, sd_bus_message *message, struct dice *dice)
{
	static const char *const senders[] = {":1.1", ":1.1", ":1.1", ":1.2", DAEMON, NULL};
	char path[400] = "/";
	switch (dice_roll(dice, peer == &sensor_peer ? 16 : 8)) {
	case 0:
		sd_bus_message_append(message, "b", dice_roll(dice, 2));
		break;
	case 1:
		sd_bus_message_append(message, "o", SESSION);
		break;
	case 2:
		memset(path + 1, 'a', dice_roll(dice, 256) + 100);
		sd_bus_message_append(message, "o", path);
		break;
	case 3:
		sd_bus_message_append(message, "h", inhibitor[1]);
		break;
	case 4:
		sd_bus_message_append(message, "sss", peer == &sensor_peer ? PROXY : LOGIND, "",
		                      dice_roll(dice, 2) ? ":1.1" : "");
		break;
	case 5:
		append_units(message, dice);
		break;
	case 6:
		sd_bus_message_append(message, "iv", -1, "as", 1, "odd");
		break;
	case 7:
		break;
	default:
		append_reading(message, dice);
	}
	const char *sender = DICE_PICK(dice, senders);
	if (sender) {
		sd_bus_message_set_sender(message, sender);
	}
	sd_bus_send(peer->bus, message, NULL);
	sd_bus_message_unref(message);
}

static void answer(struct peer *peer, struct dice *dice)
{
	if (peer->call_count == 0) {
		return;
	}
	sd_bus_message **slot = &peer->calls[dice_roll(dice, peer->call_count)], *reply = NULL;
	if (dice_roll(dice, 8) == 7) {
		sd_bus_reply_method_errorf(*slot, SD_BUS_ERROR_FAILED, "%%s%%n");
	} else if (sd_bus_message_new_method_return(*slot, &reply) >= 0) {
		send_as_anyone(peer, reply, dice);
	}
	sd_bus_message_unref(*slot);
	*slot = peer->calls[--peer->call_count];
}

static void emit(struct peer *peer, struct dice *dice)
{
	static const char *const signals[][3] = {
		{"/org/freedesktop/login1", LOGIND ".Manager", "PrepareForSleep"},
		{SESSION, LOGIND ".Session", "Lock"},
		{SESSION "0", LOGIND ".Session", "Lock"},
		{"/org/freedesktop/DBus", DAEMON, "NameOwnerChanged"},
		{"/net/hadess/SensorProxy", DAEMON ".Properties", "PropertiesChanged"},
	};
	const char *const *name = DICE_PICK(dice, signals);
	sd_bus_message *message = NULL;
	if (sd_bus_message_new_signal(peer->bus, &message, name[0], name[1], name[2]) >= 0) {
		send_as_anyone(peer, message, dice);
	}
}

static void change_session(struct rig *rig, struct dice *dice)
{
	static const char *const commands[] = {
		"clock advance\",\"ms\":1100",
		"clock advance\",\"ms\":1000000",
		"input key\",\"keys\":\"a\"",
		"rotation lock\"",
		"rotation unlock\"",
		"display add\",\"width\":200,\"height\":100",
		"display remove\",\"name\":\"HEADLESS-1\"",
		"display remove\",\"name\":\"HEADLESS-2\"",
	};
	rig_command(rig, "{\"command\":\"%s}", DICE_PICK(dice, commands));
}

static void set_locker(struct rig *rig, bool present)
{
	strcpy(rig->config.lock_command, present ? ":" : ""); /* NOLINT(*.strcpy): both are short. */
	wl_signal_emit_mutable(&rig->server->events.config, &rig->config);
}

static void hang_up(struct peer *peer)
{
	while (peer->call_count > 0) {
		sd_bus_message_unref(peer->calls[--peer->call_count]);
	}
	sd_bus_close(peer->bus);
	peer->bus = sd_bus_unref(peer->bus);
}

static void step(struct rig *rig, struct dice *dice)
{
	unsigned kind = dice_roll(dice, 44);
	if (kind >= 40) {
		emit(&sensor_peer, dice);
	} else if (kind >= 32) {
		answer(&sensor_peer, dice);
	} else if (kind < 12) {
		answer(&system_peer, dice);
	} else if (kind < 14) {
		answer(&user_peer, dice);
	} else if (kind < 23) {
		emit(&system_peer, dice);
	} else if (kind < 26) {
		change_session(rig, dice);
	} else if (kind < 28) {
		rig_run(rig, 0, vocabulary_script(dice), dice);
	} else if (kind < 30) {
		rig_render(rig);
	} else {
		set_locker(rig, kind == 30);
	}
}

void fuzz_login(const uint8_t *bytes, size_t size)
{
	struct dice dice = {bytes, size};
	rig_require(pipe2(inhibitor, O_CLOEXEC | O_NONBLOCK) == 0, "there is a pipe to spare");
	struct rig *rig = rig_create();
	set_locker(rig, true);
	logind_start(rig->server);
	services_start(rig->server);
	rig->config.rotation.sensor = true;
	server_settle(rig->server);
	sd_bus_add_fallback(sensor_peer.bus, NULL, "/net", keep_call, &sensor_peer);
	sd_bus_add_fallback(system_peer.bus, NULL, "/org", keep_call, &system_peer);
	sd_bus_add_fallback(user_peer.bus, NULL, "/org", keep_call, &user_peer);
	/* The first calls leave on a timer. */
	while (system_peer.call_count == 0 || user_peer.call_count == 0 ||
	       sensor_peer.call_count == 0) {
		exchange(rig);
	}
	for (; dice.left > 0; exchange(rig)) {
		step(rig, &dice);
	}
	hang_up(&system_peer);
	hang_up(&user_peer);
	hang_up(&sensor_peer);
	rig_destroy(rig);
	close(inhibitor[1]);
	rig_require(read(inhibitor[0], &(char){0}, 1) == 0, "no inhibitor is left open");
	close(inhibitor[0]);
}
