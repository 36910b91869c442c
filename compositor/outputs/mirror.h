/* Shows one output's picture on another, as large as fits, between black bars. */
#pragma once

#include "compositor/outputs/output.h"

/*
 * Makes it a mirror of `source`, or with NULL no longer one; output_place() must follow. It also
 * ends when either is unplugged. False if memory is short.
 */
bool mirror_set(struct output *output, struct output *source);
