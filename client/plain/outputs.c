#include "client/plain/outputs.h"

#include <stdlib.h>
#include <string.h>

#include "xdg-output-unstable-v1-client-protocol.h"

#define OUTPUT_VERSION 4
#define XDG_OUTPUT_VERSION 3
#define SCALE_STEPS 120 /* as in fractional-scale-v1 */

struct output {
	struct plain_output known;
	uint32_t global;
	struct zxdg_output_v1 *xdg;
	/* These wait for `done`. */
	int32_t x, y, logical_width, logical_height;
	int32_t mode_width, mode_height, whole_scale;
	bool sideways;
};

/* Only the ratio of the mode to the logical size gives a fractional scale away. */
static void apply(struct output *output)
{
	struct plain_output *known = &output->known;
	int32_t width = output->sideways ? output->mode_height : output->mode_width;
	int32_t height = output->sideways ? output->mode_width : output->mode_height;
	known->x = output->x;
	known->y = output->y;
	known->width = output->logical_width > 0 ? output->logical_width : width / output->whole_scale;
	known->height =
		output->logical_height > 0 ? output->logical_height : height / output->whole_scale;
	int64_t logical = (int64_t)known->width + known->height, pixels = (int64_t)width + height;
	int64_t steps = logical > 0 ? (pixels * SCALE_STEPS + logical / 2) / logical : SCALE_STEPS;
	known->scale = (double)steps / SCALE_STEPS;
}

static void handle_geometry(void *data, struct wl_output *proxy, int32_t x, int32_t y,
                            int32_t physical_width, int32_t physical_height, int32_t subpixel,
                            const char *make, const char *model, int32_t transform)
{
	struct output *output = data;
	output->sideways = transform & WL_OUTPUT_TRANSFORM_90;
	if (!output->xdg) {
		output->x = x;
		output->y = y;
	}
}

static void handle_mode(void *data, struct wl_output *proxy, uint32_t flags, int32_t width,
                        int32_t height, int32_t refresh)
{
	struct output *output = data;
	if (flags & WL_OUTPUT_MODE_CURRENT) {
		output->mode_width = width;
		output->mode_height = height;
	}
}

static void handle_done(void *data, struct wl_output *proxy)
{
	apply(data);
}

static void handle_scale(void *data, struct wl_output *proxy, int32_t scale)
{
	struct output *output = data;
	output->whole_scale = scale > 0 ? scale : 1;
}

static void handle_name(void *data, struct wl_output *proxy, const char *name)
{
	struct output *output = data;
	free(output->known.name);
	output->known.name = strdup(name);
}

static void skip_description(void *data, struct wl_output *proxy, const char *description)
{
}

static void handle_position(void *data, struct zxdg_output_v1 *proxy, int32_t x, int32_t y)
{
	struct output *output = data;
	output->x = x;
	output->y = y;
}

static void handle_size(void *data, struct zxdg_output_v1 *proxy, int32_t width, int32_t height)
{
	struct output *output = data;
	output->logical_width = width;
	output->logical_height = height;
}

static void handle_xdg_done(void *data, struct zxdg_output_v1 *proxy)
{
	apply(data);
}

static void skip_text(void *data, struct zxdg_output_v1 *proxy, const char *text)
{
}

static struct output *output_of(struct plain_output *known)
{
	struct output *output = wl_container_of(known, output, known);
	return output;
}

static void ask_for_logical_sizes(struct plain_outputs *outputs)
{
	static const struct zxdg_output_v1_listener listener = {
		.logical_position = handle_position,
		.logical_size = handle_size,
		.done = handle_xdg_done,
		.name = skip_text,
		.description = skip_text,
	};
	struct plain_output *known;
	wl_list_for_each (known, &outputs->all, link) {
		struct output *output = output_of(known);
		if (outputs->manager && !output->xdg) {
			output->xdg = zxdg_output_manager_v1_get_xdg_output(outputs->manager, known->proxy);
			zxdg_output_v1_add_listener(output->xdg, &listener, output);
		}
	}
}

static void add_output(struct plain_outputs *outputs, uint32_t global, uint32_t version)
{
	static const struct wl_output_listener listener = {
		.geometry = handle_geometry,
		.mode = handle_mode,
		.done = handle_done,
		.scale = handle_scale,
		.name = handle_name,
		.description = skip_description,
	};
	struct output *output = calloc(1, sizeof(*output));
	if (output) {
		output->global = global;
		output->whole_scale = 1;
		output->known.proxy = wl_registry_bind(outputs->registry, global, &wl_output_interface,
		                                       version < OUTPUT_VERSION ? version : OUTPUT_VERSION);
		wl_output_add_listener(output->known.proxy, &listener, output);
		wl_list_insert(outputs->all.prev, &output->known.link);
	}
}

static void remove_output(struct output *output)
{
	if (output->xdg) {
		zxdg_output_v1_destroy(output->xdg);
	}
	if (wl_output_get_version(output->known.proxy) >= WL_OUTPUT_RELEASE_SINCE_VERSION) {
		wl_output_release(output->known.proxy);
	} else {
		wl_output_destroy(output->known.proxy);
	}
	wl_list_remove(&output->known.link);
	free(output->known.name);
	free(output);
}

static void handle_global(void *data, struct wl_registry *registry, uint32_t global,
                          const char *interface, uint32_t version)
{
	struct plain_outputs *outputs = data;
	if (strcmp(interface, wl_output_interface.name) == 0) {
		add_output(outputs, global, version);
	} else if (!outputs->manager && strcmp(interface, zxdg_output_manager_v1_interface.name) == 0) {
		outputs->manager =
			wl_registry_bind(registry, global, &zxdg_output_manager_v1_interface,
		                     version < XDG_OUTPUT_VERSION ? version : XDG_OUTPUT_VERSION);
	}
	ask_for_logical_sizes(outputs);
}

static void handle_global_remove(void *data, struct wl_registry *registry, uint32_t global)
{
	struct plain_outputs *outputs = data;
	struct plain_output *known, *next;
	wl_list_for_each_safe (known, next, &outputs->all, link) {
		if (output_of(known)->global == global) {
			remove_output(output_of(known));
		}
	}
}

void plain_outputs_init(struct plain_outputs *outputs, struct wl_display *display)
{
	static const struct wl_registry_listener listener = {
		.global = handle_global,
		.global_remove = handle_global_remove,
	};
	*outputs = (struct plain_outputs){.registry = wl_display_get_registry(display)};
	wl_list_init(&outputs->all);
	wl_registry_add_listener(outputs->registry, &listener, outputs);
}

void plain_outputs_finish(struct plain_outputs *outputs)
{
	struct plain_output *known, *next;
	wl_list_for_each_safe (known, next, &outputs->all, link) {
		remove_output(output_of(known));
	}
	if (outputs->manager) {
		zxdg_output_manager_v1_destroy(outputs->manager);
	}
	wl_registry_destroy(outputs->registry);
}
