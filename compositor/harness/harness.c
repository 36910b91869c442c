#include "compositor/harness/harness.h"

#include <string.h>
#include <wlr/backend/headless.h>
#include <wlr/backend/multi.h>

#include "compositor/control/control.h"
#include "compositor/control/describe.h"
#include "compositor/outputs/output.h"
#include "compositor/outputs/timetable.h"

#define MAX_DISPLAYS 32
#define MAX_NAME 63
#define NAME_CHARACTERS "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_"

static void set_clock(struct request *request, int advance, bool frozen)
{
	struct server *server = request->server;
	int64_t now = server_now(server) + advance;
	clock_set(&server->clock, now, frozen);
	request_reply(request, describe_pair("now", json_object_new_int64(now)));
}

static void freeze_clock(struct request *request)
{
	set_clock(request, 0, true);
}

static void advance_clock(struct request *request)
{
	int ms = 0;
	if (request_int(request, "ms", 0, INT32_MAX, &ms)) {
		set_clock(request, ms, request->server->clock.frozen);
	}
}

static void set_date(struct request *request)
{
	const char *text = NULL;
	if (!request_string(request, "date", &text)) {
		return;
	}
	struct tm local = {.tm_isdst = -1};
	const char *rest = strptime(text, "%Y-%m-%dT%H:%M", &local);
	time_t date = rest && !*rest ? mktime(&local) : -1;
	if (date < 0) {
		request_fail(request, "a date is like 2030-12-31T23:59, from 1970 on, not \"%.80s\"", text);
		return;
	}
	timetable_set_date(request->server->timetable, date);
	request_reply(request, NULL);
}

static void find_headless(struct wlr_backend *backend, void *found)
{
	if (wlr_backend_is_headless(backend)) {
		*(struct wlr_backend **)found = backend;
	}
}

static void set_scale(struct wlr_output *wlr, double scale)
{
	struct wlr_output_state state;
	wlr_output_state_init(&state);
	wlr_output_state_set_scale(&state, (float)scale);
	wlr_output_commit_state(wlr, &state);
	wlr_output_state_finish(&state);
}

/* Unlike output_find(), it finds one that is disabled too. */
static struct output *find_plugged(struct server *server, const char *name)
{
	struct output *output;
	wl_list_for_each (output, &server->outputs, link) {
		if (strcmp(output->wlr->name, name) == 0) {
			return output;
		}
	}
	return NULL;
}

static bool read_new_name(struct request *request, const char **name)
{
	if (!request_string(request, "name", name)) {
		return false;
	}
	size_t length = strspn(*name, NAME_CHARACTERS);
	if (length == 0 || length > MAX_NAME || (*name)[length]) {
		request_fail(request, "a display's name is 1 to %d letters, digits, - and _", MAX_NAME);
		return false;
	}
	if (find_plugged(request->server, *name)) {
		request_fail(request, "a display named \"%s\" is plugged in already", *name);
		return false;
	}
	return true;
}

static void add_display(struct request *request)
{
	struct server *server = request->server;
	int width = 0, height = 0;
	double scale = 1;
	bool private = false;
	const char *name = NULL;
	if (!request_int(request, "width", 1, OUTPUT_MAX_SIDE, &width) ||
	    !request_int(request, "height", 1, OUTPUT_MAX_SIDE, &height) ||
	    !request_flag(request, "private", &private) ||
	    (request_has(request, "name") && !read_new_name(request, &name)) ||
	    (request_has(request, "scale") &&
	     !request_number(request, "scale", OUTPUT_MIN_SCALE, OUTPUT_MAX_SCALE, &scale))) {
		return;
	}
	struct wlr_backend *headless = NULL;
	wlr_multi_for_each_backend(server->backend, find_headless, &headless);
	if (!headless) {
		request_fail(request, "displays can be added only with --backend headless");
		return;
	}
	if (wl_list_length(&server->outputs) >= MAX_DISPLAYS) {
		request_fail(request, "there are %d displays, which is the limit", MAX_DISPLAYS);
		return;
	}
	server->plugging.name = name;
	server->plugging.private = private;
	struct wlr_output *wlr = wlr_headless_add_output(headless, width, height);
	server->plugging.name = NULL;
	server->plugging.private = false;
	if (!wlr || !wlr->data || ((struct output *)wlr->data)->pending) {
		wlr_output_destroy(wlr);
		request_fail(request, "the renderer cannot make a display of %dx%d", width, height);
		return;
	}
	if (request_has(request, "scale")) {
		set_scale(wlr, scale);
	}
	request_reply(request, describe_pair("name", describe_text(wlr->name)));
}

static void remove_display(struct request *request)
{
	const char *name = NULL;
	if (!request_string(request, "name", &name)) {
		return;
	}
	struct output *output = find_plugged(request->server, name);
	if (!output || !wlr_output_is_headless(output->wlr)) {
		request_fail(request, "there is no headless display named \"%.80s\"", name);
		return;
	}
	wlr_output_destroy(output->wlr);
	request_reply(request, NULL);
}

static const struct control_command commands[] = {
	{"clock freeze", freeze_clock, true},     {"clock advance", advance_clock, true},
	{"clock date", set_date, true},           {"display add", add_display, true},
	{"display remove", remove_display, true}, {0},
};

bool harness_start(struct server *server)
{
	return control_add_commands(server->control, commands, NULL);
}
