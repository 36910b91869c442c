/* Times the renderer alone, by the processor and by the clock, as the damage and the frame grow. */
#include <drm_fourcc.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <wlr/render/pixman.h>

#include "compositor/renderer/renderer.h"
#include "tests/renderer/canvas.h"
#include "util/count.h"

#define LAYERS 3
#define FRAMES 31

static double read_us(clockid_t clock)
{
	struct timespec now;
	clock_gettime(clock, &now);
	return (double)now.tv_sec * 1e6 + (double)now.tv_nsec / 1e3;
}

static int compare(const void *a, const void *b)
{
	return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double median(double *values)
{
	qsort(values, FRAMES, sizeof(*values), compare);
	return values[FRAMES / 2];
}

/* Each frame has new textures, so nothing stands still. */
static void draw(struct wlr_renderer *renderer, struct canvas **canvases,
                 const pixman_region32_t *damage)
{
	struct wlr_render_pass *pass =
		wlr_renderer_begin_buffer_pass(renderer, &canvases[LAYERS]->base, NULL);
	for (int i = 0; i < LAYERS; i++) {
		struct wlr_texture *texture = wlr_texture_from_buffer(renderer, &canvases[i]->base);
		wlr_render_pass_add_texture(
			pass, &(struct wlr_render_texture_options){.texture = texture, .clip = damage});
		wlr_texture_destroy(texture);
	}
	wlr_render_pass_submit(pass);
}

static void measure(struct wlr_renderer *renderer, struct canvas **canvases, int width, int height,
                    double *cpu_us, double *wall_us)
{
	double cpu[FRAMES], wall[FRAMES];
	pixman_region32_t damage;
	pixman_region32_init_rect(&damage, 0, 0, width, height);
	for (int i = 0; i < FRAMES; i++) {
		cpu[i] = -read_us(CLOCK_PROCESS_CPUTIME_ID);
		wall[i] = -read_us(CLOCK_MONOTONIC);
		draw(renderer, canvases, &damage);
		wall[i] += read_us(CLOCK_MONOTONIC);
		cpu[i] += read_us(CLOCK_PROCESS_CPUTIME_ID);
	}
	pixman_region32_fini(&damage);
	*cpu_us = median(cpu);
	*wall_us = median(wall);
}

int main(void)
{
	static const int sizes[][2] = {{240, 135}, {480, 270}, {960, 540}, {1920, 1080}, {3840, 2160}};
	struct wl_event_loop *loop = wl_event_loop_create();
	struct wlr_renderer *ours = renderer_create(loop, true), *pixman = wlr_pixman_renderer_create();
	struct canvas *canvases[LAYERS + 1];
	for (int i = 0; i <= LAYERS; i++) {
		canvases[i] =
			canvas_create(3840, 2160, i % LAYERS ? DRM_FORMAT_ARGB8888 : DRM_FORMAT_XRGB8888, i);
	}
	puts("| Damage | pixman, µs | Fanlight, CPU µs | By the clock, µs | CPU ns a pixel |\n"
	     "| --- | --: | --: | --: | --: |");
	for (size_t i = 0; i < COUNT(sizes); i++) {
		int width = sizes[i][0], height = sizes[i][1];
		double theirs = 0, cpu = 0, wall = 0;
		measure(pixman, canvases, width, height, &theirs, &wall);
		measure(ours, canvases, width, height, &cpu, &wall);
		printf("| %dx%d | %.0f | %.0f | %.0f | %.2f |\n", width, height, theirs, cpu, wall,
		       cpu * 1000 / width / height);
	}
	for (int i = 0; i <= LAYERS; i++) {
		wlr_buffer_drop(&canvases[i]->base);
	}
	wlr_renderer_destroy(ours);
	wlr_renderer_destroy(pixman);
	wl_event_loop_destroy(loop);
	return EXIT_SUCCESS;
}
