/* A client that costs too much is told why and cut off, and the others are served as before. */
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include "policy/base/limit.h"
#include "tests/fixture/scene.h"

static struct win *good;

static struct app *connect_greedy(void)
{
	good = WIN_OPEN(app_connect(NOTES), "good", BLUE);
	struct app *app = app_connect(BUBBLE);
	loop_unwatch(&app->source);
	return app;
}

/* Repeats `step` until the connection is lost, and returns how often. */
static int repeat(struct app *app, void (*step)(void *data), void *data, const char *cause)
{
	int count = 0;
	for (bool connected = true; connected; connected = wl_display_roundtrip(app->display) >= 0) {
		ck_assert_int_le(count, LIMIT_OBJECTS);
		for (int i = 0; i < 100; i++, count++) {
			step(data);
		}
	}
	ck_assert(strstr(stream_find(&session_process()->err, "Cutting off " BUBBLE), cause));
	good->spec.color = GREEN;
	win_await_frame(good);
	ASSERT_AREA(GREEN, CENTRED);
	return count;
}

static void make_region(void *app)
{
	wl_compositor_create_region(((struct app *)app)->globals.compositor);
}

static void make_surface(void *app)
{
	wl_compositor_create_surface(((struct app *)app)->globals.compositor);
}

TEST(a_package_has_a_limit_of_objects)
{
	struct app *app = connect_greedy();
	ck_assert_int_gt(repeat(app, make_region, app, "131072 objects"), LIMIT_OBJECTS - 200);
}

TEST(a_surface_counts_as_several_and_only_while_it_lasts)
{
	struct app *app = connect_greedy();
	for (int i = 0; i < 1000; i++) {
		wl_surface_destroy(wl_compositor_create_surface(app->globals.compositor));
	}
	ck_assert_int_eq(repeat(app, make_surface, app, "131072 objects"), 8200);
}

static struct wl_surface *add_child(struct app *app, struct wl_surface *parent,
                                    struct wl_surface *child)
{
	wl_subcompositor_get_subsurface(app_bind(app, &wl_subcompositor_interface, 1), child, parent);
	return child;
}

static struct wl_surface *add_chain(struct app *app, struct wl_surface *parent, int length)
{
	for (int i = 0; i < length; i++) {
		parent = add_child(app, parent, wl_compositor_create_surface(app->globals.compositor));
	}
	return parent;
}

static void commit(void *surface)
{
	wl_surface_commit(surface);
}

TEST(commits_that_wait_for_a_parent_count_as_objects)
{
	struct app *app = connect_greedy();
	struct wl_surface *parent = wl_compositor_create_surface(app->globals.compositor);
	repeat(app, commit, add_chain(app, parent, 1), "131072 objects");
}

TEST(subsurfaces_cannot_be_nested_past_the_limit_even_by_joining_two_trees)
{
	struct app *app = app_connect(BUBBLE);
	struct wl_surface *upper = wl_compositor_create_surface(app->globals.compositor);
	struct wl_surface *lower = wl_compositor_create_surface(app->globals.compositor);
	add_chain(app, upper, LIMIT_NESTING);
	add_chain(app, lower, LIMIT_NESTING / 2);
	struct wl_surface *middle = add_chain(app, upper, LIMIT_NESTING / 2);
	app_sync(app);
	add_child(app, middle, lower);
	ck_assert_str_eq(app_await_error(app), "wl_subcompositor 1");
}

static void make_pool(void *app)
{
	int fd = memfd_create("pool", MFD_CLOEXEC);
	wl_shm_create_pool(((struct app *)app)->globals.shm, fd, 4096);
	close(fd);
}

TEST(when_descriptors_run_short_the_package_that_has_the_most_goes)
{
	struct app *app = connect_greedy();
	ck_assert_int_eq(
		prlimit(session_process()->pid, RLIMIT_NOFILE, &(struct rlimit){1024, 1024}, NULL), 0);
	win_await_frame(good);
	ck_assert_int_lt(repeat(app, make_pool, app, "short of descriptors"), 1024);
	ck_assert_str_eq(app_connect(PANEL)->package, PANEL);
}

/* Each new row copies a region that has grown by thousands of rectangles. */
static void add_row(void *region)
{
	static int y;
	wl_region_subtract(region, 0, y += 2, 10000, 1);
}

TEST(a_package_whose_requests_hold_up_the_others_goes)
{
	struct app *app = connect_greedy();
	struct wl_region *region = wl_compositor_create_region(app->globals.compositor);
	for (int x = 0; x < 4000; x += 2) {
		wl_region_add(region, x, 0, 1, 1000000);
	}
	repeat(app, add_row, region, "kept the other apps waiting");
}
