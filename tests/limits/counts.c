/* The last thing that fits is accepted, and the next is refused with a message that says why. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include "tests/fixture/card.h"
#include "tests/fixture/locker.h"
#include "tests/limits/capped.h"

#define WINDOWS 4096
#define BATCH 8 /* windows at a time, which is well within the budget of one round */

/*
 * Overlays of 8 by 8 pixels, side by side in a square of 512. They share one buffer. They stay
 * hidden until all are there, since wlroots walks through all that show for each new surface: with
 * sanitizers on a slow machine, that would use up the package's time.
 */
static void fill_with_windows(struct app *app, uint32_t flags)
{
	process_output("fanlightctl suspend " APP);
	struct plain_shm_buffer *buffer = arena_alloc(sizeof(*buffer));
	ck_assert(plain_shm_buffer_init(buffer, app->globals.shm, 8, 8));
	plain_shm_buffer_fill(buffer, 0xff000000 | RED);
	for (int first = 0; first < WINDOWS; first += BATCH) {
		struct win *batch[BATCH];
		for (int i = 0; i < BATCH; i++) {
			batch[i] = WIN_CREATE(app, "tile", RED, .type = FANLIGHT_TYPE_APPLICATION_OVERLAY,
			                      .flags = flags, AT((first + i) % 64 * 8, first / 64 * 8, 8, 8),
			                      .blank = true);
			wl_surface_commit(batch[i]->surface);
		}
		loop_settle();
		for (int i = 0; i < BATCH; i++) {
			plain_shm_buffer_attach(buffer, batch[i]->surface);
			wl_surface_commit(batch[i]->surface);
		}
	}
	loop_settle();
	process_output("fanlightctl unsuspend " APP);
}

TEST(a_package_shows_4096_windows_even_over_the_lock_and_no_more)
{
	ctl_grant(APP, "overlay");
	ctl_grant(APP, "lock_screen");
	struct app *app = app_connect(APP);
	fill_with_windows(app, FANLIGHT_FLAG_SHOW_WHEN_LOCKED | FANLIGHT_FLAG_NOT_FOCUSABLE);
	ASSERT_AREA(RED, "0 0 512 512");
	struct win *extra =
		WIN_OPEN(app_connect(APP), "extra", BLUE, .type = FANLIGHT_TYPE_APPLICATION_OVERLAY);
	ASSERT_HEARD(extra, "rejected", "rejected permission_denied limit");
	ASSERT_CONTAINS(journal_string(&extra->journal, "rejected"), "4096 windows");
	WIN_OPEN(extra->app, "plain", BLUE);
	ASSERT_AREA(BLUE, "nowhere");

	/* If each window cost a walk through the others, the locker would go over its budget. */
	locker_unlock(locker_lock());
	struct locker *locker = locker_lock();
	ASSERT_AREA(RED, "0 0 512 512");
	locker_unlock(locker);
	app_kill(app);
	AWAIT_AREA(RED, "nowhere");
	capped_expect_service();
}

TEST(a_package_has_4096_tokens)
{
	struct app *app = app_connect(APP);
	for (int i = 1; i < 4096; i++) {
		ck_assert_str_ne(app_start_activity(app)->text, "");
	}
	struct app_token *last = app_start_activity(app), *extra = app_start_activity(app);
	ck_assert_str_ne(last->text, "");
	ASSERT_HEARD(extra, "refused", "refused permission_denied limit");
	ASSERT_CONTAINS(journal_string(&extra->journal, "refused"), "4096");
	fanlight_token_v1_destroy(last->proxy);
	ck_assert_str_ne(app_start_activity(app)->text, "");
}

TEST(twenty_thousand_of_the_longest_toasts_wait_together)
{
	ctl_grant(APP, "system");
	struct app *app = app_connect(APP);
	const char *text = arena_printf("%02000d", 0);
	for (int i = 1; i < 20000; i++) {
		fanlight_toast_v1_enqueue(fanlight_toast_manager_v1_create_toast(app->toasts), text, SHORT);
		if (i % 16 == 0) {
			app_sync(app);
		}
	}
	ASSERT_HEARD(app_post_toast(app, text, SHORT), "queued refused", "queued");
	struct app *other = app_connect("org.example.Other");
	struct app_toast *extra = app_post_toast(other, "extra", SHORT);
	ASSERT_HEARD(extra, "queued refused", "refused limit");
	ASSERT_CONTAINS(journal_string(&extra->journal, "refused"), "20000 toasts");
	ctl_advance(2000);
	ASSERT_HEARD(app_post_toast(other, "next", SHORT), "queued refused", "queued");
	capped_expect_service();
}

