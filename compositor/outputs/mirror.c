#include "compositor/outputs/mirror.h"

#include <math.h>
#include <stdlib.h>
#include <wlr/types/wlr_scene.h>

/* A scene of its own, which holds the last frame of the source. It is the `data` of its root. */
struct mirror {
	struct output *output;
	struct wlr_scene *scene;
	struct wlr_scene_buffer *picture;
	struct hook hooks[4];
};

static void fit(void *owner, void *data)
{
	const struct mirror *mirror = owner;
	struct wlr_output *source = mirror->output->source->wlr;
	int width, height, room_width, room_height;
	wlr_output_transformed_resolution(source, &width, &height);
	wlr_output_effective_resolution(mirror->output->wlr, &room_width, &room_height);
	double factor = fmin((double)room_width / width, (double)room_height / height);
	width = (int)fmax(round(width * factor), 1);
	height = (int)fmax(round(height * factor), 1);
	wlr_scene_buffer_set_transform(mirror->picture, source->transform);
	wlr_scene_buffer_set_dest_size(mirror->picture, width, height);
	wlr_scene_node_set_position(&mirror->picture->node, (room_width - width) / 2,
	                            (room_height - height) / 2);
}

static void handle_source_commit(void *owner, void *data)
{
	struct mirror *mirror = owner;
	const struct wlr_output_event_commit *event = data;
	const struct wlr_output_state *state = event->state;
	if (!event->output->enabled) {
		wlr_scene_buffer_set_buffer(mirror->picture, NULL);
	} else if (state->committed & WLR_OUTPUT_STATE_BUFFER) {
		fit(mirror, NULL);
		wlr_scene_buffer_set_buffer_with_damage(
			mirror->picture, state->buffer,
			state->committed & WLR_OUTPUT_STATE_DAMAGE ? &state->damage : NULL);
	}
}

/* Each frame of the source is then one buffer of ours with the cursor in it, which is copied. */
static void compose_frames(const struct output *output, bool compose)
{
	wlr_output_lock_software_cursors(output->source->wlr, compose);
	wlr_output_lock_attach_render(output->source->wlr, compose);
	wlr_output_lock_attach_render(output->wlr, compose);
}

static void end(void *owner, void *data)
{
	struct mirror *mirror = owner;
	struct output *output = mirror->output;
	UNHOOK(mirror);
	compose_frames(output, false);
	wlr_scene_node_destroy(&mirror->scene->tree.node);
	output->source = NULL;
	output->reflection = NULL;
	free(mirror);
}

static bool begin(struct output *output, struct output *source)
{
	struct mirror *mirror = calloc(1, sizeof(*mirror));
	if (!mirror || !(mirror->scene = wlr_scene_create()) ||
	    !(mirror->picture = wlr_scene_buffer_create(&mirror->scene->tree, NULL)) ||
	    !(output->reflection = wlr_scene_output_create(mirror->scene, output->wlr))) {
		wlr_scene_node_destroy(mirror && mirror->scene ? &mirror->scene->tree.node : NULL);
		free(mirror);
		return false;
	}
	mirror->output = output;
	mirror->scene->tree.node.data = mirror;
	output->source = source;
	compose_frames(output, true);
	HOOK(mirror, &source->wlr->events.commit, handle_source_commit);
	HOOK(mirror, &output->wlr->events.commit, fit);
	/* These go first when an output does, while it can still be used. */
	HOOK(mirror, &source->scene->events.destroy, end);
	HOOK(mirror, &output->scene->events.destroy, end);
	output_redraw(source);
	return true;
}

bool mirror_set(struct output *output, struct output *source)
{
	if (source == output->source) {
		return true;
	}
	if (output->source) {
		end(output->reflection->scene->tree.node.data, NULL);
		output_redraw(output);
	}
	return !source || begin(output, source);
}
