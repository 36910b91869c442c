/* Programs that know nothing of permissions wait while the user is asked. */
#include <linux/input-event-codes.h>
#include <signal.h>

#include "ext-foreign-toplevel-list-v1-client-protocol.h"
#include "ext-image-capture-source-v1-client-protocol.h"
#include "ext-image-copy-capture-v1-client-protocol.h"
#include "tests/fixture/card.h"
#include "tests/fixture/picture.h"
#include "wlr-data-control-unstable-v1-client-protocol.h"
#include "wlr-screencopy-unstable-v1-client-protocol.h"
#include "wlr-virtual-pointer-unstable-v1-client-protocol.h"

static struct process *start_grim(void)
{
	return picture_start_grim(AS_RECORDER, "");
}

TEST(grim_asks_once_and_then_sees_black_where_the_secure_window_is)
{
	desk_start(NO_DESKTOP);
	struct app *app = app_connect(NOTES);
	const char *activity = app_start_activity(app)->text;
	WIN_OPEN(app, "notes", BLUE, .type = FANLIGHT_TYPE_BASE_APPLICATION, .token = activity);
	WIN_OPEN(app, "password", RED, .type = FANLIGHT_TYPE_APPLICATION, .token = activity,
	         .flags = FANLIGHT_FLAG_SECURE, AT(100, 300, 64, 64));

	struct process *grim = start_grim();
	card_await(0);
	card_click(CARD_ALLOW);
	/* Neither the card, which is secure too, nor its dimming is in the first picture. */
	for (int run = 0; run < 2; run++) {
		struct picture picture = picture_from_grim(run == 0 ? grim : start_grim());
		ASSERT_SHOWS(picture, BLUE, WHOLE_SCREEN);
		ASSERT_SHOWS(picture, BLACK, "100 300 64 64");
		ASSERT_SHOWS(picture, RED, "nowhere");
	}
}

TEST(the_picture_that_a_prompt_allows_shows_nothing_of_it_fading)
{
	desk_start(NO_DESKTOP "[animation]\nspeed = 1\n");
	scene_activity(app_connect(NOTES), "notes", BLUE);
	struct process *grim = start_grim();
	card_await(0);
	card_click(CARD_ALLOW_THIS_TIME);
	struct picture picture = picture_from_grim(grim);
	ASSERT_SHOWS(picture, BLUE, WHOLE_SCREEN);
	ASSERT_SHOWS(picture, BLACK, "nowhere");
}

/* From 1.5 on grim would wait for ever, unless it can ask for a frame and that fails. */
static void expect_a_size_before_the_stop(void)
{
	struct app *app = app_connect(RECORDER);
	struct journal *journal = arena_alloc(sizeof(*journal));
	struct ext_image_capture_source_v1 *source =
		ext_output_image_capture_source_manager_v1_create_source(
			app_bind(app, &ext_output_image_capture_source_manager_v1_interface, 1),
			app_bind(app, &wl_output_interface, 1));
	journal_follow(journal,
	               ext_image_copy_capture_manager_v1_create_session(
					   app_bind(app, &ext_image_copy_capture_manager_v1_interface, 1), source, 0),
	               NULL, NULL);
	ext_image_capture_source_v1_destroy(source);
	ck_assert_str_eq(journal_take(journal, "done stopped"), "done; stopped");
}

TEST(the_bar_marks_a_capture_and_after_a_stop_the_app_has_to_ask_again)
{
	desk_start(TABS_ONLY);
	desk_await("Status bar");
	ctl_grant(RECORDER, "capture");
	ASSERT_SHOWS(picture_from_grim(start_grim()), MARK_COLOR, "nowhere");
	screen_await_box(NULL, MARK_COLOR);
	ctl_advance(3000);
	AWAIT_AREA(MARK_COLOR, "nowhere");

	picture_from_grim(start_grim());
	struct fanlight_frame mark = screen_await_box(NULL, MARK_COLOR);
	ctl_click(mark.x + mark.width - 20, BAR_MIDDLE);
	AWAIT_AREA(MARK_COLOR, "nowhere");
	ck_assert_int_ne(process_wait(start_grim()), 0);
	expect_a_size_before_the_stop();
	ASSERT_STACK("Status bar");
	ctl_advance(1000);
	start_grim();
	card_await(0);
}

