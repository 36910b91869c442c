#include "tests/demos/demo.h"

#include <signal.h>
#include <stdlib.h>

TEST_FIXTURE(session_set_up, session_tear_down)

struct process *demo_start(const char *name, const char *stack)
{
	struct process *demo = process_start(
		"fanlightctl launch --package org.fanlight.demo.%s -- fanlight-demo-%s", name, name);
	AWAIT_STACK(stack);
	return demo;
}

void demo_stop(struct process *demo)
{
	ck_assert_int_eq(process_stop(demo, SIGTERM), 0);
	AWAIT_STACK("");
}

const char *demo_says(struct process *demo, const char *part)
{
	return stream_find(&demo->err, part);
}

void demo_press(const char *key, int times)
{
	for (int i = 0; i < times; i++) {
		ctl_key(key);
	}
}

struct json_object *demo_top_window(void)
{
	return json_object_array_get_idx(ctl("{'command': 'windows'}"), 0);
}

const char *demo_types(void)
{
	struct json_object *windows = ctl("{'command': 'windows'}");
	const char *types = "";
	for (size_t i = 0; i < json_object_array_length(windows); i++) {
		struct json_object *window = json_object_array_get_idx(windows, i);
		if (strcmp(ctl_field(window, "visible"), "true") == 0) {
			const char *star = strcmp(ctl_field(window, "focused"), "true") == 0 ? "*" : "";
			types = arena_join(types, " ", arena_printf("%s%s", star, ctl_field(window, "type")));
		}
	}
	return types;
}
