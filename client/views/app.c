/* Connects the app, and follows its permissions. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "client/core/error.h"
#include "client/views/caret.h"
#include "client/views/input.h"
#include "client/views/loop.h"
#include "client/views/metrics.h"
#include "client/views/text.h"

/* A permission request that has no answer yet. */
struct question {
	struct object object;
	struct fanlight_request *request;
	fanlight_permission_func answered;
	void *data;
};

static void handle_permission(void *data, struct fanlight *fanlight,
                              enum fanlight_permission permission,
                              enum fanlight_permission_state state)
{
	struct fanlight_app *app = data;
	if (app->on_permission) {
		app->on_permission(app->permission_data, permission,
		                   state == FANLIGHT_PERMISSION_STATE_GRANTED);
	}
}

bool fanlight_app_has_permission(const struct fanlight_app *app,
                                 enum fanlight_permission permission)
{
	return app &&
	       fanlight_get_permission(app->fanlight, permission) == FANLIGHT_PERMISSION_STATE_GRANTED;
}

static void finish_question(struct object *object)
{
	fanlight_request_cancel(((struct question *)object)->request);
}

static void handle_answer(void *data, enum fanlight_permission permission, bool granted)
{
	struct question *question = data;
	question->request = NULL;
	object_destroy(question);
	if (question->answered) {
		question->answered(question->data, permission, granted);
	}
}

bool fanlight_app_request_permission(struct fanlight_app *app, enum fanlight_permission permission,
                                     fanlight_permission_func answered, void *data,
                                     struct fanlight_error *error)
{
	if (!object_check(app, error) ||
	    !object_check_fanlight(app, "asking for a permission", error)) {
		return false;
	}
	struct question *question = object_create(&app->context, sizeof(*question), finish_question);
	if (!question) {
		return error_no_memory(error);
	}
	question->answered = answered;
	question->data = data;
	question->request =
		fanlight_request_permission(app->fanlight, permission, handle_answer, question, error);
	if (!question->request) {
		object_destroy(question);
	}
	return question->request;
}

void fanlight_app_on_permission(struct fanlight_app *app, fanlight_permission_func func, void *data)
{
	if (object_enter(app)) {
		app->on_permission = func;
		app->permission_data = data;
	}
}

void fanlight_app_on_error(struct fanlight_app *app, fanlight_error_func func, void *data)
{
	if (object_enter(app)) {
		app->on_error = func;
		app->error_data = data;
	}
}

static bool connect_app(struct fanlight_app *app, struct fanlight_error *error)
{
	if (!metrics_start(app)) {
		return error_no_memory(error);
	}
	if (!plain_globals_bind(&app->globals, app->display)) {
		if (wl_display_get_error(app->display)) {
			return error_disconnected(error, app->display);
		}
		return error_set(error, FANLIGHT_RESULT_UNSUPPORTED, FANLIGHT_REASON_NONE,
		                 "the compositor does not offer xdg-shell and shared memory");
	}
	if (!input_start(app) || !caret_start(app)) {
		return error_no_memory(error);
	}
	struct fanlight_error cause;
	app->fanlight = fanlight_connect(app->display, &cause);
	if (app->fanlight) {
		static const struct fanlight_listener listener = {.permission_changed = handle_permission};
		fanlight_set_listener(app->fanlight, &listener, app);
	} else if (cause.result != FANLIGHT_RESULT_UNSUPPORTED) {
		return error_copy(error, &cause);
	}
	/* So that the displays and the seat's devices are there before the first window is. */
	wl_display_roundtrip(app->display);
	return true;
}

struct fanlight_app *fanlight_app_create(const char *app_id, struct fanlight_error *error)
{
	struct wl_display *display = wl_display_connect(NULL);
	if (!display) {
		error_set(error, FANLIGHT_RESULT_DISCONNECTED, FANLIGHT_REASON_NONE,
		          "cannot connect to a Wayland compositor (%s); is WAYLAND_DISPLAY set?",
		          strerror(errno));
		return NULL;
	}
	struct fanlight_app *app = calloc(1, sizeof(*app));
	if (!app) {
		wl_display_disconnect(display);
		error_no_memory(error);
		return NULL;
	}
	app->object.app = app;
	app->context.owner = &app->object;
	app->thread = pthread_self();
	app->display = display;
	app->text_scale = 1;
	app->id = text_for_wire(app_id ? app_id : program_invocation_short_name);
	wl_list_init(&app->context.objects);
	wl_list_init(&app->roots);
	if (!(loop_init(app) || error_no_memory(error)) || !connect_app(app, error)) {
		fanlight_app_destroy(app);
		return NULL;
	}
	return app;
}

void fanlight_app_destroy(struct fanlight_app *app)
{
	if (!object_enter(app)) {
		return;
	}
	if (app->in_turn || app->context.ended) {
		object_complain(app, "an app cannot be destroyed from its own callback; make it quit");
		return;
	}
	object_end_context(&app->context);
	loop_finish(app);
	g_clear_object(&app->pango);
	fanlight_disconnect(app->fanlight);
	plain_globals_finish(&app->globals);
	wl_display_disconnect(app->display);
	g_free(app->id);
	free(app);
}

struct fanlight_context *fanlight_app_get_context(struct fanlight_app *app)
{
	return app ? &app->context : NULL;
}

struct fanlight_app *fanlight_context_get_app(const struct fanlight_context *context)
{
	return context ? context->owner->app : NULL;
}

struct wl_display *fanlight_app_get_display(const struct fanlight_app *app)
{
	return app ? app->display : NULL;
}

struct fanlight *fanlight_app_get_fanlight(const struct fanlight_app *app)
{
	return app ? app->fanlight : NULL;
}
