/* Toasts that the system draws, and toasts that the app draws when their turn comes. */
#include "client/core/error.h"
#include "client/core/params.h"
#include "client/views/view.h"

#define DEFAULT_OFFSET 64
#define TEXT_LINES 2

struct fanlight_app_toast {
	struct object object;
	struct fanlight_toast *toast; /* NULL until it is first needed */
	struct fanlight_view *window; /* holds the view */
	struct fanlight_view *label; /* NULL for a custom toast */
	bool placed;
	struct fanlight_params params;
	fanlight_outcome_func on_outcome;
	void *data;
};

bool fanlight_context_toast(struct fanlight_context *context, const char *text,
                            enum fanlight_toast_duration duration, struct fanlight_error *error)
{
	struct fanlight_app *app = fanlight_context_get_app(context);
	return object_check(app, error) && object_check_fanlight(app, "a toast", error) &&
	       fanlight_toast_post(app->fanlight, text, duration, error);
}

static void report(struct fanlight_app_toast *toast, enum fanlight_toast_outcome outcome,
                   const struct fanlight_error *refusal)
{
	if (outcome != FANLIGHT_TOAST_SHOWN) {
		fanlight_wm_remove_view_immediate(toast->window, NULL);
	}
	if (toast->on_outcome && !toast->object.dead) {
		toast->on_outcome(toast->data, outcome, refusal);
	}
}

static void handle_refused(void *data, struct fanlight_toast *toast,
                           const struct fanlight_error *error)
{
	report(data, FANLIGHT_TOAST_REFUSED, error);
}

/* If the token has lapsed the add fails, and the compositor's `cancelled` is on its way. */
static void handle_show(void *data, struct fanlight_toast *queued, const char *token)
{
	struct fanlight_app_toast *toast = data;
	struct fanlight_params params = toast->params;
	params.token = token;
	fanlight_wm_add_view(toast->window, &params, NULL);
}

static void handle_shown(void *data, struct fanlight_toast *toast)
{
	report(data, FANLIGHT_TOAST_SHOWN, NULL);
}

static void handle_hidden(void *data, struct fanlight_toast *toast)
{
	report(data, FANLIGHT_TOAST_HIDDEN, NULL);
}

static void handle_cancelled(void *data, struct fanlight_toast *toast,
                             enum fanlight_toast_cause cause)
{
	report(data, FANLIGHT_TOAST_CANCELLED, NULL);
}

static const struct fanlight_toast_listener toast_listener = {
	.refused = handle_refused,
	.show = handle_show,
	.shown = handle_shown,
	.hidden = handle_hidden,
	.cancelled = handle_cancelled,
};

static void finish(struct object *object)
{
	struct fanlight_app_toast *toast = (struct fanlight_app_toast *)object;
	fanlight_toast_destroy(toast->toast);
	object_destroy(toast->window);
}

struct fanlight_app_toast *fanlight_app_toast_create_custom(struct fanlight_view *view)
{
	struct fanlight_context *context = fanlight_view_get_context(view);
	struct fanlight_app_toast *toast = object_create(context, sizeof(*toast), finish);
	if (!toast || !fanlight_view_add(toast->window = fanlight_frame_create(context), view)) {
		object_destroy(toast);
		return NULL;
	}
	fanlight_wm_set_title(toast->window, "Toast");
	toast->params = fanlight_params_default();
	toast->params.type = FANLIGHT_TYPE_TOAST;
	toast->params.width = toast->params.height = FANLIGHT_SIZE_WRAP_CONTENT;
	toast->params.gravity = FANLIGHT_GRAVITY_BOTTOM | FANLIGHT_GRAVITY_CENTER_HORIZONTAL;
	toast->params.y = DEFAULT_OFFSET;
	toast->params.layout_direction = fanlight_locale_get_direction();
	return toast;
}

struct fanlight_app_toast *fanlight_app_toast_create_text(struct fanlight_context *context,
                                                          const char *text)
{
	struct fanlight_view *label = fanlight_text_create(context, text);
	fanlight_text_set_max_lines(label, TEXT_LINES);
	fanlight_view_set_padding(label, 20, 12, 20, 12);
	fanlight_view_set_background(label, FANLIGHT_COLOR_RAISED, 20);
	struct fanlight_app_toast *toast = fanlight_app_toast_create_custom(label);
	if (toast) {
		toast->label = label;
	}
	return toast;
}

void fanlight_app_toast_set_text(struct fanlight_app_toast *toast, const char *text)
{
	if (!object_enter(toast)) {
		return;
	}
	if (toast->label) {
		fanlight_text_set(toast->label, text);
	} else {
		object_complain(toast, "a custom toast has no text of its own; change its view");
	}
}

static void place(struct fanlight_app_toast *toast, const struct fanlight_params *wanted)
{
	struct fanlight_params params;
	struct fanlight_error error;
	if (!params_read(&params, wanted, &error)) {
		object_report(toast->object.app, &error);
		return;
	}
	toast->placed = true;
	toast->params = params;
	fanlight_wm_update_view_layout(toast->window, &params, NULL);
}

void fanlight_app_toast_set_gravity(struct fanlight_app_toast *toast, uint32_t gravity, int x,
                                    int y)
{
	if (object_enter(toast)) {
		struct fanlight_params params = toast->params;
		params.gravity = gravity;
		params.x = x;
		params.y = y;
		place(toast, &params);
	}
}

void fanlight_app_toast_set_margin(struct fanlight_app_toast *toast, double horizontal,
                                   double vertical)
{
	if (object_enter(toast)) {
		struct fanlight_params params = toast->params;
		params.horizontal_margin = horizontal;
		params.vertical_margin = vertical;
		place(toast, &params);
	}
}

void fanlight_app_toast_on_outcome(struct fanlight_app_toast *toast, fanlight_outcome_func func,
                                   void *data)
{
	if (object_enter(toast)) {
		toast->on_outcome = func;
		toast->data = data;
	}
}

static bool prepare(struct fanlight_app_toast *toast, struct fanlight_error *error)
{
	if (!object_check(toast, error) ||
	    !object_check_fanlight(toast->object.app, "a toast", error) ||
	    (!toast->toast &&
	     !(toast->toast = fanlight_toast_create(toast->object.app->fanlight, error)))) {
		return false;
	}
	fanlight_toast_set_listener(toast->toast, &toast_listener, toast);
	return true;
}

bool fanlight_app_toast_set_key(struct fanlight_app_toast *toast, const char *key,
                                struct fanlight_error *error)
{
	return prepare(toast, error) && fanlight_toast_set_key(toast->toast, key, error);
}

bool fanlight_app_toast_show(struct fanlight_app_toast *toast,
                             enum fanlight_toast_duration duration, struct fanlight_error *error)
{
	if (!prepare(toast, error)) {
		return false;
	}
	return toast->label && !toast->placed
	           ? fanlight_toast_show_text(toast->toast, fanlight_text_get(toast->label), duration,
	                                      error)
	           : fanlight_toast_show_custom(toast->toast, duration, error);
}

void fanlight_app_toast_cancel(struct fanlight_app_toast *toast)
{
	if (object_enter(toast) && toast->toast) {
		fanlight_toast_cancel(toast->toast);
	}
}

void fanlight_app_toast_destroy(struct fanlight_app_toast *toast)
{
	if (object_enter_structure(toast)) {
		object_destroy(toast);
	}
}
