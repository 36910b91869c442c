/* A region of many rectangles, from few requests. */
#pragma once

#include "tests/fixture/app.h"

/* It has `columns` times `rows` rectangles, one at each even pixel. The app may be cut off. */
struct wl_region *grid_create(struct app *app, int columns, int rows);
