#include "shell/toasts/toast.h"

#include <string.h>

#include "shell/parts/icon.h"
#include "shell/parts/label.h"
#include "shell/parts/progress.h"
#include "shell/parts/wording.h"

#define MAX_WIDTH 520
#define MARGIN 8
#define RADIUS 16
#define OUTLINE_COLOR 0xff566178U
#define ABOVE_BOTTOM 64
#define PACKAGE_CHARACTERS 48
#define ICON_SIZE 32

struct toast {
	struct shell *shell;
	struct fanlight_view *view, *name, *package, *first, *second;
	struct icon icon;
	struct progress progress;
	struct badge *badge; /* NULL before the first toast */
	char *token;
};

static void fit_display(void *data, struct fanlight_view *view, enum fanlight_window_event event)
{
	int room = fanlight_view_get_display_metrics(view).width - 2 * MARGIN;
	fanlight_view_set_max_width(view, room > 0 ? MIN(room, MAX_WIDTH) : MAX_WIDTH);
}

struct toast *toast_create(struct shell *shell)
{
	struct toast *toast = g_new0(struct toast, 1);
	toast->shell = shell;
	/* The compositor cuts a toast off at its frame, so it has an outline and no shadow. */
	toast->view = fanlight_frame_create(shell->context);
	fanlight_view_set_background(toast->view, OUTLINE_COLOR, RADIUS);
	fanlight_view_set_padding(toast->view, 1, 1, 1, 1);
	fanlight_view_on_window(toast->view, fit_display, NULL);

	struct fanlight_view *card = fanlight_view_add(
		toast->view, fanlight_linear_create(shell->context, FANLIGHT_HORIZONTAL, 12));
	fanlight_view_set_background(card, FANLIGHT_COLOR_RAISED, RADIUS - 1);
	fanlight_view_set_padding(card, 14, 10, 20, 12);
	fanlight_view_set_gravity(card, FANLIGHT_GRAVITY_CENTER_VERTICAL);
	icon_add(&toast->icon, card, ICON_SIZE, FANLIGHT_TEXT_TITLE);

	struct fanlight_view *lines =
		fanlight_view_add(card, fanlight_linear_create(shell->context, FANLIGHT_VERTICAL, 2));
	toast->name = label_add(lines, FANLIGHT_TEXT_CAPTION, 1);
	toast->package = label_add(lines, FANLIGHT_TEXT_CAPTION, 1);
	toast->first = label_add(lines, FANLIGHT_TEXT_BODY, 2);
	toast->second = label_add(lines, FANLIGHT_TEXT_BODY, 1);
	progress_add(&toast->progress, lines);
	return toast;
}

void toast_destroy(struct toast *toast)
{
	fanlight_view_destroy(toast->view);
	g_clear_pointer(&toast->badge, badge_destroy);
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

static void set_sender(struct toast *toast, const char *package)
{
	g_clear_pointer(&toast->badge, badge_destroy);
	toast->badge = badge_create(toast->shell->apps, package);
	icon_set_badge(&toast->icon, toast->badge);
	wording_set_badge(toast->name, toast->package, toast->badge, PACKAGE_CHARACTERS);
	/* A toast is a glance, so it has the package only where the name does not tell whose it is. */
	if (!toast->badge->caveat) {
		fanlight_view_set_visible(toast->package, false);
	}
}

void toast_set_progress(struct toast *toast, int percent)
{
	progress_set(&toast->progress, percent);
}

void toast_show(struct toast *toast, const char *token, const char *package, const char *text)
{
	set_sender(toast, package);
	set_text(toast, text);
	if (g_strcmp0(token, toast->token) == 0 && fanlight_view_is_attached(toast->view)) {
		return;
	}
	progress_set(&toast->progress, -1);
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
