#include "compositor/renderer/stills.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "compositor/renderer/cells.h"
#include "util/count.h"

enum {
	MEMORY_MS = 250, /* a layer that is drawn less often is not worth keeping */
	STILL_AGE = 2, /* each of an output's buffers gets a change once, so that much is no rest */
	PRICE = 8, /* of new memory, in blends. A run is kept once it has cost so much more than that */
	SMALLEST_AREA = 64 * 64,
	MOST_RECTANGLES = 64,
	PROBES = 4,
};

struct still {
	struct layer layer;
	pixman_region32_t drawn;
	int64_t used_at;
	int count;
	uint64_t ids[]; /* of the layers that it stands for */
};

static size_t slot_of(const struct look *look)
{
	uint64_t words[sizeof(*look) / sizeof(uint64_t)], hash = 0;
	memcpy(words, look, sizeof(words));
	for (size_t i = 0; i < COUNT(words); i++) {
		hash = (hash ^ words[i]) * 0x9e3779b97f4a7c15;
	}
	return hash >> 48;
}

void stills_recognise(struct stills *stills, struct layer *layer, int64_t now)
{
	size_t slot = slot_of(&layer->look);
	struct sighting *found = NULL, *oldest = &stills->sightings[slot % STILLS_SIGHTINGS];
	for (size_t i = slot; i < slot + PROBES && !found; i++) {
		struct sighting *sighting = &stills->sightings[i % STILLS_SIGHTINGS];
		/* NOLINTNEXTLINE(bugprone-suspicious-memory-comparison): see struct look. */
		if (sighting->id && memcmp(&sighting->look, &layer->look, sizeof(layer->look)) == 0) {
			found = sighting;
		} else if (sighting->seen_at < oldest->seen_at) {
			oldest = sighting;
		}
	}
	if (found) {
		found->age = now - found->seen_at > MEMORY_MS ? 0 : found->age + (found->age < PRICE);
	} else {
		*(found = oldest) = (struct sighting){layer->look, .id = ++stills->ids};
	}
	found->seen_at = now;
	layer->id = found->id;
	layer->age = found->age;
}

static size_t bytes_of(const struct picture *picture)
{
	return (size_t)picture->plane.stride * picture->height;
}

static void free_unused_since(struct stills *stills, int64_t time)
{
	for (struct still **still = stills->kept; still < stills->kept + STILLS_MAX; still++) {
		if (*still && (*still)->used_at <= time) {
			const struct picture *picture = &(*still)->layer.picture;
			stills->bytes -= bytes_of(picture);
			munmap(picture->plane.pixels, bytes_of(picture));
			pixman_region32_fini(&(*still)->drawn);
			free(*still);
			*still = NULL;
		}
	}
}

void stills_sweep(struct stills *stills, int64_t now)
{
	free_unused_since(stills, now - STILLS_IDLE_MS);
}

static bool stands_for(const struct still *still, const struct layer **run, int count,
                       pixman_box32_t box)
{
	const struct picture *picture = &still->layer.picture;
	bool same = still->count == count && box.x2 <= picture->x + picture->width &&
	            box.y2 <= picture->y + picture->height;
	for (int i = 0; same && i < count; i++) {
		same = still->ids[i] == run[i]->id;
	}
	return same;
}

/* As large as all that the run's layers share. Mapped, it takes memory only where it is drawn. */
static struct still *make_still(struct stills *stills, const struct picture *frame,
                                const struct layer **run, int count, int64_t now)
{
	struct wlr_box box = {0, 0, frame->width, frame->height};
	for (int i = 0; i < count; i++) {
		struct wlr_box shared = box;
		wlr_box_intersection(&box, &shared, &run[i]->look.box);
	}
	struct picture picture = {{.stride = (ptrdiff_t)box.width * PIXEL_SIZE},
	                          box.x,
	                          box.y,
	                          box.width,
	                          box.height,
	                          PIXMAN_a8r8g8b8};
	/* To give up one that is still in use would only make room for the next to give up. */
	free_unused_since(stills, now - MEMORY_MS);
	size_t slot = 0, limit = (size_t)STILLS_MAX_FRAMES * PIXEL_SIZE * frame->width * frame->height;
	while (slot < STILLS_MAX && stills->kept[slot]) {
		slot++;
	}
	struct still *still = slot < STILLS_MAX && stills->bytes + bytes_of(&picture) <= limit
	                          ? malloc(sizeof(*still) + count * sizeof(still->ids[0]))
	                          : NULL;
	void *pixels = still ? mmap(NULL, bytes_of(&picture), PROT_READ | PROT_WRITE,
	                            MAP_PRIVATE | MAP_ANONYMOUS, -1, 0)
	                     : MAP_FAILED;
	if (pixels == MAP_FAILED) {
		free(still);
		return NULL;
	}
	picture.plane.pixels = pixels;
	*still = (struct still){layer_of_picture(picture, run[0]->look.hides), .count = count};
	pixman_region32_init(&still->drawn);
	for (int i = 0; i < count; i++) {
		still->ids[i] = run[i]->id;
	}
	stills->bytes += bytes_of(&picture);
	return stills->kept[slot] = still;
}

static struct still *get_still(struct stills *stills, const struct picture *frame,
                               pixman_box32_t box, const struct layer **run, int count, int64_t now)
{
	int64_t saving = -1;
	int age = PRICE;
	for (int i = 0; i < count; i++) {
		saving += layer_cost(run[i]);
		age = run[i]->age < age ? run[i]->age : age;
	}
	if (saving <= 0) {
		return NULL;
	}
	for (struct still **still = stills->kept; still < stills->kept + STILLS_MAX; still++) {
		if (*still && stands_for(*still, run, count, box)) {
			return *still;
		}
	}
	return saving * age >= PRICE ? make_still(stills, frame, run, count, now) : NULL;
}

static bool complete(struct still *still, struct plan *plan, pixman_box32_t box,
                     const struct layer **run, int count)
{
	pixman_region32_t missing;
	pixman_region32_init_with_extents(&missing, &box);
	if (pixman_region32_n_rects(&still->drawn) > MOST_RECTANGLES) {
		pixman_region32_clear(&still->drawn);
	}
	bool planned = pixman_region32_subtract(&missing, &missing, &still->drawn);
	int parts = 0;
	const pixman_box32_t *part = pixman_region32_rectangles(&missing, &parts);
	for (int i = 0; planned && i < parts; i++) {
		planned = plan_add(plan, &still->layer.picture, part[i], run, count, true);
	}
	if (planned && !pixman_region32_union(&still->drawn, &still->drawn, &missing)) {
		pixman_region32_clear(&still->drawn);
	}
	pixman_region32_fini(&missing);
	return planned;
}

int stills_substitute(struct stills *stills, struct plan *plan, const struct picture *frame,
                      pixman_box32_t box, const struct layer **stack, int count, int64_t now)
{
	if (cells_area(box) < SMALLEST_AREA) {
		return count;
	}
	int left = 0;
	for (int start = 0, end = 0; start < count; start = end) {
		while (end < count && stack[end]->age >= STILL_AGE) {
			end++;
		}
		int length = end - start;
		struct still *still = get_still(stills, frame, box, stack + start, length, now);
		if (still) {
			still->used_at = now;
		}
		if (still && complete(still, plan, box, stack + start, length)) {
			stack[left++] = &still->layer;
			continue;
		}
		end += length == 0;
		for (int i = start; i < end; i++) {
			stack[left++] = stack[i];
		}
	}
	return left;
}
