/* An output that shows another's picture. */
#include <wlr/interfaces/wlr_output.h>
#include <wlr/interfaces/wlr_switch.h>

#include "compositor/outputs/repaint.h"
#include "tests/outputs/monitor.h"

#define SOUND ((struct monitor_traits){0})
#define SMALL_WINDOW TOPLEVEL "wl_surface.commit | " BUFFER_OF("40,30,160") ATTACH

TEST(a_mirror_shows_its_source_and_is_no_display)
{
	monitor_configure("*", "mirror", "edp-1");
	struct monitor *panel = monitor_plug("eDP-1", SOUND), *beamer = monitor_plug("DP-1", SOUND);
	ck_assert_str_eq(monitor_display(beamer), "none");
	ck_assert_int_eq(monitor_pixel(beamer, 160, 120), BACKGROUND);
	monitor_run(SMALL_WINDOW);
	ck_assert_int_eq(monitor_pixel(beamer, 160, 120), 0xffffff);
	ck_assert_mem_eq(beamer->picture, panel->picture, sizeof(panel->picture));
}

TEST(a_picture_of_another_shape_is_upright_between_black_bars)
{
	monitor_configure("eDP-1", "rotation", "90");
	monitor_configure("DP-1", "mirror", "eDP-1");
	monitor_plug("eDP-1", SOUND);
	struct monitor *beamer = monitor_plug("DP-1", SOUND);
	monitor_run(LAYER "zwlr_layer_surface_v1.set_anchor:5 " SHOW);
	ck_assert_int_eq(monitor_pixel(beamer, 68, 10), 0);
	ck_assert_int_eq(monitor_pixel(beamer, 80, 10), 0xffffff);
	ck_assert_int_eq(monitor_pixel(beamer, 240, 230), BACKGROUND);
	ck_assert_int_eq(monitor_pixel(beamer, 252, 230), 0);
}

TEST(it_is_a_display_while_its_source_is_away)
{
	monitor_configure("DP-1", "mirror", "DP-2");
	struct monitor *beamer = monitor_plug("DP-1", SOUND);
	ck_assert_str_eq(monitor_display(beamer), "0,0 320x240");
	struct monitor *source = monitor_plug("DP-2", SOUND);
	ck_assert_str_eq(monitor_display(beamer), "none");
	ck_assert_int_eq(monitor_pixel(beamer, 9, 9), BACKGROUND);
	monitor_set_power(source, false);
	wlr_output_destroy(&source->wlr);
	monitor_wait(0);
	ck_assert_str_eq(monitor_display(beamer), "0,0 320x240");
}

TEST(of_two_that_name_each_other_one_stays_a_display)
{
	monitor_configure("DP-1", "mirror", "DP-2");
	monitor_configure("DP-2", "mirror", "DP-1");
	struct monitor *first = monitor_plug("DP-1", SOUND), *second = monitor_plug("DP-2", SOUND);
	ck_assert_str_eq(monitor_display(first), "0,0 320x240");
	ck_assert_str_eq(monitor_display(second), "none");
}

TEST(it_sleeps_and_wakes_with_its_source)
{
	monitor_configure("DP-1", "mirror", "eDP-1");
	struct monitor *panel = monitor_plug("eDP-1", SOUND), *beamer = monitor_plug("DP-1", SOUND);
	monitor_set_power(panel, false);
	ck_assert(!beamer->wlr.enabled);
	monitor_set_power(panel, true);
	ck_assert(beamer->wlr.enabled);
	ck_assert_int_eq(monitor_pixel(beamer, 9, 9), BACKGROUND);
}

static bool repainted;

static void handle_repainted(struct repaint *repaint)
{
	repainted = true;
}

static void refresh(struct monitor *monitor)
{
	wlr_output_send_frame(&monitor->wlr);
	struct wlr_output_event_present event = {.commit_seq = monitor->wlr.commit_seq,
	                                         .presented = true};
	wlr_output_send_present(&monitor->wlr, &event);
}

TEST(a_lock_waits_until_the_mirror_has_its_sources_new_picture)
{
	monitor_configure("DP-1", "mirror", "eDP-1");
	struct monitor *panel = monitor_plug("eDP-1", SOUND), *beamer = monitor_plug("DP-1", SOUND);
	struct repaint repaint;
	ck_assert(repaint_await(&repaint, rig->server, handle_repainted));
	refresh(beamer);
	refresh(panel);
	ck_assert(!repainted);
	refresh(beamer);
	ck_assert(repainted);
}

TEST(it_takes_over_while_the_lid_is_closed)
{
	monitor_configure("DP-1", "mirror", "eDP-1");
	struct monitor *panel = monitor_plug("eDP-1", SOUND), *beamer = monitor_plug("DP-1", SOUND);
	static const struct wlr_switch_impl impl = {.name = "lid"};
	struct wlr_switch lid;
	wlr_switch_init(&lid, &impl, impl.name);
	wl_signal_emit(&rig->server->events.new_input, &lid.base);
	for (int closed = 1; closed >= 0; closed--) {
		struct wlr_switch_toggle_event event = {
			.switch_type = WLR_SWITCH_TYPE_LID,
			.switch_state = closed ? WLR_SWITCH_STATE_ON : WLR_SWITCH_STATE_OFF,
		};
		wl_signal_emit(&lid.events.toggle, &event);
		rig_pump(rig);
		monitor_wait(0);
		ck_assert_int_eq(panel->wlr.enabled, !closed);
		ck_assert_str_eq(monitor_display(beamer), closed ? "0,0 320x240" : "none");
	}
	wlr_switch_finish(&lid);
}

TEST(a_tool_turns_it_off_and_on_and_it_is_at_no_time_a_display)
{
	monitor_configure("DP-1", "mirror", "eDP-1");
	monitor_plug("eDP-1", SOUND);
	struct monitor *beamer = monitor_plug("DP-1", SOUND);
	monitor_run(PROPOSE ENABLE ":p zwlr_output_configuration_v1.disable_head " APPLY);
	ck_assert(!beamer->wlr.enabled);
	monitor_run(PROPOSE ENABLE ":p " ENABLE " " APPLY);
	ck_assert_ptr_nonnull(((struct output *)beamer->wlr.data)->source);
	monitor_run(SMALL_WINDOW);
	ck_assert_int_eq(monitor_pixel(beamer, 160, 120), 0xffffff);
}

TEST(a_tool_ends_it_only_by_moving_it)
{
	monitor_configure("DP-1", "mirror", "eDP-1");
	struct monitor *panel = monitor_plug("eDP-1", SOUND), *beamer = monitor_plug("DP-1", SOUND);
	monitor_run(PROPOSE ENABLE ":p " HEAD "set_position:50,0 " ENABLE " " APPLY);
	monitor_wait(0);
	ck_assert_str_eq(monitor_display(panel), "50,0 320x240");
	ck_assert_str_eq(monitor_display(beamer), "none");
	ck_assert(beamer->wlr.enabled);
	monitor_run(PROPOSE ENABLE ":p " ENABLE " " HEAD "set_position:370,0 " APPLY);
	monitor_wait(0);
	ck_assert_str_eq(monitor_display(beamer), "370,0 320x240");
}
