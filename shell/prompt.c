#include "shell/prompt.h"

#include <stdlib.h>
#include <string.h>
#include <xkbcommon/xkbcommon-keysyms.h>

#include "shell/wording.h"

#define CARD_WIDTH 440
#define CARD_PADDING 24
#define CARD_RADIUS 16
#define ICON_SIZE 48
#define DIM_AMOUNT 0.6
#define PACKAGE_CHARACTERS 80
#define UNVERIFIED "sandbox:"

/* In the order in which Tab reaches them, so the harmless one comes first. */
static const struct choice {
	const char *label;
	enum fanlight_shell_v1_answer answer;
	double weight;
} choices[] = {
	{"Deny", FANLIGHT_SHELL_V1_ANSWER_DENY, 3},
	{"Allow this time", FANLIGHT_SHELL_V1_ANSWER_ALLOW_ONCE, 4},
	{"Allow", FANLIGHT_SHELL_V1_ANSWER_ALLOW, 3},
};
#define CHOICE_COUNT (sizeof(choices) / sizeof(choices[0]))

struct prompt {
	struct shell *shell;
	uint32_t id;
	bool unverified; /* any sandbox can take the name, so a lasting grant is not on offer */
	struct fanlight_view *card, *buttons[CHOICE_COUNT];
};

/* The card stays until the compositor says that the prompt has ended. */
static void answer(const struct prompt *prompt, enum fanlight_shell_v1_answer given)
{
	fanlight_shell_v1_answer(prompt->shell->proxy, prompt->id, given);
}

static void handle_click(void *data, struct fanlight_view *button)
{
	const struct prompt *prompt = data;
	for (size_t i = 0; i < CHOICE_COUNT; i++) {
		if (prompt->buttons[i] == button) {
			answer(prompt, choices[i].answer);
		}
	}
}

static bool handle_key(void *data, struct fanlight_view *card, const struct fanlight_key *key)
{
	const struct prompt *prompt = data;
	if (key->keysym == XKB_KEY_Escape) {
		answer(prompt, FANLIGHT_SHELL_V1_ANSWER_DISMISSED);
		return true;
	}
	/* The user may be typing elsewhere. A step backward must not go round the end to Allow. */
	bool backward = key->keysym == XKB_KEY_Left || key->keysym == XKB_KEY_Up ||
	                key->keysym == XKB_KEY_ISO_Left_Tab ||
	                (key->keysym == XKB_KEY_Tab && (key->modifiers & FANLIGHT_MODIFIER_SHIFT));
	for (size_t i = 1; i < CHOICE_COUNT; i++) {
		backward &= !fanlight_view_has_focus(prompt->buttons[i]);
	}
	return backward;
}

static void handle_window(void *data, struct fanlight_view *card, enum fanlight_window_event event)
{
	if (event == FANLIGHT_WINDOW_CLOSE_REQUESTED || event == FANLIGHT_WINDOW_DETACHED) {
		answer(data, FANLIGHT_SHELL_V1_ANSWER_DISMISSED);
	}
}

static struct fanlight_view *create_question(struct fanlight_context *context, const char *package,
                                             const struct wording *wording)
{
	struct fanlight_view *row = fanlight_linear_create(context, FANLIGHT_HORIZONTAL, 16);
	fanlight_view_set_gravity(row, FANLIGHT_GRAVITY_CENTER_VERTICAL);
	fanlight_view_add(row, wording_create_icon(context, wording, ICON_SIZE));
	struct fanlight_view *lines =
		fanlight_view_add(row, fanlight_linear_create(context, FANLIGHT_VERTICAL, 3));
	fanlight_view_set_weight(lines, 1);

	/* The name has a view and a colour of its own, so it cannot pass for the shell's words. */
	struct fanlight_view *name = fanlight_view_add(lines, fanlight_text_create(context, NULL));
	wording_set_package(name, package, PACKAGE_CHARACTERS);
	fanlight_text_set_style(name, FANLIGHT_TEXT_TITLE);
	fanlight_text_set_color(name, FANLIGHT_COLOR_ACCENT);
	fanlight_text_set_max_lines(name, 6);
	fanlight_text_set_style(fanlight_view_add(lines, fanlight_text_create(context, wording->wish)),
	                        FANLIGHT_TEXT_TITLE);
	return row;
}

