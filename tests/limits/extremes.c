/* Numbers at the ends of their range. UBSan reports any sum of them that overflows. */
#include <stdlib.h>

#include "tests/fixture/panel.h"
#include "tests/limits/capped.h"
#include "util/count.h"
#include "viewporter-client-protocol.h"

#define FAR 1000000
#define INVALID_VALUE "fanlight_window_v1 1"

static const struct {
	int32_t a, b;
} pairs[] = {
	{INT32_MAX, INT32_MAX}, {INT32_MIN, INT32_MIN}, {INT32_MAX, INT32_MIN}, {INT32_MIN, INT32_MAX}};

/* Draws, points and touches, so that everything that computes with the numbers does. */
static void expect_sanity(void)
{
	screen_capture(NULL);
	ctl_click(640, 360);
	ctl_drag(445, 215, 1279, 719);
	ctl("{'command': 'explain', 'x': 0, 'y': 0}");
	ck_assert_msg(!strstr(session_process()->err.text, "runtime error"), "a number overflowed");
	struct json_object *windows = ctl("{'command': 'windows'}");
	for (size_t i = 0; i < json_object_array_length(windows); i++) {
		struct fanlight_frame frame = ctl_box(json_object_array_get_idx(windows, i));
		ck_assert_msg(llabs(frame.x) <= 4LL * FAR && llabs(frame.y) <= 4LL * FAR &&
		                  frame.width >= 0 && frame.width <= FAR && frame.height >= 0 &&
		                  frame.height <= FAR,
		              "a frame is %d %d %d %d", frame.x, frame.y, frame.width, frame.height);
	}
}

static struct win *open_plain(void)
{
	return WIN_OPEN(app_connect(APP), "w", RED, .stubborn = true);
}

static struct win *open_overlay(uint32_t flags)
{
	ctl_grant(APP, "overlay");
	return WIN_OPEN(app_connect(APP), "w", RED, .type = FANLIGHT_TYPE_APPLICATION_OVERLAY,
	                .flags = flags, .stubborn = true);
}

TEST_EACH(layout_parameters_are_clamped, pairs)
{
	static const uint32_t gravities[] = {
		0, UINT32_MAX, FANLIGHT_GRAVITY_RIGHT | FANLIGHT_GRAVITY_BOTTOM, LEFT_TOP};
	struct win *win = open_overlay(FANLIGHT_FLAG_LAYOUT_NO_LIMITS | FANLIGHT_FLAG_SCALED);
	fanlight_window_v1_set_size(win->params, INT32_MAX, INT32_MAX);
	fanlight_window_v1_set_position(win->params, row->a, row->b);
	fanlight_window_v1_set_margins(win->params, row->a, row->b);
	for (size_t i = 0; i < COUNT(gravities); i++) {
		fanlight_window_v1_set_gravity(win->params, gravities[i]);
		win_commit(win);
		expect_sanity();
	}
	ASSERT_FRAME("w", arena_printf("%d %d %d %d", row->a > 0 ? FAR : -FAR, row->b > 0 ? FAR : -FAR,
	                               FAR, FAR));
	fanlight_window_v1_set_position(win->params, -FAR / 2, -FAR / 2);
	fanlight_window_v1_set_margins(win->params, 0, 0);
	xdg_surface_set_window_geometry(win->xdg_surface, 0, 0, 1, 1);
	win_commit(win);
	win_commit(win_create_popup(win, BLUE, row->a, row->b, 50, 50));
	expect_sanity();
	fanlight_window_v1_set_size(win->params, INT32_MIN, row->b);
	ck_assert_str_eq(app_await_error(win->app), INVALID_VALUE);
}

/* Each is a whole number of millionths, so that there is no NaN. These are the bits of one. */
TEST_LOOP(an_alpha_or_a_dim_past_1_is_a_protocol_error, 2)
{
	struct win *win = open_overlay(FANLIGHT_FLAG_DIM_BEHIND);
	(_i ? fanlight_window_v1_set_alpha : fanlight_window_v1_set_dim_amount)(win->params,
	                                                                        0x7fc00000);
	ck_assert_str_eq(app_await_error(win->app), INVALID_VALUE);
	capped_expect_service();
}

