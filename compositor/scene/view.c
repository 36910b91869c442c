#include "compositor/scene/view.h"

#include <math.h>
#include <time.h>
#include <wlr/types/wlr_compositor.h>
#include <wlr/types/wlr_fractional_scale_v1.h>
#include <wlr/types/wlr_scene.h>
#include <wlr/types/wlr_xdg_shell.h>

#include "compositor/clients/connection.h"
#include "compositor/outputs/output.h"
#include "policy/model/stack.h"
#include "policy/overrides/adjust.h"
#include "policy/overrides/ruling.h"
#include "policy/showing/motion.h"
#include "policy/windows/display.h"
#include "policy/windows/window.h"
#include <wlr/util/log.h>

#define CAPTION_LINE 18 /* the height of the title, at a text scale of 1 */

/* How often a surface that is not shown may draw: enough to keep its toolkit alive. */
#define HIDDEN_FRAME_MS 100

/* How long a window is withheld, in real time, since it is the client that is waited for. */
#define FIRST_PICTURE_MS 250

/* The scene goes through all its nodes for each one that changes, unless it is switched off. */
#define CHANGES_WORTH_A_PAUSE 64

/* How long a kiosk's second window waits for a splash to go, or to be given its parent. */
#define LAST_CHANCE_MS 2000

struct views {
	struct server *server;
	struct hook hooks[2];
};

const char *view_title(const struct view *view)
{
	const char *title = view->role->title ? view->role->title(view) : NULL;
	return title ? title : "";
}

const char *view_app_id(const struct view *view)
{
	const char *app_id = view->role->app_id ? view->role->app_id(view) : NULL;
	return app_id ? app_id : "";
}

struct view *view_find_owner(struct wlr_surface *surface)
{
	for (int depth = 0; surface && depth <= LIMIT_NESTING; depth++) {
		surface = wlr_surface_get_root_surface(surface);
		const struct wlr_xdg_popup *xdg = wlr_xdg_popup_try_from_wlr_surface(surface);
		if (!xdg) {
			return surface->data;
		}
		surface = xdg->parent;
	}
	return NULL;
}

const char *view_tag(const struct view *view)
{
	const char *tag = view->role->tag ? view->role->tag(view) : NULL;
	return tag ? tag : "";
}

static struct window_names names_of_view(const struct view *view)
{
	return (struct window_names){view_app_id(view), view_title(view), view_tag(view)};
}

static struct window_names names_of(const struct window *window)
{
	return names_of_view(window->data);
}

static void report_rule(void *server, const struct package *package, const struct params *params,
                        const struct refusal *refusal)
{
	wlr_log(WLR_ERROR, "For a window of %s, %s", package->name, refusal->message);
	server_report_refusal(server, package, params, refusal);
}

static void reopen(void *data)
{
	struct view *view = data;
	view->reopening = NULL;
	view->role->reopen(view);
}

/* Not at once, because the removal has to be reported before the view takes another window. */
static void reopen_soon(struct view *view)
{
	if (!view->reopening && view->role->reopen) {
		view->reopening = wl_event_loop_add_idle(view->server->loop, reopen, view);
	}
}

/* What the rules may have changed, beside what the policy reports. */
static void follow_rules(void *owner, void *data)
{
	struct view *view = owner;
	if (view->barred) {
		reopen_soon(view);
	}
	view_refit(view);
}

void view_note_title(struct view *view)
{
	if (view->window) {
		ruling_review(view->window);
		wl_signal_emit(&view->server->events.title, view->window);
		server_settle(view->server);
	}
	follow_rules(view, NULL);
}

void view_close(struct view *view)
{
	if (view->role->close) {
		view->role->close(view);
	}
}

static int unstretch(int length, double stretch)
{
	return clamp((int64_t)(length / stretch), -4 * LIMIT_COORDINATE, 4 * LIMIT_COORDINATE);
}

