#include "compositor/privileged/image_copy.h"

#include <stdlib.h>
#include <sys/stat.h>
#include <time.h>
#include <wlr/render/wlr_renderer.h>
#include <wlr/types/wlr_buffer.h>

#include "compositor/base/resource.h"
#include "compositor/privileged/capture_source.h"
#include "compositor/privileged/damage.h"
#include "compositor/privileged/feed.h"
#include "ext-image-copy-capture-v1-protocol.h"

#define FRAME_ERROR(name) EXT_IMAGE_COPY_CAPTURE_FRAME_V1_ERROR_##name
#define REASON(name) EXT_IMAGE_COPY_CAPTURE_FRAME_V1_FAILURE_REASON_##name

/* It serves one frame, and lasts until both their objects are destroyed. */
struct session {
	struct wl_resource *resource, *frame; /* either may be NULL */
	struct capture_source source;
	struct feed feed;
	struct order order; /* the frame's; its spec has the size that the client was told */
	struct wlr_buffer *attached;
	uintptr_t filled; /* the buffer that got the last picture, which may have gone */
	bool captured; /* the frame has been asked for its picture */
	bool stopped;
	struct hook hooks[1];
};

static void stop(struct session *session)
{
	if (session->order.feed) {
		feed_cancel(&session->order);
		ext_image_copy_capture_frame_v1_send_failed(session->frame, REASON(STOPPED));
	}
	if (session->resource && !session->stopped) {
		ext_image_copy_capture_session_v1_send_stopped(session->resource);
	}
	session->stopped = true;
}

static void offer_dmabufs(struct wl_resource *session, struct output *output)
{
	const struct wlr_drm_format *format = output_render_format(output);
	int fd = wlr_renderer_get_drm_fd(output->server->renderer);
	struct stat device;
	if (format && fd >= 0 && fstat(fd, &device) == 0) {
		ext_image_copy_capture_session_v1_send_dmabuf_device(
			session, &(struct wl_array){.size = sizeof(device.st_rdev), .data = &device.st_rdev});
		ext_image_copy_capture_session_v1_send_dmabuf_format(
			session, format->format,
			&(struct wl_array){.size = format->len * sizeof(*format->modifiers),
		                       .data = format->modifiers});
	}
}

static void send_constraints(struct session *session)
{
	const struct capture_spec *spec = &session->order.spec;
	ext_image_copy_capture_session_v1_send_buffer_size(session->resource, spec->area.width,
	                                                   spec->area.height);
	ext_image_copy_capture_session_v1_send_shm_format(
		session->resource, feed_shm_format(&session->feed, spec->output));
	offer_dmabufs(session->resource, spec->output);
	ext_image_copy_capture_session_v1_send_done(session->resource);
}

/* Tells the client if the size has changed. False if there is nothing to capture now. */
static bool follow_source(struct session *session)
{
	struct capture_spec *spec = &session->order.spec;
	struct wlr_box before = spec->area;
	if (session->stopped || !capture_source_aim(&session->source, spec)) {
		return false;
	}
	if (spec->area.width != before.width || spec->area.height != before.height) {
		damage_forget(&session->feed.history);
		if (session->resource) {
			send_constraints(session);
		}
	}
	return true;
}

static void handle_settled(void *session, void *data)
{
	if (!follow_source(session)) {
		stop(session);
	}
}

static void handle_gone(struct capture_source *source)
{
	struct session *session = wl_container_of(source, session, source);
	stop(session);
}

static void handle_cut(struct feed *feed)
{
	struct session *session = wl_container_of(feed, session, feed);
	/* grim heeds only a frame that fails, and makes one only when it has been told a size. */
	follow_source(session);
	stop(session);
}

static bool aim(struct order *order)
{
	struct session *session = wl_container_of(order, session, order);
	return follow_source(session) && feed_accepts(&session->feed, &order->spec, session->attached);
}

