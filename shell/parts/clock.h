/* The date and time. It wakes as each minute begins, and when the system's clock is set. */
#pragma once

#include "shell/parts/shell.h"

typedef void (*clock_func)(void *data, GDateTime *now);

/* Calls `func` with the local time, now and whenever the minute changes. */
struct clock *clock_start(struct fanlight_context *context, clock_func func, void *data);

/* The bar's clock. Appends its view to `container`, which keeps that. Destroy the clock first. */
struct clock *clock_create(struct fanlight_view *container);

void clock_destroy(struct clock *clock);

/* Since 1970. */
int64_t clock_seconds(void);

/* Stops all clocks at this time, for a test. */
void clock_fix(int64_t seconds);
