/* A black shape in the scene, such as a dim: a rectangle whose corners may be round. */
#pragma once

#include <wlr/types/wlr_scene.h>

#include "policy/base/rect.h"

struct shade_shape {
	struct rect rect; /* in the layout */
	int top_radius, bottom_radius;
	float scale; /* of the display, for sharp corners */
};

/* It is empty, lies below the other children of `parent`, and ends with that. NULL on failure. */
struct shade *shade_create(struct wlr_scene_tree *parent);

/* One of the same shape under another parent. NULL for NULL. */
struct shade *shade_copy(const struct shade *from, struct wlr_scene_tree *parent);

/* Call it again when the parent has moved. */
void shade_set_shape(struct shade *shade, struct shade_shape shape);
void shade_set_opacity(struct shade *shade, double opacity);
