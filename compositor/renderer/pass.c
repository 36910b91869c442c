#include "compositor/renderer/pass.h"

#include <stdlib.h>
#include <wlr/render/interface.h>

#include "compositor/base/clock.h"
#include "compositor/renderer/cells.h"
#include "compositor/renderer/texture.h"

/* A buffer that the pass has locked and opened. wlroots lets each be opened only once at a time. */
struct opened {
	struct wlr_addon addon;
	struct wl_list link;
	struct wlr_buffer *buffer;
	struct picture picture;
};

struct entry {
	struct wl_list link;
	struct layer layer;
	struct wlr_buffer *buffer; /* locked, since its texture may go first; NULL for a colour */
	pixman_region32_t region;
};

struct pass {
	struct wlr_render_pass base;
	struct studio *studio;
	struct wlr_buffer *buffer;
	struct wl_list entries; /* from the bottom up */
	struct wl_list opened;
	bool failed;

	/* While it is submitted. */
	const struct picture *frame;
	struct plan plan;
	int64_t now;
};

/* Returns whether any of the box is to be drawn, and narrows it to the frame. */
static bool shows(const struct pass *pass, struct wlr_box *box, const pixman_region32_t *clip)
{
	struct wlr_box asked = *box, whole = {0, 0, pass->buffer->width, pass->buffer->height};
	return wlr_box_intersection(box, &asked, &whole) && (!clip || pixman_region32_not_empty(clip));
}

static void add(struct pass *pass, struct layer layer, struct wlr_buffer *buffer,
                struct wlr_box box, const pixman_region32_t *clip)
{
	struct entry *entry = malloc(sizeof(*entry));
	if (!entry) {
		pass->failed = true;
		return;
	}
	*entry = (struct entry){.layer = layer, .buffer = buffer ? wlr_buffer_lock(buffer) : NULL};
	wl_list_insert(pass->entries.prev, &entry->link);
	pixman_region32_init_rect(&entry->region, box.x, box.y, box.width, box.height);
	pass->failed |= clip && !pixman_region32_intersect(&entry->region, &entry->region, clip);
}

static void add_texture(struct wlr_render_pass *base,
                        const struct wlr_render_texture_options *options)
{
	struct pass *pass = wl_container_of(base, pass, base);
	struct wlr_box box;
	wlr_render_texture_options_get_dst_box(options, &box);
	if (shows(pass, &box, options->clip)) {
		add(pass, layer_of_texture(options), texture_of(options->texture)->buffer, box,
		    options->clip);
	}
}

static void add_rect(struct wlr_render_pass *base, const struct wlr_render_rect_options *options)
{
	struct pass *pass = wl_container_of(base, pass, base);
	struct wlr_box box;
	wlr_render_rect_options_get_box(options, pass->buffer, &box);
	if (shows(pass, &box, options->clip)) {
		add(pass, layer_of_color(options, box), NULL, box, options->clip);
	}
}

static void close_buffer(struct wlr_addon *addon)
{
	struct opened *opened = wl_container_of(addon, opened, addon);
	wlr_buffer_end_data_ptr_access(opened->buffer);
	wlr_addon_finish(addon);
	wl_list_remove(&opened->link);
	free(opened);
}

static const struct picture *open_buffer(struct pass *pass, struct wlr_buffer *buffer,
                                         uint32_t access)
{
	static const struct wlr_addon_interface interface = {"fanlight_opened", close_buffer};
	struct wlr_addon *addon = wlr_addon_find(&buffer->addons, pass, &interface);
	struct opened *opened = addon ? wl_container_of(addon, opened, addon) : malloc(sizeof(*opened));
	if (!addon) {
		if (!opened || !picture_open(&opened->picture, buffer, access)) {
			free(opened);
			return NULL;
		}
		opened->buffer = buffer;
		wlr_addon_init(&opened->addon, &buffer->addons, pass, &interface);
		wl_list_insert(&pass->opened, &opened->link);
	}
	return &opened->picture;
}

/* A picture that cannot be read is left out. */
static bool list_patches(struct pass *pass, struct wl_array *patches)
{
	struct entry *entry;
	wl_list_for_each (entry, &pass->entries, link) {
		if (entry->buffer) {
			const struct picture *picture =
				open_buffer(pass, entry->buffer, WLR_BUFFER_DATA_PTR_ACCESS_READ);
			if (!picture) {
				continue;
			}
			entry->layer.picture = *picture;
		}
		stills_recognise(&pass->studio->stills, &entry->layer, pass->now);
		int count = 0;
		const pixman_box32_t *boxes = pixman_region32_rectangles(&entry->region, &count);
		for (int i = 0; i < count; i++) {
			struct patch *patch = wl_array_add(patches, sizeof(*patch));
			if (!patch) {
				return false;
			}
			*patch = (struct patch){boxes[i], &entry->layer};
		}
	}
	return true;
}

static bool plan_cell(void *data, pixman_box32_t box, const struct layer **stack, int count)
{
	struct pass *pass = data;
	count = stills_substitute(&pass->studio->stills, &pass->plan, pass->frame, box, stack, count,
	                          pass->now);
	return plan_add(&pass->plan, pass->frame, box, stack, count, stack[0]->look.hides);
}

static bool draw(struct pass *pass)
{
	struct studio *studio = pass->studio;
	bool had_stills = studio->stills.bytes > 0;
	struct wl_array patches = {0};
	pass->now = clock_read(CLOCK_MONOTONIC_COARSE);
	pass->frame = open_buffer(pass, pass->buffer,
	                          WLR_BUFFER_DATA_PTR_ACCESS_READ | WLR_BUFFER_DATA_PTR_ACCESS_WRITE);
	pixman_box32_t whole = {0, 0, pass->buffer->width, pass->buffer->height};
	bool drawn = pass->frame && list_patches(pass, &patches) &&
	             cells_visit(patches.data, (int)(patches.size / sizeof(struct patch)), whole,
	                         plan_cell, pass) &&
	             crew_draw(&studio->crew, &pass->plan, pass->buffer->height);
	if (!drawn) {
		/* Some may count on jobs that were never done. */
		stills_sweep(&studio->stills, INT64_MAX);
	} else if (!had_stills && studio->stills.bytes > 0) {
		studio->first_still(studio);
	}
	wl_array_release(&patches);
	plan_finish(&pass->plan);
	return drawn;
}

static bool submit(struct wlr_render_pass *base)
{
	struct pass *pass = wl_container_of(base, pass, base);
	bool drawn = !pass->failed && draw(pass);
	struct opened *opened, *next_opened;
	wl_list_for_each_safe (opened, next_opened, &pass->opened, link) {
		close_buffer(&opened->addon);
	}
	struct entry *entry, *next;
	wl_list_for_each_safe (entry, next, &pass->entries, link) {
		wlr_buffer_unlock(entry->buffer);
		pixman_region32_fini(&entry->region);
		free(entry);
	}
	wlr_buffer_unlock(pass->buffer);
	free(pass);
	return drawn;
}

struct wlr_render_pass *pass_begin(struct studio *studio, struct wlr_buffer *buffer)
{
	static const struct wlr_render_pass_impl impl = {submit, add_texture, add_rect};
	struct pass *pass = calloc(1, sizeof(*pass));
	if (!pass) {
		return NULL;
	}
	wlr_render_pass_init(&pass->base, &impl);
	pass->studio = studio;
	pass->buffer = wlr_buffer_lock(buffer);
	wl_list_init(&pass->entries);
	wl_list_init(&pass->opened);
	return &pass->base;
}
