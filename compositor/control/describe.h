/*
 * The policy's objects as JSON. The caller owns each result, which is NULL (JSON's null) if memory
 * is short. No token ever appears.
 */
#pragma once

#include <json.h>

#include "policy/routing/touch.h"

/* Adds a member, and takes `value`. `key` is static. */
void describe_add(struct json_object *object, const char *key, struct json_object *value);
void describe_append(struct json_object *array, struct json_object *value);

/* An object with one member. */
struct json_object *describe_pair(const char *key, struct json_object *value);

/* Any bytes as valid UTF-8, or null for NULL. */
struct json_object *describe_text(const char *text);

struct json_object *describe_rect(struct rect rect);
struct json_object *describe_window(const struct window *window);
struct json_object *describe_toast(const struct toast *toast);
struct json_object *describe_permissions(const struct package *package);
struct json_object *describe_package(const struct package *package);
struct json_object *describe_display(const struct display *display);

/* A drop's name, and a sentence about the window to blame. Both are static. */
const char *describe_drop_cause(enum drop drop);
const char *describe_drop_why(enum drop drop);

/* Adds the keyguard's state to `object`, and returns that. */
struct json_object *describe_keyguard(struct json_object *object, const struct policy *policy);
