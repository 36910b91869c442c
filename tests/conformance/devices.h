/* WLCS's pointers and fingers, played on a puppet. WLCS destroys them. */
#pragma once

#include <wlcs/display_server.h>

#include "compositor/harness/puppet.h"

WlcsPointer *devices_create_pointer(struct puppet *puppet);
WlcsTouch *devices_create_finger(struct puppet *puppet, int id);
