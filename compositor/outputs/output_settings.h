/*
 * Sets each output up as the config says, or as a tool has since. Of the two, the later holds, key
 * by key, and it holds again when the same monitor comes back. What fails is tried again.
 */
#pragma once

#include "compositor/outputs/output.h"

bool output_settings_start(struct server *server);

/* What the output has, or will have when it is turned on. */
const struct output_config *output_settings_of(const struct output *output);

/* The one in its settings, or else the one that fits its panel. */
float output_settings_scale(const struct output *output);

/* The display that it mirrors when it is on. While this is NULL, it is a display itself. */
struct output *output_settings_source(const struct output *output);

/* Makes what the output has now its settings. */
void output_settings_keep(struct output *output);

/* Keeps the output off whatever its settings say, or gives it back to them. */
void output_settings_fold(struct output *output, bool folded);

/* Changes its rotation, which is an enum wl_output_transform. */
void output_settings_turn(struct output *output, int transform);

/* It is a display of its own from the next output_place() on. */
void output_settings_end_mirror(struct output *output);
