/* Who gets a touch. */
#include "tests/policy/scenario.h"

static struct window *add_button(uint32_t flags)
{
	return add(floater, OVERLAY, AT(100, 100, 50, 50), .flags = flags);
}

static bool heard_outside(const struct window *window)
{
	bool heard = record_of(window)->what & CHANGE_OUTSIDE_TOUCH;
	record_of(window)->what = 0;
	return heard;
}

static const struct {
	uint32_t flags;
	enum verdict inside, outside;
} flag_rules[] = {
	{0, VERDICT_INSIDE, VERDICT_MODAL},
	{FLAG_NOT_TOUCH_MODAL, VERDICT_INSIDE, VERDICT_OUTSIDE},
	{FLAG_NOT_FOCUSABLE, VERDICT_INSIDE, VERDICT_OUTSIDE},
	{FLAG_NOT_TOUCHABLE, VERDICT_NOT_TOUCHABLE, VERDICT_NOT_TOUCHABLE},
};

TEST_EACH(flags_decide_which_touches_a_window_takes, flag_rules)
{
	struct window *base = add_activity(app);
	struct window *button = add_button(row->flags);
	ck_assert_int_eq(touch_judge(button, 100, 149.5), row->inside);
	ck_assert_int_eq(touch_judge(button, 150, 100), row->outside);
	ck_assert_ptr_eq(tap(100, 149.5), row->inside == VERDICT_INSIDE ? button : base);
	ck_assert_ptr_eq(tap(150, 100), row->outside == VERDICT_MODAL ? button : base);
}

TEST(a_modal_dialog_reaches_over_its_own_activity_alone)
{
	struct window *desktop = add_activity(floater);
	const char *token = start_activity(app)->text;
	add(app, BASE, .token = token, AT(100, 100, 400, 300), .flags = FLAG_NOT_TOUCH_MODAL);
	struct window *dialog = add(app, DIALOG, .token = token, .width = 50, .height = 50);
	ck_assert_ptr_eq(tap(110, 110), dialog);
	ck_assert_ptr_eq(tap(900, 110), desktop);
}

TEST(a_modal_overlay_reaches_over_its_own_display_alone)
{
	plug("second", 1280, 800, 600);
	add_button(0);
	ck_assert_ptr_null(tap(1300, 5));
}

static bool takes_only_the_top_row(const struct window *window, double x, double y)
{
	return y == window->frame.y;
}

TEST(the_host_says_where_a_window_takes_input)
{
	struct window *button = add_button(FLAG_NOT_FOCUSABLE);
	world.policy->host.takes_input = takes_only_the_top_row;
	ck_assert_ptr_eq(tap(110, 100), button);
	ck_assert_ptr_null(tap(110, 110));
}

static int hit_tests;

static bool count_and_miss(const struct window *window, double x, double y)
{
	hit_tests++;
	return false;
}

TEST(a_touch_tries_each_of_many_modal_dialogs_once)
{
	const char *token = add_activity(app)->token->text;
	for (int i = 1; i < 50; i++) {
		add(app, DIALOG, .token = token);
	}
	world.policy->host.takes_input = count_and_miss;
	hit_tests = 0;
	ck_assert_ptr_null(touch_target(world.policy, 5, 5));
	ck_assert_int_eq(hit_tests, 50);
}

TEST(a_further_finger_does_not_join_a_window_that_has_just_been_removed)
{
	struct window *base = add_activity(app), *button = add_button(FLAG_NOT_FOCUSABLE);
	press(0, 110, 110);
	window_remove(button, REMOVAL_REQUESTED);
	ck_assert_ptr_eq(press(1, 110, 110), base);
}

TEST(a_gesture_stays_with_its_window_until_that_is_hidden)
{
	struct window *base = add_activity(app);
	struct window *button = add_button(FLAG_NOT_FOCUSABLE);
	press(0, 110, 110);
	slide(0, 900, 600);
	ck_assert_ptr_eq(touch_contact(world.policy, 0)->window, button);
	decide(floater, PERMISSION_OVERLAY, STATE_DENIED);
	ck_assert_ptr_null(touch_contact(world.policy, 0)->window);
	ck_assert_int_eq(touch_judge(button, 110, 110), VERDICT_HIDDEN);
	ck_assert_ptr_eq(tap(110, 110), base);
}

TEST(a_watcher_hears_once_of_a_gesture_below_it)
{
	add_activity(app);
	struct window *watcher = add_button(FLAG_NOT_FOCUSABLE | FLAG_WATCH_OUTSIDE_TOUCH);
	press(0, 5, 5);
	ck_assert(heard_outside(watcher));
	slide(0, 6, 6);
	press(1, 7, 7);
	release(0);
	release(1);
	ck_assert(!heard_outside(watcher));
}

TEST(a_watcher_hears_nothing_of_touches_on_it_above_it_or_on_nothing)
{
	struct window *watcher = add_button(FLAG_NOT_FOCUSABLE | FLAG_WATCH_OUTSIDE_TOUCH);
	add(shell, STATUS_BAR, AT(0, 0, MATCH_PARENT, 24), .flags = FLAG_NOT_FOCUSABLE);
	tap(110, 110);
	tap(5, 5);
	tap(900, 600);
	ck_assert(!heard_outside(watcher));
}

TEST(a_watcher_learns_the_position_only_within_its_own_package)
{
	add_activity(floater);
	struct window *watcher = add_button(FLAG_NOT_TOUCHABLE | FLAG_WATCH_OUTSIDE_TOUCH);
	tap(110, 120);
	ck_assert(heard_outside(watcher) && watcher->outside_x == 110 && watcher->outside_y == 120);
	add_activity(app);
	tap(110, 120);
	ck_assert(heard_outside(watcher) && watcher->outside_x == 0 && watcher->outside_y == 0);
}

TEST(a_further_finger_leaves_the_first_window_only_if_both_split)
{
	struct window *base = add_activity(app);
	struct window *button = add_button(FLAG_NOT_FOCUSABLE);
	press(0, 110, 110);
	ck_assert_ptr_eq(press(1, 5, 5), button);
	ck_assert_ptr_eq(press(TOUCH_POINTER, 5, 5), base);
	update(button, flags, FLAG_NOT_FOCUSABLE | FLAG_SPLIT_TOUCH);
	ck_assert_ptr_null(press(2, 5, 5));
	update(base, flags, FLAG_SPLIT_TOUCH);
	ck_assert_ptr_eq(press(3, 5, 5), base);
	ck_assert_ptr_eq(press(4, -5, -5), button);
}

TEST(a_single_finger_slips_from_a_slippery_window_into_the_one_that_it_enters)
{
	struct window *base = add_activity(app);
	struct window *edge =
		add(shell, OVERLAY, AT(0, 0, 50, 50), .flags = FLAG_NOT_FOCUSABLE | FLAG_SLIPPERY);
	press(0, 10, 10);
	slide(0, -5, 10);
	ck_assert_ptr_eq(touch_contact(world.policy, 0)->window, edge);
	press(1, 20, 20);
	slide(0, 60, 10);
	ck_assert_ptr_eq(touch_contact(world.policy, 0)->window, edge);
	release(1);
	slide(0, 61, 10);
	slide(0, 10, 10);
	ck_assert_ptr_eq(touch_contact(world.policy, 0)->window, base);
}

TEST(slippery_needs_the_system_permission)
{
	add_activity(app);
	struct window *button = add_button(FLAG_NOT_FOCUSABLE | FLAG_SLIPPERY);
	press(0, 110, 110);
	slide(0, 500, 500);
	ck_assert_ptr_eq(touch_contact(world.policy, 0)->window, button);
}
