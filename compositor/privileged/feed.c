#include "compositor/privileged/feed.h"

#include <drm_fourcc.h>
#include <stdlib.h>
#include <string.h>
#include <wlr/types/wlr_buffer.h>
#include <wlr/types/wlr_compositor.h>

#include "compositor/privileged/damage.h"
#include "compositor/scene/piece.h"
#include "policy/requests/prompt.h"
#include "policy/requests/recording.h"

/* These are in real time. */
enum {
	RECOVERY_MS = 250, /* for the app that a prompt took the keyboard from to redraw as focused */
	WINDOW_FRAME_MS = 16, /* a window may change with no frame on any output */
	PATIENCE_MS = 100, /* for an output that has no frames, as when it is off */
	RETRY_MS = 100, /* between refusals, since recorders try again at once */
};

void feed_cancel(struct order *order)
{
	if (order->feed) {
		UNHOOK(order);
		wl_list_remove(&order->link);
		wl_event_source_remove(order->timer);
		wlr_buffer_unlock(order->buffer);
		recording_end_wait(order->feed->gate.package);
		order->feed = NULL;
	}
}

static void fail(struct order *order, enum order_outcome outcome)
{
	feed_cancel(order);
	order->done(order, outcome, (struct wlr_box){0});
}

static bool is_refused(const struct feed *feed)
{
	return feed->gate.state == GATE_SHUT || feed->gate.package->recording.stopped;
}

static uint32_t read_format(struct feed *feed, struct output *output)
{
	feed->read_format = feed->read_format ? feed->read_format : readback_format(output);
	return feed->read_format ? feed->read_format : DRM_FORMAT_XRGB8888;
}

uint32_t feed_shm_format(struct feed *feed, struct output *output)
{
	/* wl_shm has numbers of its own for just these two. */
	uint32_t format = read_format(feed, output);
	return format == DRM_FORMAT_XRGB8888   ? WL_SHM_FORMAT_XRGB8888
	       : format == DRM_FORMAT_ARGB8888 ? WL_SHM_FORMAT_ARGB8888
	                                       : format;
}

bool feed_accepts(struct feed *feed, const struct capture_spec *spec, struct wlr_buffer *buffer)
{
	int width = 0, height = 0;
	capture_size(spec, &width, &height);
	if (!buffer || buffer->width != width || buffer->height != height) {
		return false;
	}
	struct wlr_dmabuf_attributes dmabuf;
	if (wlr_buffer_get_dmabuf(buffer, &dmabuf)) {
		return dmabuf.format == spec->output->wlr->render_format;
	}
	struct wlr_shm_attributes shm;
	return wlr_buffer_get_shm(buffer, &shm) && shm.format == read_format(feed, spec->output) &&
	       shm.stride >= width * CAPTURE_PIXEL_SIZE;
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
		       (size_t)capture->width * CAPTURE_PIXEL_SIZE);
	}
	wlr_buffer_end_data_ptr_access(buffer);
	return true;
}

/* False on failure. It leaves `damage` empty if it finds that nothing has changed. */
static bool fill(struct order *order, struct wlr_box *damage)
{
	struct wl_list *history = &order->feed->history;
	const struct capture_spec *spec = &order->spec;
	struct capture_survey survey = capture_survey(spec);
	if (order->wants_damage && !damage_is_possible(history, spec, &survey)) {
		return true;
	}
	struct wlr_shm_attributes shm;
	if (!damage_needs_pixels(spec, &survey) || !wlr_buffer_get_shm(order->buffer, &shm)) {
		*damage = damage_update(history, spec, &survey, NULL);
		struct wlr_box whole = {0, 0, order->buffer->width, order->buffer->height};
		struct wlr_box wanted = capture_join(*damage, order->stale), part = whole;
		if (order->keeps_rest) {
			wlr_box_intersection(&part, &wanted, &whole);
		}
		return (order->wants_damage && wlr_box_empty(damage)) ||
		       readback_fill(spec, order->buffer, part);
	}
	struct capture capture;
	if (!readback_take(&capture, spec, shm.format)) {
		return false;
	}
	*damage = damage_update(history, spec, &survey, &capture);
	bool ok =
		(order->wants_damage && wlr_box_empty(damage)) || write_pixels(order->buffer, &capture);
	free(capture.pixels);
	return ok;
}

static void wake_all(struct feed *feed);

static int handle_recovered(void *data)
{
	struct feed *feed = data;
	wl_event_source_remove(feed->recovery);
	feed->recovery = NULL;
	wake_all(feed);
	return 0;
}

/* Whether a picture would show a prompt that is over, or what it has left behind. */
static bool awaits_prompt(struct feed *feed)
{
	struct server *server = feed->gate.server;
	bool was_prompted = feed->prompted;
	feed->prompted =
		feed->gate.state == GATE_WAITING ||
		((was_prompted || !prompt_current(server->policy)) && prompt_is_on_screen(server->policy));
	if (was_prompted && !feed->prompted && !feed->recovery &&
	    (feed->recovery = wl_event_loop_add_timer(server->loop, handle_recovered, feed))) {
		wl_event_source_timer_update(feed->recovery, RECOVERY_MS);
	}
	return feed->prompted || feed->recovery;
}

