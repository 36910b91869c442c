#include "compositor/outputs/output_settings.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <wlr/types/wlr_output_layout.h>
#include <wlr/util/log.h>

#include "compositor/outputs/mirror.h"
#include "compositor/server/graphics.h"
#include "policy/desktop/density.h"

/* The settings of one monitor on one connector. They outlast its output. */
struct output_memory {
	struct wl_list link; /* output_settings.memories, the latest to be plugged in first */
	char name[CONFIG_NAME_SIZE], monitor[CONFIG_NAME_SIZE];
	struct output_settings *settings;
	struct output_config config;
	struct output_mode first_mode; /* the one that it came on with */
	bool folded; /* under a closed lid */
};

struct output_settings {
	struct server *server;
	struct wl_list memories;
	struct retry retry;
	struct hook hooks[5];
};

/* One that has never been lit has only its preference. */
static struct output_mode mode_of(struct wlr_output *wlr)
{
	const struct wlr_output_mode *mode = wlr->width ? NULL : wlr_output_preferred_mode(wlr);
	return mode ? (struct output_mode){mode->width, mode->height, mode->refresh}
	            : (struct output_mode){wlr->width, wlr->height, wlr->refresh};
}

static bool is_same_mode(struct output_mode a, struct output_mode b)
{
	return a.width == b.width && a.height == b.height && a.refresh == b.refresh;
}

const struct output_config *output_settings_of(const struct output *output)
{
	return &output->memory->config;
}

static float scale_for(const struct output *output, struct output_mode mode)
{
	const struct wlr_output *wlr = output->wlr;
	struct panel_size panel = {mode.width, mode.height, wlr->phys_width, wlr->phys_height};
	double chosen = output->memory->config.scale;
	return (float)(chosen > 0 ? chosen : density_scale(panel));
}

float output_settings_scale(const struct output *output)
{
	return scale_for(output, mode_of(output->wlr));
}

void output_settings_keep(struct output *output)
{
	struct wlr_output *wlr = output->wlr;
	struct output_memory *memory = output->memory;
	struct output_config *config = &memory->config;
	output->pending = false;
	config->disabled = !output_is_in_use(output) && (config->disabled || !memory->folded);
	if (!output_is_in_use(output)) {
		return;
	}
	if (output->display) {
		struct rect bounds = output->display->bounds;
		config->position = (struct output_position){true, bounds.x, bounds.y};
		config->scale = wlr->scale;
	}
	config->transform = wlr->transform;
	if (config->mode.width || !is_same_mode(mode_of(wlr), memory->first_mode)) {
		config->mode = mode_of(wlr);
	}
	config->adaptive_sync = wlr->adaptive_sync_status == WLR_OUTPUT_ADAPTIVE_SYNC_ENABLED;
}

void output_settings_end_mirror(struct output *output)
{
	*output->memory->config.mirror = '\0';
	mirror_set(output, NULL);
}

/* Of the monitor's modes of that size, the one with the nearest rate, or else the highest. */
static struct wlr_output_mode *find_mode(struct wlr_output *wlr, struct output_mode wanted)
{
	int rate = wanted.refresh ? wanted.refresh : INT32_MAX;
	struct wlr_output_mode *mode, *best = NULL;
	wl_list_for_each (mode, &wlr->modes, link) {
		if (mode->width == wanted.width && mode->height == wanted.height &&
		    (!best || abs(rate - mode->refresh) < abs(rate - best->refresh))) {
			best = mode;
		}
	}
	return best;
}

/* Commits it with its scale and rotation, and in this mode. */
static bool light(struct output *output, struct output_mode wanted, bool adaptive_sync)
{
	struct wlr_output *wlr = output->wlr;
	struct wlr_output_state state;
	wlr_output_state_init(&state);
	wlr_output_state_set_enabled(&state, true);
	bool same = is_same_mode(wanted, mode_of(wlr));
	struct wlr_output_mode *mode = same && wlr->width ? wlr->current_mode : find_mode(wlr, wanted);
	if (mode) {
		wlr_output_state_set_mode(&state, mode);
	} else if (!same) {
		wlr_output_state_set_custom_mode(&state, wanted.width, wanted.height, wanted.refresh);
	}
	if (wlr->adaptive_sync_supported) {
		wlr_output_state_set_adaptive_sync_enabled(&state, adaptive_sync);
	}
	wlr_output_state_set_scale(&state, output->source ? 1 : scale_for(output, wanted));
	wlr_output_state_set_transform(&state, output->memory->config.transform);
	bool lit = wlr_output_test_state(wlr, &state) && wlr_output_commit_state(wlr, &state);
	wlr_output_state_finish(&state);
	return lit;
}

