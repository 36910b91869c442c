#include "shell/status/battery.h"

#include <math.h>

#include "shell/parts/label.h"
#include "shell/status/battery_warning.h"

#define SYMBOL_WIDTH 24
#define SYMBOL_HEIGHT 18
#define FILL_WIDTH 15
#define PLUGGED_COLOR 0xff4fae78U

/* On a narrower display the symbol stands alone. */

struct battery {
	struct charge charge;
	enum charge_level warned; /* the lowest since the battery was last well */
	GSList *meters;
};

struct battery_meter {
	struct battery *battery;
	struct fanlight_view *row, *symbol, *number;
};

static void draw_bolt(cairo_t *cr)
{
	static const double corners[][2] = {{12, 4.5}, {7, 10}, {10, 10}, {9, 13.5}, {14, 8}, {11, 8}};
	for (size_t i = 0; i < G_N_ELEMENTS(corners); i++) {
		cairo_line_to(cr, corners[i][0], corners[i][1]);
	}
	fanlight_cairo_set_color(cr, FANLIGHT_COLOR_TEXT);
	cairo_fill(cr);
}

static void draw(void *data, cairo_t *cr, double width, double height)
{
	const struct charge *charge = data;
	uint32_t color = charge->level == CHARGE_ENOUGH ? FANLIGHT_COLOR_TEXT : FANLIGHT_COLOR_DANGER;
	for (int corner = 0; corner < 4; corner++) {
		cairo_arc(cr, corner == 0 || corner == 3 ? 18 : 3, corner < 2 ? 12.5 : 5.5, 2.5,
		          corner * M_PI_2, (corner + 1) * M_PI_2);
	}
	cairo_close_path(cr);
	cairo_move_to(cr, 22.5, 7);
	cairo_line_to(cr, 22.5, 11);
	cairo_set_line_width(cr, 1);
	fanlight_cairo_set_color(cr, color);
	cairo_stroke(cr);

	cairo_rectangle(cr, 3, 5, MAX(round(FILL_WIDTH * charge->percent / 100.0), 1), 8);
	fanlight_cairo_set_color(cr, charge->plugged_in ? PLUGGED_COLOR : color);
	cairo_fill(cr);
	if (charge->plugged_in) {
		draw_bolt(cr);
	}
}

static void show(void *data, void *unused)
{
	const struct battery_meter *meter = data;
	const struct charge *charge = &meter->battery->charge;
	g_autofree char *number = g_strdup_printf(_("%d%%"), charge->percent);
	g_autofree char *label = g_strdup_printf(charge->plugged_in ? _("Battery at %d%%, plugged in")
	                                                            : _("Battery at %d%%"),
	                                         charge->percent);
	label_set(meter->number, charge->present ? number : "");
	fanlight_view_set_label(meter->row, label);
	fanlight_view_set_visible(meter->row, charge->present);
	fanlight_view_invalidate(meter->symbol);
}

void battery_set(struct shell *shell, const struct charge *charge)
{
	struct battery *battery = shell->battery;
	battery->charge = *charge;
	g_slist_foreach(battery->meters, show, NULL);
	/* Neither a reading that wavers nor a restart of UPower makes the battery well again. */
	if (charge->plugged_in) {
		battery->warned = CHARGE_ENOUGH;
		battery_warning_withdraw(shell);
	} else if (charge->level > battery->warned) {
		battery->warned = charge->level;
		battery_warning_post(shell, charge);
	}
}

struct battery_meter *battery_add_meter(struct battery *battery, struct fanlight_view *container)
{
	struct fanlight_context *context = fanlight_view_get_context(container);
	struct battery_meter *meter = g_new0(struct battery_meter, 1);
	meter->battery = battery;
	meter->row =
		fanlight_view_add(container, fanlight_linear_create(context, FANLIGHT_HORIZONTAL, 5));
	fanlight_view_set_padding(meter->row, 4, 0, 4, 0);
	fanlight_view_set_gravity(meter->row, FANLIGHT_GRAVITY_CENTER_VERTICAL);
	fanlight_view_set_role(meter->row, FANLIGHT_ROLE_IMAGE);
	meter->symbol =
		fanlight_view_add(meter->row, fanlight_canvas_create(context, draw, &battery->charge));
	fanlight_view_set_size(meter->symbol, SYMBOL_WIDTH, SYMBOL_HEIGHT);
	meter->number = label_add(meter->row, FANLIGHT_TEXT_BODY, 1);
	battery->meters = g_slist_prepend(battery->meters, meter);
	show(meter, NULL);
	return meter;
}

void battery_remove_meter(struct battery_meter *meter)
{
	meter->battery->meters = g_slist_remove(meter->battery->meters, meter);
	fanlight_view_destroy(meter->row);
	g_free(meter);
}

struct battery *battery_create(void)
{
	return g_new0(struct battery, 1);
}

void battery_destroy(struct battery *battery)
{
	g_free(battery);
}
