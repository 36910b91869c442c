/* An activity's life, from create to destroy. */
#include <xkbcommon/xkbcommon-keysyms.h>

#include "client/core/error.h"
#include "client/core/listener.h"
#include "client/views/decor.h"
#include "client/views/fitting.h"
#include "client/views/root.h"

#define DEFAULT_WIDTH 560
#define DEFAULT_HEIGHT 400

struct fanlight_activity {
	struct object object;
	struct fanlight_context context;
	struct fanlight_token *token; /* NULL on another compositor */
	struct decor decor;
	struct fanlight_params params;
	bool resumed, has_had_keyboard;
	bool launched; /* its window was added */
	struct fanlight_activity_listener listener;
	void *data;
};

static void set_resumed(struct fanlight_activity *activity, bool resumed)
{
	if (resumed == activity->resumed) {
		return;
	}
	activity->resumed = resumed;
	decor_set_active(&activity->decor, resumed);
	if (resumed) {
		LISTENER_CALL(activity, resume, activity);
	} else {
		LISTENER_CALL(activity, pause, activity);
	}
}

static void handle_resumed(void *data, struct fanlight_token *token)
{
	set_resumed(data, true);
}

static void handle_paused(void *data, struct fanlight_token *token)
{
	set_resumed(data, false);
}

static void handle_revoked(void *data, struct fanlight_token *token)
{
	object_destroy(data);
}

static const struct fanlight_token_listener token_listener = {
	.revoked = handle_revoked,
	.resumed = handle_resumed,
	.paused = handle_paused,
};

/* Without a token, the keyboard is the only sign of being in front. */
static void follow_keyboard(struct object *object)
{
	struct fanlight_activity *activity = (struct fanlight_activity *)object;
	bool in_front = false;
	struct root *root;
	wl_list_for_each (root, &object->app->roots, link) {
		in_front |= root->object.context == &activity->context && root->tree.has_keyboard;
	}
	if (in_front || activity->has_had_keyboard) {
		activity->has_had_keyboard = true;
		set_resumed(activity, in_front);
	}
}

static void handle_window(void *data, struct fanlight_view *view, enum fanlight_window_event event)
{
	struct fanlight_activity *activity = data;
	switch (event) {
	case FANLIGHT_WINDOW_ATTACHED:
		LISTENER_CALL(activity, attach, activity);
		break;
	case FANLIGHT_WINDOW_DETACHED:
		LISTENER_CALL(activity, detach, activity);
		object_destroy(activity);
		break;
	case FANLIGHT_WINDOW_FOCUSED:
	case FANLIGHT_WINDOW_UNFOCUSED:
		LISTENER_CALL(activity, focus, activity, event == FANLIGHT_WINDOW_FOCUSED);
		break;
	case FANLIGHT_WINDOW_CLOSE_REQUESTED:
		object_destroy(activity);
		break;
	default:
		break;
	}
}

static bool handle_key(void *data, struct fanlight_view *view, const struct fanlight_key *key)
{
	struct fanlight_activity *activity = data;
	if (activity->listener.key && activity->listener.key(activity->data, activity, key)) {
		return true;
	}
	if (key->keysym == XKB_KEY_XF86Back) {
		object_destroy(activity);
	}
	return key->keysym == XKB_KEY_XF86Back;
}

static bool handle_touch(void *data, struct fanlight_view *view, const struct fanlight_touch *touch)
{
	struct fanlight_activity *activity = data;
	return activity->listener.touch && activity->listener.touch(activity->data, activity, touch);
}

static void finish(struct object *object)
{
	struct fanlight_activity *activity = (struct fanlight_activity *)object;
	set_resumed(activity, false);
	if (root_of(activity->decor.view)) {
		root_close(root_of(activity->decor.view));
	}
	LISTENER_CALL(activity, destroy, activity);
	object_end_context(&activity->context);
	fanlight_token_destroy(activity->token);
	activity->context.token = NULL;
	object->app->activity_ended |= activity->launched;
}

