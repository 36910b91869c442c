/* The window manager: adds, updates and removes the views that are windows. */
#include <string.h>

#include "client/core/error.h"
#include "client/core/params.h"
#include "client/views/input.h"
#include "client/views/text.h"
#include "xdg-shell-client-protocol.h"

static bool is_application(enum fanlight_type type)
{
	return type >= 1 && type <= 99;
}

static bool is_sub_window(enum fanlight_type type)
{
	return type >= 1000 && type <= 1999;
}

static void handle_removed(void *data, struct fanlight_window *window, enum fanlight_removal cause)
{
	root_close(data);
}

static void handle_outside(void *data, struct fanlight_window *window, double x, double y)
{
	struct root *root = data;
	if (!root->dying) {
		view_broadcast(root->tree.top, FANLIGHT_WINDOW_OUTSIDE_TOUCH);
	}
}

static void handle_gesture(void *data, struct fanlight_window *window,
                           const struct fanlight_gesture *gesture)
{
	input_follow_gesture(data, gesture);
}

static const struct fanlight_window_listener window_listener = {
	.removed = handle_removed,
	.outside = handle_outside,
	.gesture = handle_gesture,
};

static const char *token_of(const struct fanlight_context *context, enum fanlight_type type)
{
	if (is_sub_window(type)) {
		const struct root *main_root = root_of(context->main_view);
		return main_root && main_root->window ? fanlight_window_get_token(main_root->window) : NULL;
	}
	return is_application(type) ? context->token : NULL;
}

static bool add_window(struct root *root, struct fanlight_params params,
                       struct fanlight_error *error)
{
	if (!params.token) {
		params.token = token_of(root->object.context, params.type);
	}
	root->parent_token = is_sub_window(params.type) ? g_strdup(params.token) : NULL;
	root->window =
		fanlight_window_add(root->object.app->fanlight, root->toplevel.surface, &params, error);
	if (root->window) {
		fanlight_window_set_listener(root->window, &window_listener, root);
	}
	return root->window;
}

static bool add_plain_window(struct root *root, struct fanlight_error *error)
{
	if (!is_application(root->params.type)) {
		return object_check_fanlight(root->object.app, "this type of window", error);
	}
	if (!root->object.context->main_view) {
		return error_set(error, FANLIGHT_RESULT_BAD_APP_TOKEN, FANLIGHT_REASON_MISSING,
		                 "token null is not valid; is your activity running?");
	}
	wl_surface_commit(root->toplevel.surface);
	return true;
}

static bool add(struct root *root, struct fanlight_params params, struct fanlight_error *error)
{
	return root->object.app->fanlight ? add_window(root, params, error)
	                                  : add_plain_window(root, error);
}

/* An activity's first window is its task and the bounds of its dialogs, so none may come before. */
static bool is_early(const struct fanlight_context *context, const struct fanlight_params *params)
{
	return context->main_view && !root_of(context->main_view) && is_application(params->type) &&
	       params->type != FANLIGHT_TYPE_APPLICATION_STARTING &&
	       (!params->token || g_strcmp0(params->token, context->token) == 0);
}

static struct root *oldest_waiting(const struct fanlight_context *context)
{
	struct root *root;
	wl_list_for_each_reverse (root, &context->owner->app->roots, link) {
		if (root->waits && root->object.context == context) {
			return root;
		}
	}
	return NULL;
}

/* Closing a window calls the program, which may close any other. */
static void add_waiting(const struct fanlight_context *context)
{
	for (struct root *root; (root = oldest_waiting(context));) {
		struct fanlight_error error;
		struct fanlight_params params = root->params;
		params.display = root->display;
		root->waits = false;
		root_describe(root);
		if (!add(root, params, &error)) {
			object_report(root->object.app, &error);
			root_close(root);
		}
	}
}

