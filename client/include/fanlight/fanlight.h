/*
 * libfanlight gives any wl_surface a window type, flags, a token and a place, and posts toasts.
 *
 *     struct fanlight_error error;
 *     struct fanlight *fanlight = fanlight_connect(display, &error);
 *     struct fanlight_params params = fanlight_params_default();
 *     params.type = FANLIGHT_TYPE_APPLICATION_OVERLAY;
 *     params.width = params.height = 64;
 *     if (!fanlight || !fanlight_window_add(fanlight, surface, &params, &error)) {
 *         fprintf(stderr, "%s\n", error.message);
 *     }
 *
 * The rules of the window model are in fanlight-window-v1.xml and fanlight-toast-v1.xml.
 *
 * Events. The library has no loop. Callbacks run when the app or its toolkit dispatches the
 * display's default queue, and never inside a call to this library. Use it from the thread that
 * dispatches that queue. A function that "waits" makes a round trip on a queue of its own.
 *
 * Errors. A function that can fail returns NULL or false and fills in `error`, which may be NULL.
 *
 * Ownership. The app owns its display and surfaces. It destroys each object that it gets from here
 * before it disconnects the display, in any order, and may do so inside the object's own callbacks.
 * Destroying NULL does nothing. Parameters and listeners are copied. Strings and structs passed to
 * a callback last until it returns.
 *
 * Listeners. Any member may be NULL, and a NULL listener stops all callbacks.
 *
 * Compatibility. Listeners and fanlight_params grow at their end, and the inline functions here
 * tell the library which size the app was compiled with. Bindings for other languages call the
 * *_sized functions. The other structs never change. Expect enum values that have no name yet.
 */
#pragma once

#include <fanlight/enums.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

struct wl_display;
struct wl_surface;

/* Why something failed. It owns no memory, and can be copied. */
struct fanlight_error {
	enum fanlight_result result;
	enum fanlight_reason reason;
	char message[512]; /* an English sentence that says what to do */
};

/*
 * The connection
 */

struct fanlight;

/* Waits for the package and its permissions. Another compositor is FANLIGHT_RESULT_UNSUPPORTED. */
struct fanlight *fanlight_connect(struct wl_display *display, struct fanlight_error *error);

/* Cancels open permission requests. Windows, tokens, toasts and the display live on. */
void fanlight_disconnect(struct fanlight *fanlight);

/* Who the compositor takes this app for. The string lasts as long as `fanlight`. */
const char *fanlight_get_package(const struct fanlight *fanlight);

/*
 * Permissions
 */

struct fanlight_listener {
	void (*permission_changed)(void *data, struct fanlight *fanlight,
	                           enum fanlight_permission permission,
	                           enum fanlight_permission_state state);
};

void fanlight_set_listener_sized(struct fanlight *fanlight,
                                 const struct fanlight_listener *listener, size_t size, void *data);

static inline void fanlight_set_listener(struct fanlight *fanlight,
                                         const struct fanlight_listener *listener, void *data)
{
	fanlight_set_listener_sized(fanlight, listener, sizeof(*listener), data);
}

/* The state as of the last dispatch. A permission that the compositor does not know is denied. */
enum fanlight_permission_state fanlight_get_permission(const struct fanlight *fanlight,
                                                       enum fanlight_permission permission);

struct fanlight_request;

typedef void (*fanlight_request_func)(void *data, enum fanlight_permission permission,
                                      bool granted);

/*
 * Prompts the user if the state is "ask", and calls `answered`, which may be NULL, once the matter
 * is settled. The request frees itself just before that call; keep it only to cancel it.
 */
struct fanlight_request *fanlight_request_permission(struct fanlight *fanlight,
                                                     enum fanlight_permission permission,
                                                     fanlight_request_func answered, void *data,
                                                     struct fanlight_error *error);

/* Drops the callback of a request that has no answer yet. The prompt stays. */
void fanlight_request_cancel(struct fanlight_request *request);

/*
 * Activities and system tokens
 */

struct fanlight_token;

struct fanlight_token_listener {
	/* The compositor ended the token and removed its windows. */
	void (*revoked)(void *data, struct fanlight_token *token);
	/* The activity came to the front, or left it. */
	void (*resumed)(void *data, struct fanlight_token *token);
	void (*paused)(void *data, struct fanlight_token *token);
};

/* Starts an activity, and waits for the token that its application windows need. */
struct fanlight_token *fanlight_token_start_activity(struct fanlight *fanlight,
                                                     struct fanlight_error *error);

/* Waits for a token of a system type. Needs FANLIGHT_PERMISSION_SYSTEM. */
struct fanlight_token *fanlight_token_create(struct fanlight *fanlight, enum fanlight_type type,
                                             struct fanlight_error *error);