struct wlr_box view_surface_box(const struct view *view, struct rect bounds)
{
	const struct wlr_scene_node *tree = &view->tree->node, *content = &view->content->node;
	return (struct wlr_box){
		unstretch(bounds.x - tree->x, view->stretch_x) - content->x,
		unstretch(bounds.y - tree->y, view->stretch_y) - content->y,
		unstretch(bounds.width, view->stretch_x),
		unstretch(bounds.height, view->stretch_y),
	};
}

/* The flag stretches a picture over all of its frame, and single mode keeps its shape. */
static struct fit fit_of(const struct view *view)
{
	const struct window *window = view->window;
	struct rect whole = {.width = window->frame.width, .height = window->frame.height};
	return (window->flags & FLAG_SCALED) && !wlr_box_empty(&view->geometry)
	           ? (struct fit){view->geometry.width, view->geometry.height, whole}
	           : window->fit;
}

/* Puts the geometry in the frame. A shadow may stick out, as long as the geometry itself fits. */
static void arrange(struct view *view)
{
	const struct window *window = view->window;
	struct fit fit = fit_of(view);
	bool scaled = fit.width > 0;
	struct rect frame =
		scaled ? fit.box : rect_inset(window->frame, (struct insets){.top = view->strip});
	struct wlr_box geometry = view->geometry;
	bool empty = frame.width <= 0 || frame.height <= 0;
	/* The frame's size before any stretch. */
	int width = scaled ? fit.width : frame.width;
	int height = scaled ? fit.height : frame.height;
	bool fullscreen = window->placement.mode == MODE_FULLSCREEN;
	int x = fullscreen && geometry.width < width ? (width - geometry.width) / 2 : 0;
	int y = fullscreen && geometry.height < height ? (height - geometry.height) / 2 : 0;
	y += view->strip;
	bool cut = scaled || geometry.width > width || geometry.height > height || view->strip ||
	           window_confined(window) || (window_is_held(window) && !window_is_caption(window));
	view->clip =
		cut ? (struct wlr_box){geometry.x, geometry.y, width, height} : (struct wlr_box){0};
	view->reach.known = false;
	view->stretch_x = empty ? 1 : (double)frame.width / width;
	view->stretch_y = empty ? 1 : (double)frame.height / height;

	wlr_scene_node_set_position(&view->tree->node, window->frame.x + fit.box.x,
	                            window->frame.y + fit.box.y);
	wlr_scene_node_set_position(&view->content->node, x - geometry.x, y - geometry.y);
	wlr_scene_node_set_position(&view->popups->node, x, y);
	if (display_is_fenced(window->policy)) {
		struct wlr_box fence = view_surface_box(view, window_bounds(window));
		struct wlr_box own = cut ? view->clip : fence;
		empty = !wlr_box_intersection(&view->clip, &own, &fence) || empty;
		cut = true;
	}
	wlr_scene_subsurface_tree_set_clip(&view->content->node, cut ? &view->clip : NULL);
	wlr_scene_node_set_enabled(&view->tree->node, window_visible(window) && !empty);
}

/* The scene tells a surface its scale only after the first frame, which would be blurred. */
static void announce_scale(struct view *view)
{
	const struct output *output = output_find(view->server, view->window->display->name);
	if (output) {
		wlr_fractional_scale_v1_notify_scale(view->surface, output->wlr->scale);
		wlr_surface_set_preferred_buffer_scale(view->surface, (int32_t)ceilf(output->wlr->scale));
	}
}

static bool is_in_place(const struct window *window)
{
	return !((const struct view *)window->data)->covered && !(window->change.what & CHANGE_STACK);
}

static void restack(struct view *view)
{
	struct window *below = stack_below(view->window);
	while (below && !is_in_place(below)) {
		below = stack_below(below);
	}
	if (below) {
		wlr_scene_node_place_above(&view->tree->node, &((struct view *)below->data)->tree->node);
	} else {
		wlr_scene_node_lower_to_bottom(&view->tree->node);
	}
}

