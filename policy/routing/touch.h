/* Who gets a touch. A click is a touch by the pointer. */
#pragma once

#include "policy/state/state.h"

enum {
	TOUCH_POINTER = -1
}; /* the pointer's contact id; fingers have ids from 0 */

enum verdict {
	VERDICT_INSIDE, /* takes the touch */
	VERDICT_MODAL, /* takes the touch, though it is outside */
	VERDICT_HIDDEN,
	VERDICT_NOT_TOUCHABLE,
	VERDICT_OUTSIDE,
};

/* Why a touch does not reach the window that would take it. It never goes to the next one down. */
enum drop {
	DROP_NONE,
	DROP_OBSCURED,
	DROP_GUARDED,
	DROP_NOT_RESPONDING,
};

struct route {
	struct window *winner; /* the topmost window that would take the touch, or NULL */
	enum drop drop;
	const struct window *blame; /* for the drop */
};

/* What a window does with a touch that no window above it has taken. */
enum verdict touch_judge(const struct window *window, double x, double y);

struct route touch_route(struct policy *policy, double x, double y);

/* The window that a touch here would reach, or NULL. */
struct window *touch_target(struct policy *policy, double x, double y);

/* A contact begins, and brings the activity that it lands in to the front. */
void touch_down(struct policy *policy, int id, double x, double y);
void touch_move(struct policy *policy, int id, double x, double y);
void touch_up(struct policy *policy, int id);

/* In place of touch_up(), for a contact that was not meant, such as a palm. */
void touch_cancel(struct policy *policy, int id);

/* The contact with this id, or NULL if it is not down. */
struct contact *touch_contact(struct policy *policy, int id);

/*
 * Lets a contact that is held on the window move it or, given edges, resize it. False if the
 * window does not hold that contact.
 */
bool touch_begin_drag(struct window *window, int id, uint32_t edges);

/*
 * Lets a contact that drags data for the window's client take the window along, by a point in its
 * frame. False unless that is an activity's, and the user could move it, and the contact is free.
 */
bool touch_carry(struct window *window, int id, int x, int y);

/* Leaves what the contact carries where it is. */
void touch_put_down(struct policy *policy, int id);

/*
 * The app's top-level window that the user can seize at a point, whatever is modal. There is none
 * under the keyguard. In single mode there is only one that is too large, and only to move it.
 */
struct window *touch_window_at(struct policy *policy, double x, double y, bool to_move);

/* In place of touch_down(): the pointer moves the window, or resizes it by the nearest corner. */
void touch_seize(struct window *window, double x, double y, bool resize);

/* Takes contacts away from windows that can no longer be touched. */
void touch_settle(struct policy *policy);
