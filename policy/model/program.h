/* Which supervised program a client is part of, and which displays are such programs' own. */
#pragma once

#include "policy/state/state.h"

/* The package that it was launched as. Only for an X11 program is that not the one that it has. */
const struct package *program_package_of(const struct client *client);

/* NULL unless it is part of an [app]. */
struct program *program_of(const struct client *client);

/* The client after `last`, or for NULL the first, that is part of an [app]. NULL at the end. */
struct client *program_next_client(const struct program *program, const struct client *last);

/* Whether the display is one of those that it names. */
bool program_names(const struct program *program, const struct display *display);

/* The first plugged display of those that it names, or NULL. */
struct display *program_named_display(const struct program *program);

/* Where its activities open, or NULL if it is a helper that has no display of its own. */
struct display *program_display(const struct program *program);

/* Whether its display is missing, and it would cover another program on the default one. */
bool program_is_homeless(const struct program *program);

/* Whether the display has the calm screen in place of a desktop. */
bool program_claims(const struct policy *policy, const struct display *display);

/* Whether the calm screen is all that it shows, since no activity has drawn there. */
bool program_is_awaited(const struct policy *policy, const struct display *display);
