/*
 * A window's life: add, update, draw and remove. Until its removal is reported, a window or token
 * may still be passed to these, which then do nothing.
 */
#pragma once

#include "policy/windows/admission.h"

/* A toolkit enforces its own dialogs' modality, and lets the user move their parents. */
#define FLAGS_OF_PLAIN_WINDOWS (FLAG_NOT_TOUCH_MODAL | FLAG_SPLIT_TOUCH)

/* What an ordinary toplevel asks for. With a parent, it joins that window's activity. */
struct window_request window_plain_request(const struct window *parent);

/* NULL, with `refusal` filled in, if the window may not be added. */
struct window *window_add(struct client *client, const struct window_request *request,
                          struct refusal *refusal);

/* Applies new parameters whole, or refuses them whole. */
bool window_update(struct window *window, const struct params *params, struct refusal *refusal);

void window_set_content(struct window *window, struct content content);

/* A modal dialog keeps the keyboard from the windows below it in its activity. */
void window_set_modal(struct window *window, bool modal);

/* For a host that has changed how much of the frame is the client's to draw. */
void window_configure_again(struct window *window);

/* Works out again all that depends on the permissions of the window's package. */
void window_reconsider(struct window *window);
void window_reconsider_family(struct window *window); /* and its sub-windows */

/* Removes a window and its sub-windows. */
void window_remove(struct window *window, enum removal why);

/* Ends an activity, a toast's token or a system token, and removes its windows. */
void window_revoke_token(struct token *token);
