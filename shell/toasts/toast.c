#include "shell/toasts/toast.h"

#include <string.h>

#include "shell/parts/label.h"
#include "shell/parts/wording.h"

#define MAX_WIDTH 520
#define RADIUS 16
#define OUTLINE_COLOR 0xff566178U
#define ABOVE_BOTTOM 64
#define PACKAGE_CHARACTERS 48

struct toast {
	struct fanlight_view *view, *package, *first, *second;
	char *token;
};

struct toast *toast_create(struct shell *shell)
{
	struct toast *toast = g_new0(struct toast, 1);
	/* The compositor cuts a toast off at its frame, so it has an outline and no shadow. */
	toast->view = fanlight_frame_create(shell->context);
	fanlight_view_set_background(toast->view, OUTLINE_COLOR, RADIUS);
	fanlight_view_set_padding(toast->view, 1, 1, 1, 1);
	fanlight_view_set_max_width(toast->view, MAX_WIDTH);

	struct fanlight_view *card = fanlight_view_add(
		toast->view, fanlight_linear_create(shell->context, FANLIGHT_VERTICAL, 2));
	fanlight_view_set_background(card, FANLIGHT_COLOR_RAISED, RADIUS - 1);
	fanlight_view_set_padding(card, 20, 10, 20, 12);
	toast->package = label_add(card, FANLIGHT_TEXT_CAPTION, 1);
	toast->first = label_add(card, FANLIGHT_TEXT_BODY, 2);
	toast->second = label_add(card, FANLIGHT_TEXT_BODY, 1);
	return toast;
}

void toast_destroy(struct toast *toast)
{
	fanlight_view_destroy(toast->view);
	g_free(toast->token);
	g_free(toast);
}

/* The first line break is kept. Text without one wraps. */
static void set_text(struct toast *toast, const char *text)
{
	g_autofree char *first = g_strstrip(g_strdup(text));
	char *second = strchr(first, '\n');
	if (second) {
		*second++ = '\0';
	}
	fanlight_text_set_max_lines(toast->first, second ? 1 : 2);
	label_set(toast->first, first);
	label_set(toast->second, second);
}

void toast_show(struct toast *toast, const char *token, const char *package, const char *text)
{
	wording_set_package(toast->package, package, PACKAGE_CHARACTERS);
	set_text(toast, text);
	if (g_strcmp0(token, toast->token) == 0 && fanlight_view_is_attached(toast->view)) {
		return;
	}
	g_free(toast->token);
	toast->token = g_strdup(token);
	fanlight_wm_remove_view_immediate(toast->view, NULL);

	struct fanlight_params params = fanlight_params_default();
	params.type = FANLIGHT_TYPE_TOAST;
	params.token = token;
	params.width = params.height = FANLIGHT_SIZE_WRAP_CONTENT;
	params.gravity = FANLIGHT_GRAVITY_BOTTOM | FANLIGHT_GRAVITY_CENTER_HORIZONTAL;
	params.y = ABOVE_BOTTOM;
	params.layout_direction = fanlight_locale_get_direction();
	fanlight_wm_set_title(toast->view, "Toast");
	/* A refusal is no fault: the toast was cancelled while its event was on the way. */
	fanlight_wm_add_view(toast->view, &params, NULL);
}
