/* The mode and stacking of an X11 window: what its program asks for, and what X is told. */
#pragma once

#include "compositor/x11/x11_mapping.h"

/* The first word of a _NET_WM_STATE message. */
enum state_action {
	STATE_REMOVE,
	STATE_ADD,
	STATE_TOGGLE,
};

/* Takes its requests to be maximized, minimized, activated, moved or resized from now on. */
void x11_state_listen(struct x11_mapping *mapping);

/* Tells X what the policy has changed of a managed window. `what` is a set of enum change_bit. */
void x11_state_send(struct x11_mapping *mapping, uint32_t what);

/*
 * Reads _NET_WM_STATE. wlroots has no signal for the modal state and never clears it, and it writes
 * over the states of a window that was mapped too soon after it was made.
 */
void x11_state_read(struct x11_member *member);

/* The "above" state, of which wlroots 0.18 knows nothing, is an app's request to be pinned. */
void x11_state_take_message(struct x11_member *member, const uint32_t words[5]);

/* Passes that request on to the policy. `mapping` may be NULL. The caller settles. */
void x11_state_pin(struct x11_mapping *mapping);
