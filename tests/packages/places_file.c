/* The file in which the places of windows outlast the session. */
#include <fcntl.h>
#include <limits.h>
#include <sys/file.h>
#include <sys/inotify.h>
#include <unistd.h>

#include "compositor/session/places_file.h"
#include "tests/packages/home.h"

#define PLACES STATE "/places.ini"
#define CENTRED "440 210 400 300"
#define NOTES_AT_10_20 \
	"version = 1\n\n[" NOTES "]\nuser = default\ndisplay = HEADLESS-1\nmode = normal\n" \
	"moved = true\nx = 10\ny = 20\nwidth = 400\nheight = 300\n"

static struct win *open_notes(void)
{
	return WIN_OPEN(app_connect(NOTES), "notes", BLUE);
}

static void act(const char *title, const char *action)
{
	process_output("fanlightctl window %s %s", ctl_field(ctl_window(title), "id"), action);
}

static const char *stored(void)
{
	return strstr(home_read(PLACES), "version");
}

TEST(a_place_outlasts_the_session_and_has_no_title)
{
	home_log_in();
	open_notes();
	act("notes", "move 10 20");
	home_log_in();
	ck_assert_str_eq(stored(), NOTES_AT_10_20);
	open_notes();
	ASSERT_FRAME("notes", "10 20 400 300");
}

TEST(it_is_stored_while_the_session_runs_and_keeps_what_another_session_has_stored)
{
	home_log_in();
	folder_write(PLACES, "version = 1\n[other]\ndisplay = DP-1\nmode = maximized\n");
	int watch = inotify_init1(IN_CLOEXEC);
	ck_assert_int_ge(inotify_add_watch(watch, folder_path(STATE), IN_MOVED_TO), 0);
	open_notes();
	act("notes", "move 10 20");
	char event[sizeof(struct inotify_event) + NAME_MAX + 1];
	ck_assert_int_gt(read(watch, event, sizeof(event)), 0);
	close(watch);
	ASSERT_CONTAINS(stored(), "[other]\nuser = default\ndisplay = DP-1\nmode = maximized\n");
	ASSERT_CONTAINS(stored(), "x = 10\ny = 20\n");
}

TEST(a_place_that_could_not_be_stored_is_tried_again)
{
	home_log_in();
	folder_write(PLACES, "version = 1\n");
	int folder = open(folder_path(STATE), O_RDONLY | O_CLOEXEC);
	ck_assert_int_eq(flock(folder, LOCK_EX), 0);
	open_notes();
	act("notes", "move 10 20");
	stream_find(&session_process()->err, "another program keeps its folder locked");
	close(folder);
	session_stop();
	ck_assert_str_eq(stored(), NOTES_AT_10_20);
}

static const char *const faults[][2] = {
	{"version = 2\n[a]\nshape = round\n", "places.ini:1: version 2 is from a newer Fanlight"},
	{NOTES_AT_10_20 "[a]\nwidth = -3\n", "places.ini:13: width must be a whole number"},
	{NOTES_AT_10_20 "[a]\ndisplay = x\nmoved = true\n", "the section from line 12 has no width"},
	{"", "places.ini:1: the file is empty"},
};

TEST_EACH(a_file_that_cannot_be_read_is_named_and_kept_and_places_last_for_the_session, faults)
{
	folder_enter();
	folder_write(PLACES, (*row)[0]);
	home_log_in();
	ASSERT_CONTAINS(session_process()->err.text, (*row)[1]);
	struct win *notes = open_notes();
	ASSERT_FRAME("notes", CENTRED);
	act("notes", "move 30 40");
	win_close(notes);
	open_notes();
	ASSERT_FRAME("notes", "30 40 400 300");
	session_stop();
	ck_assert_str_eq(home_read(PLACES), (*row)[0]);
	ASSERT_CONTAINS(process_run("fanlight --check-config")->err.text, (*row)[1]);
}

TEST(the_harness_reads_and_stores_nothing)
{
	folder_enter();
	folder_write(PLACES, NOTES_AT_10_20);
	SESSION_START(.config = "[desktop]\nremember_places = true");
	open_notes();
	ASSERT_FRAME("notes", CENTRED);
	act("notes", "move 30 40");
	session_stop();
	ck_assert_str_eq(stored(), NOTES_AT_10_20);
}

TEST(switched_off_it_is_left_alone_and_switched_on_it_is_read)
{
	folder_enter();
	folder_write(PLACES, NOTES_AT_10_20);
	SESSION_START(.no_harness = true, .config = "[desktop]\nremember_places = false");
	struct win *notes = open_notes();
	ASSERT_FRAME("notes", CENTRED);
	act("notes", "move 30 40");
	win_close(notes);
	folder_write("config.ini", "[desktop]\n");
	ctl_event("config_reloaded");
	open_notes();
	ASSERT_FRAME("notes", "10 20 400 300");
}

TEST(the_largest_table_with_the_oddest_names_can_be_read_again)
{
	folder_enter();
	struct place_table table, again;
	place_table_init(&table);
	char package[LIMIT_PACKAGE_NAME + 1] = "", error[PLACES_FILE_ERROR_SIZE] = "";
	struct place_name name = {.tag = " ; [a] = 'b' # ", .pinned = true};
	struct spot spot = {"DP-1", true, true, true, true, {-5, 7, 9, 11}, MODE_LEFT_HALF};
	memset(name.app_id, ';', LIMIT_PLACE_NAME);
	for (int i = 0; i <= LIMIT_PLACES; i++) {
		memset(package, '"', LIMIT_PACKAGE_NAME);
		snprintf(package + LIMIT_PACKAGE_NAME - 5, 6, "%%]%03u", (unsigned)i % 1000);
		ck_assert(place_table_put(&table, package, &USER_DEFAULT, &name, &spot));
	}
	ck_assert_msg(places_file_update(folder_path(PLACES), &table, error, sizeof(error)) &&
	                  places_file_read(folder_path(PLACES), &again, error, sizeof(error)),
	              "%s", error);
	ck_assert_int_eq(again.count, LIMIT_PLACES);
	uint64_t revision = again.revision;
	ck_assert(place_table_merge(&again, &table, 0));
	ck_assert_int_eq(again.revision, revision);
	place_table_finish(&table);
	place_table_finish(&again);
}
