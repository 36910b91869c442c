/* Which names an output can have, and which this machine has. */
#pragma once

#include "compositor/config/setting.h"
#include "compositor/config/warnings.h"

extern const struct value_type output_names_type; /* into CONFIG_NAME_SIZE bytes */

/* Gives the name the letter case of a real one. */
void output_names_spell(char *name);

/* Adds the machine's connectors, plugged or not, to a list such as "DP-1, eDP-1". */
void output_names_add_connectors(char *list, size_t size);

void output_names_add(char *list, size_t size, const char *name);

/*
 * `present` lists the outputs that there are. Only a `running` session knows of its nested and
 * headless ones.
 */
void output_names_review(const char *name, struct ini_file_place place, const char *present,
                         bool running, struct warnings *warnings);
