/* Pictures that a client has captured, as opposed to those of the `screenshot` command. */
#pragma once

#include "tests/integration/scene.h"

#define BLACK 0x000000
#define RECORDER "org.example.Recorder"
#define AS_RECORDER "fanlightctl launch --package " RECORDER " --"

struct picture {
	int width, height;
	uint32_t *pixels;
};

/* Starts grim behind `launcher`, which is a command such as AS_RECORDER. */
struct process *picture_start_grim(const char *launcher, const char *options);

/* Waits for that grim to succeed. */
struct picture picture_from_grim(struct process *grim);

/* The box around all pixels of a colour, as "x y width height", or "nowhere". */
const char *picture_area(struct picture picture, uint32_t color);

#define ASSERT_SHOWS(picture, color, expected) \
	ck_assert_str_eq(picture_area(picture, color), expected)
