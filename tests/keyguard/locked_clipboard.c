/* Under the keyguard nothing is copied or pasted, and what was copied before is kept. */
#include <unistd.h>

#include "tests/fixture/locker.h"

#define KEEPER "org.example.Keeper"
#define AS_KEEPER "fanlightctl launch --package " KEEPER " -- "

struct editor {
	struct wl_data_device_manager *manager;
	struct wl_data_device *device;
	struct wl_data_offer *offer; /* while it can paste */
	struct journal journal;
};

static void handle_device(void *data, const char *event, const union wl_argument *arguments)
{
	if (strcmp(event, "selection") == 0) {
		((struct editor *)data)->offer = (void *)arguments[0].o;
	}
}

static struct editor *attach_editor(struct app *app)
{
	struct editor *editor = arena_alloc(sizeof(*editor));
	editor->manager = app_bind(app, &wl_data_device_manager_interface, 3);
	editor->device = wl_data_device_manager_get_data_device(editor->manager, app->seat.wl_seat);
	journal_follow(NULL, editor->device, handle_device, editor);
	return editor;
}

/* Returns the process that serves it. */
static struct process *copy_a_secret(void)
{
	struct app *app = app_connect(NOTES);
	struct editor *notes = attach_editor(app);
	WIN_OPEN(app, "notes", BLUE);
	ctl_grant(KEEPER, "clipboard");
	struct process *copier = process_start(AS_KEEPER "wl-copy --foreground secret");
	AWAIT(notes->offer);
	return copier;
}

static const char *paste(void)
{
	return process_run(AS_KEEPER "wl-paste --no-newline")->out.text;
}

TEST(a_window_over_the_lock_offer_only_once_that_is_open)
{
	copy_a_secret();
	struct locker *locker = locker_lock();
	struct app *app = scene_app_with(PHONE, "lock-screen");
	struct editor *phone = attach_editor(app);
	locker_open_call(app, FANLIGHT_FLAG_SHOW_WHEN_LOCKED);
	ctl_tap(110, 110);
	ASSERT_STACK("*call Lock (notes)");
	ck_assert(!phone->offer);
	locker_unlock(locker);
	ck_assert(phone->offer);
}

static const char *receive(struct editor *editor)
{
	int ends[2];
	struct stream *stream = arena_alloc(sizeof(*stream));
	ck_assert_int_eq(pipe(ends), 0);
	wl_data_offer_receive(editor->offer, "text/plain", ends[1]);
	close(ends[1]);
	stream_open(stream, ends[0], false);
	AWAIT(stream->ended);
	return stream->text;
}

TEST(a_device_that_is_made_over_the_lock_pastes_nothing)
{
	copy_a_secret();
	struct locker *locker = locker_lock();
	struct app *app = scene_app_with(PHONE, "lock-screen");
	locker_open_call(app, FANLIGHT_FLAG_SHOW_WHEN_LOCKED);
	ctl_tap(110, 110);
	struct editor *phone = attach_editor(app);
	AWAIT(phone->offer);
	ck_assert_str_eq(receive(phone), "");
	locker_unlock(locker);
	ck_assert_str_eq(receive(phone), "secret");
}

TEST(a_watcher_reads_nothing_and_the_locker_cannot_copy)
{
	copy_a_secret();
	struct locker *locker = locker_lock();
	ck_assert_str_eq(paste(), "");

	struct editor *editor = attach_editor(locker->app);
	struct wl_data_source *source = wl_data_device_manager_create_data_source(editor->manager);
	journal_follow(&editor->journal, source, NULL, NULL);
	wl_data_device_set_selection(editor->device, source, locker->app->seat.serial);
	ASSERT_HEARD(editor, "cancelled", "cancelled");
	locker_unlock(locker);
	ck_assert_str_eq(paste(), "secret");
}

TEST(a_watchers_copy_waits_for_the_lock_to_open)
{
	struct process *first = copy_a_secret();
	struct locker *locker = locker_lock();
	struct process *second =
		process_start("env WAYLAND_DEBUG=client " AS_KEEPER "wl-copy -f later");
	stream_find(&second->err, ".set_selection(");
	stream_find(&second->err, ".done(");
	ck_assert_str_eq(paste(), "");
	ck_assert(!first->exited);
	locker_unlock(locker);
	ck_assert_str_eq(paste(), "later");
}

TEST(the_clipboard_can_still_be_cleared)
{
	struct process *copier = copy_a_secret();
	locker_lock();
	process_output(AS_KEEPER "wl-copy --clear");
	ck_assert_int_eq(process_wait(copier), 0);
}
