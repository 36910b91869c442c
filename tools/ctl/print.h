/* Shows the compositor's results to people. The caller keeps each result. */
#pragma once

#include <json.h>
#include <stdio.h>

void print_windows(struct json_object *windows);
void print_toasts(struct json_object *toasts);
void print_notifications(struct json_object *notifications);
void print_permissions(struct json_object *packages);
void print_status(struct json_object *status);
void print_rotation(struct json_object *rotation);
void print_users(struct json_object *users);
void print_surfaces(struct json_object *surfaces);
void print_displays(struct json_object *displays);
void print_touchscreens(struct json_object *devices);
void print_explanation(struct json_object *explanation);
void print_clock(struct json_object *result);
void print_name(struct json_object *result);

/* One flushed line. */
void print_event(struct json_object *event);

/* The same tables, on another stream than standard output. */
void print_windows_to(FILE *stream, struct json_object *windows);
void print_toasts_to(FILE *stream, struct json_object *toasts);
