/*
 * Seeded scenes that change from frame to frame, drawn by both renderers. A pixel may differ by 1
 * in 255 for each layer on it, and by 2 for one that is scaled.
 */
#include <drm_fourcc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wlr/render/pixman.h>

#include "compositor/renderer/picture.h"
#include "compositor/renderer/renderer.h"
#include "tests/renderer/canvas.h"
#include "tests/support/test.h"

#define SCENES 60
#define FRAMES 12
#define MOST_LAYERS 40

enum {
	THEIRS,
	OURS
};

struct item {
	struct wlr_texture *textures[2]; /* NULL for a colour */
	struct wlr_render_texture_options options;
	struct wlr_render_color color;
	float alpha;
	bool scaled, exact;
};

static struct scene {
	unsigned seed;
	int width, height, count;
	struct wlr_renderer *renderers[2];
	struct canvas *targets[2];
	struct item items[MOST_LAYERS];
} scene;

static int below(int bound)
{
	return rand_r(&scene.seed) % bound;
}

static uint32_t pick_format(void)
{
	int count = 1;
	while (picture_formats[count].drm) {
		count++;
	}
	return picture_formats[below(4) ? below(2) : below(count)].drm;
}

/* Often all of the frame, and often partly outside it. */
static struct wlr_box pick_box(void)
{
	if (below(3) == 0) {
		return (struct wlr_box){0, 0, scene.width, scene.height};
	}
	return (struct wlr_box){below(scene.width) - 30, below(scene.height) - 30,
	                        1 + below(scene.width), 1 + below(scene.height)};
}

static void give_texture(struct item *item)
{
	struct wlr_render_texture_options *options = &item->options;
	options->transform = below(2) ? below(8) : 0;
	options->filter_mode = below(5) ? WLR_SCALE_FILTER_BILINEAR : WLR_SCALE_FILTER_NEAREST;
	item->alpha = below(4) ? 1 : below(101) / 100.0F;
	item->scaled = below(4) == 0;
	struct wlr_box box = options->dst_box;
	bool turned = options->transform & WL_OUTPUT_TRANSFORM_90;
	int width = item->scaled ? 1 + below(300) : turned ? box.height : box.width;
	int height = item->scaled ? 1 + below(300) : turned ? box.width : box.height;
	int margin = below(3) ? 0 : 1 + below(9);
	options->src_box = (struct wlr_fbox){below(margin + 1), below(margin + 1), width, height};
	/* Both halves are rounded up, which takes the box beyond the picture. */
	if (margin == 0 && below(8) == 0) {
		options->src_box = (struct wlr_fbox){0.5, 0.5, width - 0.5, height - 0.5};
	}
	struct canvas *canvas =
		canvas_create(width + margin, height + margin, pick_format(), below(9999));
	for (int i = THEIRS; i <= OURS; i++) {
		item->textures[i] = wlr_texture_from_buffer(scene.renderers[i], &canvas->base);
	}
	pixman_image_set_repeat(wlr_pixman_texture_get_image(item->textures[THEIRS]),
	                        PIXMAN_REPEAT_PAD);
	item->exact = !item->scaled && PIXMAN_FORMAT_R(picture_format_of(canvas->format)) <= 8;
	wlr_buffer_drop(&canvas->base);
}

static void renew(struct item *item)
{
	wlr_texture_destroy(item->textures[THEIRS]);
	wlr_texture_destroy(item->textures[OURS]);
	*item = (struct item){.options.dst_box = pick_box(), .exact = true};
	item->options.blend_mode =
		below(8) ? WLR_RENDER_BLEND_MODE_PREMULTIPLIED : WLR_RENDER_BLEND_MODE_NONE;
	if (below(5) > 0) {
		give_texture(item);
		return;
	}
	float alpha = below(3) ? below(101) / 100.0F : 1;
	item->color = (struct wlr_render_color){alpha * below(11) / 10, alpha * below(11) / 10,
	                                        alpha * below(11) / 10, alpha};
}

static void draw(int who, const pixman_region32_t *damage)
{
	struct wlr_render_pass *pass =
		wlr_renderer_begin_buffer_pass(scene.renderers[who], &scene.targets[who]->base, NULL);
	for (struct item *item = scene.items; item < scene.items + scene.count; item++) {
		struct wlr_render_texture_options options = item->options;
		options.texture = item->textures[who];
		options.alpha = &item->alpha;
		options.clip = damage;
		if (options.texture) {
			wlr_render_pass_add_texture(pass, &options);
		} else {
			wlr_render_pass_add_rect(pass,
			                         &(struct wlr_render_rect_options){options.dst_box, item->color,
			                                                           damage, options.blend_mode});
		}
	}
	ck_assert(wlr_render_pass_submit(pass));
}

