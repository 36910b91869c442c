#include "compositor/outputs/output.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <wlr/backend/headless.h>
#include <wlr/backend/wayland.h>
#include <wlr/backend/x11.h>
#include <wlr/interfaces/wlr_output.h>
#include <wlr/render/swapchain.h>
#include <wlr/types/wlr_output_layout.h>
#include <wlr/types/wlr_scene.h>
#include <wlr/util/log.h>

#include "compositor/base/compat.h"
#include "compositor/outputs/cutout.h"
#include "compositor/outputs/tearing.h"
#include "compositor/server/graphics.h"
#include "policy/windows/display.h"

/* Where an output that is no display looks at the scene. No window gets that far. */
#define NOWHERE (-16 * LIMIT_COORDINATE)

static const float background_color[] = {0x1e / 255.0F, 0x24 / 255.0F, 0x30 / 255.0F, 1};
static const float black[] = {0, 0, 0, 1};

struct outputs {
	struct server *server;
	bool had_output; /* --size is for the very first */
	struct hook hooks[5];
};

struct output *output_find(struct server *server, const char *name)
{
	name = name ? name : display_after(server->policy, NULL)->name;
	struct output *output;
	wl_list_for_each (output, &server->outputs, link) {
		if (output->display && strcmp(name, output->wlr->name) == 0) {
			return output;
		}
	}
	return NULL;
}

bool output_is_in_use(const struct output *output)
{
	return output->display || output->source;
}

bool output_is_lit(const struct output *output)
{
	return output->wlr->enabled && graphics_has_console(output->server);
}

void output_redraw(struct output *output)
{
	struct wlr_output *wlr = output->wlr;
	pixman_region32_t all;
	pixman_region32_init_rect(&all, 0, 0, OUTPUT_MAX_SIDE, OUTPUT_MAX_SIDE);
	wl_signal_emit_mutable(&wlr->events.damage, &(struct wlr_output_event_damage){wlr, &all});
	pixman_region32_fini(&all);
}

const struct wlr_drm_format *output_render_format(struct output *output)
{
	/* An output that is off has no swapchain, and would refuse one. */
	const struct wlr_output_state lit = {.committed = WLR_OUTPUT_STATE_ENABLED, .enabled = true};
	struct wlr_output *wlr = output->wlr;
	return wlr_output_configure_primary_swapchain(wlr, &lit, &wlr->swapchain)
	           ? &wlr->swapchain->format
	           : NULL;
}

bool output_is_sane(const struct wlr_output_state *state, int x, int y)
{
	bool custom = (state->committed & WLR_OUTPUT_STATE_MODE) &&
	              state->mode_type == WLR_OUTPUT_STATE_MODE_CUSTOM;
	int width = state->custom_mode.width, height = state->custom_mode.height;
	bool sane_size = !custom || (width == clamp(width, 1, OUTPUT_MAX_SIDE) &&
	                             height == clamp(height, 1, OUTPUT_MAX_SIDE));
	bool sane_scale = !(state->committed & WLR_OUTPUT_STATE_SCALE) ||
	                  (state->scale >= OUTPUT_MIN_SCALE && state->scale <= OUTPUT_MAX_SCALE);
	return sane_size && sane_scale && x == clamp(x, -LIMIT_COORDINATE, LIMIT_COORDINATE) &&
	       y == clamp(y, -LIMIT_COORDINATE, LIMIT_COORDINATE);
}

/*
 * Switching on takes one frame period, and the background another. With no monitor to wait for,
 * both can end now, so that the first window is drawn when it comes.
 */
static void skip_empty_frames(struct wlr_output *wlr)
{
	wlr_output_send_frame(wlr);
	wlr_output_send_frame(wlr);
}

