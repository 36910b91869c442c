#include "shell/launcher/starting.h"

#include "shell/parts/activity.h"
#include "shell/parts/icon.h"
#include "shell/parts/label.h"
#include "shell/parts/narrow.h"
#include "shell/parts/picture.h"
#include "shell/parts/window.h"

#define WIDTH 320
#define PADDING 36
#define RADIUS 16
#define ICON_SIZE 64

/* A card goes in the same step as its program's activity is announced, in either order. */
#define SAME_STEP (250 * G_TIME_SPAN_MILLISECOND)

struct starting_card {
	struct shell *shell;
	struct fanlight_token *activity;
	struct fanlight_view *view;
	char *entry; /* its id */
	struct icon icon;
	cairo_surface_t *picture; /* or NULL */
};

static void close_card(void *data)
{
	struct starting_card *card = data;
	card->shell->starting_cards = g_slist_remove(card->shell->starting_cards, card);
	fanlight_view_on_window(card->view, NULL, NULL);
	fanlight_view_destroy(card->view);
	fanlight_token_destroy(card->activity);
	cairo_surface_destroy(card->picture);
	g_free(card->shell->started.entry);
	card->shell->started.entry = card->entry;
	card->shell->started.at = g_get_monotonic_time();
	g_free(card);
}

void starting_close_all(struct shell *shell)
{
	g_slist_free_full(g_steal_pointer(&shell->starting_cards), close_card);
	g_clear_pointer(&shell->started.entry, g_free);
}

char *starting_take_entry(struct shell *shell)
{
	if (shell->started.entry && g_get_monotonic_time() - shell->started.at < SAME_STEP) {
		return g_steal_pointer(&shell->started.entry);
	}
	struct starting_card *only =
		g_slist_length(shell->starting_cards) == 1 ? shell->starting_cards->data : NULL;
	return only ? g_steal_pointer(&only->entry) : NULL;
}

static void handle_window(void *data, struct fanlight_view *view, enum fanlight_window_event event)
{
	if (event == FANLIGHT_WINDOW_DETACHED) {
		close_card(data);
	}
}

static void build(struct starting_card *card, const struct entry *entry)
{
	struct fanlight_view *view =
		fanlight_linear_create(card->shell->context, FANLIGHT_VERTICAL, 16);
	card->view = view;
	fanlight_view_set_size(view, label_scale(card->shell->context, WIDTH),
	                       FANLIGHT_SIZE_WRAP_CONTENT);
	fanlight_view_set_padding(view, PADDING, PADDING + 8, PADDING, PADDING);
	fanlight_view_set_background(view, FANLIGHT_COLOR_SURFACE, RADIUS);
	fanlight_view_set_shadow(view, true);
	fanlight_view_set_gravity(view, FANLIGHT_GRAVITY_CENTER);
	fanlight_view_on_window(view, handle_window, card);

	card->picture = entry->icon ? picture_load_icon(entry->icon) : NULL;
	icon_add(&card->icon, view, ICON_SIZE, FANLIGHT_TEXT_HEADLINE);
	icon_set(&card->icon, entry->name, card->picture);

	struct fanlight_view *lines =
		fanlight_view_add(view, fanlight_linear_create(card->shell->context, FANLIGHT_VERTICAL, 4));
	fanlight_view_set_gravity(lines, FANLIGHT_GRAVITY_CENTER);
	struct fanlight_view *name = label_add(lines, FANLIGHT_TEXT_TITLE, 2);
	fanlight_view_set_gravity(name, FANLIGHT_GRAVITY_CENTER);
	label_set(name, entry->name);
	label_set(label_add(lines, FANLIGHT_TEXT_CAPTION, 1), _("Starting…"));
}

/* Returns the token of the card's activity, or NULL. */
static const char *show_card(struct shell *shell, const struct entry *entry, const char *display)
{
	struct fanlight_token *activity =
		fanlight_token_start_activity(fanlight_app_get_fanlight(shell->app), NULL);
	if (!activity) {
		return NULL;
	}
	struct starting_card *card = g_new0(struct starting_card, 1);
	card->shell = shell;
	card->activity = activity;
	card->entry = g_strdup(entry->id);
	shell->starting_cards = g_slist_prepend(shell->starting_cards, card);
	build(card, entry);

	struct fanlight_params params = window_params(FANLIGHT_TYPE_APPLICATION_STARTING, display);
	params.token = fanlight_token_get_string(activity);
	params.flags = FANLIGHT_FLAG_NOT_FOCUSABLE;
	params.width = params.height = FANLIGHT_SIZE_WRAP_CONTENT;
	params.gravity = FANLIGHT_GRAVITY_CENTER;
	g_autofree char *title = g_strdup_printf(_("Starting %s"), entry->name);
	if (!window_add(card->view, title, &params)) {
		close_card(card);
		return NULL;
	}
	return params.token;
}

void starting_launch(struct shell *shell, const struct entry *entry, const char *display)
{
	const struct activity *running =
		narrow_holds(shell, display) ? activity_find_of_entry(shell, entry->id) : NULL;
	if (running) {
		fanlight_shell_v1_activate(shell->proxy, running->id);
	} else {
		fanlight_shell_v1_launch(shell->proxy, entry->command, show_card(shell, entry, display));
	}
}
