/* Checks an app's layout parameters and puts them on the wire. */
#pragma once

#include <fanlight/fanlight.h>

struct fanlight_window_v1;

/*
 * Copies the app's struct, which may be older and shorter, over the defaults. Fails on any value
 * that would cost the app its connection. The strings still belong to the app.
 */
bool params_read(struct fanlight_params *params, const struct fanlight_params *given,
                 struct fanlight_error *error);

/* Sends what only the add reads. */
void params_send_origin(const struct fanlight_params *params, struct fanlight_window_v1 *proxy);

/* Sends all the rest, so that no copy here can disagree with the compositor after a refusal. */
void params_send(const struct fanlight_params *params, struct fanlight_window_v1 *proxy);
