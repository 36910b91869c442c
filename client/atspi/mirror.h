/* Keeps a tree of ATK objects like an app's windows, by comparing the two after each turn. */
#pragma once

#include <fanlight/views.h>

#include "client/atspi/node.h"

/* `top` stands for the app, and outlives the mirror. */
struct mirror *mirror_create(struct fanlight_app *app, struct node *top);

void mirror_destroy(struct mirror *mirror);

/*
 * Does what the bus has asked for, and then tells it what has changed. It must run in each turn,
 * before the memory of dead views is freed.
 */
void mirror_update(struct mirror *mirror, bool locked);
