#include "compositor/privileged/damage.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "compositor/base/compat.h"
#include "util/count.h"

/* The last picture of one output, or else of a window. */
struct record {
	struct wl_list link;
	struct output *output;
	int width, height;
	struct capture_spec spec; /* its area is empty before the first picture */
	struct capture_survey survey;
	struct wlr_box drawn; /* around what the output has drawn since, in its upright pixels */
	struct hook hooks[2];
	uint64_t rows[]; /* a hash of each, or zeros */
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

static void handle_commit(void *owner, void *data)
{
	struct record *record = owner;
	const struct wlr_output_event_commit *event = data;
	const struct wlr_output *wlr = event->output;
	struct wlr_box box = {0, 0, wlr->width, wlr->height};
	if (event->state->committed & WLR_OUTPUT_STATE_DAMAGE) {
		const pixman_box32_t *edges = pixman_region32_extents(&event->state->damage);
		box = (struct wlr_box){edges->x1, edges->y1, edges->x2 - edges->x1, edges->y2 - edges->y1};
	}
	wlr_box_transform(&box, &box, wlr->transform, wlr->width, wlr->height);
	record->drawn = capture_join(record->drawn, box);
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
		HOOK(record, &output->wlr->events.commit, handle_commit);
	}
	return record;
}

/* FNV-1a, a pixel at a time, in several strands that the processor can follow together. */
static uint64_t hash_row(const uint32_t *pixels, int count)
{
	const uint64_t prime = 0x100000001b3;
	uint64_t hash = 0xcbf29ce484222325, strands[] = {hash, hash, hash, hash};
	int i = 0;
	for (; i + (int)COUNT(strands) <= count; i += COUNT(strands)) {
#pragma GCC unroll 4
		for (size_t k = 0; k < COUNT(strands); k++) {
			strands[k] = (strands[k] ^ (pixels[i + k] & 0xffffff)) * prime;
		}
	}
	for (; i < count; i++) {
		hash = (hash ^ (pixels[i] & 0xffffff)) * prime;
	}
	for (size_t k = 0; k < COUNT(strands); k++) {
		hash = (hash ^ strands[k]) * prime;
	}
	return hash;
}

static struct wlr_box compare_rows(struct record *record, const struct capture *capture)
{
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

/* Whether the output has drawn every change since the last picture, and that was like this one. */
static bool output_can_tell(const struct record *record, const struct capture_spec *spec)
{
	return !record->survey.censored && wlr_box_equal(&record->spec.area, &spec->area) &&
	       record->spec.transform == spec->transform &&
	       !compat_scene_needs_frame(spec->output->scene);
}

static struct wlr_box ask_output(const struct record *record, const struct capture_spec *spec,
                                 const struct capture_survey *survey, struct wlr_box whole)
{
	struct wlr_box box = record->drawn;
	/* At a fractional scale, the output and a capture may round an edge differently. */
	if (!wlr_box_empty(&box) && spec->output->wlr->scale != floorf(spec->output->wlr->scale)) {
		box = (struct wlr_box){box.x - 1, box.y - 1, box.width + 2, box.height + 2};
	}
	box = capture_place(spec, &box) ? box : (struct wlr_box){0};
	/* A cursor that the display draws by itself is no part of the output's damage. */
	if (survey->cursor_print != record->survey.cursor_print) {
		box = capture_join(box, capture_join(survey->cursors, record->survey.cursors));
	}
	struct wlr_box within;
	return wlr_box_intersection(&within, &box, &whole) ? within : (struct wlr_box){0};
}

bool damage_is_possible(struct wl_list *history, const struct capture_spec *spec,
                        const struct capture_survey *survey)
{
	const struct record *record = get_record(history, spec);
	return !record || record->survey.fingerprint != survey->fingerprint;
}

bool damage_needs_pixels(const struct capture_spec *spec, const struct capture_survey *survey)
{
	return spec->window || survey->censored;
}

struct wlr_box damage_update(struct wl_list *history, const struct capture_spec *spec,
                             const struct capture_survey *survey, const struct capture *capture)
{
	struct wlr_box damage = {0};
	capture_size(spec, &damage.width, &damage.height);
	struct record *record = get_record(history, spec);
	if (!record) {
		return damage;
	}
	if (capture) {
		damage = compare_rows(record, capture);
	} else {
		memset(record->rows, 0, record->height * sizeof(record->rows[0]));
		if (!damage_needs_pixels(spec, survey) && output_can_tell(record, spec)) {
			damage = ask_output(record, spec, survey, damage);
		}
	}
	record->spec = *spec;
	record->survey = *survey;
	record->drawn = (struct wlr_box){0};
	return damage;
}