TEST(the_largest_minimum_and_maximum_sizes_are_clamped)
{
	struct win *win = open_plain();
	xdg_toplevel_set_min_size(win->toplevel, INT32_MAX, INT32_MAX);
	xdg_toplevel_set_max_size(win->toplevel, INT32_MAX, INT32_MAX);
	win_commit(win);
	ctl_down(POINTER, 830, 500);
	xdg_toplevel_resize(win->toplevel, win->app->seat.wl_seat, win->app->seat.serial,
	                    XDG_TOPLEVEL_RESIZE_EDGE_TOP_LEFT);
	ctl_move(POINTER, 0, 0);
	ck_assert_int_eq(win->width, FAR);
	ctl_up(POINTER, 0, 0);
	xdg_toplevel_set_maximized(win->toplevel);
	expect_sanity();
}

TEST_EACH(a_window_geometry_may_lie_anywhere, pairs)
{
	struct win *win = open_plain();
	win_commit(win_create_popup(win, BLUE, 5, 5, 50, 50));
	for (int32_t size = 1; size; size = size == 1 ? INT32_MAX : 0) {
		xdg_surface_set_window_geometry(win->xdg_surface, row->a, row->b, size, size);
		win_commit(win);
		expect_sanity();
	}
}

TEST_EACH(a_popups_geometry_may_lie_anywhere, pairs)
{
	struct win *popup = win_commit(win_create_popup(open_plain(), BLUE, 5, 5, 50, 50));
	xdg_surface_set_window_geometry(popup->xdg_surface, row->a, row->b, INT32_MAX, INT32_MAX);
	win_commit(popup);
	win_commit(win_create_popup(popup, GREEN, 5, 5, 50, 50));
	expect_sanity();
}

TEST_EACH(a_positioner_may_point_anywhere, pairs)
{
	struct win *win = open_plain();
	struct xdg_positioner *place = xdg_wm_base_create_positioner(win->app->globals.wm_base);
	xdg_positioner_set_size(place, INT32_MAX, INT32_MAX);
	xdg_positioner_set_anchor_rect(place, row->a, row->b, INT32_MAX, INT32_MAX);
	xdg_positioner_set_offset(place, row->a, row->b);
	xdg_positioner_set_anchor(place, XDG_POSITIONER_ANCHOR_BOTTOM_RIGHT);
	for (uint32_t adjustments = 0; adjustments <= 63; adjustments += 63) {
		xdg_positioner_set_constraint_adjustment(place, adjustments);
		struct win *popup = win_create_popup(win, BLUE, 0, 0, 50, 50);
		xdg_popup_destroy(popup->popup);
		popup->popup = xdg_surface_get_popup(popup->xdg_surface, win->xdg_surface, place);
		win_commit(popup);
		xdg_popup_reposition(popup->popup, place, 1);
		win_commit(win_create_popup(popup, GREEN, 5, 5, 50, 50));
		expect_sanity();
	}
}

TEST_EACH(a_panels_margins_and_zone_are_clamped, pairs)
{
	ctl_grant(APP, "system");
	struct win *win = open_plain();
	xdg_toplevel_set_maximized(win->toplevel);
	for (int i = 0; i < 2; i++) {
		struct panel *panel = PANEL_OPEN(win->app, "panel", BLUE, .layer = PANEL_LAYER(TOP),
		                                 .anchors = PANEL_TOP_EDGE, .width = 50, .height = 20);
		zwlr_layer_surface_v1_set_margin(panel->proxy, row->a, row->b, row->b, row->a);
		zwlr_layer_surface_v1_set_exclusive_zone(panel->proxy, row->b);
		panel_commit(panel);
		win_commit(panel_create_popup(panel, GREEN, 5, 5, 50, 50));
		expect_sanity();
	}
}

TEST(a_panels_size_is_clamped)
{
	ctl_grant(APP, "system");
	struct panel *panel = PANEL_OPEN(app_connect(APP), "panel", BLUE, .layer = PANEL_LAYER(TOP),
	                                 .width = INT32_MAX, .height = INT32_MAX);
	ck_assert_str_ne(journal_last(&panel->journal, "configure"), "");
	expect_sanity();
}

