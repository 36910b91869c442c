/* Windows that reopen where the user left them. */
#include <stdio.h>

#include "policy/desktop/places.h"
#include "policy/desktop/task.h"
#include "policy/overrides/adjust.h"
#include "policy/overrides/pin.h"
#include "policy/overrides/ruling.h"
#include "tests/policy/scenario.h"

#define CENTRED 440, 210, 400, 300

/* All windows go by the names that the last one was given. */
static struct window_names names;

static struct window_names names_of(const struct window *window)
{
	return names;
}

static struct window *open_blank(struct client *client, struct window *parent, const char *app_id,
                                 const char *title)
{
	names = (struct window_names){app_id, title, ""};
	world.policy->host.names_of = names_of;
	world.policy->settings.remember_places = true;
	struct window_request request = window_plain_request(parent);
	struct window *window = accepted(ruling_add(client, &request, &names, &world.refusal));
	settle();
	return window;
}

/* At the size that it is asked for, or else at 400x300. */
static struct window *answer(struct window *window)
{
	draw(window, window->asked_width ? window->asked_width : 400,
	     window->asked_height ? window->asked_height : 300);
	return window;
}

static struct window *open_as(struct client *client, const char *app_id, const char *title)
{
	return answer(open_blank(client, NULL, app_id, title));
}

static struct window *open_notes(void)
{
	return open_as(app, "notes", "");
}

static struct window *reopen(struct window *window)
{
	remove_window(window);
	return open_as(app, names.app_id, names.title);
}

static struct window *moved(struct window *window, int x, int y)
{
	ck_assert(adjust_move(window, x, y, &world.refusal));
	settle();
	return window;
}

static struct window *resized(struct window *window, int width, int height)
{
	ck_assert(adjust_resize(window, width, height, &world.refusal));
	settle();
	return answer(window);
}

static struct window *in_mode(struct window *window, enum window_mode mode)
{
	ck_assert(adjust_mode(window, mode, &world.refusal));
	settle();
	return answer(window);
}

static void rule_videos(bool built_in, struct rule_effects effects)
{
	static struct rule_pattern pattern = {RULE_TITLE, .glob = "video"};
	static struct rule rule;
	rule = (struct rule){"video", &pattern, 1, 1U << RULE_TITLE, .sets = effects, built_in};
	ruling_set_rules(world.policy, &rule, 1);
}

static const struct rule_effects in_corner = {RULE_STATE | RULE_GRAVITY, RULE_PINNED,
                                              .gravity = BOTTOM_RIGHT};

TEST(a_window_is_asked_for_its_size_and_has_its_place_before_it_draws)
{
	struct window *notes = open_notes();
	drag(notes, 0, -340, -160);
	drag(notes, EDGE_RIGHT | EDGE_BOTTOM, 100, 50);
	remove_window(notes);
	notes = open_blank(app, NULL, "notes", "");
	expect_asked(notes, 500, 350);
	expect_frame(answer(notes), 100, 50, 500, 350);
}

TEST(one_that_was_only_moved_chooses_its_size)
{
	remove_window(moved(open_notes(), 100, 50));
	struct window *notes = open_blank(app, NULL, "notes", "");
	expect_asked(notes, 0, 0);
	draw(notes, 200, 100);
	expect_frame(notes, 100, 50, 200, 100);
}

TEST(a_drag_is_noted_once_when_it_ends)
{
	struct window *notes = open_notes();
	press(TOUCH_POINTER, 500, 300);
	ck_assert(touch_begin_drag(notes, TOUCH_POINTER, 0));
	slide(TOUCH_POINTER, 400, 300);
	slide(TOUCH_POINTER, 300, 300);
	ck_assert_int_eq(world.policy->places.revision, 0);
	release(TOUCH_POINTER);
	ck_assert_int_eq(world.policy->places.revision, 1);
}

