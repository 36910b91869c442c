/* Activities: a main window with a caption, and a token for more. Include <fanlight/views.h>. */
#pragma once

#include <fanlight/view.h>

#ifdef __cplusplus
extern "C" {
#endif

struct fanlight_activity;

/*
 * Any member may be NULL. A life runs create, resume, attach; then pause and resume as other
 * activities come to the front and leave it; then pause, detach, destroy.
 */
struct fanlight_activity_listener {
	void (*create)(void *data, struct fanlight_activity *activity);
	void (*resume)(void *data, struct fanlight_activity *activity);
	void (*pause)(void *data, struct fanlight_activity *activity);
	/* Afterwards the activity is freed, with all that was made from its context. */
	void (*destroy)(void *data, struct fanlight_activity *activity);
	void (*content_changed)(void *data, struct fanlight_activity *activity);
	void (*attach)(void *data, struct fanlight_activity *activity);
	void (*detach)(void *data, struct fanlight_activity *activity);
	void (*focus)(void *data, struct fanlight_activity *activity, bool focused);
	/*
	 * These get what no view has used up. A touch is in the window's coordinates. Going back is the
	 * key XKB_KEY_XF86Back, which finishes the activity unless it is used up.
	 */
	bool (*key)(void *data, struct fanlight_activity *activity, const struct fanlight_key *key);
	bool (*touch)(void *data, struct fanlight_activity *activity,
	              const struct fanlight_touch *touch);
};

struct fanlight_activity *
fanlight_activity_start_sized(struct fanlight_app *app, const char *title,
                              const struct fanlight_activity_listener *listener, size_t size,
                              void *data, struct fanlight_error *error);

/*
 * Calls create and resume, and adds the window, before it returns. If the window is refused, or a
 * callback finishes the activity, it is destroyed again and the result is NULL.
 */
static inline struct fanlight_activity *
fanlight_activity_start(struct fanlight_app *app, const char *title,
                        const struct fanlight_activity_listener *listener, void *data,
                        struct fanlight_error *error)
{
	return fanlight_activity_start_sized(app, title, listener, sizeof(*listener), data, error);
}

/* Ends the activity now, with its dialogs and popups. The caption's close button does this. */
void fanlight_activity_finish(struct fanlight_activity *activity);

struct fanlight_context *fanlight_activity_get_context(struct fanlight_activity *activity);

/* The secret that lets any window join the activity, or NULL on another compositor. */
const char *fanlight_activity_get_token(const struct fanlight_activity *activity);

/* Fills the area under the caption. The view that was there is taken out, and lives on. */
void fanlight_activity_set_content_view(struct fanlight_activity *activity,
                                        struct fanlight_view *view);

/* The window's own view, which holds the caption and the content. It stays the activity's. */
struct fanlight_view *fanlight_activity_get_decor_view(const struct fanlight_activity *activity);

void fanlight_activity_set_title(struct fanlight_activity *activity, const char *title);

/*
 * The parameters that the window will be added with, to be changed in create: at first a
 * base_application of 560x400. Later, use fanlight_wm_update_view_layout() on the decor view.
 */
struct fanlight_params *fanlight_activity_get_params(struct fanlight_activity *activity);

#ifdef __cplusplus
}
#endif