static void log_failure(const struct output *output)
{
	const char *name = output->wlr->name;
	struct ini_file_place place =
		config_outputs_place(&output->server->options.config->outputs, name);
	if (place.path) {
		wlr_log(WLR_ERROR,
		        "%s:%d: the output %s cannot do what the config says; `wlr-randr` lists its modes",
		        place.path, place.line, name);
	} else {
		wlr_log(WLR_ERROR, "Cannot set up the output %s; `wlr-randr` lists its modes", name);
	}
}

/* What the device refuses is given up: first adaptive sync, then the mode, and nothing else. */
static bool light_somehow(struct output *output)
{
	const struct output_config *config = &output->memory->config;
	struct output_mode wanted = config->mode.width ? config->mode : mode_of(output->wlr);
	if (light(output, wanted, config->adaptive_sync)) {
		return true;
	}
	if (!output->pending) {
		log_failure(output);
	}
	bool lit = (config->adaptive_sync && light(output, wanted, false)) ||
	           (config->mode.width && light(output, mode_of(output->wlr), false));
	const struct wlr_output_mode *mode;
	wl_list_for_each (mode, &output->wlr->modes, link) {
		lit = lit ||
		      light(output, (struct output_mode){mode->width, mode->height, mode->refresh}, false);
	}
	return lit;
}

static bool turn_off(struct output *output)
{
	/* One that is to go off as soon as it has come would not know its mode when it comes on. */
	if (output->wlr->enabled && !output_is_in_use(output)) {
		light_somehow(output);
	}
	struct wlr_output_state state;
	wlr_output_state_init(&state);
	wlr_output_state_set_enabled(&state, false);
	bool off = output_configure(output, &state, 0, 0);
	wlr_output_state_finish(&state);
	return off && mirror_set(output, NULL);
}

static bool is_wanted(const struct output *output)
{
	return !output->memory->config.disabled && !output->memory->folded;
}

struct output *output_settings_source(const struct output *output)
{
	const struct output_config *config = &output->memory->config;
	struct output *other;
	wl_list_for_each (other, &output->server->outputs, link) {
		if (other != output && other->display &&
		    strcasecmp(other->wlr->name, config->mirror) == 0) {
			return other;
		}
	}
	return NULL;
}

static struct output *source_for(const struct output *output)
{
	return is_wanted(output) ? output_settings_source(output) : NULL;
}

static bool turn_on(struct output *output)
{
	const struct output_config *config = &output->memory->config;
	int x = config->position.fixed ? config->position.x : OUTPUT_ANYWHERE, y = config->position.y;
	bool lit = mirror_set(output, source_for(output)) && light_somehow(output);
	/* One that has refused any change carries on as it is. */
	if (output->wlr->enabled) {
		return output_place(output, x, y) && lit;
	}
	mirror_set(output, NULL);
	return false;
}

static void apply(struct output *output)
{
	struct server *server = output->server;
	const struct output_config *config = &output->memory->config;
	output->may_tear = config->tearing;
	/* A display is public or private for life. */
	if (output->private != config->private) {
		output->private = config->private;
		wlr_output_layout_remove(server->layout, output->wlr);
	}
	if (!graphics_has_console(server)) {
		output->pending = true;
		return;
	}
	output->pending = !(is_wanted(output) ? turn_on(output) : turn_off(output));
	if (output->pending) {
		retry_later(&output->memory->settings->retry, &server->clock);
	}
	server_settle(server);
}

static bool is_behind(const struct output *output)
{
	return output->memory && (output->pending || output->source != source_for(output) ||
	                          is_wanted(output) != output_is_in_use(output));
}

static void catch_up(struct alarm *alarm)
{
	struct output_settings *settings = wl_container_of(alarm, settings, retry.alarm);
	struct output *output;
	wl_list_for_each (output, &settings->server->outputs, link) {
		if (is_behind(output)) {
			apply(output);
		}
	}
}

/* A mirror's source may have come or gone, or what an output lacked may be free now. */
static void look_again(void *owner, void *data)
{
	struct output_settings *settings = owner;
	const struct output *output;
	wl_list_for_each (output, &settings->server->outputs, link) {
		if (output->pending || (output->memory && *output->memory->config.mirror)) {
			retry_now(&settings->retry, &settings->server->clock);
		}
	}
}

void output_settings_fold(struct output *output, bool folded)
{
	if (output->memory &&
	    (folded != output->memory->folded || (folded && output_is_in_use(output)))) {
		output->memory->folded = folded;
		apply(output);
	}
}

void output_settings_turn(struct output *output, int transform)
{
	if (output->memory && output->memory->config.transform != transform) {
		output->memory->config.transform = transform;
		apply(output);
	}
}

static struct output *output_with(struct server *server, const struct output_memory *memory)
{
	struct output *output;
	wl_list_for_each (output, &server->outputs, link) {
		if (output->memory == memory) {
			return output;
		}
	}
	return NULL;
}

static void forget(struct output_memory *memory)
{
	wl_list_remove(&memory->link);
	free(memory);
}

