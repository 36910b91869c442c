/*
 * A task's live thumbnail, as a node of the scene. The policy knows nothing of it, so it takes no
 * input. It keeps the task drawing, even one that is hidden, and ends with the task or its node.
 */
#pragma once

#include <wlr/types/wlr_scene.h>

#include "compositor/scene/view.h"

/* Fits the picture into a box of `parent`, and draws it for the scale of that display. */
void preview_add(struct wlr_scene_tree *parent, struct rect box, const struct display *display,
                 struct view *task);

/* What a capture has to know of a preview. */
struct preview_label {
	bool secure;
	uint64_t edition; /* changes with the picture */
};

/* NULL unless the node is a preview. */
const struct preview_label *preview_label_of(struct wlr_scene_buffer *node);
