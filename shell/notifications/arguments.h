/* Reads the arguments of Notify, and holds them to their limits. */
#pragma once

#include <cairo.h>

#include SD_BUS_HEADER

#include "fanlight-shell-notifications-v1-client-protocol.h"

#define ARGUMENTS_MAX_IMAGE_SIDE 2048
#define ARGUMENTS_MAX_HINTS 64

struct raw_image {
	const uint8_t *bytes; /* NULL if there is none */
	int32_t width, height, stride, channels;
};

/* What is const points into the message, which must outlive this. */
struct arguments {
	uint32_t id;
	char *summary, *body;
	struct {
		const char *key;
		char *label;
	} actions[FANLIGHT_SHELL_NOTIFICATIONS_V1_LIMIT_ACTIONS];
	int action_count;
	uint32_t urgency, hints;
	int32_t timeout, progress;
	/* Its picture is the first of these that can be had. */
	struct raw_image image;
	const char *places[2]; /* image-path and app_icon; each may be empty */
	struct raw_image old_image;
};

/* Negative, as sd-bus has it, if they are refused. Either way the caller finishes them. */
int arguments_read(struct arguments *arguments, sd_bus_message *message, sd_bus_error *error);
void arguments_finish(struct arguments *arguments);

/* The caller destroys it. NULL if there is no image. */
cairo_surface_t *arguments_convert_image(const struct raw_image *image);