void fanlight_token_set_listener_sized(struct fanlight_token *token,
                                       const struct fanlight_token_listener *listener, size_t size,
                                       void *data);

static inline void fanlight_token_set_listener(struct fanlight_token *token,
                                               const struct fanlight_token_listener *listener,
                                               void *data)
{
	fanlight_token_set_listener_sized(token, listener, sizeof(*listener), data);
}

/* The secret for fanlight_params.token, here or in another process. Lasts as long as `token`. */
const char *fanlight_token_get_string(const struct fanlight_token *token);

/* Finishes the activity or gives up the token, which removes every window added with it. */
void fanlight_token_destroy(struct fanlight_token *token);

/*
 * Windows
 */

/* What a window is and where it goes. Always start from fanlight_params_default(). */
struct fanlight_params {
	size_t struct_size;
	/* An activity's, a parent window's, a toast's or a system token. Only the add reads it. */
	const char *token;
	/* A wl_output's name, or NULL to leave the choice. Only the add reads it. */
	const char *display;
	/* Fixed once the window is added. */
	enum fanlight_type type;
	uint32_t flags; /* FANLIGHT_FLAG_* */
	/* Logical pixels, FANLIGHT_SIZE_MATCH_PARENT or FANLIGHT_SIZE_WRAP_CONTENT. */
	int32_t width, height;
	uint32_t gravity; /* FANLIGHT_GRAVITY_* */
	/* The offset from the edges that gravity pulls to. */
	int32_t x, y;
	enum fanlight_layout_direction layout_direction;
	enum fanlight_soft_input soft_input;
	/* Hides other packages' overlays while this window is visible. */
	bool hide_overlays;
	/* Added to x and y, as shares of the container's size, from -2000 to 2000. */
	double horizontal_margin, vertical_margin;
	double alpha; /* from 0 to 1 */
	double dim_amount; /* from 0 to 1, for FANLIGHT_FLAG_DIM_BEHIND */
	/* For fanlight_window_create(): prompts for the type's permission, and appears if granted. */
	bool ask_permission;
};

/* An opaque application window that fills its container, and has no token yet. */
static inline struct fanlight_params fanlight_params_default(void)
{
#ifdef __cplusplus
	struct fanlight_params params = {};
#else
	struct fanlight_params params = {0};
#endif
	params.struct_size = sizeof(params);
	params.type = FANLIGHT_TYPE_APPLICATION;
	params.width = FANLIGHT_SIZE_MATCH_PARENT;
	params.height = FANLIGHT_SIZE_MATCH_PARENT;
	params.alpha = 1;
	params.dim_amount = 1;
	return params;
}

/* The type of a lasting window that stays the toolkit's own, with its caption and its place. */
#define FANLIGHT_TYPE_ORDINARY ((enum fanlight_type)0)

/* For fanlight_window_create(): an ordinary window, as large as its toolkit makes it. */
static inline struct fanlight_params fanlight_params_ordinary(void)
{
	struct fanlight_params params = fanlight_params_default();
	params.type = FANLIGHT_TYPE_ORDINARY;
	params.width = FANLIGHT_SIZE_WRAP_CONTENT;
	params.height = FANLIGHT_SIZE_WRAP_CONTENT;
	return params;
}

/* The same for an overlay that asks for its permission, and takes no keys and no other touches. */
static inline struct fanlight_params fanlight_params_overlay(uint32_t gravity, int32_t x, int32_t y)
{
	struct fanlight_params params = fanlight_params_ordinary();
	params.type = FANLIGHT_TYPE_APPLICATION_OVERLAY;
	params.flags = FANLIGHT_FLAG_NOT_FOCUSABLE;
	params.gravity = gravity;
	params.x = x;
	params.y = y;
	params.ask_permission = true;
	return params;
}

/* Where a window is, in screen coordinates. */
struct fanlight_frame {
	int32_t x, y, width, height;
};

/* How far the bars, and from the bottom the on-screen keyboard, reach into the frame. */
struct fanlight_insets {
	int32_t left, top, right, bottom, keyboard;
};

#define FANLIGHT_GESTURE_POINTER (-1)

/* A finger or a pressed pointer. Its screen coordinates hold still while the window moves. */
struct fanlight_gesture {
	enum fanlight_gesture_phase phase;
	int32_t id; /* the wl_touch id, or FANLIGHT_GESTURE_POINTER */
	double x, y;
	uint32_t flags; /* FANLIGHT_GESTURE_FLAG_*, as of the down */
};

enum fanlight_window_state {
	FANLIGHT_WINDOW_STATE_PENDING, /* attached, and not answered yet */
	FANLIGHT_WINDOW_STATE_ADDED,
	FANLIGHT_WINDOW_STATE_REJECTED,
	FANLIGHT_WINDOW_STATE_REMOVED,
};

struct fanlight_window;