static struct fanlight_view *create_buttons(struct prompt *prompt, struct fanlight_context *context)
{
	struct fanlight_view *row = fanlight_linear_create(context, FANLIGHT_HORIZONTAL, 8);
	fanlight_view_set_padding(row, 0, 6, 0, 0);
	for (size_t i = 0; i < CHOICE_COUNT; i++) {
		if (prompt->unverified && choices[i].answer == FANLIGHT_SHELL_V1_ANSWER_ALLOW) {
			continue;
		}
		prompt->buttons[i] = fanlight_view_add(
			row, fanlight_button_create(context, choices[i].label, handle_click, prompt));
		fanlight_view_set_padding(prompt->buttons[i], 2, 11, 2, 11);
		fanlight_view_set_weight(prompt->buttons[i], choices[i].weight);
	}
	return row;
}

static bool show_card(struct prompt *prompt, const char *package, const struct wording *wording)
{
	struct fanlight_context *context = prompt->shell->context;
	struct fanlight_view *card = fanlight_linear_create(context, FANLIGHT_VERTICAL, 16);
	prompt->card = card;
	fanlight_wm_set_title(card, "Permission");
	fanlight_view_set_size(card, CARD_WIDTH, FANLIGHT_SIZE_WRAP_CONTENT);
	fanlight_view_set_padding(card, CARD_PADDING, CARD_PADDING, CARD_PADDING, CARD_PADDING);
	fanlight_view_set_background(card, FANLIGHT_COLOR_SURFACE, CARD_RADIUS);
	fanlight_view_set_shadow(card, true);
	fanlight_view_set_gravity(card, FANLIGHT_GRAVITY_FILL_HORIZONTAL);
	fanlight_view_on_key(card, handle_key, prompt);
	fanlight_view_on_window(card, handle_window, prompt);

	fanlight_view_add(card, create_question(context, package, wording));
	struct fanlight_view *consequence =
		fanlight_view_add(card, fanlight_text_create(context, wording->consequence));
	fanlight_text_set_color(consequence, FANLIGHT_COLOR_MUTED);
	/* On a low display it is this that gives way, not the buttons. */
	fanlight_view_set_weight(consequence, 1);
	if (prompt->unverified) {
		fanlight_view_add(card, fanlight_text_create(context, "Its name cannot be verified: other "
		                                                      "sandboxed apps can use it too."));
	}
	fanlight_view_add(card, create_buttons(prompt, context));

	struct fanlight_params params = fanlight_params_default();
	params.type = FANLIGHT_TYPE_STATUS_BAR_ADDITIONAL;
	params.flags = FANLIGHT_FLAG_SECURE | FANLIGHT_FLAG_DIM_BEHIND;
	params.width = params.height = FANLIGHT_SIZE_WRAP_CONTENT;
	params.gravity = FANLIGHT_GRAVITY_CENTER;
	params.dim_amount = DIM_AMOUNT;
	params.hide_overlays = true;
	return fanlight_wm_add_view(card, &params, NULL);
}

void prompt_show(struct shell *shell, uint32_t id, const char *package, uint32_t permission)
{
	prompt_close(shell);
	const struct wording *wording = wording_of(permission);
	shell->prompt = wording ? malloc(sizeof(*shell->prompt)) : NULL;
	if (shell->prompt) {
		*shell->prompt = (struct prompt){.shell = shell, .id = id};
		shell->prompt->unverified = strncmp(package, UNVERIFIED, strlen(UNVERIFIED)) == 0;
	}
	if (!shell->prompt || !show_card(shell->prompt, package, wording)) {
		fanlight_shell_v1_answer(shell->proxy, id, FANLIGHT_SHELL_V1_ANSWER_DISMISSED);
	}
}

void prompt_close(struct shell *shell)
{
	if (shell->prompt) {
		fanlight_view_on_window(shell->prompt->card, NULL, NULL);
		fanlight_view_destroy(shell->prompt->card);
		free(shell->prompt);
		shell->prompt = NULL;
	}
}
