#include "compositor/roles/toplevel.h"

#include <stdlib.h>
#include <string.h>
#include <wlr/types/wlr_xdg_shell.h>

#include "compositor/base/compat.h"
#include "compositor/extension/extension.h"
#include "compositor/outputs/output.h"
#include "compositor/roles/toplevel_tag.h"
#include "compositor/scene/task_list.h"
#include "compositor/scene/view.h"
#include "compositor/seat/seat.h"
#include "policy/desktop/placement.h"
#include "policy/frames/layout.h"
#include "policy/overrides/offer.h"
#include "policy/routing/touch.h"
#include "policy/windows/window.h"

#define XDG_SHELL_VERSION 6
#define CAPABILITIES \
	(WLR_XDG_TOPLEVEL_WM_CAPABILITIES_MAXIMIZE | WLR_XDG_TOPLEVEL_WM_CAPABILITIES_FULLSCREEN | \
	 WLR_XDG_TOPLEVEL_WM_CAPABILITIES_MINIMIZE)

/* The most that Qt's own title bar and borders add to a window. */
#define DECORATION_MAX_WIDTH 16
#define DECORATION_MAX_HEIGHT 64

struct toplevels {
	struct server *server;
	struct hook hooks[1];
};

/* Lives as long as its wlr_xdg_toplevel. */
struct toplevel {
	struct view view;
	struct wlr_xdg_toplevel *xdg;
	/* wlroots forgets these at an unmap, but SDL on libdecor does not repeat them. */
	char *title, *app_id;
	bool extended; /* it has had a type, so it does not fall back to a plain window */
	bool has_drawn;
	bool is_dialog; /* it had a parent when it was last added, and takes its secrecy from that */
	uint32_t asked_modes; /* a bit for each that its client has ever asked for */
	struct hook hooks[11];
};

static uint32_t tiled_edges(enum window_mode mode)
{
	bool half = mode == MODE_LEFT_HALF || mode == MODE_RIGHT_HALF;
	return half ? EDGE_LEFT | EDGE_TOP | EDGE_RIGHT | EDGE_BOTTOM : 0;
}

/* A caption loses its shadow and its grips whenever its window's size is not the user's to set. */
static bool looks_maximized(const struct window *window)
{
	return window_is_caption(window) ? window->parent->placement.mode != MODE_NORMAL
	                                 : window->placement.mode == MODE_MAXIMIZED;
}

/* Whether the client has yet to draw for the last size that it was told. */
static bool is_lagging(const struct wlr_xdg_toplevel *xdg)
{
	return xdg->current.width != xdg->scheduled.width ||
	       xdg->current.height != xdg->scheduled.height;
}

/*
 * A size of 0 would leave it to the client, but GTK 3 then returns to the size before its last. So
 * a window that has been told a size for the normal mode is told the one that it has from then on.
 */
static struct rect size_to_tell(const struct toplevel *toplevel)
{
	const struct view *view = &toplevel->view;
	const struct wlr_xdg_toplevel_configure *told = &toplevel->xdg->scheduled;
	struct rect asked = view_asked_box(view);
	if (view->withheld && !asked.width && !asked.height) {
		return (struct rect){.width = told->width, .height = told->height};
	}
	bool follows_content = view->window->plain || view->window->placement.resized;
	if (asked.width || !follows_content || !view->window->content.drawn || !told->width ||
	    told->maximized || told->fullscreen || told->tiled) {
		return asked;
	}
	return is_lagging(toplevel->xdg)
	           ? (struct rect){.width = told->width, .height = told->height}
	           : (struct rect){.width = view->geometry.width, .height = view->geometry.height};
}

/* A toolkit that is told so stops drawing, which would freeze a preview. */
static bool is_suspended(const struct view *view)
{
	return window_is_put_away(view->window) && view->previews == 0;
}

