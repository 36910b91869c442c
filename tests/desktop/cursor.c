/* When the pointer is drawn, as a capture shows it. */
#include "tests/fixture/picture.h"

static struct win *notes;

static void set_cursor(void)
{
	struct app *app = notes->app;
	struct wl_surface *arrow = wl_compositor_create_surface(app->globals.compositor);
	struct plain_shm_buffer *buffer = arena_alloc(sizeof(*buffer));
	ck_assert(plain_shm_buffer_init(buffer, app->globals.shm, 8, 8));
	plain_shm_buffer_fill(buffer, 0xff000000 | GREEN);
	plain_shm_buffer_attach(buffer, arrow);
	wl_surface_commit(arrow);
	wl_pointer_set_cursor(app->seat.pointer, app->seat.serial, arrow, 0, 0);
	win_commit(notes);
}

static void start(const char *setting)
{
	SESSION_START(.config = arena_printf("[input]\n%s", setting));
	ctl_grant(RECORDER, "capture");
	notes = WIN_OPEN(app_connect("org.example.Notes"), "notes", BLUE);
	ctl_click(500, 300);
	set_cursor();
}

#define ASSERT_CURSOR(expected) \
	ASSERT_SHOWS(picture_from_grim(picture_start_grim(AS_RECORDER, "-c")), GREEN, expected)

TEST(a_touch_hides_it_whatever_the_app_sets_until_it_moves)
{
	start("");
	ctl_advance(3600000);
	ASSERT_CURSOR("500 300 8 8");
	ctl_tap(700, 400);
	ASSERT_CURSOR("nowhere");
	set_cursor();
	ASSERT_CURSOR("nowhere");
	ctl_move(POINTER, 510, 300);
	ASSERT_CURSOR("510 300 8 8");
}

TEST(it_hides_after_a_rest_that_each_move_starts_again)
{
	start("hide_cursor = 3");
	ctl_advance(2000);
	ctl_move(POINTER, 510, 300);
	ctl_advance(2999);
	ASSERT_CURSOR("510 300 8 8");
	ctl_advance(1);
	ASSERT_CURSOR("nowhere");
	ctl_move(POINTER, 520, 300);
	ASSERT_CURSOR("520 300 8 8");
}

TEST(with_0_it_never_shows_but_still_clicks_and_a_reload_brings_it_back)
{
	start("hide_cursor = 0");
	ctl_move(POINTER, 510, 300);
	ASSERT_CURSOR("nowhere");
	ASSERT_HEARD(notes, "press", "press left 60 90");
	folder_write("config.ini", "[input]\nhide_cursor = never");
	ctl_event("config_reloaded");
	ASSERT_CURSOR("510 300 8 8");
}
