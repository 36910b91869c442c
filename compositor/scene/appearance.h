/*
 * Draws what a window has beyond its surfaces: its alpha, its dim, the backdrop of a fullscreen
 * one, the stretch of a scaled one, and the motion in which it enters. It also offers
 * alpha-modifier, whose factor the policy never hears of: it is a part of the client's picture.
 */
#pragma once

#include "compositor/server/server.h"

/* Starts after the views, so that it finds each of them in its place. */
bool appearance_start(struct server *server);