TEST(a_packages_name_has_1000_bytes)
{
	const char *name = arena_printf("%01001d", 0);
	ck_assert_str_eq(app_connect(name + 1)->package, name + 1);
	ck_assert_str_eq(app_connect(name)->package, "sandbox:org.example.Sandbox");
	ctl_grant(name + 1, "overlay");
	ASSERT_CONTAINS(
		ctl_error("{'command': 'grant', 'package': '%s', 'permission': 'overlay'}", name),
		"1 to 1000 bytes");
}

TEST(the_longest_title_that_a_request_can_carry_reaches_the_shell_and_the_tools)
{
	CAPPED_START(.shell = true);
	const char *bar = desk_await("Status bar"), *title = arena_printf("%04083d", 0);
	struct win *win = WIN_CREATE(app_connect(APP), title, RED);
	xdg_toplevel_set_app_id(win->toplevel, title);
	win_commit(win);
	app_post_toast(win->app, title + 2083, SHORT);
	desk_await("Toast");
	ASSERT_CONTAINS(process_output("fanlightctl windows"), title);
	ck_assert_str_eq(desk_await("Status bar"), bar);
}

TEST(thirty_two_prompts_wait_and_the_next_request_is_answered_no_at_once)
{
	CAPPED_START(.shell = true, .config = "[shell]\n" NO_DESKTOP);
	for (int i = 0; i < 32; i++) {
		struct app *app = app_connect(arena_printf(APP "%d", i));
		ck_assert_str_eq(card_request(app, FANLIGHT_PERMISSION_OVERLAY)->answer, "");
	}
	struct app *late = app_connect(APP);
	ck_assert_str_eq(card_request(late, FANLIGHT_PERMISSION_OVERLAY)->answer, "no");
	stream_find(&session_process()->err, "32 prompts");
	int first = card_await(0);
	card_click(CARD_DENY);
	card_await(first);
	ck_assert_str_eq(card_request(late, FANLIGHT_PERMISSION_OVERLAY)->answer, "");
}

TEST(popups_nest_64_deep)
{
	struct win *win = WIN_OPEN(app_connect(APP), "root", RED);
	for (int depth = 1; depth <= 64; depth++) {
		win = win_commit(win_create_popup(win, depth == 64 ? GREEN : BLUE, 1, 1, 10, 10));
	}
	ASSERT_AREA(GREEN, "504 274 10 10");
	win_create_popup(win, BLUE, 1, 1, 10, 10);
	ck_assert_str_eq(app_await_error(win->app),
	                 arena_printf("xdg_wm_base %d", XDG_WM_BASE_ERROR_INVALID_POPUP_PARENT));
	capped_expect_service();
}

/* Returns a new control connection that has had an answer. */
static int connect_control(void)
{
	static const char request[] = "{\"command\":\"status\"}\n";
	struct sockaddr_un address = {.sun_family = AF_UNIX};
	snprintf(address.sun_path, sizeof(address.sun_path), "%s", getenv("FANLIGHT_SOCKET"));
	int fd = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
	char answer[4096] = "";
	ck_assert(connect(fd, (struct sockaddr *)&address, sizeof(address)) == 0 &&
	          write(fd, request, strlen(request)) > 0 && read(fd, answer, sizeof(answer) - 1) > 0);
	ASSERT_CONTAINS(answer, "\"ok\":true");
	return fd;
}

TEST(the_control_socket_takes_64_connections)
{
	int fd = -1;
	for (int count = 1; count < 64; count++) { /* the fixture has one */
		fd = connect_control();
	}
	struct process *refused = process_run("fanlightctl status");
	ck_assert_int_ne(refused->status, 0);
	ASSERT_CONTAINS(refused->err.text, "limit of 64 connections");
	close(fd);
	ASSERT_STACK("");
	process_output("fanlightctl status");
}

TEST(a_control_request_has_65536_bytes_and_a_longer_one_is_not_kept)
{
	const char *request = "{\"command\":\"status\"}";
	ASSERT_FIELD(ctl_exchange(arena_printf("%65536s", request)), "ok", "true");
	ASSERT_CONTAINS(ctl_field(ctl_exchange(arena_printf("%65537s", request)), "error"),
	                "limited to 65536 bytes");

	int fd = connect_control();
	const char *megabyte = arena_printf("%1000000s", "[");
	for (int i = 0; i < 420; i++) { /* more than the cap on memory */
		ck_assert_int_eq(write(fd, megabyte, 1000000), 1000000);
	}
	char answer[200] = "";
	ck_assert(write(fd, "\n", 1) == 1 && read(fd, answer, sizeof(answer) - 1) > 0);
	ASSERT_CONTAINS(answer, "limited to 65536 bytes");
}
