/*
 * Fills a client's buffers with captures, for both capture protocols: behind the permission, never
 * with a prompt in the picture, and no faster than the frames come.
 */
#pragma once

#include "compositor/clients/gate.h"
#include "compositor/scene/readback.h"

/* One series of pictures. Its owner zeroes it, and ends its orders before it finishes it. */
struct feed {
	struct gate gate;
	void (*cut)(struct feed *feed); /* the user has stopped it or revoked; may be NULL */
	uint32_t read_format;
	bool refused; /* its last order was, at once */
	bool prompted; /* the prompt that it waited for may still be on screen */
	struct wl_event_source *recovery; /* a timer, from when that has gone */
	struct wl_list orders; /* order.link */
	struct wl_list history; /* for damage.h */
	struct hook hooks[1];
};

enum order_outcome {
	ORDER_READY,
	ORDER_REFUSED,
	ORDER_MISFIT, /* the buffer no longer suits the picture */
	ORDER_FAILED,
};

/* A request for one picture. Its owner zeroes it and sets the first six members. */
struct order {
	struct capture_spec spec; /* the owner cancels the order if its output or window goes */
	bool wants_damage; /* it waits until the picture differs from the last */
	bool keeps_rest; /* the buffer has the last picture already, but for `stale` */
	struct wlr_box stale;
	bool (*aim)(struct order *order); /* updates `spec` before each try; false for a misfit */
	void (*done)(struct order *order, enum order_outcome outcome, struct wlr_box damage);

	struct feed *feed; /* NULL unless it waits */
	struct wl_list link;
	struct wlr_buffer *buffer;
	struct wl_event_source *timer;
	struct hook hooks[2];
};

void feed_init(struct feed *feed, struct server *server, const struct wl_client *client,
               void (*cut)(struct feed *feed));
void feed_finish(struct feed *feed);

/* The enum wl_shm_format that buffers in shared memory must have. */
uint32_t feed_shm_format(struct feed *feed, struct output *output);

/* Whether the buffer has the picture's size, and that format or the output's as a dmabuf. */
bool feed_accepts(struct feed *feed, const struct capture_spec *spec, struct wlr_buffer *buffer);

/* The client wants a picture, so the user is asked if need be. It settles. */
void feed_knock(struct feed *feed);

/* After feed_knock(), for a buffer that is accepted. `done` may run at once. */
void feed_order(struct feed *feed, struct order *order, struct wlr_buffer *buffer);

/* Does nothing to an order that does not wait, and does not call `done`. */
void feed_cancel(struct order *order);
