#include "shell/parts/card.h"

#include <xkbcommon/xkbcommon-keysyms.h>

#include "shell/parts/icon.h"
#include "shell/parts/label.h"
#include "shell/parts/linear.h"
#include "shell/parts/narrow.h"

#define WIDTH 440
#define MARGIN 8
#define PADDING 24
#define NARROW_PADDING 16
#define RADIUS 16
#define ICON_SIZE 48
#define SMALL_ICON_SIZE 32
#define DIM_AMOUNT 0.6
#define PACKAGE_CHARACTERS 80

struct card {
	struct shell *shell;
	struct card_spec spec;
	uint32_t id;
	struct badge *badge;
	struct icon icon;
	size_t count; /* of its choices */
	struct fanlight_view *view, *buttons[CARD_MAX_CHOICES];
};

static void answer(const struct card *card, uint32_t given)
{
	card->spec.answer(card->shell->proxy, card->id, given);
}

static void handle_click(void *data, struct fanlight_view *button)
{
	const struct card *card = data;
	for (size_t i = 0; i < card->count; i++) {
		if (card->buttons[i] == button) {
			answer(card, card->spec.choices[i].answer);
		}
	}
}

static bool handle_key(void *data, struct fanlight_view *view, const struct fanlight_key *key)
{
	const struct card *card = data;
	if (key->keysym == XKB_KEY_Escape) {
		answer(card, card->spec.dismissal);
		return true;
	}
	/* The user may be typing elsewhere. A step backward must not go round to the last choice. */
	bool backward = key->keysym == XKB_KEY_Left || key->keysym == XKB_KEY_Up ||
	                key->keysym == XKB_KEY_ISO_Left_Tab ||
	                (key->keysym == XKB_KEY_Tab && (key->modifiers & FANLIGHT_MODIFIER_SHIFT));
	for (size_t i = 1; i < card->count; i++) {
		backward &= !fanlight_view_has_focus(card->buttons[i]);
	}
	return backward;
}

static void handle_window(void *data, struct fanlight_view *view, enum fanlight_window_event event)
{
	const struct card *card = data;
	if (event == FANLIGHT_WINDOW_CLOSE_REQUESTED || event == FANLIGHT_WINDOW_DETACHED) {
		answer(card, card->spec.dismissal);
	} else if (event == FANLIGHT_WINDOW_ATTACHED || event == FANLIGHT_WINDOW_DISPLAY_CHANGED) {
		int room = fanlight_view_get_display_metrics(view).width - 2 * MARGIN;
		int width = label_scale(card->shell->context, WIDTH);
		fanlight_view_set_size(view, room > 0 ? MIN(width, room) : width,
		                       FANLIGHT_SIZE_WRAP_CONTENT);
	}
}

static struct fanlight_view *create_question(struct card *card, struct fanlight_context *context,
                                             const struct wording *const *wordings)
{
	struct fanlight_view *row = fanlight_linear_create(context, FANLIGHT_HORIZONTAL, 16);
	fanlight_view_set_gravity(row, FANLIGHT_GRAVITY_CENTER_VERTICAL);
	icon_add(&card->icon, row, ICON_SIZE, FANLIGHT_TEXT_HEADLINE);
	icon_set_badge(&card->icon, card->badge);
	struct fanlight_view *lines =
		fanlight_view_add(row, fanlight_linear_create(context, FANLIGHT_VERTICAL, 3));
	fanlight_view_set_weight(lines, 1);

	/* The name has a view and a colour of its own, so it cannot pass for the shell's words. */
	struct fanlight_view *name = label_add(lines, FANLIGHT_TEXT_TITLE, 6);
	fanlight_text_set_color(name, FANLIGHT_COLOR_ACCENT);
	g_autofree char *wish = wording_join_wishes(wordings);
	fanlight_text_set(label_add(lines, FANLIGHT_TEXT_TITLE, 0), wish);
	/* An app chooses its name and its icon, but not this. */
	wording_set_badge(name, label_add(lines, FANLIGHT_TEXT_CAPTION, 6), card->badge,
	                  PACKAGE_CHARACTERS);
	return row;
}

static struct fanlight_view *create_consequence(struct fanlight_context *context,
                                                const struct wording *wording)
{
	struct fanlight_view *text = fanlight_text_create(context, _(wording->consequence));
	fanlight_text_set_color(text, FANLIGHT_COLOR_MUTED);
	return text;
}