TEST(it_reopens_maximized_or_snapped_and_is_restored_to_its_place)
{
	struct window *notes = reopen(in_mode(moved(open_notes(), 100, 50), MODE_MAXIMIZED));
	expect_frame(notes, 0, 0, 1280, 720);
	notes = reopen(in_mode(notes, MODE_RIGHT_HALF));
	expect_frame(notes, 640, 0, 640, 720);
	expect_frame(in_mode(notes, MODE_NORMAL), 100, 50, 400, 300);
	notes = reopen(in_mode(notes, MODE_FULLSCREEN));
	expect_frame(notes, 100, 50, 400, 300);
}

TEST(what_an_app_does_by_itself_is_not_remembered)
{
	struct window *notes = open_notes();
	placement_put(notes, (struct rect){5, 5, 400, 300});
	draw(notes, 600, 500);
	tap(100, 100);
	advance(PLACES_PRESS_GRACE + 1);
	set_mode(notes, MODE_MAXIMIZED);
	notes = reopen(notes);
	expect_frame(notes, CENTRED);
	ck_assert_int_eq(world.policy->places.count, 0);
}

TEST(a_mode_that_follows_a_click_in_the_window_is_the_users)
{
	struct window *notes = open_notes();
	press(TOUCH_POINTER, 800, 220);
	world.now += 5 * (int64_t)PLACES_PRESS_GRACE;
	release(TOUCH_POINTER);
	set_mode(notes, MODE_MAXIMIZED);
	ck_assert_int_eq(reopen(notes)->placement.mode, MODE_MAXIMIZED);
}

TEST(it_returns_to_its_display_wherever_that_is_and_otherwise_comes_within_reach)
{
	struct display *wide = plug("wide", 1280, 2560, 1440);
	struct window *notes = resized(moved(open_notes(), 2280, 500), 1500, 900);
	unplug(wide);
	notes = reopen(notes);
	expect_frame(notes, 0, 0, 1280, 720);
	remove_window(notes);
	wide = plug("wide", -2560, 2560, 1440);
	notes = open_notes();
	ck_assert_ptr_eq(notes->display, wide);
	expect_frame(notes, -1560, 500, 1500, 900);
}

TEST(a_second_window_steps_aside_and_is_not_maximized)
{
	struct window *first = reopen(in_mode(moved(open_notes(), 880, 50), MODE_MAXIMIZED));
	struct window *second = open_notes(), *third = open_notes();
	expect_frame(in_mode(first, MODE_NORMAL), 880, 50, 400, 300);
	expect_frame(second, 848, 82, 400, 300);
	expect_frame(third, 816, 114, 400, 300);
}

TEST(it_does_so_with_no_place_too_and_with_another_app_between)
{
	open_notes();
	add_plain(app, NULL, 900, 600);
	struct window *second = open_notes();
	expect_frame(second, 472, 242, 400, 300);
}

TEST(the_last_window_to_close_decides_but_not_one_that_only_stepped_aside)
{
	struct window *first = moved(open_notes(), 100, 50), *aside = open_notes();
	remove_window(moved(open_notes(), 700, 400));
	remove_window(first);
	aside = reopen(aside);
	expect_frame(aside, 100, 50, 400, 300);
}

TEST(a_place_is_for_one_user_package_and_app_id_and_not_for_dialogs)
{
	remove_window(moved(open_notes(), 100, 50));
	struct window *other = open_as(floater, "notes", "");
	expect_frame(other, CENTRED);
	remove_window(moved(other, 700, 400));
	other = open_as(app, "mail", "");
	expect_frame(other, CENTRED);
	struct window *dialog = answer(open_blank(app, other, "notes", ""));
	expect_frame(dialog, CENTRED);
	moved(dialog, 5, 5);
	struct window *notes = open_notes();
	expect_frame(notes, 100, 50, 400, 300);
	switch_to("kim");
	notes = open_as(connect_as(app->package->name), "notes", "");
	ck_assert(!notes->remembered.spot.moved);
}

