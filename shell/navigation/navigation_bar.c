#include "shell/navigation/navigation_bar.h"

#include "shell/parts/glyph.h"
#include "shell/parts/window.h"

#define COLOR 0xff161b26
#define HANDLE_BAR_HEIGHT 20
#define HANDLE_WIDTH 96
#define HANDLE_HEIGHT 4
#define BUTTON_WIDTH 96
#define BUTTON_HEIGHT 48

static const struct {
	enum fanlight_shell_v1_way way;
	enum glyph glyph;
	const char *label;
} buttons[] = {
	{FANLIGHT_SHELL_V1_WAY_BACK, GLYPH_BACK, N_("Go back")},
	{FANLIGHT_SHELL_V1_WAY_HOME, GLYPH_RING, N_("Go home")},
	{FANLIGHT_SHELL_V1_WAY_RECENTS, GLYPH_WINDOWS, N_("Recent apps")},
};

struct navigation_bar {
	struct shell *shell;
	const char *display;
	struct fanlight_view *view, *buttons[G_N_ELEMENTS(buttons)];
};

static void navigate(void *data, struct fanlight_view *button)
{
	const struct navigation_bar *bar = data;
	for (size_t i = 0; i < G_N_ELEMENTS(buttons); i++) {
		if (bar->buttons[i] == button) {
			fanlight_shell_v1_navigate(bar->shell->proxy, buttons[i].way, bar->display);
		}
	}
}

static void add_buttons(struct navigation_bar *bar)
{
	fanlight_view_set_role(bar->view, FANLIGHT_ROLE_TOOL_BAR);
	for (size_t i = 0; i < G_N_ELEMENTS(buttons); i++) {
		bar->buttons[i] = glyph_add(bar->view, buttons[i].glyph, BUTTON_WIDTH, BUTTON_HEIGHT);
		fanlight_view_set_label(bar->buttons[i], _(buttons[i].label));
		fanlight_view_on_click(bar->buttons[i], navigate, bar);
	}
}

static void add_handle(struct navigation_bar *bar)
{
	struct fanlight_view *handle =
		fanlight_view_add(bar->view, fanlight_frame_create(bar->shell->context));
	fanlight_view_set_size(handle, HANDLE_WIDTH, HANDLE_HEIGHT);
	fanlight_view_set_background(handle, FANLIGHT_COLOR_MUTED, HANDLE_HEIGHT / 2);
}

struct navigation_bar *navigation_bar_create(struct shell *shell, const char *display)
{
	struct navigation_bar *bar = g_new(struct navigation_bar, 1);
	*bar = (struct navigation_bar){shell, .display = display};
	bar->view = fanlight_linear_create(shell->context, FANLIGHT_HORIZONTAL, 8);
	fanlight_view_set_background(bar->view, COLOR, 0);
	fanlight_view_set_gravity(bar->view, FANLIGHT_GRAVITY_CENTER);

	struct fanlight_params params = window_params(FANLIGHT_TYPE_NAVIGATION_BAR, display);
	params.flags |= FANLIGHT_FLAG_NOT_FOCUSABLE;
	params.gravity = FANLIGHT_GRAVITY_BOTTOM;
	if (shell->features & FANLIGHT_SHELL_V1_FEATURE_BUTTONS) {
		add_buttons(bar);
		params.height = BUTTON_HEIGHT;
	} else {
		add_handle(bar);
		params.height = HANDLE_BAR_HEIGHT;
	}
	window_add(bar->view, _("Navigation bar"), &params);
	return bar;
}

void navigation_bar_destroy(struct navigation_bar *bar)
{
	fanlight_view_destroy(bar->view);
	g_free(bar);
}
