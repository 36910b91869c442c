#include "tests/privileged/recorder.h"

#include <sys/mman.h>
#include <unistd.h>

TEST_FIXTURE(session_set_up, session_tear_down)

struct recorder recorder_connect(void)
{
	struct app *app = scene_app_with(RECORDER, "capture");
	return (struct recorder){app, app_bind(app, &zwlr_screencopy_manager_v1_interface, 3),
	                         app_bind(app, &wl_output_interface, 1)};
}

static void handle_frame(void *data, const char *event, const union wl_argument *arguments)
{
	struct shot *shot = data;
	if (strcmp(event, "buffer") == 0) {
		shot->picture = (struct picture){(int)arguments[1].u, (int)arguments[2].u, NULL};
	}
}

void recorder_make_buffer(struct shot *shot, struct app *app)
{
	struct picture *picture = &shot->picture;
	int size = picture->width * picture->height * 4, fd = memfd_create("shot", MFD_CLOEXEC);
	ck_assert_int_eq(ftruncate(fd, size), 0);
	picture->pixels = mmap(NULL, size, PROT_READ, MAP_SHARED, fd, 0);
	shot->buffer =
		wl_shm_pool_create_buffer(wl_shm_create_pool(app->globals.shm, fd, size), 0, picture->width,
	                              picture->height, picture->width * 4, WL_SHM_FORMAT_XRGB8888);
	close(fd);
}

struct shot *recorder_prepare(struct recorder recorder, bool cursor, int x, int y, int width,
                              int height)
{
	struct shot *shot = arena_alloc(sizeof(*shot));
	shot->frame = zwlr_screencopy_manager_v1_capture_output_region(
		recorder.manager, cursor, recorder.output, x, y, width, height);
	journal_follow(&shot->journal, shot->frame, handle_frame, shot);
	loop_settle();
	if (shot->picture.width) {
		recorder_make_buffer(shot, recorder.app);
	}
	return shot;
}

struct picture recorder_copy(struct shot *shot)
{
	zwlr_screencopy_frame_v1_copy(shot->frame, shot->buffer);
	AWAIT(*journal_last(&shot->journal, "ready"));
	return shot->picture;
}

struct shot *recorder_await_change(struct recorder recorder)
{
	recorder_copy(recorder_prepare(recorder, false, 0, 200, 400, 400));
	struct shot *shot = recorder_prepare(recorder, false, 0, 200, 400, 400);
	zwlr_screencopy_frame_v1_copy_with_damage(shot->frame, shot->buffer);
	ASSERT_HEARD(shot, OUTCOME, "");
	return shot;
}
