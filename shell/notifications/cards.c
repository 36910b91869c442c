#include "shell/notifications/cards.h"

#include "client/views/scroll.h"
#include "shell/notifications/item.h"
#include "shell/parts/label.h"
#include "shell/parts/linear.h"
#include "shell/parts/window.h"

#define WIDTH 380
#define MARGIN 6
#define BODY_LINES 3
#define DIGEST_WIDTH 240
#define DIGEST_ROWS 4
#define ABOVE_HINT 50

struct slot {
	uint32_t id;
	struct fanlight_view *view;
	struct icon icon;
	struct item *item;
};

struct cards {
	struct shell *shell;
	struct fanlight_view *stack, *digest; /* the two windows; each NULL while it is not needed */
	struct fanlight_view *column; /* in the stack */
	GPtrArray *list; /* struct slot, from the top down */
	struct icon icons[DIGEST_ROWS];
};

static void fit_display(void *data, struct fanlight_view *view, enum fanlight_window_event event)
{
	int room = fanlight_view_get_display_metrics(view).width - 2 * MARGIN;
	fanlight_view_set_size(view, CLAMP(room, 1, *(const int *)data), FANLIGHT_SIZE_WRAP_CONTENT);
}

static struct fanlight_view *create_sheet(struct shell *shell, const int *width)
{
	struct fanlight_view *sheet = fanlight_linear_create(shell->context, FANLIGHT_VERTICAL, 0);
	fanlight_view_set_gravity(sheet, FANLIGHT_GRAVITY_FILL_HORIZONTAL);
	fanlight_view_set_background(sheet, FANLIGHT_COLOR_SURFACE, 14);
	fanlight_view_set_padding(sheet, 6, 0, 6, 6);
	fanlight_view_set_shadow(sheet, true);
	fanlight_view_on_window(sheet, fit_display, (void *)width);
	fit_display((void *)width, sheet, FANLIGHT_WINDOW_ATTACHED);
	return sheet;
}

static void hang(struct fanlight_view *sheet, const char *title, struct fanlight_params params)
{
	params.flags |= FANLIGHT_FLAG_NOT_FOCUSABLE;
	params.width = params.height = FANLIGHT_SIZE_WRAP_CONTENT;
	if (!fanlight_view_is_attached(sheet)) {
		window_add(sheet, title, &params);
	}
}

static struct fanlight_view *add_row(struct fanlight_view *container)
{
	struct fanlight_view *row = linear_add(container, FANLIGHT_HORIZONTAL, 0);
	fanlight_view_set_padding(row, 8, 8, 8, 6);
	return row;
}

static void add_count(struct fanlight_view *row, unsigned count)
{
	g_autofree char *number = g_strdup_printf("%u", count);
	label_set(label_add(row, FANLIGHT_TEXT_TITLE, 1), number);
}

/* Nothing that a sender has written goes into this window. */
static void show_digest(struct cards *cards)
{
	static const int width = DIGEST_WIDTH;
	struct inbox *inbox = cards->shell->inbox;
	g_autoptr(GPtrArray) groups = inbox->locked ? inbox_group(inbox) : NULL;
	guint count = 0, others = 0;
	while (groups && count < groups->len && ((struct group *)groups->pdata[count])->notes->len) {
		count++;
	}
	if (count == 0) {
		g_clear_pointer(&cards->digest, fanlight_view_destroy);
		return;
	}
	cards->digest = cards->digest ? cards->digest : create_sheet(cards->shell, &width);
	fanlight_view_clear(cards->digest);
	fanlight_view_set_padding(cards->digest, 6, 4, 6, 6);
	for (guint i = 0; i < count; i++) {
		const struct group *group = groups->pdata[i];
		if (count > DIGEST_ROWS && i >= DIGEST_ROWS - 1) {
			others += group->notes->len;
			continue;
		}
		struct fanlight_view *row = add_row(cards->digest);
		item_add_sender(row, &cards->icons[i], inbox_badge(inbox, group->package));
		add_count(row, group->notes->len);
	}
	if (others) {
		struct fanlight_view *row = add_row(cards->digest);
		struct fanlight_view *name = label_add(row, FANLIGHT_TEXT_CAPTION, 1);
		label_set(name, _("Other apps"));
		fanlight_view_set_weight(name, 1);
		add_count(row, others);
	}
	/* Below the curtain's clock and a locker's field, and above the curtain's hint. */
	struct fanlight_params params = window_params(FANLIGHT_TYPE_KEYGUARD_DIALOG, NULL);
	params.flags |= FANLIGHT_FLAG_NOT_TOUCHABLE;
	params.gravity = FANLIGHT_GRAVITY_BOTTOM | FANLIGHT_GRAVITY_CENTER_HORIZONTAL;
	params.y = fanlight_view_get_display_metrics(cards->digest).height / 5 + ABOVE_HINT;
	hang(cards->digest, _("Waiting notifications"), params);
}

