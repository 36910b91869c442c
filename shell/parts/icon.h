/* An application's icon: its picture, or else its initial on a coloured tile. */
#pragma once

#include "shell/parts/badge.h"
#include "shell/parts/shell.h"

/* It must stay where it is for as long as its views live. */
struct icon {
	struct fanlight_view *canvas, *tile;
	cairo_surface_t *picture;
	int size;
};

/* Appends it to `container`, which owns the views. `style` is the initial's. */
void icon_add(struct icon *icon, struct fanlight_view *container, int size,
              enum fanlight_text_style style);

/* `picture` may be NULL, and stays the caller's. */
void icon_set(struct icon *icon, const char *name, cairo_surface_t *picture);

/* Shows a package's icon. The badge keeps the picture, and must last for as long as that shows. */
void icon_set_badge(struct icon *icon, struct badge *badge);