bool output_place(struct output *output, int x, int y)
{
	struct wlr_output_layout *layout = output->server->layout;
	if (!output->wlr->enabled || output->source) {
		wlr_output_layout_remove(layout, output->wlr);
		wlr_scene_node_set_enabled(&output->blind->node, false);
		return true;
	}
	wl_signal_emit_mutable(&output->server->events.output_lit, output);
	bool joins = !output->display;
	/* It is lit now, so a display that is to be off must go off again. */
	wlr_scene_node_set_enabled(&output->blind->node, false);
	bool placed = x == OUTPUT_ANYWHERE ? wlr_output_layout_add_auto(layout, output->wlr)
	                                   : wlr_output_layout_add(layout, output->wlr, x, y);
	if (joins && wlr_output_is_headless(output->wlr)) {
		skip_empty_frames(output->wlr);
	}
	return placed;
}

bool output_configure(struct output *output, const struct wlr_output_state *state, int x, int y)
{
	return output_is_sane(state, x, y) && wlr_output_test_state(output->wlr, state) &&
	       wlr_output_commit_state(output->wlr, state) && output_place(output, x, y);
}

static void remove_display(struct output *output)
{
	if (output->display) {
		wl_signal_emit_mutable(&output->server->events.display_removed, output->display);
		display_remove(output->server->policy, output->display);
		output->display = NULL;
		wlr_scene_node_set_enabled(&output->blind->node, false);
	}
}

static void follow_layout(struct output *output)
{
	struct server *server = output->server;
	struct wlr_box box;
	wlr_output_layout_get_box(server->layout, output->wlr, &box);
	bool placed = !wlr_box_empty(&box);
	wlr_scene_output_set_position(output->scene, placed ? box.x : NOWHERE, box.y);
	wlr_scene_node_set_position(&output->blind->node, box.x, box.y);
	wlr_scene_rect_set_size(output->blind, box.width, box.height);

	struct rect bounds = {box.x, box.y, box.width, box.height};
	struct insets cutout = cutout_on_display(
		config_outputs_find(&server->options.config->outputs, output->wlr->name)->cutout,
		output->wlr);
	/* Beside the cutout the scene stays black. */
	struct rect rest = rect_inset(bounds, cutout);
	wlr_scene_node_set_position(&output->background->node, rest.x, rest.y);
	wlr_scene_rect_set_size(output->background, rest.width, rest.height);
	if (!placed) {
		remove_display(output);
	} else if (output->display) {
		display_set_bounds(server->policy, output->display, bounds);
	} else if ((output->display = (output->private ? display_add_private : display_add)(
					server->policy, output->wlr->name, bounds))) {
		wl_signal_emit(&server->events.display_added, output->display);
	}
	if (output->display) {
		display_set_cutout(output->display, cutout);
	}
}

static uint64_t turn_of(const struct wlr_output_layout_output *placed)
{
	const struct output *output = placed->output->data;
	return output && output->display ? output->display->turn : UINT64_MAX;
}

/*
 * wlroots lines outputs up in the order of its list, where one that has come back is the last.
 * Returns whether that had to move up, which changes the layout again.
 */
static bool restore_turn(struct wlr_output_layout *layout)
{
	struct wlr_output_layout_output *last = wl_container_of(layout->outputs.prev, last, link);
	struct wlr_output_layout_output *other;
	wl_list_for_each (other, &layout->outputs, link) {
		if (turn_of(other) > turn_of(last)) {
			wl_list_remove(&last->link);
			wl_list_insert(other->link.prev, &last->link);
			return last->auto_configured && wlr_output_layout_add_auto(layout, last->output);
		}
	}
	return false;
}

static void handle_layout_change(void *owner, void *data)
{
	struct server *server = ((struct outputs *)owner)->server;
	struct output *output;
	wl_list_for_each (output, &server->outputs, link) {
		follow_layout(output);
	}
	if (!restore_turn(server->layout)) {
		server_settle(server);
	}
}

