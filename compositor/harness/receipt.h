/* Finds out when clients have read what they were sent, by pinging those that got anything. */
#pragma once

#include "compositor/server/server.h"

struct receipt {
	struct server *server;
	struct wl_protocol_logger *logger;
	struct wl_event_source *timer;
	struct wl_list recipients;
	bool watching;
	int rounds_left; /* 0 unless waiting */
	uint32_t serial;
	struct {
		int pings_left, patience_ms;
		int64_t deadline; /* in real time; 0 before the first ping */
	} x11;
	void (*done)(struct receipt *receipt);
};

bool receipt_init(struct receipt *receipt, struct server *server,
                  void (*done)(struct receipt *receipt));

/* Does nothing to a zeroed receipt. */
void receipt_finish(struct receipt *receipt);

/* Starts or stops noting who is sent events. Either way the past is forgotten. */
void receipt_watch(struct receipt *receipt, bool watching);

/*
 * Calls `done` from the event loop when all of them have read and reacted. One that takes more
 * than a second is not waited for again until the watch ends. It then waits up to `x11_ms` for the
 * X11 program that has the keyboard, if that takes pings.
 */
void receipt_await(struct receipt *receipt, int x11_ms);
