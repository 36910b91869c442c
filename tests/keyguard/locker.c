#include "tests/keyguard/locker.h"

TEST_FIXTURE(session_set_up, session_tear_down)

struct locker_surface {
	struct locker *locker;
	uint32_t output; /* its global's name */
	struct wl_surface *surface;
	struct ext_session_lock_surface_v1 *proxy;
	struct plain_shm_buffer buffer;
	struct locker_surface *next;
};

static void handle_configure(void *data, const char *event, const union wl_argument *arguments)
{
	struct locker_surface *cover = data;
	ext_session_lock_surface_v1_ack_configure(cover->proxy, arguments[0].u);
	plain_shm_buffer_finish(&cover->buffer);
	ck_assert(plain_shm_buffer_init(&cover->buffer, cover->locker->app->globals.shm,
	                                (int32_t)arguments[1].u, (int32_t)arguments[2].u));
	plain_shm_buffer_fill(&cover->buffer, 0xff000000 | LOCK_COLOR);
	plain_shm_buffer_attach(&cover->buffer, cover->surface);
	wl_surface_commit(cover->surface);
}

static void cover_output(struct locker *locker, uint32_t name)
{
	struct locker_surface *cover = arena_alloc(sizeof(*cover));
	*cover = (struct locker_surface){.locker = locker, .output = name, .next = locker->surfaces};
	locker->surfaces = cover;
	cover->surface = wl_compositor_create_surface(locker->app->globals.compositor);
	wl_surface_set_user_data(cover->surface, &locker->journal);
	cover->proxy = ext_session_lock_v1_get_lock_surface(
		locker->lock, cover->surface,
		wl_registry_bind(locker->registry, name, &wl_output_interface, 1));
	journal_follow(NULL, cover->proxy, handle_configure, cover);
}

static void handle_registry(void *data, const char *event, const union wl_argument *arguments)
{
	struct locker *locker = data;
	if (strcmp(event, "global") == 0) {
		if (locker->lock && strcmp(arguments[1].s, wl_output_interface.name) == 0) {
			cover_output(locker, arguments[0].u);
		}
		return;
	}
	for (struct locker_surface *cover = locker->surfaces; cover; cover = cover->next) {
		if (cover->output == arguments[0].u) {
			ext_session_lock_surface_v1_destroy(cover->proxy);
			wl_surface_destroy(cover->surface);
		}
	}
}

struct locker *locker_try(struct app *app)
{
	struct locker *locker = arena_alloc(sizeof(*locker));
	locker->app = app;
	loop_settle();
	locker->lock =
		ext_session_lock_manager_v1_lock(app_bind(app, &ext_session_lock_manager_v1_interface, 1));
	journal_follow(&locker->journal, locker->lock, NULL, NULL);
	locker->registry = wl_display_get_registry(app->display);
	journal_follow(NULL, locker->registry, handle_registry, locker);
	AWAIT(*journal_last(&locker->journal, "locked") || *journal_last(&locker->journal, "finished"));
	loop_settle();
	return locker;
}

struct locker *locker_lock(void)
{
	struct locker *locker = locker_try(app_connect(NULL));
	ASSERT_HEARD(locker, "locked finished", "locked");
	return locker;
}

void locker_unlock(struct locker *locker)
{
	ext_session_lock_v1_unlock_and_destroy(locker->lock);
	locker->lock = NULL;
	loop_settle();
}

const char *locker_status(const char *key)
{
	return ctl_field(ctl("{'command': 'status'}"), key);
}

struct win *locker_open_call(struct app *app, uint32_t flags)
{
	return WIN_OPEN(app, "call", RED, .type = FANLIGHT_TYPE_BASE_APPLICATION,
	                .token = app_start_activity(app)->text, .flags = flags, AT(100, 100, 200, 200));
}
