/*
 * Scrolls a list a row at a time, by wheel, finger or scrollbar. The owner makes as many rows as
 * can ever show, and refills them when it is called back.
 */
#pragma once

#include <fanlight/views.h>

/* Its owner keeps it in place, and fills the first group before scroller_add(). */
struct scroller {
	int row_height; /* for text of the usual size; scroller_add() makes it fit the user's */
	int max_rows;
	fanlight_func scrolled;
	void *data;

	int count; /* of items */
	int first; /* the item in the top row */
	int page; /* the rows that there is room for */

	int first_at_down;
	struct fanlight_view *view, *column, *bar;
	struct fanlight_source *resized;
};

/* Appends the list's view to `container`. */
void scroller_add(struct scroller *scroller, struct fanlight_view *container);

/* Needed only if the views' context lives on. */
void scroller_finish(struct scroller *scroller);

/* Appends a row, and returns it. */
struct fanlight_view *scroller_add_row(struct scroller *scroller, struct fanlight_view *row);

/* These two call back. The second scrolls no further than it takes to show the item. */
void scroller_set_count(struct scroller *scroller, int count);
void scroller_reveal(struct scroller *scroller, int item);

/* Whether a row, counted from the top, has both room and an item. */
bool scroller_shows(const struct scroller *scroller, int row);

/* By how many items a key moves a selection: 0 for all but the arrows, pages, Home and End. */
int scroller_distance(const struct scroller *scroller, uint32_t keysym);
