/*
 * wlroots tells nobody when an object grows, and a request is signalled only before it is served.
 * So an object is weighed when the request after its own comes, whoever makes that one.
 */
#include "compositor/clients/contents.h"

#include <stdlib.h>
#include <wlr/types/wlr_compositor.h>
#include <wlr/types/wlr_layer_shell_v1.h>
#include <wlr/types/wlr_xdg_shell.h>

#include "compositor/base/resource.h"
#include "compositor/clients/connection.h"
#include "compositor/clients/meter.h"
#include "policy/model/budget.h"

#define CONFIGURE_BYTES 256 /* about what wlroots keeps until one is acknowledged */
#define SYNCED_BYTES \
	64 /* what a waiting commit keeps for each subsurface, viewport and the like \
	    */
#define OPCODES 24 /* an interface with more requests shares these among them */
#define TYPE_BYTES 32 /* what a MIME type takes besides its text */

struct contents {
	struct {
		struct wl_resource *resource; /* NULL if there is none, or it has been destroyed */
		struct wl_listener destroy;
		uint32_t new_id; /* of the object that it makes, or 0 */
		int opcode;
		size_t brought; /* the bytes that its arguments may leave behind */
	} last; /* request */
	struct hook hooks[2];
};

/* What an object holds, in bytes. Most hold too little to have one. */
struct load {
	struct wl_listener destroy;
	size_t brought[OPCODES]; /* the most by each request, which replaces what it has set before */
	size_t types; /* a source's MIME types */
	size_t waiting; /* the regions in a surface's commits that wait for its parent's */
	uint32_t waiting_seq; /* of the newest that is counted there */
	int objects; /* what it counts as */
};

/* One for each xdg surface. */
struct configures {
	struct wlr_xdg_surface *xdg;
	struct hook hooks[2];
};

static bool is_a(struct wl_resource *resource, const char *interface)
{
	return strcmp(wl_resource_get_class(resource), interface) == 0;
}

static void handle_load_destroy(struct wl_listener *listener, void *resource)
{
	struct load *load = wl_container_of(listener, load, destroy);
	meter_count(resource, -load->objects);
	free(load);
}

static struct load *find_load(struct wl_resource *resource)
{
	struct wl_listener *listener = wl_resource_get_destroy_listener(resource, handle_load_destroy);
	struct load *load = NULL;
	return listener ? wl_container_of(listener, load, destroy) : NULL;
}

/* NULL, having told the client, if memory is short. */
static struct load *get_load(struct wl_resource *resource)
{
	struct load *load = find_load(resource);
	if (load) {
		return load;
	}
	load = calloc(1, sizeof(*load));
	if (!load) {
		wl_resource_post_no_memory(resource);
		return NULL;
	}
	load->destroy.notify = handle_load_destroy;
	wl_resource_add_destroy_listener(resource, &load->destroy);
	return load;
}

static size_t region_bytes(const pixman_region32_t *region)
{
	return region->data ? (size_t)region->data->size * sizeof(pixman_box32_t) : 0;
}

static size_t state_bytes(const struct wlr_surface_state *state)
{
	return region_bytes(&state->surface_damage) + region_bytes(&state->buffer_damage) +
	       region_bytes(&state->opaque) + region_bytes(&state->input);
}

/* Adds up as they come, since there may be too many to walk through after each request. */
static void note_waiting(struct wlr_surface *surface)
{
	struct wl_list *cached = &surface->cached;
	const struct wlr_surface_state *newest = NULL;
	newest =
		wl_list_empty(cached) ? NULL : wl_container_of(cached->prev, newest, cached_state_link);
	size_t bytes = newest ? state_bytes(newest) : 0;
	struct load *load = bytes ? get_load(surface->resource) : find_load(surface->resource);
	if (!load) {
		return;
	}
	if (cached->next == cached->prev) {
		load->waiting = bytes;
	} else if (newest && newest->seq != load->waiting_seq) {
		load->waiting += bytes;
	}
	load->waiting_seq = newest ? newest->seq : 0;
}

static size_t synced_bytes(const struct wlr_surface *surface)
{
	size_t waiting =
		wl_list_empty(&surface->cached) ? 0 : surface->pending.seq - surface->current.seq - 1;
	return waiting * (surface->current.synced.size / sizeof(void *)) * SYNCED_BYTES;
}

static size_t surface_bytes(struct wlr_surface *surface)
{
	const struct wlr_xdg_surface *xdg = wlr_xdg_surface_try_from_wlr_surface(surface);
	const struct wlr_layer_surface_v1 *layer = wlr_layer_surface_v1_try_from_wlr_surface(surface);
	size_t configures = (xdg ? wl_list_length(&xdg->configure_list) : 0) +
	                    (layer ? wl_list_length(&layer->configure_list) : 0);
	return state_bytes(&surface->pending) + state_bytes(&surface->current) +
	       region_bytes(&surface->buffer_damage) + region_bytes(&surface->opaque_region) +
	       region_bytes(&surface->input_region) + synced_bytes(surface) +
	       configures * CONFIGURE_BYTES;
}

