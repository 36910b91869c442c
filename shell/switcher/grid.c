#include "shell/switcher/grid.h"

#include <glib.h>

/* Unless the display has no room for two of those. */
#define NARROWEST 200

/* The compositor draws 64 previews. */
#define MAX_SIDE 8

/* A preview's height to its width follows the display's, within these. */
#define FLATTEST 0.56
#define TALLEST 1.2

static int share(int room, int count)
{
	return (room + GRID_GAP) / count - GRID_GAP;
}

static int count_fitting(int room, int length)
{
	return CLAMP((room + GRID_GAP) / (MAX(length, 1) + GRID_GAP), 1, MAX_SIDE);
}

struct grid grid_fit(int count, int room_width, int room_height, int widest)
{
	double shape = CLAMP((double)room_height / MAX(room_width, 1), FLATTEST, TALLEST);
	int narrowest = CLAMP(share(room_width, 2), 1, NARROWEST);
	struct grid best = {0};
	for (int rows = 1; rows <= MAX_SIDE; rows++) {
		int columns = MAX((count + rows - 1) / rows, 1);
		int width = MIN(share(room_width, columns),
		                MIN((int)((share(room_height, rows) - GRID_HEADER) / shape), widest));
		if (columns <= MAX_SIDE && width > best.width) {
			best = (struct grid){columns, rows, width, GRID_HEADER + (int)(width * shape)};
		}
	}
	if (best.width < narrowest) {
		int room = room_height - GRID_PAGER;
		best.columns = count_fitting(room_width, narrowest);
		best.width = CLAMP(share(room_width, best.columns), 1, widest);
		best.rows = count_fitting(room, GRID_HEADER + (int)(narrowest * MIN(shape, 1)));
		best.height = CLAMP(share(room, best.rows), 1, GRID_HEADER + (int)(best.width * shape));
	}
	return best;
}