static void configure(struct toplevel *toplevel)
{
	struct wlr_xdg_toplevel *xdg = toplevel->xdg;
	const struct window *window = toplevel->view.window;
	if (!xdg->base->initialized) {
		return;
	}
	wlr_xdg_toplevel_set_activated(xdg, window && window == window->policy->focus);
	if (!window) {
		return;
	}
	struct rect asked = size_to_tell(toplevel);
	wlr_xdg_toplevel_set_size(xdg, asked.width, asked.height);
	wlr_xdg_toplevel_set_maximized(xdg, looks_maximized(window));
	wlr_xdg_toplevel_set_fullscreen(xdg, window->placement.mode == MODE_FULLSCREEN);
	wlr_xdg_toplevel_set_tiled(xdg, tiled_edges(window->placement.mode));
	wlr_xdg_toplevel_set_suspended(xdg, is_suspended(&toplevel->view));
	wlr_xdg_toplevel_set_resizing(xdg, window->placement.resizing);
	struct rect area = layout_area(window);
	area = rect_inset(area, (struct insets){.top = view_caption_height(&toplevel->view)});
	wlr_xdg_toplevel_set_bounds(xdg, area.width, area.height);
}

static void changed(struct view *view, uint32_t what)
{
	struct toplevel *toplevel = wl_container_of(view, toplevel, view);
	if (view->window && ((what & (CHANGE_CONFIGURE | CHANGE_FOCUS)) ||
	                     is_suspended(view) != toplevel->xdg->scheduled.suspended)) {
		configure(toplevel);
	}
}

static const char *title(const struct view *view)
{
	const struct toplevel *toplevel = wl_container_of(view, toplevel, view);
	return toplevel->title;
}

static const char *app_id(const struct view *view)
{
	const struct toplevel *toplevel = wl_container_of(view, toplevel, view);
	return toplevel->app_id;
}

static const char *tag(const struct view *view)
{
	const struct toplevel *toplevel = wl_container_of(view, toplevel, view);
	return toplevel_tag_of(toplevel->xdg);
}

static void send_close(struct view *view)
{
	struct toplevel *toplevel = wl_container_of(view, toplevel, view);
	wlr_xdg_toplevel_send_close(toplevel->xdg);
}

static void reopen(struct view *view);
static void apply(struct view *view);

static const struct view_role role = {
	.changed = changed,
	.title = title,
	.app_id = app_id,
	.tag = tag,
	.close = send_close,
	.reopen = reopen,
	.apply = apply,
};

static void fill_requested_output(const struct wlr_xdg_toplevel *xdg, struct window *window)
{
	const struct wlr_output *wanted = xdg->requested.fullscreen_output;
	const struct output *output = wanted ? wanted->data : NULL;
	if (output && output->display) {
		placement_fill_display(window, output->display);
	}
}

static struct window *parent_window(const struct toplevel *toplevel)
{
	const struct wlr_xdg_toplevel *parent = toplevel->xdg->parent;
	const struct view *view = parent ? parent->base->surface->data : NULL;
	return view ? view->window : NULL;
}

static void add_plain(struct toplevel *toplevel)
{
	struct window_request request = window_plain_request(parent_window(toplevel));
	toplevel->is_dialog = request.dialog;
	struct refusal refusal;
	view_add(&toplevel->view, &request, &refusal);
}

/*
 * Told to draw a title bar as it opens, Qt takes the room for that out of the window's size, anew
 * at each showing. Such a window is told the size that it had, and is withheld until it has that.
 */
static void undo_shrinking(struct toplevel *toplevel, struct wlr_box geometry)
{
	struct view *view = &toplevel->view;
	struct wlr_xdg_toplevel *xdg = toplevel->xdg;
	bool had_drawn = toplevel->has_drawn;
	toplevel->has_drawn = view->surface->mapped;
	view_withhold(view, view->withheld && toplevel->has_drawn && is_lagging(xdg));
	if (had_drawn || !toplevel->has_drawn || !view->decorates_unasked || xdg->scheduled.width ||
	    xdg->scheduled.height) {
		return;
	}
	struct wlr_box last = extension_last_geometry(view);
	int64_t narrower = (int64_t)last.width - geometry.width;
	int64_t lower = (int64_t)last.height - geometry.height;
	if (narrower > 0 && narrower <= DECORATION_MAX_WIDTH && lower > 0 &&
	    lower <= DECORATION_MAX_HEIGHT) {
		wlr_xdg_toplevel_set_size(xdg, last.width, last.height);
		view_withhold(view, true);
	}
}