struct fanlight_window_listener {
	/* The answer to fanlight_window_attach(): one or the other. */
	void (*added)(void *data, struct fanlight_window *window);
	void (*rejected)(void *data, struct fanlight_window *window,
	                 const struct fanlight_error *error);
	/* The window keeps the parameters that it had. */
	void (*update_rejected)(void *data, struct fanlight_window *window,
	                        const struct fanlight_error *error);
	/*
	 * The compositor removed the window. fanlight_window_remove() does not call this. One that its
	 * toolkit has hidden is removed as requested, and is `added` again when it is shown.
	 */
	void (*removed)(void *data, struct fanlight_window *window, enum fanlight_removal cause);
	void (*frame)(void *data, struct fanlight_window *window, const struct fanlight_frame *frame);
	void (*insets)(void *data, struct fanlight_window *window,
	               const struct fanlight_insets *insets);
	/* FANLIGHT_HIDDEN_BY_NONE means visible. */
	void (*visibility)(void *data, struct fanlight_window *window,
	                   enum fanlight_hidden_by hidden_by);
	void (*focus)(void *data, struct fanlight_window *window, bool focused);
	/* With FANLIGHT_FLAG_WATCH_OUTSIDE_TOUCH. At 0, 0 if another package's window was touched. */
	void (*outside)(void *data, struct fanlight_window *window, double x, double y);
	/* Comes just before the wl_touch or wl_pointer event that it describes. */
	void (*gesture)(void *data, struct fanlight_window *window,
	                const struct fanlight_gesture *gesture);
	/* The answer to fanlight_window_set_pinned(), and what the user does about it later. */
	void (*pinned)(void *data, struct fanlight_window *window, bool pinned);
};

/*
 * Makes a lasting window: the way for a toolkit's surface. It neither commits nor waits, and may
 * come before or after the toolkit shows the window.
 *
 * - It lasts through hiding and showing, which the listener hears as `removed` and `added`.
 * - Any of its parameters can be updated at any time, the type too.
 * - Without a token it finds its own: in its parent, or else in an activity of its own.
 * - Once rejected, it is added when it is shown again, changed, or granted what it lacked.
 *
 * `surface` may be NULL until fanlight_window_set_surface().
 */
struct fanlight_window *fanlight_window_create(struct fanlight *fanlight,
                                               struct wl_surface *surface,
                                               const struct fanlight_params *params,
                                               struct fanlight_error *error);

/* The same for an ordinary window that is black in captures, or that stays above other apps. */
struct fanlight_window *fanlight_window_create_secure(struct fanlight *fanlight,
                                                      struct wl_surface *surface,
                                                      struct fanlight_error *error);
struct fanlight_window *fanlight_window_create_pinned(struct fanlight *fanlight,
                                                      struct wl_surface *surface,
                                                      struct fanlight_error *error);

/*
 * For a lasting window whose toolkit destroys the surface to hide it: gives it the new one, before
 * that has a buffer, or NULL while there is none. Without this call the compositor knows the new
 * surface by its title, and keeps all new windows of the app secure while a secure one is hidden.
 */
void fanlight_window_set_surface(struct fanlight_window *window, struct wl_surface *surface);

/* The window in which a lasting sub-window or dialog finds its token, or NULL. */
void fanlight_window_set_parent(struct fanlight_window *window, struct fanlight_window *parent);

/* Needs FANLIGHT_PERMISSION_PIN and the app in front. A refusal goes to `update_rejected`. */
void fanlight_window_set_pinned(struct fanlight_window *window, bool pinned);

/*
 * Adds a surface that has the xdg_toplevel role: commits it and waits for the answer. A refusal
 * leaves nothing to destroy, and the surface can be added again.
 *
 * The window's first token, frame, insets, visibility and focus are in the getters below. The
 * listener hears of later changes. The window is visible once the surface has a buffer.
 */
struct fanlight_window *fanlight_window_add(struct fanlight *fanlight, struct wl_surface *surface,
                                            const struct fanlight_params *params,
                                            struct fanlight_error *error);

/*
 * For a surface that a toolkit commits, or that has no role yet: neither commits nor waits. The
 * next commit as an xdg_toplevel is the add, and the listener gets the answer.
 */
struct fanlight_window *fanlight_window_attach(struct fanlight *fanlight,
                                               struct wl_surface *surface,
                                               const struct fanlight_params *params,
                                               struct fanlight_error *error);

/* Does nothing if `window` is NULL, so a program that also runs elsewhere need not check. */
void fanlight_window_set_listener_sized(struct fanlight_window *window,
                                        const struct fanlight_window_listener *listener,
                                        size_t size, void *data);

static inline void fanlight_window_set_listener(struct fanlight_window *window,
                                                const struct fanlight_window_listener *listener,
                                                void *data)
{
	fanlight_window_set_listener_sized(window, listener, sizeof(*listener), data);
}

