/* What a client puts into its objects counts as objects do. */
#include <sys/mman.h>
#include <unistd.h>

#include "pointer-constraints-unstable-v1-client-protocol.h"
#include "policy/model/budget.h"
#include "primary-selection-unstable-v1-client-protocol.h"
#include "tests/fixture/scene.h"
#include "tests/integration/grid.h"
#include "text-input-unstable-v3-client-protocol.h"
#include "virtual-keyboard-unstable-v1-client-protocol.h"

#define MIB (1 << 20)

static bool is_connected(struct app *app)
{
	return wl_display_roundtrip(app->display) >= 0;
}

/* Its package has less than one MiB left, since a keymap counts at its size. */
static struct app *connect_nearly_full(void)
{
	struct app *app = app_connect(BUBBLE);
	loop_unwatch(&app->source);
	struct zwp_virtual_keyboard_manager_v1 *manager =
		app_bind(app, &zwp_virtual_keyboard_manager_v1_interface, 1);
	int fd = memfd_create("keymap", MFD_CLOEXEC);
	for (int i = 1; i < LIMIT_OBJECTS * LIMIT_OBJECT_BYTES / MIB; i++) {
		zwp_virtual_keyboard_v1_keymap(
			zwp_virtual_keyboard_manager_v1_create_virtual_keyboard(manager, app->seat.wl_seat),
			WL_KEYBOARD_KEYMAP_FORMAT_XKB_V1, fd, MIB);
		ck_assert(is_connected(app));
	}
	close(fd);
	return app;
}

static void expect_cut_off(struct app *app, const char *cause)
{
	ck_assert(!is_connected(app));
	ASSERT_CONTAINS(stream_find(&session_process()->err, "Cutting off " BUBBLE), cause);
	WIN_OPEN(app_connect(NOTES), "good", BLUE);
	ASSERT_AREA(BLUE, CENTRED);
}

static struct wl_surface *make_surface(struct app *app)
{
	return wl_compositor_create_surface(app->globals.compositor);
}

static struct wl_surface *make_child(struct app *app, struct wl_surface *parent)
{
	struct wl_surface *child = make_surface(app);
	wl_subcompositor_get_subsurface(app_bind(app, &wl_subcompositor_interface, 1), child, parent);
	return child;
}

static struct wl_data_source *make_source(struct app *app)
{
	return wl_data_device_manager_create_data_source(
		app_bind(app, &wl_data_device_manager_interface, 3));
}

/* Each of these uses up that MiB, with objects that are too few to do so by their number. */

static void hoard_rectangles(struct app *app)
{
	grid_create(app, 256, 256);
}

static void hoard_input_regions(struct app *app)
{
	struct wl_region *region = grid_create(app, 64, 64);
	for (int i = 0; i < 16; i++) {
		wl_surface_set_input_region(make_surface(app), region);
	}
}

static void hoard_waiting_commits(struct app *app)
{
	struct wl_region *region = grid_create(app, 64, 64);
	struct wl_surface *child = make_child(app, make_surface(app));
	for (int i = 0; i < 16; i++) {
		wl_surface_set_input_region(child, region);
		wl_surface_commit(child);
	}
}

static void hoard_children_of_waiting_commits(struct app *app)
{
	struct wl_surface *child = make_child(app, make_surface(app));
	for (int i = 0; i < 500; i++) {
		wl_surface_commit(child);
	}
	for (int i = 0; i < 30; i++) {
		make_child(app, child);
	}
}

static void hoard_damage(struct app *app)
{
	for (int i = 0; i < 90 && is_connected(app); i++) {
		struct wl_surface *surface = make_surface(app);
		for (int x = 0; x < 500; x += 2) {
			wl_surface_damage(surface, x, 0, 1, 1);
			wl_surface_damage_buffer(surface, x, 0, 1, 1);
		}
	}
}

static void hoard_surrounding_text(struct app *app)
{
	struct zwp_text_input_manager_v3 *manager =
		app_bind(app, &zwp_text_input_manager_v3_interface, 1);
	for (int i = 0; i < 300 && is_connected(app); i++) {
		zwp_text_input_v3_set_surrounding_text(
			zwp_text_input_manager_v3_get_text_input(manager, app->seat.wl_seat),
			arena_printf("%04000d", i), 0, 0);
	}
}

static void hoard_constraints(struct app *app)
{
	zwp_pointer_constraints_v1_confine_pointer(
		app_bind(app, &zwp_pointer_constraints_v1_interface, 1), make_surface(app),
		app->seat.pointer, grid_create(app, 4, 1), ZWP_POINTER_CONSTRAINTS_V1_LIFETIME_PERSISTENT);
}

static void hoard_types(struct app *app)
{
	for (int i = 0; i < 64 && is_connected(app); i++) {
		struct wl_data_source *source = make_source(app);
		for (int type = 0; type < 64; type++) {
			wl_data_source_offer(source, arena_printf("%0256d", type));
		}
	}
}

static struct xdg_toplevel *make_toplevel(struct app *app, struct wl_surface *surface)
{
	return xdg_surface_get_toplevel(xdg_wm_base_get_xdg_surface(app->globals.wm_base, surface));
}

