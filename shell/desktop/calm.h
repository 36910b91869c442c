/* What a display that belongs to an app shows while that app is away, in place of a wallpaper. */
#pragma once

#include "shell/parts/shell.h"

#define CALM_COLOR 0xff10141cU

/* Draws the builder's words in the middle. `backdrop` is the colour there, or 0 for a picture. */
void calm_draw_text(cairo_t *cr, double width, double height, const char *text, uint32_t backdrop);

/* Draws what stands there when the builder has chosen nothing. */
void calm_draw_emblem(cairo_t *cr, double width, double height);
