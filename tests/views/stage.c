#include "tests/views/stage.h"

#include <poll.h>

#define METRONOME "org.example.Metronome"

struct stage stage;

static struct loop_source source;
static struct app *metronome;

static void dispatch(void *data)
{
	struct fanlight_error error;
	if (!fanlight_app_dispatch(stage.app, &error)) {
		ck_abort_msg("the app lost its connection: %s", error.message);
	}
}

/* The round trip has a queue of its own, so that only the library dispatches the app's events. */
static void sync_app(void *data)
{
	struct wl_display *display = fanlight_app_get_display(stage.app);
	dispatch(NULL);
	struct wl_event_queue *queue = wl_display_create_queue(display);
	wl_display_roundtrip_queue(display, queue);
	wl_event_queue_destroy(queue);

	bool queued = wl_display_prepare_read(display) != 0;
	if (!queued) {
		wl_display_cancel_read(display);
	}
	if (queued || poll(&(struct pollfd){.fd = source.fd, .events = POLLIN}, 1, 0) > 0) {
		loop_stir();
		dispatch(NULL);
	}
}

static void on_error(void *data, const struct fanlight_error *error)
{
	journal_add(&stage.journal, "error %s", fanlight_result_name(error->result));
}

void stage_connect(void)
{
	stage_disconnect();
	stage.app = fanlight_app_create("org.example.Stage", &stage.error);
	ASSERT_OK(stage.app);
	stage.context = fanlight_app_get_context(stage.app);
	struct fanlight *fanlight = fanlight_app_get_fanlight(stage.app);
	stage.package = fanlight ? arena_printf("%s", fanlight_get_package(fanlight)) : NULL;
	fanlight_app_on_error(stage.app, on_error, NULL);
	source = (struct loop_source){
		.fd = fanlight_app_get_fd(stage.app),
		.readable = dispatch,
		.sync = sync_app,
	};
	loop_watch(&source);
}

void stage_disconnect(void)
{
	loop_unwatch(&source);
	fanlight_app_destroy(stage.app);
	stage.app = NULL;
	stage.context = NULL;
}

void stage_stall(bool stalled)
{
	(stalled ? loop_unwatch : loop_watch)(&source);
}

static void set_up(void)
{
	session_set_up();
	stage_connect();
}

static void tear_down(void)
{
	ASSERT_SAID("error", "");
	stage_disconnect();
	session_tear_down();
}

TEST_FIXTURE(set_up, tear_down)

/* All windows of a display get their frame callbacks together, so another app's tells the time. */
void stage_frame(void)
{
	if (!metronome) {
		metronome = app_connect(METRONOME);
		ctl_grant(METRONOME, "overlay");
	}
	struct win *win = WIN_OPEN(metronome, "metronome", 0, .type = FANLIGHT_TYPE_APPLICATION_OVERLAY,
	                           .flags = FANLIGHT_FLAG_NOT_FOCUSABLE | FANLIGHT_FLAG_NOT_TOUCHABLE,
	                           .gravity = FANLIGHT_GRAVITY_RIGHT | FANLIGHT_GRAVITY_BOTTOM,
	                           .width = 1, .height = 1);
	win_await_frame(win);
	win_close(win);
}

