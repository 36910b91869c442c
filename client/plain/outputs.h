/* Follows where the compositor's outputs are, and their size and scale. */
#pragma once

#include <wayland-client.h>

struct plain_output {
	struct wl_list link;
	struct wl_output *proxy;
	char *name; /* NULL if the compositor does not say */
	int32_t x, y, width, height; /* in logical pixels; empty until it is described */
	double scale;
};

struct plain_outputs {
	struct wl_list all; /* the oldest first */
	struct wl_registry *registry;
	struct zxdg_output_manager_v1 *manager;
};

/* The outputs are described after two round trips on the default queue. */
void plain_outputs_init(struct plain_outputs *outputs, struct wl_display *display);
void plain_outputs_finish(struct plain_outputs *outputs);