static void count_change(struct server *server)
{
	if (++server->trees.changes == CHANGES_WORTH_A_PAUSE) {
		wlr_scene_node_set_enabled(&server->trees.windows->node, false);
	}
}

void view_end_changes(struct server *server)
{
	server->trees.changes = 0;
	wlr_scene_node_set_enabled(&server->trees.windows->node, true);
}

void view_set_covered(struct view *view, bool covered)
{
	struct wlr_scene_node *node = &view->tree->node;
	if (covered == view->covered) {
		return;
	}
	view->covered = covered;
	count_change(view->server);
	if (covered) {
		wlr_scene_node_reparent(node, view->server->trees.covered);
	} else {
		/* It arrives on top, where it must not be seen. */
		bool enabled = node->enabled;
		wlr_scene_node_set_enabled(node, false);
		wlr_scene_node_reparent(node, view->server->trees.windows);
		restack(view);
		wlr_scene_node_set_enabled(node, enabled);
	}
}

void view_count_preview(struct view *view, int change)
{
	view->previews += change;
	if (view->window && view->role->changed) {
		view->role->changed(view, 0);
	}
}

static void ask_for_a_frame(struct view *view)
{
	struct timespec now;
	clock_gettime(CLOCK_MONOTONIC, &now);
	wlr_surface_send_frame_done(view->surface, &now);
}

static int handle_frame_timer(void *data)
{
	struct view *view = data;
	wl_event_source_remove(view->frame_timer);
	view->frame_timer = NULL;
	ask_for_a_frame(view);
	return 0;
}

/* The scene answers frame callbacks only for what it shows. */
static void keep_frames_coming(struct view *view)
{
	if (view->tree->node.enabled || view->frame_timer ||
	    wl_list_empty(&view->surface->current.frame_callback_list)) {
		return;
	}
	view->frame_timer = wl_event_loop_add_timer(view->server->loop, handle_frame_timer, view);
	if (view->frame_timer) {
		wl_event_source_timer_update(view->frame_timer, HIDDEN_FRAME_MS);
	}
}

static void handle_window(void *owner, void *data)
{
	struct server_change *change = data;
	struct view *view = change->window->data;
	count_change(view->server);
	if (change->what & CHANGE_REMOVED) {
		view->adjusted = adjust_bequeath(change->window);
		view->window = NULL;
		wlr_scene_node_set_enabled(&view->tree->node, false);
	} else {
		if (change->what & CHANGE_ADDED) {
			announce_scale(view);
		}
		if (change->what & CHANGE_REOPEN) {
			reopen_soon(view);
		}
		view->was_shown |= window_visible(view->window);
		if ((change->what & CHANGE_STACK) && !view->covered) {
			restack(view);
		}
		if (change->what & (CHANGE_PARAMS | CHANGE_FRAME | CHANGE_CONFIGURE | CHANGE_VISIBILITY)) {
			arrange(view);
		}
	}
	keep_frames_coming(view);
	wl_signal_emit_mutable(&view->events.changed, change);
	if (view->role->changed) {
		view->role->changed(view, change->what);
	}
}

static void handle_settled(void *owner, void *data)
{
	view_end_changes(((struct views *)owner)->server);
}

void view_adopt(struct view *view, struct window *window)
{
	view->window = window;
	window->data = view;
	window_set_modal(window, view->modal);
}

bool view_add(struct view *view, const struct window_request *request, struct refusal *refusal)
{
	struct client *client = connection_client_of(view->surface->resource);
	return client ? view_add_for(view, client, request, refusal) : refusal_no_memory(refusal);
}

static void take_last_chance(struct alarm *alarm)
{
	struct view *view = wl_container_of(alarm, view, last_chance);
	if (view->barred && view->role->reopen) {
		view->role->reopen(view);
	}
	if (view->barred) {
		view_close(view);
	}
}

