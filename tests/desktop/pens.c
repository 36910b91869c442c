/* A pen, for apps that use tablet-v2 and for those that do not. */
#include "tablet-v2-client-protocol.h"
#include "tests/fixture/locker.h"

#define STROKE "proximity_in down up proximity_out"

/* Its journal has the names of the tool's events. */
struct sketch {
	struct win *win;
	struct zwp_tablet_tool_v2 *tool;
	struct journal journal;
	uint32_t serial;
};

static void handle_tool(void *data, const char *event, const union wl_argument *arguments)
{
	struct sketch *sketch = data;
	journal_add(&sketch->journal, "%s", event);
	if (strcmp(event, "down") == 0) {
		sketch->serial = arguments[0].u;
	}
}

static void handle_seat(void *data, const char *event, const union wl_argument *arguments)
{
	struct sketch *sketch = data;
	if (strcmp(event, "tool_added") == 0) {
		sketch->tool = (struct zwp_tablet_tool_v2 *)arguments[0].o;
		journal_follow(NULL, sketch->tool, handle_tool, sketch);
	}
}

/* A red window in the centre. */
static struct sketch *open_sketch(void)
{
	struct app *app = app_connect("org.example.Sketch");
	struct sketch *sketch = arena_alloc(sizeof(*sketch));
	struct zwp_tablet_manager_v2 *manager = app_bind(app, &zwp_tablet_manager_v2_interface, 1);
	journal_follow(NULL, zwp_tablet_manager_v2_get_tablet_seat(manager, app->seat.wl_seat),
	               handle_seat, sketch);
	sketch->win = WIN_OPEN(app, "sketch", RED);
	return sketch;
}

static struct win *open_notes(void)
{
	return scene_activity(app_connect(NOTES), "notes", BLUE);
}

TEST(an_app_that_knows_no_pens_gets_a_pointer)
{
	struct win *notes = open_notes();
	ctl_pen(10, 20, 50);
	ctl_pen(30, 40, 0);
	process_output("fanlightctl input pen --barrel 30 40");
	process_output("fanlightctl input pen --away 30 40");
	ASSERT_HEARD(
		notes, "enter press release leave",
		"enter 10 20; press left 10 20; release left; press right 30 40; release right; leave");
}

TEST(a_stroke_raises_its_window_and_stays_with_it)
{
	struct sketch *sketch = open_sketch();
	struct win *notes = WIN_OPEN(app_connect(NOTES), "notes", BLUE, .own_width = 100);
	ctl_pen(450, 300, 50);
	ASSERT_STACK("*sketch notes");
	ctl_pen(10, 10, 50);
	ctl_move(POINTER, 640, 360);
	ASSERT_HEARD(sketch, STROKE, "proximity_in; down");
	ctl_pen(10, 10, 0);
	ASSERT_HEARD(sketch, STROKE, "up; proximity_out");
	ASSERT_HEARD(sketch->win, "enter press", "");
	ASSERT_HEARD(notes, "enter press", "");
}

TEST(the_mouse_takes_over_from_a_pen_that_hovers)
{
	struct sketch *sketch = open_sketch();
	ctl_pen(450, 300, 0);
	ctl_click(460, 310);
	ASSERT_HEARD(sketch, STROKE, "proximity_in; proximity_out");
	ASSERT_HEARD(sketch->win, "press", "press left 20 100");
}

TEST(an_overlay_that_obscures_a_touch_obscures_a_pen)
{
	struct sketch *sketch = open_sketch();
	for (int layers = 0; layers < 2; layers++) {
		WIN_OPEN(scene_app_with(BUBBLE, "overlay"), "veil", GREEN,
		         .type = FANLIGHT_TYPE_APPLICATION_OVERLAY,
		         .flags = FANLIGHT_FLAG_NOT_TOUCHABLE | FANLIGHT_FLAG_NOT_FOCUSABLE,
		         AT(440, 210, 100, 300));
	}
	ctl_pen(450, 300, 50);
	ctl_pen(450, 300, 0);
	ASSERT_HEARD(sketch, STROKE " pressure", "");
	ctl_pen(600, 300, 50);
	ASSERT_HEARD(sketch, STROKE, "proximity_in; down");
}

TEST(the_lock_ends_a_stroke_and_gets_the_next)
{
	struct sketch *sketch = open_sketch();
	ctl_pen(450, 300, 50);
	struct locker *locker = locker_lock();
	ASSERT_HEARD(sketch, STROKE, "proximity_in; down; up; proximity_out");
	FORGET(sketch);
	ctl_pen(460, 300, 0);
	ctl_pen(460, 300, 50);
	ASSERT_HEARD(sketch, NULL, "");
	ASSERT_HEARD(locker, "press", "press left 460 300");
}

TEST(an_app_moves_its_window_by_the_tip)
{
	struct sketch *sketch = open_sketch();
	ctl_pen(450, 300, 50);
	xdg_toplevel_move(sketch->win->toplevel, sketch->win->app->seat.wl_seat, sketch->serial);
	ctl_pen(350, 250, 50);
	ctl_pen(350, 250, 0);
	ASSERT_AREA(RED, "340 160 400 300");
}

static struct wl_data_device_manager *data_manager(struct app *app)
{
	return app_bind(app, &wl_data_device_manager_interface, 2);
}

static void keep_offer(void *offer, const char *event, const union wl_argument *arguments)
{
	if (strcmp(event, "data_offer") == 0) {
		*(struct wl_data_offer **)offer = (struct wl_data_offer *)arguments[0].o;
	}
}

TEST(the_tip_drags_data_to_another_app)
{
	struct app *notes = open_notes()->app;
	struct journal *drops = arena_alloc(sizeof(*drops));
	struct wl_data_offer *offer = NULL;
	journal_follow(drops,
	               wl_data_device_manager_get_data_device(data_manager(notes), notes->seat.wl_seat),
	               keep_offer, &offer);
	struct sketch *sketch = open_sketch();
	struct app *app = sketch->win->app;
	struct wl_data_source *source = wl_data_device_manager_create_data_source(data_manager(app));
	wl_data_source_offer(source, "text/plain");

	ctl_pen(450, 300, 50);
	wl_data_device_start_drag(
		wl_data_device_manager_get_data_device(data_manager(app), app->seat.wl_seat), source,
		sketch->win->surface, NULL, sketch->serial);
	ctl_pen(10, 10, 50);
	ck_assert_ptr_nonnull(offer);
	wl_data_offer_accept(offer, 0, "text/plain");
	ctl_pen(10, 10, 0);
	ck_assert_str_eq(journal_take(drops, "drop"), "drop");
	FORGET(sketch);
	ctl_pen(450, 300, 50);
	ASSERT_HEARD(sketch, STROKE, "proximity_in; down");
}

TEST(an_app_may_drop_its_tool_or_die_under_the_pen)
{
	struct sketch *first = open_sketch(), *second = open_sketch(), *third = open_sketch();
	ctl_pen(640, 360, 50);
	app_kill(third->win->app);
	AWAIT_STACK("*sketch sketch");
	ctl_pen(640, 360, 0);
	ASSERT_HEARD(second, STROKE, "proximity_in");
	zwp_tablet_tool_v2_destroy(second->tool);
	win_hide(second->win, false);
	ctl_pen(650, 360, 50);
	ASSERT_HEARD(first, STROKE, "proximity_in; down");
}
