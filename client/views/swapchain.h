/* A window's buffers. Each starts a frame as a copy of the last, so only changes are drawn. */
#pragma once

#include <cairo.h>

#include "client/plain/shm.h"

#define SWAPCHAIN_LENGTH 3

struct swapchain_slot {
	struct plain_shm_buffer shm;
	cairo_surface_t *surface; /* NULL while the slot is empty */
	cairo_region_t *stale; /* where it differs from the front buffer */
	bool busy; /* the compositor reads it */
};

/* Starts zeroed. */
struct swapchain {
	struct swapchain_slot slots[SWAPCHAIN_LENGTH];
	struct swapchain_slot *front;
};

bool swapchain_is_ready(const struct swapchain *chain);

/*
 * Returns a buffer that holds the last frame, or NULL if it cannot be made. After a change of size
 * there is no such frame, and all of the buffer is added to `damage`. The caller attaches it.
 */
struct swapchain_slot *swapchain_advance(struct swapchain *chain, struct wl_shm *shm, int width,
                                         int height, cairo_region_t *damage);

void swapchain_finish(struct swapchain *chain);
