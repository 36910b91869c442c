/* What depends on the monitor: its default scale, adaptive sync and tearing. */
#include "policy/desktop/density.h"
#include "tests/outputs/monitor.h"

#define HINT "wp_tearing_control_v1.set_presentation_hint:"
#define TEARING "wp_tearing_control_manager_v1.get_tearing_control "

static const struct {
	struct panel_size panel;
	double scale;
} panels[] = {
	{{1920, 1080, 527, 296}, 1}, /* 24 inches */
	{{1920, 1080, 309, 174}, 1}, /* 14 */
	{{2560, 1600, 286, 179}, 1.75}, /* 13 */
	{{3840, 2160, 344, 194}, 2}, /* 15 */
	{{3840, 2160, 597, 336}, 1.5}, /* 27 */
	{{3840, 2160, 1210, 680}, 1}, /* 55 */
	{{720, 1280, 62, 110}, 1}, /* 5, with no room to spare */
	{{3840, 2160, 0, 0}, 1},        {{3840, 2160, 160, 90}, 1}, {{3840, 2160, 16, 9}, 1},
};

TEST_EACH(a_panel_gets_the_scale_that_fits_it, panels)
{
	ck_assert_double_eq(density_scale(row->panel), row->scale);
}

TEST(the_fitting_scale_holds_unless_the_config_has_one)
{
	struct monitor_traits laptop = {.width_mm = 237, .height_mm = 148};
	monitor_configure("*", "mode", "2560x1600");
	monitor_configure("*", "scale", "auto");
	monitor_configure("DP-2", "mode", "2560x1600");
	monitor_configure("DP-2", "scale", "1");
	ck_assert_str_eq(monitor_display(monitor_plug("DP-1", laptop)), "0,0 1280x800");
	ck_assert_str_eq(monitor_display(monitor_plug("DP-2", laptop)), "1280,0 2560x1600");
}

TEST(adaptive_sync_is_set_where_the_monitor_has_it)
{
	monitor_configure("*", "adaptive_sync", "true");
	struct monitor *able = monitor_plug("DP-1", (struct monitor_traits){.adaptive_sync = true});
	struct monitor *plain = monitor_plug("DP-2", (struct monitor_traits){0});
	ck_assert_int_eq(able->wlr.adaptive_sync_status, WLR_OUTPUT_ADAPTIVE_SYNC_ENABLED);
	ck_assert_int_eq(plain->wlr.adaptive_sync_status, WLR_OUTPUT_ADAPTIVE_SYNC_DISABLED);
	ck_assert_str_eq(monitor_display(plain), "320,0 320x240");
}

static const struct {
	const char *setting, *window, *hint;
	bool torn;
} games[] = {
	{"true", FULLSCREEN, HINT "1 " FILL, true},
	{"true", FULLSCREEN, HINT "0 " FILL, false},
	{"false", FULLSCREEN, HINT "1 " FILL, false},
	{"true", TOPLEVEL SHOW, HINT "1 " DRAW, false},
};

TEST_EACH(only_a_window_that_fills_the_display_and_asks_tears_and_only_if_allowed, games)
{
	monitor_configure("DP-1", "tearing", row->setting);
	struct monitor *monitor = monitor_plug("DP-1", (struct monitor_traits){0});
	monitor_run(row->window);
	monitor_run(TEARING);
	monitor_run(row->hint);
	rig_render(rig);
	ck_assert_int_eq(monitor->torn, row->torn);
}

TEST(a_hint_for_a_surface_that_has_gone_does_nothing)
{
	monitor_run(SURFACE TEARING "wl_surface.destroy " HINT "1 wp_tearing_control_v1.destroy");
}
