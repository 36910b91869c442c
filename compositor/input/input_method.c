#include "compositor/input/input_method.h"

#include <poll.h>
#include <stdlib.h>
#include <string.h>

#include "compositor/base/resource.h"
#include "compositor/clients/connection.h"
#include "compositor/clients/gate.h"
#include "compositor/input/input_popup.h"
#include "compositor/input/keyboard_grab.h"
#include "compositor/input/text_input.h"
#include "compositor/seat/seat.h"
#include "input-method-unstable-v2-protocol.h"
#include "policy/showing/input_method.h"

/* How soon an input method that is behind with its reading is tried again. */
#define RETRY_MS 20

struct input_methods {
	struct server *server;
	struct input_method *seated; /* all others wait at their gates, or are unavailable */
	struct wl_event_source *retry;
	struct hook hooks[1];
};

/* Owned by its resource. */
struct input_method {
	struct input_methods *all;
	struct wl_resource *resource;
	struct gate gate;
	bool unavailable;
	struct wl_list popups, grabs; /* resources */
	struct text_edit pending;
	struct {
		uint64_t field; /* its id, or 0 */
		uint32_t commits; /* of that field */
		uint32_t serial; /* counts the `done` events */
		uint32_t first_serial; /* the one that made the field active */
	} told;
};

static void discard_edit(struct input_method *method)
{
	free(method->pending.text);
	free(method->pending.preedit);
	method->pending = (struct text_edit){0};
}

static void describe(struct input_method *method, const struct text_state *state)
{
	if (state->surrounding && input_method_may_overhear(method->all->server->policy)) {
		zwp_input_method_v2_send_surrounding_text(method->resource, state->surrounding,
		                                          state->cursor, state->anchor);
	}
	zwp_input_method_v2_send_text_change_cause(method->resource, state->cause);
	zwp_input_method_v2_send_content_type(method->resource, state->hint, state->purpose);
}

static void send_done(struct input_method *method)
{
	zwp_input_method_v2_send_done(method->resource);
	method->told.serial++;
}

/* Brings it up to date with the field, which may be NULL. */
static void tell(struct input_method *method, const struct text_field *field)
{
	if (method->told.field && (!field || field->id != method->told.field)) {
		method->told.field = 0;
		zwp_input_method_v2_send_deactivate(method->resource);
		send_done(method);
	}
	if (!field || (method->told.field && field->commits == method->told.commits)) {
		return;
	}
	if (!method->told.field) {
		method->told.field = field->id;
		method->told.first_serial = method->told.serial + 1;
		discard_edit(method);
		zwp_input_method_v2_send_activate(method->resource);
	}
	method->told.commits = field->commits;
	describe(method, &field->state);
	send_done(method);
}

/* Any app could otherwise fill its connection with changes, which would end that. */
static bool keeps_up(const struct input_method *method)
{
	struct pollfd socket = {.fd = wl_client_get_fd(wl_resource_get_client(method->resource)),
	                        .events = POLLOUT};
	return poll(&socket, 1, 0) > 0;
}

/* The field that it was told of, if that is still the active one. */
static const struct text_field *field_of(const struct input_method *method)
{
	const struct text_field *field = method->all->server->seat->field;
	return field && field->id == method->told.field ? field : NULL;
}

static void give_up_seat(struct input_method *method)
{
	if (method->all->seated != method) {
		return;
	}
	method->all->seated = NULL;
	keyboard_grab_set(method->all->server->seat, NULL);
	if (field_of(method)) {
		text_input_edit(field_of(method), &(struct text_edit){0});
	}
	tell(method, NULL);
	input_popup_place_all(&method->popups, NULL, (struct rect){0});
}

/* After a switch of user, its gate may hear of that later than the next user's field or gate. */
static void unseat_absent(struct input_methods *all)
{
	if (all->seated && !user_is_present(all->server->policy, &all->seated->gate.user)) {
		give_up_seat(all->seated);
	}
}

static void handle_settled(void *owner, void *data)
{
	struct input_methods *all = owner;
	unseat_absent(all);
	struct input_method *method = all->seated;
	const struct text_field *field = all->server->seat->field;
	if (!method || (!field && !method->told.field)) {
		return;
	}
	if (keeps_up(method)) {
		tell(method, field);
	} else {
		field = NULL;
		wl_event_source_timer_update(all->retry, RETRY_MS);
	}
	struct rect cursor = field ? text_input_locate(field) : (struct rect){0};
	input_popup_place_all(&method->popups, field ? field->window : NULL, cursor);
}

static int retry(void *data)
{
	server_settle(((struct input_methods *)data)->server);
	return 0;
}

static void offer_grab(struct input_method *method)
{
	if (method->all->seated == method && !wl_list_empty(&method->grabs)) {
		keyboard_grab_set(method->all->server->seat, wl_resource_from_link(method->grabs.next));
	}
}

static void take_seat(struct input_method *method)
{
	unseat_absent(method->all);
	if (method->all->seated) {
		method->unavailable = true;
		zwp_input_method_v2_send_unavailable(method->resource);
		return;
	}
	method->all->seated = method;
	offer_grab(method);
	server_settle(method->all->server);
}

