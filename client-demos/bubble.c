/* A round button that floats over every app. Drag it, or click it for a toast. */
#include <fanlight/views.h>
#include <stdio.h>

static struct fanlight_params params;

static void on_click(void *data, struct fanlight_view *bubble)
{
	fanlight_context_toast(fanlight_view_get_context(bubble), "Hello from the bubble",
	                       FANLIGHT_TOAST_DURATION_SHORT, NULL);
}

static bool on_touch(void *data, struct fanlight_view *bubble, const struct fanlight_touch *touch)
{
	struct fanlight_params moved = params;
	moved.x += (int)(touch->screen_x - touch->down_x);
	moved.y += (int)(touch->screen_y - touch->down_y);
	if (touch->dragging && fanlight_wm_update_view_layout(bubble, &moved, NULL) &&
	    touch->phase != FANLIGHT_GESTURE_PHASE_MOVE) {
		params = moved;
	}
	return true;
}

/* A refusal's message names the command that grants the permission. */
static void on_permission(void *bubble, enum fanlight_permission permission, bool granted)
{
	struct fanlight_error error;
	if (!fanlight_view_is_attached(bubble) && !fanlight_wm_add_view(bubble, &params, &error)) {
		fprintf(stderr, "%s\n", error.message);
	}
}

int main(void)
{
	params = fanlight_params_default();
	params.type = FANLIGHT_TYPE_APPLICATION_OVERLAY;
	params.flags = FANLIGHT_FLAG_NOT_FOCUSABLE;
	params.gravity = FANLIGHT_GRAVITY_LEFT | FANLIGHT_GRAVITY_TOP;
	params.x = params.y = 96;
	params.width = params.height = 64;

	struct fanlight_error error;
	struct fanlight_app *app = fanlight_app_create("org.fanlight.demo.bubble", &error);
	struct fanlight_context *context = fanlight_app_get_context(app);
	struct fanlight_view *bubble = fanlight_button_create(context, "Hi", on_click, NULL);
	fanlight_button_set_style(bubble, FANLIGHT_BUTTON_PRIMARY);
	fanlight_view_set_background(bubble, FANLIGHT_COLOR_ACCENT, 32);
	fanlight_view_set_shadow(bubble, true);
	fanlight_view_on_touch(bubble, on_touch, NULL);
	fanlight_wm_set_title(bubble, "Bubble");
	fanlight_app_on_permission(app, on_permission, bubble);

	bool ok = app &&
	          fanlight_app_request_permission(app, FANLIGHT_PERMISSION_OVERLAY, on_permission,
	                                          bubble, &error) &&
	          fanlight_app_run(app, &error);
	if (!ok) {
		fprintf(stderr, "%s\n", error.message);
	}
	fanlight_app_destroy(app);
	return !ok;
}
