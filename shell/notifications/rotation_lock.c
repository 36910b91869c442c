#include "shell/notifications/rotation_lock.h"

#include "shell/parts/label.h"
#include "shell/parts/toggle.h"

#define SWITCH_WIDTH 40
#define ROW_HEIGHT 44

static void toggle(void *data, struct fanlight_view *view)
{
	struct inbox *inbox = data;
	inbox->turning_locked = !inbox->turning_locked;
	fanlight_shell_notifications_v1_lock_rotation(inbox->proxy, inbox->turning_locked);
}

static void draw(void *inbox, cairo_t *cr, double width, double height)
{
	cairo_translate(cr, width / 2, height / 2);
	toggle_draw(cr, ((const struct inbox *)inbox)->turning_locked);
}

struct fanlight_view *rotation_lock_add(struct inbox *inbox, struct fanlight_view *parent)
{
	struct fanlight_context *context = inbox->shell->context;
	struct fanlight_view *row =
		fanlight_view_add(parent, fanlight_linear_create(context, FANLIGHT_HORIZONTAL, 10));
	fanlight_view_set_gravity(row, FANLIGHT_GRAVITY_CENTER_VERTICAL);
	fanlight_view_set_padding(row, 8, 0, 10, 0);
	fanlight_view_set_background(row, 0, SHELL_RADIUS);
	fanlight_view_set_role(row, FANLIGHT_ROLE_SWITCH);
	fanlight_view_on_click(row, toggle, inbox);
	fanlight_view_set_size(fanlight_view_add(row, fanlight_canvas_create(context, draw, inbox)),
	                       SWITCH_WIDTH, ROW_HEIGHT);
	label_set(label_add(row, FANLIGHT_TEXT_BODY, 1), _("Lock rotation"));
	return row;
}

void rotation_lock_update(const struct inbox *inbox, struct fanlight_view *view)
{
	fanlight_view_set_visible(view, inbox->turns);
	fanlight_view_set_selected(view, inbox->turning_locked);
	fanlight_view_invalidate(view);
}
