#include "client/views/swapchain.h"

#include "client/views/paint.h"

static void handle_release(void *data, struct wl_buffer *buffer)
{
	((struct swapchain_slot *)data)->busy = false;
}

static void empty(struct swapchain_slot *slot)
{
	cairo_surface_destroy(slot->surface);
	cairo_region_destroy(slot->stale);
	plain_shm_buffer_finish(&slot->shm);
	*slot = (struct swapchain_slot){0};
}

static bool fill(struct swapchain_slot *slot, struct wl_shm *shm, int width, int height)
{
	static const struct wl_buffer_listener listener = {.release = handle_release};
	if (!plain_shm_buffer_init(&slot->shm, shm, width, height)) {
		return false;
	}
	wl_buffer_add_listener(slot->shm.buffer, &listener, slot);
	slot->surface = cairo_image_surface_create_for_data(
		(unsigned char *)slot->shm.pixels, CAIRO_FORMAT_ARGB32, width, height, width * 4);
	slot->stale = cairo_region_create_rectangle(&(cairo_rectangle_int_t){0, 0, width, height});
	return true;
}

static int free_index(const struct swapchain *chain)
{
	for (int i = 0; i < SWAPCHAIN_LENGTH; i++) {
		if (!chain->slots[i].busy) {
			return i;
		}
	}
	return -1;
}

bool swapchain_is_ready(const struct swapchain *chain)
{
	return free_index(chain) >= 0;
}

static void catch_up(struct swapchain_slot *slot, const struct swapchain_slot *front,
                     const cairo_region_t *damage)
{
	cairo_region_subtract(slot->stale, damage);
	if (!cairo_region_is_empty(slot->stale)) {
		cairo_t *cr = cairo_create(slot->surface);
		paint_clip(cr, slot->stale);
		cairo_set_source_surface(cr, front->surface, 0, 0);
		cairo_set_operator(cr, CAIRO_OPERATOR_SOURCE);
		cairo_paint(cr);
		cairo_destroy(cr);
	}
	cairo_region_subtract(slot->stale, slot->stale);
}

struct swapchain_slot *swapchain_advance(struct swapchain *chain, struct wl_shm *shm, int width,
                                         int height, cairo_region_t *damage)
{
	const struct swapchain_slot *front = chain->front;
	if (!front || front->shm.width != width || front->shm.height != height) {
		swapchain_finish(chain);
		cairo_region_union_rectangle(damage, &(cairo_rectangle_int_t){0, 0, width, height});
	}
	struct swapchain_slot *slot = &chain->slots[free_index(chain)];
	if (!slot->surface && !fill(slot, shm, width, height)) {
		return NULL;
	}
	catch_up(slot, chain->front ? chain->front : slot, damage);
	for (int i = 0; i < SWAPCHAIN_LENGTH; i++) {
		if (chain->slots[i].surface && &chain->slots[i] != slot) {
			cairo_region_union(chain->slots[i].stale, damage);
		}
	}
	slot->busy = true;
	chain->front = slot;
	return slot;
}

void swapchain_finish(struct swapchain *chain)
{
	for (int i = 0; i < SWAPCHAIN_LENGTH; i++) {
		empty(&chain->slots[i]);
	}
	chain->front = NULL;
}
