/* The config's [touch NAME] sections, each for a touchscreen or a pen tablet. */
#pragma once

#include "compositor/config/setting.h"
#include "compositor/config/warnings.h"

struct touch_config {
	char output[CONFIG_NAME_SIZE]; /* or empty */
	struct calibration {
		bool given;
		double matrix[2][3]; /* from x, y and 1 to x and y, all as fractions of the panel */
	} calibration;
};

/* Takes an entry of a section whose name is "touch" or starts with "touch ". */
bool config_touch_add(struct wl_array *sections, const struct ini_file_entry *entry, char *cause,
                      size_t size);

/* See output_names_review(). */
void config_touch_review(const struct wl_array *sections, const char *present, bool running,
                         struct warnings *warnings);

/* Each key from the section for the device's path, or else from that for its name. */
struct touch_config config_touch_find(const struct wl_array *sections, const char *name,
                                      const char *path);
