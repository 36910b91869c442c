#include "compositor/renderer/paint.h"

#include <string.h>

#include "compositor/renderer/cells.h"

#define OPAQUE_BITS 0xff000000
#define STREAMED_AREA 262144 /* a megabyte, which would only push all else out of the cache */

struct tile {
	const struct kernels *kernels;
	struct easel *easel;
	pixman_box32_t box;
	int width, height;
};

/* Pixels, and the bits that have to be set in each before it is blended with. */
struct source {
	struct plane plane;
	uint32_t bits;
};

static struct plane room_in(const struct tile *tile, uint32_t *pixels)
{
	return (struct plane){(uint8_t *)pixels, (ptrdiff_t)tile->width * PIXEL_SIZE};
}

static struct picture picture_in(const struct tile *tile, struct plane room)
{
	return (struct picture){room,        tile->box.x1, tile->box.y1,
	                        tile->width, tile->height, PIXMAN_a8r8g8b8};
}

static struct plane upside_down(struct plane plane, int height)
{
	return (struct plane){plane_at(plane, 0, height - 1).pixels, -plane.stride};
}

static void scale(const struct tile *tile, const struct layer *layer, struct plane room,
                  bool streams)
{
	const struct look *look = &layer->look;
	int x = tile->box.x1, y = tile->box.y1;
	struct axis u = {axis_at(look->u, look->turned ? y : x), look->u.step};
	struct axis v = {axis_at(look->v, look->turned ? x : y), look->v.step};
	if (look->turned) {
		struct plane unturned = {(uint8_t *)tile->easel->unturned,
		                         (ptrdiff_t)tile->height * PIXEL_SIZE};
		tile->kernels->scale(unturned, &layer->picture, u, v, tile->height, tile->width, false);
		tile->kernels->transpose(room, unturned, tile->width, tile->height);
	} else {
		tile->kernels->scale(room, &layer->picture, u, v, tile->width, tile->height, streams);
	}
}

/* Returns a picture's pixels in the tile: where they lie if they can be used so, or else in `room`.
 */
static struct plane arrange(const struct tile *tile, const struct layer *layer, struct plane room)
{
	const struct look *look = &layer->look;
	if (layer->kind == LAYER_SCALED) {
		scale(tile, layer, room, false);
		return room;
	}
	int x = tile->box.x1, y = tile->box.y1;
	struct plane from =
		plane_at(layer->picture.plane, axis_at(look->u, look->turned ? y : x) / FIXED_ONE,
	             axis_at(look->v, look->turned ? x : y) / FIXED_ONE);
	from.stride *= look->v.step < 0 ? -1 : 1;
	if (layer->kind == LAYER_PLAIN) {
		return from;
	}
	if (layer->kind == LAYER_MIRRORED) {
		tile->kernels->mirror(room, from, tile->width, tile->height);
	} else if (look->u.step > 0) {
		tile->kernels->transpose(room, from, tile->width, tile->height);
	} else {
		tile->kernels->transpose(upside_down(room, tile->height),
		                         plane_at(from, 1 - tile->height, 0), tile->width, tile->height);
	}
	return room;
}

static struct source fetch(const struct tile *tile, const struct layer *layer, uint32_t *pixels)
{
	struct plane room = room_in(tile, pixels);
	if (layer->kind == LAYER_COLOR) {
		for (int x = 0; x < tile->width; x++) {
			pixels[x] = layer->look.color;
		}
		return (struct source){{room.pixels, 0}, 0};
	}
	if (layer->kind == LAYER_FOREIGN) {
		/* Pixman passes over what is too large for it, and the last tile must not show instead. */
		memset(pixels, 0, (size_t)room.stride * tile->height);
		struct picture picture = picture_in(tile, room);
		layer_draw(layer, &picture, tile->box, true);
		return (struct source){room, 0};
	}
	struct source source = {arrange(tile, layer, room),
	                        PIXMAN_FORMAT_A(layer->picture.format) ? 0 : OPAQUE_BITS};
	if (layer->look.alpha == 0xff) {
		return source;
	}
	tile->kernels->fade(room, source.plane, source.bits, layer->look.alpha, tile->width,
	                    tile->height);
	return (struct source){room, 0};
}

/* As a film is. It then needs no room on the easel. */
static bool is_scaled_in_place(const struct job *job, const struct layer *first)
{
	return job->count == 1 && job->replaces && first->kind == LAYER_SCALED && !first->look.turned &&
	       first->look.alpha == 0xff && job->target->format == PIXMAN_x8r8g8b8;
}

