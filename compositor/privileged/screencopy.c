#include "compositor/privileged/screencopy.h"

#include <drm_fourcc.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <wlr/types/wlr_buffer.h>

#include "compositor/base/resource.h"
#include "compositor/clients/gate.h"
#include "compositor/privileged/damage.h"
#include "compositor/scene/capture.h"
#include "policy/requests/prompt.h"
#include "wlr-screencopy-unstable-v1-protocol.h"

#define SCREENCOPY_VERSION 3
#define PIXEL_SIZE 4
/* Each waiting frame costs a render whenever its output draws. */
#define MAX_WAITING_FRAMES 16
/* Real time in which the app that a prompt took the keyboard from redraws itself as focused. */
#define RECOVERY_MS 250

/* One binding of the global. It lasts until that and all its frames are destroyed. */
struct manager {
	int references;
	struct gate gate;
	bool prompted; /* the prompt that it waited for may still be on screen */
	struct wl_event_source *recovery; /* a timer, from when that has gone */
	struct wl_list waiting; /* frame.link */
	struct wl_list history; /* for damage.h */
	struct hook hooks[1];
};

struct frame {
	struct wl_resource *resource;
	struct manager *manager;
	struct wl_list link; /* manager.waiting, while it has a buffer */
	struct output *output; /* NULL once it is ready or has failed */
	struct wlr_box whole; /* the output's area when the frame was made */
	struct capture_spec spec;
	struct wlr_buffer *buffer;
	bool used, wants_damage;
	struct hook hooks[2];
};

static void unref_manager(struct manager *manager)
{
	if (--manager->references == 0) {
		UNHOOK(manager);
		if (manager->recovery) {
			wl_event_source_remove(manager->recovery);
		}
		gate_finish(&manager->gate);
		damage_forget(&manager->history);
		free(manager);
	}
}

static void end_frame(struct frame *frame)
{
	UNHOOK(frame);
	frame->output = NULL;
	if (frame->buffer) {
		wl_list_remove(&frame->link);
		wlr_buffer_unlock(frame->buffer);
		frame->buffer = NULL;
	}
}

static void fail(struct frame *frame)
{
	zwlr_screencopy_frame_v1_send_failed(frame->resource);
	end_frame(frame);
}

static bool write_pixels(struct wlr_buffer *buffer, const struct capture *capture)
{
	void *data = NULL;
	uint32_t format = 0;
	size_t stride = 0;
	if (!wlr_buffer_begin_data_ptr_access(buffer, WLR_BUFFER_DATA_PTR_ACCESS_WRITE, &data, &format,
	                                      &stride)) {
		return false;
	}
	for (size_t y = 0; y < (size_t)capture->height; y++) {
		memcpy((char *)data + y * stride, capture->pixels + y * capture->width,
		       (size_t)capture->width * PIXEL_SIZE);
	}
	wlr_buffer_end_data_ptr_access(buffer);
	return true;
}

static void deliver(struct frame *frame, const struct capture *capture, struct wlr_box damage)
{
	if (!write_pixels(frame->buffer, capture)) {
		fail(frame);
		return;
	}
	struct timespec now;
	clock_gettime(CLOCK_MONOTONIC, &now);
	zwlr_screencopy_frame_v1_send_flags(frame->resource, 0);
	if (frame->wants_damage) {
		zwlr_screencopy_frame_v1_send_damage(frame->resource, damage.x, damage.y, damage.width,
		                                     damage.height);
	}
	zwlr_screencopy_frame_v1_send_ready(frame->resource, (uint64_t)now.tv_sec >> 32,
	                                    (uint32_t)now.tv_sec, now.tv_nsec);
	end_frame(frame);
}

/* Whether the output is still on, and of the shape that the client was told. */
static bool still_fits(const struct frame *frame)
{
	struct wlr_box whole = capture_area(frame->output, NULL);
	return frame->output->display && frame->output->wlr->transform == frame->spec.transform &&
	       wlr_box_equal(&whole, &frame->whole);
}

static void advance_all(struct manager *manager);

static int handle_recovered(void *data)
{
	struct manager *manager = data;
	wl_event_source_remove(manager->recovery);
	manager->recovery = NULL;
	advance_all(manager);
	return 0;
}

/* Whether a picture would show a prompt that is over, or what it has left behind. */
static bool awaits_prompt(struct manager *manager)
{
	struct server *server = manager->gate.server;
	bool was_prompted = manager->prompted;
	manager->prompted =
		manager->gate.state == GATE_WAITING ||
		((was_prompted || !prompt_current(server->policy)) && prompt_is_on_screen(server->policy));
	if (was_prompted && !manager->prompted && !manager->recovery &&
	    (manager->recovery = wl_event_loop_add_timer(server->loop, handle_recovered, manager))) {
		wl_event_source_timer_update(manager->recovery, RECOVERY_MS);
	}
	return manager->prompted || manager->recovery;
}

