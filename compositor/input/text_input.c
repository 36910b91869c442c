#include "compositor/input/text_input.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <wlr/types/wlr_compositor.h>

#include "compositor/base/resource.h"
#include "compositor/input/hit.h"
#include "compositor/input/keystrokes.h"
#include "compositor/roles/popup.h"
#include "compositor/seat/seat.h"
#include "policy/showing/input_method.h"
#include "text-input-unstable-v3-protocol.h"
#include "util/utf8.h"

/* Owned by its resource. Its field has a window between `enter` and `leave`. */
struct text_input {
	struct text_inputs *all;
	struct wl_resource *resource;
	struct text_field field;
	struct text_state pending;
	enum {
		SWITCH_NONE,
		SWITCH_ON,
		SWITCH_OFF
	} pending_switch;
	bool composing; /* it shows preedit text */
	bool idle; /* its last commit changed nothing */
};

struct text_inputs {
	struct server *server;
	struct wl_list resources;
	struct window *entered;
	struct wlr_surface *surface; /* of `entered`: its own, or the popup that has its keys */
	struct wl_event_source *settler; /* NULL unless a settle is due */
	uint64_t last_id;
	struct text_input stand_in; /* for a locker that has no field; it has no resource */
	struct hook hooks[4];
};

static void clear(struct text_state *state)
{
	free(state->surrounding);
	*state = (struct text_state){0};
}

static struct wlr_surface *surface_of(const struct window *window)
{
	return window ? popup_keyboard_surface(window->data) : NULL;
}

void text_input_edit(const struct text_field *field, const struct text_edit *edit)
{
	struct text_input *input = wl_container_of(field, input, field);
	if (!input->resource) {
		keystrokes_send(input->all->server->seat, edit->text ? edit->text : "");
		return;
	}
	input->composing = edit->preedit && *edit->preedit;
	if (edit->preedit) {
		zwp_text_input_v3_send_preedit_string(input->resource, edit->preedit, edit->preedit_begin,
		                                      edit->preedit_end);
	}
	if (edit->text) {
		zwp_text_input_v3_send_commit_string(input->resource, edit->text);
	}
	if (edit->delete_before || edit->delete_after) {
		zwp_text_input_v3_send_delete_surrounding_text(input->resource, edit->delete_before,
		                                               edit->delete_after);
	}
	zwp_text_input_v3_send_done(input->resource, field->commits);
}

static int fit(double length, double stretch, int room)
{
	return clamp(llround(length * stretch), 0, room);
}

/* The corner of the frame, as the field's surface sees it. */
static struct hit corner_of(const struct text_field *field)
{
	const struct text_input *input = wl_container_of(field, input, field);
	struct rect frame = field->window->frame;
	return hit_locate(field->window->data, input->all->surface, frame.x, frame.y);
}

struct rect text_input_locate(const struct text_field *field)
{
	struct rect frame = field->window->frame, box = field->state.box;
	if (!field->state.has_box) {
		return frame;
	}
	const struct view *view = field->window->data;
	struct hit corner = corner_of(field);
	int x = fit(box.x - corner.x, view->stretch_x, frame.width);
	int y = fit(box.y - corner.y, view->stretch_y, frame.height);
	return (struct rect){frame.x + x, frame.y + y, fit(box.width, view->stretch_x, frame.width - x),
	                     fit(box.height, view->stretch_y, frame.height - y)};
}

static void deactivate(struct text_input *input)
{
	struct seat *seat = input->all->server->seat;
	if (seat->field == &input->field) {
		seat->field = NULL;
	}
	input->composing = false;
}

static void activate(struct text_input *input)
{
	deactivate(&input->all->stand_in);
	struct seat *seat = input->all->server->seat;
	if (!seat->field) {
		input->field.id = ++input->all->last_id;
		seat->field = &input->field;
	}
}

/* An on-screen keyboard comes up only for a field, and swaylock has none. */
static void follow_locker(struct text_inputs *all)
{
	if (!input_method_serves_locker(all->server->policy)) {
		deactivate(&all->stand_in);
	} else if (!all->server->seat->field) {
		all->stand_in.field.window = all->entered;
		activate(&all->stand_in);
	}
}

static void enter(struct text_input *input)
{
	const struct wlr_surface *surface = input->all->surface;
	if (surface &&
	    wl_resource_get_client(surface->resource) == wl_resource_get_client(input->resource)) {
		input->field.window = input->all->entered;
		input->pending_switch = SWITCH_NONE;
		zwp_text_input_v3_send_enter(input->resource, surface->resource);
	}
}