bool view_add_for(struct view *view, struct client *client, const struct window_request *request,
                  struct refusal *refusal)
{
	struct window_request adjusted = *request;
	adjusted.adjusted = view->adjusted;
	struct window_names names = names_of_view(view);
	struct window *window = ruling_add(client, &adjusted, &names, refusal);
	bool was_barred = view->barred;
	bool is_second = !window && request->plain && refusal->reason == REASON_EXISTS;
	view->barred = is_second || (!window && request->plain && refusal->reason == REASON_RULE);
	if (window) {
		view_adopt(view, window);
	} else if (is_second && was_barred) {
		return false;
	} else if (refusal->reason != REASON_RULE) {
		server_report_refusal(view->server, client->package, &request->params, refusal);
	} else if (!was_barred) {
		report_rule(view->server, client->package, &request->params, refusal);
	}
	/* Its toolkit must not wait for an answer. But one that was in use may hold the user's work. */
	if (is_second) {
		view->last_chance.ring = take_last_chance;
		clock_set_alarm(&view->server->clock, &view->last_chance,
		                server_now(view->server) + LAST_CHANCE_MS);
	} else if (view->barred && !was_barred && !view->was_shown) {
		view_close(view);
	}
	return window;
}

void view_remove(struct view *view)
{
	if (view->window) {
		window_remove(view->window, REMOVAL_REQUESTED);
		server_settle(view->server);
	}
}

void view_vacate(struct view *view)
{
	if (view->window) {
		motion_forgo(view->window);
		view_remove(view);
	}
}

/* An exit needs the buffers, and by the commit that follows this the scene has let go of them. */
static void handle_unmap(void *owner, void *data)
{
	struct view *view = owner;
	if (view->window && motion_leave(view->window, server_now(view->server))) {
		server_settle(view->server);
	}
}

bool view_may_be_captioned(const struct view *view)
{
	const struct window *window = view->window;
	return window && window_takes_caption(window) && policy_has_captions(window->policy) &&
	       !view->crowded_out;
}

int view_caption_height(const struct view *view)
{
	bool captioned =
		view_may_be_captioned(view) && window_wants_caption(view->window, view->decorated) &&
		view->window->placement.mode != MODE_FULLSCREEN && !(view->window->flags & FLAG_FULLSCREEN);
	double growth = view->server->options.config->shell.text_scale - 1;
	return captioned ? VIEW_CAPTION_HEIGHT + (growth > 0 ? (int)(growth * CAPTION_LINE) : 0) : 0;
}

struct rect view_shown_box(const struct view *view)
{
	return rect_inset(view->window->frame, (struct insets){.top = view->strip});
}

struct rect view_asked_box(const struct view *view)
{
	const struct window *window = view->window;
	int strip = view_caption_height(view), height = window->asked_height;
	return (struct rect){window->frame.x, window->frame.y + strip, window->asked_width,
	                     height ? clamp(height - strip, 1, height) : 0};
}

/* To the policy, the strip is a part of what the client draws. */
static struct content content_of(const struct view *view)
{
	struct content content = view->limits;
	content.drawn = view->surface->mapped && !view->withheld;
	content.width = view->geometry.width;
	content.height = clamp(view->geometry.height, 0, LIMIT_COORDINATE) + view->strip;
	if (view->strip) {
		content.min_height = clamp(content.min_height, 1, LIMIT_COORDINATE) + view->strip;
		if (content.max_height > 0) {
			content.max_height = clamp(content.max_height, 1, LIMIT_COORDINATE) + view->strip;
		}
	}
	return content;
}

