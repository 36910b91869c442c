#include "compositor/privileged/damage.h"

#include <stdlib.h>
#include <string.h>

/* The last picture of one output, or else of a window, as a hash of each row. */
struct record {
	struct wl_list link;
	struct output *output;
	int width, height;
	uint64_t fingerprint;
	struct hook hooks[1];
	uint64_t rows[];
};

static void drop_record(void *owner, void *data)
{
	struct record *record = owner;
	UNHOOK(record);
	wl_list_remove(&record->link);
	free(record);
}

void damage_forget(struct wl_list *history)
{
	struct record *record, *next;
	wl_list_for_each_safe (record, next, history, link) {
		drop_record(record, NULL);
	}
}

/* A new record matches no picture. NULL if memory is short. */
static struct record *get_record(struct wl_list *history, const struct capture_spec *spec)
{
	struct output *output = spec->window ? NULL : spec->output;
	int width = 0, height = 0;
	capture_size(spec, &width, &height);
	struct record *record, *next;
	wl_list_for_each_safe (record, next, history, link) {
		if (record->output != output) {
			continue;
		}
		if (record->width == width && record->height == height) {
			return record;
		}
		drop_record(record, NULL);
	}
	record = calloc(1, sizeof(*record) + height * sizeof(record->rows[0]));
	if (record) {
		record->output = output;
		record->width = width;
		record->height = height;
		wl_list_insert(history, &record->link);
	}
	if (record && output) {
		HOOK(record, &output->wlr->events.destroy, drop_record);
	}
	return record;
}

/* FNV-1a, a pixel at a time. */
static uint64_t hash_row(const uint32_t *pixels, int count)
{
	uint64_t hash = 0xcbf29ce484222325;
	for (int i = 0; i < count; i++) {
		hash = (hash ^ (pixels[i] & 0xffffff)) * 0x100000001b3;
	}
	return hash;
}

bool damage_is_possible(struct wl_list *history, const struct capture_spec *spec,
                        uint64_t fingerprint)
{
	const struct record *record = get_record(history, spec);
	return !record || record->fingerprint != fingerprint;
}

struct wlr_box damage_update(struct wl_list *history, const struct capture_spec *spec,
                             uint64_t fingerprint, const struct capture *capture)
{
	struct wlr_box whole = {0};
	capture_size(spec, &whole.width, &whole.height);
	struct record *record = get_record(history, spec);
	if (!record) {
		return whole;
	}
	record->fingerprint = fingerprint;
	if (!capture) {
		memset(record->rows, 0, record->height * sizeof(record->rows[0]));
		return whole;
	}
	struct wlr_box band = {.width = capture->width};
	for (int y = 0; y < capture->height; y++) {
		uint64_t hash = hash_row(capture->pixels + (size_t)y * capture->width, capture->width);
		if (hash != record->rows[y]) {
			record->rows[y] = hash;
			band.y = band.height ? band.y : y;
			band.height = y + 1 - band.y;
		}
	}
	return band;
}