TEST(the_prompt_goes_with_grim_and_the_log_says_how_to_grant)
{
	desk_start(NO_DESKTOP);
	struct process *grim = start_grim();
	card_await(0);
	process_stop(grim, SIGTERM);
	AWAIT_STACK("");
	stream_find(&session_process()->err, "fanlightctl grant " RECORDER " capture");
}

/* The portal binds the list as it starts, and so does grim since 1.5. */
TEST(opening_the_list_of_windows_prompts_for_nothing)
{
	desk_start(NO_DESKTOP);
	struct app *unsandboxed = app_connect(NULL);
	app_bind(unsandboxed, &ext_foreign_toplevel_list_v1_interface, 1);
	app_sync(unsandboxed);
	struct card_request *later = card_request(app_connect(ASKER), FANLIGHT_PERMISSION_OVERLAY);
	card_await(0);
	card_click(CARD_ALLOW);
	AWAIT_ANSWER(later, "yes");
	AWAIT_STACK("");
}

/* It starts as wayvnc does, whose newer versions wait for a viewer first. */
TEST(a_remote_desktop_is_asked_once_for_the_screen_the_input_and_the_clipboard)
{
	desk_start(NO_DESKTOP);
	struct app *app = app_connect(ASKER);
	app_bind(app, &zwlr_screencopy_manager_v1_interface, 1);
	zwlr_virtual_pointer_manager_v1_create_virtual_pointer(
		app_bind(app, &zwlr_virtual_pointer_manager_v1_interface, 1), NULL);
	zwlr_data_control_manager_v1_get_data_device(
		app_bind(app, &zwlr_data_control_manager_v1_interface, 1), app->globals.seat);
	app_sync(app);
	card_await(0);
	card_click(CARD_ALLOW);
	AWAIT_STACK("");
	ck_assert_str_eq(ctl_package_field(ASKER, "permissions/capture"), "granted");
	ck_assert_str_eq(ctl_package_field(ASKER, "permissions/input"), "granted");
	ck_assert_str_eq(ctl_package_field(ASKER, "permissions/clipboard"), "granted");
}

TEST(a_remote_click_on_a_prompt_is_reported_as_dropped)
{
	desk_start(NO_DESKTOP);
	ctl_grant(ASKER, "input");
	struct app *app = app_connect(ASKER);
	card_request(app, FANLIGHT_PERMISSION_CAPTURE);
	card_await(0);
	struct zwlr_virtual_pointer_v1 *pointer =
		zwlr_virtual_pointer_manager_v1_create_virtual_pointer(
			app_bind(app, &zwlr_virtual_pointer_manager_v1_interface, 1), NULL);
	zwlr_virtual_pointer_v1_button(pointer, 0, BTN_LEFT, WL_POINTER_BUTTON_STATE_PRESSED);
	app_sync(app);
	ASSERT_FIELD(ctl_event("touch_dropped"), "cause", "guarded");
}

TEST(grim_fails_when_denied_and_does_not_ask_again)
{
	desk_start(NO_DESKTOP);
	struct process *grim = start_grim();
	card_await(0);
	card_click(CARD_DENY);
	ck_assert_int_ne(process_wait(grim), 0);
	ck_assert_int_ne(process_wait(start_grim()), 0);
}

TEST(wl_paste_reads_the_clipboard_once_it_is_allowed)
{
	desk_start(NO_DESKTOP);
	ctl_grant(NOTES, "clipboard");
	struct process *watcher = process_start(AS_ASKER " wl-paste --watch cat");
	card_await(0);
	process_start("fanlightctl launch --package " NOTES " -- wl-copy --foreground 'milk\n'");
	card_click(CARD_ALLOW_THIS_TIME);
	stream_find(&watcher->out, "milk");
}
