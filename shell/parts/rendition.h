/*
 * A picture file at one size. fanlight-picture makes each in a process of its own, so the shell
 * neither waits for a decoder nor keeps one in its memory.
 */
#pragma once

#include <fanlight/views.h>

/* One with more pixels, such as a wallpaper, gets more time and is never kept in reserve. */
#define RENDITION_SMALL_PIXELS (512L * 512)

struct rendition_order {
	const char *path;
	int width, height;
	bool cover;
	int max_side; /* of the file's own pixels */
};

/* `ended` runs whenever a rendition is done or has failed. */
struct renditions *renditions_create(struct fanlight_context *context, fanlight_func ended,
                                     void *data);

/* All must have been released. */
void renditions_destroy(struct renditions *renditions);

/* Those who order the same share it. The last release abandons one that is not done. */
struct rendition *rendition_acquire(struct renditions *renditions,
                                    const struct rendition_order *order);
void rendition_release(struct rendition *rendition);

/* Blocks until it is done or has failed, but for a second at most, and for half of the time. */
void rendition_await(struct rendition *rendition);

/* NULL unless it is done. */
cairo_surface_t *rendition_pixels(const struct rendition *rendition);

/* The log has said why. */
bool rendition_failed(const struct rendition *rendition);
