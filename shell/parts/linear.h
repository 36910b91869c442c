/* Rows and columns, as most of the shell's views want them. */
#pragma once

#include <fanlight/views.h>

/* Appends a column whose children fill its width, or a row that centres them, and returns it. */
struct fanlight_view *linear_add(struct fanlight_view *container,
                                 enum fanlight_orientation orientation, int spacing);

/* Appends a column that has the height which its neighbours leave, and scrolls if it needs more. */
struct fanlight_view *linear_add_scrolling(struct fanlight_view *column, int spacing);
