/* What a stock toolkit says of a window: its tag, its content type and its icon. */
#include <signal.h>

#include "content-type-v1-client-protocol.h"
#include "tests/fixture/desk.h"
#include "tests/fixture/scene.h"
#include "xdg-toplevel-icon-v1-client-protocol.h"
#include "xdg-toplevel-tag-v1-client-protocol.h"

#define FIRST_ICON "62 10 16 16"
#define SECOND_ICON "246 10 16 16"

static void set_tag(struct win *win, const char *tag)
{
	xdg_toplevel_tag_manager_v1_set_toplevel_tag(
		app_bind(win->app, &xdg_toplevel_tag_manager_v1_interface, 1), win->toplevel, tag);
}

TEST(a_rule_matches_a_tag_before_the_first_frame_and_follows_it)
{
	SESSION_START(.config = "[rule a]\ntag = vault\nflags = secure\nsize = 200x100\n"
	                        "[rule b]\ntag = player\nstate = maximized\n");
	struct win *win = WIN_CREATE(app_connect(NOTES), "notes", BLUE);
	set_tag(win, "vault");
	win_commit(win);
	ASSERT_CONTAINS(journal_take(&win->journal, "configure"), "configure 200 100");
	ASSERT_AREA(BLUE, "nowhere");
	set_tag(win, "player");
	loop_settle();
	ASSERT_FRAME("notes", WHOLE_SCREEN);
	set_tag(win, arena_printf("%3000s", ""));
	ck_assert_uint_eq(strlen(ctl_field(ctl_window("notes"), "tag")), 999);
}

TEST(a_content_type_shows_once_it_is_committed)
{
	struct win *win = WIN_OPEN(app_connect(NOTES), "film", BLUE);
	struct wp_content_type_v1 *type = wp_content_type_manager_v1_get_surface_content_type(
		app_bind(win->app, &wp_content_type_manager_v1_interface, 1), win->surface);
	wp_content_type_v1_set_content_type(type, WP_CONTENT_TYPE_V1_TYPE_VIDEO);
	ASSERT_FIELD(ctl_window("film"), "content_type", "null");
	win_commit(win);
	ASSERT_FIELD(ctl_window("film"), "content_type", "video");
	wp_content_type_v1_set_content_type(type, UINT32_MAX);
	win_commit(win);
	ASSERT_FIELD(ctl_window("film"), "content_type", "null");
}

static struct xdg_toplevel_icon_manager_v1 *icons_of(struct win *win)
{
	return app_bind(win->app, &xdg_toplevel_icon_manager_v1_interface, 1);
}

static struct xdg_toplevel_icon_v1 *new_icon(struct win *win, const char *name)
{
	struct xdg_toplevel_icon_v1 *icon = xdg_toplevel_icon_manager_v1_create_icon(icons_of(win));
	xdg_toplevel_icon_v1_set_name(icon, name);
	return icon;
}

static struct xdg_toplevel_icon_v1 *paint(struct win *win, struct xdg_toplevel_icon_v1 *icon,
                                          int width, int height, uint32_t color)
{
	struct plain_shm_buffer buffer;
	ck_assert(plain_shm_buffer_init(&buffer, win->app->globals.shm, width, height));
	plain_shm_buffer_fill(&buffer, 0xff000000 | color);
	xdg_toplevel_icon_v1_add_buffer(icon, buffer.buffer, 1);
	return icon;
}

static void set_icon(struct win *win, struct xdg_toplevel_icon_v1 *icon)
{
	xdg_toplevel_icon_manager_v1_set_icon(icons_of(win), win->toplevel, icon);
	wl_surface_commit(win->surface);
}

TEST(a_tab_shows_the_most_fitting_picture_until_the_icon_is_taken_back)
{
	desk_start(TABS_ONLY);
	desk_await("Status bar");
	struct win *win = WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	struct xdg_toplevel_icon_v1 *icon = new_icon(win, "not-in-the-theme");
	paint(win, icon, 16, 16, RED);
	paint(win, icon, 100, 100, GREEN);
	paint(win, icon, 256, 256, YELLOW);
	set_icon(win, icon);
	xdg_toplevel_icon_v1_destroy(icon);
	AWAIT_AREA(GREEN, FIRST_ICON);
	ASSERT_FIELD(ctl_window("notes"), "icon", "not-in-the-theme");
	set_icon(win, NULL);
	AWAIT_AREA(GREEN, "nowhere");
	ASSERT_FIELD(ctl_window("notes"), "icon", "null");
}

TEST(a_name_from_the_theme_goes_before_the_picture_and_a_path_is_ignored)
{
	desk_start(TABS_ONLY);
	struct win *win = WIN_OPEN(app_connect(NOTES), "notes", CYAN);
	xdg_toplevel_set_fullscreen(win->toplevel, NULL);
	desk_await("notes");
	AWAIT_AREA(CYAN, WHOLE_SCREEN);
	const char *file = folder_write("share/icons/hicolor/48x48/apps/sea.png", "");
	process_output("fanlightctl screenshot %s", file);
	win_close(win);

	win = WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	set_icon(win, paint(win, new_icon(win, file), 48, 48, GREEN));
	AWAIT_AREA(GREEN, FIRST_ICON);
	ASSERT_FIELD(ctl_window("notes"), "icon", "null");
	set_icon(win, paint(win, new_icon(win, "sea"), 48, 48, GREEN));
	AWAIT_PIXEL(TABS_LEFT + 20, 18, CYAN);
}

TEST(a_flood_of_icons_leaves_the_shell_running_and_a_new_shell_gets_the_last_ones)
{
	desk_start(TABS_ONLY TELLS_ITS_PID);
	pid_t shell = desk_await_pid();
	desk_await("Status bar");
	struct win *loud = WIN_OPEN(app_connect(NOTES), "loud", BLUE);
	struct win *quiet = WIN_OPEN(app_connect(PANEL), "quiet", BLUE);
	struct xdg_toplevel_icon_v1 *icon = paint(loud, new_icon(loud, ""), 8, 8, RED);
	kill(shell, SIGSTOP);
	for (int i = 0; i < 300; i++) {
		set_icon(loud, icon);
		app_sync(loud->app);
	}
	set_icon(loud, paint(loud, new_icon(loud, ""), 8, 8, GREEN));
	set_icon(quiet, paint(quiet, new_icon(quiet, ""), 8, 8, YELLOW));
	kill(shell, SIGCONT);
	AWAIT_AREA(GREEN, FIRST_ICON);
	AWAIT_AREA(YELLOW, SECOND_ICON);

	ck_assert_int_eq(kill(shell, SIGKILL), 0);
	desk_await_gone("Status bar");
	ctl_advance(1000);
	desk_await_pid();
	AWAIT_AREA(GREEN, FIRST_ICON);
	AWAIT_AREA(YELLOW, SECOND_ICON);
}

TEST(an_icon_must_be_square_and_cannot_change_once_it_is_set)
{
	struct win *win = WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	paint(win, new_icon(win, ""), 8, 9, RED);
	ck_assert_str_eq(app_await_error(win->app), "xdg_toplevel_icon_v1 1");

	win = WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	struct xdg_toplevel_icon_v1 *icon = new_icon(win, "one");
	set_icon(win, icon);
	xdg_toplevel_icon_v1_set_name(icon, "two");
	ck_assert_str_eq(app_await_error(win->app), "xdg_toplevel_icon_v1 2");
}