static void hoard_titles(struct app *app)
{
	for (int i = 0; i < 70 && is_connected(app); i++) {
		struct xdg_toplevel *toplevel = make_toplevel(app, make_surface(app));
		xdg_toplevel_set_title(toplevel, arena_printf("%04000d", i));
		xdg_toplevel_set_app_id(toplevel, arena_printf("%04000d", i));
	}
}

static void hoard_configures(struct app *app)
{
	struct wl_surface *surface = make_surface(app);
	struct xdg_toplevel *toplevel = make_toplevel(app, surface);
	wl_surface_commit(surface);
	for (int i = 0; i < 4096 && is_connected(app); i++) {
		xdg_toplevel_unset_maximized(toplevel);
	}
}

static const struct {
	void (*run)(struct app *app);
} hoards[] = {
	{hoard_rectangles},
	{hoard_input_regions},
	{hoard_waiting_commits},
	{hoard_constraints},
	{hoard_types},
	{hoard_titles},
	{hoard_configures},
	{hoard_damage},
	{hoard_surrounding_text},
	{hoard_children_of_waiting_commits},
};

TEST_EACH(memory_within_objects_counts_towards_the_limit, hoards)
{
	struct app *app = connect_nearly_full();
	row->run(app);
	expect_cut_off(app, "512 bytes");
}

TEST(offers_count_for_the_package_that_causes_them)
{
	struct app *app = app_connect(BUBBLE);
	WIN_OPEN(app, "focused", RED);
	ctl_type("a");
	loop_unwatch(&app->source);
	connect_nearly_full();
	struct wl_data_device_manager *manager = app_bind(app, &wl_data_device_manager_interface, 3);
	struct wl_data_device *device = NULL;
	for (int i = 0; i < 50; i++) {
		device = wl_data_device_manager_get_data_device(manager, app->seat.wl_seat);
	}
	for (int i = 0; i < 50 && is_connected(app); i++) {
		wl_data_device_set_selection(device, make_source(app), app->seat.serial);
	}
	ck_assert(!is_connected(app));
	ASSERT_CONTAINS(stream_find(&session_process()->err, "Cutting off " BUBBLE), "131072 objects");
}

TEST(memory_counts_only_while_it_is_held)
{
	struct app *app = connect_nearly_full();
	struct wl_surface *parent = make_surface(app);
	struct wl_surface *child = make_child(app, parent);
	for (int i = 0; i < 20; i++) {
		struct wl_region *region = grid_create(app, 64, 64);
		wl_surface_set_input_region(child, region);
		wl_region_destroy(region);
		wl_surface_commit(child);
		wl_surface_commit(parent);
	}
	ck_assert(is_connected(app));
}

TEST_LOOP(a_source_has_a_limit_of_types, 2)
{
	struct app *app = app_connect(BUBBLE);
	loop_unwatch(&app->source);
	struct wl_data_source *source = make_source(app);
	struct zwp_primary_selection_source_v1 *primary =
		zwp_primary_selection_device_manager_v1_create_source(
			app_bind(app, &zwp_primary_selection_device_manager_v1_interface, 1));
	for (int i = 0; i <= LIMIT_TYPES_BYTES / 128; i++) {
		ck_assert(is_connected(app));
		const char *type = arena_printf("%096d", i);
		if (_i == 0) {
			wl_data_source_offer(source, type);
		} else {
			zwp_primary_selection_source_v1_offer(primary, type);
		}
	}
	expect_cut_off(app, "MIME types");
}

TEST(damage_of_many_rectangles_is_kept_as_their_bounds)
{
	struct app *app = connect_nearly_full();
	struct wl_surface *surface = make_surface(app);
	for (int i = 0; i < 600; i += 2) {
		wl_surface_damage(surface, i, 0, 1, 1000);
		wl_surface_damage(surface, 0, i, 1000, 1);
		wl_surface_damage_buffer(surface, i, 0, 1, 1000);
		wl_surface_damage_buffer(surface, 0, i, 1000, 1);
		ck_assert(is_connected(app));
	}
}

TEST(an_opaque_region_or_a_constraints_past_the_limit_is_not_kept)
{
	struct app *app = connect_nearly_full();
	struct wl_region *region = grid_create(app, 128, 64);
	struct zwp_pointer_constraints_v1 *constraints =
		app_bind(app, &zwp_pointer_constraints_v1_interface, 1);
	for (int i = 0; i < 10; i++) {
		struct wl_surface *surface = make_surface(app);
		wl_surface_set_opaque_region(surface, region);
		struct zwp_locked_pointer_v1 *lock =
			zwp_pointer_constraints_v1_lock_pointer(constraints, surface, app->seat.pointer, region,
		                                            ZWP_POINTER_CONSTRAINTS_V1_LIFETIME_ONESHOT);
		zwp_locked_pointer_v1_set_region(lock, region);
	}
	ck_assert(is_connected(app));
}

TEST(an_input_region_past_the_limit_is_the_whole_surface)
{
	struct win *win = WIN_OPEN(app_connect(BUBBLE), "shaped", RED);
	wl_surface_set_input_region(win->surface, grid_create(win->app, 128, 128));
	win_commit(win);
	ctl_tap(440 + 101, 210 + 101);
	ASSERT_HEARD(win, "touch_down", "");
	wl_surface_set_input_region(win->surface, grid_create(win->app, 129, 128));
	win_commit(win);
	ctl_tap(440 + 101, 210 + 101);
	ASSERT_HEARD(win, "touch_down", "touch_down 0 101 101");
}
