#include "compositor/privileged/screencopy.h"

#include <stdlib.h>
#include <time.h>
#include <wlr/types/wlr_buffer.h>

#include "compositor/base/resource.h"
#include "compositor/privileged/feed.h"
#include "wlr-screencopy-unstable-v1-protocol.h"

#define SCREENCOPY_VERSION 3

/* One binding of the global. It lasts until that and all its frames are destroyed. */
struct manager {
	int references;
	struct feed feed;
};

struct frame {
	struct wl_resource *resource;
	struct manager *manager;
	struct order order; /* its output is NULL once it is ready or has failed */
	struct wlr_box whole; /* the output's area when the frame was made */
	bool used;
	struct hook hooks[1];
};

static void unref_manager(struct manager *manager)
{
	if (--manager->references == 0) {
		feed_finish(&manager->feed);
		free(manager);
	}
}

static void end_frame(struct frame *frame)
{
	UNHOOK(frame);
	feed_cancel(&frame->order);
	frame->order.spec.output = NULL;
}

static void fail(struct frame *frame)
{
	zwlr_screencopy_frame_v1_send_failed(frame->resource);
	end_frame(frame);
}

static void handle_done(struct order *order, enum order_outcome outcome, struct wlr_box damage)
{
	struct frame *frame = wl_container_of(order, frame, order);
	if (outcome != ORDER_READY) {
		fail(frame);
		return;
	}
	struct timespec now;
	clock_gettime(CLOCK_MONOTONIC, &now);
	zwlr_screencopy_frame_v1_send_flags(frame->resource, 0);
	if (order->wants_damage) {
		zwlr_screencopy_frame_v1_send_damage(frame->resource, damage.x, damage.y, damage.width,
		                                     damage.height);
	}
	zwlr_screencopy_frame_v1_send_ready(frame->resource, (uint64_t)now.tv_sec >> 32,
	                                    (uint32_t)now.tv_sec, now.tv_nsec);
	end_frame(frame);
}

/* Whether the output is still of the shape that the client was told. */
static bool still_fits(struct order *order)
{
	const struct frame *frame = wl_container_of(order, frame, order);
	struct wlr_box whole = capture_area(order->spec.output, NULL);
	return order->spec.output->wlr->transform == order->spec.transform &&
	       wlr_box_equal(&whole, &frame->whole);
}

static void handle_display_removed(void *owner, void *display)
{
	struct frame *frame = owner;
	if (frame->order.spec.output->display == display) {
		fail(frame);
	}
}

static void start_copy(struct frame *frame, struct wl_resource *buffer_resource, bool wants_damage)
{
	struct feed *feed = &frame->manager->feed;
	if (frame->used) {
		wl_resource_post_error(frame->resource, ZWLR_SCREENCOPY_FRAME_V1_ERROR_ALREADY_USED,
		                       "a frame can be copied only once");
		return;
	}
	frame->used = true;
	feed_knock(feed);
	if (!frame->order.spec.output) {
		return;
	}
	struct wlr_buffer *buffer = wlr_buffer_try_from_resource(buffer_resource);
	if (feed_accepts(feed, &frame->order.spec, buffer)) {
		frame->order.wants_damage = wants_damage;
		feed_order(feed, &frame->order, buffer);
	} else {
		int width = 0, height = 0;
		capture_size(&frame->order.spec, &width, &height);
		wl_resource_post_error(frame->resource, ZWLR_SCREENCOPY_FRAME_V1_ERROR_INVALID_BUFFER,
		                       "this frame needs a buffer of %dx%d in a format that it has named",
		                       width, height);
	}
	wlr_buffer_unlock(buffer);
}

static void copy(struct wl_client *client, struct wl_resource *frame, struct wl_resource *buffer)
{
	start_copy(wl_resource_get_user_data(frame), buffer, false);
}

static void copy_with_damage(struct wl_client *client, struct wl_resource *frame,
                             struct wl_resource *buffer)
{
	start_copy(wl_resource_get_user_data(frame), buffer, true);
}

static void destroy_frame(struct wl_resource *resource)
{
	struct frame *frame = wl_resource_get_user_data(resource);
	end_frame(frame);
	unref_manager(frame->manager);
	free(frame);
}

