#include "shell/status/power_menu.h"

#include "shell/parts/label.h"
#include "shell/parts/linear.h"
#include "shell/status/power_card.h"
#include "shell/status/power_symbols.h"
#include "shell/status/system_bus.h"

#define SYMBOL_SIZE 24
#define ROW_PADDING 10

static const char *const names[POWER_ACTIONS] = {
	[POWER_LOCK] = N_("Lock"),
	[POWER_LOG_OUT] = N_("Log out…"),
	[POWER_SUSPEND] = N_("Suspend"),
	[POWER_RESTART] = N_("Restart…"),
	[POWER_POWER_OFF] = N_("Power off…"),
};

struct row {
	struct shell *shell;
	enum power_action action;
	struct fanlight_view *view;
};

static void carry_out(struct shell *shell, enum power_action action)
{
	if (action == POWER_LOCK) {
		fanlight_shell_v1_lock(shell->proxy);
	} else if (action == POWER_LOG_OUT) {
		fanlight_shell_v1_log_out(shell->proxy);
	} else {
		system_bus_act(shell, action);
	}
}

static void choose(void *data, struct fanlight_view *view)
{
	struct row row = *(struct row *)data;
	panel_close(row.shell);
	if (row.action == POWER_LOCK || row.action == POWER_SUSPEND) {
		carry_out(row.shell, row.action);
	} else {
		power_card_ask(row.shell, row.action, carry_out);
	}
}

static void offer(struct shell *shell, enum power_action action)
{
	const struct row *rows = panel_content(shell, &power_menu_panel);
	if (rows) {
		fanlight_view_set_visible(rows[action].view, true);
	}
}

static void add_row(struct row *row, struct fanlight_view *list)
{
	row->view = fanlight_view_add(
		list, fanlight_linear_create(row->shell->context, FANLIGHT_HORIZONTAL, ROW_PADDING));
	fanlight_view_set_padding(row->view, ROW_PADDING, ROW_PADDING, ROW_PADDING, ROW_PADDING);
	fanlight_view_set_gravity(row->view, FANLIGHT_GRAVITY_CENTER_VERTICAL);
	fanlight_view_set_background(row->view, 0, SHELL_RADIUS);
	fanlight_view_set_role(row->view, FANLIGHT_ROLE_MENU_ITEM);
	fanlight_view_set_visible(row->view, row->action < POWER_SUSPEND);
	fanlight_view_on_click(row->view, choose, row);
	power_symbols_add(row->view, row->action, SYMBOL_SIZE, SYMBOL_SIZE);
	label_set(label_add(row->view, FANLIGHT_TEXT_BODY, 2), _(names[row->action]));
}

static void *open_menu(struct shell *shell, struct fanlight_view *sheet, const char *display)
{
	power_card_close(shell);
	struct fanlight_view *list = linear_add_scrolling(sheet, 0);
	fanlight_view_set_role(list, FANLIGHT_ROLE_MENU);
	struct row *rows = g_new(struct row, POWER_ACTIONS);
	for (enum power_action action = 0; action < POWER_ACTIONS; action++) {
		rows[action] = (struct row){shell, .action = action};
		add_row(&rows[action], list);
	}
	system_bus_ask(shell, offer);
	return rows;
}

const struct panel_kind power_menu_panel = {
	.title = N_("Power"),
	.width = 220,
	.gravity = FANLIGHT_GRAVITY_END,
	.open = open_menu,
	.close = g_free,
};
