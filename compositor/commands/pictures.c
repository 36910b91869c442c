#include "compositor/commands/pictures.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "compositor/control/control.h"
#include "compositor/control/describe.h"
#include "compositor/scene/readback.h"

/* These are in real time, since a test may have frozen the server's clock. */
enum {
	LOOK_MS = 16,
	DEFAULT_QUIET_MS = 250, /* less than a text cursor takes to blink */
	DEFAULT_PATIENCE_MS = 10000,
};

struct pictures {
	struct wl_list vigils;
	struct hook hooks[1];
};

/* One `wait still`. */
struct vigil {
	struct wl_list link;
	struct request *request;
	struct wl_event_source *timer;
	int quiet_ms;
	int64_t changed_at, deadline;
	uint64_t fingerprint;
	struct capture last; /* it has no pixels before the first look */
};

/* Finds what the request names, as it is now, or else fails the request. */
static bool aim(struct request *request, struct capture_spec *spec)
{
	const char *name = NULL;
	struct window *window = NULL;
	*spec = (struct capture_spec){0};
	if (request_has(request, "window") && request_has(request, "display")) {
		request_fail(request, "name a window or a display, not both");
	} else if (request_has(request, "window")) {
		if (!request_shown_window(request, "window", &window)) {
			return false;
		}
		if (capture_aim_at(spec, window_root(window))) {
			return true;
		}
		request_fail(request, "the window is on no display");
	} else if (!request_has(request, "display") || request_string(request, "display", &name)) {
		if ((spec->output = output_find(request->server, name))) {
			spec->area = capture_area(spec->output, NULL);
			return true;
		}
		if (name) {
			request_fail(request,
			             "there is no display named \"%.80s\"; `fanlightctl displays` lists them",
			             name);
		} else {
			request_fail(request, "there is no display to capture");
		}
	}
	return false;
}

static bool take(struct request *request, const struct capture_spec *spec, struct capture *capture)
{
	bool taken = readback_take_rgb(capture, spec);
	if (!taken) {
		request_fail(request, "the renderer cannot capture %s", spec->output->wlr->name);
	}
	return taken;
}

/* Looking through megabytes for what to escape would take longer than all the rest. */
static int write_verbatim(struct json_object *string, struct printbuf *out, int level, int flags)
{
	printbuf_strappend(out, "\"");
	int length =
		printbuf_memappend(out, json_object_get_string(string), json_object_get_string_len(string));
	return length < 0 ? length : printbuf_strappend(out, "\"");
}

/* A pixel's 24 bits are exactly four base64 digits, so it is encoded where it lies. */
static struct json_object *describe_pixels(uint32_t *pixels, size_t count)
{
	static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
	for (size_t i = 0; i < count; i++) {
		uint32_t rgb = pixels[i];
		char text[] = {digits[rgb >> 18 & 63], digits[rgb >> 12 & 63], digits[rgb >> 6 & 63],
		               digits[rgb & 63]};
		memcpy(&pixels[i], text, sizeof(text));
	}
	struct json_object *string =
		json_object_new_string_len((char *)pixels, (int)(count * sizeof(*pixels)));
	if (string) {
		json_object_set_serializer(string, write_verbatim, NULL, NULL);
	}
	return string;
}

static void screenshot(struct request *request)
{
	struct capture_spec spec;
	struct capture capture;
	const char *known = "";
	if (!aim(request, &spec) ||
	    (request_has(request, "unless") && !request_string(request, "unless", &known))) {
		return;
	}
	char edition[20];
	snprintf(edition, sizeof(edition), "%" PRIx64, capture_survey(&spec).fingerprint);
	if (strcmp(edition, known) == 0) {
		request_reply(request, NULL);
	} else if (take(request, &spec, &capture)) {
		struct json_object *result = describe_pair("width", json_object_new_int(capture.width));
		describe_add(result, "height", json_object_new_int(capture.height));
		describe_add(result, "edition", describe_text(edition));
		describe_add(result, "pixels",
		             describe_pixels(capture.pixels, (size_t)capture.width * capture.height));
		free(capture.pixels);
		request_reply(request, result);
	}
}