bool fanlight_wm_add_view(struct fanlight_view *view, const struct fanlight_params *params,
                          struct fanlight_error *error)
{
	struct fanlight_params whole;
	if (!object_check_structure(view, error) || !params_read(&whole, params, error)) {
		return false;
	}
	if (view->tree && root_of(view)->dying) {
		root_close(root_of(view));
		return fanlight_wm_add_view(view, params, error);
	}
	if (view->tree) {
		return error_set(error, FANLIGHT_RESULT_ALREADY_ADDED, FANLIGHT_REASON_EXISTS,
		                 "the view has already been added; update it, or remove it first");
	}
	if (view->parent) {
		return error_invalid(error, "the view is in a container; take it out of that first");
	}
	const struct fanlight_context *context = view->object.context;
	struct fanlight_display_metrics metrics = fanlight_context_get_display_metrics(context);
	struct root *root = root_create(view, &whole);
	if (!root) {
		return error_invalid(error, "the view's context has ended");
	}
	root->metrics = metrics;
	root->resizable = view == context->main_view;
	root->waits = is_early(context, &whole);
	root->display = root->waits ? g_strdup(whole.display) : NULL;
	if (!root->waits && !add(root, whole, error)) {
		object_destroy(root);
		return false;
	}
	if (view == context->main_view) {
		add_waiting(context);
	}
	view_broadcast(view, FANLIGHT_WINDOW_ATTACHED);
	return true;
}

static struct root *find_added(struct fanlight_view *view, bool dying_too,
                               struct fanlight_error *error)
{
	struct root *root = view->tree ? root_of(view) : NULL;
	if (!root || (root->dying && !dying_too)) {
		error_set(error, FANLIGHT_RESULT_NOT_ADDED, FANLIGHT_REASON_NONE,
		          "the view is not attached to the window manager; add it first");
		return NULL;
	}
	return root;
}

bool fanlight_wm_update_view_layout(struct fanlight_view *view,
                                    const struct fanlight_params *params,
                                    struct fanlight_error *error)
{
	struct fanlight_params whole;
	struct root *root = object_check(view, error) ? find_added(view, false, error) : NULL;
	if (!root || !params_read(&whole, params, error)) {
		return false;
	}
	if (whole.type != root->params.type) {
		return error_set(error, FANLIGHT_RESULT_INVALID_TYPE, FANLIGHT_REASON_FIXED,
		                 "a window's type cannot change; remove the view and add it again");
	}
	/* At once, not with the next frame: a window that is covered gets no frames. */
	if (root->window && !fanlight_window_update(root->window, &whole, error)) {
		return false;
	}
	root_set_params(root, &whole);
	return true;
}

bool fanlight_wm_remove_view(struct fanlight_view *view, struct fanlight_error *error)
{
	struct root *root = object_check(view, error) ? find_added(view, true, error) : NULL;
	if (root && !root->dying) {
		root->dying = true;
		root->dies_this_turn = !root->object.app->in_turn;
	}
	return root;
}

bool fanlight_wm_remove_view_immediate(struct fanlight_view *view, struct fanlight_error *error)
{
	struct root *root = object_check_structure(view, error) ? find_added(view, true, error) : NULL;
	if (root) {
		root_close(root);
	}
	return root;
}

struct fanlight_params *fanlight_wm_get_params_sized(const struct fanlight_view *view,
                                                     struct fanlight_params *params, size_t size)
{
	const struct root *root = root_of(view);
	struct fanlight_params ours = root ? root->params : fanlight_params_default();
	ours.struct_size = MIN(size, sizeof(ours));
	return params ? memcpy(params, &ours, ours.struct_size) : NULL;
}

const struct fanlight_window *fanlight_wm_get_window(const struct fanlight_view *view)
{
	const struct root *root = root_of(view);
	return root ? root->window : NULL;
}

void fanlight_wm_set_title(struct fanlight_view *view, const char *title)
{
	if (object_enter(view)) {
		g_free(view->title);
		view->title = text_for_wire(title);
		if (view->tree) {
			xdg_toplevel_set_title(root_of(view)->toplevel.xdg_toplevel, view->title);
		}
	}
}
