#include "compositor/renderer/renderer.h"

#include <drm_fourcc.h>
#include <stdlib.h>
#include <wlr/render/drm_format_set.h>
#include <wlr/render/interface.h>

#include "compositor/base/clock.h"
#include "compositor/renderer/pass.h"
#include "compositor/renderer/texture.h"

struct renderer {
	struct wlr_renderer base;
	struct wlr_drm_format_set formats;
	struct textures_made textures;
	struct studio studio;
	struct wl_event_source *sweep; /* a timer, which is set while anything is cached */
};

static struct renderer *renderer_of(const struct wlr_renderer *base)
{
	struct renderer *renderer = wl_container_of(base, renderer, base);
	return renderer;
}

static const struct wlr_drm_format_set *get_render_formats(struct wlr_renderer *base)
{
	return &renderer_of(base)->formats;
}

static const struct wlr_drm_format_set *get_texture_formats(struct wlr_renderer *base,
                                                            uint32_t buffer_caps)
{
	return buffer_caps & WLR_BUFFER_CAP_DATA_PTR ? get_render_formats(base) : NULL;
}

static struct wlr_texture *make_texture(struct wlr_renderer *base, struct wlr_buffer *buffer)
{
	return texture_create(&renderer_of(base)->textures, base, buffer);
}

static struct wlr_render_pass *begin_pass(struct wlr_renderer *base, struct wlr_buffer *buffer,
                                          const struct wlr_buffer_pass_options *options)
{
	return pass_begin(&renderer_of(base)->studio, buffer);
}

static int sweep(void *data)
{
	struct renderer *renderer = data;
	stills_sweep(&renderer->studio.stills, clock_read(CLOCK_MONOTONIC_COARSE));
	if (renderer->studio.stills.bytes > 0) {
		wl_event_source_timer_update(renderer->sweep, STILLS_IDLE_MS);
	}
	return 0;
}

static void handle_first_still(struct studio *studio)
{
	struct renderer *renderer = wl_container_of(studio, renderer, studio);
	wl_event_source_timer_update(renderer->sweep, STILLS_IDLE_MS);
}

static void destroy(struct wlr_renderer *base)
{
	struct renderer *renderer = renderer_of(base);
	texture_destroy_all(&renderer->textures);
	stills_sweep(&renderer->studio.stills, INT64_MAX);
	crew_finish(&renderer->studio.crew);
	wlr_drm_format_set_finish(&renderer->formats);
	if (renderer->sweep) {
		wl_event_source_remove(renderer->sweep);
	}
	free(renderer);
}

struct wlr_renderer *renderer_create(struct wl_event_loop *loop, bool vectors)
{
	static const struct wlr_renderer_impl impl = {
		.get_texture_formats = get_texture_formats,
		.get_render_formats = get_render_formats,
		.texture_from_buffer = make_texture,
		.begin_buffer_pass = begin_pass,
		.destroy = destroy,
	};
	struct renderer *renderer = calloc(1, sizeof(*renderer));
	if (!renderer) {
		return NULL;
	}
	wlr_renderer_init(&renderer->base, &impl, WLR_BUFFER_CAP_DATA_PTR);
	wl_list_init(&renderer->textures.all);
	renderer->studio.crew.kernels = vectors ? kernels_choose() : NULL;
	renderer->studio.first_still = handle_first_still;
	bool made = (renderer->sweep = wl_event_loop_add_timer(loop, sweep, renderer));
	for (const struct picture_format *format = picture_formats; format->drm; format++) {
		made = made &&
		       wlr_drm_format_set_add(&renderer->formats, format->drm, DRM_FORMAT_MOD_INVALID) &&
		       wlr_drm_format_set_add(&renderer->formats, format->drm, DRM_FORMAT_MOD_LINEAR);
	}
	if (!made) {
		destroy(&renderer->base);
		return NULL;
	}
	return &renderer->base;
}

size_t renderer_cached_bytes(const struct wlr_renderer *renderer)
{
	return renderer_of(renderer)->studio.stills.bytes;
}
