#include "compositor/outputs/cutout.h"

#include <math.h>
#include <wlr/util/box.h>

static int scaled(int pixels, const struct wlr_output *output)
{
	return (int)ceilf((float)pixels / output->scale);
}

struct insets cutout_on_display(struct insets cutout, const struct wlr_output *output)
{
	/* On a panel of no size, what is left has the depths for its edges. */
	struct wlr_box rest = {cutout.left, cutout.top, -cutout.left - cutout.right,
	                       -cutout.top - cutout.bottom};
	wlr_box_transform(&rest, &rest, output->transform, 0, 0);
	return (struct insets){scaled(rest.x, output), scaled(rest.y, output),
	                       scaled(-rest.x - rest.width, output),
	                       scaled(-rest.y - rest.height, output)};
}
