/*
 * A surface that can be a window, whatever its protocol. The view mirrors its window's place in the
 * stack, frame and visibility into the scene. A file in roles/ embeds it and speaks to the client.
 */
#pragma once

#include <wlr/util/box.h>

#include "compositor/server/server.h"
#include "policy/windows/admission.h"

#define VIEW_CAPTION_HEIGHT 40

struct view;

/* Any member may be NULL. */
struct view_role {
	/* The policy changed the window; `what` is a set of enum change_bit. */
	void (*changed)(struct view *view, uint32_t what);
	const char *(*title)(const struct view *view);
	const char *(*app_id)(const struct view *view);
	const char *(*tag)(const struct view *view);
	void (*close)(struct view *view);
	/* Removes its plain window, if it has one, and asks for one anew. */
	void (*reopen)(struct view *view);
	/* Does about its layout parameters what a commit would. */
	void (*apply)(struct view *view);
	/* It has had input. In place of an xdg ping; must not change the policy at once. */
	void (*probe)(struct view *view);
};

/* The numbers are the protocol's. */
enum view_phase {
	VIEW_DOWN,
	VIEW_MOVE,
	VIEW_UP,
	VIEW_CANCEL,
};

struct view_gesture {
	enum view_phase phase;
	int id;
	double x, y;
	uint32_t obscured; /* enum obscured */
};

#define VIEW_ICON_SIDE 48
#define VIEW_ICON_NAME_SIZE 256

/* What a client has chosen to stand for one window. Nothing vouches for it. */
struct view_icon {
	char name[VIEW_ICON_NAME_SIZE]; /* in the icon theme; printable, and never a path; or empty */
	int side; /* at most VIEW_ICON_SIDE; 0 if it has no picture */
	uint32_t pixels[]; /* premultiplied ARGB */
};

struct view {
	struct server *server;
	const struct view_role *role;
	struct wlr_surface *surface; /* its `data` is the view */
	struct window *window; /* NULL unless added; its `data` is the view */
	struct wlr_box geometry; /* the part of the surface that is the window, without its shadow */
	struct content limits; /* as last committed */
	bool decorated; /* its client draws no title bar */
	bool decorates_unasked; /* its client named no mode, and was told to draw its own */
	bool modal; /* as its toolkit hints */
	bool crowded_out; /* the shell had too many captions to draw one more */
	const struct view_icon *icon; /* or NULL; roles/toplevel_icon.c owns it */
	bool icon_due; /* the shell has yet to hear of it */
	int strip; /* the height that is kept for a caption, at the top of the frame */

	struct wlr_scene_tree
		*tree; /* at the corner of the frame, or of the picture if that is scaled */
	struct wlr_scene_tree *content;
	struct wlr_scene_tree *popups; /* at the geometry's corner */
	struct wlr_box clip; /* the part of the surface that is shown; empty for all of it */
	double stretch_x, stretch_y; /* from the tree's corner; 1 unless the window is scaled */
	struct {
		struct shade *dim, *backdrop; /* NULL until they are needed */
		double dim_amount;
		bool posed; /* its buffers are not as the scene would have them */
		struct wl_list link;
	} look; /* scene/appearance.c's */
	bool covered; /* its tree is among server.trees.covered */
	struct {
		struct rect box; /* around all that it draws */
		bool known; /* from a survey by scene/cover.c until the next change */
	} reach;
	int previews; /* that show it; see scene/preview.h */
	bool is_task;
	uint32_t task_id; /* for as long as it is one, and in the signal that ends that */
	bool was_shown;
	struct wl_event_source *withheld; /* a timer, while what it has drawn does not count yet */
	bool barred; /* a rule or a kiosk keeps it from having a window */
	struct alarm last_chance; /* for one that a kiosk has refused */
	struct adjustments adjusted; /* what the user had done to its last window */
	struct wl_event_source *frame_timer, *reopening;

	struct {
		struct wl_signal changed; /* struct server_change */
		struct wl_signal gesture; /* struct view_gesture */
	} events;
	struct hook hooks[2];
};

bool view_start(struct server *server);

bool view_init(struct view *view, struct server *server, struct wlr_surface *surface,
               const struct view_role *role);

/* Removes the window, if there is one. */
void view_finish(struct view *view);

/* Asks the policy for a window. The caller settles, usually through view_commit(). */
bool view_add(struct view *view, const struct window_request *request, struct refusal *refusal);

/* The same in the name of a guest of the surface's connection. */
bool view_add_for(struct view *view, struct client *client, const struct window_request *request,
                  struct refusal *refusal);

/* Takes a window that was added for the view in another way. */
void view_adopt(struct view *view, struct window *window);

/* Removes the window, if there is one, and settles. */
void view_remove(struct view *view);

/* The same with no exit, for a view that is about to get another window. */
void view_vacate(struct view *view);

/*
 * Before a commit: whether to keep a new window out of view, in wait for a picture of the size that
 * it is asked for. The wait ends by itself if none comes.
 */
void view_withhold(struct view *view, bool withheld);

/* Tells the policy what the client has committed, and settles. `limits` has the size's bounds. */
void view_commit(struct view *view, struct wlr_box geometry, struct content limits);

/* The same for a role that has neither a geometry nor limits. */
void view_commit_whole(struct view *view);

/* Says whether the client leaves its title bar to us, and settles. See shell/captions.h. */
void view_set_decorated(struct view *view, bool decorated);

/* Passes on the hint, to later windows of the view too, and settles. */
void view_set_modal(struct view *view, bool modal);

/* Makes or takes back the room for a caption, once the shell or single mode has come or gone. */
void view_refit(struct view *view);

/*
 * Where the window's own picture belongs in the layout, which is below any caption, and the size to
 * draw it at. A width or height of 0 leaves that to the client.
 */
struct rect view_asked_box(const struct view *view);

/* The part of the frame that is below any caption. */
struct rect view_shown_box(const struct view *view);

/* Whether the shell looks after its title bar, if its client draws none. */
bool view_may_be_captioned(const struct view *view);

/* The height of the caption that the window gets with its next commit, or 0. */
int view_caption_height(const struct view *view);

/* Takes its tree out of the scene, or puts it back in its place. */
void view_set_covered(struct view *view, bool covered);

/* After a series of those calls, during which the scene may have been switched off. */
void view_end_changes(struct server *server);

/* A preview of it has begun or ended. */
void view_count_preview(struct view *view, int change);

/* A part of the layout, as the view's surface sees it. */
struct wlr_box view_surface_box(const struct view *view, struct rect bounds);

/* The view that a surface is, or hangs from through popups and subsurfaces. NULL if none. */
struct view *view_find_owner(struct wlr_surface *surface);

/* Never NULL, but they may hold any bytes. */
const char *view_title(const struct view *view);
const char *view_app_id(const struct view *view);
const char *view_tag(const struct view *view);

/* One of those has changed. It settles. */
void view_note_title(struct view *view);

/* Asks the client to close the window. */
void view_close(struct view *view);
