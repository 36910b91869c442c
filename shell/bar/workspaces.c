#include "shell/bar/workspaces.h"

#include "shell/bar/tabs.h"
#include "shell/parts/label.h"

#define COUNT 9
#define WIDTH 28
#define GAP 2
#define DOT_SIZE 6
#define DOT_INSET 2
#define NARROW_DISPLAY 600
#define SHARE 4 /* they take at most one part in so many of the bar */

#define CURRENT_COLOR 0xff465169

struct button {
	struct workspaces *workspaces;
	uint32_t number;
	struct fanlight_view *view, *text, *dot;
};

struct workspaces {
	struct shell *shell;
	struct fanlight_view *row;
	struct button buttons[COUNT];
};

/* Goes to the next one in use, or with -1 to the one before. It goes round at the ends. */
static void step(const struct shell *shell, int direction)
{
	int number = (int)shell->workspaces.current;
	do {
		number = (number - 1 + direction + COUNT) % COUNT + 1;
	} while (!(shell->workspaces.used & 1U << number));
	fanlight_shell_v1_switch_workspace(shell->proxy, number);
}

static bool is_folded(const struct workspaces *workspaces)
{
	int width = fanlight_view_get_display_metrics(workspaces->row).width;
	int count = __builtin_popcount(workspaces->shell->workspaces.used);
	return width < NARROW_DISPLAY || count * (WIDTH + GAP) * SHARE > width;
}

static void handle_click(void *data, struct fanlight_view *view)
{
	const struct button *button = data;
	const struct shell *shell = button->workspaces->shell;
	if (is_folded(button->workspaces)) {
		step(shell, 1);
	} else {
		fanlight_shell_v1_switch_workspace(shell->proxy, button->number);
	}
}

static void handle_wheel(void *shell, struct fanlight_view *view, int steps)
{
	step(shell, steps < 0 ? -1 : 1);
}

static void show(struct button *button, bool current, bool calling)
{
	g_autofree char *number = g_strdup_printf("%u", button->number);
	g_autofree char *label = g_strdup_printf(
		calling ? _("Workspace %u, attention wanted") : _("Workspace %u"), button->number);
	label_set(button->text, number);
	fanlight_view_set_label(button->view, label);
	fanlight_view_set_selected(button->view, current);
	fanlight_view_set_background(button->view, current ? CURRENT_COLOR : 0, SHELL_RADIUS);
	fanlight_text_set_color(button->text, calling && !current ? FANLIGHT_COLOR_ACCENT
	                                      : current           ? FANLIGHT_COLOR_TEXT
	                                                          : FANLIGHT_COLOR_MUTED);
	fanlight_view_set_visible(button->dot, calling);
}

void workspaces_update(struct workspaces *workspaces)
{
	auto state = workspaces->shell->workspaces;
	bool folded = is_folded(workspaces);
	fanlight_view_set_visible(workspaces->row, state.used > 1U << 1);
	for (uint32_t i = 0; i < COUNT; i++) {
		/* The one button stays the same view, so that it keeps the keyboard's focus. */
		struct button *button = &workspaces->buttons[i];
		button->number = folded ? state.current : i + 1;
		uint32_t stands_for = folded ? state.used : 1U << button->number;
		fanlight_view_set_visible(button->view, folded ? i == 0 : state.used & stands_for);
		show(button, button->number == state.current, state.calling & stands_for);
	}
}

static void handle_window(void *data, struct fanlight_view *view, enum fanlight_window_event event)
{
	if (event == FANLIGHT_WINDOW_ATTACHED || event == FANLIGHT_WINDOW_DISPLAY_CHANGED) {
		workspaces_update(data);
	}
}

static void add_button(struct workspaces *workspaces, struct button *button)
{
	struct fanlight_context *context = workspaces->shell->context;
	button->workspaces = workspaces;
	button->view = fanlight_view_add(workspaces->row, fanlight_frame_create(context));
	fanlight_view_set_size(button->view, WIDTH, TABS_HEIGHT);
	fanlight_view_set_role(button->view, FANLIGHT_ROLE_TAB);
	fanlight_view_on_click(button->view, handle_click, button);
	button->text = label_add(button->view, FANLIGHT_TEXT_BODY, 1);
	fanlight_view_set_layout_gravity(button->text, FANLIGHT_GRAVITY_CENTER);

	struct fanlight_view *corner = fanlight_view_add(button->view, fanlight_frame_create(context));
	fanlight_view_set_layout_gravity(corner, FANLIGHT_GRAVITY_TOP | FANLIGHT_GRAVITY_END);
	fanlight_view_set_padding(corner, DOT_INSET, DOT_INSET, DOT_INSET, 0);
	button->dot = fanlight_view_add(corner, fanlight_frame_create(context));
	fanlight_view_set_size(button->dot, DOT_SIZE, DOT_SIZE);
	fanlight_view_set_background(button->dot, FANLIGHT_COLOR_ACCENT, DOT_SIZE / 2);
}

struct workspaces *workspaces_create(struct shell *shell, struct fanlight_view *bar)
{
	struct workspaces *workspaces = g_new0(struct workspaces, 1);
	workspaces->shell = shell;
	workspaces->row =
		fanlight_view_add(bar, fanlight_linear_create(shell->context, FANLIGHT_HORIZONTAL, GAP));
	fanlight_view_set_role(workspaces->row, FANLIGHT_ROLE_TAB_LIST);
	fanlight_view_set_label(workspaces->row, _("Workspaces"));
	fanlight_view_on_scroll(workspaces->row, handle_wheel, shell);
	fanlight_view_on_window(workspaces->row, handle_window, workspaces);
	for (int i = 0; i < COUNT; i++) {
		add_button(workspaces, &workspaces->buttons[i]);
	}
	return workspaces;
}
