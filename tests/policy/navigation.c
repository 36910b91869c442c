/* Swipes from the edges, and what back and home then do. */
#include "policy/routing/navigation.h"

#include "policy/desktop/switcher.h"
#include "policy/desktop/task.h"
#include "policy/routing/swipe.h"
#include "policy/showing/immersion.h"
#include "policy/showing/input_method.h"
#include "policy/windows/locking.h"
#include "tests/policy/scenario.h"

#define expect_due(way) ck_assert_int_eq(world.policy->navigation.due, way)
#define expect_holder(id, holder) ck_assert_ptr_eq(touch_contact(world.policy, id)->window, holder)

#define expect_errand(what, target) \
	do { \
		struct errand errand = go(); \
		ck_assert_int_eq(errand.kind, ERRAND_##what); \
		ck_assert_ptr_eq(errand.window, target); \
	} while (0)

struct stroke {
	double x, y, x2, y2;
	enum way way;
};

static const struct stroke swipes[] = {
	{2, 300, 100, 320, WAY_BACK},
	{1278, 300, 1180, 280, WAY_BACK},
	{640, 718, 650, 600, WAY_HOME},
	{640, 2, 630, 100, WAY_SHADE},
};

static const struct window *with_popup;

static bool has_popup(const struct window *window)
{
	return window == with_popup;
}

static struct window *start(enum navigation_style style)
{
	world.policy->settings.navigation = style;
	world.policy->host.has_popup = has_popup;
	with_popup = NULL;
	switcher_set_view(world.policy, true);
	return add_activity(app);
}

static void begin(struct stroke stroke)
{
	press(0, stroke.x, stroke.y);
	slide(0, stroke.x2, stroke.y2);
}

static void swipe(struct stroke stroke)
{
	begin(stroke);
	release(0);
}

static struct errand go(void)
{
	struct errand errand = navigation_go(world.policy);
	settle();
	return errand;
}

TEST_EACH(a_swipe_is_taken_from_the_app_and_navigates_when_it_is_lifted, swipes)
{
	struct window *notes = start(NAVIGATION_GESTURES);
	ck_assert_ptr_eq(press(0, row->x, row->y), notes);
	slide(0, row->x2, row->y2);
	expect_holder(0, NULL);
	expect_due(WAY_NONE);
	release(0);
	expect_due(row->way);
}

static const struct stroke apps_own[] = {
	{2, 300, .x2 = 2, 300},     {2, 300, .x2 = 13, 305}, {2, 300, .x2 = 10, 500},
	{640, 718, .x2 = 900, 700}, {640, 2, .x2 = 400, 30}, {24, 300, .x2 = 400, 300},
};

TEST_EACH(a_tap_a_scroll_along_the_edge_and_a_swipe_from_further_in_stay_the_apps, apps_own)
{
	struct window *notes = start(NAVIGATION_GESTURES);
	begin(*row);
	expect_holder(0, notes);
	release(0);
	expect_due(WAY_NONE);
}

TEST(a_scroll_or_a_long_press_does_not_become_a_swipe_later)
{
	struct window *notes = start(NAVIGATION_GESTURES);
	begin((struct stroke){2, 300, .x2 = 2, 330});
	slide(0, 400, 330);
	expect_holder(0, notes);
	release(0);
	press(0, 2, 300);
	advance(SWIPE_PATIENCE);
	slide(0, 400, 300);
	expect_holder(0, notes);
}

TEST(the_pointer_and_a_finger_that_drags_a_window_make_no_swipe)
{
	struct window *notes = start(NAVIGATION_GESTURES);
	press(TOUCH_POINTER, 2, 300);
	slide(TOUCH_POINTER, 400, 300);
	expect_holder(TOUCH_POINTER, notes);
	release(TOUCH_POINTER);
	struct window *small = add(app, BASE, .token = start_activity(app)->text, AT(0, 0, 200, 200));
	press(0, 100, 5);
	ck_assert(touch_begin_drag(small, 0, 0));
	slide(0, 100, 105);
	expect_frame(small, 0, 100, 200, 200);
}

TEST_EACH(a_slide_back_aborts_it, swipes)
{
	start(NAVIGATION_GESTURES);
	begin(*row);
	slide(0, (row->x + row->x2 * 1.5) / 2.5, (row->y + row->y2 * 1.5) / 2.5);
	expect_holder(0, NULL);
	release(0);
	expect_due(WAY_NONE);
}

TEST(a_second_finger_aborts_it)
{
	struct window *notes = start(NAVIGATION_GESTURES);
	begin(swipes[0]);
	ck_assert_ptr_null(press(1, 500, 500));
	release(1);
	release(0);
	expect_due(WAY_NONE);

	press(0, 2, 300);
	ck_assert_ptr_eq(press(1, 2, 400), notes);
	slide(0, 200, 300);
	slide(1, 200, 400);
	expect_holder(0, notes);
	expect_holder(1, notes);
}

TEST(a_cancelled_finger_and_a_display_that_turns_abort_it)
{
	start(NAVIGATION_GESTURES);
	begin(swipes[0]);
	touch_cancel(world.policy, 0);
	expect_due(WAY_NONE);
	begin(swipes[0]);
	display_set_bounds(world.policy, world.display, (struct rect){0, 0, 720, 1280});
	release(0);
	expect_due(WAY_NONE);
	swipe((struct stroke){360, 1278, .x2 = 360, 1100});
	expect_due(WAY_HOME);
}

TEST(a_swipe_ends_with_the_last_display)
{
	start(NAVIGATION_GESTURES);
	begin(swipes[0]);
	unplug(world.display);
	release(0);
	expect_due(WAY_NONE);
}

TEST(home_puts_the_app_away)
{
	struct window *notes = start(NAVIGATION_GESTURES);
	task_set_single(world.policy, true);
	swipe(swipes[2]);
	expect_errand(NONE, NULL);
	ck_assert(!window_visible(notes));
}

TEST(held_at_rest_the_way_home_opens_the_recent_apps_instead)
{
	struct window *notes = start(NAVIGATION_GESTURES);
	begin(swipes[2]);
	advance(SWIPE_HOLD - 1);
	slide(0, 650, 500);
	ck_assert_int_eq(policy_deadline(world.policy), world.now + SWIPE_HOLD);
	advance(SWIPE_HOLD - 1);
	slide(0, 652, 498);
	expect_due(WAY_NONE);
	advance(1);
	go();
	ck_assert_int_eq(world.policy->switcher.mode, SWITCHER_OVERVIEW);
	release(0);
	expect_due(WAY_NONE);
	expect_shown(notes);
}

TEST_EACH(with_buttons_only_the_top_edge_is_the_systems, swipes)
{
	struct window *notes = start(NAVIGATION_BUTTONS);
	begin(*row);
	expect_holder(0, row->way == WAY_SHADE ? NULL : notes);
}

TEST_EACH(no_edge_is_unless_it_is_set_nor_in_a_locked_kiosk, swipes)
{
	struct window *notes = start(NAVIGATION_NONE);
	begin(*row);
	expect_holder(0, notes);
	release(0);
	world.policy->settings.navigation = NAVIGATION_GESTURES;
	world.policy->settings.locked = true;
	begin(*row);
	expect_holder(0, notes);
	release(0);
	navigation_ask(world.policy, row->way, NULL);
	expect_due(WAY_NONE);
}

TEST_EACH(the_keyguard_ends_a_swipe_and_allows_none, swipes)
{
	start(NAVIGATION_GESTURES);
	begin(*row);
	ck_assert(locking_take(floater, &world.refusal));
	settle();
	release(0);
	begin(*row);
	ck_assert_int_eq(world.policy->swipe.stage, SWIPE_NONE);
	release(0);
	navigation_ask(world.policy, row->way, NULL);
	expect_due(WAY_NONE);
}

TEST(over_a_fullscreen_app_a_swipe_shows_the_bars_for_a_moment_and_the_shade_takes_two)
{
	struct window *bar = add(shell, STATUS_BAR, .flags = FLAG_NOT_FOCUSABLE, .height = 30);
	struct window *video = start(NAVIGATION_GESTURES);
	set_mode(video, MODE_FULLSCREEN);
	swipe(swipes[3]);
	expect_due(WAY_NONE);
	expect_shown(bar);
	expect_frame(video, 0, 0, 1280, 720);
	swipe(swipes[3]);
	ck_assert(go().opens_shade);
	ck_assert_int_eq(policy_deadline(world.policy), world.now + IMMERSION_REVEAL);
	advance(IMMERSION_REVEAL);
	expect_hidden(bar, FULLSCREEN);

	swipe(swipes[0]);
	expect_errand(BACK_KEY, video);
	expect_shown(bar);
}

TEST(a_swipe_from_the_bottom_brings_the_buttons_back_and_they_stay_while_one_is_held)
{
	struct window *bar = add(shell, NAVIGATION_BAR, .gravity = GRAVITY_BOTTOM, .height = 48);
	set_mode(start(NAVIGATION_BUTTONS), MODE_FULLSCREEN);
	swipe(swipes[2]);
	expect_due(WAY_NONE);
	ck_assert_ptr_eq(press(0, 640, 700), bar);
	advance(2L * IMMERSION_REVEAL);
	release(0);
	expect_shown(bar);
	advance(IMMERSION_REVEAL);
	expect_hidden(bar, FULLSCREEN);
}

TEST(back_closes_the_keyboard_the_overview_a_popup_and_a_dialog_before_it_reaches_the_app)
{
	struct window *notes = start(NAVIGATION_GESTURES), *dialog = add_plain(app, notes, 200, 200);
	struct window *keyboard = add_keyboard(200);
	with_popup = dialog;
	switcher_open_overview(world.policy, NULL);
	navigation_ask(world.policy, WAY_BACK, NULL);
	expect_errand(NONE, NULL);
	expect_hidden(keyboard, INPUT_METHOD);
	ck_assert_int_eq(world.policy->switcher.mode, SWITCHER_OVERVIEW);
	remove_window(keyboard);
	navigation_ask(world.policy, WAY_BACK, NULL);
	expect_errand(NONE, NULL);
	ck_assert_int_eq(world.policy->switcher.mode, SWITCHER_CLOSED);
	navigation_ask(world.policy, WAY_BACK, NULL);
	expect_errand(DISMISS_POPUP, dialog);
	with_popup = NULL;
	swipe(swipes[0]);
	expect_errand(CLOSE, dialog);
	remove_window(dialog);
	swipe(swipes[0]);
	expect_errand(BACK_KEY, notes);
}

TEST(a_dismissed_keyboard_returns_for_a_tap_or_a_new_field_but_not_for_a_scroll)
{
	struct window *notes = start(NAVIGATION_GESTURES), *keyboard = add_keyboard(200);
	swipe(swipes[0]);
	go();
	swipe((struct stroke){300, 300, .x2 = 300, 100});
	expect_hidden(keyboard, INPUT_METHOD);
	expect_frame(notes, 0, 0, 1280, 720);
	tap(300, 300);
	expect_shown(keyboard);
	swipe(swipes[0]);
	go();
	expect_hidden(keyboard, INPUT_METHOD);
	input_method_set_cursor(notes, 40);
	settle();
	expect_shown(keyboard);
}

TEST(the_keyboard_keeps_its_outer_keys)
{
	start(NAVIGATION_GESTURES);
	struct window *keyboard = add_keyboard(200);
	begin((struct stroke){2, 600, .x2 = 200, 600});
	expect_holder(0, keyboard);
}

TEST(a_swipe_whose_touch_has_closed_a_popup_or_a_dialog_goes_back_no_further)
{
	struct window *notes = start(NAVIGATION_GESTURES);
	with_popup = notes;
	begin(swipes[0]);
	with_popup = NULL;
	release(0);
	expect_errand(NONE, NULL);

	struct window *dialog = add_plain(app, notes, 200, 200);
	begin(swipes[0]);
	remove_window(dialog);
	release(0);
	expect_errand(NONE, NULL);
}

TEST(each_display_has_its_own_edges_and_back_is_for_the_app_there)
{
	struct window *notes = start(NAVIGATION_GESTURES);
	struct display *second = plug("second", 1280, 800, 600);
	swipe((struct stroke){1282, 300, .x2 = 1400, 300});
	expect_due(WAY_BACK);
	expect_errand(NONE, NULL);

	add(app, BASE, .token = start_activity(app)->text, .display = "second");
	navigation_ask(world.policy, WAY_BACK, world.display);
	settle();
	expect_errand(BACK_KEY, notes);

	begin((struct stroke){1600, 598, .x2 = 1600, 400});
	advance(SWIPE_HOLD);
	go();
	ck_assert_ptr_eq(world.policy->switcher.display, second);
}
