#include "compositor/privileged/data_source.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <wlr/types/wlr_data_device.h>
#include <wlr/types/wlr_primary_selection.h>

#include "compositor/base/resource.h"
#include "wlr-data-control-unstable-v1-protocol.h"

/* Every type is sent to whoever has the focus, whose connection a longer list could flood. */
#define MAX_TYPES_SIZE 16384

struct source {
	struct wl_resource *resource; /* NULL while it is being destroyed */
	struct wl_array types; /* of strings, until the seat takes them */
	size_t types_size;
	bool claimed;
	/* One of these has an `impl` for as long as the source is that selection. */
	struct wlr_data_source clipboard;
	struct wlr_primary_selection_source primary;
};

static void ask_for_data(struct source *source, const char *type, int fd)
{
	zwlr_data_control_source_v1_send_send(source->resource, type, fd);
	close(fd);
}

static void cancel(struct source *source)
{
	source->clipboard.impl = NULL;
	source->primary.impl = NULL;
	if (source->resource) {
		zwlr_data_control_source_v1_send_cancelled(source->resource);
	}
}

static void send_clipboard(struct wlr_data_source *clipboard, const char *type, int32_t fd)
{
	struct source *source = wl_container_of(clipboard, source, clipboard);
	ask_for_data(source, type, fd);
}

static void cancel_clipboard(struct wlr_data_source *clipboard)
{
	struct source *source = wl_container_of(clipboard, source, clipboard);
	cancel(source);
}

static void send_primary(struct wlr_primary_selection_source *primary, const char *type, int fd)
{
	struct source *source = wl_container_of(primary, source, primary);
	ask_for_data(source, type, fd);
}

static void cancel_primary(struct wlr_primary_selection_source *primary)
{
	struct source *source = wl_container_of(primary, source, primary);
	cancel(source);
}

static const struct wlr_data_source_impl clipboard_impl = {
	.send = send_clipboard,
	.destroy = cancel_clipboard,
};

static const struct wlr_primary_selection_source_impl primary_impl = {
	.send = send_primary,
	.destroy = cancel_primary,
};

bool data_source_claim(struct wl_resource *resource)
{
	struct source *source = wl_resource_get_user_data(resource);
	bool fresh = !source->claimed;
	source->claimed = true;
	return fresh;
}

static struct wl_array take_types(struct source *source)
{
	struct wl_array types = source->types;
	wl_array_init(&source->types);
	return types;
}

void data_source_select(struct wl_resource *resource, struct wlr_seat *seat,
                        enum selection selection)
{
	struct source *source = resource ? wl_resource_get_user_data(resource) : NULL;
	uint32_t serial = wl_display_next_serial(seat->display);
	if (selection == SELECTION_CLIPBOARD) {
		if (source) {
			wlr_data_source_init(&source->clipboard, &clipboard_impl);
			source->clipboard.mime_types = take_types(source);
		}
		wlr_seat_set_selection(seat, source ? &source->clipboard : NULL, serial);
	} else {
		if (source) {
			wlr_primary_selection_source_init(&source->primary, &primary_impl);
			source->primary.mime_types = take_types(source);
		}
		wlr_seat_set_primary_selection(seat, source ? &source->primary : NULL, serial);
	}
}

static void offer(struct wl_client *client, struct wl_resource *resource, const char *type)
{
	struct source *source = wl_resource_get_user_data(resource);
	if (source->claimed) {
		wl_resource_post_error(resource, ZWLR_DATA_CONTROL_SOURCE_V1_ERROR_INVALID_OFFER,
		                       "types must be offered before the source is made a selection");
		return;
	}
	source->types_size += strlen(type) + sizeof(type);
	if (source->types_size > MAX_TYPES_SIZE) {
		return;
	}
	char *copy = strdup(type);
	char **slot = copy ? (char **)wl_array_add(&source->types, sizeof(copy)) : NULL;
	if (slot) {
		*slot = copy;
	} else {
		free(copy);
		wl_client_post_no_memory(client);
	}
}

static void destroy(struct wl_resource *resource)
{
	struct source *source = wl_resource_get_user_data(resource);
	source->resource = NULL;
	if (source->clipboard.impl) {
		wlr_data_source_destroy(&source->clipboard);
	} else if (source->primary.impl) {
		wlr_primary_selection_source_destroy(&source->primary);
	}
	char **type;
	wl_array_for_each (type, &source->types) {
		free(*type);
	}
	wl_array_release(&source->types);
	resource_unlink(resource);
	free(source);
}

static const struct zwlr_data_control_source_v1_interface requests = {
	.offer = offer,
	.destroy = resource_handle_destroy,
};

static const struct resource_class source_class = {
	.interface = &zwlr_data_control_source_v1_interface,
	.implementation = &requests,
	.data_size = sizeof(struct source),
	.destroy = destroy,
};

void data_source_create(struct wl_client *client, uint32_t id)
{
	struct wl_resource *resource = resource_create(&source_class, client, 1, id);
	if (resource) {
		((struct source *)wl_resource_get_user_data(resource))->resource = resource;
	}
}
