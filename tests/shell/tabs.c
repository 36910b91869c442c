/* What a tab shows of its activity: the icon, and a title that differs from the others. */
#include "shell/parts/title.h"
#include "tests/fixture/desk.h"

static const struct {
	const char *title, *others[3], *key;
} titles[] = {
	{"Terminal number 1", {"Terminal number 10", "Terminal number 2", "Mail"}, " 1"},
	{"Terminal number 10", {"Terminal number 1", "Terminal number 2", "Mail"}, " 10"},
	{"Inbox - Mail", {"Drafts - Mail", "Inbox - Mail", ""}, ""},
	{"Notes draft", {"Notes", "", ""}, " draft"},
	{"me@host: ~/src/app - foot", {"me@host: ~/src/lib - foot", "me@host: /etc", ""}, "app"},
	{"Report 1, page 2", {"Report 1, page 3", "Report 3, page 2", ""}, " 1, page 2"},
	{"IMG_2027010800417.jpg", {"IMG_2027010800418.jpg", "", ""}, "800417"},
	{"Глава а", {"Глава б", "", ""}, " а"},
};

TEST_EACH(the_part_that_sets_a_title_apart_is_kept, titles)
{
	struct title_span key = title_find_key(row->title, row->others, G_N_ELEMENTS(row->others));
	ck_assert_str_eq(arena_printf("%.*s", (int)(key.end - key.start), row->title + key.start),
	                 row->key);
}

static bool look_alike(struct screen screen, int left, int other, int width)
{
	for (int i = 0; i < width * 20; i++) {
		if (screen_pixel(screen, left + i % width, 8 + i / width) !=
		    screen_pixel(screen, other + i % width, 8 + i / width)) {
			return false;
		}
	}
	return true;
}

TEST(ten_tabs_that_begin_alike_each_look_different)
{
	desk_start(TABS_ONLY);
	desk_await("Status bar");
	struct app *app = app_connect(NULL);
	for (int i = 1; i <= 10; i++) {
		WIN_OPEN(app, arena_printf("Terminal number %d", i), RED);
	}
	WIN_OPEN(app, "In front", BLUE);
	int pitch = 106;
	AWAIT_AREA(ACCENT, arena_printf("%d 30 92 2", TABS_LEFT + 5 + 10 * pitch));
	struct screen screen = screen_capture(NULL);
	for (int tab = 0; tab < 10; tab++) {
		for (int other = 0; other < tab; other++) {
			ck_assert(
				!look_alike(screen, TABS_LEFT + tab * pitch, TABS_LEFT + other * pitch, pitch));
		}
	}
}

static const struct {
	const char *file, *keys, *app_id;
} entries[] = {
	{"org.example.Sea.desktop", "", "org.example.Sea"},
	{"org.example.Sea.desktop", "", "sea"},
	{"other.desktop", "StartupWMClass=Ocean", "Ocean"},
};

TEST_EACH(a_window_with_no_icon_gets_that_of_its_desktop_entry, entries)
{
	desk_start(TABS_ONLY);
	desk_await("Status bar");
	const char *path = folder_write("sea.png", "");
	cairo_surface_t *icon = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 32, 32);
	cairo_t *cr = cairo_create(icon);
	cairo_set_source_rgb(cr, 0, 1, 1);
	cairo_paint(cr);
	cairo_destroy(cr);
	cairo_surface_write_to_png(icon, path);
	cairo_surface_destroy(icon);
	desk_install(arena_printf(SYSTEM_APPS "%s", row->file),
	             arena_printf("Name=Sea\nExec=true\nIcon=%s\n%s", path, row->keys));
	struct win *win = WIN_CREATE(app_connect(NULL), "sea", RED);
	xdg_toplevel_set_app_id(win->toplevel, row->app_id);
	win_commit(win);
	AWAIT_AREA(CYAN, arena_printf("%d 10 16 16", TABS_LEFT + 10));
}

TEST(the_tabs_keep_to_the_workspace_and_to_their_order)
{
	desk_start(TABS_ONLY);
	desk_await("Status bar");
	struct app *app = app_connect(NULL);
	WIN_OPEN(app, "away", RED);
	WIN_OPEN(app, "here", BLUE);
	desk_await_front_tab(1);
	process_output("fanlightctl window %s workspace 2", ctl_field(ctl_window("away"), "id"));
	for (int tries = 0; screen_box(screen_capture(NULL), RAISED).x > TABS_LEFT + 150; tries++) {
		ck_assert_msg(tries < 1000, "the other workspace's tab stays");
	}
	process_output("fanlightctl window %s workspace 1", ctl_field(ctl_window("away"), "id"));
	process_output("fanlightctl window %s focus", ctl_field(ctl_window("here"), "id"));
	desk_await_front_tab(1);
}

TEST(a_tap_near_the_middle_of_the_narrowest_tab_closes_nothing)
{
	desk_start(TABS_ONLY "[output *]\nmode = 640x480");
	desk_await("Status bar");
	struct app *app = app_connect(NULL);
	for (int i = 0; i < 6; i++) {
		WIN_OPEN(app, arena_printf("%d", i), RED);
	}
	AWAIT_AREA(ACCENT, arena_printf("%d 30 75 2", TABS_LEFT + 5 + 5 * 89));
	ctl_tap(TABS_LEFT + 5 * 89 + 42 + 21, BAR_MIDDLE);
	AWAIT_TEXT(ctl_field(ctl_window("5"), "hidden_by"), "minimized");
}
