/*
 * libfanlight-views: activities, dialogs, popups, toasts and floating views, in a few lines.
 *
 *     static void on_create(void *data, struct fanlight_activity *activity)
 *     {
 *         struct fanlight_context *context = fanlight_activity_get_context(activity);
 *         fanlight_activity_set_content_view(activity, fanlight_text_create(context, "Hello"));
 *     }
 *
 *     struct fanlight_app *app = fanlight_app_create("org.example.Hello", &error);
 *     struct fanlight_activity_listener listener = {.create = on_create};
 *     fanlight_activity_start(app, "Hello", &listener, NULL, &error);
 *     fanlight_app_run(app, &error);
 *     fanlight_app_destroy(app);
 *
 * Ownership. Everything is made from a context, the app's or an activity's, and is freed with it,
 * so a small program destroys only its app. An object may be destroyed earlier, from any callback,
 * its own included. Only a draw or measure function may not add, remove or destroy views. Strings,
 * parameters and listeners are copied.
 *
 * Errors. A function that can fail returns NULL or false and fills in `error`, which may be NULL.
 * Nothing aborts. Any function takes NULL for its object, and then does nothing or fails. A mistake
 * in a call that has no `error` goes to the app's error callback.
 *
 * Threads. An app belongs to the thread that made it. A call from another changes nothing and is
 * FANLIGHT_RESULT_WRONG_THREAD, except for fanlight_app_post() and fanlight_app_quit(). Getters
 * are not checked.
 *
 * Other compositors. Activities and their dialogs open as plain windows. Other window types,
 * popups, toasts and permission requests fail with FANLIGHT_RESULT_UNSUPPORTED.
 *
 * Lengths are logical pixels. Colours are 0xAARRGGBB.
 */
#pragma once

#include <fanlight/activity.h>
#include <fanlight/app.h>
#include <fanlight/dialog.h>
#include <fanlight/view.h>
