#include "shell/parts/rendition.h"

#include <poll.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "shell/decoder/order.h"
#include "shell/parts/label.h"
#include "shell/parts/shell.h"
#include "util/executable.h"

#define MAX_PROCESSES 2
#define SMALL_SECONDS 5
#define MAX_CAUSE 300
#define AWAIT_US G_USEC_PER_SEC

/* Of those that nobody holds, so that a launcher or a toast shows its icons at once next time. */
#define RESERVE_BYTES (256 << 10)
#define BOOKKEEPING_BYTES 1024

enum stage {
	STAGE_WAITING,
	STAGE_RUNNING,
	STAGE_DONE,
	STAGE_FAILED,
};

struct renditions {
	struct fanlight_context *context;
	GQueue all; /* the last to be wanted comes first */
	struct fanlight_source *review; /* a timer, since renditions are acquired while drawing */
	int64_t next_await;
	fanlight_func ended;
	void *data;
};

struct rendition {
	struct renditions *renditions;
	struct rendition_order order; /* it owns the path */
	char *key; /* the order, and the file's size and age */
	int holders;
	enum stage stage;
	cairo_surface_t *pixels;
	struct {
		GPid pid;
		int pixels_fd, cause_fd;
		struct fanlight_source *watch, *timer;
		char cause[MAX_CAUSE + 1];
		size_t length;
		bool late, killed;
	} job; /* while it runs */
};

static size_t pixel_count(const struct rendition *rendition)
{
	return (size_t)rendition->order.width * rendition->order.height;
}

static int seconds_for(const struct rendition *rendition)
{
	return pixel_count(rendition) <= RENDITION_SMALL_PIXELS ? SMALL_SECONDS : ORDER_MAX_SECONDS;
}

static void fail(struct rendition *rendition, const char *cause)
{
	g_autofree char *line = g_strdup_printf("%s: %s", rendition->order.path, cause);
	g_autofree char *tidy = label_tidy(line);
	shell_log("cannot show the picture %s", tidy);
	rendition->stage = STAGE_FAILED;
}

static void take_pixels(struct rendition *rendition)
{
	cairo_surface_t *pixels = cairo_image_surface_create(
		CAIRO_FORMAT_ARGB32, rendition->order.width, rendition->order.height);
	unsigned char *bytes = cairo_image_surface_get_data(pixels);
	ssize_t size = (ssize_t)pixel_count(rendition) * 4;
	if (bytes && pread(rendition->job.pixels_fd, bytes, size, 0) == size) {
		cairo_surface_mark_dirty(pixels);
		rendition->pixels = pixels;
		rendition->stage = STAGE_DONE;
	} else {
		cairo_surface_destroy(pixels);
		fail(rendition, "there is no memory for it");
	}
}

/* A process that has closed its pipe has its status already, which the signal does not change. */
static void end_job(struct rendition *rendition)
{
	int status = -1;
	kill(rendition->job.pid, SIGKILL);
	TEMP_FAILURE_RETRY(waitpid(rendition->job.pid, &status, 0));
	if (status == 0) {
		take_pixels(rendition);
	} else if (rendition->job.late) {
		g_autofree char *cause = g_strdup_printf("it takes over %d s", seconds_for(rendition));
		fail(rendition, cause);
	} else if (rendition->job.killed) {
		rendition->stage = STAGE_WAITING;
	} else {
		fail(rendition, *rendition->job.cause ? rendition->job.cause : "its decoder has crashed");
	}
	fanlight_source_destroy(rendition->job.watch);
	fanlight_source_destroy(rendition->job.timer);
	close(rendition->job.cause_fd);
	close(rendition->job.pixels_fd);
	rendition->job = (typeof(rendition->job)){0};
}

static void read_cause(void *data)
{
	struct rendition *rendition = data;
	ssize_t count = read(rendition->job.cause_fd, rendition->job.cause + rendition->job.length,
	                     MAX_CAUSE - rendition->job.length);
	if (count > 0) {
		rendition->job.length += count;
		return;
	}
	end_job(rendition);
	fanlight_timer_start(rendition->renditions->review, 0);
	rendition->renditions->ended(rendition->renditions->data);
}

static void handle_late(void *data)
{
	struct rendition *rendition = data;
	rendition->job.late = true;
	kill(rendition->job.pid, SIGKILL);
}

static void start_job(struct rendition *rendition)
{
	const struct rendition_order *order = &rendition->order;
	struct renditions *renditions = rendition->renditions;
	char program[PATH_MAX];
	g_autofree char *width = g_strdup_printf("%d", order->width);
	g_autofree char *height = g_strdup_printf("%d", order->height);
	g_autofree char *max_side = g_strdup_printf("%d", order->max_side);
	const char *argv[] = {
		executable_nearest(ORDER_PROGRAM, program) ? program : ORDER_PROGRAM,
		order->path,
		width,
		height,
		max_side,
		order->cover ? "cover" : "fit",
		NULL,
	};
	g_autoptr(GError) error = NULL;
	int fd = memfd_create("picture", MFD_CLOEXEC);
	if (fd < 0 || !g_spawn_async_with_pipes_and_fds(
					  NULL, argv, NULL, G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_SEARCH_PATH, NULL, NULL,
					  -1, -1, -1, &fd, &(int){ORDER_PIXELS_FD}, 1, &rendition->job.pid, NULL,
					  &rendition->job.cause_fd, NULL, &error)) {
		fail(rendition, error ? error->message : "there is no descriptor to spare");
		close(fd);
		renditions->ended(renditions->data);
		return;
	}
	rendition->stage = STAGE_RUNNING;
	rendition->job.pixels_fd = fd;
	rendition->job.watch =
		fanlight_watch_create(renditions->context, rendition->job.cause_fd, read_cause, rendition);
	rendition->job.timer = fanlight_timer_create(renditions->context, handle_late, rendition);
	fanlight_timer_start(rendition->job.timer, seconds_for(rendition) * 1000L);
}

