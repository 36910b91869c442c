/* Which windows animate, and how. */
#include "policy/showing/motion.h"
#include "policy/windows/locking.h"
#include "tests/policy/scenario.h"

#define REST 1000

static struct pose pose_of(const struct window *window)
{
	return motion_pose(world.policy, &window->motion, world.now);
}

static bool has_left(const struct window *window)
{
	return record_of(window)->what & CHANGE_EXIT;
}

TEST(activities_dialogs_and_toasts_move_and_nothing_else_does)
{
	world.policy->settings.animation_speed = 1;
	struct window *main = add_activity(app);
	const char *toast = post(app, NULL, TOAST_SHORT)->token->text;
	ck_assert_int_eq(main->motion.style, MOTION_ACTIVITY);
	ck_assert_int_eq(add(app, DIALOG, .token = main->token->text)->motion.style, MOTION_DIALOG);
	ck_assert_int_eq(add(app, TOAST, .token = toast)->motion.style, MOTION_TOAST);
	ck_assert_int_eq(add(shell, SYSTEM_DIALOG, .flags = FLAG_DIM_BEHIND)->motion.style,
	                 MOTION_DIALOG);
	ck_assert_int_eq(add(floater, OVERLAY, .flags = FLAG_DIM_BEHIND)->motion.style, MOTION_NONE);
	ck_assert_int_eq(add(shell, STATUS_BAR, .height = 20)->motion.style, MOTION_NONE);
}

TEST(an_entry_runs_from_the_first_frame)
{
	world.policy->settings.animation_speed = 1;
	struct window *main = add(app, BASE, .token = start_activity(app)->text, .blank = true);
	advance(REST);
	draw(main, 10, 10);
	advance(100);
	ck_assert_double_eq(pose_of(main).opacity, 0.75);
	advance(100);
	ck_assert(!motion_runs(world.policy, &main->motion, world.now));
}

TEST(a_sub_window_moves_only_with_its_parent)
{
	world.policy->settings.animation_speed = 1;
	struct window *main = add_activity(app);
	advance(100);
	struct window *early = add(app, PANEL, .token = main->handle->text, AT(0, 0, 9, 9));
	ck_assert_double_eq(pose_of(early).opacity, pose_of(main).opacity);
	ck_assert_double_eq(pose_of(early).x, pose_of(main).x);
	advance(REST);
	struct window *late = add(app, PANEL, .token = main->handle->text);
	ck_assert_double_eq(pose_of(late).opacity, 1);
	remove_window(late);
	remove_window(main);
	ck_assert(!has_left(late) && has_left(early) && has_left(main));
}

TEST(an_exit_begins_where_the_entry_had_got_to)
{
	world.policy->settings.animation_speed = 1;
	struct window *main = add_activity(app);
	advance(100);
	ck_assert(motion_leave(main, world.now));
	ck_assert_double_eq(pose_of(main).opacity, 0.75);
	advance(80);
	ck_assert_double_eq(pose_of(main).opacity, 0.75 / 4);
}

TEST(a_lock_hides_and_shows_at_once_and_what_goes_under_it_leaves_no_picture)
{
	world.policy->settings.animation_speed = 1;
	struct window *stays = add_activity(app), *with = add_activity(app), *after = add_activity(app);
	advance(REST);
	window_remove(with, REMOVAL_REQUESTED);
	ck_assert(locking_take(shell, &world.refusal));
	advance(REST);
	remove_window(after);
	ck_assert(!has_left(stays) && !has_left(with) && !has_left(after));
	locking_open(shell);
	settle();
	ck_assert_double_eq(pose_of(stays).opacity, 1);
}

TEST(a_window_that_loses_its_buffer_takes_its_sub_windows_with_it_once)
{
	world.policy->settings.animation_speed = 1;
	struct window *main = add_activity(app), *panel = add(app, PANEL, .token = main->handle->text);
	struct window *overlay = add(floater, OVERLAY);
	advance(REST);
	ck_assert(!motion_leave(panel, world.now) && !motion_leave(overlay, world.now));
	ck_assert(motion_leave(main, world.now));
	settle();
	ck_assert(has_left(main) && has_left(panel));
	int64_t since = world.now;
	advance(REST);
	motion_leave(main, world.now);
	ck_assert_int_eq(main->motion.since, since);
	ck_assert_double_eq(pose_of(main).opacity, 0);
}

TEST(a_dim_that_passes_from_one_dialog_to_another_does_not_fade)
{
	world.policy->settings.animation_speed = 1;
	const char *activity = add_activity(app)->token->text;
	add(app, DIALOG, .token = activity, .flags = FLAG_DIM_BEHIND);
	struct window *second = add(app, DIALOG, .token = activity, .flags = FLAG_DIM_BEHIND);
	ck_assert_double_eq(pose_of(second).dim_opacity, 1);
	advance(REST);
	motion_leave(second, world.now);
	ck_assert_double_eq(pose_of(second).dim_opacity, 0);
}

static void set_speed(double speed)
{
	world.policy->settings.animation_speed = speed;
	settle();
}

static const double speeds[][2] = {{1, 0}, {0, 1}, {10, 0.1}, {0.1, 10}};

TEST_EACH(a_change_of_speed_ends_every_motion_and_starts_none, speeds)
{
	set_speed((*row)[0]);
	struct window *old = add_activity(app);
	advance(100);
	struct window *new = add_activity(app);
	for (int i = 1; i >= 0; i--) {
		set_speed((*row)[i]);
		set_mode(old, i ? MODE_MAXIMIZED : MODE_NORMAL);
		struct window *panel = add(app, PANEL, .token = new->handle->text);
		ck_assert_double_eq(pose_of(old).opacity, 1);
		ck_assert_double_eq(pose_of(new).opacity, 1);
		ck_assert_double_eq(pose_of(panel).opacity, 1);
		ck_assert_double_eq(pose_of(add_activity(app)).opacity, (*row)[i] == 0);
	}
}