#define LIFE(step) \
	static void on_##step(void *data, struct fanlight_activity *activity) \
	{ \
		journal_add(&stage.journal, "life " #step); \
	}

LIFE(create)
LIFE(resume)
LIFE(pause)
LIFE(destroy)
LIFE(attach)
LIFE(detach)

static void on_content(void *data, struct fanlight_activity *activity)
{
	journal_add(&stage.journal, "content");
}

static void on_focus(void *data, struct fanlight_activity *activity, bool focused)
{
	journal_add(&stage.journal, "focus %d", focused);
}

static bool on_key(void *data, struct fanlight_activity *activity, const struct fanlight_key *key)
{
	if (key->text[0] < ' ') {
		return false;
	}
	journal_add(&stage.journal, "key %s", key->text);
	return true;
}

static bool on_touch(void *data, struct fanlight_activity *activity,
                     const struct fanlight_touch *touch)
{
	return stage_on_touch("touch", NULL, touch);
}

const struct fanlight_activity_listener stage_listener = {
	.create = on_create,
	.resume = on_resume,
	.pause = on_pause,
	.destroy = on_destroy,
	.content_changed = on_content,
	.attach = on_attach,
	.detach = on_detach,
	.focus = on_focus,
	.key = on_key,
	.touch = on_touch,
};

struct fanlight_activity *stage_activity(const char *title)
{
	struct fanlight_activity *activity =
		fanlight_activity_start(stage.app, title, &stage_listener, NULL, &stage.error);
	ASSERT_OK(activity);
	loop_settle();
	return activity;
}

struct fanlight_view *stage_content(const char *title)
{
	struct fanlight_activity *activity = stage_activity(title);
	struct fanlight_view *content =
		fanlight_linear_create(fanlight_activity_get_context(activity), FANLIGHT_VERTICAL, 0);
	fanlight_activity_set_content_view(activity, content);
	return content;
}

struct fanlight_view *stage_box(struct fanlight_context *context, uint32_t color, int width,
                                int height)
{
	struct fanlight_view *box = fanlight_frame_create(context);
	fanlight_view_set_background(box, OPAQUE(color), 0);
	fanlight_view_set_size(box, width, height);
	return box;
}

struct fanlight_params stage_overlay(int x, int y)
{
	ctl_grant(stage.package, "overlay");
	struct fanlight_params params = fanlight_params_default();
	params.type = FANLIGHT_TYPE_APPLICATION_OVERLAY;
	params.flags = FANLIGHT_FLAG_NOT_TOUCH_MODAL;
	params.gravity = LEFT_TOP;
	params.x = x;
	params.y = y;
	params.width = params.height = WRAP;
	return params;
}

struct fanlight_view *stage_show(struct fanlight_view *view, const char *title)
{
	struct fanlight_params params = stage_overlay(0, 0);
	fanlight_wm_set_title(view, title);
	ASSERT_OK(fanlight_wm_add_view(view, &params, &stage.error));
	stage_frame();
	return view;
}

const char *stage_bounds(const struct fanlight_view *view)
{
	stage_frame();
	struct fanlight_frame bounds = fanlight_view_get_bounds(view);
	return arena_printf("%d %d %d %d", bounds.x, bounds.y, bounds.width, bounds.height);
}

void stage_press(int finger, const struct fanlight_view *view)
{
	stage_frame();
	struct fanlight_frame frame = fanlight_window_get_frame(fanlight_wm_get_window(view));
	struct fanlight_frame bounds = fanlight_view_get_bounds(view);
	int x = frame.x + bounds.x + bounds.width / 2, y = frame.y + bounds.y + bounds.height / 2;
	ctl_down(finger, x, y);
	ctl_up(finger, x, y);
}

void stage_on_call(void *name)
{
	journal_add(&stage.journal, "%s", (char *)name);
}

void stage_on_click(void *name, struct fanlight_view *view)
{
	journal_add(&stage.journal, "click %s", (char *)name);
}

void stage_on_dismiss(void *name, bool cancelled)
{
	journal_add(&stage.journal, "%s %s", (char *)name, cancelled ? "cancelled" : "dismissed");
}

void stage_on_window(void *name, struct fanlight_view *view, enum fanlight_window_event event)
{
	if (event == FANLIGHT_WINDOW_ATTACHED || event == FANLIGHT_WINDOW_DETACHED) {
		journal_add(&stage.journal, "%s %s", (char *)name,
		            event == FANLIGHT_WINDOW_ATTACHED ? "attached" : "detached");
	} else if (event == FANLIGHT_WINDOW_OUTSIDE_TOUCH) {
		journal_add(&stage.journal, "%s outside", (char *)name);
	}
}

bool stage_on_touch(void *name, struct fanlight_view *view, const struct fanlight_touch *touch)
{
	journal_add(&stage.journal, "%s %s %g %g", (char *)name,
	            fanlight_gesture_phase_name(touch->phase), touch->x, touch->y);
	return true;
}

/* Fontconfig keeps its patterns behind offsets, which the leak checker cannot follow. */
/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
const char *__lsan_default_suppressions(void);
const char *__lsan_default_suppressions(void)
{
	return "leak:libfontconfig\n";
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