void view_commit(struct view *view, struct wlr_box geometry, struct content limits)
{
	geometry.x = clamp(geometry.x, -LIMIT_COORDINATE, LIMIT_COORDINATE);
	geometry.y = clamp(geometry.y, -LIMIT_COORDINATE, LIMIT_COORDINATE);
	/* wlroots gives one that lies beside its surface a negative size, and aborts if told that. */
	geometry.width = clamp(geometry.width, 0, INT32_MAX);
	geometry.height = clamp(geometry.height, 0, INT32_MAX);
	int strip = view_caption_height(view);
	bool refitted = strip != view->strip;
	bool moved = refitted || !wlr_box_equal(&geometry, &view->geometry);
	view->geometry = geometry;
	view->limits = limits;
	view->strip = strip;
	if (view->window) {
		window_set_content(view->window, content_of(view));
		if (refitted) {
			window_configure_again(view->window);
		}
		if (moved) {
			arrange(view);
		}
		server_settle(view->server);
	}
	keep_frames_coming(view);
}

static int lose_patience(void *data)
{
	struct view *view = data;
	view_withhold(view, false);
	view_commit(view, view->geometry, view->limits);
	return 0;
}

void view_withhold(struct view *view, bool withheld)
{
	if (withheld && !view->withheld) {
		view->withheld = wl_event_loop_add_timer(view->server->loop, lose_patience, view);
		if (view->withheld) {
			wl_event_source_timer_update(view->withheld, FIRST_PICTURE_MS);
		}
	} else if (!withheld && view->withheld) {
		wl_event_source_remove(view->withheld);
		view->withheld = NULL;
	}
	if (withheld) {
		ask_for_a_frame(view);
	}
}

void view_commit_whole(struct view *view)
{
	const struct wlr_surface_state *state = &view->surface->current;
	view_commit(view, (struct wlr_box){0, 0, state->width, state->height}, (struct content){0});
}

void view_refit(struct view *view)
{
	if (view->window && view->strip != view_caption_height(view)) {
		/* The new height must not pass for the client's answer to the size that it is asked for. */
		view->limits.lagging = true;
		view_commit(view, view->geometry, view->limits);
	}
}

void view_set_decorated(struct view *view, bool decorated)
{
	view->decorated = decorated;
	view_refit(view);
}

void view_set_modal(struct view *view, bool modal)
{
	view->modal = modal;
	if (view->window) {
		window_set_modal(view->window, modal);
		server_settle(view->server);
	}
}

bool view_init(struct view *view, struct server *server, struct wlr_surface *surface,
               const struct view_role *role)
{
	*view = (struct view){.server = server, .role = role, .surface = surface};
	view->tree = wlr_scene_tree_create(server->trees.windows);
	if (!view->tree) {
		return false;
	}
	wlr_scene_node_set_enabled(&view->tree->node, false);
	/* Before the scene's own listener, which hides the content. */
	HOOK(view, &surface->events.unmap, handle_unmap);
	view->content = wlr_scene_subsurface_tree_create(view->tree, surface);
	view->popups = wlr_scene_tree_create(view->tree);
	if (!view->content || !view->popups) {
		UNHOOK(view);
		wlr_scene_node_destroy(&view->tree->node);
		return false;
	}
	HOOK(view, &server->events.config, follow_rules);
	view->tree->node.data = view;
	surface->data = view;
	wl_list_init(&view->look.link);
	wl_signal_init(&view->events.changed);
	wl_signal_init(&view->events.gesture);
	return true;
}

void view_finish(struct view *view)
{
	UNHOOK(view);
	view_remove(view);
	clock_set_alarm(&view->server->clock, &view->last_chance, TIME_NEVER);
	view_withhold(view, false);
	if (view->frame_timer) {
		wl_event_source_remove(view->frame_timer);
	}
	if (view->reopening) {
		wl_event_source_remove(view->reopening);
	}
	view->surface->data = NULL;
	wlr_scene_node_destroy(&view->tree->node);
}

bool view_start(struct server *server)
{
	struct views *views = SERVER_ADD_PART(server, struct views, NULL);
	if (!views) {
		return false;
	}
	views->server = server;
	server->policy->host.names_of = names_of;
	server->policy->host.rule_refused = report_rule;
	HOOK(views, &server->events.window, handle_window);
	HOOK(views, &server->events.settled, handle_settled);
	return true;
}
