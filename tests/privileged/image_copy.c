/* ext-image-copy-capture, of outputs and of single windows. */
#include "ext-foreign-toplevel-list-v1-client-protocol.h"
#include "ext-image-capture-source-v1-client-protocol.h"
#include "ext-image-copy-capture-v1-client-protocol.h"
#include "tests/privileged/recorder.h"

struct share {
	struct app *app;
	struct ext_image_copy_capture_session_v1 *session;
	struct ext_image_copy_capture_frame_v1 *frame; /* the latest */
	int width, height;
	struct journal journal;
};

static void handle_session(void *data, const char *event, const union wl_argument *arguments)
{
	struct share *share = data;
	if (strcmp(event, "buffer_size") == 0) {
		share->width = (int)arguments[0].u;
		share->height = (int)arguments[1].u;
	}
}

static struct share *open_source(struct app *app, struct ext_image_capture_source_v1 *source)
{
	struct share *share = arena_alloc(sizeof(*share));
	share->app = app;
	share->session = ext_image_copy_capture_manager_v1_create_session(
		app_bind(app, &ext_image_copy_capture_manager_v1_interface, 1), source, 0);
	journal_follow(&share->journal, share->session, handle_session, share);
	ext_image_capture_source_v1_destroy(source);
	loop_settle();
	return share;
}

static struct share *open_output(struct app *app)
{
	return open_source(app,
	                   ext_output_image_capture_source_manager_v1_create_source(
						   app_bind(app, &ext_output_image_capture_source_manager_v1_interface, 1),
						   app_bind(app, &wl_output_interface, 1)));
}

static void handle_list(void *handle, const char *event, const union wl_argument *arguments)
{
	*(void **)handle = *(void **)handle ? *(void **)handle : arguments[0].o;
}

/* Of the lowest activity. */
static struct share *open_window(void)
{
	struct app *app = scene_app_with(RECORDER, "capture");
	void **handle = arena_alloc(sizeof(*handle));
	journal_follow(NULL, app_bind(app, &ext_foreign_toplevel_list_v1_interface, 1), handle_list,
	               (void *)handle);
	AWAIT(*handle);
	return open_source(
		app, ext_foreign_toplevel_image_capture_source_manager_v1_create_source(
				 app_bind(app, &ext_foreign_toplevel_image_capture_source_manager_v1_interface, 1),
				 *handle));
}

/* With a new buffer, of which it says that so many rows are out of date. */
static struct shot *ask_with_stale(struct share *share, int rows)
{
	if (share->frame) {
		ext_image_copy_capture_frame_v1_destroy(share->frame);
	}
	struct shot *shot = arena_alloc(sizeof(*shot));
	shot->picture = (struct picture){share->width, share->height, NULL};
	recorder_make_buffer(shot, share->app);
	share->frame = ext_image_copy_capture_session_v1_create_frame(share->session);
	journal_follow(&shot->journal, share->frame, NULL, NULL);
	ext_image_copy_capture_frame_v1_attach_buffer(share->frame, shot->buffer);
	ext_image_copy_capture_frame_v1_damage_buffer(share->frame, 0, 0, INT32_MAX, rows);
	ext_image_copy_capture_frame_v1_capture(share->frame);
	loop_settle();
	return shot;
}

static struct shot *ask(struct share *share)
{
	return ask_with_stale(share, INT32_MAX);
}

static struct picture await(struct shot *shot)
{
	AWAIT(*journal_last(&shot->journal, "ready"));
	return shot->picture;
}

TEST(an_output_comes_whole_and_censored_and_then_only_when_it_changes)
{
	struct win *notes = scene_activity(app_connect(NOTES), "notes", BLUE);
	struct win *bubble = scene_bubble(FANLIGHT_FLAG_SECURE);
	struct share *share = open_output(scene_app_with(RECORDER, "capture"));
	ASSERT_HEARD(share, NULL, "buffer_size 1280 720; shm_format 1; done");
	struct shot *shot = ask(share);
	ASSERT_SHOWS(await(shot), BLACK, "100 300 64 64");
	ASSERT_HEARD(shot, "transform damage", "transform 0; damage 0 0 1280 720");

	shot = ask(share);
	bubble->spec.color = GREEN;
	win_await_frame(bubble);
	ASSERT_HEARD(shot, NULL, "");
	notes->spec.color = YELLOW;
	win_draw(notes);
	ASSERT_SHOWS(await(shot), YELLOW, WHOLE_SCREEN);
	ASSERT_SHOWS(shot->picture, GREEN, "nowhere");
}

TEST(only_the_damage_and_what_the_client_lacks_is_drawn)
{
	scene_activity(app_connect(NOTES), "notes", BLUE);
	struct win *bubble = scene_bubble(0);
	struct share *share = open_output(scene_app_with(RECORDER, "capture"));
	await(ask(share));
	struct shot *shot = ask_with_stale(share, 1);
	bubble->spec.color = GREEN;
	win_draw(bubble);
	ASSERT_SHOWS(await(shot), GREEN, "100 300 64 64");
	ASSERT_HEARD(shot, "damage", "damage 100 300 64 64");
	ASSERT_SHOWS(shot->picture, BLUE, "0 0 1280 364");
}

