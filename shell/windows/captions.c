#include "shell/windows/captions.h"

#include "client/views/decor.h"
#include "shell/parts/label.h"
#include "shell/parts/marks.h"

struct caption {
	struct shell *shell;
	char *token; /* of its window */
	int height;
	struct decor decor;
	struct marks marks;
};

static void destroy(void *data)
{
	struct caption *caption = data;
	caption->shell->captions = g_slist_remove(caption->shell->captions, caption);
	fanlight_view_on_window(caption->decor.view, NULL, NULL);
	fanlight_view_destroy(caption->decor.view);
	g_free(caption->token);
	g_free(caption);
}

static struct caption *find(const struct shell *shell, const char *token)
{
	for (const GSList *item = shell->captions; item; item = item->next) {
		struct caption *caption = item->data;
		if (g_str_equal(caption->token, token)) {
			return caption;
		}
	}
	return NULL;
}

static void handle_window(void *data, struct fanlight_view *view, enum fanlight_window_event event)
{
	struct caption *caption = data;
	if (event == FANLIGHT_WINDOW_CLOSE_REQUESTED) {
		fanlight_shell_v1_close_window(caption->shell->proxy, caption->token);
	} else if (event == FANLIGHT_WINDOW_DETACHED) {
		destroy(caption);
	}
}

/* It fills its window's frame from behind, so all that shows is the strip and the shadow. */
static bool attach(struct caption *caption)
{
	struct fanlight_params params = fanlight_params_default();
	params.type = FANLIGHT_TYPE_APPLICATION_MEDIA;
	params.token = caption->token;
	params.flags = FANLIGHT_FLAG_NOT_FOCUSABLE | FANLIGHT_FLAG_LAYOUT_NO_LIMITS;
	fanlight_wm_set_title(caption->decor.view, "Caption");
	fanlight_view_on_window(caption->decor.view, handle_window, caption);
	/* It is refused if the window has gone in the meantime, which is no error. */
	return fanlight_wm_add_view(caption->decor.view, &params, NULL);
}

static struct caption *create(struct shell *shell, const char *token, int height)
{
	struct caption *caption = g_new0(struct caption, 1);
	caption->shell = shell;
	caption->token = g_strdup(token);
	caption->height = height;
	shell->captions = g_slist_prepend(shell->captions, caption);
	if (!fanlight_private_decor_init(&caption->decor, shell->context, height) || !attach(caption)) {
		destroy(caption);
		return NULL;
	}
	marks_add(&caption->marks, caption->decor.marks);
	return caption;
}

void captions_set(struct shell *shell, const char *token, int height, const char *title,
                  uint32_t state)
{
	struct caption *caption = find(shell, token);
	if (caption && caption->height != height) {
		g_clear_pointer(&caption, destroy);
	}
	caption = caption ? caption : create(shell, token, height);
	if (caption) {
		g_autofree char *line = label_tidy(title);
		fanlight_private_decor_update(&caption->decor, line,
		                              state & FANLIGHT_SHELL_V1_CAPTION_STATE_ACTIVE,
		                              state & FANLIGHT_SHELL_V1_CAPTION_STATE_FIXED);
		marks_set(&caption->marks, state & FANLIGHT_SHELL_V1_CAPTION_STATE_PINNED,
		          state & FANLIGHT_SHELL_V1_CAPTION_STATE_SECURE);
	}
}

void captions_remove(struct shell *shell, const char *token)
{
	struct caption *caption = find(shell, token);
	if (caption) {
		destroy(caption);
	}
}

void captions_remove_all(struct shell *shell)
{
	g_slist_free_full(g_steal_pointer(&shell->captions), destroy);
}
