#include "client/views/object.h"

#include <stdlib.h>
#include <sys/eventfd.h>

#include "client/core/error.h"

void object_wake(struct fanlight_app *app)
{
	eventfd_write(app->wake_fd, 1);
}

void object_post(struct fanlight_app *app, struct object_post *post)
{
	pthread_mutex_lock(&app->posts_lock);
	wl_list_insert(app->posts.prev, &post->link);
	object_wake(app);
	pthread_mutex_unlock(&app->posts_lock);
}

void object_report(struct fanlight_app *app, const struct fanlight_error *mistake)
{
	struct object_post *post = calloc(1, sizeof(*post) + sizeof(*mistake));
	if (post) {
		post->mistake[0] = *mistake;
		object_post(app, post);
	}
}

void object_complain(const void *object, const char *message)
{
	struct fanlight_error error;
	error_invalid(&error, "%s", message);
	object_report(((const struct object *)object)->app, &error);
}

static bool check_thread(struct fanlight_app *app, struct fanlight_error *error)
{
	if (!pthread_equal(pthread_self(), app->thread)) {
		return error_set(error, FANLIGHT_RESULT_WRONG_THREAD, FANLIGHT_REASON_NONE,
		                 "only the thread that created the app may touch its views; "
		                 "use fanlight_app_post()");
	}
	if (!app->stirred && !app->in_turn) {
		object_wake(app);
	}
	app->stirred = true;
	return true;
}

bool object_check(const void *pointer, struct fanlight_error *error)
{
	const struct object *object = pointer;
	if (!object) {
		return error_invalid(error, "the object is NULL; did its creation fail?");
	}
	return check_thread(object->app, error) &&
	       (!object->dead || error_invalid(error, "the object has been destroyed"));
}

bool object_enter(const void *pointer)
{
	const struct object *object = pointer;
	struct fanlight_error error;
	if (object && !check_thread(object->app, &error)) {
		object_report(object->app, &error);
		return false;
	}
	return object && !object->dead;
}

bool object_check_structure(const void *object, struct fanlight_error *error)
{
	return object_check(object, error) &&
	       (!((const struct object *)object)->app->drawing ||
	        error_invalid(error,
	                      "views cannot come or go while a window is drawn; post the change"));
}

bool object_enter_structure(const void *object)
{
	struct fanlight_error error;
	if (!object_enter(object)) {
		return false;
	}
	bool ok = object_check_structure(object, &error);
	if (!ok) {
		object_report(((const struct object *)object)->app, &error);
	}
	return ok;
}

bool object_check_fanlight(const struct fanlight_app *app, const char *what,
                           struct fanlight_error *error)
{
	return app->fanlight || error_set(error, FANLIGHT_RESULT_UNSUPPORTED, FANLIGHT_REASON_NONE,
	                                  "%s is unsupported: the compositor is not Fanlight", what);
}

void *object_create(struct fanlight_context *context, size_t size,
                    void (*finish)(struct object *object))
{
	if (!context) {
		return NULL;
	}
	struct fanlight_app *app = context->owner->app;
	struct fanlight_error error;
	error_no_memory(&error);
	bool allowed =
		check_thread(app, &error) &&
		(!context->ended || error_invalid(&error, "the context's activity has finished"));
	struct object *object = allowed ? calloc(1, size) : NULL;
	if (!object) {
		object_report(app, &error);
		return NULL;
	}
	*object = (struct object){.app = app, .context = context, .finish = finish};
	wl_list_insert(&context->objects, &object->link);
	return object;
}

void object_set_tick(struct object *object, void (*tick)(struct object *object))
{
	object->tick = tick;
	wl_list_insert(object->app->tickers.prev, &object->tick_link);
}

void object_destroy(void *pointer)
{
	struct object *object = pointer;
	if (object && !object->dead) {
		object->dead = true;
		wl_list_remove(&object->link);
		wl_list_insert(&object->app->graveyard, &object->link);
		object->finish(object);
	}
}

void object_end_context(struct fanlight_context *context)
{
	context->ended = true;
	while (!wl_list_empty(&context->objects)) {
		struct object *newest = wl_container_of(context->objects.next, newest, link);
		object_destroy(newest);
	}
}

void object_free_dead(struct fanlight_app *app)
{
	struct object *object, *next;
	wl_list_for_each_safe (object, next, &app->graveyard, link) {
		if (object->tick) {
			wl_list_remove(&object->tick_link);
		}
		if (object->release) {
			object->release(object);
		}
		free(object);
	}
	wl_list_init(&app->graveyard);
}
