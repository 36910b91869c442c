/* Serves ext-image-capture-source: objects that name an output or a window, and give no right. */
#pragma once

#include "compositor/scene/capture.h"

/* Follows an output or a task until that goes. Starts zeroed, which is a source that has gone. */
struct capture_source {
	struct output *output;
	struct view *task;
	void (*gone)(struct capture_source *source); /* may be NULL */
	struct hook hooks[1];
};

bool capture_source_start(struct server *server);

/* Follows what an ext_image_capture_source_v1 names. The owner unhooks it. */
void capture_source_copy(struct capture_source *source, struct wl_resource *resource);

/* Points the spec at all of the source, upright. False if there is nothing to see. */
bool capture_source_aim(const struct capture_source *source, struct capture_spec *spec);
