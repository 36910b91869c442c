/*
 * What the user does to one window by name, from its menu or a command. Each takes a top-level
 * window. One that returns false has filled in `refusal`.
 */
#pragma once

#include "policy/state/state.h"
#include "policy/vocabulary/refusal.h"

/* Not to the shell's windows, panels, toasts and the like. The rest assume it. */
bool adjust_is_possible(const struct window *window, struct refusal *refusal);

/* Brings it forward, and gives it the keyboard. */
bool adjust_focus(struct window *window, struct refusal *refusal);

bool adjust_minimize(struct window *window, struct refusal *refusal);

/* Also brings it back from being minimized. */
bool adjust_mode(struct window *window, enum window_mode mode, struct refusal *refusal);

/* In screen coordinates. As with a drag, a move may leave part of the window off the display. */
bool adjust_move(struct window *window, int x, int y, struct refusal *refusal);
bool adjust_resize(struct window *window, int width, int height, struct refusal *refusal);
bool adjust_display(struct window *window, struct display *display, struct refusal *refusal);

/* Its whole activity goes there. */
bool adjust_workspace(struct window *window, int number, struct refusal *refusal);

/*
 * Its open dialogs become secure with it. The user can lift what they or a rule have made secure,
 * but not what the app has.
 */
bool adjust_secure(struct window *window, bool secure, struct refusal *refusal);

/* A fraction above 0. */
void adjust_alpha(struct window *window, uint32_t alpha);

/* What the user has done to a window, for the next one that its surface shows. */
struct adjustments adjust_bequeath(const struct window *window);
