/* ext-session-lock-v1: locking, opening, and what may happen in between. */
#include "tests/fixture/locker.h"

static void plug(int width, int height)
{
	ctl("{'command': 'display add', 'width': %d, 'height': %d}", width, height);
}

static void unplug(const char *name)
{
	ctl("{'command': 'display remove', 'name': '%s'}", name);
}

TEST(a_lock_takes_every_pixel_and_all_input_until_it_is_opened)
{
	struct win *notes = scene_activity(app_connect(NOTES), "notes", BLUE);
	struct win *bubble = scene_bubble(FANLIGHT_FLAG_NOT_FOCUSABLE);
	struct locker *locker = locker_lock();
	ASSERT_STACK("*Lock (bubble) (notes)");
	ASSERT_AREA(LOCK_COLOR, WHOLE_SCREEN);
	ctl_tap(110, 310);
	ctl_click(20, 30);
	ctl_type("a");
	ASSERT_HEARD(locker, "touch_down press key", "touch_down 0 110 310; press left 20 30; key a");
	ASSERT_HEARD(notes, "touch_down enter press key", "");
	ASSERT_HEARD(bubble, "touch_down", "");

	locker_unlock(locker);
	ASSERT_STACK("bubble *notes");
	ASSERT_AREA(LOCK_COLOR, "nowhere");
	ctl_type("b");
	ASSERT_HEARD(notes, "key", "key b");
}

TEST(the_apps_are_gone_before_the_locker_has_drawn_and_locked_waits_for_a_frame)
{
	scene_activity(app_connect(NOTES), "notes", BLUE);
	struct app *app = app_connect(NULL);
	struct journal journal = {0};
	struct ext_session_lock_v1 *lock =
		ext_session_lock_manager_v1_lock(app_bind(app, &ext_session_lock_manager_v1_interface, 1));
	journal_follow(&journal, lock, NULL, NULL);
	/* Sent together, so no frame can come between the two. */
	journal_follow(&journal, wl_display_sync(app->display), NULL, NULL);
	AWAIT(*journal_last(&journal, "locked"));
	ck_assert_str_eq(strrchr(journal_take(&journal, "done locked"), ';'), "; locked");
	ASSERT_AREA(BLUE, "nowhere");
}

TEST(status_and_events_follow_the_lock)
{
	ASSERT_KEYGUARD("none");
	struct locker *locker = locker_lock();
	ASSERT_FIELD(ctl_event("keyguard_changed"), "locker", locker->app->package);
	ASSERT_CONTAINS(process_output("fanlightctl status"), "\nlocked ");
	locker_unlock(locker);
	ASSERT_FIELD(ctl_event("keyguard_changed"), "keyguard", "none");
}

TEST(a_second_locker_is_refused_and_cannot_open_the_lock)
{
	locker_lock();
	struct locker *second = locker_try(app_connect(NULL));
	ASSERT_HEARD(second, "locked finished", "finished");
	stream_find(&session_process()->err, "has locked the session already");
	locker_unlock(second);
	ASSERT_STACK("*Lock");
}

TEST(a_sandboxed_locker_needs_the_system_permission)
{
	ASSERT_HEARD(locker_try(app_connect(NOTES)), "locked finished", "finished");
	stream_find(&session_process()->err, "fanlightctl grant " NOTES " system");
	ASSERT_KEYGUARD("none");
	ASSERT_HEARD(locker_try(scene_app_with(NOTES, "system")), "locked finished", "locked");
}

TEST_LOOP(a_locker_that_dies_or_errs_leaves_the_session_locked_for_the_next, 2)
{
	struct win *notes = scene_activity(app_connect(NOTES), "notes", BLUE);
	struct locker *first = locker_lock();
	if (_i == 0) {
		app_kill(first->app);
	} else {
		ext_session_lock_v1_destroy(first->lock);
		app_await_error(first->app);
	}
	AWAIT_KEYGUARD("abandoned");
	ASSERT_STACK("(notes)");
	ASSERT_AREA(BLUE, "nowhere");
	ctl_click(20, 30);
	ctl_type("a");
	ASSERT_HEARD(notes, "enter press key", "");

	struct locker *next = locker_lock();
	ASSERT_AREA(LOCK_COLOR, WHOLE_SCREEN);
	locker_unlock(next);
	ASSERT_AREA(BLUE, WHOLE_SCREEN);
}

TEST(displays_come_and_go_under_the_lock)
{
	scene_activity(app_connect(NOTES), "notes", BLUE);
	struct locker *locker = locker_lock();
	plug(800, 600);
	ck_assert_str_eq(screen_area(screen_capture("HEADLESS-2"), LOCK_COLOR), "0 0 800 600");
	unplug("HEADLESS-1");
	ASSERT_STACK("*Lock (notes)");
	ASSERT_AREA(LOCK_COLOR, "0 0 800 600");
	ctl_type("a");
	ASSERT_HEARD(locker, "key", "key a");
}

TEST(the_session_locks_with_no_display)
{
	scene_activity(app_connect(NOTES), "notes", BLUE);
	unplug("HEADLESS-1");
	locker_lock();
	ASSERT_STACK("(notes)");
	plug(800, 600);
	ASSERT_AREA(LOCK_COLOR, "0 0 800 600");
}

TEST(the_lock_follows_a_display_that_is_scaled_turned_or_disabled)
{
	const char *randr = "fanlightctl launch --package " PANEL " -- wlr-randr --output HEADLESS-1";
	ctl_grant(PANEL, "system");
	scene_activity(app_connect(NOTES), "notes", BLUE);
	locker_lock();
	process_output("%s --scale 2 --transform 90", randr);
	ASSERT_FRAME("Lock", "0 0 360 640");
	ASSERT_PIXEL(710, 1270, LOCK_COLOR);
	process_output("%s --off", randr);
	ASSERT_STACK("(notes)");
	process_output("%s --on --custom-mode 1280x720", randr);
	ASSERT_STACK("*Lock (notes)");
	ASSERT_PIXEL(710, 710, LOCK_COLOR);
}

TEST(the_lock_covers_what_a_bar_has_reserved)
{
	WIN_OPEN(scene_app_with(PANEL, "system"), "bar", RED, .type = FANLIGHT_TYPE_STATUS_BAR,
	         .flags = FANLIGHT_FLAG_NOT_FOCUSABLE, .gravity = FANLIGHT_GRAVITY_TOP, .height = 40);
	locker_lock();
	ASSERT_AREA(LOCK_COLOR, WHOLE_SCREEN);
	ASSERT_AREA(RED, "nowhere");
}
