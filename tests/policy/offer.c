/* What the window menu offers, and what "always for this app" takes from a window. */
#include "policy/overrides/offer.h"
#include "policy/desktop/task.h"
#include "policy/overrides/adjust.h"
#include "policy/overrides/pin.h"
#include "policy/overrides/ruling.h"
#include "policy/windows/locking.h"
#include "tests/policy/scenario.h"

enum {
	ALL = 2 * OFFER_CLOSE - 1,
};

static struct window *open_as(struct client *client, struct window_request request)
{
	struct window *window =
		accepted(ruling_add(client, &request, &(struct window_names){"", "", ""}, &world.refusal));
	draw(window, 400, 300);
	return window;
}

static struct window *open_plain(const struct window *parent)
{
	return open_as(app, window_plain_request(parent));
}

static struct habit habit_of(const struct window *window)
{
	struct habit habit = {0};
	offer_note_habit(window, ALL, &habit);
	return habit;
}

TEST(each_kind_of_window_is_offered_what_it_can_do)
{
	struct window *main = open_plain(NULL);
	ck_assert_uint_eq(offer_items(main), ALL);
	ck_assert_uint_eq(offer_items(open_plain(main)), ALL & ~OFFER_ALWAYS);
	ck_assert_uint_eq(offer_items(add(app, PANEL, .token = main->handle->text)), 0);
	ck_assert_uint_eq(offer_items(add(shell, STATUS_BAR, .height = 30)), 0);

	struct window_request request = {.params = PARAMS_DEFAULT};
	request.params.type = OVERLAY;
	request.params.flags = FLAG_SECURE;
	struct window *overlay = open_as(floater, request);
	ck_assert_uint_eq(offer_items(overlay),
	                  OFFER_OPACITY | OFFER_ALWAYS | OFFER_DISPLAY | OFFER_CLOSE);
	ck_assert_uint_eq(offer_switches(overlay), OFFER_SECURE);
}

TEST(in_single_mode_no_app_calls_it_up_and_nothing_is_put_away)
{
	struct window *main = open_plain(NULL);
	ck_assert(offer_may_be_asked(main));
	task_set_single(world.policy, true);
	settle();
	ck_assert(!offer_may_be_asked(main));
	ck_assert_uint_eq(offer_items(main), ALL & ~(OFFER_MINIMIZE | OFFER_MAXIMIZE));
	ck_assert_uint_eq(offer_switches(main), OFFER_MAXIMIZE);
}

TEST(there_is_none_for_another_user_nor_under_the_keyguard)
{
	struct window *main = open_plain(NULL);
	switch_to("kim");
	ck_assert_uint_eq(offer_items(main), 0);
	switch_to("default");
	ck_assert_uint_eq(offer_items(main), ALL);
	ck_assert(locking_take(floater, &world.refusal));
	settle();
	ck_assert_uint_eq(offer_items(main), 0);
}

TEST(a_long_press_is_a_finger_that_holds_a_window_and_rests)
{
	struct window *main = open_plain(NULL);
	press(TOUCH_POINTER, 500, 220);
	ck_assert(touch_begin_drag(main, TOUCH_POINTER, 0));
	ck_assert_ptr_null(offer_long_press(world.policy));
	release(TOUCH_POINTER);

	press(0, 500, 220);
	ck_assert_ptr_null(offer_long_press(world.policy));
	ck_assert(touch_begin_drag(main, 0, 0));
	slide(0, 504, 224);
	ck_assert_ptr_eq(offer_long_press(world.policy)->window, main);
	slide(0, 520, 220);
	ck_assert_ptr_null(offer_long_press(world.policy));
}

TEST(a_press_on_nothing_or_on_another_display_turns_away_from_it)
{
	struct display *other = plug("other", 1280, 800, 600);
	open_plain(NULL);
	press(0, 500, 220);
	ck_assert(!offer_is_pressed_away(world.policy, world.display));
	ck_assert(offer_is_pressed_away(world.policy, other));
	release(0);
	press(0, 5, 5);
	ck_assert(offer_is_pressed_away(world.policy, world.display));
}

TEST(a_habit_holds_what_the_user_has_done_and_not_what_the_app_has)
{
	struct window *main = open_plain(NULL);
	ck_assert(pin_for_app(main, &world.refusal));
	update(main, alpha, FRACTION_ONE / 2);
	struct habit habit = habit_of(main);
	ck_assert_uint_eq(offer_switches(main), OFFER_PIN);
	ck_assert_uint_eq(offer_habit_items(&habit), 0);

	pin_set_for_user(main, true);
	adjust_alpha(main, FRACTION_ONE / 4);
	ck_assert(adjust_secure(main, true, &world.refusal));
	ck_assert(adjust_display(main, plug("other", 1280, 800, 600), &world.refusal));
	settle();
	habit = habit_of(main);
	ck_assert(habit.pinned && habit.secure && habit.opacity == 25);
	ck_assert_str_eq(habit.display, "other");

	pin_set_for_user(main, false);
	adjust_alpha(main, FRACTION_ONE);
	settle();
	offer_note_habit(main, OFFER_OPACITY, &habit);
	ck_assert_uint_eq(offer_habit_items(&habit), OFFER_PIN | OFFER_SECURE | OFFER_DISPLAY);
}

TEST(a_window_can_make_the_rules_of_a_habit_its_own)
{
	static const struct rule rule = {
		"habit", .sets = {.given = RULE_ALPHA, .alpha = FRACTION_ONE / 2, .flags = FLAG_SECURE}};
	ruling_set_rules(world.policy, &rule, 1);
	struct window *main = open_plain(NULL);
	offer_keep_habit(main, &(struct habit){.secure = true, .opacity = 50});
	settle();
	struct habit habit = habit_of(main);
	ck_assert(habit.secure && habit.opacity == 50);
}

TEST(open_dialogs_become_secure_with_their_window_and_stay_so)
{
	struct window *main = open_plain(NULL), *dialog = open_plain(main), *inner = open_plain(dialog);
	ck_assert(adjust_secure(dialog, true, &world.refusal));
	settle();
	ck_assert(!window_secure(main) && window_secure(inner));
	ck_assert(adjust_secure(dialog, false, &world.refusal));
	settle();
	ck_assert(!window_secure(dialog) && window_secure(inner));
}