static void leave(struct text_input *input)
{
	if (input->field.window) {
		zwp_text_input_v3_send_leave(input->resource, input->all->surface->resource);
		input->field.window = NULL;
		deactivate(input);
	}
}

static void move_to(struct text_inputs *all, struct window *window)
{
	struct wl_resource *resource;
	wl_resource_for_each (resource, &all->resources) {
		leave(wl_resource_get_user_data(resource));
	}
	deactivate(&all->stand_in);
	all->entered = window;
	all->surface = surface_of(window);
	wl_resource_for_each (resource, &all->resources) {
		enter(wl_resource_get_user_data(resource));
	}
}

/* It may lie below the frame, in a page that has been cut short. An empty box says nothing. */
static int cursor_bottom(const struct text_field *field)
{
	struct rect box = field->state.box;
	if (rect_equal(box, (struct rect){0})) {
		return CURSOR_UNKNOWN;
	}
	const struct view *view = field->window->data;
	double bottom = (double)box.y + box.height - corner_of(field).y;
	return clamp(llround(bottom * view->stretch_y), CURSOR_UNKNOWN + 1, LIMIT_COORDINATE);
}

static void report_cursor(struct server *server, struct window *window, int bottom)
{
	if (window && bottom != window->cursor_bottom) {
		input_method_set_cursor(window, bottom);
		server_settle(server);
	}
}

static void handle_settled(void *owner, void *data)
{
	struct text_inputs *all = owner;
	struct window *window = input_method_recipient(all->server->policy);
	if (window != all->entered) {
		report_cursor(all->server, all->entered, 0);
		move_to(all, window);
	}
	follow_locker(all);
	const struct text_field *field = all->server->seat->field;
	report_cursor(all->server, window, field ? cursor_bottom(field) : 0);
}

static void handle_window(void *owner, void *data)
{
	struct text_inputs *all = owner;
	const struct server_change *change = data;
	if (change->window == all->entered && (change->what & CHANGE_REMOVED)) {
		move_to(all, NULL);
	}
}

static void settle(void *data)
{
	struct text_inputs *all = data;
	all->settler = NULL;
	server_settle(all->server);
}

/* wlroots is in the middle of its popups, which a settle might end, so that has to wait. */
static void handle_popups(void *owner, void *data)
{
	struct text_inputs *all = owner;
	if (surface_of(all->entered) == all->surface) {
		return;
	}
	move_to(all, all->entered);
	if (!all->settler) {
		all->settler = wl_event_loop_add_idle(all->server->loop, settle, all);
	}
}

static struct text_state *pending(struct wl_resource *resource)
{
	return &((struct text_input *)wl_resource_get_user_data(resource))->pending;
}

static void enable(struct wl_client *client, struct wl_resource *resource)
{
	struct text_input *input = wl_resource_get_user_data(resource);
	clear(&input->pending);
	input->pending_switch = SWITCH_ON;
}

static void disable(struct wl_client *client, struct wl_resource *resource)
{
	struct text_input *input = wl_resource_get_user_data(resource);
	input->pending_switch = SWITCH_OFF;
}

static bool is_boundary(const char *text, int32_t index)
{
	return index >= 0 && (size_t)index <= strlen(text) && (text[index] & 0xc0) != 0x80;
}

/* An input method indexes the text without a check, so text that is not sound counts as unknown. */
static void set_surrounding_text(struct wl_client *client, struct wl_resource *resource,
                                 const char *text, int32_t cursor, int32_t anchor)
{
	struct text_state *state = pending(resource);
	bool sound = utf8_is_valid(text) && is_boundary(text, cursor) && is_boundary(text, anchor);
	free(state->surrounding);
	state->surrounding = sound ? strdup(text) : NULL;
	state->cursor = cursor;
	state->anchor = anchor;
}

static void set_text_change_cause(struct wl_client *client, struct wl_resource *resource,
                                  uint32_t cause)
{
	pending(resource)->cause = cause ? ZWP_TEXT_INPUT_V3_CHANGE_CAUSE_OTHER : 0;
}

static void set_content_type(struct wl_client *client, struct wl_resource *resource, uint32_t hint,
                             uint32_t purpose)
{
	pending(resource)->hint = hint;
	pending(resource)->purpose = purpose;
}

static void set_cursor_rectangle(struct wl_client *client, struct wl_resource *resource, int32_t x,
                                 int32_t y, int32_t width, int32_t height)
{
	pending(resource)->has_box = true;
	pending(resource)->box = (struct rect){x, y, width, height};
}

