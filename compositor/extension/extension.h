/*
 * The life of a fanlight_window_v1: the surface that it is on, and the windows that it adds or
 * follows there. window_requests.c fills in what the client asks for.
 */
#pragma once

#include <wlr/util/addon.h>

#include "compositor/clients/gate.h"
#include "compositor/extension/orphan.h"
#include "compositor/scene/view.h"
#include "policy/overrides/lasting.h"

#define TYPE_ORDINARY 0 /* of a lasting window */

/* Owned by its resource. */
struct extension {
	struct server *server;
	struct wl_resource *resource;
	bool lasting; /* from create_window */

	struct params pending;
	char *token, *display;
	struct extension *parent;
	struct wl_list children, link; /* those whose parent it is */
	bool asks_permission, pinned;
	bool dirty; /* `pending` has changed since it was applied */
	bool displaced; /* and so has what only an add reads */
	bool secure; /* as of the last commit, or of an apply since */

	struct wlr_surface *surface; /* may be NULL */
	struct wlr_addon addon; /* lets the surface find us */
	struct orphan orphan;
	struct view *view; /* NULL unless added */
	bool stopped; /* rejected, or removed by the policy: a commit is no add */
	bool was_removed;
	struct keepsake keepsake;
	struct wlr_box last_geometry; /* of its last window that was drawn */
	struct gate gate; /* while it lacks a permission */
	struct wl_event_source *retry;
	struct hook hooks[3];
};

enum extension_cue {
	CUE_SHOW, /* a toplevel's initial commit */
	CUE_COMMIT,
	CUE_APPLY,
};

enum extension_claim {
	CLAIM_NONE,
	CLAIM_ORDINARY, /* it follows the toplevel's plain window */
	CLAIM_TYPED, /* it adds the toplevel's window, if any */
};

/* `surface` is NULL for a lasting one. */
void extension_init(struct extension *extension, struct server *server,
                    struct wl_resource *resource, struct wlr_surface *surface);
void extension_finish(struct extension *extension);

/* Its client has been told so, and may give the surface another. */
bool extension_is_spent(const struct extension *extension);

/* Each may be NULL. */
void extension_set_surface(struct extension *extension, struct wlr_surface *surface);
void extension_set_parent(struct extension *extension, struct extension *parent);

void extension_set_pinned(struct extension *extension, bool pinned);

/* Has the role apply the parameters, if the surface is a toplevel. */
void extension_apply_now(struct extension *extension);

/* What the view's client had drawn when it last hid this window. Empty if that is not known. */
struct wlr_box extension_last_geometry(const struct view *view);

/* A toplevel calls these two in turn, and in between sees to its plain window. It settles. */
enum extension_claim extension_claim(struct view *view, enum extension_cue cue);
void extension_apply(struct view *view, enum extension_cue cue);
