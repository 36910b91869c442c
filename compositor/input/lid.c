#include "compositor/input/lid.h"

#include <stdlib.h>
#include <wlr/types/wlr_switch.h>

#include "compositor/input/mapping.h"
#include "compositor/outputs/output_settings.h"
#include "compositor/seat/idle.h"
#include "compositor/server/graphics.h"

struct lid {
	struct server *server;
	int closed; /* how many switches say so */
	struct wl_event_source *review; /* NULL unless one is due */
	struct hook hooks[5];
};

/* Lives as long as its device. */
struct lid_switch {
	struct lid *lid;
	bool closed;
	struct hook hooks[2];
};

static bool has_stand_in(struct server *server)
{
	const struct output *output;
	wl_list_for_each (output, &server->outputs, link) {
		if (output_is_in_use(output) && !output->private && !mapping_is_built_in(output->wlr)) {
			return true;
		}
	}
	return false;
}

static void review(void *data)
{
	struct lid *lid = data;
	struct server *server = lid->server;
	lid->review = NULL;
	/* On another console the switches are gone, and no output can be changed. */
	if (!graphics_has_console(server)) {
		return;
	}
	bool folded = lid->closed > 0 && has_stand_in(server);
	struct output *output;
	wl_list_for_each (output, &server->outputs, link) {
		if (mapping_is_built_in(output->wlr)) {
			output_settings_fold(output, folded);
		}
	}
}

/* Not at once, since displays come and go in the middle of a change to several outputs. */
static void schedule_review(void *owner, void *data)
{
	struct lid *lid = owner;
	if (!lid->review) {
		lid->review = wl_event_loop_add_idle(lid->server->loop, review, lid);
	}
}

static void set_closed(struct lid_switch *device, bool closed)
{
	device->lid->closed += closed - device->closed;
	device->closed = closed;
	schedule_review(device->lid, NULL);
}

static void handle_toggle(void *owner, void *data)
{
	struct lid_switch *device = owner;
	const struct wlr_switch_toggle_event *event = data;
	if (event->switch_type != WLR_SWITCH_TYPE_LID) {
		return;
	}
	set_closed(device, event->switch_state == WLR_SWITCH_STATE_ON);
	if (!device->closed) {
		idle_note_input(device->lid->server);
	}
}

static void handle_destroy(void *owner, void *data)
{
	struct lid_switch *device = owner;
	set_closed(device, false);
	UNHOOK(device);
	free(device);
}

static void handle_new_input(void *owner, void *data)
{
	struct wlr_input_device *wlr = data;
	struct lid_switch *device =
		wlr->type == WLR_INPUT_DEVICE_SWITCH ? calloc(1, sizeof(*device)) : NULL;
	if (device) {
		device->lid = owner;
		HOOK(device, &wlr_switch_from_input_device(wlr)->events.toggle, handle_toggle);
		HOOK(device, &wlr->events.destroy, handle_destroy);
	}
}

static void finish(void *part)
{
	struct lid *lid = part;
	if (lid->review) {
		wl_event_source_remove(lid->review);
	}
}

bool lid_start(struct server *server)
{
	struct lid *lid = SERVER_ADD_PART(server, struct lid, finish);
	if (!lid) {
		return false;
	}
	lid->server = server;
	HOOK(lid, &server->events.new_input, handle_new_input);
	HOOK(lid, &server->events.new_output, schedule_review);
	HOOK(lid, &server->events.display_added, schedule_review);
	HOOK(lid, &server->events.display_removed, schedule_review);
	HOOK(lid, &server->events.console, schedule_review);
	return true;
}