static void handle_done(struct order *order, enum order_outcome outcome, struct wlr_box damage)
{
	static const uint32_t reasons[] = {
		[ORDER_REFUSED] = REASON(STOPPED),
		[ORDER_MISFIT] = REASON(BUFFER_CONSTRAINTS),
		[ORDER_FAILED] = REASON(UNKNOWN),
	};
	struct session *session = wl_container_of(order, session, order);
	struct wl_resource *frame = session->frame;
	if (outcome != ORDER_READY) {
		ext_image_copy_capture_frame_v1_send_failed(frame, reasons[outcome]);
		if (outcome == ORDER_REFUSED) {
			stop(session);
		}
		return;
	}
	session->filled = (uintptr_t)session->attached;
	struct timespec now;
	clock_gettime(CLOCK_MONOTONIC, &now);
	ext_image_copy_capture_frame_v1_send_transform(frame, WL_OUTPUT_TRANSFORM_NORMAL);
	ext_image_copy_capture_frame_v1_send_damage(frame, damage.x, damage.y, damage.width,
	                                            damage.height);
	ext_image_copy_capture_frame_v1_send_presentation_time(frame, (uint64_t)now.tv_sec >> 32,
	                                                       (uint32_t)now.tv_sec, now.tv_nsec);
	ext_image_copy_capture_frame_v1_send_ready(frame);
}

static void free_if_unused(struct session *session)
{
	if (!session->resource && !session->frame) {
		UNHOOK(session);
		UNHOOK(&session->source);
		feed_finish(&session->feed);
		free(session);
	}
}

/* NULL, having told the client, if the frame takes no more requests. */
static struct session *session_of_open(struct wl_resource *frame)
{
	struct session *session = wl_resource_get_user_data(frame);
	if (!session || session->captured) {
		wl_resource_post_error(frame, FRAME_ERROR(ALREADY_CAPTURED),
		                       "this frame has been captured already");
		return NULL;
	}
	return session;
}

static void attach_buffer(struct wl_client *client, struct wl_resource *frame,
                          struct wl_resource *buffer)
{
	struct session *session = session_of_open(frame);
	if (session) {
		wlr_buffer_unlock(session->attached);
		session->attached = wlr_buffer_try_from_resource(buffer);
	}
}

static void damage_buffer(struct wl_client *client, struct wl_resource *frame, int32_t x, int32_t y,
                          int32_t width, int32_t height)
{
	struct session *session = session_of_open(frame);
	if (session && (x < 0 || y < 0 || width <= 0 || height <= 0)) {
		wl_resource_post_error(frame, FRAME_ERROR(INVALID_BUFFER_DAMAGE),
		                       "the damage %dx%d at %d, %d is empty or outside the buffer", width,
		                       height, x, y);
	} else if (session) {
		const int most = OUTPUT_MAX_SIDE;
		struct wlr_box box = {clamp(x, 0, most), clamp(y, 0, most), clamp(width, 1, most),
		                      clamp(height, 1, most)};
		session->order.stale = capture_join(session->order.stale, box);
	}
}

static void capture(struct wl_client *client, struct wl_resource *frame)
{
	struct session *session = session_of_open(frame);
	if (!session) {
		return;
	}
	if (!session->attached) {
		wl_resource_post_error(frame, FRAME_ERROR(NO_BUFFER), "attach a buffer first");
		return;
	}
	session->captured = true;
	/* A client that changes buffers and names no damage in them has forgotten to. */
	session->order.keeps_rest =
		!wlr_box_empty(&session->order.stale) || session->filled == (uintptr_t)session->attached;
	if (!session->stopped) {
		feed_knock(&session->feed);
	}
	if (follow_source(session)) {
		feed_order(&session->feed, &session->order, session->attached);
	} else {
		handle_done(&session->order, ORDER_REFUSED, (struct wlr_box){0});
	}
}

/* The frame hears no more, and its buffer is left as it is. */
static void drop_frame(struct session *session)
{
	feed_cancel(&session->order);
	wlr_buffer_unlock(session->attached);
	wl_resource_set_user_data(session->frame, NULL);
	session->attached = NULL;
	session->order.stale = (struct wlr_box){0};
	session->frame = NULL;
	session->captured = false;
}

static void destroy_frame(struct wl_resource *frame)
{
	struct session *session = wl_resource_get_user_data(frame);
	if (session) {
		drop_frame(session);
		free_if_unused(session);
	}
}

static const struct ext_image_copy_capture_frame_v1_interface frame_requests = {
	.destroy = resource_handle_destroy,
	.attach_buffer = attach_buffer,
	.damage_buffer = damage_buffer,
	.capture = capture,
};

static const struct resource_class frame_class = {
	.interface = &ext_image_copy_capture_frame_v1_interface,
	.implementation = &frame_requests,
	.destroy = destroy_frame,
};

