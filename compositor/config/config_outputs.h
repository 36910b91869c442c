/* The config's [output NAME] sections. */
#pragma once

#include "compositor/config/setting.h"
#include "compositor/config/warnings.h"
#include "policy/base/rect.h"
#include "policy/vocabulary/schedule.h"

#define OUTPUT_MAX_SIDE 16384
#define OUTPUT_MIN_SCALE 0.25
#define OUTPUT_MAX_SCALE 8

/* All zero is the default: on, at its preferred mode, and to the right of the others. */
struct output_config {
	bool disabled, private, adaptive_sync, tearing;
	struct output_mode {
		int width, height, refresh; /* mHz */
	} mode;
	struct output_position {
		bool fixed;
		int x, y;
	} position;
	double scale; /* 0 for one that fits the panel */
	int transform; /* enum wl_output_transform */
	struct insets cutout; /* in the panel's own pixels, before any rotation */
	char mirror[CONFIG_NAME_SIZE]; /* the output whose picture it shows, or empty */
	struct schedule schedule; /* see config_outputs_schedule() */
};

/* Takes an entry of a section whose name is "output" or starts with "output ". */
bool config_outputs_add(struct wl_array *outputs, const struct ini_file_entry *entry,
                        struct warnings *warnings, char *cause, size_t size);

/* See output_names_review(). */
void config_outputs_review(const struct wl_array *outputs, const char *present, bool running,
                           struct warnings *warnings);

/* Says if the output's section asks for a mode that is not among its wlr_output_modes, if any. */
void config_outputs_review_mode(const struct wl_array *outputs, const char *name,
                                const struct wl_list *modes, struct warnings *warnings);

/* Of the heading of the section that config_outputs_find() gives; zero if there is none. */
struct ini_file_place config_outputs_place(const struct wl_array *outputs, const char *name);

/* The section for the output with this name, or else [output *], or else the default. */
const struct output_config *config_outputs_find(const struct wl_array *outputs, const char *name);

/* The hours that its section gives, or else those of [output *]. NULL if neither has any. */
const struct schedule *config_outputs_schedule(const struct wl_array *outputs, const char *name);
