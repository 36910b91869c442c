/* What a view has at a point of the layout. The policy asks this too, as it routes a touch. */
#pragma once

#include "compositor/scene/view.h"

/* A point of a surface. */
struct hit {
	struct wlr_surface *surface;
	double x, y;
};

bool hit_start(struct server *server);

/* The surface of the view or its popups that takes input at a point of the layout, if any. */
struct hit hit_test(struct view *view, double x, double y);

/* A point of the layout as one of the view's surfaces sees it, even from outside. */
struct hit hit_locate(struct view *view, struct wlr_surface *surface, double x, double y);
