/* The mode and stacking of an X11 window: what its program asks for, and what X is told. */
#pragma once

#include "compositor/x11/x11_mapping.h"

/* Takes its requests to be maximized, minimized, activated, moved or resized from now on. */
void x11_state_listen(struct x11_mapping *mapping);

/* Tells X what the policy has changed of a managed window. `what` is a set of enum change_bit. */
void x11_state_send(struct x11_mapping *mapping, uint32_t what);
