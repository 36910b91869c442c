/* Finds the lines of the config's [grants] that give nothing to anybody. */
#pragma once

#include "compositor/config/config.h"
#include "compositor/packages/catalog.h"

/* Adds to the config's warnings. */
void grant_review(struct config *config, const struct catalog *catalog);
