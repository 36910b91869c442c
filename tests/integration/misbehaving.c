/* Clients that flood, stall or cheat. Meanwhile a well-behaved one keeps getting its frames. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include "tests/fixture/scene.h"

static struct win *good;

static void open_good_client(void)
{
	good = WIN_OPEN(app_connect(NOTES), "good", BLUE);
}

static void expect_service(uint32_t color)
{
	good->spec.color = color;
	win_await_frame(good);
	ASSERT_AREA(color, CENTRED);
}

static int connect_to(const char *path)
{
	struct sockaddr_un address = {.sun_family = AF_UNIX};
	snprintf(address.sun_path, sizeof(address.sun_path), "%s", path);
	int fd = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
	ck_assert_int_eq(connect(fd, (struct sockaddr *)&address, sizeof(address)), 0);
	return fd;
}

static int connect_raw(void)
{
	return connect_to(folder_path(arena_printf("run/%s", getenv("WAYLAND_DISPLAY"))));
}

/* wl_display.sync, whose callback's id is free again at once. */
static const uint32_t sync_request[] = {1, 12 << 16, 2};

TEST(one_that_floods_and_never_reads_is_cut_off)
{
	open_good_client();
	int fd = connect_raw();
	uint32_t flood[1000][3];
	for (int i = 0; i < 1000; i++) {
		memcpy(flood[i], sync_request, sizeof(sync_request));
	}
	for (int round = 0; send(fd, flood, sizeof(flood), MSG_NOSIGNAL) > 0; round++) {
		ck_assert_int_lt(round, 1000);
		win_await_frame(good);
	}
	expect_service(GREEN);
}

TEST(one_that_stops_in_the_middle_of_a_request_holds_nobody_up)
{
	open_good_client();
	ck_assert_int_eq(write(connect_raw(), sync_request, 10), 10);
	ck_assert_int_eq(write(connect_to(getenv("FANLIGHT_SOCKET")), "{\"comm", 6), 6);
	expect_service(GREEN);
}

TEST(one_that_shrinks_its_buffer_is_drawn_black)
{
	open_good_client();
	struct win *cheat = WIN_OPEN(app_connect(BUBBLE), "cheat", RED, .blank = true);
	int fd = memfd_create("buffer", MFD_CLOEXEC);
	ck_assert_int_eq(ftruncate(fd, 40000), 0);
	struct wl_shm_pool *pool = wl_shm_create_pool(cheat->app->globals.shm, fd, 40000);
	wl_surface_attach(cheat->surface,
	                  wl_shm_pool_create_buffer(pool, 0, 100, 100, 400, WL_SHM_FORMAT_XRGB8888), 0,
	                  0);
	app_sync(cheat->app);
	ck_assert_int_eq(ftruncate(fd, 0), 0);
	wl_surface_commit(cheat->surface);
	ASSERT_PIXEL(640, 360, 0);
	expect_service(GREEN);
}

/* Turned, this display is work enough for every thread that the renderer has. */
TEST(one_that_shrinks_a_buffer_which_several_threads_read_harms_nobody)
{
	SESSION_START(.config = "[output *]\nmode = 3000x3000\nrotation = 90\n");
	struct win *cheat = WIN_OPEN(app_connect(BUBBLE), "cheat", RED, .blank = true);
	int fd = memfd_create("buffer", MFD_CLOEXEC), side = 3000, size = side * side * 4;
	ck_assert_int_eq(ftruncate(fd, size), 0);
	struct wl_shm_pool *pool = wl_shm_create_pool(cheat->app->globals.shm, fd, size);
	wl_surface_attach(
		cheat->surface,
		wl_shm_pool_create_buffer(pool, 0, side, side, side * 4, WL_SHM_FORMAT_XRGB8888), 0, 0);
	app_sync(cheat->app);
	ck_assert_int_eq(ftruncate(fd, size / 2), 0);
	struct journal frames = {0};
	journal_follow(&frames, wl_surface_frame(cheat->surface), NULL, NULL);
	wl_surface_commit(cheat->surface);
	AWAIT(*journal_last(&frames, "done"));
	ASSERT_FRAME("cheat", "0 0 3000 3000");
}

TEST(a_control_client_that_never_reads_holds_nobody_up)
{
	open_good_client();
	int fd = connect_to(getenv("FANLIGHT_SOCKET"));
	static const char requests[] = "{\"command\":\"events\"}\n{\"command\":\"screenshot\"}\n";
	for (int i = 0; i < 200; i++) {
		send(fd, requests, strlen(requests), MSG_NOSIGNAL | MSG_DONTWAIT);
	}
	expect_service(GREEN);
}

TEST(connections_cannot_use_up_the_descriptors_that_others_need)
{
	open_good_client();
	ck_assert_int_eq(
		prlimit(session_process()->pid, RLIMIT_NOFILE, &(struct rlimit){300, 300}, NULL), 0);
	int fds[200];
	for (int i = 0; i < 200; i++) {
		fds[i] = connect_raw();
	}
	stream_find(&session_process()->err, "short of descriptors");
	expect_service(GREEN);
	for (int i = 0; i < 200; i++) {
		close(fds[i]);
	}
	expect_service(CYAN);
}

TEST(the_compositor_raises_its_limit_on_descriptors_but_not_its_childrens)
{
	const char *limits = process_output(
		"prlimit --nofile=200:900 fanlight --backend headless --harness --no-shell -- sh -c "
		"'fanlightctl status >/dev/null; ulimit -n; prlimit -n -o SOFT --noheadings --raw -p "
		"$PPID'");
	ck_assert_str_eq(limits, "200\n900\n");
}