TEST(an_app_with_many_names_pushes_out_only_its_own_places)
{
	remove_window(moved(open_notes(), 100, 50));
	char app_id[20];
	for (int i = 0; i < LIMIT_PLACES + 10; i++) {
		snprintf(app_id, sizeof app_id, "%d", i);
		remove_window(moved(open_as(floater, app_id, ""), 5, 5));
	}
	ck_assert_int_eq(world.policy->places.count, LIMIT_PLACES);
	ck_assert_int_eq(open_as(floater, app_id, "")->frame.x, 5);
	ck_assert_int_eq(open_notes()->frame.x, 100);
	ck_assert(!open_as(floater, "0", "")->remembered.spot.moved);
}

TEST(a_videos_place_is_its_own_goes_before_a_built_in_corner_and_keeps_to_the_nearest_one)
{
	rule_videos(true, in_corner);
	struct window *browser = resized(moved(open_notes(), 100, 50), 900, 600);
	struct window *video = open_as(app, "notes", "video");
	expect_frame(video, 880, 420, 400, 300);
	remove_window(moved(video, 860, 10));
	video = open_blank(app, NULL, "notes", "video");
	draw(video, 200, 100);
	expect_frame(video, 1060, 10, 200, 100);
	remove_window(browser);
	browser = open_notes();
	expect_frame(browser, 100, 50, 900, 600);
}

TEST(a_late_title_takes_back_what_the_main_window_would_have_had)
{
	rule_videos(true, in_corner);
	remove_window(in_mode(resized(open_notes(), 900, 600), MODE_MAXIMIZED));
	struct window *video = open_blank(app, NULL, "notes", "");
	names.title = "video";
	ruling_review(video);
	settle();
	expect_frame(answer(video), 880, 420, 400, 300);
}

TEST(a_window_goes_to_its_pinned_place_when_its_app_pins_it_but_not_when_the_user_does)
{
	struct window *notes = open_notes();
	ck_assert(pin_for_app(notes, &world.refusal));
	settle();
	notes = reopen(moved(notes, 10, 400));
	ck_assert(pin_for_user(notes, &world.refusal));
	settle();
	expect_frame(notes, CENTRED);
	pin_lift_for_user(notes);
	ck_assert(pin_for_app(notes, &world.refusal));
	settle();
	expect_frame(notes, 10, 400, 400, 300);
}

static const struct {
	struct rule_effects sets;
	struct rect frame;
} rules[] = {
	{{RULE_GRAVITY, .gravity = BOTTOM_RIGHT}, {780, 370, 500, 350}},
	{{RULE_SIZE, .size = {200, 100}}, {100, 50, 200, 100}},
	{{RULE_STATE, .state = RULE_NORMAL}, {100, 50, 500, 350}},
};

TEST_EACH(what_a_rule_of_the_users_sets_goes_first, rules)
{
	remove_window(in_mode(resized(moved(open_notes(), 100, 50), 500, 350), MODE_MAXIMIZED));
	rule_videos(false, row->sets);
	expect_rect(open_as(app, "notes", "video")->frame, row->frame, __LINE__);
}

TEST(a_position_that_the_program_names_goes_first)
{
	remove_window(resized(moved(open_notes(), 100, 50), 500, 350));
	struct window_request request = window_plain_request(NULL);
	struct window *notes = accepted(ruling_add(app, &request, &names, &world.refusal));
	placement_put(notes, (struct rect){7, 7, 400, 300});
	settle();
	expect_frame(answer(notes), 7, 7, 400, 300);
}

TEST(single_mode_neither_uses_nor_changes_a_place)
{
	remove_window(moved(open_notes(), 100, 50));
	task_set_single(world.policy, true);
	struct window *notes = in_mode(open_notes(), MODE_MAXIMIZED);
	expect_frame(notes, 0, 0, 1280, 720);
	task_set_single(world.policy, false);
	notes = reopen(notes);
	expect_frame(notes, 100, 50, 400, 300);
}