static const struct zwlr_screencopy_frame_v1_interface frame_requests = {
	.copy = copy,
	.destroy = resource_handle_destroy,
	.copy_with_damage = copy_with_damage,
};

static const struct resource_class frame_class = {
	.interface = &zwlr_screencopy_frame_v1_interface,
	.implementation = &frame_requests,
	.data_size = sizeof(struct frame),
	.destroy = destroy_frame,
};

static void describe_buffer(const struct frame *frame)
{
	struct output *output = frame->order.spec.output;
	int width = 0, height = 0;
	capture_size(&frame->order.spec, &width, &height);
	zwlr_screencopy_frame_v1_send_buffer(frame->resource,
	                                     feed_shm_format(&frame->manager->feed, output), width,
	                                     height, width * CAPTURE_PIXEL_SIZE);
	if (wl_resource_get_version(frame->resource) >=
	    ZWLR_SCREENCOPY_FRAME_V1_BUFFER_DONE_SINCE_VERSION) {
		/*
		 * Also with no GPU, when there is no global to make a dmabuf with: xdg-desktop-portal-wlr
		 * 0.7.0 gives up without this event, and with it uses shared memory.
		 */
		zwlr_screencopy_frame_v1_send_linux_dmabuf(frame->resource, output->wlr->render_format,
		                                           width, height);
		zwlr_screencopy_frame_v1_send_buffer_done(frame->resource);
	}
}

/* An output's size is no secret, so the gate is asked only for the copy. */
static void create_frame(struct wl_resource *manager, uint32_t id, bool cursor,
                         struct wl_resource *output_resource, const struct wlr_box *region)
{
	struct wl_resource *resource = resource_create(&frame_class, wl_resource_get_client(manager),
	                                               wl_resource_get_version(manager), id);
	if (!resource) {
		return;
	}
	struct frame *frame = wl_resource_get_user_data(resource);
	frame->resource = resource;
	frame->manager = wl_resource_get_user_data(manager);
	frame->manager->references++;

	struct wlr_output *wlr = wlr_output_from_resource(output_resource);
	struct output *output = wlr ? wlr->data : NULL;
	struct wlr_box area =
		output && output->display ? capture_area(output, region) : (struct wlr_box){0};
	if (!output || wlr_box_empty(&area)) {
		fail(frame);
		return;
	}
	frame->order = (struct order){
		.spec = {.output = output, .area = area, .transform = wlr->transform, .cursor = cursor},
		.aim = still_fits,
		.done = handle_done,
	};
	frame->whole = capture_area(output, NULL);
	HOOK(frame, &output->server->events.display_removed, handle_display_removed);
	describe_buffer(frame);
}

static void capture_whole(struct wl_client *client, struct wl_resource *manager, uint32_t id,
                          int32_t cursor, struct wl_resource *output)
{
	create_frame(manager, id, cursor, output, NULL);
}

static void capture_region(struct wl_client *client, struct wl_resource *manager, uint32_t id,
                           int32_t cursor, struct wl_resource *output, int32_t x, int32_t y,
                           int32_t width, int32_t height)
{
	create_frame(manager, id, cursor, output, &(struct wlr_box){x, y, width, height});
}

static void unbind(struct wl_resource *resource)
{
	unref_manager(wl_resource_get_user_data(resource));
}

static const struct zwlr_screencopy_manager_v1_interface manager_requests = {
	.capture_output = capture_whole,
	.capture_output_region = capture_region,
	.destroy = resource_handle_destroy,
};

static const struct resource_class manager_class = {
	.interface = &zwlr_screencopy_manager_v1_interface,
	.implementation = &manager_requests,
	.data_size = sizeof(struct manager),
	.destroy = unbind,
};

static void bind_manager(struct wl_client *client, void *data, uint32_t version, uint32_t id)
{
	struct server *server = data;
	struct wl_resource *resource = resource_create(&manager_class, client, (int)version, id);
	if (!resource) {
		return;
	}
	struct manager *manager = wl_resource_get_user_data(resource);
	manager->references = 1;
	feed_init(&manager->feed, server, client, NULL);
}

bool screencopy_start(struct server *server)
{
	return wl_global_create(server->display, manager_class.interface, SCREENCOPY_VERSION, server,
	                        bind_manager);
}