static struct wl_surface *add_subsurface(struct win *win, struct wl_surface *parent, int x, int y)
{
	struct wl_surface *surface = wl_compositor_create_surface(win->app->globals.compositor);
	wl_surface_set_user_data(surface, &win->journal);
	struct wl_subsurface *role = wl_subcompositor_get_subsurface(
		app_bind(win->app, &wl_subcompositor_interface, 1), surface, parent);
	wl_subsurface_set_position(role, x, y);
	wl_subsurface_set_desync(role);
	plain_shm_buffer_attach(&win->buffer, surface);
	wl_surface_commit(surface);
	wl_surface_commit(parent);
	return surface;
}

TEST_EACH(subsurfaces_may_lie_anywhere, pairs)
{
	struct win *win = open_plain();
	add_subsurface(win, add_subsurface(win, win->surface, row->a, row->b), row->a, row->b);
	add_subsurface(win, win->surface, row->b, row->a);
	win_commit(win);
	expect_sanity();
}

TEST_EACH(offsets_damage_and_regions_may_lie_anywhere, pairs)
{
	struct win *win = open_plain();
	struct wl_surface *child = add_subsurface(win, win->surface, 5, 5);
	struct wl_region *region = wl_compositor_create_region(win->app->globals.compositor);
	wl_region_add(region, row->a, row->b, INT32_MAX, INT32_MAX);
	wl_surface_set_opaque_region(win->surface, region);
	wl_surface_set_input_region(win->surface, region);
	wl_surface_damage(win->surface, row->a, row->b, INT32_MAX, INT32_MAX);
	wl_surface_damage_buffer(win->surface, row->a, row->b, INT32_MAX, INT32_MAX);
	for (int i = 0; i < 2; i++) {
		wl_surface_attach(child, win->buffer.buffer, row->a, row->b);
		wl_surface_commit(child);
		win_commit(win);
	}
	expect_sanity();
}

TEST(a_viewport_may_stretch_a_buffer_to_any_size)
{
	struct win *win = open_plain();
	struct wp_viewporter *viewporter = win->app->globals.viewporter;
	struct wl_surface *surfaces[] = {win->surface, add_subsurface(win, win->surface, 5, 5)};
	for (int i = 0; i < 2; i++) {
		struct wp_viewport *viewport = wp_viewporter_get_viewport(viewporter, surfaces[i]);
		wp_viewport_set_source(viewport, 0, 0, 1, 1);
		wp_viewport_set_destination(viewport, INT32_MAX, INT32_MAX);
		wl_surface_commit(surfaces[i]);
		win_commit(win);
		expect_sanity();
	}
}

/* Moves it as far as one commit can, more often than an int could add that up. */
static void push_away(struct win *win, struct wl_surface *surface, int32_t x, int32_t y)
{
	for (int i = 0; i < INT32_MAX / FAR + 10; i++) {
		wl_surface_attach(surface, win->buffer.buffer, x, y);
		wl_surface_commit(surface);
		if (i % 100 == 0) {
			app_sync(win->app);
		}
	}
}

TEST(the_offsets_of_a_drag_icon_add_up_to_no_more_than_the_limit)
{
	struct win *win = open_plain();
	struct app *app = win->app;
	struct wl_data_device_manager *manager = app_bind(app, &wl_data_device_manager_interface, 3);
	struct wl_data_device *device =
		wl_data_device_manager_get_data_device(manager, app->seat.wl_seat);
	struct wl_surface *icon = wl_compositor_create_surface(app->globals.compositor);
	ctl_down(POINTER, 450, 220);
	wl_data_device_start_drag(device, NULL, win->surface, icon, app->seat.serial);
	push_away(win, icon, INT32_MAX, INT32_MIN);
	ctl_move(POINTER, 20, 30);
	ASSERT_AREA(RED, "440 210 400 300");
	wl_surface_attach(icon, win->buffer.buffer, -FAR, FAR);
	wl_surface_commit(icon);
	ASSERT_AREA(RED, "20 30 820 480");
	ctl_up(POINTER, 20, 30);
	expect_sanity();
}

TEST(a_cursor_may_have_any_hotspot_and_offsets)
{
	struct win *win = open_plain();
	struct app *app = win->app;
	struct wl_surface *cursor = wl_compositor_create_surface(app->globals.compositor);
	ctl_click(450, 220);
	wl_pointer_set_cursor(app->seat.pointer, app->seat.serial, cursor, INT32_MAX, INT32_MIN);
	push_away(win, cursor, INT32_MIN, INT32_MAX);
	expect_sanity();
}
