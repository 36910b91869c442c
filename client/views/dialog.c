/* Dialogs: a card with a title, a message, content and buttons. */
#include "client/views/card.h"
#include "client/views/fitting.h"
#include "client/views/scroll.h"

#define DIALOG_WIDTH 380
#define DIALOG_PADDING 24
#define DIALOG_GAP 12
#define DIALOG_DIM 0.5

struct fanlight_dialog {
	struct card card;
	struct fanlight_view *content, *buttons;
	struct fanlight_params params;
};

static struct fanlight_view *add_text(struct fanlight_view *column, const char *text)
{
	struct fanlight_context *context = fanlight_view_get_context(column);
	return text ? fanlight_view_add(column, fanlight_text_create(context, text)) : NULL;
}

/* On a low display it is these that give way, by scrolling. */
static void add_words(struct fanlight_view *column, const char *title, const char *message)
{
	struct fanlight_context *context = fanlight_view_get_context(column);
	struct fanlight_view *scroll =
		fanlight_view_add(column, fanlight_private_scroll_create(context, 0));
	struct fanlight_view *words =
		fanlight_view_add(scroll, fanlight_linear_create(context, FANLIGHT_VERTICAL, DIALOG_GAP));
	fanlight_view_set_weight(scroll, 1);
	fanlight_view_set_visible(scroll, title || message);
	fanlight_view_set_gravity(words, FANLIGHT_GRAVITY_FILL_HORIZONTAL);
	fanlight_text_set_style(add_text(words, title), FANLIGHT_TEXT_TITLE);
	fanlight_text_set_color(add_text(words, message), FANLIGHT_COLOR_MUTED);
}

struct fanlight_dialog *fanlight_dialog_create(struct fanlight_context *context, const char *title,
                                               const char *message)
{
	struct fanlight_dialog *dialog = card_create(context, sizeof(*dialog), DIALOG_GAP, 14);
	if (!dialog) {
		return NULL;
	}
	struct fanlight_view *column = dialog->card.view;
	fanlight_view_set_size(column, DIALOG_WIDTH, FANLIGHT_SIZE_WRAP_CONTENT);
	fanlight_view_set_padding(column, DIALOG_PADDING, DIALOG_PADDING, DIALOG_PADDING,
	                          DIALOG_PADDING);
	if (title) {
		fanlight_wm_set_title(column, title);
	}
	add_words(column, title, message);

	dialog->content = fanlight_view_add(column, fanlight_frame_create(context));
	fanlight_view_set_gravity(dialog->content, FANLIGHT_GRAVITY_FILL_HORIZONTAL);
	fanlight_view_set_visible(dialog->content, false);
	dialog->buttons = fanlight_view_add(column, fanlight_private_buttons_create(context, 8));
	fanlight_view_set_padding(dialog->buttons, 0, 8, 0, 0);
	fanlight_view_set_gravity(dialog->buttons, FANLIGHT_GRAVITY_END);
	fanlight_view_set_visible(dialog->buttons, false);
	if (!dialog->content || !dialog->buttons) {
		object_destroy(dialog);
		return NULL;
	}

	dialog->params = fanlight_params_default();
	dialog->params.flags = FANLIGHT_FLAG_DIM_BEHIND | FANLIGHT_FLAG_SPLIT_TOUCH;
	dialog->params.dim_amount = DIALOG_DIM;
	dialog->params.soft_input = FANLIGHT_SOFT_INPUT_RESIZE;
	dialog->params.width = dialog->params.height = FANLIGHT_SIZE_WRAP_CONTENT;
	return dialog;
}

void fanlight_dialog_set_content_view(struct fanlight_dialog *dialog, struct fanlight_view *view)
{
	if (object_enter_structure(dialog) && view_replace_child(dialog->content, view)) {
		fanlight_view_set_visible(dialog->content, view);
	}
}

static void dismiss_after_click(void *dialog, struct fanlight_view *button)
{
	card_dismiss(dialog, false);
}

struct fanlight_view *fanlight_dialog_add_button(struct fanlight_dialog *dialog, const char *label,
                                                 fanlight_click_func clicked, void *data)
{
	if (!object_enter_structure(dialog)) {
		return NULL;
	}
	struct fanlight_view *button = fanlight_view_add(
		dialog->buttons, fanlight_button_create(dialog->card.object.context, label, clicked, data));
	if (button) {
		/* It points at the dialog, so it must not outlive it. */
		button->internal = true;
		button->after_click = dismiss_after_click;
		button->after_click_data = dialog;
		fanlight_view_set_visible(dialog->buttons, true);
	}
	return button;
}

void fanlight_dialog_set_cancelable(struct fanlight_dialog *dialog, bool by_key, bool by_touch)
{
	if (object_enter(dialog)) {
		dialog->card.cancel_by_key = by_key;
		dialog->card.cancel_by_touch = by_touch;
	}
}

void fanlight_dialog_on_dismiss(struct fanlight_dialog *dialog, fanlight_dismiss_func func,
                                void *data)
{
	card_on_dismiss(dialog, func, data);
}

struct fanlight_params *fanlight_dialog_get_params(struct fanlight_dialog *dialog)
{
	return dialog ? &dialog->params : NULL;
}

bool fanlight_dialog_show(struct fanlight_dialog *dialog, struct fanlight_error *error)
{
	return object_check(dialog, error) && card_show(&dialog->card, &dialog->params, error);
}

void fanlight_dialog_dismiss(struct fanlight_dialog *dialog)
{
	card_dismiss(dialog, false);
}

void fanlight_dialog_cancel(struct fanlight_dialog *dialog)
{
	card_dismiss(dialog, true);
}

bool fanlight_dialog_is_showing(const struct fanlight_dialog *dialog)
{
	return dialog && dialog->card.showing && !dialog->card.object.dead;
}

void fanlight_dialog_destroy(struct fanlight_dialog *dialog)
{
	card_destroy(dialog);
}
