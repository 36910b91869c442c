/* X11's two ways to ask for the user: the urgency hint and _NET_WM_STATE_DEMANDS_ATTENTION. */
#pragma once

#include "compositor/x11/x11_mapping.h"

/* Follows its urgency hint from now on. */
void x11_attention_listen(struct x11_mapping *mapping);

/* `words` are those of a _NET_WM_STATE message, which may be about other states. */
void x11_attention_request(struct x11_member *member, const uint32_t words[5]);
