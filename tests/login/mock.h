/* logind and the user's systemd as far as Fanlight calls them, each on a private bus. */
#pragma once

#include SD_BUS_HEADER

#include "tests/fixture/fixture.h"

#define LOGIND "org.freedesktop.login1"
#define LOGIND_PATH "/org/freedesktop/login1"
#define OUR_SESSION LOGIND_PATH "/session/c7"
#define SYSTEMD "org.freedesktop.systemd1"

struct mock {
	struct process *daemon;
	const char *address;
	sd_bus *bus;
	struct loop_source source;
	const char *calls; /* all so far, a line each, as in "SetIdleHint true" */
	size_t taken;
	const char *refused; /* a method that fails */
	const char *ignored; /* a method that is never answered */
	const char *garbled; /* a method that is answered with the wrong types */
	const char *verdict; /* the answer to CanSuspend and its like */
	const char *forbidden; /* one of those that is answered with "no" */
	const char *own_state, *shared_state; /* of the two targets */
	struct stream *inhibitor; /* the last one given out; it ends when that is released */
};

extern struct mock logind, systemd;

/* Starts a bus, and exports its address. With a `name`, the mock answers to it. */
void mock_start(struct mock *mock, const char *name);

/* Leaves the bus and comes back as a new peer. */
void mock_reconnect(struct mock *mock, const char *name);

/* Waits for the next call that starts with `start`, passes over those before, and returns it. */
const char *mock_await(struct mock *mock, const char *start);

/* Returns once the compositor has read all that the mock has sent, and the mock what followed. */
void mock_sync(struct mock *mock);

/* The unique name of the compositor's connection to the bus. */
const char *mock_compositor(const struct mock *mock);

/* Starts a compositor that takes itself for a login session. See console.c. */
void mock_log_in(const char *config, const char *environment);
