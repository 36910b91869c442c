/* Serves xdg-shell's popups. One is part of its parent's window, and unknown to the policy. */
#pragma once

#include "compositor/scene/view.h"

bool popup_start(struct server *server);

/* Where the view's keys go: to its topmost popup that holds the grab, or else to itself. */
struct wlr_surface *popup_keyboard_surface(const struct view *view);

/* Dismisses the popups with no grab, as browsers' menus are, that a press on the window closes. */
void popup_note_press(struct server *server, const struct window *pressed);

/* The view must show one. */
void popup_dismiss_innermost(const struct view *view);
