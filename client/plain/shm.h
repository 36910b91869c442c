/* Pixel buffers that are shared with the compositor. */
#pragma once

#include <wayland-client.h>

struct plain_shm_buffer {
	struct wl_buffer *buffer;
	uint32_t *pixels; /* premultiplied ARGB, in rows without padding */
	int32_t width, height;
};

/* Makes a transparent buffer, or sets errno. */
bool plain_shm_buffer_init(struct plain_shm_buffer *buffer, struct wl_shm *shm, int32_t width,
                           int32_t height);

void plain_shm_buffer_fill(struct plain_shm_buffer *buffer, uint32_t argb);

/* Attaches the buffer and damages all of the surface. The caller commits. */
void plain_shm_buffer_attach(const struct plain_shm_buffer *buffer, struct wl_surface *surface);

/* Does nothing to a zeroed buffer. One that has been committed stays on screen. */
void plain_shm_buffer_finish(struct plain_shm_buffer *buffer);
