/* A client that costs too much is told why and cut off, and the others are served as before. */
#include <poll.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include "policy/model/budget.h"
#include "tests/fixture/locker.h"
#include "tests/integration/grid.h"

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

/* Changes nothing, and copies the whole region to find that out. */
static void churn(void *region)
{
	wl_region_subtract(region, 0, 1, 10000, 1);
}

TEST(a_package_whose_requests_hold_up_the_others_goes)
{
	struct app *app = connect_greedy();
	repeat(app, churn, grid_create(app, 2000, 400), "kept the other apps waiting");
}

static void churn_often(struct app *app, struct wl_region *region, int times)
{
	for (int i = 0; i < times; i++) {
		churn(region);
	}
	ck_assert_int_ge(wl_display_roundtrip(app->display), 0);
}

/* By the second answer on the control socket, a whole round has passed. */
static bool is_served(struct app *app)
{
	wl_display_sync(app->display);
	wl_display_flush(app->display);
	ASSERT_KEYGUARD("locked");
	ASSERT_KEYGUARD("locked");
	return poll(&(struct pollfd){wl_display_get_fd(app->display), POLLIN, 0}, 1, 0) > 0;
}

TEST(a_locker_that_holds_up_the_others_has_to_wait_and_stays)
{
	struct app *app = locker_lock()->app;
	loop_unwatch(&app->source);
	struct wl_region *region = grid_create(app, 2000, 200);
	for (int times = 8; is_served(app); times += times < 160 ? 8 : 0) {
		churn_often(app, region, times);
	}
	ctl_advance(LIMIT_DELAY_MS * LIMIT_LOCK_REST);
	ck_assert(is_served(app));
}