static bool is_same(const struct text_state *a, const struct text_state *b)
{
	bool same_text = a->surrounding && b->surrounding ? strcmp(a->surrounding, b->surrounding) == 0
	                                                  : a->surrounding == b->surrounding;
	return same_text && a->cursor == b->cursor && a->anchor == b->anchor && a->hint == b->hint &&
	       a->purpose == b->purpose && rect_equal(a->box, b->box);
}

/*
 * Chromium holds its cursor's place back until its last commit has a `done`. Others commit after
 * each `done`, which must come to an end. And a `done` would take preedit text away.
 */
static void acknowledge(struct text_input *input, bool changed)
{
	if (input->all->server->seat->field == &input->field && !input->composing &&
	    (changed || !input->idle)) {
		zwp_text_input_v3_send_done(input->resource, input->field.commits);
	}
	input->idle = !changed;
}

static void commit(struct wl_client *client, struct wl_resource *resource)
{
	struct text_input *input = wl_resource_get_user_data(resource);
	struct text_field *field = &input->field;
	bool changed = input->pending_switch != SWITCH_NONE || !is_same(&field->state, &input->pending);
	field->commits++;
	clear(&field->state);
	field->state = input->pending;
	field->state.surrounding =
		input->pending.surrounding ? strdup(input->pending.surrounding) : NULL;
	input->pending.cause = ZWP_TEXT_INPUT_V3_CHANGE_CAUSE_INPUT_METHOD;

	if (input->pending_switch != SWITCH_NONE) {
		deactivate(input);
	}
	if (input->pending_switch == SWITCH_ON && field->window) {
		activate(input);
	}
	input->pending_switch = SWITCH_NONE;
	acknowledge(input, changed);
	server_settle(input->all->server);
}

static void destroy_input(struct wl_resource *resource)
{
	struct text_input *input = wl_resource_get_user_data(resource);
	resource_unlink(resource);
	if (input->field.window) {
		deactivate(input);
		server_settle(input->all->server);
	}
	clear(&input->pending);
	clear(&input->field.state);
	free(input);
}

static void get_text_input(struct wl_client *client, struct wl_resource *manager, uint32_t id,
                           struct wl_resource *seat)
{
	static const struct zwp_text_input_v3_interface requests = {
		.destroy = resource_handle_destroy,
		.enable = enable,
		.disable = disable,
		.set_surrounding_text = set_surrounding_text,
		.set_text_change_cause = set_text_change_cause,
		.set_content_type = set_content_type,
		.set_cursor_rectangle = set_cursor_rectangle,
		.commit = commit,
	};
	static const struct resource_class class = {&zwp_text_input_v3_interface, &requests,
	                                            sizeof(struct text_input), destroy_input};
	struct wl_resource *resource = resource_create(&class, client, 1, id);
	if (resource) {
		struct text_input *input = wl_resource_get_user_data(resource);
		input->all = wl_resource_get_user_data(manager);
		input->resource = resource;
		wl_list_insert(&input->all->resources, wl_resource_get_link(resource));
		enter(input);
	}
}

static void finish(void *part)
{
	struct text_inputs *all = part;
	if (all->settler) {
		wl_event_source_remove(all->settler);
	}
}

bool text_input_start(struct server *server)
{
	static const struct zwp_text_input_manager_v3_interface requests = {
		.destroy = resource_handle_destroy,
		.get_text_input = get_text_input,
	};
	static const struct resource_class class = {
		.interface = &zwp_text_input_manager_v3_interface,
		.implementation = &requests,
	};
	struct text_inputs *all = SERVER_ADD_PART(server, struct text_inputs, finish);
	if (!all) {
		return false;
	}
	all->server = server;
	all->stand_in.all = all;
	all->stand_in.field.state = (struct text_state){
		.hint = ZWP_TEXT_INPUT_V3_CONTENT_HINT_HIDDEN_TEXT |
	            ZWP_TEXT_INPUT_V3_CONTENT_HINT_SENSITIVE_DATA,
		.purpose = ZWP_TEXT_INPUT_V3_CONTENT_PURPOSE_PASSWORD,
	};
	wl_list_init(&all->resources);
	HOOK(all, &server->events.window, handle_window);
	HOOK(all, &server->events.settled, handle_settled);
	HOOK(all, &server->events.popup, handle_popups);
	HOOK(all, &server->seat->wlr->events.keyboard_grab_end, handle_popups);
	return resource_offer(server->display, &class, 1, all);
}
