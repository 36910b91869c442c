/* A white ground to draw on, and ways to judge what is blended with it. */
#pragma once

#include "tests/fixture/scene.h"

#define WHITE 0xffffff
#define BLACK 0x000000

/* A white activity of NOTES called "ground" that fills the screen. */
struct win *canvas_ground(void);

/* Gives a window a subsurface in one colour, and commits both. */
struct win *canvas_subsurface(struct win *parent, uint32_t color, int x, int y, int width,
                              int height);

/* The box around all that is not white, as "x y width height", or "nowhere". */
const char *canvas_ink(void);

/* As ASSERT_PIXEL(), allowing for the renderer's rounding. */
#define ASSERT_BLEND(x, y, expected) canvas_assert_blend(x, y, expected, __LINE__)
void canvas_assert_blend(int x, int y, uint32_t expected, int line);