/* Ends a frame that has a buffer, unless there is still something to wait for. */
static void advance(struct frame *frame)
{
	struct manager *manager = frame->manager;
	if (manager->gate.state == GATE_SHUT || !still_fits(frame)) {
		fail(frame);
		return;
	}
	if (awaits_prompt(manager)) {
		return;
	}
	struct capture capture;
	if (!capture_take(&capture, frame->output, &frame->spec)) {
		fail(frame);
		return;
	}
	struct wlr_box damage = damage_update(&manager->history, frame->output, &capture);
	if (!frame->wants_damage || !wlr_box_empty(&damage)) {
		deliver(frame, &capture, damage);
	}
	free(capture.pixels);
}

static void advance_all(struct manager *manager)
{
	struct frame *frame, *next;
	wl_list_for_each_safe (frame, next, &manager->waiting, link) {
		advance(frame);
	}
}

static void handle_gate(struct gate *gate)
{
	struct manager *manager = wl_container_of(gate, manager, gate);
	advance_all(manager);
}

static void handle_settled(void *owner, void *data)
{
	struct manager *manager = owner;
	if (manager->prompted) {
		advance_all(manager);
	}
}

static void handle_output_commit(void *owner, void *data)
{
	struct frame *frame = owner;
	if (frame->buffer) {
		advance(frame);
	}
}

static void handle_display_removed(void *owner, void *display)
{
	struct frame *frame = owner;
	if (frame->output->display == display) {
		fail(frame);
	}
}

static bool is_suitable(struct wlr_buffer *buffer, int width, int height)
{
	struct wlr_shm_attributes shm;
	return buffer && wlr_buffer_get_shm(buffer, &shm) && shm.format == DRM_FORMAT_XRGB8888 &&
	       shm.width == width && shm.height == height && shm.stride >= width * PIXEL_SIZE;
}

static void start_copy(struct frame *frame, struct wl_resource *buffer_resource, bool wants_damage)
{
	struct manager *manager = frame->manager;
	if (frame->used) {
		wl_resource_post_error(frame->resource, ZWLR_SCREENCOPY_FRAME_V1_ERROR_ALREADY_USED,
		                       "a frame can be copied only once");
		return;
	}
	frame->used = true;
	gate_knock(&manager->gate, "capturing the screen");
	if (!frame->output) {
		return;
	}
	if (wl_list_length(&manager->waiting) == MAX_WAITING_FRAMES) {
		fail(frame);
		return;
	}
	int width = 0, height = 0;
	capture_size(&frame->spec, &width, &height);
	struct wlr_buffer *buffer = wlr_buffer_try_from_resource(buffer_resource);
	if (!is_suitable(buffer, width, height)) {
		wlr_buffer_unlock(buffer);
		wl_resource_post_error(frame->resource, ZWLR_SCREENCOPY_FRAME_V1_ERROR_INVALID_BUFFER,
		                       "this frame needs a wl_shm buffer of %dx%d in xrgb8888", width,
		                       height);
		return;
	}
	frame->buffer = buffer;
	frame->wants_damage = wants_damage;
	wl_list_insert(manager->waiting.prev, &frame->link);
	advance(frame);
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
	int width = 0, height = 0;
	capture_size(&frame->spec, &width, &height);
	zwlr_screencopy_frame_v1_send_buffer(frame->resource, WL_SHM_FORMAT_XRGB8888, width, height,
	                                     width * PIXEL_SIZE);
	if (wl_resource_get_version(frame->resource) >=
	    ZWLR_SCREENCOPY_FRAME_V1_BUFFER_DONE_SINCE_VERSION) {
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
	if (output && output->display) {
		frame->spec = (struct capture_spec){capture_area(output, region), wlr->transform, cursor};
	}
	if (!output || wlr_box_empty(&frame->spec.area)) {
		fail(frame);
		return;
	}
	frame->output = output;
	frame->whole = capture_area(output, NULL);
	HOOK(frame, &wlr->events.commit, handle_output_commit);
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
	wl_list_init(&manager->waiting);
	wl_list_init(&manager->history);
	gate_init(&manager->gate, server, client, PERMISSION_CAPTURE, handle_gate);
	HOOK(manager, &server->events.settled, handle_settled);
	gate_foresee(&manager->gate);
}

bool screencopy_start(struct server *server)
{
	return wl_global_create(server->display, manager_class.interface, SCREENCOPY_VERSION, server,
	                        bind_manager);
}
