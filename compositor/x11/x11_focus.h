/*
 * Which X11 windows take the keyboard, and telling X which one has it.
 *
 * One that declines input but lists WM_TAKE_FOCUS decides for itself: Java's take the keyboard when
 * they are asked, and GTK's do not. So it is offered the keyboard in front and when it is pressed,
 * and is focusable only once it has taken it.
 */
#pragma once

#include "compositor/x11/x11_mapping.h"

bool x11_focus_start(struct xwayland *xwayland);

/* Follows its hints, and makes the offers, from now on. */
void x11_focus_listen(struct x11_mapping *mapping);

bool x11_focus_takes_keys(const struct x11_mapping *mapping);
