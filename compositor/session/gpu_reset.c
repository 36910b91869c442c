#include "compositor/session/gpu_reset.h"

#include <wlr/render/allocator.h>
#include <wlr/render/wlr_renderer.h>
#include <wlr/types/wlr_compositor.h>
#include <wlr/util/log.h>

#include "compositor/outputs/output.h"
#include "compositor/scene/textures.h"
#include "compositor/seat/seat.h"
#include "compositor/server/graphics.h"

struct gpu_reset {
	struct server *server;
	struct textures *textures;
	struct retry retry;
	struct hook hooks[2];
};

/* The renderer says so in the middle of drawing, and again at each try. */
static void handle_lost(void *owner, void *data)
{
	struct gpu_reset *reset = owner;
	retry_later(&reset->retry, &reset->server->clock);
}

static void handle_config(void *owner, void *old);

static void watch(struct gpu_reset *reset)
{
	UNHOOK(reset);
	HOOK(reset, &reset->server->renderer->events.lost, handle_lost);
	HOOK(reset, &reset->server->events.config, handle_config);
}

static bool replace_renderer(struct gpu_reset *reset)
{
	struct server *server = reset->server;
	struct wlr_renderer *old_renderer = server->renderer;
	struct wlr_allocator *old_allocator = server->allocator;
	if (!server->backend || !graphics_make_renderer(server)) {
		return false;
	}
	watch(reset);
	wlr_compositor_set_renderer(server->compositor, server->renderer);
	struct output *output;
	wl_list_for_each (output, &server->outputs, link) {
		wlr_output_init_render(output->wlr, server->allocator, server->renderer);
		output_redraw(output);
	}
	wlr_allocator_destroy(old_allocator);
	textures_move(reset->textures, old_renderer);
	/* This makes its images anew. */
	wlr_cursor_attach_output_layout(server->seat->cursor, server->layout);
	return true;
}

static void rebuild(struct alarm *alarm)
{
	struct gpu_reset *reset = wl_container_of(alarm, reset, retry.alarm);
	if (replace_renderer(reset)) {
		wlr_log(WLR_ERROR, "The GPU was reset; carrying on with a new renderer");
		retry_stop(&reset->retry, &reset->server->clock);
	} else {
		wlr_log(WLR_ERROR, "The GPU was reset, and is not back yet");
		retry_later(&reset->retry, &reset->server->clock);
	}
}

static void handle_config(void *owner, void *old)
{
	struct gpu_reset *reset = owner;
	const struct server *server = reset->server;
	if (((const struct config *)old)->plain_pixman != server->options.config->plain_pixman &&
	    graphics_draws_in_software(server) && !replace_renderer(reset)) {
		wlr_log(WLR_ERROR, "Cannot change the renderer for plain_pixman");
	}
}

static void finish(void *part)
{
	struct gpu_reset *reset = part;
	retry_stop(&reset->retry, &reset->server->clock);
}

bool gpu_reset_start(struct server *server)
{
	struct gpu_reset *reset = SERVER_ADD_PART(server, struct gpu_reset, finish);
	if (!reset) {
		return false;
	}
	reset->server = server;
	reset->retry.alarm.ring = rebuild;
	reset->textures = textures_create(server);
	watch(reset);
	return reset->textures;
}
