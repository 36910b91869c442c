/* Which .desktop files the launcher lists, and what it runs for them. */
#include <sys/stat.h>

#include "tests/fixture/desk.h"
#include "util/count.h"

#define ENTRY USER_APPS "a.desktop"

/* `show` prints each argument in brackets. "Zero" is chosen when nothing else is listed. */
static void start(const char *environment)
{
	desk_install(SYSTEM_APPS "zero.desktop", "Name=Zero\nExec=echo left out");
	const char *show = folder_write("bin/show", "#!/bin/sh\nprintf '[%s]' \"$@\"\necho\n");
	ck_assert_int_eq(chmod(show, 0700), 0);
	desk_start_with(
		arena_printf("PATH=%s:\"$PATH\" TERMINAL=show %s", folder_path("bin"), environment),
		"wallpaper = false");
}

/* Each row is an entry's keys, and what launching the first in the list then prints. */
static void try_entries(const char *const rows[][2], size_t count)
{
	start("");
	for (size_t i = 0; i < count; i++) {
		desk_install(ENTRY, arena_printf("Name=An app\nExec=echo listed\n%s", rows[i][0]));
		const char *line = desk_launch("");
		ck_assert_msg(strcmp(line, rows[i][1]) == 0, "%s gave \"%s\"", rows[i][0], line);
	}
}

TEST(an_entry_is_listed_only_if_it_is_meant_for_this_desktop)
{
	static const char *const rows[][2] = {
		{"NoDisplay=true", "left out"},
		{"Hidden=true", "left out"},
		{"Type=Link", "left out"},
		{"TryExec=no-such-program", "left out"},
		{"TryExec=show", "listed"},
		{"OnlyShowIn=GNOME;KDE;", "left out"},
		{"OnlyShowIn=GNOME;Fanlight;", "listed"},
		{"NotShowIn=Fanlight;", "left out"},
	};
	try_entries(rows, COUNT(rows));
}

TEST(exec_is_split_and_expanded_by_the_specification_and_not_by_a_shell)
{
	static const char *const rows[][2] = {
		{"Exec=show a %f %U b", "[a][b]"},
		{"Exec=show %c 100%% %i\nIcon=star", "[An app][100%][--icon][star]"},
		{"Exec=show \"two words\" \"\" $HOME * ;", "[two words][][$HOME][*][;]"},
		{"Exec=show \"a \\\\\"b\\\\\"\"", "[a \"b\"]"},
		{"Exec=basename %k", "a.desktop"},
		{"Exec=pwd\nPath=/proc", "/proc"},
		{"Terminal=true", "[-e][echo][listed]"},
	};
	try_entries(rows, COUNT(rows));
}

TEST(a_faulty_entry_is_left_out_and_the_log_says_why)
{
	static const char *const rows[][2] = {
		{"Name=A\nExec=show %z", "unknown field code"},
		{"Name=A\nExec=show \"open", "badly quoted"},
		{"Name=A\nExec=no-such-program", "not installed"},
		{"Name=Caf\xe9\nExec=show", "not in UTF-8"},
		{"Exec=show", "no Name"},
		{"stray words", "stray words"},
	};
	start("");
	for (size_t i = 0; i < COUNT(rows); i++) {
		desk_install(ENTRY, rows[i][0]);
		ck_assert_str_eq(desk_launch(""), "left out");
		ASSERT_CONTAINS(stream_find(&session_process()->err, "a.desktop is left out"), rows[i][1]);
	}
}

TEST(an_entry_may_come_from_any_editor)
{
	start("");
	folder_write(ENTRY, "\xef\xbb\xbf[Desktop Entry] \r\nType = Application \r\n\r\nName=A\t\r\n"
	                    "Exec=show %c");
	ck_assert_str_eq(desk_launch(""), "[A]");
}

TEST(the_users_entry_takes_the_place_of_the_systems_with_the_same_id)
{
	desk_install(SYSTEM_APPS "vendor/app.desktop", "Name=A\nExec=echo system");
	start("");
	ck_assert_str_eq(desk_launch(""), "system");
	desk_install(USER_APPS "vendor-app.desktop", "Name=B\nExec=echo user");
	ck_assert_str_eq(desk_launch(""), "user");
	desk_install(USER_APPS "vendor-app.desktop", "Hidden=true");
	ck_assert_str_eq(desk_launch(""), "left out");
}

TEST(names_are_in_the_users_language)
{
	desk_install(ENTRY, "Name=Files\nName[fr]=Fichiers\nName[pt]=Ficheiros\nExec=show %c");
	start("LANGUAGE=pt_BR");
	ck_assert_str_eq(desk_launch("fichei"), "[Ficheiros]");
}