static void paint_with_kernels(const struct tile *tile, const struct job *job,
                               const struct layer *const *layers)
{
	const struct picture *target = job->target;
	struct plane out = plane_at(target->plane, tile->box.x1 - target->x, tile->box.y1 - target->y);
	const struct layer *first = layers[0];
	bool streams = job->replaces && cells_area(job->box) >= STREAMED_AREA;
	if (is_scaled_in_place(job, first)) {
		scale(tile, first, out, streams);
		return;
	}
	struct source sum =
		job->replaces ? fetch(tile, first, tile->easel->ground) : (struct source){out, 0};
	int next = job->replaces;
	do {
		struct plane above[KERNELS_MAX_LAYERS];
		int count = 0;
		for (; count < KERNELS_MAX_LAYERS && next < job->count; count++, next++) {
			above[count] = fetch(tile, layers[next], tile->easel->layers[count]).plane;
		}
		struct plane to = next == job->count ? out : room_in(tile, tile->easel->sum);
		tile->kernels->stack(to, sum.plane, sum.bits, above, count, tile->width, tile->height,
		                     streams && next == job->count);
		sum = (struct source){to, 0};
	} while (next < job->count);
}

static void paint_with_pixman(const struct tile *tile, const struct job *job,
                              const struct layer *const *layers)
{
	bool aside = job->replaces && job->count > 1 && picture_suits_kernels(job->target);
	struct picture sum = picture_in(tile, room_in(tile, tile->easel->sum));
	if (aside) {
		memset(tile->easel->sum, 0, (size_t)sum.plane.stride * tile->height);
	}
	for (int i = 0; i < job->count; i++) {
		layer_draw(layers[i], aside ? &sum : job->target, tile->box, i == 0 && job->replaces);
	}
	if (aside) {
		struct layer whole = layer_of_picture(sum, true);
		layer_draw(&whole, job->target, tile->box, true);
	}
}

/* Pixman blends a picture of more than 8 bits a colour before it rounds it. */
static bool suits_kernels(const struct job *job, const struct layer *const *layers)
{
	bool suits = picture_suits_kernels(job->target);
	for (int i = 0; suits && i < job->count; i++) {
		suits = PIXMAN_FORMAT_R(layers[i]->picture.format) <= 8;
	}
	return suits;
}

/* Long rows suit the memory, but what is turned is read across them. */
static int tile_width_for(const struct job *job, const struct layer *const *layers, int width)
{
	int widest = PAINT_TILE_PIXELS;
	for (int i = 0; i < job->count; i++) {
		int most = layers[i]->look.turned            ? PAINT_TILE_PIXELS / PAINT_STRIP_HEIGHT
		           : layers[i]->kind == LAYER_SCALED ? KERNELS_MAX_SCALED_WIDTH
		                                             : PAINT_TILE_PIXELS;
		widest = most < widest ? most : widest;
	}
	int tiles = (width + widest - 1) / widest;
	return tiles == 1 ? width : ((width + tiles - 1) / tiles + 31) & -32;
}

void paint_strip(const struct plan *plan, int top, const struct kernels *kernels,
                 struct easel *easel)
{
	const struct job *job;
	wl_array_for_each (job, &plan->jobs) {
		pixman_box32_t strip = {job->box.x1, top, job->box.x2, top + PAINT_STRIP_HEIGHT};
		strip = cells_intersect(strip, job->box);
		if (cells_area(strip) == 0) {
			continue;
		}
		const struct layer *const *layers = (const struct layer **)plan->layers.data + job->first;
		auto paint = kernels && suits_kernels(job, layers) ? paint_with_kernels : paint_with_pixman;
		int width = tile_width_for(job, layers, strip.x2 - strip.x1);
		int height = kernels && is_scaled_in_place(job, layers[0]) ? PAINT_STRIP_HEIGHT
		                                                           : PAINT_TILE_PIXELS / width;
		for (int x = strip.x1; x < strip.x2; x += width) {
			for (int y = strip.y1; y < strip.y2; y += height) {
				pixman_box32_t box =
					cells_intersect((pixman_box32_t){x, y, x + width, y + height}, strip);
				paint(&(struct tile){kernels, easel, box, box.x2 - box.x1, box.y2 - box.y1}, job,
				      layers);
			}
		}
	}
}