/* While nothing is flattened, most layers come out exactly the same. */
static int allowance_at(int x, int y, bool flattened)
{
	int allowance = 0;
	for (const struct item *item = scene.items; item < scene.items + scene.count; item++) {
		if (wlr_box_contains_point(&item->options.dst_box, x, y)) {
			allowance += item->scaled ? 2 : flattened || !item->exact;
		}
	}
	return allowance;
}

static void compare(const pixman_region32_t *damage, const char *which)
{
	const struct canvas *theirs = scene.targets[THEIRS], *ours = scene.targets[OURS];
	bool flattened = renderer_cached_bytes(scene.renderers[OURS]) > 0;
	int channels = PIXMAN_FORMAT_A(picture_format_of(ours->format)) ? 4 : 3;
	for (size_t at = 0; at < (size_t)scene.width * scene.height * 4; at += 4) {
		if (memcmp(ours->pixels + at, theirs->pixels + at, channels) == 0) {
			continue;
		}
		int x = (int)(at / 4 % scene.width), y = (int)(at / 4 / scene.width);
		bool drawn = pixman_region32_contains_point(damage, x, y, NULL);
		int allowance = drawn ? allowance_at(x, y, flattened) : 0;
		for (size_t i = at; i < at + channels; i++) {
			if (abs(ours->pixels[i] - theirs->pixels[i]) > allowance) {
				ck_abort_msg("%s: byte %zu of %d, %d is %d, not within %d of %d", which, i - at, x,
				             y, ours->pixels[i], allowance, theirs->pixels[i]);
			}
		}
	}
}

static void play_frame(const char *which)
{
	pixman_region32_t damage;
	pixman_region32_init(&damage);
	for (int boxes = 1 + below(3); boxes > 0; boxes--) {
		struct wlr_box box = pick_box();
		pixman_region32_union_rect(&damage, &damage, box.x, box.y, box.width, box.height);
	}
	memcpy(scene.targets[OURS]->pixels, scene.targets[THEIRS]->pixels,
	       scene.targets[OURS]->stride * scene.height);
	draw(THEIRS, &damage);
	draw(OURS, &damage);
	compare(&damage, which);
	pixman_region32_fini(&damage);
}

/* Returns whether anything was flattened. */
static bool play_scene(int number, bool vectors, int width, int height, int frames)
{
	static const uint32_t formats[] = {DRM_FORMAT_XRGB8888, DRM_FORMAT_XRGB8888,
	                                   DRM_FORMAT_ARGB8888, DRM_FORMAT_ABGR8888};
	struct wl_event_loop *loop = wl_event_loop_create();
	scene = (struct scene){.seed = number, .width = width, .height = height};
	scene.count = 1 + below(below(6) ? 12 : MOST_LAYERS);
	scene.renderers[THEIRS] = wlr_pixman_renderer_create();
	scene.renderers[OURS] = renderer_create(loop, vectors);
	for (int i = THEIRS; i <= OURS; i++) {
		scene.targets[i] = canvas_create(width, height, formats[number % COUNT(formats)], 1);
	}
	for (int i = 0; i < scene.count; i++) {
		renew(&scene.items[i]);
	}
	struct item *restless = &scene.items[below(scene.count)];
	for (int frame = 0; frame < frames; frame++) {
		char which[40];
		snprintf(which, sizeof(which), "scene %d, frame %d", number, frame);
		play_frame(which);
		renew(below(6) ? restless : &scene.items[below(scene.count)]);
	}
	bool flattened = renderer_cached_bytes(scene.renderers[OURS]) > 0;
	for (int i = THEIRS; i <= OURS; i++) {
		wlr_renderer_destroy(scene.renderers[i]);
		wlr_buffer_drop(&scene.targets[i]->base);
	}
	wl_event_loop_destroy(loop);
	return flattened;
}

static const bool with_vectors[] = {true, false};

/* FANLIGHT_TEST_SEED starts from another scene. */
TEST_EACH(both_renderers_draw_the_same, with_vectors)
{
	const char *seed = getenv("FANLIGHT_TEST_SEED");
	int first = seed ? (int)strtol(seed, NULL, 10) : 0, flattened = 0;
	for (int number = first; number < first + SCENES; number++) {
		flattened += play_scene(number, *row, 130 + number % 37, 100 + number % 59, FRAMES);
	}
	ck_assert_int_gt(flattened, 0);
}

TEST(so_they_do_on_a_frame_of_many_tiles_and_threads)
{
	for (int number = 0; number < 4; number++) {
		play_scene(number, true, 2100, 700, 2);
	}
}
