/* How large the switcher's tiles are, and how many go on a page. */
#pragma once

#define GRID_GAP 8
#define GRID_HEADER 44 /* of a tile, above its preview */
#define GRID_PAGER 52 /* below the tiles, if there is more than one page */

struct grid {
	int columns, rows; /* at least one each */
	int width, height; /* of a tile */
};

/* The largest tiles, up to `widest`, at which `count` fit the room; or else pages of small ones. */
struct grid grid_fit(int count, int room_width, int room_height, int widest);