TEST(without_the_permission_the_session_stops_and_the_log_names_the_command)
{
	struct share *share = open_output(app_connect(RECORDER));
	ASSERT_HEARD(ask(share), NULL, "failed 2");
	ASSERT_HEARD(share, "stopped", "stopped");
	stream_find(&session_process()->err, "fanlightctl grant " RECORDER " capture");
}

static void revoke_capture(void)
{
	ctl_revoke(RECORDER, "capture");
}

static void unplug(void)
{
	ctl("{'command': 'display remove', 'name': 'HEADLESS-1'}");
}

static void (*const endings[])(void) = {revoke_capture, unplug};

TEST_EACH(a_session_stops_for_good_with_its_grant_or_its_output, endings)
{
	struct share *share = open_output(scene_app_with(RECORDER, "capture"));
	await(ask(share));
	struct shot *shot = ask(share);
	(*row)();
	ASSERT_HEARD(shot, NULL, "failed 2");
	ASSERT_HEARD(share, "stopped", "stopped");
	ctl_grant(RECORDER, "capture");
	ASSERT_HEARD(ask(share), NULL, "failed 2");
}

TEST(a_frame_outlives_its_session)
{
	struct share *share = open_output(scene_app_with(RECORDER, "capture"));
	await(ask(share));
	struct shot *shot = ask(share);
	ext_image_copy_capture_session_v1_destroy(share->session);
	scene_bubble(0);
	ASSERT_SHOWS(await(shot), RED, "100 300 64 64");
}

TEST(a_window_comes_alone_and_goes_on_drawing_under_another)
{
	struct win *notes = WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	struct win *cover = scene_activity(app_connect(PANEL), "cover", RED);
	struct wl_region *all = wl_compositor_create_region(cover->app->globals.compositor);
	wl_region_add(all, 0, 0, 1280, 720);
	wl_surface_set_opaque_region(cover->surface, all);
	win_await_frame(cover);
	struct share *share = open_window();
	ASSERT_SHOWS(await(ask(share)), BLUE, "0 0 400 300");

	struct shot *shot = ask(share);
	win_await_frame(notes);
	win_commit(win_create_popup(notes, GREEN, 10, 20, 30, 40));
	ASSERT_SHOWS(await(shot), GREEN, "10 20 30 40");
	ASSERT_SHOWS(shot->picture, RED, "nowhere");
}

static const char *const concealments[] = {"secure on", "minimize"};

TEST_EACH(a_window_is_black_while_it_is_secure_or_hidden, concealments)
{
	WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	struct share *share = open_window();
	await(ask(share));
	struct shot *shot = ask(share);
	process_output("fanlightctl window %s %s", ctl_field(ctl_window("notes"), "id"), *row);
	ASSERT_SHOWS(await(shot), BLACK, "0 0 400 300");
}

TEST(a_session_follows_its_windows_size_and_stops_with_it)
{
	struct win *notes = WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	struct share *share = open_window();
	await(ask(share));
	struct shot *shot = ask(share);
	xdg_toplevel_set_maximized(notes->toplevel);
	AWAIT(*journal_last(&shot->journal, "failed"));
	ASSERT_HEARD(shot, NULL, "failed 1");
	ASSERT_SHOWS(await(ask(share)), BLUE, WHOLE_SCREEN);

	shot = ask(share);
	win_close(notes);
	ASSERT_HEARD(shot, NULL, "failed 2");
	ASSERT_HEARD(share, "stopped", "stopped");
}

/* As xdg-desktop-portal-wlr 0.8 does after each pause of its stream. */
TEST(a_frame_that_waits_gives_way_to_a_new_one_which_comes_at_once)
{
	scene_activity(app_connect(NOTES), "notes", BLUE);
	struct share *share = open_output(scene_app_with(RECORDER, "capture"));
	await(ask(share));
	struct shot *forgotten = ask(share);
	struct ext_image_copy_capture_frame_v1 *frame = share->frame;
	share->frame = NULL;
	ASSERT_SHOWS(await(ask(share)), BLUE, WHOLE_SCREEN);

	struct shot *shot = ask(share);
	ASSERT_HEARD(forgotten, NULL, "");
	ext_image_copy_capture_frame_v1_destroy(frame);
	scene_bubble(0);
	ASSERT_SHOWS(await(shot), RED, "100 300 64 64");
	ASSERT_SHOWS(forgotten->picture, BLUE, "nowhere");
}

TEST(a_second_unused_frame_and_a_second_capture_are_errors)
{
	struct share *share = open_output(scene_app_with(RECORDER, "capture"));
	ext_image_copy_capture_session_v1_create_frame(share->session);
	ext_image_copy_capture_session_v1_create_frame(share->session);
	ck_assert_str_eq(app_await_error(share->app), "ext_image_copy_capture_session_v1 1");

	share = open_output(app_connect(RECORDER));
	ask(share);
	ext_image_copy_capture_frame_v1_capture(share->frame);
	ck_assert_str_eq(app_await_error(share->app), "ext_image_copy_capture_frame_v1 3");
}