static bool draw(struct output *output)
{
	struct wlr_scene_output *scene = output->source ? output->reflection : output->scene;
	if (!compat_scene_needs_frame(scene)) {
		return true;
	}
	struct wlr_output_state state;
	wlr_output_state_init(&state);
	/* A device that keeps refusing may have lost its mode. */
	state.allow_reconfiguration = output->retry.failures > 1;
	bool drawn = wlr_scene_output_build_state(scene, &state, NULL);
	if (drawn && output->may_tear && tearing_is_wanted(output->server, scene, state.buffer)) {
		state.tearing_page_flip = true;
		state.tearing_page_flip = wlr_output_test_state(output->wlr, &state);
	}
	drawn = drawn && wlr_output_commit_state(output->wlr, &state);
	wlr_output_state_finish(&state);
	return drawn;
}

/*
 * Only a frame that is shown makes the next one wait. After any other, a client that was told to go
 * on would draw as fast as it can.
 */
static void handle_frame(void *owner, void *data)
{
	struct output *output = owner;
	struct server *server = output->server;
	if (!output_is_lit(output)) {
		return;
	}
	wl_signal_emit(&server->events.render, NULL);
	if (!draw(output)) {
		retry_later(&output->retry, &server->clock);
		return;
	}
	if (!output->blind->node.enabled) {
		retry_stop(&output->retry, &server->clock);
	}
	struct timespec now;
	clock_gettime(CLOCK_MONOTONIC, &now);
	wlr_scene_output_send_frame_done(output->scene, &now);
}

/* The window that we are nested in was resized. */
static void handle_request_state(void *owner, void *data)
{
	const struct wlr_output_event_request_state *event = data;
	wlr_output_commit_state(event->output, event->state);
}

static bool is_nested(struct wlr_output *wlr)
{
	return wlr_output_is_wl(wlr) || wlr_output_is_x11(wlr);
}

/* Its own display or, for a mirror, its source's. May be NULL. */
static const struct display *display_shown(const struct output *output)
{
	return (output->source ? output->source : output)->display;
}

/* A nested output only goes black: without its window, no input could wake it. */
static bool has_wrong_power(const struct output *output)
{
	const struct display *display = display_shown(output);
	return display && !is_nested(output->wlr) && output->wlr->enabled == display->off;
}

static void switch_power(struct output *output)
{
	struct server *server = output->server;
	if (!has_wrong_power(output) || !graphics_has_console(server)) {
		return;
	}
	bool on = !output->wlr->enabled;
	struct wlr_output_state state;
	wlr_output_state_init(&state);
	wlr_output_state_set_enabled(&state, on);
	if (!wlr_output_commit_state(output->wlr, &state)) {
		wlr_log(WLR_ERROR, "Cannot turn the output %s %s yet", output->wlr->name,
		        on ? "on" : "off");
		retry_later(&output->retry, &server->clock);
	} else if (on) {
		wl_signal_emit_mutable(&server->events.output_lit, output);
	}
	wlr_output_state_finish(&state);
}

static void handle_settled(void *owner, void *data)
{
	struct server *server = ((struct outputs *)owner)->server;
	struct output *output;
	wl_list_for_each (output, &server->outputs, link) {
		const struct display *display = display_shown(output);
		if (!display || display->off == output->blind->node.enabled) {
			continue;
		}
		wlr_scene_node_set_enabled(&output->blind->node, display->off);
		retry_stop(&output->retry, &server->clock);
		switch_power(output);
		if (output->display) {
			wl_signal_emit_mutable(&server->events.display_power, output->display);
		}
	}
}

/* A device that has refused a frame, or was taken from us during one, asks for no other. */
static void try_again(struct alarm *alarm)
{
	struct output *output = wl_container_of(alarm, output, retry.alarm);
	if (has_wrong_power(output)) {
		switch_power(output);
	} else {
		wlr_output_send_frame(output->wlr);
	}
}

static void handle_console(void *owner, void *data)
{
	struct server *server = ((struct outputs *)owner)->server;
	struct output *output;
	wl_list_for_each (output, &server->outputs, link) {
		if (output_is_lit(output)) {
			wl_signal_emit_mutable(&server->events.output_lit, output);
		}
		retry_stop(&output->retry, &server->clock);
		retry_later(&output->retry, &server->clock);
		switch_power(output);
	}
}