static void commit_content(struct toplevel *toplevel)
{
	struct wlr_xdg_toplevel *xdg = toplevel->xdg;
	struct window *window = toplevel->view.window;
	if (window && (xdg->base->initial_commit || (window->change.what & CHANGE_ADDED))) {
		placement_request(window, MODE_MAXIMIZED, xdg->requested.maximized);
		placement_request(window, MODE_FULLSCREEN, xdg->requested.fullscreen);
		fill_requested_output(xdg, window);
	}
	undo_shrinking(toplevel, compat_xdg_geometry(xdg->base));
	struct content limits = {
		.min_width = xdg->current.min_width,
		.min_height = xdg->current.min_height,
		.max_width = xdg->current.max_width,
		.max_height = xdg->current.max_height,
		.lagging = is_lagging(xdg),
	};
	view_commit(&toplevel->view, compat_xdg_geometry(xdg->base), limits);
}

/* Gives it the window that it should have by now: a plain one, its extension's, or none. */
static void choose_window(struct toplevel *toplevel, enum extension_cue cue)
{
	struct view *view = &toplevel->view;
	bool was_extended = toplevel->extended;
	enum extension_claim claim = extension_claim(view, cue);
	toplevel->extended = claim == CLAIM_NONE ? was_extended : claim == CLAIM_TYPED;
	if (!toplevel->extended && !toplevel->xdg->base->initialized) {
		view_remove(view);
	} else if (!toplevel->extended && (cue == CUE_SHOW || was_extended)) {
		view_vacate(view);
		add_plain(toplevel);
	}
	extension_apply(view, cue);
	commit_content(toplevel);
}

static void handle_commit(void *owner, void *data)
{
	struct toplevel *toplevel = owner;
	struct wlr_xdg_surface *base = toplevel->xdg->base;
	if (base->initial_commit && orphan_take_secret(&toplevel->view)) {
		toplevel->view.adjusted.secrecy = SECRECY_KEPT;
	}
	choose_window(toplevel, base->initial_commit ? CUE_SHOW : CUE_COMMIT);
	if (base->initial_commit) {
		bool has_menu = policy_has_captions(toplevel->view.server->policy);
		wlr_xdg_toplevel_set_wm_capabilities(
			toplevel->xdg,
			CAPABILITIES | (has_menu ? WLR_XDG_TOPLEVEL_WM_CAPABILITIES_WINDOW_MENU : 0));
		configure(toplevel);
	}
}

static void reopen(struct view *view)
{
	struct toplevel *toplevel = wl_container_of(view, toplevel, view);
	if (!toplevel->extended && toplevel->xdg->base->initialized) {
		view_vacate(view);
		add_plain(toplevel);
		apply(view);
	}
}

static void apply(struct view *view)
{
	struct toplevel *toplevel = wl_container_of(view, toplevel, view);
	if (toplevel->xdg->base->initialized) {
		choose_window(toplevel, CUE_APPLY);
	}
}

/* A window never changes its activity, so one that names its parent late is added anew. */
static void handle_set_parent(void *owner, void *data)
{
	struct toplevel *toplevel = owner;
	const struct window *window = toplevel->view.window;
	const struct window *parent = parent_window(toplevel);
	bool is_apart =
		parent && window && window->plain && window_activity(parent) != window_activity(window);
	if (parent && window_activity(parent) && (is_apart || toplevel->view.barred)) {
		reopen(&toplevel->view);
	}
}

static void keep_name(char **kept, const char *name)
{
	char *copy = name ? strdup(name) : NULL;
	if (copy) {
		free(*kept);
		*kept = copy;
	}
}

static void handle_set_title(void *owner, void *data)
{
	struct toplevel *toplevel = owner;
	keep_name(&toplevel->title, toplevel->xdg->title);
	keep_name(&toplevel->app_id, toplevel->xdg->app_id);
	view_note_title(&toplevel->view);
}

static void request_mode(struct toplevel *toplevel, enum window_mode mode, bool on)
{
	struct window *window = toplevel->view.window;
	toplevel->asked_modes |= (uint32_t)on << mode;
	/* As it opens, GTK 4 leaves modes that it never asked for: a rule's, or a remembered one. */
	if (window && (window->content.drawn || (toplevel->asked_modes >> mode & 1))) {
		placement_request(window, mode, on);
		fill_requested_output(toplevel->xdg, window);
		server_settle(toplevel->view.server);
	} else {
		configure(toplevel);
	}
}

