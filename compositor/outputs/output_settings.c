#include "compositor/outputs/output_settings.h"

#include <stdlib.h>
#include <wlr/types/wlr_output_layout.h>
#include <wlr/util/log.h>

#include "compositor/outputs/output.h"

struct output_settings {
	struct server *server;
	struct hook hooks[2];
};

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
                       const struct output_config *config)
{
	struct output_mode wanted = config->mode;
	struct wlr_output_mode *mode =
		wanted.width ? find_mode(wlr, wanted) : wlr_output_preferred_mode(wlr);
	if (mode) {
		wlr_output_state_set_mode(state, mode);
	} else if (wanted.width) {
		wlr_output_state_set_custom_mode(state, wanted.width, wanted.height, wanted.refresh);
	}
	wlr_output_state_set_scale(state, config->scale > 0 ? (float)config->scale : 1);
	wlr_output_state_set_transform(state, config->transform);
}

static void apply(struct output *output, const struct output_config *config)
{
	struct wlr_output_state state;
	wlr_output_state_init(&state);
	wlr_output_state_set_enabled(&state, !config->disabled);
	if (!config->disabled) {
		fill_state(&state, output->wlr, config);
	}
	struct output_position at = config->position;
	if (!output_configure(output, &state, at.fixed ? at.x : OUTPUT_ANYWHERE, at.y)) {
		wlr_log(WLR_ERROR,
		        "The output %s cannot do what the config says; `wlr-randr` lists its modes",
		        output->wlr->name);
	}
	wlr_output_state_finish(&state);
}

static bool is_same(const struct output_config *a, const struct output_config *b)
{
	return a->disabled == b->disabled && a->scale == b->scale && a->transform == b->transform &&
	       a->mode.width == b->mode.width && a->mode.height == b->mode.height &&
	       a->mode.refresh == b->mode.refresh && a->position.fixed == b->position.fixed &&
	       a->position.x == b->position.x && a->position.y == b->position.y;
}

/* What another program has set stays, unless the output's own section has changed. */
static void follow(struct output *output, const struct wl_array *before)
{
	const char *name = output->wlr->name;
	const struct output_config *config =
		config_outputs_find(&output->server->options.config->outputs, name);
	if (!is_same(config, config_outputs_find(before, name))) {
		apply(output, config);
	}
}

static void handle_new_output(void *owner, void *data)
{
	struct output *output = ((struct wlr_output *)data)->data;
	if (output) {
		follow(output, &(struct wl_array){0});
	}
}

static void handle_config(void *owner, void *old)
{
	struct output *output;
	wl_list_for_each (output, &((struct output_settings *)owner)->server->outputs, link) {
		follow(output, &((struct config *)old)->outputs);
	}
}

bool output_settings_start(struct server *server)
{
	struct output_settings *settings = SERVER_ADD_PART(server, struct output_settings, NULL);
	if (settings) {
		settings->server = server;
		HOOK(settings, &server->events.new_output, handle_new_output);
		HOOK(settings, &server->events.config, handle_config);
	}
	return settings;
}