/*
 * Replaces the parameters as of the surface's next commit. Fails while the window is rejected or
 * removed, unless it is a lasting one.
 */
bool fanlight_window_set_params(struct fanlight_window *window,
                                const struct fanlight_params *params, struct fanlight_error *error);

/*
 * Replaces the parameters and commits the surface, which must still exist. Does not wait. A lasting
 * window needs no commit, but stays secure until its toolkit's next one.
 */
bool fanlight_window_update(struct fanlight_window *window, const struct fanlight_params *params,
                            struct fanlight_error *error);

/* Takes the window and its sub-windows off the screen and ends its callbacks. Harmless twice. */
void fanlight_window_remove(struct fanlight_window *window);

/* Removes the window if need be, and frees it. */
void fanlight_window_destroy(struct fanlight_window *window);

enum fanlight_window_state fanlight_window_get_state(const struct fanlight_window *window);

/* The token for sub-windows, or NULL before the add. The string lasts as long as `window`. */
const char *fanlight_window_get_token(const struct fanlight_window *window);

/* What the compositor said last. */
struct fanlight_frame fanlight_window_get_frame(const struct fanlight_window *window);
struct fanlight_insets fanlight_window_get_insets(const struct fanlight_window *window);
enum fanlight_hidden_by fanlight_window_get_hidden_by(const struct fanlight_window *window);
bool fanlight_window_has_focus(const struct fanlight_window *window);
bool fanlight_window_is_pinned(const struct fanlight_window *window);

/*
 * Toasts
 */

/* The longest text, in bytes. */
#define FANLIGHT_TOAST_TEXT_MAX 2000

/* Posts a text toast and waits until it is queued or refused. It shows even if the app exits. */
bool fanlight_toast_post(struct fanlight *fanlight, const char *text,
                         enum fanlight_toast_duration duration, struct fanlight_error *error);

/* The longest key, in bytes. */
#define FANLIGHT_TOAST_KEY_MAX 256

/* The same, in place of the package's toast with this key, if one is queued or showing. */
bool fanlight_toast_post_keyed(struct fanlight *fanlight, const char *key, const char *text,
                               enum fanlight_toast_duration duration, struct fanlight_error *error);

/* Cancels all of the package's toasts, those of its other processes too, and waits. */
bool fanlight_toast_cancel_all(struct fanlight *fanlight, struct fanlight_error *error);

/* A toast that can be followed, changed and cancelled. */
struct fanlight_toast;

/* Showing a toast ends in one of refused, hidden and cancelled. It can then be shown afresh. */
struct fanlight_toast_listener {
	void (*queued)(void *data, struct fanlight_toast *toast);
	void (*refused)(void *data, struct fanlight_toast *toast, const struct fanlight_error *error);
	/* It is a custom toast's turn: add a FANLIGHT_TYPE_TOAST window with this token, and draw. */
	void (*show)(void *data, struct fanlight_toast *toast, const char *token);
	void (*shown)(void *data, struct fanlight_toast *toast);
	void (*hidden)(void *data, struct fanlight_toast *toast);
	void (*cancelled)(void *data, struct fanlight_toast *toast, enum fanlight_toast_cause cause);
};

struct fanlight_toast *fanlight_toast_create(struct fanlight *fanlight,
                                             struct fanlight_error *error);

void fanlight_toast_set_listener_sized(struct fanlight_toast *toast,
                                       const struct fanlight_toast_listener *listener, size_t size,
                                       void *data);

static inline void fanlight_toast_set_listener(struct fanlight_toast *toast,
                                               const struct fanlight_toast_listener *listener,
                                               void *data)
{
	fanlight_toast_set_listener_sized(toast, listener, sizeof(*listener), data);
}

/* As in fanlight_toast_post_keyed(), from its next showing on. NULL for none. */
bool fanlight_toast_set_key(struct fanlight_toast *toast, const char *key,
                            struct fanlight_error *error);

/*
 * Queue the toast, to be drawn by the system or by the app. One that is queued already keeps its
 * place. These fail only on a bad argument; the compositor's answer goes to the listener.
 */
bool fanlight_toast_show_text(struct fanlight_toast *toast, const char *text,
                              enum fanlight_toast_duration duration, struct fanlight_error *error);
bool fanlight_toast_show_custom(struct fanlight_toast *toast, enum fanlight_toast_duration duration,
                                struct fanlight_error *error);

/* Takes the toast off the screen or out of the queue, if it is in either. */
void fanlight_toast_cancel(struct fanlight_toast *toast);

/* A custom toast is cancelled. A text toast stays in the queue. */
void fanlight_toast_destroy(struct fanlight_toast *toast);

#ifdef __cplusplus
}
#endif
