/* A round button that floats over every app. Drag it, or click it for a toast. */
#include <fanlight/views.h>
#include <stdio.h>

struct bubble {
	struct fanlight_view *view;
	struct fanlight_app_toast *toast;
	struct fanlight_params params;
	int down_x, down_y;
};

static void say(struct bubble *bubble, const char *text)
{
	fprintf(stderr, "%s\n", text);
	fanlight_app_toast_set_text(bubble->toast, text);
	fanlight_app_toast_show(bubble->toast, FANLIGHT_TOAST_DURATION_LONG, NULL);
}

static void on_click(void *data, struct fanlight_view *view)
{
	say(data, "Hello from the bubble");
}

static bool on_touch(void *data, struct fanlight_view *view, const struct fanlight_touch *touch)
{
	struct bubble *bubble = data;
	if (touch->phase == FANLIGHT_GESTURE_PHASE_DOWN) {
		bubble->down_x = bubble->params.x;
		bubble->down_y = bubble->params.y;
	} else if (touch->dragging) {
		bubble->params.x = bubble->down_x + (int)(touch->screen_x - touch->down_x);
		bubble->params.y = bubble->down_y + (int)(touch->screen_y - touch->down_y);
		fanlight_wm_update_view_layout(view, &bubble->params, NULL);
	}
	return true;
}

/* A refusal's message names the command that grants the permission. */
static void on_permission(void *data, enum fanlight_permission permission, bool granted)
{
	struct bubble *bubble = data;
	struct fanlight_error error;
	if (permission == FANLIGHT_PERMISSION_OVERLAY && !fanlight_view_is_attached(bubble->view) &&
	    !fanlight_wm_add_view(bubble->view, &bubble->params, &error)) {
		say(bubble, error.message);
	}
}

int main(void)
{
	struct fanlight_error error;
	struct fanlight_app *app = fanlight_app_create("org.fanlight.demo.bubble", &error);
	struct fanlight_context *context = fanlight_app_get_context(app);
	struct bubble bubble = {
		.view = fanlight_button_create(context, "Hi", on_click, &bubble),
		.toast = fanlight_app_toast_create_text(context, ""),
		.params = fanlight_params_default(),
	};
	bubble.params.type = FANLIGHT_TYPE_APPLICATION_OVERLAY;
	bubble.params.flags = FANLIGHT_FLAG_NOT_FOCUSABLE;
	bubble.params.gravity = FANLIGHT_GRAVITY_LEFT | FANLIGHT_GRAVITY_TOP;
	bubble.params.x = bubble.params.y = 96;
	bubble.params.width = bubble.params.height = 64;
	fanlight_button_set_style(bubble.view, FANLIGHT_BUTTON_PRIMARY);
	fanlight_view_set_background(bubble.view, FANLIGHT_COLOR_ACCENT, 32);
	fanlight_view_set_shadow(bubble.view, true);
	fanlight_view_on_touch(bubble.view, on_touch, &bubble);
	fanlight_wm_set_title(bubble.view, "Bubble");
	fanlight_app_toast_set_gravity(bubble.toast, FANLIGHT_GRAVITY_BOTTOM, 0, 64);
	fanlight_app_on_permission(app, on_permission, &bubble);

	bool ok = app &&
	          fanlight_app_request_permission(app, FANLIGHT_PERMISSION_OVERLAY, on_permission,
	                                          &bubble, &error) &&
	          fanlight_app_run(app, &error);
	if (!ok) {
		fprintf(stderr, "fanlight-demo-bubble: %s\n", error.message);
	}
	fanlight_app_destroy(app);
	return !ok;
}
