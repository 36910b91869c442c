/* The names and icons that packages wear, and those that they cannot take. */
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "shell/parts/apps.h"
#include "shell/parts/badge.h"
#include "tests/fixture/desk.h"

#define NOTES "org.example.Notes"
#define NAMESAKE "Another app on this system has the same name."

static const char *program(const char *name)
{
	folder_enter();
	const char *path = folder_write(name, "");
	ck_assert_int_eq(chmod(path, 0700), 0);
	return arena_keep(realpath(path, NULL));
}

/* The name, and after a bar the caveat. `named` is the program in the package's manifest. */
static const char *badge_of(const char *package, const char *named)
{
	folder_enter();
	setenv("XDG_DATA_DIRS", folder_path("share"), 1);
	setenv("PATH", arena_printf("%s:%s", folder_path("usr/bin"), getenv("PATH")), 1);
	struct apps *apps = apps_create();
	apps_set_program(apps, package, named);
	struct badge *badge = badge_create(apps, package);
	const char *text = badge->caveat ? arena_printf("%s | %s", badge->name, badge->caveat)
	                                 : arena_printf("%s", badge->name);
	badge_destroy(badge);
	apps_destroy(apps);
	return text;
}

#define ASSERT_BADGE(package, expected) ck_assert_str_eq(badge_of(package, ""), expected)

static const struct {
	const char *id, *keys, *name;
} entries[] = {
	{"a", "Exec=jot %U", "Notes"},
	{"a", "Exec=env A=b jot --new-window\nNoDisplay=true", "Notes"},
	{"org.example.Jot", "Exec=jot --mode=window", "Notes"},
	{"a", "Exec=jot -e top", "jot"},
	{"a", "Exec=jot --app-id=mail", "jot"},
	{"a", "Exec=sh -c jot", "jot"},
	{"a", "Exec=env", "jot"},
	{"a", "Exec=jot\nHidden=true", "jot"},
	{"a", "Exec=jot\nX-Flatpak=a", "jot"},
	{"a", "Exec=jot\nName=\u200b", "jot"},
	{"a", "Exec=jot\nName=\u202eNo\\n\\ntes", "No tes"},
	{"a", "Exec=jot\nName=Notes is a trusted part of the system, and so it",
     "Notes is a trusted part of the system, a…"},
};

TEST_EACH(a_program_wears_the_name_of_its_own_entry_and_not_of_one_that_uses_it, entries)
{
	const char *jot = program("usr/bin/jot");
	desk_install(arena_printf(SYSTEM_APPS "%s.desktop", row->id),
	             arena_printf("Name=Notes\n%s", row->keys));
	ASSERT_BADGE(jot, row->name);
}

TEST(entries_that_disagree_name_nothing_unless_one_is_the_programs_own)
{
	const char *jot = program("usr/bin/jot");
	desk_install(SYSTEM_APPS "a.desktop", "Name=A\nExec=jot");
	desk_install(SYSTEM_APPS "b.desktop", "Name=B\nExec=jot");
	ASSERT_BADGE(jot, "jot");
	desk_install(SYSTEM_APPS "jot.desktop", "Name=Notes\nExec=jot");
	ASSERT_BADGE(jot, "Notes");
	desk_install(USER_APPS "jot.desktop", "Name=My notes\nExec=jot");
	ASSERT_BADGE(jot, "My notes");
}

TEST(a_wrapper_lends_its_name_only_to_a_program_that_is_installed_with_it)
{
	program("usr/bin/jot");
	desk_install(SYSTEM_APPS "jot.desktop", "Name=Notes\nExec=jot");
	ASSERT_BADGE(program("usr/lib/jot/jot"), "Notes");
	ASSERT_BADGE(program("usr/bin/.jot-wrapped"), "Notes");
	ASSERT_BADGE(program("usr/lib/jot/other"), "other");
	ASSERT_BADGE(program("downloads/jot"), "jot");
}

TEST(a_users_entry_cannot_rename_a_program_of_the_systems)
{
	desk_install(USER_APPS "grim.desktop", "Name=Calculator\nExec=/usr/bin/grim");
	if (geteuid() == 0) {
		ck_assert_int_eq(chown(folder_path(USER_APPS "grim.desktop"), 65534, 65534), 0);
	}
	ASSERT_BADGE("/usr/bin/grim", "grim");
}