/*
 * xdg-desktop-portal-wlr 0.8 forgets the frame that it waits for when its stream pauses, and asks
 * for another. The protocol's error would end every share, and it would take `failed` for the new
 * frame's. So a frame that has been asked for its picture gives way in silence.
 */
static void create_frame(struct wl_client *client, struct wl_resource *resource, uint32_t id)
{
	struct session *session = wl_resource_get_user_data(resource);
	if (session->captured) {
		drop_frame(session);
		damage_forget(&session->feed.history);
	}
	if (session->frame) {
		wl_resource_post_error(resource, EXT_IMAGE_COPY_CAPTURE_SESSION_V1_ERROR_DUPLICATE_FRAME,
		                       "destroy the last frame first");
	} else if ((session->frame = resource_create(&frame_class, client, 1, id))) {
		wl_resource_set_user_data(session->frame, session);
	}
}

static void destroy_session(struct wl_resource *resource)
{
	struct session *session = wl_resource_get_user_data(resource);
	session->resource = NULL;
	free_if_unused(session);
}

static const struct ext_image_copy_capture_session_v1_interface session_requests = {
	.create_frame = create_frame,
	.destroy = resource_handle_destroy,
};

static const struct resource_class session_class = {
	.interface = &ext_image_copy_capture_session_v1_interface,
	.implementation = &session_requests,
	.data_size = sizeof(struct session),
	.destroy = destroy_session,
};

/* With no source, it stops at once. */
static void start_session(struct server *server, struct wl_client *client, uint32_t id,
                          struct wl_resource *source, bool cursor)
{
	struct wl_resource *resource = resource_create(&session_class, client, 1, id);
	if (!resource) {
		return;
	}
	struct session *session = wl_resource_get_user_data(resource);
	session->resource = resource;
	session->source.gone = handle_gone;
	session->order = (struct order){
		.spec.cursor = cursor, .wants_damage = true, .aim = aim, .done = handle_done};
	if (source) {
		capture_source_copy(&session->source, source);
	}
	feed_init(&session->feed, server, client, handle_cut);
	HOOK(session, &server->events.settled, handle_settled);
	handle_settled(session, NULL);
}

static void create_session(struct wl_client *client, struct wl_resource *manager, uint32_t id,
                           struct wl_resource *source, uint32_t options)
{
	if (options & ~EXT_IMAGE_COPY_CAPTURE_MANAGER_V1_OPTIONS_PAINT_CURSORS) {
		wl_resource_post_error(manager, EXT_IMAGE_COPY_CAPTURE_MANAGER_V1_ERROR_INVALID_OPTION,
		                       "the only option is paint_cursors, not %#x", options);
		return;
	}
	start_session(wl_resource_get_user_data(manager), client, id, source, options);
}

/* The cursor comes only within pictures. The user data is the server, until this has used it. */
static void get_cursor_session(struct wl_client *client, struct wl_resource *cursor, uint32_t id)
{
	struct server *server = wl_resource_get_user_data(cursor);
	if (!server) {
		wl_resource_post_error(cursor,
		                       EXT_IMAGE_COPY_CAPTURE_CURSOR_SESSION_V1_ERROR_DUPLICATE_SESSION,
		                       "a cursor has one capture session");
		return;
	}
	wl_resource_set_user_data(cursor, NULL);
	start_session(server, client, id, NULL, false);
}

static const struct resource_class cursor_class = {
	.interface = &ext_image_copy_capture_cursor_session_v1_interface,
	.implementation =
		&(const struct ext_image_copy_capture_cursor_session_v1_interface){
			.destroy = resource_handle_destroy, .get_capture_session = get_cursor_session},
};

static void create_cursor(struct wl_client *client, struct wl_resource *manager, uint32_t id,
                          struct wl_resource *source, struct wl_resource *pointer)
{
	struct wl_resource *cursor = resource_create(&cursor_class, client, 1, id);
	if (cursor) {
		wl_resource_set_user_data(cursor, wl_resource_get_user_data(manager));
	}
}

static const struct ext_image_copy_capture_manager_v1_interface manager_requests = {
	.create_session = create_session,
	.create_pointer_cursor_session = create_cursor,
	.destroy = resource_handle_destroy,
};

static const struct resource_class manager_class = {
	.interface = &ext_image_copy_capture_manager_v1_interface,
	.implementation = &manager_requests,
};

bool image_copy_start(struct server *server)
{
	return resource_offer(server->display, &manager_class, 1, server);
}