static void free_slot(void *data)
{
	struct slot *card = data;
	fanlight_view_destroy(card->view);
	item_destroy(card->item);
	g_free(card);
}

/* A new one goes below the others, so that no button moves from under the pointer. */
static struct slot *card_for(struct cards *cards, const struct note *note)
{
	static const int width = WIDTH;
	for (guint i = 0; i < cards->list->len; i++) {
		if (((struct slot *)cards->list->pdata[i])->id == note->id) {
			return cards->list->pdata[i];
		}
	}
	struct slot *card = g_new0(struct slot, 1);
	struct shell *shell = cards->shell;
	if (!cards->stack) {
		cards->stack = create_sheet(shell, &width);
		struct fanlight_view *scroll = fanlight_private_scroll_create(shell->context, 2 * MARGIN);
		cards->column = linear_add(fanlight_view_add(cards->stack, scroll), FANLIGHT_VERTICAL, 0);
	}
	card->id = note->id;
	card->view = linear_add(cards->column, FANLIGHT_VERTICAL, 0);
	fanlight_view_set_role(card->view, FANLIGHT_ROLE_NOTIFICATION);
	item_add_sender(add_row(card->view), &card->icon, inbox_badge(shell->inbox, note->package));
	card->item = item_create(shell, card->view);
	g_ptr_array_add(cards->list, card);
	return card;
}

static void show_stack(struct cards *cards)
{
	struct shell *shell = cards->shell;
	const GPtrArray *notes = shell->inbox->notes;
	bool room = !shell->inbox->locked && !shell->inbox->in_shade;
	g_autoptr(GPtrArray) wanted = g_ptr_array_new();
	for (guint i = notes->len; room && i-- > 0;) {
		const struct note *note = notes->pdata[i];
		if (note->places & NOTIFICATIONS(PLACE_CARD)) {
			struct slot *card = card_for(cards, note);
			item_show(card->item, note, BODY_LINES);
			g_ptr_array_add(wanted, card);
		}
	}
	for (guint i = cards->list->len; i-- > 0;) {
		if (!g_ptr_array_find(wanted, cards->list->pdata[i], NULL)) {
			g_ptr_array_remove_index(cards->list, i);
		}
	}
	if (wanted->len > 0) {
		struct fanlight_params params = window_params(FANLIGHT_TYPE_STATUS_BAR_ADDITIONAL, NULL);
		params.gravity = FANLIGHT_GRAVITY_TOP | FANLIGHT_GRAVITY_END;
		params.flags &= ~FANLIGHT_FLAG_LAYOUT_IN_SCREEN;
		params.x = params.y = MARGIN;
		hang(cards->stack, _("Notification cards"), params);
	} else {
		g_clear_pointer(&cards->stack, fanlight_view_destroy);
	}
}

static void update(void *cards)
{
	show_stack(cards);
	show_digest(cards);
}

struct cards *cards_create(struct shell *shell)
{
	struct cards *cards = g_new0(struct cards, 1);
	cards->shell = shell;
	cards->list = g_ptr_array_new_with_free_func(free_slot);
	inbox_watch(shell->inbox, update, cards);
	return cards;
}

void cards_destroy(struct cards *cards)
{
	inbox_unwatch(cards->shell->inbox, cards);
	g_ptr_array_unref(cards->list);
	g_clear_pointer(&cards->stack, fanlight_view_destroy);
	g_clear_pointer(&cards->digest, fanlight_view_destroy);
	g_free(cards);
}