static void handle_request_maximize(void *owner, void *data)
{
	struct toplevel *toplevel = owner;
	const struct window *window = toplevel->view.window;
	bool on = toplevel->xdg->requested.maximized;
	if (window && window_is_caption(window)) {
		placement_set_mode(window->parent, on ? MODE_MAXIMIZED : MODE_NORMAL);
	}
	request_mode(toplevel, MODE_MAXIMIZED, on);
}

static void handle_request_fullscreen(void *owner, void *data)
{
	struct toplevel *toplevel = owner;
	request_mode(toplevel, MODE_FULLSCREEN, toplevel->xdg->requested.fullscreen);
}

static void handle_request_minimize(void *owner, void *data)
{
	struct view *view = &((struct toplevel *)owner)->view;
	if (view->window && window_activity(view->window)) {
		task_list_minimize(view);
	}
}

static void begin_drag(struct toplevel *toplevel, uint32_t serial, uint32_t edges)
{
	struct view *view = &toplevel->view;
	int contact = 0;
	if (view->window && seat_find_contact(view->server->seat, serial, &contact) &&
	    touch_begin_drag(view->window, contact, edges)) {
		server_settle(view->server);
	}
}

static void handle_request_move(void *owner, void *data)
{
	const struct wlr_xdg_toplevel_move_event *event = data;
	begin_drag(owner, event->serial, 0);
}

static void handle_request_resize(void *owner, void *data)
{
	const struct wlr_xdg_toplevel_resize_event *event = data;
	if (event->edges) {
		begin_drag(owner, event->serial, event->edges);
	}
}

/* It opens at the press. An app that chose the place could put an item under the next click. */
static void handle_request_menu(void *owner, void *data)
{
	const struct view *view = &((struct toplevel *)owner)->view;
	const struct wlr_xdg_toplevel_show_window_menu_event *event = data;
	struct window *window = view->window;
	struct server_menu menu = {0};
	if (window && offer_may_be_asked(window) &&
	    seat_claim_press(view->server->seat, window, event->serial, &menu.x, &menu.y)) {
		menu.window = window_is_caption(window) ? window->parent : window;
		wl_signal_emit(&view->server->events.menu, &menu);
	}
}

static void handle_destroy(void *owner, void *data)
{
	struct toplevel *toplevel = owner;
	UNHOOK(toplevel);
	view_finish(&toplevel->view);
	if (toplevel->view.adjusted.secrecy == SECRECY_KEPT && !toplevel->is_dialog) {
		orphan_leave_secret(&toplevel->view);
	}
	free(toplevel->title);
	free(toplevel->app_id);
	free(toplevel);
}

static void handle_new_toplevel(void *owner, void *data)
{
	struct toplevels *toplevels = owner;
	struct wlr_xdg_toplevel *xdg = data;
	struct toplevel *toplevel = calloc(1, sizeof(*toplevel));
	if (!toplevel || !view_init(&toplevel->view, toplevels->server, xdg->base->surface, &role)) {
		free(toplevel);
		wl_resource_post_no_memory(xdg->resource);
		return;
	}
	toplevel->xdg = xdg;
	HOOK(toplevel, &xdg->base->surface->events.commit, handle_commit);
	HOOK(toplevel, &xdg->events.set_title, handle_set_title);
	HOOK(toplevel, &xdg->events.set_app_id, handle_set_title);
	HOOK(toplevel, &xdg->events.set_parent, handle_set_parent);
	HOOK(toplevel, &xdg->events.request_maximize, handle_request_maximize);
	HOOK(toplevel, &xdg->events.request_fullscreen, handle_request_fullscreen);
	HOOK(toplevel, &xdg->events.request_minimize, handle_request_minimize);
	HOOK(toplevel, &xdg->events.request_move, handle_request_move);
	HOOK(toplevel, &xdg->events.request_resize, handle_request_resize);
	HOOK(toplevel, &xdg->events.request_show_window_menu, handle_request_menu);
	HOOK(toplevel, &xdg->events.destroy, handle_destroy);
}

bool toplevel_start(struct server *server)
{
	struct toplevels *toplevels = SERVER_ADD_PART(server, struct toplevels, NULL);
	server->xdg_shell = wlr_xdg_shell_create(server->display, XDG_SHELL_VERSION);
	if (!toplevels || !server->xdg_shell) {
		return false;
	}
	toplevels->server = server;
	HOOK(toplevels, &server->xdg_shell->events.new_toplevel, handle_new_toplevel);
	return true;
}