static void free_rendition(void *data)
{
	struct rendition *rendition = data;
	if (rendition->stage == STAGE_RUNNING) {
		rendition->job.killed = true;
		end_job(rendition);
	}
	cairo_surface_destroy(rendition->pixels);
	g_free((char *)rendition->order.path);
	g_free(rendition->key);
	g_free(rendition);
}

/* Returns how many processes still run. */
static int drop_unwanted(struct renditions *renditions)
{
	int running = 0;
	size_t room = RESERVE_BYTES;
	for (GList *link = renditions->all.head, *next; link; link = next) {
		struct rendition *rendition = link->data;
		size_t cost = pixel_count(rendition) * 4 + BOOKKEEPING_BYTES;
		next = link->next;
		running += rendition->stage == STAGE_RUNNING;
		if (rendition->holders > 0) {
			continue;
		}
		if (rendition->stage == STAGE_RUNNING) {
			rendition->job.killed = true;
			kill(rendition->job.pid, SIGKILL);
		} else if (rendition->stage == STAGE_DONE && cost <= room) {
			room -= cost;
		} else {
			g_queue_delete_link(&renditions->all, link);
			free_rendition(rendition);
		}
	}
	return running;
}

/* The newest go first, so what the user has just opened does not queue behind a flood. */
static void review(void *data)
{
	struct renditions *renditions = data;
	int running = drop_unwanted(renditions);
	for (GList *link = renditions->all.head; link && running < MAX_PROCESSES; link = link->next) {
		struct rendition *rendition = link->data;
		if (rendition->stage == STAGE_WAITING) {
			start_job(rendition);
			running += rendition->stage == STAGE_RUNNING;
		}
	}
}

static char *key_of(const struct rendition_order *order)
{
	struct stat status = {0};
	stat(order->path, &status);
	return g_strdup_printf("%d %d %d %d %jd %jd.%ld %s", order->width, order->height, order->cover,
	                       order->max_side, (intmax_t)status.st_size,
	                       (intmax_t)status.st_ctim.tv_sec, status.st_ctim.tv_nsec, order->path);
}

static int compare_key(const void *rendition, const void *key)
{
	return strcmp(((const struct rendition *)rendition)->key, key);
}

struct rendition *rendition_acquire(struct renditions *renditions,
                                    const struct rendition_order *order)
{
	g_autofree char *key = key_of(order);
	GList *link = g_queue_find_custom(&renditions->all, key, compare_key);
	struct rendition *rendition = link ? link->data : g_new(struct rendition, 1);
	if (link) {
		g_queue_delete_link(&renditions->all, link);
	} else {
		*rendition = (struct rendition){renditions, *order, .key = g_steal_pointer(&key)};
		rendition->order.path = g_strdup(order->path);
	}
	g_queue_push_head(&renditions->all, rendition);
	rendition->holders++;
	fanlight_timer_start(renditions->review, 0);
	return rendition;
}

void rendition_release(struct rendition *rendition)
{
	rendition->holders--;
	fanlight_timer_start(rendition->renditions->review, 0);
}

void rendition_await(struct rendition *rendition)
{
	int64_t start = g_get_monotonic_time(), now = start;
	int64_t *next = &rendition->renditions->next_await,
			end = start + AWAIT_US - MAX(*next - now, 0);
	if (rendition->stage == STAGE_WAITING && now < end) {
		start_job(rendition);
	}
	for (; rendition->stage == STAGE_RUNNING && now < end; now = g_get_monotonic_time()) {
		struct pollfd cause = {rendition->job.cause_fd, .events = POLLIN};
		if (poll(&cause, 1, (int)((end - now) / 1000) + 1) > 0) {
			read_cause(rendition);
		}
	}
	*next = MAX(*next, start) + 2 * (now - start);
}

cairo_surface_t *rendition_pixels(const struct rendition *rendition)
{
	return rendition->pixels;
}

bool rendition_failed(const struct rendition *rendition)
{
	return rendition->stage == STAGE_FAILED;
}

struct renditions *renditions_create(struct fanlight_context *context, fanlight_func ended,
                                     void *data)
{
	struct renditions *renditions = g_new(struct renditions, 1);
	*renditions = (struct renditions){context, .ended = ended, .data = data};
	renditions->review = fanlight_timer_create(context, review, renditions);
	return renditions;
}

void renditions_destroy(struct renditions *renditions)
{
	g_queue_clear_full(&renditions->all, free_rendition);
	fanlight_source_destroy(renditions->review);
	g_free(renditions);
}
