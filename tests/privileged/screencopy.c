/* wlr-screencopy, with grim and with a recorder of our own. */
#include "tests/privileged/recorder.h"

TEST(grim_without_the_permission_fails_and_the_log_names_the_command)
{
	ck_assert_int_ne(process_wait(picture_start_grim(AS_RECORDER, "")), 0);
	stream_find(&session_process()->err, "fanlightctl grant " RECORDER " capture");
}

TEST(grim_sees_black_where_the_secure_window_is)
{
	scene_activity(app_connect(NOTES), "notes", BLUE);
	scene_bubble(FANLIGHT_FLAG_SECURE);
	ctl_grant(RECORDER, "capture");
	struct picture picture = picture_from_grim(picture_start_grim(AS_RECORDER, ""));
	ASSERT_SHOWS(picture, BLUE, WHOLE_SCREEN);
	ASSERT_SHOWS(picture, BLACK, "100 300 64 64");
}

static const char *const transforms[] = {"normal",  "90",         "180",         "270",
                                         "flipped", "flipped-90", "flipped-180", "flipped-270"};

TEST_EACH(grim_gets_an_upright_picture_of_a_turned_and_scaled_output, transforms)
{
	ctl_grant(RECORDER, "system");
	ctl_grant(RECORDER, "capture");
	process_output(AS_RECORDER " wlr-randr --output HEADLESS-1 --scale 2 --transform %s", *row);
	struct win *win = WIN_OPEN(scene_app_with(BUBBLE, "overlay"), "bubble", RED,
	                           .type = FANLIGHT_TYPE_APPLICATION_OVERLAY, AT(10, 20, 60, 40));
	/* Green in its top left corner, so that a window that is turned in place shows. */
	for (int i = 0; i < 10 * 10; i++) {
		win->buffer.pixels[i / 10 * 60 + i % 10] = 0xff000000 | GREEN;
	}
	plain_shm_buffer_attach(&win->buffer, win->surface);
	win_commit(win);

	struct picture picture = picture_from_grim(picture_start_grim(AS_RECORDER, ""));
	ck_assert_uint_eq(picture.pixels[50 * picture.width + 30], GREEN);
	ck_assert_uint_eq(picture.pixels[110 * picture.width + 130], RED);
}

TEST(a_region_is_in_logical_coordinates_and_comes_in_the_outputs_own_pixels)
{
	ctl_grant(RECORDER, "system");
	process_output(AS_RECORDER " wlr-randr --output HEADLESS-1 --scale 2 --transform 90");
	scene_bubble(FANLIGHT_FLAG_SECURE);
	struct shot *shot = recorder_prepare(recorder_connect(), false, 100, 300, 100, 80);
	ASSERT_HEARD(shot, NULL, "buffer 1 160 200 640; linux_dmabuf 875713112 160 200; buffer_done");
	ASSERT_SHOWS(recorder_copy(shot), BLACK, "0 72 128 128");
}

TEST(a_region_is_clipped_to_the_output_and_fails_if_nothing_is_left)
{
	scene_bubble(0);
	struct recorder recorder = recorder_connect();
	struct shot *shot = recorder_prepare(recorder, false, 90, -50, INT32_MAX, INT32_MAX);
	ASSERT_HEARD(shot, "buffer", "buffer 1 1190 720 4760");
	ASSERT_SHOWS(recorder_copy(shot), RED, "10 300 64 64");
	ASSERT_HEARD(recorder_prepare(recorder, false, 1280, 0, 10, 10), NULL, "failed");
	ASSERT_HEARD(recorder_prepare(recorder, false, 50, 50, -10, 10), NULL, "failed");
}

TEST(the_cursor_is_in_the_picture_only_on_request)
{
	struct win *notes = scene_activity(app_connect(NOTES), "notes", BLUE);
	struct app *app = notes->app;
	ctl_click(50, 60);
	struct wl_surface *arrow = wl_compositor_create_surface(app->globals.compositor);
	struct plain_shm_buffer buffer;
	ck_assert(plain_shm_buffer_init(&buffer, app->globals.shm, 8, 8));
	plain_shm_buffer_fill(&buffer, 0xff000000 | GREEN);
	plain_shm_buffer_attach(&buffer, arrow);
	wl_surface_commit(arrow);
	wl_pointer_set_cursor(app->seat.pointer, app->seat.serial, arrow, 2, 3);

	struct recorder recorder = recorder_connect();
	ASSERT_SHOWS(recorder_copy(recorder_prepare(recorder, true, 0, 0, 100, 100)), GREEN,
	             "48 57 8 8");
	ASSERT_SHOWS(recorder_copy(recorder_prepare(recorder, false, 0, 0, 100, 100)), GREEN,
	             "nowhere");
}