static void weigh(struct wl_resource *resource, int opcode, size_t brought)
{
	size_t bytes = 0;
	if (is_a(resource, "wl_region")) {
		bytes = region_bytes(wlr_region_from_resource(resource));
	} else if (is_a(resource, "wl_surface")) {
		note_waiting(wlr_surface_from_resource(resource));
		bytes = surface_bytes(wlr_surface_from_resource(resource));
	}
	struct load *load = budget_weigh(bytes + brought) ? get_load(resource) : find_load(resource);
	if (!load) {
		return;
	}
	size_t *most = &load->brought[opcode % OPCODES];
	*most = brought > *most ? brought : *most;
	for (int i = 0; i < OPCODES; i++) {
		bytes += load->brought[i];
	}
	int before = load->objects;
	load->objects = budget_weigh(bytes + load->types + load->waiting);
	meter_count(resource, load->objects - before);
}

static void forget_last(struct contents *contents)
{
	if (contents->last.resource) {
		wl_list_remove(&contents->last.destroy.link);
		contents->last.resource = NULL;
	}
}

static void handle_last_destroy(struct wl_listener *listener, void *data)
{
	struct contents *contents = wl_container_of(listener, contents, last.destroy);
	forget_last(contents);
}

/* What a request brings stays in the object that it makes, if it makes one. */
static void weigh_last(struct contents *contents)
{
	struct wl_resource *resource = contents->last.resource;
	forget_last(contents);
	if (resource && contents->last.new_id) {
		resource = contents->last.brought ? wl_client_get_object(wl_resource_get_client(resource),
		                                                         contents->last.new_id)
		                                  : NULL;
	}
	if (resource) {
		weigh(resource, contents->last.opcode, contents->last.brought);
	}
}

static size_t argument_bytes(struct wl_resource *target, char kind, union wl_argument argument)
{
	if (kind == 's') {
		return argument.s ? strlen(argument.s) : 0;
	}
	if (kind == 'a') {
		return argument.a ? argument.a->size : 0;
	}
	/* A pointer constraint cuts each rectangle by whatever input region its surface gets. */
	struct wl_resource *object = kind == 'o' ? (struct wl_resource *)argument.o : NULL;
	if (object && is_a(object, "wl_region") && !is_a(target, "wl_surface")) {
		return (size_t)pixman_region32_n_rects(wlr_region_from_resource(object)) *
		       LIMIT_INPUT_RECTANGLES * sizeof(pixman_box32_t);
	}
	return 0;
}

static bool is_offer(const struct wl_protocol_logger_message *request)
{
	return resource_is_request(request, "wl_data_source", "offer") ||
	       resource_is_request(request, "zwp_primary_selection_source_v1", "offer") ||
	       resource_is_request(request, "zwlr_data_control_source_v1", "offer");
}

/* A clipboard manager passes on what any app offers, so its source drops the excess instead. */
static void add_type(struct wl_resource *source, const char *type)
{
	struct load *load = get_load(source);
	if (!load || load->types > LIMIT_TYPES_BYTES) {
		return;
	}
	load->types += strlen(type) + TYPE_BYTES;
	if (load->types > LIMIT_TYPES_BYTES && !is_a(source, "zwlr_data_control_source_v1")) {
		connection_cut_off(wl_resource_get_client(source),
		                   "the MIME types of one source take more than %d bytes; offer fewer",
		                   LIMIT_TYPES_BYTES);
	}
}

static void handle_request(void *owner, void *data)
{
	struct contents *contents = owner;
	const struct wl_protocol_logger_message *request = data;
	weigh_last(contents);
	contents->last.resource = request->resource;
	contents->last.opcode = request->message_opcode;
	contents->last.new_id = 0;
	contents->last.brought = 0;
	const union wl_argument *argument = request->arguments;
	for (const char *kind = request->message->signature; *kind; kind++) {
		if (*kind == 'n') {
			contents->last.new_id = argument->n;
		}
		if (*kind >= 'a') { /* the rest are a version and marks for null */
			contents->last.brought += argument_bytes(request->resource, *kind, *argument++);
		}
	}
	if (resource_is_request(request, "zwp_virtual_keyboard_v1", "keymap")) {
		contents->last.brought = request->arguments[2].u;
	} else if (is_offer(request)) {
		add_type(request->resource, request->arguments[0].s);
	} else if (resource_is_request(request, "wl_subcompositor", "get_subsurface")) {
		/* It is the parent that grows. */
		contents->last.resource = (struct wl_resource *)request->arguments[2].o;
		contents->last.new_id = 0;
	}
	wl_resource_add_destroy_listener(contents->last.resource, &contents->last.destroy);
}

static void handle_configure(void *owner, void *data)
{
	weigh(((struct configures *)owner)->xdg->surface->resource, 0, 0);
}

static void handle_xdg_destroy(void *owner, void *data)
{
	struct configures *configures = owner;
	UNHOOK(configures);
	free(configures);
}

static void handle_new_xdg_surface(void *owner, void *data)
{
	struct wlr_xdg_surface *xdg = data;
	struct configures *configures = calloc(1, sizeof(*configures));
	if (!configures) {
		wl_resource_post_no_memory(xdg->resource);
		return;
	}
	configures->xdg = xdg;
	HOOK(configures, &xdg->events.configure, handle_configure);
	HOOK(configures, &xdg->events.destroy, handle_xdg_destroy);
}

bool contents_start(struct server *server)
{
	struct contents *contents = SERVER_ADD_PART(server, struct contents, NULL);
	if (contents) {
		contents->last.destroy.notify = handle_last_destroy;
		HOOK(contents, &server->events.request, handle_request);
		HOOK(contents, &server->xdg_shell->events.new_surface, handle_new_xdg_surface);
	}
	return contents;
}
