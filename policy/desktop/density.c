#include "policy/desktop/density.h"

#include <stddef.h>

#include "util/count.h"

#define MM_PER_INCH 25.4
#define STEP 0.25

/* A small panel is seen from nearer, so things may be smaller on it. */
#define SMALL_PANEL_MM 440 /* its longer side; a 20-inch monitor's */
#define SMALL_PANEL_DPI 135
#define LARGE_PANEL_DPI 110

#define MAX_CREDIBLE_DPI 700
#define MIN_SCALED_AREA (1024 * 600)

/* Some projectors and televisions report their shape where their size belongs. */
static bool is_shape(int width_mm, int height_mm)
{
	static const int shapes[][2] = {{160, 90}, {160, 100}, {160, 120}};
	for (size_t i = 0; i < COUNT(shapes); i++) {
		if (width_mm == shapes[i][0] && height_mm == shapes[i][1]) {
			return true;
		}
	}
	return false;
}

static int longer(int a, int b)
{
	return a > b ? a : b;
}

double density_scale(struct panel_size panel)
{
	if (panel.width_mm <= 0 || panel.height_mm <= 0 || is_shape(panel.width_mm, panel.height_mm)) {
		return 1;
	}
	int side_mm = longer(panel.width_mm, panel.height_mm);
	double dpi = longer(panel.width, panel.height) * MM_PER_INCH / side_mm;
	double ideal = dpi / (side_mm < SMALL_PANEL_MM ? SMALL_PANEL_DPI : LARGE_PANEL_DPI);
	if (dpi > MAX_CREDIBLE_DPI || ideal < 1 + STEP) {
		return 1;
	}
	int steps = (int)(ideal / STEP + 1.0 / 2);
	double scale = steps * STEP, area = (double)panel.width * panel.height;
	while (scale > 1 && area / (scale * scale) < MIN_SCALED_AREA) {
		scale -= STEP;
	}
	return scale;
}