/* Its request has been answered. */
static void end_vigil(struct vigil *vigil)
{
	wl_list_remove(&vigil->link);
	wl_event_source_remove(vigil->timer);
	free(vigil->last.pixels);
	free(vigil);
}

static bool is_same(const struct capture *a, const struct capture *b)
{
	return a->width == b->width && a->height == b->height &&
	       memcmp(a->pixels, b->pixels, (size_t)a->width * a->height * CAPTURE_PIXEL_SIZE) == 0;
}

/* An app that draws the same picture again is still. False if the request has been failed. */
static bool look(struct vigil *vigil, int64_t now)
{
	struct capture_spec spec;
	struct capture capture;
	if (!aim(vigil->request, &spec)) {
		return false;
	}
	uint64_t fingerprint = capture_survey(&spec).fingerprint;
	if (vigil->last.pixels && fingerprint == vigil->fingerprint) {
		return true;
	}
	if (!take(vigil->request, &spec, &capture)) {
		return false;
	}
	if (!vigil->last.pixels || !is_same(&capture, &vigil->last)) {
		vigil->changed_at = now;
	}
	free(vigil->last.pixels);
	vigil->last = capture;
	vigil->fingerprint = fingerprint;
	return true;
}

static int handle_timer(void *data)
{
	struct vigil *vigil = data;
	int64_t now = clock_read(CLOCK_MONOTONIC);
	if (!look(vigil, now)) {
		end_vigil(vigil);
	} else if (now - vigil->changed_at >= vigil->quiet_ms || !vigil->request->deliver) {
		request_reply(vigil->request, NULL);
		end_vigil(vigil);
	} else if (now >= vigil->deadline) {
		request_fail(vigil->request, "wait still timed out: the picture never rested for %d ms",
		             vigil->quiet_ms);
		end_vigil(vigil);
	} else {
		wl_event_source_timer_update(vigil->timer, LOOK_MS);
	}
	return 0;
}

static void wait_still(struct request *request)
{
	struct pictures *pictures = request->owner;
	int quiet_ms = DEFAULT_QUIET_MS;
	double seconds = DEFAULT_PATIENCE_MS / 1000.0;
	if ((request_has(request, "for") && !request_int(request, "for", 0, INT32_MAX, &quiet_ms)) ||
	    (request_has(request, "timeout") &&
	     !request_number(request, "timeout", 0, 1e6, &seconds))) {
		return;
	}
	struct vigil *vigil = calloc(1, sizeof(*vigil));
	if (!vigil ||
	    !(vigil->timer = wl_event_loop_add_timer(request->server->loop, handle_timer, vigil))) {
		free(vigil);
		request_fail(request, "the compositor is out of memory");
		return;
	}
	vigil->request = request;
	vigil->quiet_ms = quiet_ms;
	vigil->deadline = clock_read(CLOCK_MONOTONIC) + (int64_t)(seconds * 1000);
	wl_list_insert(&pictures->vigils, &vigil->link);
	handle_timer(vigil);
}

static void finish(void *part)
{
	struct vigil *vigil, *next;
	wl_list_for_each_safe (vigil, next, &((struct pictures *)part)->vigils, link) {
		request_fail(vigil->request, "the compositor is stopping");
		end_vigil(vigil);
	}
}

bool pictures_start(struct server *server)
{
	static const struct control_command commands[] = {
		{.name = "screenshot", .run = screenshot},
		{.name = "wait still", .run = wait_still},
		{0},
	};
	struct pictures *pictures = SERVER_ADD_PART(server, struct pictures, finish);
	if (!pictures) {
		return false;
	}
	wl_list_init(&pictures->vigils);
	return control_add_commands(server->control, commands, pictures);
}
