/* The date and time. It wakes as each minute begins, and when the system's clock is set. */
#pragma once

#include "shell/shell.h"

/* Appends its view to `container`, which keeps that. Destroy the clock first. */
struct clock *clock_create(struct fanlight_view *container);

void clock_destroy(struct clock *clock);