/* Ends the order if it can never have its picture. Returns whether it can have that now. */
static bool review(struct order *order)
{
	if (is_refused(order->feed)) {
		fail(order, ORDER_REFUSED);
		return false;
	}
	if (!order->aim(order)) {
		fail(order, ORDER_MISFIT);
		return false;
	}
	return !awaits_prompt(order->feed);
}

static void wake(struct order *order)
{
	if (!review(order)) {
		return;
	}
	wl_event_source_timer_update(order->timer, order->spec.window ? WINDOW_FRAME_MS : PATIENCE_MS);
	if (!order->spec.window && order->spec.output->wlr->enabled) {
		wlr_output_schedule_frame(order->spec.output->wlr);
	}
}

static void wake_all(struct feed *feed)
{
	struct order *order, *next;
	wl_list_for_each_safe (order, next, &feed->orders, link) {
		wake(order);
	}
}

static void send_frame_done(const struct piece *piece, void *now)
{
	wlr_surface_send_frame_done(piece->surface, now);
}

/* The scene lets only what it shows draw again, and a window that is shared may be anywhere. */
static void keep_drawing(struct view *view)
{
	if (view->covered && window_visible(view->window)) {
		struct timespec now;
		clock_gettime(CLOCK_MONOTONIC, &now);
		piece_each(view, send_frame_done, &now);
	}
}

static void handle_frame(void *owner, void *data)
{
	struct order *order = owner;
	const struct gate *gate = &order->feed->gate;
	wl_event_source_timer_update(order->timer, 0);
	if (!review(order)) {
		return;
	}
	if (order->spec.window) {
		keep_drawing(order->spec.window->data);
		wl_event_source_timer_update(order->timer, WINDOW_FRAME_MS);
	}
	struct wlr_box damage = {0};
	if (!fill(order, &damage)) {
		damage_forget(&order->feed->history);
		fail(order, ORDER_FAILED);
	} else if (!order->wants_damage || !wlr_box_empty(&damage)) {
		feed_cancel(order);
		order->done(order, ORDER_READY, damage);
		if (recording_note(gate->package, server_now(gate->server))) {
			server_settle(gate->server);
		}
	}
}

static int handle_timer(void *order)
{
	handle_frame(order, NULL);
	return 0;
}

/* No frame follows when an output goes off. */
static void handle_commit(void *order, void *data)
{
	const struct wlr_output_event_commit *event = data;
	if (!(event->state->committed & WLR_OUTPUT_STATE_BUFFER)) {
		wake(order);
	}
}

void feed_knock(struct feed *feed)
{
	if (feed->gate.package && !feed->gate.package->recording.stopped) {
		gate_knock(&feed->gate, "capturing the screen");
	}
}

void feed_order(struct feed *feed, struct order *order, struct wlr_buffer *buffer)
{
	struct server *server = feed->gate.server;
	if (!feed->gate.package || !recording_wait(feed->gate.package, server_now(server))) {
		fail(order, ORDER_FAILED);
		return;
	}
	if (!(order->timer = wl_event_loop_add_timer(server->loop, handle_timer, order))) {
		recording_end_wait(feed->gate.package);
		fail(order, ORDER_FAILED);
		return;
	}
	order->feed = feed;
	order->buffer = wlr_buffer_lock(buffer);
	wl_list_insert(feed->orders.prev, &order->link);
	if (!order->spec.window) {
		HOOK(order, &order->spec.output->wlr->events.frame, handle_frame);
		HOOK(order, &order->spec.output->wlr->events.commit, handle_commit);
	}
	if (feed->refused && is_refused(feed)) {
		wl_event_source_timer_update(order->timer, RETRY_MS);
	} else {
		feed->refused = is_refused(feed);
		wake(order);
	}
}

static void cut_off(struct feed *feed)
{
	wake_all(feed);
	if (feed->cut) {
		feed->cut(feed);
	}
}

static void handle_gate(struct gate *gate)
{
	struct feed *feed = wl_container_of(gate, feed, gate);
	(gate->state == GATE_SHUT ? cut_off : wake_all)(feed);
}

static void handle_settled(void *owner, void *data)
{
	struct feed *feed = owner;
	if (feed->gate.package && feed->gate.package->recording.stopped) {
		gate_forget_knock(&feed->gate);
		cut_off(feed);
	} else if (feed->prompted) {
		wake_all(feed);
	}
}

void feed_init(struct feed *feed, struct server *server, const struct wl_client *client,
               void (*cut)(struct feed *feed))
{
	feed->cut = cut;
	wl_list_init(&feed->orders);
	wl_list_init(&feed->history);
	gate_init(&feed->gate, server, client, PERMISSION_CAPTURE, handle_gate);
	HOOK(feed, &server->events.settled, handle_settled);
	gate_foresee(&feed->gate);
}

void feed_finish(struct feed *feed)
{
	UNHOOK(feed);
	if (feed->recovery) {
		wl_event_source_remove(feed->recovery);
	}
	gate_finish(&feed->gate);
	damage_forget(&feed->history);
}
