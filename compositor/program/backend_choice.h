/* Tells wlroots, through the environment, which back ends to start. */
#pragma once

/*
 * Asks for `backends`, a value for WLR_BACKENDS, or with NULL leaves the choice to wlroots.
 * Returns NULL, or a static sentence on why they cannot start: wlroots would wait for a seat or a
 * GPU for seconds, and then not say what to do.
 */
const char *backend_choice_apply(const char *backends);