static struct fanlight_view *create_consequences(struct fanlight_context *context,
                                                 const struct wording *const *wordings)
{
	struct fanlight_view *list = fanlight_linear_create(context, FANLIGHT_VERTICAL, 10);
	fanlight_view_set_gravity(list, FANLIGHT_GRAVITY_FILL_HORIZONTAL);
	for (; *wordings; wordings++) {
		int inset = (ICON_SIZE - SMALL_ICON_SIZE) / 2;
		struct fanlight_view *row = fanlight_view_add(
			list, fanlight_linear_create(context, FANLIGHT_HORIZONTAL, 16 + inset));
		fanlight_view_set_padding(row, inset, 0, 0, 0);
		fanlight_view_set_gravity(row, FANLIGHT_GRAVITY_CENTER_VERTICAL);
		fanlight_view_add(row, wording_create_icon(context, *wordings, SMALL_ICON_SIZE));
		fanlight_view_set_weight(fanlight_view_add(row, create_consequence(context, *wordings)), 1);
	}
	return list;
}

static struct fanlight_view *create_buttons(struct card *card, struct fanlight_context *context)
{
	struct fanlight_view *row = fanlight_private_buttons_create(context, 8);
	fanlight_view_set_gravity(row, FANLIGHT_GRAVITY_FILL_HORIZONTAL);
	int padding = narrow_holds(card->shell, NULL) ? 14 : 11;
	fanlight_view_set_padding(row, 0, 6, 0, 0);
	for (size_t i = 0; i < card->count; i++) {
		card->buttons[i] =
			fanlight_view_add(row, fanlight_button_create(context, _(card->spec.choices[i].label),
		                                                  handle_click, card));
		fanlight_view_set_padding(card->buttons[i], 6, padding, 6, padding);
		fanlight_view_set_weight(card->buttons[i], card->spec.choices[i].weight);
		if (card->spec.choices[i].color) {
			fanlight_text_set_color(card->buttons[i], card->spec.choices[i].color);
		}
	}
	return row;
}

static void build(struct card *card, const struct wording *const *wordings, const char *detail)
{
	struct fanlight_context *context = card->shell->context;
	struct fanlight_view *view = fanlight_linear_create(context, FANLIGHT_VERTICAL, 16);
	card->view = view;
	fanlight_wm_set_title(view, _(card->spec.title));
	fanlight_view_set_role(view, FANLIGHT_ROLE_ALERT);
	int padding = narrow_holds(card->shell, NULL) ? NARROW_PADDING : PADDING;
	fanlight_view_set_padding(view, padding, padding, padding, padding);
	fanlight_view_set_background(view, FANLIGHT_COLOR_SURFACE, RADIUS);
	fanlight_view_set_shadow(view, true);
	fanlight_view_set_gravity(view, FANLIGHT_GRAVITY_FILL_HORIZONTAL);
	fanlight_view_on_key(view, handle_key, card);
	fanlight_view_on_window(view, handle_window, card);

	/* On a low display it is this that gives way, not the buttons. */
	struct fanlight_view *words = linear_add_scrolling(view, 16);
	fanlight_view_add(words, create_question(card, context, wordings));
	fanlight_view_add(words, create_consequences(context, wordings));
	label_set(label_add(words, FANLIGHT_TEXT_BODY, 0), detail);
	fanlight_view_add(view, create_buttons(card, context));
}

struct card *card_show(struct shell *shell, const struct card_spec *spec, uint32_t id,
                       struct badge *badge, const struct wording *const *wordings,
                       const char *detail)
{
	struct card *card = g_new(struct card, 1);
	*card = (struct card){.shell = shell, .spec = *spec, .id = id, .badge = badge};
	while (card->count < CARD_MAX_CHOICES && spec->choices[card->count].label) {
		card->count++;
	}
	build(card, wordings, detail);

	struct fanlight_params params = fanlight_params_default();
	params.type = spec->type;
	params.flags = spec->flags | FANLIGHT_FLAG_DIM_BEHIND;
	params.width = params.height = FANLIGHT_SIZE_WRAP_CONTENT;
	params.gravity = FANLIGHT_GRAVITY_CENTER;
	params.dim_amount = DIM_AMOUNT;
	params.hide_overlays = true;
	if (!fanlight_wm_add_view(card->view, &params, NULL)) {
		answer(card, spec->dismissal);
	}
	return card;
}

void card_destroy(struct card *card)
{
	fanlight_view_on_window(card->view, NULL, NULL);
	fanlight_view_destroy(card->view);
	badge_destroy(card->badge);
	g_free(card);
}