static void handle_gate(struct gate *gate)
{
	struct input_method *method = wl_container_of(gate, method, gate);
	if (gate->state != GATE_OPEN) {
		give_up_seat(method);
	} else if (!method->unavailable) {
		take_seat(method);
	}
}

static void replace_text(struct wl_resource *resource, char **place, const char *text)
{
	free(*place);
	*place = strdup(text);
	if (!*place) {
		wl_resource_post_no_memory(resource);
	}
}

static struct text_edit *pending(struct wl_resource *resource)
{
	return &((struct input_method *)wl_resource_get_user_data(resource))->pending;
}

static void commit_string(struct wl_client *client, struct wl_resource *resource, const char *text)
{
	replace_text(resource, &pending(resource)->text, text);
}

static void set_preedit_string(struct wl_client *client, struct wl_resource *resource,
                               const char *text, int32_t begin, int32_t end)
{
	replace_text(resource, &pending(resource)->preedit, text);
	pending(resource)->preedit_begin = begin;
	pending(resource)->preedit_end = end;
}

static void delete_surrounding_text(struct wl_client *client, struct wl_resource *resource,
                                    uint32_t before, uint32_t after)
{
	pending(resource)->delete_before = before;
	pending(resource)->delete_after = after;
}

/* An edit may be behind its field's state, but one that was meant for another field is dropped. */
static void commit(struct wl_client *client, struct wl_resource *resource, uint32_t serial)
{
	struct input_method *method = wl_resource_get_user_data(resource);
	if (field_of(method) && (int32_t)(serial - method->told.first_serial) >= 0) {
		text_input_edit(field_of(method), &method->pending);
	}
	discard_edit(method);
}

static void get_input_popup_surface(struct wl_client *client, struct wl_resource *resource,
                                    uint32_t id, struct wl_resource *surface)
{
	struct input_method *method = wl_resource_get_user_data(resource);
	input_popup_create(method->all->server, resource, id, surface, &method->popups);
}

static void grab_keyboard(struct wl_client *client, struct wl_resource *resource, uint32_t id)
{
	struct input_method *method = wl_resource_get_user_data(resource);
	struct wl_resource *grab = keyboard_grab_create(method->all->server->seat, client, id);
	if (grab) {
		wl_list_insert(&method->grabs, wl_resource_get_link(grab));
		offer_grab(method);
	}
}

static void orphan(struct wl_list *resources)
{
	struct wl_resource *resource, *next;
	wl_resource_for_each_safe (resource, next, resources) {
		resource_unlink(resource);
	}
}

static void destroy_method(struct wl_resource *resource)
{
	struct input_method *method = wl_resource_get_user_data(resource);
	gate_finish(&method->gate);
	give_up_seat(method);
	orphan(&method->popups);
	orphan(&method->grabs);
	discard_edit(method);
	free(method);
}

static void get_input_method(struct wl_client *client, struct wl_resource *manager,
                             struct wl_resource *seat, uint32_t id)
{
	static const struct zwp_input_method_v2_interface requests = {
		.commit_string = commit_string,
		.set_preedit_string = set_preedit_string,
		.delete_surrounding_text = delete_surrounding_text,
		.commit = commit,
		.get_input_popup_surface = get_input_popup_surface,
		.grab_keyboard = grab_keyboard,
		.destroy = resource_handle_destroy,
	};
	static const struct resource_class class = {&zwp_input_method_v2_interface, &requests,
	                                            sizeof(struct input_method), destroy_method};
	struct wl_resource *resource = resource_create(&class, client, 1, id);
	if (!resource) {
		return;
	}
	struct input_method *method = wl_resource_get_user_data(resource);
	method->all = wl_resource_get_user_data(manager);
	method->resource = resource;
	wl_list_init(&method->popups);
	wl_list_init(&method->grabs);
	gate_init(&method->gate, method->all->server, client, PERMISSION_SYSTEM, handle_gate);
	gate_make_personal(&method->gate);
	connection_note_typing(client);
	if (gate_knock(&method->gate, "an input method") == GATE_OPEN) {
		take_seat(method);
	}
}

static void finish(void *part)
{
	struct input_methods *all = part;
	if (all->retry) {
		wl_event_source_remove(all->retry);
	}
}

bool input_method_start(struct server *server)
{
	static const struct zwp_input_method_manager_v2_interface requests = {
		.get_input_method = get_input_method,
		.destroy = resource_handle_destroy,
	};
	static const struct resource_class class = {
		.interface = &zwp_input_method_manager_v2_interface,
		.implementation = &requests,
	};
	struct input_methods *all = SERVER_ADD_PART(server, struct input_methods, finish);
	if (!all || !(all->retry = wl_event_loop_add_timer(server->loop, retry, all))) {
		return false;
	}
	all->server = server;
	HOOK(all, &server->events.settled, handle_settled);
	return resource_offer(server->display, &class, 1, all);
}
