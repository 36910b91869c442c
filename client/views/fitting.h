/* What fits a window to a small display. For dialogs and fanlight-shell, and no part of the API. */
#pragma once

#include <fanlight/views.h>

/* The least that a finger can hit. */
#define FITTING_TARGET 44

/* A row that becomes a column when its children would not all be whole side by side. */
struct fanlight_view *fanlight_private_buttons_create(struct fanlight_context *context,
                                                      int spacing);

/* Leaves an activity's title bar with one button, which closes it and is of a finger's size. */
void fanlight_private_activity_suit_fingers(struct fanlight_activity *activity);