static void handle_destroy(void *owner, void *data)
{
	struct output *output = owner;
	struct server *server = output->server;
	UNHOOK(output);
	retry_stop(&output->retry, &server->clock);
	wl_list_remove(&output->link);
	if (is_nested(output->wlr) && wl_list_empty(&server->outputs)) {
		wl_display_terminate(server->display);
	}
	remove_display(output);
	output->wlr->data = NULL;
	wlr_scene_output_destroy(output->scene);
	wlr_scene_node_destroy(&output->background->node);
	wlr_scene_node_destroy(&output->blind->node);
	free(output);
	server_settle(server);
}

/* A monitor's preferred mode may be more than its cable can carry, so the others are tried too. */
static void switch_on(struct outputs *outputs, struct wlr_output *wlr)
{
	const struct server *server = outputs->server;
	struct wlr_output_state state;
	wlr_output_state_init(&state);
	wlr_output_state_set_enabled(&state, true);
	struct wlr_output_mode *mode = wlr_output_preferred_mode(wlr);
	if (mode) {
		wlr_output_state_set_mode(&state, mode);
	} else if (server->options.width && !outputs->had_output) {
		wlr_output_state_set_custom_mode(&state, server->options.width, server->options.height, 0);
	}
	outputs->had_output = true;
	bool on = wlr_output_commit_state(wlr, &state);
	wl_list_for_each (mode, &wlr->modes, link) {
		if (!on) {
			wlr_output_state_set_mode(&state, mode);
			on = wlr_output_commit_state(wlr, &state);
		}
	}
	wlr_output_state_finish(&state);
}

static void handle_new_output(void *owner, void *data)
{
	struct server *server = ((struct outputs *)owner)->server;
	struct wlr_output *wlr = data;
	if (wlr->non_desktop) {
		return;
	}
	if (server->plugging.name) {
		wlr_output_set_name(wlr, server->plugging.name);
	}
	if (wlr_output_is_wl(wlr)) {
		wlr_wl_output_set_title(wlr, "Fanlight");
	} else if (wlr_output_is_x11(wlr)) {
		wlr_x11_output_set_title(wlr, "Fanlight");
	}

	struct output *output = calloc(1, sizeof(*output));
	if (!output || !wlr_output_init_render(wlr, server->allocator, server->renderer) ||
	    !(output->scene = wlr_scene_output_create(server->scene, wlr)) ||
	    !(output->background =
	          wlr_scene_rect_create(server->trees.background, 0, 0, background_color)) ||
	    !(output->blind = wlr_scene_rect_create(&server->scene->tree, 0, 0, black))) {
		wlr_log(WLR_ERROR, "Cannot draw on the output %s", wlr->name);
		free(output);
		return;
	}
	wlr_scene_node_set_enabled(&output->blind->node, false);
	wlr_scene_output_set_position(output->scene, NOWHERE, 0);
	switch_on(owner, wlr);
	output->server = server;
	output->retry.alarm.ring = try_again;
	output->wlr = wlr;
	wlr->data = output;
	wl_list_insert(server->outputs.prev, &output->link);
	HOOK(output, &wlr->events.frame, handle_frame);
	HOOK(output, &wlr->events.request_state, handle_request_state);
	HOOK(output, &wlr->events.destroy, handle_destroy);
}

bool output_start(struct server *server)
{
	struct outputs *outputs = SERVER_ADD_PART(server, struct outputs, NULL);
	if (!outputs) {
		return false;
	}
	outputs->server = server;
	HOOK(outputs, &server->events.new_output, handle_new_output);
	HOOK(outputs, &server->layout->events.change, handle_layout_change);
	HOOK(outputs, &server->events.config, handle_layout_change);
	HOOK(outputs, &server->events.settled, handle_settled);
	HOOK(outputs, &server->events.console, handle_console);
	return true;
}
