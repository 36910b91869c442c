#include "compositor/outputs/output_settings.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wlr/types/wlr_output_layout.h>
#include <wlr/util/log.h>

/* The settings of one monitor on one connector. They outlast its output. */
struct output_memory {
	struct wl_list link; /* output_settings.memories, the latest to be plugged in first */
	char name[CONFIG_NAME_SIZE], monitor[CONFIG_NAME_SIZE];
	struct output_config config;
	struct output_mode first_mode; /* the one that it came on with */
	bool adaptive_sync;
	bool folded; /* under a closed lid */
};

struct output_settings {
	struct server *server;
	struct wl_list memories;
	struct hook hooks[2];
};

static struct output_mode mode_of(const struct wlr_output *wlr)
{
	return (struct output_mode){wlr->width, wlr->height, wlr->refresh};
}

static bool is_same_mode(struct output_mode a, struct output_mode b)
{
	return a.width == b.width && a.height == b.height && a.refresh == b.refresh;
}

const struct output_config *output_settings_of(const struct output *output)
{
	return &output->memory->config;
}

void output_settings_keep(struct output *output)
{
	const struct wlr_output *wlr = output->wlr;
	struct output_memory *memory = output->memory;
	struct output_config *config = &memory->config;
	config->disabled = !output->display && (config->disabled || !memory->folded);
	if (!output->display) {
		return;
	}
	struct rect bounds = output->display->bounds;
	config->position = (struct output_position){true, bounds.x, bounds.y};
	config->scale = wlr->scale;
	config->transform = wlr->transform;
	if (config->mode.width || !is_same_mode(mode_of(wlr), memory->first_mode)) {
		config->mode = mode_of(wlr);
	}
	memory->adaptive_sync = wlr->adaptive_sync_status == WLR_OUTPUT_ADAPTIVE_SYNC_ENABLED;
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

static void fill_state(struct wlr_output_state *state, struct wlr_output *wlr,
                       const struct output_memory *memory)
{
	const struct output_config *config = &memory->config;
	struct output_mode wanted = config->mode;
	struct wlr_output_mode *mode = find_mode(wlr, wanted);
	if (mode) {
		wlr_output_state_set_mode(state, mode);
	} else if (wanted.width) {
		wlr_output_state_set_custom_mode(state, wanted.width, wanted.height, wanted.refresh);
	}
	if (memory->adaptive_sync) {
		wlr_output_state_set_adaptive_sync_enabled(state, true);
	}
	wlr_output_state_set_scale(state, config->scale > 0 ? (float)config->scale : 1);
	wlr_output_state_set_transform(state, config->transform);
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

/* An output that cannot do as it is told carries on as it is. */
static void apply(struct output *output)
{
	const struct output_config *config = &output->memory->config;
	int x = config->position.fixed ? config->position.x : OUTPUT_ANYWHERE, y = config->position.y;
	bool off = config->disabled || output->memory->folded;
	/* A display is public or private for life. */
	if (output->private != config->private) {
		output->private = config->private;
		wlr_output_layout_remove(output->server->layout, output->wlr);
	}
	struct wlr_output_state bare, whole;
	wlr_output_state_init(&bare);
	wlr_output_state_set_enabled(&bare, !off);
	wlr_output_state_init(&whole);
	wlr_output_state_set_enabled(&whole, true);
	fill_state(&whole, output->wlr, output->memory);
	/* One that is to go off as soon as it has come would not know its mode when it comes on. */
	if (off && output->wlr->enabled && !output->display) {
		wlr_output_commit_state(output->wlr, &whole);
	}
	if (!output_configure(output, off ? &bare : &whole, x, y)) {
		log_failure(output);
		output_configure(output, &bare, x, y);
	}
	wlr_output_state_finish(&whole);
	wlr_output_state_finish(&bare);
}

void output_settings_fold(struct output *output, bool folded)
{
	if (output->memory && (folded != output->memory->folded || (folded && output->display))) {
		output->memory->folded = folded;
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
static struct output_memory *recall(struct output_settings *settings, const struct wlr_output *wlr)
{
	struct output_memory fresh = {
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
	config->disabled = power ? new->disabled : config->disabled;
	config->private = privacy ? new->private : config->private;
	config->scale = scale ? new->scale : config->scale;
	config->transform = transform ? new->transform : config->transform;
	config->position = position ? new->position : config->position;
	if (mode) {
		config->mode = new->mode.width ? new->mode : memory->first_mode;
	}
	return power || privacy || scale || transform || mode || position;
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
	struct output_memory *memory, *next;
	wl_list_for_each_safe (memory, next, &((struct output_settings *)part)->memories, link) {
		forget(memory);
	}
}

bool output_settings_start(struct server *server)
{
	struct output_settings *settings = SERVER_ADD_PART(server, struct output_settings, finish);
	if (settings) {
		settings->server = server;
		wl_list_init(&settings->memories);
		HOOK(settings, &server->events.new_output, handle_new_output);
		HOOK(settings, &server->events.config, handle_config);
	}
	return settings;
}
