#include "tests/privileged/picture.h"

#include <stdio.h>
#include <stdlib.h>

struct process *picture_start_grim(const char *launcher, const char *options)
{
	return process_start("%s grim -t ppm %s %s", launcher, options, folder_path("shot.ppm"));
}

struct picture picture_from_grim(struct process *grim)
{
	ck_assert_int_eq(process_wait(grim), 0);
	FILE *file = fopen(folder_path("shot.ppm"), "rb");
	ck_assert_ptr_nonnull(file);
	char magic[8], size[32], depth[8], *rest = NULL;
	ck_assert(fgets(magic, sizeof(magic), file) && fgets(size, sizeof(size), file) &&
	          fgets(depth, sizeof(depth), file));
	struct picture picture = {.width = (int)strtol(size, &rest, 10)};
	picture.height = (int)strtol(rest, NULL, 10);

	size_t count = (size_t)picture.width * picture.height;
	uint8_t(*rgb)[3] = arena_alloc(count * sizeof(*rgb));
	ck_assert_uint_eq(fread(rgb, sizeof(*rgb), count, file), count);
	fclose(file);
	picture.pixels = arena_alloc(count * sizeof(*picture.pixels));
	for (size_t i = 0; i < count; i++) {
		picture.pixels[i] = rgb[i][0] << 16 | rgb[i][1] << 8 | rgb[i][2];
	}
	return picture;
}

const char *picture_area(struct picture picture, uint32_t color)
{
	int left = picture.width, right = -1, top = -1, bottom = -1;
	for (int y = 0; y < picture.height; y++) {
		for (int x = 0; x < picture.width; x++) {
			if ((picture.pixels[y * picture.width + x] & 0xffffff) == color) {
				left = x < left ? x : left;
				right = x > right ? x : right;
				top = top < 0 ? y : top;
				bottom = y;
			}
		}
	}
	return top < 0 ? "nowhere"
	               : arena_printf("%d %d %d %d", left, top, right - left + 1, bottom - top + 1);
}
