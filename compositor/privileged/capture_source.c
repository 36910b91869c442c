#include "compositor/privileged/capture_source.h"

#include <stdlib.h>

#include "compositor/base/resource.h"
#include "compositor/privileged/foreign_toplevel.h"
#include "compositor/scene/view.h"
#include "ext-image-capture-source-v1-protocol.h"

static void handle_removed(void *owner, void *removed)
{
	struct capture_source *source = owner;
	if (source->task ? removed == source->task : removed == source->output->display) {
		UNHOOK(source);
		source->output = NULL;
		source->task = NULL;
		if (source->gone) {
			source->gone(source);
		}
	}
}

static void follow(struct capture_source *source, struct output *output, struct view *task)
{
	if (task) {
		source->task = task;
		HOOK(source, &task->server->events.task_removed, handle_removed);
	} else if (output && output->display) {
		source->output = output;
		HOOK(source, &output->server->events.display_removed, handle_removed);
	}
}

void capture_source_copy(struct capture_source *source, struct wl_resource *resource)
{
	const struct capture_source *original = wl_resource_get_user_data(resource);
	follow(source, original->output, original->task);
}

bool capture_source_aim(const struct capture_source *source, struct capture_spec *spec)
{
	if (source->task) {
		return source->task->window && capture_aim_at(spec, source->task->window);
	}
	if (source->output) {
		spec->output = source->output;
		spec->area = capture_area(source->output, NULL);
	}
	return source->output;
}

static void destroy_source(struct wl_resource *resource)
{
	struct capture_source *source = wl_resource_get_user_data(resource);
	UNHOOK(source);
	free(source);
}

static void create_source(struct wl_client *client, uint32_t id, struct output *output,
                          struct view *task)
{
	static const struct ext_image_capture_source_v1_interface requests = {resource_handle_destroy};
	static const struct resource_class class = {
		.interface = &ext_image_capture_source_v1_interface,
		.implementation = &requests,
		.data_size = sizeof(struct capture_source),
		.destroy = destroy_source,
	};
	struct wl_resource *resource = resource_create(&class, client, 1, id);
	if (resource) {
		follow(wl_resource_get_user_data(resource), output, task);
	}
}

static void name_output(struct wl_client *client, struct wl_resource *manager, uint32_t id,
                        struct wl_resource *output)
{
	const struct wlr_output *wlr = wlr_output_from_resource(output);
	create_source(client, id, wlr ? wlr->data : NULL, NULL);
}

static void name_window(struct wl_client *client, struct wl_resource *manager, uint32_t id,
                        struct wl_resource *handle)
{
	create_source(client, id, NULL, foreign_toplevel_task(handle));
}

static const struct resource_class outputs_class = {
	.interface = &ext_output_image_capture_source_manager_v1_interface,
	.implementation =
		&(const struct ext_output_image_capture_source_manager_v1_interface){
			.create_source = name_output, .destroy = resource_handle_destroy},
};

static const struct resource_class windows_class = {
	.interface = &ext_foreign_toplevel_image_capture_source_manager_v1_interface,
	.implementation =
		&(const struct ext_foreign_toplevel_image_capture_source_manager_v1_interface){
			.create_source = name_window, .destroy = resource_handle_destroy},
};

bool capture_source_start(struct server *server)
{
	return resource_offer(server->display, &outputs_class, 1, NULL) &&
	       resource_offer(server->display, &windows_class, 1, NULL);
}
