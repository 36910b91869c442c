/* What the demos' suites share. The fixture stops each demo, and fails the test if one leaks. */
#pragma once

#include <fanlight/fanlight.h>

#include "tests/fixture/fixture.h"

/* Starts fanlight-demo-NAME as org.fanlight.demo.NAME, and waits for the stack to be `stack`. */
struct process *demo_start(const char *name, const char *stack);

/* Expects the demo to exit 0 when it is asked to end, and to leave no window. */
void demo_stop(struct process *demo);

/* Waits for the next line from the demo that has `part` in it. */
const char *demo_says(struct process *demo, const char *part);

void demo_press(const char *key, int times);

struct json_object *demo_top_window(void);

/* The types of the visible windows from the top down, with a star on the focused one. */
const char *demo_types(void);
