/* The scale at which things have their usual size on a panel, if the user has chosen none. */
#pragma once

struct panel_size {
	int width, height; /* of its mode, in pixels */
	int width_mm, height_mm; /* as it reports them, which may be zero or nonsense */
};

/* A multiple of a quarter, and 1 unless the panel is dense. */
double density_scale(struct panel_size panel);
