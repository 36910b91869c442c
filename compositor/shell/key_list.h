/* Tells the shell which keys are in force, and at the first start has it point to their list. */
#pragma once

#include "compositor/server/server.h"

bool key_list_start(struct server *server);
