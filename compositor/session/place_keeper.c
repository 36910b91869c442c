#include "compositor/session/place_keeper.h"

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/eventfd.h>
#include <unistd.h>
#include <wlr/util/log.h>

#include "compositor/session/places_file.h"
#include "policy/desktop/places.h"

/* Changes gather for this long, and then share one write. */
#define GATHER_MS 1000

/* The thread's alone, while that runs. */
struct job {
	const char *path;
	int done_fd;
	struct place_table changes;
	char error[PLACES_FILE_ERROR_SIZE]; /* empty on success */
};

struct place_keeper {
	struct server *server;
	char *path;
	bool loaded, gathering, writing;
	uint64_t stored, tried; /* revisions of the policy's places */
	struct job job;
	pthread_t thread;
	struct wl_event_source *timer, *done;
	char complaint[PLACES_FILE_ERROR_SIZE]; /* the last one, which is not repeated */
	struct hook hooks[2];
};

static void complain(struct place_keeper *keeper, const char *error)
{
	if (*error && strcmp(error, keeper->complaint) != 0) {
		wlr_log(WLR_ERROR,
		        "%s. The file is left as it is. Until that is mended, new places of windows last "
		        "only for this session.",
		        error);
	}
	snprintf(keeper->complaint, sizeof(keeper->complaint), "%s", error);
}

static void *run_job(void *data)
{
	struct job *job = data;
	places_file_update(job->path, &job->changes, job->error, sizeof(job->error));
	eventfd_write(job->done_fd, 1);
	return NULL;
}

static void begin_write(struct place_keeper *keeper)
{
	const struct place_table *places = &keeper->server->policy->places;
	struct job *job = &keeper->job;
	keeper->tried = places->revision;
	*job->error = '\0';
	keeper->writing = place_table_merge(&job->changes, places, keeper->stored) &&
	                  pthread_create(&keeper->thread, NULL, run_job, job) == 0;
	if (!keeper->writing) {
		place_table_finish(&job->changes);
		wlr_log(WLR_ERROR, "The places of windows are not stored: out of memory");
	}
}

/* What could not be stored is tried again with the next change. */
static void end_write(struct place_keeper *keeper)
{
	if (!keeper->writing) {
		return;
	}
	pthread_join(keeper->thread, NULL);
	eventfd_read(keeper->job.done_fd, &(eventfd_t){0});
	keeper->writing = false;
	keeper->stored = *keeper->job.error ? keeper->stored : keeper->tried;
	place_table_finish(&keeper->job.changes);
	complain(keeper, keeper->job.error);
}

static void handle_settled(void *owner, void *data)
{
	struct place_keeper *keeper = owner;
	if (!keeper->gathering && !keeper->writing &&
	    keeper->server->policy->places.revision != keeper->tried) {
		keeper->gathering = true;
		wl_event_source_timer_update(keeper->timer, GATHER_MS);
	}
}

static int handle_timer(void *data)
{
	struct place_keeper *keeper = data;
	keeper->gathering = false;
	begin_write(keeper);
	return 0;
}

static int handle_done(int fd, uint32_t mask, void *data)
{
	end_write(data);
	handle_settled(data, NULL);
	return 0;
}

/* Not until places are switched on. The policy has none before that. */
static void load(void *owner, void *data)
{
	struct place_keeper *keeper = owner;
	struct policy *policy = keeper->server->policy;
	if (keeper->loaded || !policy->settings.remember_places) {
		return;
	}
	keeper->loaded = true;
	struct place_table stored;
	char error[PLACES_FILE_ERROR_SIZE];
	if (!places_file_read(keeper->path, &stored, error, sizeof(error))) {
		complain(keeper, error);
	} else if (!places_restore(policy, &stored)) {
		wlr_log(WLR_ERROR, "Not all places of windows are restored: out of memory");
	}
	place_table_finish(&stored);
	keeper->stored = keeper->tried = policy->places.revision;
}

static void finish(void *part)
{
	struct place_keeper *keeper = part;
	end_write(keeper);
	if (keeper->server->policy->places.revision != keeper->stored && keeper->loaded) {
		begin_write(keeper);
		end_write(keeper);
	}
	if (keeper->timer) {
		wl_event_source_remove(keeper->timer);
	}
	if (keeper->done) {
		wl_event_source_remove(keeper->done);
	}
	if (keeper->job.done_fd >= 0) {
		close(keeper->job.done_fd);
	}
	free(keeper->path);
}

bool place_keeper_start(struct server *server)
{
	char *path = server->options.harness ? NULL : places_file_path();
	if (!path) {
		return true;
	}
	struct place_keeper *keeper = SERVER_ADD_PART(server, struct place_keeper, finish);
	if (!keeper) {
		free(path);
		return false;
	}
	int fd = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK);
	*keeper = (struct place_keeper){server, path, .job = {.path = path, .done_fd = fd}};
	place_table_init(&keeper->job.changes);
	keeper->timer = wl_event_loop_add_timer(server->loop, handle_timer, keeper);
	keeper->done = wl_event_loop_add_fd(server->loop, fd, WL_EVENT_READABLE, handle_done, keeper);
	if (!keeper->timer || !keeper->done) {
		return false;
	}
	load(keeper, NULL);
	HOOK(keeper, &server->events.config, load);
	HOOK(keeper, &server->events.settled, handle_settled);
	return true;
}
