/* The app: its loop, contexts, permissions and window manager. Include <fanlight/views.h>. */
#pragma once

#include <fanlight/fanlight.h>

#ifdef __cplusplus
extern "C" {
#endif

struct fanlight_app;
struct fanlight_context;
struct fanlight_view;

typedef void (*fanlight_func)(void *data);

/* Connects to the compositor. `app_id` labels the windows; it has no part in the app's package. */
struct fanlight_app *fanlight_app_create(const char *app_id, struct fanlight_error *error);

/* Finishes the activities and frees everything. From a callback, use fanlight_app_quit(). */
void fanlight_app_destroy(struct fanlight_app *app);

/* The application context. It has no token, so it suits overlays and toasts but not dialogs. */
struct fanlight_context *fanlight_app_get_context(struct fanlight_app *app);
struct fanlight_app *fanlight_context_get_app(const struct fanlight_context *context);

/* The connections underneath, which stay the app's. The second is NULL on another compositor. */
struct wl_display *fanlight_app_get_display(const struct fanlight_app *app);
struct fanlight *fanlight_app_get_fanlight(const struct fanlight_app *app);

typedef void (*fanlight_error_func)(void *data, const struct fanlight_error *error);

/* Runs on the loop for each mistake that no caller was told of. By default it prints a line. */
void fanlight_app_on_error(struct fanlight_app *app, fanlight_error_func func, void *data);

/*
 * The display and the locale
 */

struct fanlight_display_metrics {
	int32_t width, height; /* in logical pixels, as it is turned, with the bars */
	double scale; /* the display's pixels to one of those */
};

/*
 * The display of an activity's window. Before that is added, the one that its parameters name;
 * else, and for the application context, the first. With no display at all the size is 0 and the
 * scale 1.
 */
struct fanlight_display_metrics
fanlight_context_get_display_metrics(const struct fanlight_context *context);

/* The display of the view's window, or else its context's. See FANLIGHT_WINDOW_DISPLAY_CHANGED. */
struct fanlight_display_metrics fanlight_view_get_display_metrics(const struct fanlight_view *view);

/* How the user's language is written, by the first of LANGUAGE, LC_ALL, LC_MESSAGES and LANG. */
enum fanlight_layout_direction fanlight_locale_get_direction(void);

/*
 * Multiplies the size of all text, by 0.5 to 4. A view with a fixed height grows by as much as
 * the lines in it need, and text in a fixed square keeps its size.
 */
void fanlight_app_set_text_scale(struct fanlight_app *app, double scale);
double fanlight_app_get_text_scale(const struct fanlight_app *app);

/*
 * The loop
 */

/*
 * Runs until fanlight_app_quit(), until an activity finishes and leaves the app without a window,
 * or until SIGINT or SIGTERM unless the program handles those. False if the connection fails.
 */
bool fanlight_app_run(struct fanlight_app *app, struct fanlight_error *error);

/* Ends fanlight_app_run() after this turn. Safe from any thread and from a signal handler. */
void fanlight_app_quit(struct fanlight_app *app);

/* For a loop of your own: call fanlight_app_dispatch() whenever this descriptor is readable. */
int fanlight_app_get_fd(const struct fanlight_app *app);

/* Runs one turn, and never waits for events. False if the connection has failed. */
bool fanlight_app_dispatch(struct fanlight_app *app, struct fanlight_error *error);

/* Whether fanlight_app_run() would return now. */
bool fanlight_app_is_quitting(const struct fanlight_app *app);

/* Runs `func` in the loop's next turn, in order. Safe from any thread. False if memory is short. */
bool fanlight_app_post(struct fanlight_app *app, fanlight_func func, void *data);

/* A timer or a descriptor that the loop waits for. */
struct fanlight_source;

/* A timer that is not running yet. */
struct fanlight_source *fanlight_timer_create(struct fanlight_context *context, fanlight_func func,
                                              void *data);

/* Makes it fire once, `ms` from now, in place of any earlier start. A negative time stops it. */
void fanlight_timer_start(struct fanlight_source *timer, int64_t ms);

/* Calls `func` whenever `fd` is readable or has hung up. Keep `fd` open while it is watched. */
struct fanlight_source *fanlight_watch_create(struct fanlight_context *context, int fd,
                                              fanlight_func func, void *data);

void fanlight_source_destroy(struct fanlight_source *source);

/*
 * Permissions
 */

typedef void (*fanlight_permission_func)(void *data, enum fanlight_permission permission,
                                         bool granted);

bool fanlight_app_has_permission(const struct fanlight_app *app,
                                 enum fanlight_permission permission);

/* Asks the user if need be. `answered`, which may be NULL, runs once, from the loop. */
bool fanlight_app_request_permission(struct fanlight_app *app, enum fanlight_permission permission,
                                     fanlight_permission_func answered, void *data,
                                     struct fanlight_error *error);

/* Runs whenever the state of a permission changes, whoever changed it. */
void fanlight_app_on_permission(struct fanlight_app *app, fanlight_permission_func func,
                                void *data);

/*
 * The window manager
 */

/*
 * Shows a view that has no parent as a window, and waits for the compositor's answer. A refusal
 * leaves the view as it was. A view that is a window already is FANLIGHT_RESULT_ALREADY_ADDED.
 *
 * If `params` has no token, the view's context fills it in: an activity gives its own to an
 * application type, and its main window's to a sub-window. The application context has none.
 *
 * An application window that comes before its activity's own, as in create, is added right after
 * that. If it is refused then, it is detached again and the app's error callback hears why.
 */
bool fanlight_wm_add_view(struct fanlight_view *view, const struct fanlight_params *params,
                          struct fanlight_error *error);

/* Changes anything but type, token and display. FANLIGHT_RESULT_NOT_ADDED if it is no window. */
bool fanlight_wm_update_view_layout(struct fanlight_view *view,
                                    const struct fanlight_params *params,
                                    struct fanlight_error *error);

/*
 * Marks the window as dying: it gets no more input, and goes in the loop's next turn. Adding the
 * view again before that completes the removal first. The view itself lives on.
 */
bool fanlight_wm_remove_view(struct fanlight_view *view, struct fanlight_error *error);

/* Removes the window before it returns, even a dying one. */
bool fanlight_wm_remove_view_immediate(struct fanlight_view *view, struct fanlight_error *error);

struct fanlight_params *fanlight_wm_get_params_sized(const struct fanlight_view *view,
                                                     struct fanlight_params *params, size_t size);

/* The parameters of the window that holds the view, without token and display, or the defaults. */
static inline struct fanlight_params *fanlight_wm_get_params(const struct fanlight_view *view,
                                                             struct fanlight_params *params)
{
	return fanlight_wm_get_params_sized(view, params, sizeof(*params));
}

/*
 * The window that holds the view, for libfanlight's getters: its frame, insets and token. NULL if
 * there is none yet, or on another compositor.
 */
const struct fanlight_window *fanlight_wm_get_window(const struct fanlight_view *view);

/* Names a window in lists of windows. It may be set before the view is added. */
void fanlight_wm_set_title(struct fanlight_view *view, const char *title);

#ifdef __cplusplus
}
#endif