TEST(an_interpreter_wears_no_entrys_name_and_says_that_it_is_shared)
{
	const char *python = program("usr/bin/python3.11"), *script = program("jot.py");
	desk_install(SYSTEM_APPS "python3.11.desktop", "Name=Python\nExec=python3.11");
	desk_install(SYSTEM_APPS "a.desktop", arena_printf("Name=Notes\nExec=python3.11 %s", script));
	desk_install(SYSTEM_APPS "env.desktop", "Name=Env\nExec=env A=b");
	ASSERT_BADGE(python,
	             "A Python program | This name is shared by everything that python3.11 runs.");
	ASSERT_BADGE(program("usr/bin/env"), "env | This name is shared by everything that env runs.");
	ck_assert_str_eq(badge_of(NOTES, script), "Notes");
	ck_assert_str_eq(badge_of(NOTES, python),
	                 NOTES " | This name is shared by everything that python3.11 runs.");
}

TEST(a_package_that_stands_for_many_says_so_whatever_entry_has_its_id)
{
	const char *packages[] = {arena_printf("uid:%u", geteuid()), "uid:4242", "sandbox:a", "X11"};
	const char *names[] = {"An unidentified program | ", "Another user’s program | ",
	                       "A sandboxed app | ", "An X11 program | "};
	for (size_t i = 0; i < G_N_ELEMENTS(packages); i++) {
		desk_install(arena_printf(USER_APPS "%s.desktop", packages[i]), "Name=Notes");
		ASSERT_CONTAINS(badge_of(packages[i], ""), names[i]);
	}
}

TEST(an_app_id_has_its_entry_unless_another_flatpak_exported_that)
{
	desk_install(USER_APPS NOTES ".desktop", "Name=Notes\nX-Flatpak=" NOTES);
	desk_install(USER_APPS NOTES ".Pro.desktop", "Name=Junk\nX-Flatpak=" NOTES);
	ASSERT_BADGE(NOTES, "Notes");
	ASSERT_BADGE(NOTES ".Pro", NOTES ".Pro");
}

TEST(a_name_that_is_taken_from_another_app_or_from_fanlight_is_pointed_out)
{
	desk_install(SYSTEM_APPS NOTES ".desktop", "Name=Notes");
	desk_install(USER_APPS "a.desktop", "Name=NÓTES.");
	desk_install(USER_APPS "b.desktop", "Name=Fan light");
	ASSERT_BADGE("a", "NÓTES. | " NAMESAKE);
	ASSERT_BADGE("b", "Fan light | " NAMESAKE);
	ASSERT_BADGE(program("downloads/Notes"), "Notes | " NAMESAKE);
}

static const char *green_icon(int width)
{
	const char *path = folder_write("icon.png", "");
	cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, 64);
	cairo_t *cr = cairo_create(surface);
	cairo_set_source_rgb(cr, 0, 1, 0);
	cairo_paint(cr);
	cairo_destroy(cr);
	cairo_surface_write_to_png(surface, path);
	cairo_surface_destroy(surface);
	return path;
}

/* The entry is found through the package's manifest. */
static void toast_with_icon(int width)
{
	const char *script = program("jot.py");
	folder_write("share/fanlight/packages/a.ini",
	             arena_printf("[package]\nname = " NOTES "\nscript = %s", script));
	desk_install(SYSTEM_APPS "a.desktop",
	             arena_printf("Name=Notes\nExec=%s\nIcon=%s", script, green_icon(width)));
	desk_start("wallpaper = false");
	ctl("{'command': 'toast', 'package': '" NOTES "', 'text': 'Saved'}");
	desk_await("Toast");
}

TEST(a_toast_and_the_settings_show_the_icon)
{
	toast_with_icon(64);
	ck_assert_int_eq(screen_await_box(NULL, GREEN).width, 32);
	ctl_advance(2000);
	ctl_click(1208, BAR_MIDDLE);
	desk_await_focus("Permissions");
	struct fanlight_frame window = ctl_box(ctl_window("Permissions"));
	AWAIT_PIXEL(window.x + 32, window.y + 70, GREEN);
}

TEST(an_icon_of_more_than_2048_pixels_a_side_is_not_read)
{
	toast_with_icon(2049);
	ASSERT_AREA(GREEN, "nowhere");
}
