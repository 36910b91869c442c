/* wlr-data-control, with wl-clipboard and with a clipboard manager of our own. */
#include <fcntl.h>
#include <unistd.h>

#include "tests/fixture/scene.h"
#include "wlr-data-control-unstable-v1-client-protocol.h"

#define KEEPER "org.example.Keeper"
#define AS_KEEPER "fanlightctl launch --package " KEEPER " --"
#define AS_NOTES "fanlightctl launch --package " NOTES " --"
#define GLOBAL "zwlr_data_control_manager_v1"
#define TEXT_TYPE "text/plain"

struct keeper {
	struct app *app;
	struct zwlr_data_control_manager_v1 *manager;
	struct zwlr_data_control_device_v1 *device;
	struct zwlr_data_control_offer_v1 *offer;
	struct journal journal; /* of the device and its sources */
};

static void handle_device(void *data, const char *event, const union wl_argument *arguments)
{
	if (strcmp(event, "selection") == 0) {
		((struct keeper *)data)->offer = (struct zwlr_data_control_offer_v1 *)arguments[0].o;
	}
}

static struct keeper *start_keeper(struct app *app)
{
	struct keeper *keeper = arena_alloc(sizeof(*keeper));
	keeper->app = app;
	keeper->manager = app_bind(app, &zwlr_data_control_manager_v1_interface, 2);
	keeper->device =
		zwlr_data_control_manager_v1_get_data_device(keeper->manager, app->seat.wl_seat);
	journal_follow(&keeper->journal, keeper->device, handle_device, keeper);
	loop_settle();
	return keeper;
}

static void handle_source(void *data, const char *event, const union wl_argument *arguments)
{
	if (strcmp(event, "send") == 0) {
		ck_assert_int_eq(write(arguments[1].h, data, strlen(data)), strlen(data));
	}
}

static struct zwlr_data_control_source_v1 *copy(struct keeper *keeper, char *text)
{
	struct zwlr_data_control_source_v1 *source =
		zwlr_data_control_manager_v1_create_data_source(keeper->manager);
	journal_follow(&keeper->journal, source, handle_source, text);
	zwlr_data_control_source_v1_offer(source, TEXT_TYPE);
	zwlr_data_control_device_v1_set_selection(keeper->device, source);
	loop_settle();
	return source;
}

static const char *paste(struct zwlr_data_control_offer_v1 *offer)
{
	int ends[2];
	ck_assert_ptr_nonnull(offer);
	ck_assert_int_eq(pipe2(ends, O_CLOEXEC), 0);
	zwlr_data_control_offer_v1_receive(offer, TEXT_TYPE, ends[1]);
	close(ends[1]);
	struct stream *stream = arena_alloc(sizeof(*stream));
	stream_open(stream, ends[0], false);
	AWAIT(stream->ended);
	return stream->text;
}

TEST(the_global_is_hidden_from_a_client_that_can_neither_use_it_nor_be_asked)
{
	ck_assert(!app_is_offered(app_connect(NOTES), GLOBAL));
	ck_assert(app_is_offered(scene_app_with(KEEPER, "clipboard"), GLOBAL));
}

TEST(a_global_once_shown_can_be_bound_but_its_device_hears_and_sets_nothing)
{
	struct keeper *notes = start_keeper(scene_app_with(NOTES, "clipboard"));
	copy(notes, "milk");
	struct app *app = scene_app_with(KEEPER, "clipboard");
	ctl_revoke(KEEPER, "clipboard");

	struct keeper *keeper = start_keeper(app);
	copy(keeper, "poison");
	ASSERT_HEARD(keeper, NULL, "finished; cancelled");
	ck_assert_str_eq(paste(notes->offer), "milk");
	stream_find(&session_process()->err, "fanlightctl grant " KEEPER " clipboard");
}

TEST(revoking_finishes_the_device_and_kills_its_offers)
{
	struct keeper *notes = start_keeper(scene_app_with(NOTES, "clipboard"));
	copy(notes, "milk");
	struct keeper *keeper = start_keeper(scene_app_with(KEEPER, "clipboard"));
	ASSERT_HEARD(keeper, NULL, "data_offer; selection; primary_selection");
	ck_assert_str_eq(paste(keeper->offer), "milk");

	ctl_revoke(KEEPER, "clipboard");
	ck_assert_str_eq(paste(keeper->offer), "");
	copy(notes, "eggs");
	ASSERT_HEARD(keeper, NULL, "finished");
}

TEST(a_new_selection_cancels_the_old_source_and_kills_its_offer)
{
	struct keeper *keeper = start_keeper(scene_app_with(KEEPER, "clipboard"));
	copy(keeper, "milk");
	struct zwlr_data_control_offer_v1 *old = keeper->offer;
	struct zwlr_data_control_source_v1 *source = copy(keeper, "eggs");
	ASSERT_HEARD(keeper, "cancelled", "cancelled");
	ck_assert_str_eq(paste(old), "");
	ck_assert_str_eq(paste(keeper->offer), "eggs");

	zwlr_data_control_source_v1_destroy(source);
	loop_settle();
	ck_assert_ptr_null(keeper->offer);
}

TEST(a_source_that_is_used_twice_is_an_error)
{
	struct keeper *keeper = start_keeper(scene_app_with(KEEPER, "clipboard"));
	zwlr_data_control_device_v1_set_primary_selection(keeper->device, copy(keeper, "milk"));
	ck_assert_str_eq(app_await_error(keeper->app), "zwlr_data_control_device_v1 1");
}

TEST(wl_clipboard_copies_pastes_and_watches_both_selections_without_a_window)
{
	struct win *notes = WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	FORGET(notes);
	struct keeper *keeper = start_keeper(scene_app_with(KEEPER, "clipboard"));
	copy(keeper, "milk\n");
	struct process *watcher = process_start(AS_KEEPER " wl-paste --watch cat");
	stream_find(&watcher->out, "milk");
	process_start(AS_KEEPER " wl-copy --foreground 'eggs\n'");
	stream_find(&watcher->out, "eggs");

	FORGET(keeper);
	process_start(AS_KEEPER " wl-copy --foreground --primary bread");
	AWAIT(*journal_take(&keeper->journal, "primary_selection"));
	ck_assert_str_eq(process_output(AS_KEEPER " wl-paste --primary"), "bread\n");
	ck_assert_str_eq(process_output(AS_KEEPER " wl-paste --no-newline"), "eggs\n");
	ASSERT_HEARD(notes, "keyboard_leave", "");
}

TEST(an_app_with_the_focus_pastes_what_was_set_through_data_control)
{
	copy(start_keeper(scene_app_with(KEEPER, "clipboard")), "milk");
	ck_assert_str_eq(process_output(AS_NOTES " wl-paste --no-newline"), "milk");
}

TEST(an_absent_users_clipboard_manager_waits_for_their_return)
{
	ctl_grant(KEEPER, "clipboard");
	struct keeper *absent = start_keeper(app_connect(KEEPER));
	ctl_switch_user("kim");
	FORGET(absent);
	struct keeper *present = start_keeper(app_connect(KEEPER));
	copy(present, "kim's");
	copy(absent, "restored");
	ASSERT_HEARD(absent, NULL, "");
	ck_assert_str_eq(paste(present->offer), "kim's");

	ctl_switch_user("default");
	ck_assert_str_eq(paste(absent->offer), "restored");
}
