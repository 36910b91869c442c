/* Follows UPower's display device, which stands for all of the machine's batteries, by signals. */
#pragma once

#include SD_BUS_HEADER

#include "shell/status/charge.h"

/* Runs when the charge has changed. Without UPower there is no battery. */
typedef void (*upower_func)(void *data, const struct charge *charge);

/* The caller serves the connection, and destroys this before it. */
struct upower *upower_create(sd_bus *connection, upower_func changed, void *data);
void upower_destroy(struct upower *upower);
