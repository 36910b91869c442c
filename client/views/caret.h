/* Tells the compositor where a window's caret is, and types what the input method sends. */
#pragma once

#include "client/views/object.h"

bool caret_start(struct fanlight_app *app);
