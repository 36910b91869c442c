/* Which view gets a key, and how the focus moves among views. */
#pragma once

#include "client/views/view.h"

void keys_dispatch(struct tree *tree, const struct fanlight_key *key);