static bool prepare(struct fanlight_activity *activity, const char *title,
                    struct fanlight_error *error)
{
	struct fanlight *fanlight = activity->object.app->fanlight;
	struct fanlight_context *context = &activity->context;
	context->owner = &activity->object;
	wl_list_init(&context->objects);
	if (!fanlight) {
		object_set_tick(&activity->object, follow_keyboard);
	} else if ((activity->token = fanlight_token_start_activity(fanlight, error))) {
		context->token = fanlight_token_get_string(activity->token);
		fanlight_token_set_listener(activity->token, &token_listener, activity);
	} else {
		return false;
	}
	if (!decor_init(&activity->decor, context)) {
		return error_no_memory(error);
	}
	context->main_view = activity->decor.view;
	context->main_params = &activity->params;
	decor_set_title(&activity->decor, title);
	fanlight_view_on_window(activity->decor.view, handle_window, activity);
	fanlight_view_on_key(activity->decor.view, handle_key, activity);
	fanlight_view_on_touch(activity->decor.view, handle_touch, activity);

	activity->params = fanlight_params_default();
	activity->params.type = FANLIGHT_TYPE_BASE_APPLICATION;
	activity->params.flags = FANLIGHT_FLAG_SPLIT_TOUCH;
	activity->params.width = DEFAULT_WIDTH;
	activity->params.height = DEFAULT_HEIGHT;
	activity->params.soft_input = FANLIGHT_SOFT_INPUT_RESIZE;
	return true;
}

static bool still_runs(const struct fanlight_activity *activity, struct fanlight_error *error)
{
	return !activity->object.dead ||
	       error_set(error, FANLIGHT_RESULT_APP_EXITING, FANLIGHT_REASON_NONE,
	                 "the activity was finished while it started");
}

static bool launch(struct fanlight_activity *activity, struct fanlight_error *error)
{
	LISTENER_CALL(activity, create, activity);
	if (!still_runs(activity, error)) {
		return false;
	}
	set_resumed(activity, true);
	return still_runs(activity, error) &&
	       fanlight_wm_add_view(activity->decor.view, &activity->params, error) &&
	       still_runs(activity, error);
}

struct fanlight_activity *
fanlight_activity_start_sized(struct fanlight_app *app, const char *title,
                              const struct fanlight_activity_listener *listener, size_t size,
                              void *data, struct fanlight_error *error)
{
	if (!object_check_structure(app, error)) {
		return NULL;
	}
	struct fanlight_activity *activity = object_create(&app->context, sizeof(*activity), finish);
	if (!activity) {
		error_no_memory(error);
		return NULL;
	}
	if (prepare(activity, title, error)) {
		listener_copy(&activity->listener, sizeof(activity->listener), listener, size);
		activity->data = data;
		activity->launched = launch(activity, error);
		activity->context.main_params = NULL;
	}
	if (!activity->launched) {
		object_destroy(activity);
		return NULL;
	}
	return activity;
}

void fanlight_activity_finish(struct fanlight_activity *activity)
{
	if (object_enter_structure(activity)) {
		object_destroy(activity);
	}
}

void fanlight_activity_set_content_view(struct fanlight_activity *activity,
                                        struct fanlight_view *view)
{
	if (object_enter_structure(activity) && view_replace_child(activity->decor.content, view) &&
	    !activity->object.dead) {
		LISTENER_CALL(activity, content_changed, activity);
	}
}

void fanlight_activity_set_title(struct fanlight_activity *activity, const char *title)
{
	if (object_enter(activity)) {
		decor_set_title(&activity->decor, title);
	}
}

struct fanlight_context *fanlight_activity_get_context(struct fanlight_activity *activity)
{
	return activity ? &activity->context : NULL;
}

const char *fanlight_activity_get_token(const struct fanlight_activity *activity)
{
	return activity ? activity->context.token : NULL;
}

struct fanlight_view *fanlight_activity_get_decor_view(const struct fanlight_activity *activity)
{
	return activity ? activity->decor.view : NULL;
}

struct fanlight_params *fanlight_activity_get_params(struct fanlight_activity *activity)
{
	return activity ? &activity->params : NULL;
}

void fanlight_private_activity_suit_fingers(struct fanlight_activity *activity)
{
	const struct decor *decor = &activity->decor;
	fanlight_view_set_visible(decor->minimize, false);
	fanlight_view_set_visible(decor->maximize, false);
	fanlight_view_set_size(decor->close, FITTING_TARGET, FITTING_TARGET);
	fanlight_view_set_size(decor->close->parent, FANLIGHT_SIZE_MATCH_PARENT, FITTING_TARGET);
}
