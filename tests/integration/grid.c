#include "tests/integration/grid.h"

struct wl_region *grid_create(struct app *app, int columns, int rows)
{
	struct wl_region *region = wl_compositor_create_region(app->globals.compositor);
	for (int i = 0; i < columns + rows; i++) {
		if (i < columns) {
			wl_region_add(region, 2 * i, 0, 1, 2 * rows);
		} else {
			wl_region_subtract(region, 0, 2 * (i - columns) + 1, 2 * columns, 1);
		}
		if (i % 10 == 0 || i >= columns) { /* rows are costly, and a round has its allowance */
			wl_display_roundtrip(app->display);
		}
	}
	return region;
}