TEST(a_copy_gets_the_next_frame_and_not_the_last)
{
	struct win *bubble = scene_bubble(0);
	struct recorder recorder = {bubble->app,
	                            app_bind(bubble->app, &zwlr_screencopy_manager_v1_interface, 3),
	                            app_bind(bubble->app, &wl_output_interface, 1)};
	struct shot *shot = recorder_prepare(recorder, false, 100, 300, 64, 64);
	ctl_grant(BUBBLE, "capture");
	struct plain_shm_buffer green;
	ck_assert(plain_shm_buffer_init(&green, bubble->app->globals.shm, 64, 64));
	plain_shm_buffer_fill(&green, 0xff000000 | GREEN);
	loop_settle();
	/* The compositor reads these three together. */
	zwlr_screencopy_frame_v1_copy(shot->frame, shot->buffer);
	plain_shm_buffer_attach(&green, bubble->surface);
	wl_surface_commit(bubble->surface);
	AWAIT(*journal_last(&shot->journal, "ready"));
	ASSERT_SHOWS(shot->picture, GREEN, "0 0 64 64");
}

TEST(a_copy_with_damage_waits_for_a_change_and_names_it)
{
	struct win *bubble = scene_bubble(0);
	struct shot *shot = recorder_await_change(recorder_connect());
	bubble->spec.color = GREEN;
	win_draw(bubble);
	AWAIT(*journal_last(&shot->journal, "ready"));
	ASSERT_HEARD(shot, "damage", "damage 100 100 64 64");
	ASSERT_SHOWS(shot->picture, GREEN, "100 100 64 64");
}

TEST(beside_a_secure_window_only_what_looks_different_is_damage)
{
	struct win *secret = scene_bubble(FANLIGHT_FLAG_SECURE);
	struct win *plain = WIN_OPEN(secret->app, "plain", BLUE, AT(300, 500, 20, 20),
	                             .type = FANLIGHT_TYPE_APPLICATION_OVERLAY);
	struct shot *shot = recorder_await_change(recorder_connect());
	secret->spec.color = plain->spec.color = GREEN;
	win_draw(secret);
	win_draw(plain);
	AWAIT(*journal_last(&shot->journal, "ready"));
	ASSERT_HEARD(shot, "damage", "damage 0 300 400 20");
}

TEST(what_a_secure_window_draws_is_no_damage)
{
	struct win *bubble = scene_bubble(FANLIGHT_FLAG_SECURE);
	struct shot *shot = recorder_await_change(recorder_connect());
	bubble->spec.color = GREEN;
	win_await_frame(bubble);
	ASSERT_HEARD(shot, OUTCOME, "");
}

TEST(revoking_fails_the_frame_that_waits_and_those_after_it)
{
	struct recorder recorder = recorder_connect();
	struct shot *shot = recorder_await_change(recorder);
	ctl_revoke(RECORDER, "capture");
	ASSERT_HEARD(shot, OUTCOME, "failed");

	shot = recorder_prepare(recorder, false, 0, 0, 10, 10);
	zwlr_screencopy_frame_v1_copy(shot->frame, shot->buffer);
	ASSERT_HEARD(shot, OUTCOME, "failed");
	ASSERT_SHOWS(shot->picture, BLACK, "0 0 10 10");
}

TEST(frames_fail_when_their_output_goes)
{
	struct recorder recorder = recorder_connect();
	struct shot *waiting = recorder_await_change(recorder),
				*idle = recorder_prepare(recorder, false, 0, 0, 10, 10);
	ctl("{'command': 'display remove', 'name': 'HEADLESS-1'}");
	zwlr_screencopy_frame_v1_copy(idle->frame, idle->buffer);
	ASSERT_HEARD(waiting, OUTCOME, "failed");
	ASSERT_HEARD(idle, OUTCOME, "failed");
	ASSERT_HEARD(recorder_prepare(recorder, false, 0, 0, 10, 10), NULL, "failed");
}

TEST(a_frame_outlives_its_manager_and_its_buffers_object)
{
	struct win *bubble = scene_bubble(0);
	struct recorder recorder = recorder_connect();
	struct shot *shot = recorder_await_change(recorder);
	zwlr_screencopy_manager_v1_destroy(recorder.manager);
	wl_buffer_destroy(shot->buffer);
	loop_settle();
	win_close(bubble);
	AWAIT(*journal_last(&shot->journal, "ready"));
}

TEST(a_buffer_of_the_wrong_size_is_an_error)
{
	struct recorder recorder = recorder_connect();
	struct shot *small = recorder_prepare(recorder, false, 0, 0, 10, 10);
	zwlr_screencopy_frame_v1_copy(recorder_prepare(recorder, false, 0, 0, 10, 11)->frame,
	                              small->buffer);
	ck_assert_str_eq(app_await_error(recorder.app), "zwlr_screencopy_frame_v1 1");
}

TEST(a_second_copy_of_a_frame_is_an_error)
{
	struct recorder recorder = recorder_connect();
	struct shot *shot = recorder_await_change(recorder);
	zwlr_screencopy_frame_v1_copy(shot->frame, shot->buffer);
	ck_assert_str_eq(app_await_error(recorder.app), "zwlr_screencopy_frame_v1 0");
}