static void make_room(struct output_settings *settings)
{
	struct output_memory *memory, *next;
	wl_list_for_each_reverse_safe (memory, next, &settings->memories, link) {
		if (wl_list_length(&settings->memories) >= LIMIT_KNOWN_DISPLAYS &&
		    !output_with(settings->server, memory)) {
			forget(memory);
		}
	}
}

/* Takes the output's memory out of the list, or makes one. NULL if memory is short. */
static struct output_memory *recall(struct output_settings *settings, struct wlr_output *wlr)
{
	struct output_memory fresh = {
		.settings = settings,
		.config = *config_outputs_find(&settings->server->options.config->outputs, wlr->name),
		.first_mode = mode_of(wlr),
	};
	snprintf(fresh.name, sizeof(fresh.name), "%s", wlr->name);
	snprintf(fresh.monitor, sizeof(fresh.monitor), "%s %s %s", wlr->serial ? wlr->serial : "",
	         wlr->model ? wlr->model : "", wlr->make ? wlr->make : "");
	struct output_memory *memory;
	wl_list_for_each (memory, &settings->memories, link) {
		if (strcmp(memory->name, fresh.name) == 0 && strcmp(memory->monitor, fresh.monitor) == 0 &&
		    !output_with(settings->server, memory)) {
			wl_list_remove(&memory->link);
			memory->first_mode = fresh.first_mode;
			return memory;
		}
	}
	make_room(settings);
	if ((memory = malloc(sizeof(*memory)))) {
		*memory = fresh;
	}
	return memory;
}

static void handle_new_output(void *owner, void *data)
{
	struct output_settings *settings = owner;
	struct server *server = settings->server;
	struct output *output = ((struct wlr_output *)data)->data;
	if (!output) {
		return;
	}
	if (!(output->memory = recall(settings, output->wlr))) {
		wlr_log(WLR_ERROR, "Out of memory for the output %s", output->wlr->name);
		return;
	}
	wl_list_insert(&settings->memories, &output->memory->link);
	output->memory->config.private =
		server->plugging.private ||
		config_outputs_find(&server->options.config->outputs, output->wlr->name)->private;
	apply(output);
}

/* Takes over the keys that differ between two sections, and returns whether any does. */
static bool follow(struct output_memory *memory, const struct output_config *old,
                   const struct output_config *new)
{
	struct output_config *config = &memory->config;
	bool power = new->disabled != old->disabled, privacy = new->private != old->private;
	bool scale = new->scale != old->scale, transform = new->transform != old->transform;
	bool mode = !is_same_mode(new->mode, old->mode);
	bool position = new->position.fixed != old->position.fixed ||
	                new->position.x != old->position.x || new->position.y != old->position.y;
	bool sync = new->adaptive_sync != old->adaptive_sync, tearing = new->tearing != old->tearing;
	bool mirror = strcmp(new->mirror, old->mirror) != 0;
	config->adaptive_sync = sync ? new->adaptive_sync : config->adaptive_sync;
	config->tearing = new->tearing;
	config->disabled = power ? new->disabled : config->disabled;
	config->private = privacy ? new->private : config->private;
	config->scale = scale ? new->scale : config->scale;
	config->transform = transform ? new->transform : config->transform;
	config->position = position ? new->position : config->position;
	if (mode) {
		config->mode = new->mode.width ? new->mode : memory->first_mode;
	}
	if (mirror) {
		memcpy(config->mirror, new->mirror, sizeof(config->mirror));
	}
	return power || privacy || scale || transform || mode || position || sync || tearing || mirror;
}

static void handle_config(void *owner, void *data)
{
	struct output_settings *settings = owner;
	const struct config *old = data, *new = settings->server->options.config;
	struct output_memory *memory;
	wl_list_for_each_reverse (memory, &settings->memories, link) {
		struct output *output = output_with(settings->server, memory);
		if (follow(memory, config_outputs_find(&old->outputs, memory->name),
		           config_outputs_find(&new->outputs, memory->name)) &&
		    output) {
			apply(output);
		}
	}
}

static void finish(void *part)
{
	struct output_settings *settings = part;
	retry_stop(&settings->retry, &settings->server->clock);
	struct output_memory *memory, *next;
	wl_list_for_each_safe (memory, next, &settings->memories, link) {
		forget(memory);
	}
}

bool output_settings_start(struct server *server)
{
	struct output_settings *settings = SERVER_ADD_PART(server, struct output_settings, finish);
	if (settings) {
		settings->server = server;
		settings->retry.alarm.ring = catch_up;
		wl_list_init(&settings->memories);
		HOOK(settings, &server->events.new_output, handle_new_output);
		HOOK(settings, &server->events.config, handle_config);
		HOOK(settings, &server->events.display_added, look_again);
		HOOK(settings, &server->events.display_removed, look_again);
		HOOK(settings, &server->events.console, look_again);
	}
	return settings;
}
