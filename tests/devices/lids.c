/* A laptop's lid, with and without a monitor beside it. */
#include <wlr/interfaces/wlr_switch.h>

#include "compositor/outputs/output_settings.h"
#include "tests/devices/laptop.h"

#define PANEL "eDP-1"
#define MONITOR "HDMI-A-1"

static struct server *server;
static struct wlr_switch lid;

static void start(void)
{
	static const struct wlr_switch_impl impl = {.name = "lid"};
	server = laptop_start();
	laptop_plug(PANEL);
	wlr_output_destroy(output_find(server, "HEADLESS-1")->wlr);
	wlr_switch_init(&lid, &impl, impl.name);
	wl_signal_emit(&server->events.new_input, &lid.base);
}

static void stop(void)
{
	wlr_switch_finish(&lid);
	laptop_stop();
}

static void toggle(enum wlr_switch_type type, bool on)
{
	wl_signal_emit(&lid.events.toggle, &(struct wlr_switch_toggle_event){0, type, on});
}

static const char *lit(void)
{
	wl_event_loop_dispatch_idle(server->loop);
	const char *names = "";
	const struct output *output;
	wl_list_for_each (output, &server->outputs, link) {
		ck_assert_int_eq(output->wlr->enabled, output->display != NULL);
		names = output->display ? arena_join(names, " ", output->wlr->name) : names;
	}
	return names;
}

TEST(a_closed_lid_turns_the_panel_off_only_while_another_display_is_on)
{
	start();
	toggle(WLR_SWITCH_TYPE_LID, true);
	ck_assert_str_eq(lit(), PANEL);
	struct wlr_output *monitor = laptop_plug(MONITOR);
	ck_assert_str_eq(lit(), MONITOR);
	toggle(WLR_SWITCH_TYPE_LID, false);
	ck_assert_str_eq(lit(), PANEL " " MONITOR);
	ck_assert_int_eq(output_find(server, PANEL)->display->bounds.x, 0);

	toggle(WLR_SWITCH_TYPE_LID, true);
	ck_assert_str_eq(lit(), MONITOR);
	wlr_output_destroy(monitor);
	ck_assert_str_eq(lit(), PANEL);
	stop();
}

TEST(neither_a_private_display_nor_another_switch_turns_the_panel_off)
{
	start();
	server->plugging.private = true;
	laptop_plug("DP-1");
	server->plugging.private = false;
	toggle(WLR_SWITCH_TYPE_LID, true);
	ck_assert_str_eq(lit(), PANEL " DP-1");
	toggle(WLR_SWITCH_TYPE_LID, false);
	laptop_plug(MONITOR);
	toggle(WLR_SWITCH_TYPE_TABLET_MODE, true);
	ck_assert_str_eq(lit(), PANEL " DP-1 " MONITOR);
	stop();
}

TEST(a_tool_that_finds_the_panel_off_does_not_keep_it_off)
{
	start();
	struct output *panel = output_find(server, PANEL);
	laptop_plug(MONITOR);
	toggle(WLR_SWITCH_TYPE_LID, true);
	ck_assert_str_eq(lit(), MONITOR);
	output_settings_keep(panel);
	toggle(WLR_SWITCH_TYPE_LID, false);
	ck_assert_str_eq(lit(), PANEL " " MONITOR);
	stop();
}

TEST(a_panel_that_the_user_has_turned_off_stays_off_when_the_lid_opens)
{
	start();
	struct output *panel = output_find(server, PANEL);
	laptop_plug(MONITOR);
	struct wlr_output_state off;
	wlr_output_state_init(&off);
	wlr_output_state_set_enabled(&off, false);
	ck_assert(output_configure(panel, &off, 0, 0));
	wlr_output_state_finish(&off);
	output_settings_keep(panel);

	toggle(WLR_SWITCH_TYPE_LID, true);
	ck_assert_str_eq(lit(), MONITOR);
	toggle(WLR_SWITCH_TYPE_LID, false);
	ck_assert_str_eq(lit(), MONITOR);
	stop();
}
